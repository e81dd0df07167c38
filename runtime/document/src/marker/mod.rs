//! Arrowheads and the other marks at the ends of lines.

mod outline;

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum MarkerShape {
    #[default]
    Arrow,
    CurvedArrow,
    Circle,
    Slash,
    Cross,
    Lasso,
    Hexagon,
    Chevron,
    Cone,
    TaperedChevron,
    Wave,
    Rectangle,
    DoubleLine,
}

/// The back edge of an arrow.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum MarkerBase {
    #[default]
    Flat,
    Open,
    Notched,
    Curved,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum MarkerFill {
    #[default]
    Pen,
    White,
    None,
}

/// The sides of the line that the marker covers, looking towards its tip.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum MarkerSides {
    #[default]
    Both,
    Left,
    Right,
}

/// Where the width of a marker's outline comes from.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum MarkerWeight {
    #[default]
    Line,
    DimensionSlash,
    Own,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum ThicknessUnit {
    #[default]
    Mils,
    Points,
    Millimetres,
}

/// Every object holds two, hence the short numbers.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Marker {
    pub visible: bool,
    pub shape: MarkerShape,
    pub base: MarkerBase,
    pub fill: MarkerFill,
    pub sides: MarkerSides,
    /// Points back along the line.
    pub reversed: bool,
    /// In degrees between the line and an arrow's side. Zero leaves that to `width`.
    pub angle: u8,
    /// Along the line, in inches on paper.
    pub length: f32,
    /// Across the line, in inches on paper. Zero makes it as wide as long.
    pub width: f32,
    pub weight: MarkerWeight,
    pub thickness_unit: ThicknessUnit,
    pub thickness: f32,
}

impl Default for Marker {
    fn default() -> Self {
        Self {
            visible: false,
            shape: MarkerShape::Arrow,
            base: MarkerBase::Flat,
            fill: MarkerFill::Pen,
            sides: MarkerSides::Both,
            reversed: false,
            angle: 15,
            length: 0.125,
            width: 0.0,
            weight: MarkerWeight::Line,
            thickness_unit: ThicknessUnit::Mils,
            thickness: 0.0,
        }
    }
}
