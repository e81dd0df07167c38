//! Works out a formula from the values that its cells already have.

use std::cmp::Ordering;

use super::{Expression, Operator, Reference};
use crate::criteria::order_numbers;
use crate::worksheet::value::Computed;
use crate::worksheet::{Address, Cell, CellError, CellRange, CellValue, Subrow, Worksheet};
use crate::{Criteria, Document, Id};

/// Where a formula stands.
#[derive(Clone, Copy)]
pub(in crate::worksheet) struct Scope<'a> {
    pub document: &'a Document,
    pub worksheet: Id,
    /// The number of a database row, and the sub-row in hand. References to that row mean the sub-row.
    pub subrow: Option<(usize, &'a Subrow)>,
    /// The object of that sub-row.
    pub object: Option<Id>,
}

/// A block of cells to read.
#[derive(Clone, Copy)]
pub(super) struct Table<'a> {
    worksheet: &'a Worksheet,
    subrow: Option<(usize, &'a Subrow)>,
    pub range: CellRange,
}

impl<'a> Table<'a> {
    pub fn value(self, address: Address) -> &'a CellValue {
        match self.subrow {
            Some((row, subrow)) if row == address.row => subrow.value(address.column),
            _ => &self.worksheet.cell(address).value,
        }
    }

    pub fn values(self) -> impl Iterator<Item = &'a CellValue> {
        self.range.addresses().map(move |address| self.value(address))
    }
}

impl<'a> Scope<'a> {
    pub fn of(document: &'a Document, worksheet: Id) -> Self {
        Self { document, worksheet, subrow: None, object: None }
    }

    pub fn value_of(self, cell: &Cell) -> CellValue {
        let Some(entry) = &cell.entry else { return CellValue::Empty };
        match cell.formula() {
            Some(formula) => self.evaluate(&formula.root).unwrap_or_else(CellValue::Error),
            None if cell.format.keeps_text() => entry.text().into(),
            None => entry.literal(),
        }
    }

    /// The worksheet that a reference leads to, and the part of its range that lies in it.
    pub fn resolve(self, reference: &Reference) -> Option<(Id, &'a Worksheet, CellRange)> {
        let id =
            reference.worksheet.as_ref().map_or(Some(self.worksheet), |name| self.document.named(name))?;
        let worksheet = self.document.worksheet(id)?;
        let CellRange { first, last } = reference.range;
        let last = Address {
            row: last.row.min(worksheet.row_count()),
            column: last.column.min(worksheet.column_count()),
        };
        worksheet.holds(first).then_some((id, worksheet, CellRange { first, last }))
    }

    fn table(self, reference: &Reference) -> Computed<Table<'a>> {
        let (id, worksheet, range) = self.resolve(reference).ok_or(CellError::Reference)?;
        Ok(Table { worksheet, subrow: self.subrow.filter(|_| id == self.worksheet), range })
    }

    fn objects(self, criteria: Option<&Criteria>) -> Computed<Vec<Id>> {
        match criteria {
            Some(criteria) => self.document.search(criteria).or(Err(CellError::OutOfRange)),
            None => Ok(vec![self.object.ok_or(CellError::NotAvailable)?]),
        }
    }

    fn evaluate(self, expression: &Expression) -> Computed {
        let value = match expression {
            Expression::Constant(value) => value.clone(),
            Expression::Millimetres(length) => (length / self.document.units().millimetres).into(),
            Expression::Cells(Reference { range, .. }) if range.first != range.last => {
                Err(CellError::WrongKind)?
            }
            Expression::Cells(reference) => self.table(reference)?.value(reference.range.first).clone(),
            Expression::Negate(operand) => (-self.evaluate(operand)?.to_number()?).into(),
            Expression::Not(operand) => (!self.evaluate(operand)?.is_true()).into(),
            Expression::Chain(first, rest) => {
                rest.iter().try_fold(self.evaluate(first)?, |left, (operator, right)| {
                    operator.apply(&left, &self.evaluate(right)?)?.checked()
                })?
            }
            Expression::Call(function, list) => function.2(&Arguments { scope: self, list })?,
            Expression::Measure(measure, criteria) => {
                self.document.measure(*measure, &self.objects(criteria.as_ref())?).into()
            }
            Expression::Property(property, criteria) => {
                let objects = self.objects(criteria.as_ref())?;
                CellValue::shared(objects.into_iter().map(|object| self.document.evaluate(property, object)))
            }
            Expression::Picture(criteria) => {
                self.objects(criteria.as_ref())?.first().copied().map_or(CellValue::Empty, CellValue::Picture)
            }
            Expression::Database(_) => Err(CellError::WrongKind)?,
        };
        value.checked()
    }
}

impl Operator {
    pub(super) fn apply(self, left: &CellValue, right: &CellValue) -> Computed {
        let numbers = || Ok((left.to_number()?, right.to_number()?));
        let division = || {
            numbers().and_then(|(a, b)| if b == 0.0 { Err(CellError::DivisionByZero) } else { Ok((a, b)) })
        };
        Ok(match self {
            Self::Or => (left.is_true() || right.is_true()).into(),
            Self::And => (left.is_true() && right.is_true()).into(),
            Self::Compare(comparison) => comparison.holds(compare(left, right)).into(),
            Self::Add => numbers().map(|(a, b)| a + b)?.into(),
            Self::Subtract => numbers().map(|(a, b)| a - b)?.into(),
            Self::Multiply => numbers().map(|(a, b)| a * b)?.into(),
            Self::Power => numbers().map(|(a, b)| a.powf(b))?.into(),
            Self::Divide => division().map(|(a, b)| a / b)?.into(),
            Self::Quotient => division().map(|(a, b)| (a / b).trunc())?.into(),
            Self::Remainder => division().map(|(a, b)| a % b)?.into(),
        })
    }
}

/// Like the order of sorting, but an empty cell equals empty text, and rounding errors do not count.
pub(super) fn compare(left: &CellValue, right: &CellValue) -> Ordering {
    match (left, right) {
        (CellValue::Number(a), CellValue::Number(b)) => order_numbers(*a, *b),
        (CellValue::Empty, CellValue::Text(text)) | (CellValue::Text(text), CellValue::Empty)
            if text.is_empty() =>
        {
            Ordering::Equal
        }
        _ => left.order(right),
    }
}

/// The arguments of a call, each worked out when it is asked for.
pub(super) struct Arguments<'a> {
    pub scope: Scope<'a>,
    list: &'a [Expression],
}

impl<'a> Arguments<'a> {
    pub fn count(&self) -> usize {
        self.list.len()
    }

    /// Empty for an argument that is left out.
    pub fn value(&self, index: usize) -> Computed {
        self.list.get(index).map_or(Ok(CellValue::Empty), |argument| self.scope.evaluate(argument))
    }

    pub fn number(&self, index: usize) -> Computed<f64> {
        self.value(index)?.to_number()
    }

    pub fn number_or(&self, index: usize, default: f64) -> Computed<f64> {
        if index < self.count() { self.number(index) } else { Ok(default) }
    }

    pub fn text(&self, index: usize) -> Computed<String> {
        Ok(self.value(index)?.to_string())
    }

    pub fn table(&self, index: usize) -> Computed<Table<'a>> {
        let Some(Expression::Cells(reference)) = self.list.get(index) else {
            return Err(CellError::WrongKind);
        };
        self.scope.table(reference)
    }

    /// Visits the arguments from `start` on, and of their cells those that are `wanted`.
    pub fn visit(
        &self,
        start: usize,
        wanted: fn(&CellValue) -> bool,
        mut visit: impl FnMut(&CellValue) -> Computed<()>,
    ) -> Computed<()> {
        self.list.iter().skip(start).try_for_each(|argument| match argument {
            Expression::Cells(reference) => {
                self.scope.table(reference)?.values().try_for_each(|value| match value {
                    CellValue::Error(error) => Err(*error),
                    _ if wanted(value) => visit(value),
                    _ => Ok(()),
                })
            }
            _ => visit(&self.scope.evaluate(argument)?),
        })
    }

    /// All the arguments, leaving out cells that hold no number.
    pub fn numbers(&self) -> Computed<Vec<f64>> {
        let mut numbers = Vec::new();
        let is_number = |value: &CellValue| matches!(value, CellValue::Number(_));
        self.visit(0, is_number, |value| value.to_number().map(|number| numbers.push(number)))?;
        Ok(numbers)
    }
}
