//! The shapes of the plan.

use std::f64::consts::TAU;

use cadc_geometry::{Bounds, EllipticArc, Path, Polyline};
use glam::{DAffine2, DVec2};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Figure {
    Line(DVec2, DVec2),
    /// The map takes the unit square to the rectangle.
    Rectangle(DAffine2),
    /// The map takes the unit square to the box around the oval.
    Oval(DAffine2),
    Arc(EllipticArc),
    Polyline(Polyline),
}

impl Figure {
    /// The map that takes the unit square to the upright box with these opposite corners.
    pub fn frame(a: DVec2, b: DVec2) -> DAffine2 {
        let bounds = Bounds::of([a, b]);
        DAffine2::from_scale_angle_translation(bounds.size(), 0.0, bounds.min)
    }

    /// A part of the ellipse that fills a frame.
    pub fn arc_in(frame: &DAffine2, start: f64, sweep: f64) -> EllipticArc {
        EllipticArc::circular(DVec2::splat(0.5), 0.5, start, sweep.clamp(-TAU, TAU)).transformed(frame)
    }

    /// The outer outline.
    pub fn path(&self) -> Path {
        match self {
            Self::Line(from, to) => Path::through([*from, *to], false),
            Self::Rectangle(frame) => {
                let corners = Bounds { min: DVec2::ZERO, max: DVec2::ONE }.corners();
                Path::through(corners.map(|corner| frame.transform_point2(corner)), true)
            }
            Self::Oval(frame) => Path::of_arc(Self::arc_in(frame, 0.0, TAU)),
            Self::Arc(arc) => Path::of_arc(*arc),
            Self::Polyline(polyline) => polyline.path(),
        }
    }

    /// The closed outlines that bound the figure's surface: the outer one, then its holes. A line has none.
    pub fn surface(&self) -> Vec<Path> {
        let mut outline = self.path();
        match self {
            Self::Line(..) => return Vec::new(),
            Self::Arc(arc) if !arc.is_full() => outline.line_to(arc.centre),
            _ => {}
        }
        vec![Path { closed: true, ..outline }]
    }

    /// What the pen draws.
    pub fn strokes(&self) -> Vec<Path> {
        vec![self.path()]
    }

    pub fn transform(&mut self, map: &DAffine2) {
        match self {
            Self::Line(from, to) => [*from, *to] = [*from, *to].map(|end| map.transform_point2(end)),
            Self::Rectangle(frame) | Self::Oval(frame) => *frame = *map * *frame,
            Self::Arc(arc) => *arc = arc.transformed(map),
            Self::Polyline(polyline) => polyline.transform(map),
        }
    }
}
