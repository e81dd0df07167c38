//! Quantities as text.

use super::{AngleFormat, AnglePrecision, AngleUnit, LengthFormat, MeasureFormat, Precision, RoundingBase};

/// How many steps make `size`, to the nearest. A tie that binary fractions just miss still goes up.
fn steps_in(size: f64, steps_per_unit: f64) -> f64 {
    let steps = size * steps_per_unit;
    if steps < 1e12 { (steps * (1.0 + 1e-14)).round() } else { steps.round() }
}

fn signed(value: f64, text: String, is_zero: bool) -> String {
    if value < 0.0 && !is_zero { format!("-{text}") } else { text }
}

impl Precision {
    /// The steps in one unit, and the decimals that show them.
    fn decimal_steps(self) -> (f64, usize) {
        let decimals = self.decimals.min(Self::MAX_DECIMALS);
        let (multiple, more) = match self.base {
            RoundingBase::One => (1.0, 0),
            RoundingBase::TwoAndAHalf => (2.5, 1),
            RoundingBase::Five => (5.0, 0),
        };
        (10f64.powi(decimals.into()) / multiple, usize::from(decimals) + more)
    }
}

impl LengthFormat {
    /// `length` is in the format's own unit.
    pub fn write(&self, length: f64, precision: Precision) -> String {
        let size = length.abs();
        let denominator = f64::from(1 << precision.halvings.min(Precision::MAX_HALVINGS));
        let is_exact = (steps_in(size, denominator) / denominator - size).abs() < 1e-9;
        let in_fractions = self.fractions && (is_exact || !self.only_exact_fractions);
        let (per_unit, decimals) = if in_fractions { (denominator, 0) } else { precision.decimal_steps() };
        let rounded = steps_in(size, per_unit) / per_unit;
        if !rounded.is_finite() {
            return format!("{length:e}");
        }
        let feet = if self.feet_and_inches { (rounded / 12.0).floor() } else { 0.0 };
        let rest = (rounded - feet * 12.0).max(0.0);
        let mut text = String::new();
        if feet > 0.0 {
            // Feet always have their mark, or the two numbers could not be told apart.
            text = format!("{}{}{}", self.decimal(feet, 0, true), self.foot_mark, self.divider);
        }
        text += &if in_fractions {
            self.fraction(rest, denominator, feet > 0.0)
        } else {
            self.decimal(rest, decimals, self.leading_zero || feet > 0.0)
        };
        if self.shows_mark {
            text += &self.mark;
        }
        signed(length, text, rounded == 0.0)
    }

    fn fraction(&self, size: f64, denominator: f64, leading_zero: bool) -> String {
        let whole = self.decimal(size.trunc(), 0, true);
        let numerator = (size.fract() * denominator).round() as u32;
        if numerator == 0 {
            return whole;
        }
        let common = numerator.trailing_zeros();
        let fraction = format!("{}/{}", numerator >> common, denominator as u32 >> common);
        if size < 1.0 && !leading_zero { fraction } else { format!("{whole} {fraction}") }
    }

    fn decimal(&self, size: f64, decimals: usize, leading_zero: bool) -> String {
        let digits = format!("{size:.decimals$}");
        let (whole, part) = digits.split_once('.').unwrap_or((&digits, ""));
        let part = if self.trailing_zeros { part } else { part.trim_end_matches('0') };
        let mut text = String::new();
        if whole != "0" || leading_zero || part.is_empty() {
            for (index, digit) in whole.chars().enumerate() {
                if self.groups_thousands && index > 0 && (whole.len() - index).is_multiple_of(3) {
                    text.push(',');
                }
                text.push(digit);
            }
        }
        if part.is_empty() { text } else { format!("{text}.{part}") }
    }
}

impl MeasureFormat {
    /// Zeros and thousands are as in `lengths`.
    pub fn write(&self, measure: f64, lengths: &LengthFormat) -> String {
        let plain =
            LengthFormat { feet_and_inches: false, fractions: false, shows_mark: false, ..lengths.clone() };
        plain.write(measure / self.size, Precision::decimals(self.decimals)) + &self.mark
    }
}

impl AngleFormat {
    pub fn write(self, degrees: f64) -> String {
        let (size, mark) = match self.unit {
            AngleUnit::Degrees => (degrees.abs(), "°"),
            AngleUnit::Radians => (degrees.abs().to_radians(), "r"),
            AngleUnit::Gradians => (degrees.abs() / 0.9, "g"),
        };
        let (per_unit, decimals) = match (self.precision, self.unit) {
            (AnglePrecision::Minutes, AngleUnit::Degrees) => (60.0, 0),
            (AnglePrecision::Seconds, AngleUnit::Degrees) => (3600.0, 0),
            // About as fine as a minute and a second.
            (AnglePrecision::Minutes, _) => Precision::decimals(4).decimal_steps(),
            (AnglePrecision::Seconds, _) => Precision::decimals(6).decimal_steps(),
            (AnglePrecision::Decimals(decimals), _) => Precision::decimals(decimals).decimal_steps(),
        };
        let steps = steps_in(size, per_unit);
        let (whole, rest) = ((steps / per_unit).floor(), steps % per_unit);
        let text = match (self.precision, self.unit) {
            (AnglePrecision::Minutes, AngleUnit::Degrees) => format!("{whole}°{rest}'"),
            (AnglePrecision::Seconds, AngleUnit::Degrees) => {
                format!("{whole}°{}'{}\"", (rest / 60.0).floor(), rest % 60.0)
            }
            _ => format!("{:.decimals$}{mark}", steps / per_unit),
        };
        signed(degrees, text, steps == 0.0)
    }
}
