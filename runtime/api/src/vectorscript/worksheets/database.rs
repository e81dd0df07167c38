//! Database rows, and the operators that sort and summarise their columns.

use cadc_document::{Address, CellRange, Database, Entry, Sort, Subrow};

use super::{column_in, numbered, range, row_in, settled, worksheet, worksheet_mut};
use crate::stop::Stop;
use crate::vectorscript::prelude::*;

#[derive(Clone, Copy, PartialEq)]
enum Operator {
    Sort,
    Summarise,
    Add,
}

impl Operator {
    fn selected(selector: i32) -> Outcome<&'static [Self]> {
        match selector {
            -1 => Ok(&[Self::Sort, Self::Summarise, Self::Add]),
            0 => Ok(&[Self::Sort]),
            1 => Ok(&[Self::Summarise]),
            2 => Ok(&[Self::Add]),
            _ => Err(skip(format!("the operator type must be from -1 to 2, not {selector}"))),
        }
    }

    fn is_on(self, database: &Database, column: usize) -> bool {
        match self {
            Self::Sort => database.sorts.iter().any(|sort| sort.column == column),
            Self::Summarise => database.summarised.contains(&column),
            Self::Add => database.added.contains(&column),
        }
    }

    fn put_on(self, database: &mut Database, column: usize) {
        match self {
            _ if self.is_on(database, column) => {}
            Self::Sort => database.sorts.push(Sort { column, is_descending: false }),
            Self::Summarise => database.summarised.push(column),
            Self::Add => database.added.extend([column]),
        }
    }

    /// Gives each column that has the operator a new number, or none to take it off.
    fn renumber(self, database: &mut Database, new: impl Fn(usize) -> Option<usize>) {
        match self {
            Self::Sort => {
                database.sorts.retain_mut(|sort| new(sort.column).map(|new| sort.column = new).is_some())
            }
            Self::Summarise => {
                database.summarised = database.summarised.iter().copied().filter_map(new).collect()
            }
            Self::Add => database.added = database.added.iter().copied().filter_map(new).collect(),
        }
    }
}

fn no_database(row: i32) -> Stop {
    skip(format!("row {row} is not a database row"))
}

fn database(cx: &Context, id: Id, row: i32) -> Outcome<&Database> {
    worksheet(cx, id)?.database(row_in(cx, id, row)?).ok_or_else(|| no_database(row))
}

fn edit(cx: &mut Context, id: Id, row: i32, change: impl FnOnce(&mut Database)) -> Outcome {
    let address = Address { row: row_in(cx, id, row)?, column: 1 };
    let database = worksheet_mut(cx, id)?.row_mut(address.row).and_then(|row| row.database.as_deref_mut());
    change(database.ok_or_else(|| no_database(row))?);
    cx.document.follow_edit(id, CellRange::single(address));
    Ok(())
}

pub(super) fn subrow(cx: &Context, id: Id, row: i32, number: i32) -> Outcome<&Subrow> {
    let subrows = &database(cx, id, row)?.subrows;
    Ok(&subrows[numbered(number, subrows.len(), "sub-row")? - 1])
}

/// Takes `=DATABASE(criteria)` or the bare criteria. Empty text makes the rows ordinary again.
pub(super) fn set_criteria(cx: &mut Context, id: Id, [top, bottom]: [i32; 2], text: &str) -> Outcome {
    let range = range(cx, id, [top, 1, bottom, worksheet(cx, id)?.column_count() as i32])?;
    let formula = if text.starts_with('=') { text.into() } else { format!("=DATABASE({text})") };
    let entry = (!text.is_empty()).then(|| Entry::from(formula));
    if let Some(entry) = entry.as_ref().filter(|entry| entry.database_criteria().is_none()) {
        let cause =
            entry.syntax_error().map_or("it is not `=DATABASE(criteria)`".into(), ToString::to_string);
        return Err(skip(format!("cannot read the formula of database row {top}: {cause}")));
    }
    let worksheet = worksheet_mut(cx, id)?;
    (range.first.row..=range.last.row).for_each(|row| worksheet.set_database(row, entry.clone()));
    cx.document.follow_edit(id, range);
    Ok(())
}

#[vectorscript(IsWSDatabaseRow)]
fn is_database_row(cx: &Context, id: Id, row: i32) -> Outcome<bool> {
    Ok(worksheet(cx, id)?.database(row.max(0) as usize).is_some())
}

#[vectorscript(GetWSSubrowCount)]
fn subrow_count(cx: &mut Context, id: Id, row: i32, count: &mut i32) -> Outcome {
    let row = row_in(cx, id, row)?;
    *count = settled(cx, id)?.database(row).map_or(0, |database| database.subrows.len() as i32);
    Ok(())
}

#[vectorscript(AddWSColumnOperator)]
fn add_operator(cx: &mut Context, id: Id, row: i32, column: i32, selector: i32) -> Outcome {
    let (column, operators) = (column_in(cx, id, column)?, Operator::selected(selector)?);
    edit(cx, id, row, |database| operators.iter().for_each(|operator| operator.put_on(database, column)))
}

#[vectorscript(HasWSColumnOperator)]
fn has_operator(cx: &Context, id: Id, row: i32, column: i32, selector: i32) -> Outcome<bool> {
    let (database, column) = (database(cx, id, row)?, column_in(cx, id, column)?);
    Ok(Operator::selected(selector)?.iter().any(|operator| operator.is_on(database, column)))
}

fn renumber(
    cx: &mut Context,
    id: Id,
    row: i32,
    selector: i32,
    new: impl Fn(usize) -> Option<usize>,
) -> Outcome {
    let operators = Operator::selected(selector)?;
    edit(cx, id, row, |database| operators.iter().for_each(|operator| operator.renumber(database, &new)))
}

#[vectorscript(RemoveWSColumnOperator)]
fn remove_operator(cx: &mut Context, id: Id, row: i32, column: i32, selector: i32) -> Outcome {
    let column = column_in(cx, id, column)?;
    renumber(cx, id, row, selector, |old| (old != column).then_some(old))
}

#[vectorscript(RemoveAllWSColumnOperators)]
fn remove_all_operators(cx: &mut Context, id: Id, row: i32, selector: i32) -> Outcome {
    renumber(cx, id, row, selector, |_| None)
}

/// The operator keeps its precedence and its direction.
#[vectorscript(MoveWSColumnOperator)]
fn move_operator(cx: &mut Context, id: Id, row: i32, from: i32, to: i32, selector: i32) -> Outcome {
    let (from, to, operators) =
        (column_in(cx, id, from)?, column_in(cx, id, to)?, Operator::selected(selector)?);
    edit(cx, id, row, |database| {
        for operator in operators {
            if operator.is_on(database, from) {
                operator.renumber(
                    database,
                    |old| if old == from { Some(to) } else { (old != to).then_some(old) },
                );
            }
        }
    })
}

/// From 1, and 0 for a column that is not sorted.
#[vectorscript(GetWSColumnSortPrecedence)]
fn sort_precedence(cx: &Context, id: Id, row: i32, column: i32) -> Outcome<usize> {
    let column = column_in(cx, id, column)?;
    Ok(database(cx, id, row)?
        .sorts
        .iter()
        .position(|sort| sort.column == column)
        .map_or(0, |index| index + 1))
}

#[vectorscript(GetWSColumnSortType)]
fn sort_type(cx: &Context, id: Id, row: i32, column: i32) -> Outcome<i32> {
    let descending = Sort { column: column_in(cx, id, column)?, is_descending: true };
    Ok(database(cx, id, row)?.sorts.contains(&descending).into())
}

#[vectorscript(SetWSColumnSortType)]
fn set_sort_type(cx: &mut Context, id: Id, row: i32, column: i32, direction: i32) -> Outcome {
    let is_descending = crate::vectorscript::text::numbered(&[false, true], 0, direction, "sort type")?;
    let column = column_in(cx, id, column)?;
    edit(cx, id, row, |database| {
        Operator::Sort.put_on(database, column);
        let sorts = database.sorts.iter_mut().filter(|sort| sort.column == column);
        sorts.for_each(|sort| sort.is_descending = is_descending);
    })
}

/// The first three sorted columns, positive if descending, then the first three summarised ones. 0 is none.
pub(super) fn report_operators(cx: &Context, id: Id, row: i32, results: &mut [&mut i32]) -> Outcome {
    let database = database(cx, id, row)?;
    let signed = |sort: &Sort| if sort.is_descending { sort.column as i32 } else { -(sort.column as i32) };
    let sorts = (0..3).map(|index| database.sorts.get(index).map_or(0, signed));
    let summarised = (0..3).map(|index| database.summarised.get(index).map_or(0, |&column| column as i32));
    results.iter_mut().zip(sorts.chain(summarised)).for_each(|(result, column)| **result = column);
    Ok(())
}

#[vectorscript(GetWSColumnOperators)]
pub(super) fn operators(
    cx: &Context,
    id: Id,
    row: i32,
    sort1: &mut i32,
    sort2: &mut i32,
    sort3: &mut i32,
    sum1: &mut i32,
    sum2: &mut i32,
    sum3: &mut i32,
) -> Outcome {
    report_operators(cx, id, row, &mut [sort1, sort2, sort3, sum1, sum2, sum3])
}

/// This routine is older than the Add operator, so summarising adds up all the other columns.
#[vectorscript(SetWSColumnOperators)]
pub(super) fn set_operators(
    cx: &mut Context,
    id: Id,
    row: i32,
    sorts: [i32; 3],
    summarised: [i32; 3],
) -> Outcome {
    let read = |numbers: [i32; 3]| -> Outcome<Vec<Sort>> {
        let sort = |number: i32| {
            Ok(Sort { column: column_in(cx, id, number.saturating_abs())?, is_descending: number > 0 })
        };
        numbers.into_iter().filter(|&number| number != 0).map(sort).collect()
    };
    let (sorts, summarised) =
        (read(sorts)?, read(summarised)?.iter().map(|key| key.column).collect::<Vec<_>>());
    let columns = 1..=worksheet(cx, id)?.column_count();
    let added = columns.filter(|column| !summarised.is_empty() && !summarised.contains(column)).collect();
    edit(cx, id, row, |database| {
        (database.sorts, database.summarised, database.added) = (sorts, summarised, added)
    })
}
