//! Markers as marks. Each is laid out with the line's end at the origin and the line arriving from the left.

use std::f64::consts::{PI, TAU};

use cadc_geometry::{EllipticArc, Path, Segment};
use glam::{DAffine2, DVec2, dvec2};

use super::{Marker, MarkerBase, MarkerFill, MarkerShape, MarkerSides, MarkerWeight, ThicknessUnit};
use crate::{Colour, Document, Fill, Mark, Pen, Shape, Style};

/// A path, and whether it encloses something to fill.
type Piece = (Path, bool);

fn sampled(point_at: impl Fn(f64) -> DVec2) -> impl Iterator<Item = DVec2> {
    (1..=8).map(move |step| point_at(f64::from(step) / 8.0))
}

impl Marker {
    /// Its length and half its width, in millimetres.
    fn size(&self) -> DVec2 {
        use MarkerShape::{Arrow, Cone, CurvedArrow};
        let length = f64::from(self.length);
        let half_width = match self.shape {
            Arrow | CurvedArrow | Cone if self.angle > 0 => {
                length * f64::from(self.angle.min(80)).to_radians().tan()
            }
            _ if self.width > 0.0 => f64::from(self.width) / 2.0,
            _ => length / 2.0,
        };
        dvec2(length, half_width) * 25.4
    }

    /// `left` runs from the front of the marker to its back, on the left of the line.
    fn symmetric(&self, left: Vec<DVec2>, closed: bool) -> Piece {
        let mut points = left.clone();
        if self.sides == MarkerSides::Both {
            points.reverse();
            points.extend(left.iter().map(|point| dvec2(point.x, -point.y)));
            points.dedup();
            if closed && points.first() == points.last() {
                points.pop();
            }
        }
        (Path::through(points, closed), closed)
    }

    /// A stroke from the left of the line through its end, and on as far again.
    fn through_end(&self, left: DVec2, along: f64) -> Piece {
        let right = if self.sides == MarkerSides::Both { -left } else { DVec2::ZERO };
        (Path::through([left, right].map(|point| point + DVec2::X * along), false), false)
    }

    fn arrow(&self) -> Piece {
        let mut left = vec![DVec2::ZERO];
        match self.shape {
            MarkerShape::CurvedArrow => left.extend(sampled(|t| dvec2(-t, t * t))),
            _ => left.push(dvec2(-1.0, 1.0)),
        }
        match self.base {
            MarkerBase::Flat => left.push(dvec2(-1.0, 0.0)),
            MarkerBase::Notched => left.push(dvec2(-0.7, 0.0)),
            MarkerBase::Curved => left.extend(sampled(|t| dvec2(-0.75 - 0.25 * (1.0 - t).powi(2), 1.0 - t))),
            MarkerBase::Open => {}
        }
        self.symmetric(left, self.base != MarkerBase::Open)
    }

    /// In units of its length along x, and of half its width along y.
    fn pieces(&self) -> Vec<Piece> {
        let polygon =
            |left: &[(f64, f64)]| self.symmetric(left.iter().map(|&(x, y)| dvec2(x, y)).collect(), true);
        let oval = |x, radius| {
            let sweep = if self.sides == MarkerSides::Both { TAU } else { PI };
            let arc =
                EllipticArc { centre: dvec2(x, 0.0), u: DVec2::X * radius, v: DVec2::Y, start: 0.0, sweep };
            (Path { closed: true, ..Path::of_arc(arc) }, true)
        };
        let curve = |start, segments| (Path { start, segments, closed: false }, false);
        match self.shape {
            MarkerShape::Arrow | MarkerShape::CurvedArrow => vec![self.arrow()],
            MarkerShape::Circle => vec![oval(0.0, 0.5)],
            MarkerShape::Slash => vec![self.through_end(dvec2(0.5, 1.0), 0.0)],
            MarkerShape::Cross => [0.5, -0.5].map(|x| self.through_end(dvec2(x, 1.0), 0.0)).into(),
            MarkerShape::DoubleLine => [0.0, -0.4].map(|x| self.through_end(dvec2(0.5, 1.0), x)).into(),
            MarkerShape::Hexagon => vec![polygon(&[(0.5, 0.0), (0.25, 0.87), (-0.25, 0.87), (-0.5, 0.0)])],
            MarkerShape::Rectangle => vec![polygon(&[(0.5, 0.0), (0.5, 1.0), (-0.5, 1.0), (-0.5, 0.0)])],
            MarkerShape::Chevron => vec![polygon(&[(0.0, 0.0), (-0.5, 1.0), (-1.0, 1.0), (-0.5, 0.0)])],
            MarkerShape::TaperedChevron => vec![polygon(&[(0.0, 0.0), (-0.8, 1.0), (-1.0, 0.4), (0.0, 0.0)])],
            MarkerShape::Cone => vec![polygon(&[(0.0, 0.0), (-1.0, 1.0), (-1.0, 0.0)]), oval(-1.0, 0.15)],
            MarkerShape::Lasso => {
                let turn = Segment::Cubic(dvec2(1.4, 3.2), dvec2(1.4, -3.6), dvec2(-0.2, 0.5));
                vec![curve(DVec2::ZERO, vec![turn])]
            }
            MarkerShape::Wave => {
                let bend = Segment::Cubic(dvec2(0.4, -1.0), dvec2(-0.4, 1.0), dvec2(0.5, 1.0));
                vec![curve(dvec2(-0.5, -1.0), vec![bend])]
            }
        }
    }

    /// Takes the pieces to millimetres, turned round or over if they should be.
    fn frame(&self) -> DAffine2 {
        use MarkerShape::{Arrow, Chevron, Cone, CurvedArrow, TaperedChevron};
        let side = if self.sides == MarkerSides::Right { -1.0 } else { 1.0 };
        let ends_at_tip = matches!(self.shape, Arrow | CurvedArrow | Chevron | TaperedChevron | Cone);
        let (along, shift) =
            if self.reversed { (-1.0, -f64::from(u8::from(ends_at_tip))) } else { (1.0, 0.0) };
        DAffine2::from_scale_angle_translation(
            self.size() * dvec2(along, side),
            0.0,
            DVec2::X * shift * self.size().x,
        )
    }
}

/// Each end of an open path, and the direction that leads out of it.
fn ends(path: &Path) -> Option<[(DVec2, DVec2); 2]> {
    let outwards = |(from, segment): (DVec2, Segment), at: f64| {
        Some((segment.at(from, at), segment.direction(from, at).try_normalize()? * (2.0 * at - 1.0)))
    };
    let start = path.edges().find_map(|edge| outwards(edge, 0.0))?;
    Some([start, path.edges().filter_map(|edge| outwards(edge, 1.0)).last()?])
}

impl Document {
    /// Draws a marker with the pen of `style`. `outwards` is a millimetre on paper long, and leads on from the line.
    pub fn marker_marks(
        &self,
        marker: &Marker,
        style: &Style,
        tip: DVec2,
        outwards: DVec2,
        draw: &mut dyn FnMut(Mark),
    ) {
        let Some(pen) = self.pen(style).filter(|_| marker.length > 0.0) else { return };
        let width = match (marker.weight, marker.thickness_unit) {
            (MarkerWeight::Line, _) => pen.width,
            (MarkerWeight::DimensionSlash, _) => f64::from(self.setup.slash_weight) * 0.0254,
            (MarkerWeight::Own, ThicknessUnit::Mils) => f64::from(marker.thickness) * 0.0254,
            (MarkerWeight::Own, ThicknessUnit::Points) => f64::from(marker.thickness) * 25.4 / 72.0,
            (MarkerWeight::Own, ThicknessUnit::Millimetres) => marker.thickness.into(),
        };
        let colour = match marker.fill {
            MarkerFill::Pen => Some(pen.colour),
            MarkerFill::White => Some(Colour::WHITE),
            MarkerFill::None => None,
        };
        let map = DAffine2::from_cols(outwards, outwards.perp(), tip) * marker.frame();
        for (path, is_closed) in marker.pieces() {
            let strokes = vec![path.transformed(&map)];
            let fill = colour.filter(|_| is_closed).map(Fill::Solid);
            draw(Mark::Shape(Shape {
                surface: if fill.is_some() { strokes.clone() } else { Vec::new() },
                fill,
                strokes,
                pen: Some(Pen { colour: pen.colour, width, dashes: Vec::new() }).filter(|_| width > 0.0),
                opacity: f64::from(style.pen_opacity) / 100.0,
            }));
        }
    }

    /// Draws the visible markers at the ends of `path`, if it has ends. `millimetre` is one on paper.
    pub(crate) fn end_marks(&self, style: &Style, path: &Path, millimetre: f64, draw: &mut dyn FnMut(Mark)) {
        for (marker, (tip, direction)) in style.markers.iter().zip(ends(path).into_iter().flatten()) {
            if marker.visible && !path.closed {
                self.marker_marks(marker, style, tip, direction * millimetre, draw);
            }
        }
    }
}
