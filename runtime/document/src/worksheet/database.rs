//! Database rows: a sub-row for each object that meets the criteria, sorted and summarised.

use std::cmp::Ordering;
use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};

use super::formula::{Expression, Formula, Scope};
use super::order::dependencies_first;
use super::{BLANK, Cell, CellError, CellValue, Entry, Worksheet};
use crate::{Criteria, Id, Measure};

/// The cells of its row hold the formulas for the sub-rows, and show their totals.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Database {
    /// `=DATABASE(criteria)`
    pub entry: Entry,
    /// The first decides first.
    pub sorts: Vec<Sort>,
    /// Sub-rows that agree in these columns become one.
    pub summarised: Vec<usize>,
    /// The columns whose numbers are added up in such a sub-row.
    pub added: BTreeSet<usize>,
    pub subrows: Vec<Subrow>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Sort {
    pub column: usize,
    pub is_descending: bool,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Subrow(pub(super) Vec<CellValue>);

impl Subrow {
    pub fn value(&self, column: usize) -> &CellValue {
        self.0.get(column.wrapping_sub(1)).unwrap_or(&BLANK.value)
    }

    fn order(&self, other: &Self, sorts: &[Sort]) -> Ordering {
        let by = |sort: &Sort| {
            let order = self.value(sort.column).order(other.value(sort.column));
            if sort.is_descending { order.reverse() } else { order }
        };
        sorts.iter().map(by).find(|order| order.is_ne()).unwrap_or(Ordering::Equal)
    }
}

impl Entry {
    /// The criteria of `=DATABASE(criteria)`.
    pub fn database_criteria(&self) -> Option<&Criteria> {
        if let Expression::Database(criteria) = &self.formula()?.root { Some(criteria) } else { None }
    }
}

impl Worksheet {
    pub fn database(&self, row: usize) -> Option<&Database> {
        self.row(row)?.database.as_deref()
    }

    /// Makes `row` a database row, which keeps any sorting that it has, or with `None` an ordinary row.
    pub fn set_database(&mut self, row: usize, entry: Option<Entry>) {
        if entry.is_some() {
            self.merged.retain(|range| {
                range.first.row == range.last.row || !(range.first.row..=range.last.row).contains(&row)
            });
        }
        let Some(row) = self.row_mut(row) else { return };
        let old = row.database.take().map(|old| (old.sorts, old.summarised, old.added));
        let (sorts, summarised, added) = old.unwrap_or_default();
        row.database =
            entry.map(|entry| Box::new(Database { entry, sorts, summarised, added, subrows: Vec::new() }));
    }
}

impl Database {
    /// The sub-rows of database row `row`, which has these `cells`.
    pub(super) fn listing(&self, scope: Scope, row: usize, cells: &[Cell]) -> Result<Vec<Subrow>, CellError> {
        let criteria = self.entry.database_criteria().ok_or(CellError::Syntax)?;
        let objects = scope.document.search(criteria).or(Err(CellError::OutOfRange))?;
        let neighbours = |index: usize| {
            let ranges =
                cells[index].references().iter().filter_map(move |reference| scope.resolve(reference));
            let own = ranges.filter(move |(id, _, range)| {
                *id == scope.worksheet && (range.first.row..=range.last.row).contains(&row)
            });
            own.flat_map(|(.., range)| range.first.column - 1..range.last.column.min(cells.len()))
        };
        let steps = dependencies_first(0..cells.len(), neighbours);
        let subrow_of = |object: Id| {
            let mut subrow = Subrow(vec![CellValue::Empty; cells.len()]);
            for step in &steps {
                subrow.0[step.node] = match step.closes_cycle {
                    true => CellValue::Error(CellError::Cycle),
                    false => Scope { subrow: Some((row, &subrow)), object: Some(object), ..scope }
                        .value_of(&cells[step.node]),
                };
            }
            subrow
        };
        let mut subrows = self.summary(objects.into_iter().map(subrow_of).collect(), cells);
        subrows.sort_by(|a, b| a.order(b, &self.sorts));
        Ok(subrows)
    }

    /// Each merged sub-row stands where the first of its parts stood.
    fn summary(&self, subrows: Vec<Subrow>, cells: &[Cell]) -> Vec<Subrow> {
        if self.summarised.is_empty() {
            return subrows;
        }
        let keys: Vec<Sort> =
            self.summarised.iter().map(|&column| Sort { column, is_descending: false }).collect();
        let mut numbered: Vec<(usize, Subrow)> = subrows.into_iter().enumerate().collect();
        numbered.sort_by(|a, b| a.1.order(&b.1, &keys));
        let mut groups: Vec<_> = numbered.chunk_by(|a, b| a.1.order(&b.1, &keys).is_eq()).collect();
        groups.sort_by_key(|group| group[0].0);
        let merge = |group: &[(usize, Subrow)], column: usize, cell: &Cell| {
            let values = group.iter().map(|(_, subrow)| subrow.value(column));
            let counts = matches!(
                cell.formula(),
                Some(Formula { root: Expression::Measure(Measure::Count, None), .. })
            );
            let sum = (counts || self.added.contains(&column)).then(|| sum(values.clone())).flatten();
            sum.unwrap_or_else(|| CellValue::shared(values.cloned()))
        };
        let merged =
            |group| Subrow((1..).zip(cells).map(|(column, cell)| merge(group, column, cell)).collect());
        groups.into_iter().map(merged).collect()
    }
}

/// `None` if there is neither a number nor an error among the values.
fn sum<'a>(values: impl Iterator<Item = &'a CellValue>) -> Option<CellValue> {
    let mut terms =
        values.filter(|value| matches!(value, CellValue::Number(_) | CellValue::Error(_))).peekable();
    terms.peek()?;
    let sum: Result<f64, CellError> = terms.map(CellValue::to_number).sum();
    Some(sum.and_then(|sum| CellValue::Number(sum).checked()).unwrap_or_else(CellValue::Error))
}

/// What a database row's own cell shows: the sum of its column, or the number of sub-rows if that holds no numbers.
pub(super) fn total(subrows: &[Subrow], column: usize) -> CellValue {
    sum(subrows.iter().map(|subrow| subrow.value(column))).unwrap_or((subrows.len() as f64).into())
}
