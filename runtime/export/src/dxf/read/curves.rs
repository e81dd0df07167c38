//! Arcs, ellipses and polylines.

use std::f64::consts::TAU;

use cadc_document::{Body, Figure};
use cadc_geometry::{EllipticArc, Path, Polyline, Segment};
use glam::{DAffine2, DVec2, Vec3Swizzles};

use super::Reader;
use super::entities::own_axes;
use super::records::Fields;

/// Counter-clockwise, and a full turn if the ends meet.
pub fn sweep(start: f64, end: f64) -> f64 {
    Some((end - start).rem_euclid(TAU)).filter(|sweep| (1e-9..TAU - 1e-6).contains(sweep)).unwrap_or(TAU)
}

/// An ARC, or a CIRCLE, which has no angles.
pub fn arc(fields: Fields, plane: &DAffine2) -> Option<Figure> {
    let ([start, end], radius) = ([50, 51].map(|code| fields.real(code).to_radians()), fields.real(40).abs());
    let is_empty = radius == 0.0 || (fields.number(51).is_some() && start == end);
    let arc = EllipticArc::circular(fields.pair(10), radius, start, sweep(start, end));
    (!is_empty).then(|| figure_of(arc.transformed(plane)))
}

pub fn ellipse(fields: Fields, centre: DVec2) -> Option<Figure> {
    let (major, start) = (fields.point(11), fields.real(41));
    let minor = own_axes(fields).z_axis.cross(major) * fields.number(40).unwrap_or(1.0);
    let arc =
        EllipticArc { centre, u: major.xy(), v: minor.xy(), start, sweep: sweep(start, fields.real(42)) };
    (major.length() > 0.0).then(|| figure_of(arc))
}

/// The object that a script would have drawn: only a circle's arc is an arc.
fn figure_of(arc: EllipticArc) -> Figure {
    let arc = arc.principal();
    match arc.radius() {
        Some(radius) => {
            let start = (arc.start + arc.sweep.min(0.0) + arc.u.to_angle()).rem_euclid(TAU);
            Figure::Arc(EllipticArc::circular(
                arc.centre,
                radius,
                if arc.is_full() { 0.0 } else { start },
                arc.sweep.abs(),
            ))
        }
        None if arc.is_full() => {
            Figure::Oval(DAffine2::from_cols(2.0 * arc.u, 2.0 * arc.v, arc.centre - arc.u - arc.v))
        }
        None => Figure::Polyline(Polyline::of_path(&Path::of_arc(arc))),
    }
}

/// Each vertex comes with the bulge of the edge that leaves it: the tangent of a quarter of its angle.
pub fn bulged_path(vertices: &[(DVec2, f64)], closed: bool) -> Option<Path> {
    let mut path = Path { closed, ..Path::starting_at(vertices.first()?.0) };
    let ends = vertices.iter().skip(1).chain(vertices.first().filter(|_| closed));
    for (&(from, bulge), &(to, _)) in vertices.iter().zip(ends) {
        if bulge.abs() < 1e-9 || from == to {
            path.line_to(to);
        } else {
            let centre = from.midpoint(to) + (to - from).perp() * (1.0 / bulge - bulge) / 4.0;
            let arc = EllipticArc::circular(
                centre,
                from.distance(centre),
                (from - centre).to_angle(),
                4.0 * bulge.atan(),
            );
            path.segments.push(Segment::Arc(arc));
        }
    }
    (!path.segments.is_empty()).then_some(path)
}

pub fn bulged_vertex(vertex: Fields) -> (DVec2, f64) {
    (vertex.pair(10), vertex.real(42))
}

impl Reader<'_> {
    pub(super) fn light_polyline(&mut self, fields: Fields) -> Option<Figure> {
        let vertices: Vec<_> = fields.groups(10).map(bulged_vertex).collect();
        self.note_widths(&[fields]);
        let plane = self.plane(fields, fields.real(38));
        polyline(&vertices, fields, &plane)
    }

    pub(super) fn heavy_polyline(&mut self, fields: Fields, vertices: &[Fields]) -> Option<Figure> {
        const IS_3D: i64 = 8;
        const IS_SPLINE_FRAME: i64 = 16;
        self.note_widths(&[&[fields], vertices].concat());
        let drawn = vertices.iter().filter(|vertex| !vertex.has_flag(70, IS_SPLINE_FRAME));
        if fields.has_flag(70, IS_3D) {
            let points: Vec<_> = drawn.map(|vertex| (self.flat(vertex.point(10)), 0.0)).collect();
            return polyline(&points, fields, &DAffine2::IDENTITY);
        }
        let plane = self.plane(fields, fields.real(30));
        polyline(&drawn.copied().map(bulged_vertex).collect::<Vec<_>>(), fields, &plane)
    }

    fn note_widths(&mut self, parts: &[Fields]) {
        let has_width =
            |part: &Fields| [40, 41, 43].iter().any(|&code| part.numbers(code).any(|width| width != 0.0));
        if parts.iter().any(has_width) {
            self.lose("a wide polyline is drawn along its centre, with its line weight");
        }
    }

    pub(super) fn leader(&mut self, fields: Fields) {
        let points: Vec<DVec2> = fields.points(10).map(|point| self.flat(point)).collect();
        if points.len() < 2 {
            return self.lose("a LEADER without a usable shape is left out");
        }
        let id = self.add(fields, Body::Figure(Figure::Polyline(Polyline::of_corners(points, false))));
        self.document[id].style.markers[0].visible = fields.number(71) != Some(0.0);
    }
}

fn polyline(vertices: &[(DVec2, f64)], fields: Fields, plane: &DAffine2) -> Option<Figure> {
    let path = bulged_path(vertices, fields.has_flag(70, 1))?;
    Some(Figure::Polyline(Polyline::of_path(&path.transformed(plane))))
}
