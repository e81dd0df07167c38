//! Dimensions. They keep the points that they measure; lines and figures are worked out when they are drawn.

mod label;
mod lines;

use std::f64::consts::TAU;

use glam::{DAffine2, DVec2};
use serde::{Deserialize, Serialize};

use crate::{Body, Document, Id, Lettering};

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum DimensionKind {
    /// Measures square to `normal`, the unit vector along which the offset leads from the first point.
    Linear {
        normal: DVec2,
        is_constrained: bool,
    },
    /// The same, but only the second point gets a line and a figure.
    Ordinate {
        normal: DVec2,
    },
    /// From the centre to the rim. The offset is the length of a leader, which ends in a level shoulder.
    Radial {
        shoulder: f64,
    },
    Diameter {
        shoulder: f64,
    },
    /// Counter-clockwise from the first point to the second. The offset is the radius of the arc.
    Angular {
        centre: DVec2,
    },
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum DimensionStandard {
    #[default]
    Arch,
    Asme,
    Bsi,
    Din,
    Iso,
    Jis,
    Sia,
    DualSideBySide,
    DualStacked,
}

impl DimensionStandard {
    /// In the order in which scripts number them from 1.
    pub const ALL: [(Self, &str); 9] = [
        (Self::Arch, "Arch"),
        (Self::Asme, "ASME"),
        (Self::Bsi, "BSI"),
        (Self::Din, "DIN"),
        (Self::Iso, "ISO"),
        (Self::Jis, "JIS"),
        (Self::Sia, "SIA"),
        (Self::DualSideBySide, "ASME Dual SideBySide"),
        (Self::DualStacked, "ASME Dual Stacked"),
    ];
}

/// Where arrows or text go, relative to the witness lines.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Fit {
    /// Inside if there is room.
    #[default]
    Automatic,
    Inside,
    Outside,
}

/// One of the two values of a dual dimension, or the only one.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Reading {
    pub hides_value: bool,
    pub is_boxed: bool,
    pub leader: String,
    pub trailer: String,
    /// Decimals, or halvings for fractions, in place of the document's.
    pub precision: Option<u8>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum ToleranceKind {
    #[default]
    None,
    /// Plus or minus the upper deviation.
    Single,
    Double,
    /// The largest and the smallest size, in place of the value.
    Limit,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Tolerance {
    pub kind: ToleranceKind,
    /// How far the size may be over and under. In degrees for an angle.
    pub deviations: [f64; 2],
    /// What a double tolerance shows in place of its deviations.
    pub texts: Option<[String; 2]>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Dimension {
    pub kind: DimensionKind,
    pub points: [DVec2; 2],
    pub offset: f64,
    pub standard: DimensionStandard,
    pub witnesses: [bool; 2],
    pub arrows: Fit,
    pub text: Fit,
    /// How far placed text is from the middle: millimetres on paper along a line, or radians along an arc.
    pub text_shift: f64,
    /// Or else the text breaks the line.
    pub is_text_above: bool,
    pub is_text_level: bool,
    /// Its size is in points on paper.
    pub lettering: Lettering,
    pub readings: [Reading; 2],
    pub tolerance: Tolerance,
    /// Stands below the line.
    pub note: String,
}

impl Dimension {
    /// With witness lines, and with 12 point text along the line and above it.
    pub fn new(kind: DimensionKind, points: [DVec2; 2], offset: f64) -> Self {
        Self {
            kind,
            points,
            offset,
            standard: DimensionStandard::default(),
            witnesses: [true; 2],
            arrows: Fit::Automatic,
            text: Fit::Automatic,
            text_shift: 0.0,
            is_text_above: true,
            is_text_level: false,
            lettering: Lettering { size: 12.0, ..Lettering::default() },
            readings: Default::default(),
            tolerance: Tolerance::default(),
            note: String::new(),
        }
    }

    /// A length, or an angle in degrees.
    pub fn value(&self) -> f64 {
        let [from, to] = self.points;
        match self.kind {
            DimensionKind::Linear { normal, .. } | DimensionKind::Ordinate { normal } => {
                normal.perp_dot(to - from).abs()
            }
            DimensionKind::Radial { .. } | DimensionKind::Diameter { .. } => from.distance(to),
            DimensionKind::Angular { centre } => {
                ((to - centre).to_angle() - (from - centre).to_angle()).rem_euclid(TAU).to_degrees()
            }
        }
    }

    /// The ends of the dimension line, for the kinds that have a straight one beside their points.
    pub fn feet(&self) -> Option<[DVec2; 2]> {
        let (DimensionKind::Linear { normal, .. } | DimensionKind::Ordinate { normal }) = self.kind else {
            return None;
        };
        Some(self.points.map(|point| point + normal * (self.offset - normal.dot(point - self.points[0]))))
    }

    pub fn transform(&mut self, map: &DAffine2) {
        let determinant = map.matrix2.determinant();
        let scale = determinant.abs().sqrt();
        self.points = self.points.map(|point| map.transform_point2(point));
        match &mut self.kind {
            DimensionKind::Linear { normal, .. } | DimensionKind::Ordinate { normal } => {
                let across = map.transform_vector2(*normal);
                *normal = (-map.transform_vector2(normal.perp()).perp() * determinant.signum())
                    .normalize_or(*normal);
                self.offset *= normal.dot(across);
            }
            DimensionKind::Radial { shoulder } | DimensionKind::Diameter { shoulder } => {
                *shoulder *= scale;
                self.offset *= scale;
            }
            DimensionKind::Angular { centre } => {
                *centre = map.transform_point2(*centre);
                self.offset *= scale;
                if determinant < 0.0 {
                    self.points.reverse();
                    self.witnesses.reverse();
                    self.text_shift = -self.text_shift;
                }
            }
        }
    }

    pub(crate) fn scale_tolerance(&mut self, factor: f64) {
        if !matches!(self.kind, DimensionKind::Angular { .. }) {
            self.tolerance.deviations = self.tolerance.deviations.map(|deviation| deviation * factor);
        }
    }
}

impl Document {
    pub fn dimension(&self, id: Id) -> Option<&Dimension> {
        if let Body::Dimension(dimension) = &self[id].body { Some(dimension) } else { None }
    }
}
