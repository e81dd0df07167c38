//! How a cell looks, and how its value is written.

use cadc_value::number::fixed;
use serde::{Deserialize, Serialize};

use super::{Address, BLANK, CellRange, CellValue, PictureFormat, Worksheet, dates};
use crate::{
    AngleFormat, AnglePrecision, Colour, Document, HorizontalAlignment, Id, LengthFormat, Lettering,
    Precision, Units, VerticalAlignment,
};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum NumberStyle {
    #[default]
    General,
    Decimal,
    DecimalWithCommas,
    Scientific,
    Fraction,
    Length,
    Angle,
    /// Of days since the start of 1904.
    Date,
    Boolean,
    Area,
    Volume,
    /// The entry is not read as a number or a formula.
    Text,
    Percentage,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct NumberFormat {
    pub style: NumberStyle,
    /// The decimals, the largest denominator, or the number of an angle or date format.
    pub accuracy: u16,
    /// Written before a number.
    pub leader: String,
    pub trailer: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct CellFill {
    pub back: Colour,
    pub fore: Colour,
    /// `None` for the plain background colour.
    pub pattern: Option<i32>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Border {
    pub colour: Colour,
    /// In thousandths of an inch.
    pub weight: u16,
    pub line_type: Option<Id>,
}

impl Default for Border {
    fn default() -> Self {
        Self { colour: Colour::BLACK, weight: 14, line_type: None }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    Top,
    Right,
    Bottom,
    Left,
}

impl Side {
    /// Clockwise.
    pub const ALL: [Self; 4] = [Self::Top, Self::Right, Self::Bottom, Self::Left];

    /// The cells of `range` on this side.
    pub fn of(self, mut range: CellRange) -> CellRange {
        match self {
            Self::Top => range.last.row = range.first.row,
            Self::Right => range.first.column = range.last.column,
            Self::Bottom => range.first.row = range.last.row,
            Self::Left => range.last.column = range.first.column,
        }
        range
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct CellFormat {
    pub number: NumberFormat,
    /// `None` puts numbers on the right and the rest on the left.
    pub horizontal: Option<HorizontalAlignment>,
    pub vertical: VerticalAlignment,
    /// Its size is in points.
    pub lettering: Lettering,
    pub colour: Colour,
    pub fill: Option<CellFill>,
    /// In the order of [`Side::ALL`].
    pub borders: [Option<Border>; 4],
    pub wraps: bool,
    /// The text reads upwards.
    pub is_turned: bool,
    pub picture: PictureFormat,
}

impl Default for CellFormat {
    fn default() -> Self {
        Self {
            number: NumberFormat::default(),
            horizontal: None,
            vertical: VerticalAlignment::Bottom,
            lettering: Lettering { size: 10.0, ..Lettering::default() },
            colour: Colour::BLACK,
            fill: None,
            borders: [None; 4],
            wraps: false,
            is_turned: false,
            picture: PictureFormat::default(),
        }
    }
}

impl CellFormat {
    pub fn is_plain(&self) -> bool {
        *self == BLANK.format
    }

    pub fn keeps_text(&self) -> bool {
        self.number.style == NumberStyle::Text
    }
}

impl Worksheet {
    /// Sets or removes a border of every cell in `range`. It replaces the border that the neighbour has on that edge.
    pub fn set_borders(&mut self, range: CellRange, side: Side, border: Option<Border>) {
        let (down, across) = [(-1, 0), (0, 1), (1, 0), (0, -1)][side as usize];
        let beyond = |address: Address| Address {
            row: address.row.saturating_add_signed(down),
            column: address.column.saturating_add_signed(across),
        };
        self.edit(range, |_, cell| cell.format.borders[side as usize] = border);
        self.edit(CellRange { first: beyond(range.first), last: beyond(range.last) }, |_, cell| {
            let facing = &mut cell.format.borders[(side as usize + 2) % 4];
            *facing = facing.and(border);
        });
    }
}

impl NumberFormat {
    pub fn decimals(&self) -> usize {
        self.accuracy.min(Precision::MAX_DECIMALS.into()).into()
    }

    fn digits(&self, number: f64, document: &Document) -> String {
        let decimals = self.decimals();
        let millimetres = document.units().millimetres;
        let plain = || LengthFormat {
            shows_mark: false,
            trailing_zeros: true,
            ..LengthFormat::usual_for(Units::MILLIMETRES)
        };
        let precision = Precision::decimals(decimals as u8);
        match self.style {
            NumberStyle::General | NumberStyle::Text => CellValue::Number(number).to_string(),
            NumberStyle::Decimal => plain().write(number, precision),
            NumberStyle::DecimalWithCommas => {
                LengthFormat { groups_thousands: true, ..plain() }.write(number, precision)
            }
            NumberStyle::Percentage => fixed(number * 100.0, decimals) + "%",
            NumberStyle::Scientific => {
                let text = format!("{number:.decimals$e}");
                let (mantissa, exponent) = text.split_once('e').unwrap_or((&text, "0"));
                format!("{mantissa}e{:+03}", exponent.parse().unwrap_or(0))
            }
            NumberStyle::Fraction => {
                let halvings = self.accuracy.checked_ilog2().unwrap_or(6) as u8;
                let format = LengthFormat { fractions: true, only_exact_fractions: false, ..plain() };
                format.write(number, Precision { halvings, ..precision })
            }
            NumberStyle::Length => document.length_text(number),
            NumberStyle::Area => document.area_text(number * millimetres.powi(2)),
            NumberStyle::Volume => document.volume_text(number * millimetres.powi(3)),
            NumberStyle::Angle => {
                let precision = match decimals {
                    0 | 1 => AnglePrecision::Decimals(0),
                    2 => AnglePrecision::Minutes,
                    3 => AnglePrecision::Seconds,
                    _ => AnglePrecision::Decimals(decimals as u8 - 3),
                };
                AngleFormat { precision, ..document.setup.notation.angle }.write(number)
            }
            NumberStyle::Date => dates::write(number, self.accuracy).unwrap_or_else(|| fixed(number, 0)),
            NumberStyle::Boolean => CellValue::Boolean(number != 0.0).to_string(),
        }
    }
}

impl Document {
    /// What a cell shows.
    pub fn cell_text(&self, value: &CellValue, format: &NumberFormat) -> String {
        match value {
            CellValue::Number(number) => {
                format!("{}{}{}", format.leader, format.digits(*number, self), format.trailer)
            }
            _ => value.to_string(),
        }
    }
}
