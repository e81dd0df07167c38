//! Quantities from text: a sign, then numbers with unit marks from large to small.

use super::{AngleFormat, AngleUnit, LengthFormat, MeasureFormat};
use crate::Units;

fn split_digits(text: &str) -> (&str, &str) {
    text.split_at(text.find(|character: char| !character.is_ascii_digit()).unwrap_or(text.len()))
}

/// The unsigned number that `text` starts with, and what follows it. A comma may come before three digits.
fn decimal(text: &str) -> Option<(f64, &str)> {
    let (whole, mut rest) = split_digits(text);
    while let Some((group, after)) = rest.strip_prefix(',').map(split_digits)
        && group.len() == 3
        && !whole.is_empty()
    {
        rest = after;
    }
    rest = rest.strip_prefix('.').map_or(rest, |part| split_digits(part).1);
    if let Some(exponent) = rest.strip_prefix(['e', 'E']) {
        let (digits, after) = split_digits(exponent.strip_prefix(['+', '-']).unwrap_or(exponent));
        rest = if digits.is_empty() { rest } else { after };
    }
    Some((text[..text.len() - rest.len()].replace(',', "").parse().ok()?, rest))
}

fn fraction(text: &str) -> Option<(f64, &str)> {
    let (numerator, rest) = decimal(text)?;
    let (denominator, rest) = decimal(rest.trim_start().strip_prefix('/')?.trim_start())?;
    Some((numerator / denominator, rest))
}

/// `2.5`, `5/2`, `2 1/2` or `2-1/2`.
fn number(text: &str) -> Option<(f64, &str)> {
    fraction(text).or_else(|| {
        let (whole, rest) = decimal(text)?;
        let part = rest.strip_prefix([' ', '-']).and_then(|rest| fraction(rest.trim_start()));
        Some(part.map_or((whole, rest), |(part, rest)| (whole + part, rest)))
    })
}

fn split_sign(text: &str) -> (f64, &str) {
    let text = text.trim();
    match text.strip_prefix('-') {
        Some(rest) => (-1.0, rest.trim_start()),
        None => (1.0, text.strip_prefix('+').unwrap_or(text).trim_start()),
    }
}

/// Adds up the terms of `text`. `size_of` gives a unit from its mark, which may be empty, and the unit before it.
fn sum(text: &str, size_of: impl Fn(&str, Option<f64>) -> Option<f64>) -> Option<f64> {
    let (sign, mut rest) = split_sign(text);
    let (mut total, mut previous) = (0.0, None);
    loop {
        let (count, after) = number(rest)?;
        let ends_mark = |character: char| character.is_ascii_digit() || matches!(character, '.' | '-');
        let (mark, after) = after.split_at(after.find(ends_mark).unwrap_or(after.len()));
        let size =
            size_of(mark.trim(), previous).filter(|&size| previous.is_none_or(|larger| size < larger))?;
        total += count * size;
        if after.is_empty() {
            return Some(sign * total).filter(|total| total.is_finite());
        }
        if mark.trim().is_empty() {
            return None;
        }
        previous = Some(size);
        rest = after.strip_prefix('-').unwrap_or(after).trim_start();
    }
}

impl LengthFormat {
    /// In the format's own unit. A bare number after feet is inches.
    pub fn read(&self, text: &str) -> Option<f64> {
        let relative = |unit: Units| unit.millimetres / self.unit.millimetres;
        sum(text, |mark, previous| match mark {
            "" if previous == Some(relative(Units::FEET)) => Some(relative(Units::INCHES)),
            _ if mark.is_empty() || mark == self.mark.trim() => Some(1.0),
            "''" => Some(relative(Units::INCHES)),
            _ => mark.parse().ok().map(relative),
        })
    }
}

impl AngleFormat {
    /// In degrees. A bare number is in the format's unit.
    pub fn read(self, text: &str) -> Option<f64> {
        let text = text.trim().trim_start_matches('#').to_lowercase();
        let compass = ["e", "ne", "n", "nw", "w", "sw", "s", "se"];
        if let Some(point) = compass.iter().position(|&point| point == text) {
            return Some(45.0 * point as f64);
        }
        let Some(turn) = text.strip_prefix(['n', 's']).and_then(|rest| rest.strip_suffix(['e', 'w'])) else {
            return read_angle(&text, self.unit);
        };
        let (from_north, to_west) = (text.starts_with('n'), text.ends_with('w'));
        let turn = read_angle(turn, AngleUnit::Degrees)?;
        Some(if from_north { 90.0 } else { 270.0 } + if from_north == to_west { turn } else { -turn })
    }
}

fn read_angle(text: &str, bare: AngleUnit) -> Option<f64> {
    sum(text, |mark, _| match (mark, bare) {
        ("d" | "°" | "deg", _) | ("", AngleUnit::Degrees) => Some(1.0),
        ("r" | "rad", _) | ("", AngleUnit::Radians) => Some(1f64.to_degrees()),
        ("g" | "grad", _) | ("", AngleUnit::Gradians) => Some(0.9),
        ("'" | "m", _) => Some(1.0 / 60.0),
        ("\"" | "s", _) => Some(1.0 / 3600.0),
        _ => None,
    })
}

impl MeasureFormat {
    /// In millimetres to the `power`, which is 2 or 3. A bare number is in the format's unit.
    pub fn read(&self, text: &str, power: i32) -> Option<f64> {
        let (sign, rest) = split_sign(text);
        let (count, mark) = number(rest)?;
        let mark = mark.trim().to_lowercase();
        let (prefixes, suffixes) =
            if power == 2 { (["square", "sq"], ['2', '²']) } else { (["cubic", "cu"], ['3', '³']) };
        let size = match (mark.as_str(), power) {
            _ if mark.is_empty() || mark == self.mark.trim().to_lowercase() => self.size,
            ("ha" | "hectare" | "hectares", 2) => 1e10,
            ("ac" | "acre" | "acres", 2) => 43_560.0 * Units::FEET.millimetres.powi(2),
            ("l" | "litre" | "litres" | "liter" | "liters", 3) => 1e6,
            ("gal" | "gallon" | "gallons", 3) => 231.0 * Units::INCHES.millimetres.powi(3),
            _ => {
                let side = prefixes.iter().find_map(|prefix| mark.strip_prefix(prefix));
                let side = side.or(mark.strip_suffix(suffixes))?.trim_matches([' ', '.', '^']);
                side.parse::<Units>().ok()?.millimetres.powi(power)
            }
        };
        Some(sign * count * size).filter(|measure| measure.is_finite())
    }
}
