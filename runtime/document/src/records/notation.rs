//! Field values as a user reads and types them.

use cadc_value::number::{fixed, general};

use crate::{Document, FieldKind, FieldLink, FieldValue, Id};

fn with_commas(number: &str) -> String {
    let (start, end) = (usize::from(number.starts_with('-')), number.find('.').unwrap_or(number.len()));
    let mut text = number.to_owned();
    (start + 1..end).rev().skip(2).step_by(3).for_each(|place| text.insert(place, ','));
    text
}

fn fraction(number: f64, denominator: i32) -> String {
    let mut denominator = f64::from(denominator.max(1));
    let steps = (number.abs() * denominator).round();
    let (whole, mut numerator) = ((steps / denominator).floor(), steps % denominator);
    while numerator != 0.0 && numerator % 2.0 == 0.0 && denominator % 2.0 == 0.0 {
        (numerator, denominator) = (numerator / 2.0, denominator / 2.0);
    }
    let sign = if number < 0.0 && steps > 0.0 { "-" } else { "" };
    match (whole, numerator) {
        (_, 0.0) => format!("{sign}{whole}"),
        (0.0, _) => format!("{sign}{numerator}/{denominator}"),
        _ => format!("{sign}{whole} {numerator}/{denominator}"),
    }
}

/// Reads `1,234.5`, `1e3`, `3/4` and `-1 1/2`.
fn number_in(text: &str) -> Option<f64> {
    let plain = |text: &str| text.trim().replace(',', "").parse::<f64>().ok();
    let Some((before, denominator)) = text.split_once('/') else { return plain(text) };
    let (sign, before) = before.strip_prefix('-').map_or((1.0, before), |rest| (-1.0, rest));
    let (whole, numerator) = before.trim().rsplit_once(' ').unwrap_or(("0", before));
    Some(sign * (plain(whole)? + plain(numerator)? / plain(denominator)?))
}

impl Document {
    /// `None` if the object has no such record.
    pub fn field_text(&self, id: Id, link: FieldLink) -> Option<String> {
        let (field, unit) = (self.field(link)?, self.units().millimetres);
        let number = match self.field_value(id, link)? {
            FieldValue::Text(text) => return Some(text.clone()),
            FieldValue::Boolean(flag) => return Some(if *flag { "True" } else { "False" }.to_owned()),
            FieldValue::Number(number) => *number,
        };
        let decimals = field.display.clamp(0, 15) as usize;
        Some(match field.kind {
            FieldKind::Decimal => fixed(number, decimals),
            FieldKind::DecimalWithCommas => with_commas(&fixed(number, decimals)),
            FieldKind::Scientific => format!("{number:.decimals$e}"),
            FieldKind::Fraction => fraction(number, field.display),
            FieldKind::Length => self.length_text(number),
            FieldKind::Angle => self.angle_text(number),
            FieldKind::Area => self.area_text(number * unit.powi(2)),
            FieldKind::Volume => self.volume_text(number * unit.powi(3)),
            FieldKind::Percentage => fixed(number * 100.0, decimals) + "%",
            _ => general(number, 15),
        })
    }

    /// `None` if a field of this kind cannot hold the text. An empty text is zero, or false.
    pub fn parse_field(&self, kind: FieldKind, text: &str) -> Option<FieldValue> {
        let (trimmed, unit) = (text.trim(), self.units().millimetres);
        let number = match kind {
            FieldKind::Text | FieldKind::Choice | FieldKind::Date => {
                return Some(FieldValue::Text(text.to_owned()));
            }
            FieldKind::Boolean => {
                return match trimmed.to_ascii_lowercase().as_str() {
                    "true" | "yes" | "1" => Some(FieldValue::Boolean(true)),
                    "false" | "no" | "0" | "" => Some(FieldValue::Boolean(false)),
                    _ => None,
                };
            }
            _ if trimmed.is_empty() => 0.0,
            FieldKind::Integer => number_in(trimmed)?.round(),
            FieldKind::Length => self.parse_length(trimmed)?,
            FieldKind::Angle => self.parse_angle(trimmed)?,
            FieldKind::Area => self.parse_area(trimmed)? / unit.powi(2),
            FieldKind::Volume => self.parse_volume(trimmed)? / unit.powi(3),
            FieldKind::Percentage if let Some(percent) = trimmed.strip_suffix('%') => {
                number_in(percent)? / 100.0
            }
            _ => number_in(trimmed)?,
        };
        number.is_finite().then_some(FieldValue::Number(number + 0.0))
    }
}
