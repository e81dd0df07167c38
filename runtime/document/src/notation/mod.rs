//! How the document writes lengths, angles, areas and volumes, and reads them back.

mod read;
mod write;

use serde::{Deserialize, Serialize};

use crate::{Document, Units};

/// The last digit goes in steps of this many.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum RoundingBase {
    #[default]
    One,
    TwoAndAHalf,
    Five,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Precision {
    pub decimals: u8,
    /// Fractions are in halves to this power: 4 for sixteenths.
    pub halvings: u8,
    pub base: RoundingBase,
}

impl Precision {
    pub const MAX_DECIMALS: u8 = 10;
    pub const MAX_HALVINGS: u8 = 10;

    pub const fn decimals(decimals: u8) -> Self {
        Self { decimals, halvings: 6, base: RoundingBase::One }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct LengthFormat {
    pub unit: Units,
    pub name: String,
    /// With the space before it, if it has one.
    pub mark: String,
    pub shows_mark: bool,
    /// Whether every twelve units are written as a foot.
    pub feet_and_inches: bool,
    pub foot_mark: String,
    /// Between the feet and the inches.
    pub divider: String,
    pub fractions: bool,
    /// Whether a length that no fraction states exactly is written in decimals.
    pub only_exact_fractions: bool,
    pub leading_zero: bool,
    pub trailing_zeros: bool,
    pub groups_thousands: bool,
    pub precision: Precision,
    pub dimension_precision: Precision,
}

impl LengthFormat {
    /// Metric lengths go without a mark, and inches are written in fractions.
    pub fn usual_for(unit: Units) -> Self {
        let (name, mark) = unit.name_and_mark().unwrap_or(("Custom", ""));
        Self {
            unit,
            name: name.into(),
            mark: mark.into(),
            shows_mark: unit.is_imperial(),
            feet_and_inches: false,
            foot_mark: "'".into(),
            divider: "-".into(),
            fractions: unit == Units::INCHES,
            only_exact_fractions: false,
            leading_zero: true,
            trailing_zeros: false,
            groups_thousands: false,
            precision: Precision::decimals(3),
            dimension_precision: Precision::decimals(3),
        }
    }

    pub fn feet_and_inches() -> Self {
        Self { name: "Feet & Inches".into(), feet_and_inches: true, ..Self::usual_for(Units::INCHES) }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum AngleUnit {
    #[default]
    Degrees,
    Radians,
    Gradians,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum AnglePrecision {
    Minutes,
    Seconds,
    Decimals(u8),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct AngleFormat {
    pub unit: AngleUnit,
    pub precision: AnglePrecision,
}

/// For areas or for volumes.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct MeasureFormat {
    /// One unit in square or cubic millimetres.
    pub size: f64,
    pub name: String,
    /// With the space before it.
    pub mark: String,
    pub decimals: u8,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Notation {
    /// [`Document::set_units`] keeps its unit the same as the document's.
    pub primary: LengthFormat,
    /// For the second figure of dual dimensions.
    pub secondary: LengthFormat,
    pub angle: AngleFormat,
    pub area: MeasureFormat,
    pub volume: MeasureFormat,
}

impl Notation {
    pub fn usual_for(unit: Units) -> Self {
        let (side, name, mark, other) = if unit.is_imperial() {
            (304.8_f64, "Feet", "ft", Units::MILLIMETRES)
        } else {
            (1000.0, "Meters", "m", Units::INCHES)
        };
        let measure = |power, adjective, short| MeasureFormat {
            size: side.powi(power),
            name: format!("{adjective} {name}"),
            mark: format!(" {short} {mark}"),
            decimals: 3,
        };
        Self {
            primary: LengthFormat::usual_for(unit),
            secondary: LengthFormat::usual_for(other),
            angle: AngleFormat { unit: AngleUnit::Degrees, precision: AnglePrecision::Decimals(2) },
            area: measure(2, "Square", "sq"),
            volume: measure(3, "Cubic", "cu"),
        }
    }
}

impl Default for Notation {
    fn default() -> Self {
        Self::usual_for(Units::MILLIMETRES)
    }
}

/// Lengths are in document units, angles in degrees, areas in square and volumes in cubic millimetres.
impl Document {
    pub fn length_text(&self, length: f64) -> String {
        let format = &self.setup.notation.primary;
        format.write(length, format.precision)
    }

    /// As a dimension shows it.
    pub fn dimension_text(&self, length: f64) -> String {
        let format = &self.setup.notation.primary;
        format.write(length, format.dimension_precision)
    }

    /// The second figure of a dual dimension.
    pub fn secondary_text(&self, length: f64) -> String {
        let format = &self.setup.notation.secondary;
        format.write(length * self.units().millimetres / format.unit.millimetres, format.dimension_precision)
    }

    pub fn angle_text(&self, degrees: f64) -> String {
        self.setup.notation.angle.write(degrees)
    }

    pub fn area_text(&self, area: f64) -> String {
        self.setup.notation.area.write(area, &self.setup.notation.primary)
    }

    pub fn volume_text(&self, volume: f64) -> String {
        self.setup.notation.volume.write(volume, &self.setup.notation.primary)
    }

    /// Reads `12.5`, `3/4"`, `1'-2 1/2"`, `2m 30cm` and the like.
    pub fn parse_length(&self, text: &str) -> Option<f64> {
        self.setup.notation.primary.read(text)
    }

    /// Reads `45`, `45d 30' 15"`, `1.5r`, `50g` and bearings such as `N 10 E`.
    pub fn parse_angle(&self, text: &str) -> Option<f64> {
        self.setup.notation.angle.read(text)
    }

    pub fn parse_area(&self, text: &str) -> Option<f64> {
        self.setup.notation.area.read(text, 2)
    }

    pub fn parse_volume(&self, text: &str) -> Option<f64> {
        self.setup.notation.volume.read(text, 3)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn rounding_carries_into_inches_and_feet() {
        let format = LengthFormat::feet_and_inches();
        let sixteenths = Precision { halvings: 4, ..format.precision };
        let cases = [
            (23.5, "1'-11 1/2\""),
            (23.99, "2'-0\""),
            (12.25, "1'-0 1/4\""),
            (-0.75, "-3/4\""),
            (-0.001, "0\""),
            (5.0, "5\""),
        ];
        for (inches, text) in cases {
            assert_eq!(format.write(inches, sixteenths), text);
        }
    }

    #[test]
    fn what_is_written_reads_back() {
        let formats = [
            LengthFormat::feet_and_inches(),
            LengthFormat { fractions: false, ..LengthFormat::feet_and_inches() },
            LengthFormat { shows_mark: false, ..LengthFormat::feet_and_inches() },
            LengthFormat { groups_thousands: true, ..LengthFormat::usual_for(Units::INCHES) },
            LengthFormat {
                shows_mark: true,
                leading_zero: false,
                ..LengthFormat::usual_for(Units::MILLIMETRES)
            },
        ];
        for format in formats {
            for eighths in (-20_000..20_000).step_by(37).chain(-9..9) {
                let length = f64::from(eighths) / 8.0;
                let text = format.write(length, format.precision);
                assert!(format.read(&text).is_some_and(|read| (read - length).abs() < 1e-9), "{text}");
            }
        }
    }

    #[test]
    fn malformed_lengths_are_refused() {
        let document = Document::blank(Units::MILLIMETRES);
        for text in ["", "-", "mm", "1 2", "1/0", "3 apples", "1..2", "1e999", "nan", "1,5", "2'-", "1\" 2'"]
        {
            assert_eq!(document.parse_length(text), None, "{text}");
        }
    }

    #[test]
    fn angles_take_marks_and_bearings() {
        let document = Document::blank(Units::MILLIMETRES);
        let cases = [
            ("-45d 30'", -45.5),
            ("10°0'36\"", 10.01),
            ("100g", 90.0),
            ("N10E", 80.0),
            ("s 30d w", 240.0),
            ("NW", 135.0),
        ];
        for (text, degrees) in cases {
            assert!(document.parse_angle(text).is_some_and(|read| (read - degrees).abs() < 1e-9), "{text}");
        }
    }
}
