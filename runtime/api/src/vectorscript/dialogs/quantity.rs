//! The kinds of number that a user types.

use crate::Context;
use crate::vectorscript::numbers::plain_number;

#[derive(Clone, Copy, PartialEq)]
pub enum Quantity {
    Whole,
    Number,
    Angle,
    Length,
}

impl Quantity {
    /// Lengths come out in the document's unit, and angles in degrees.
    pub fn parse(self, cx: &Context, text: &str) -> Option<f64> {
        match self {
            Self::Whole => plain_number(text).filter(|&number| f64::from(number as i32) == number),
            Self::Number => plain_number(text),
            Self::Angle => cx.document.parse_angle(text),
            Self::Length => cx.document.parse_length(text),
        }
    }

    pub fn description(self) -> &'static str {
        match self {
            Self::Whole => "a whole number",
            Self::Number => "a number",
            Self::Angle => "an angle",
            Self::Length => "a length",
        }
    }
}
