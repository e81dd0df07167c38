//! The shapes of the plan.

use std::f64::consts::{FRAC_PI_2, TAU};

use cadc_geometry::{Bounds, EllipticArc, Path, Polyline, Region, Segment};
use glam::{DAffine2, DVec2, dvec2};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Figure {
    /// A reference point, which is not drawn.
    Locus(DVec2),
    Line(DVec2, DVec2),
    /// The map takes the unit square to the rectangle.
    Rectangle(DAffine2),
    /// The same, with the two diameters of the corners as shares of the sides.
    RoundedRectangle(DAffine2, DVec2),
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
            Self::Locus(point) => Path::starting_at(*point),
            Self::Line(from, to) => Path::through([*from, *to], false),
            Self::RoundedRectangle(frame, shares) if shares.min_element() > 0.0 => {
                rounded_square(shares.min(DVec2::ONE) / 2.0).transformed(frame)
            }
            Self::Rectangle(frame) | Self::RoundedRectangle(frame, _) => {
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
            Self::Locus(_) | Self::Line(..) => return Vec::new(),
            Self::Arc(arc) if !arc.is_full() => outline.line_to(arc.centre),
            _ => {}
        }
        let holes = if let Self::Polyline(polyline) = self { polyline.holes.as_slice() } else { &[] };
        let paths = std::iter::once(outline).chain(holes.iter().map(Polyline::path));
        paths.map(|path| Path { closed: true, ..path }).collect()
    }

    pub fn region(&self) -> Option<Region> {
        Region::of_paths(self.surface())
    }

    /// What the pen draws.
    pub fn strokes(&self) -> Vec<Path> {
        match self {
            Self::Locus(_) => Vec::new(),
            Self::Polyline(polyline) => polyline.strokes(),
            _ => vec![self.path()],
        }
    }

    pub fn transform(&mut self, map: &DAffine2) {
        match self {
            Self::Line(from, to) => [*from, *to] = [*from, *to].map(|end| map.transform_point2(end)),
            Self::Locus(point) => *point = map.transform_point2(*point),
            Self::Rectangle(frame) | Self::RoundedRectangle(frame, _) | Self::Oval(frame) => {
                *frame = *map * *frame
            }
            Self::Arc(arc) => *arc = arc.transformed(map),
            Self::Polyline(polyline) => polyline.transform(map),
        }
    }
}

/// Clockwise from the left side, like a rectangle.
fn rounded_square(radii: DVec2) -> Path {
    let centres = Bounds { min: radii, max: 1.0 - radii }.corners();
    let (u, v) = (dvec2(radii.x, 0.0), dvec2(0.0, radii.y));
    let mut path = Path { closed: true, ..Path::starting_at(centres[0] - u) };
    for (centre, quarter) in centres.into_iter().zip([2.0, 1.0, 0.0, -1.0]) {
        let corner = EllipticArc { centre, u, v, start: quarter * FRAC_PI_2, sweep: -FRAC_PI_2 };
        path.line_to(corner.first());
        path.segments.push(Segment::Arc(corner));
    }
    path
}
