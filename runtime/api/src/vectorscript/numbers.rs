//! Numbers to and from text, always with a point as the decimal mark.

use cadc_value::number;

use super::prelude::*;

/// Digits with an optional sign, point and exponent, and nothing else but blank space around them.
pub fn plain_number(text: &str) -> Option<f64> {
    text.trim().parse().ok().filter(|number: &f64| number.is_finite())
}

#[vectorscript(Num2Str)]
fn format_number(decimals: i32, value: f64) -> String {
    if let Ok(decimals) = usize::try_from(decimals) {
        return number::fixed(value, decimals);
    }
    let scientific = format!("{:.*e}", if decimals == -1 { 9 } else { 15 }, value + 0.0);
    match scientific.split_once('e') {
        Some((mantissa, exponent)) => format!("{mantissa}e{:+04}", exponent.parse::<i32>().unwrap_or(0)),
        None => scientific,
    }
}

#[vectorscript(Str2Num)]
fn parse_number(text: &str) -> Outcome<f64> {
    match plain_number(text) {
        None if !text.trim().is_empty() => Err(skip(format!("`{text}` is not a plain number"))),
        number => Ok(number.unwrap_or(0.0)),
    }
}

/// Takes unit marks and fractions too, and gives the document's unit.
#[vectorscript(ValidNumStr)]
fn check_length(cx: &Context, text: &str, value: &mut f64) -> bool {
    let length = plain_number(text).or_else(|| cx.document.parse_length(text));
    *value = length.unwrap_or(0.0);
    length.is_some()
}

#[vectorscript(ValidAngStr)]
fn check_angle(cx: &Context, text: &str, degrees: &mut f64) -> bool {
    let angle = cx.document.parse_angle(text);
    *degrees = angle.unwrap_or(0.0);
    angle.is_some()
}
