//! What a cell works out to.

use std::cmp::Ordering;
use std::fmt;

use cadc_value::number::general;
use serde::{Deserialize, Serialize};

use crate::{FieldValue, Id};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub enum CellValue {
    #[default]
    Empty,
    /// Always finite.
    Number(f64),
    Boolean(bool),
    Text(String),
    /// Shows an object.
    Picture(Id),
    Error(CellError),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum CellError {
    Syntax,
    WrongKind,
    OutOfRange,
    DivisionByZero,
    Reference,
    Cycle,
    NotAvailable,
}

pub(super) type Computed<T = CellValue> = Result<T, CellError>;

impl CellError {
    /// What the cell shows.
    pub fn code(self) -> &'static str {
        match self {
            Self::Syntax => "#NAME?",
            Self::WrongKind => "#VALUE!",
            Self::OutOfRange => "#NUM!",
            Self::DivisionByZero => "#DIV/0!",
            Self::Reference => "#REF!",
            Self::Cycle => "#CYCLE!",
            Self::NotAvailable => "#N/A",
        }
    }

    pub fn cause(self) -> &'static str {
        match self {
            Self::Syntax => "a formula cannot be read",
            Self::WrongKind => "a value is of the wrong kind",
            Self::OutOfRange => "a result is undefined or too large",
            Self::DivisionByZero => "a formula divides by zero",
            Self::Reference => "a formula refers to a cell or worksheet that does not exist",
            Self::Cycle => "a formula depends on itself",
            Self::NotAvailable => "there is no such value",
        }
    }
}

impl CellValue {
    /// The longest text, in bytes. Workbooks hold no more in a cell.
    pub const MAX_TEXT: usize = 32_767;

    /// Reads a plain decimal number, but not `inf` or `nan`.
    pub(crate) fn number_in(text: &str) -> Option<f64> {
        text.trim().parse().ok().filter(|number: &f64| number.is_finite())
    }

    /// Turns an error value, and a result that no cell can hold, into an error.
    pub(super) fn checked(self) -> Computed {
        match self {
            Self::Error(error) => Err(error),
            Self::Number(number) if !number.is_finite() => Err(CellError::OutOfRange),
            Self::Text(text) if text.len() > Self::MAX_TEXT => Err(CellError::OutOfRange),
            value => Ok(value),
        }
    }

    pub fn to_number(&self) -> Result<f64, CellError> {
        match self {
            Self::Empty => Ok(0.0),
            Self::Number(number) => Ok(*number),
            Self::Boolean(flag) => Ok(u8::from(*flag).into()),
            Self::Text(text) if text.is_empty() => Ok(0.0),
            Self::Text(text) => Self::number_in(text).ok_or(CellError::WrongKind),
            Self::Picture(_) => Err(CellError::WrongKind),
            Self::Error(error) => Err(*error),
        }
    }

    pub(super) fn is_true(&self) -> bool {
        match self {
            Self::Text(text) => !text.is_empty(),
            value => value.to_number().is_ok_and(|number| number != 0.0),
        }
    }

    /// The value that several objects have in common, or a dash line if they differ.
    pub(super) fn shared(mut values: impl Iterator<Item = Self>) -> Self {
        let first = values.next().unwrap_or_default();
        if values.all(|value| value.order(&first).is_eq()) { first } else { "---".into() }
    }

    /// Numbers come before text, whose letter case does not count, and errors last.
    pub(super) fn order(&self, other: &Self) -> Ordering {
        let rank = |value: &Self| match value {
            Self::Text(_) => 1,
            Self::Picture(_) | Self::Error(_) => 2,
            _ => 0,
        };
        match (self, other) {
            (Self::Text(a), Self::Text(b)) => crate::criteria::order_names(a, b),
            _ if rank(self) != rank(other) => rank(self).cmp(&rank(other)),
            _ => self.to_number().ok().partial_cmp(&other.to_number().ok()).unwrap_or(Ordering::Equal),
        }
    }
}

/// The value without any cell's format.
impl fmt::Display for CellValue {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Empty | Self::Picture(_) => Ok(()),
            Self::Number(number) => out.write_str(&general(*number, 15)),
            Self::Boolean(flag) => out.write_str(if *flag { "True" } else { "False" }),
            Self::Text(text) => out.write_str(text),
            Self::Error(error) => out.write_str(error.code()),
        }
    }
}

impl From<&FieldValue> for CellValue {
    fn from(value: &FieldValue) -> Self {
        match value {
            FieldValue::Boolean(flag) => Self::Boolean(*flag),
            FieldValue::Number(number) => Self::Number(*number),
            FieldValue::Text(text) => Self::Text(text.clone()),
        }
    }
}

impl From<f64> for CellValue {
    fn from(number: f64) -> Self {
        Self::Number(number)
    }
}

impl From<bool> for CellValue {
    fn from(flag: bool) -> Self {
        Self::Boolean(flag)
    }
}

impl From<String> for CellValue {
    fn from(text: String) -> Self {
        Self::Text(text)
    }
}

impl From<&str> for CellValue {
    fn from(text: &str) -> Self {
        Self::Text(text.into())
    }
}
