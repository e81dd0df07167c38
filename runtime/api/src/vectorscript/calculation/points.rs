//! Distances, comparisons and projections of points and boxes.

use cadc_geometry::{Bounds, EllipticArc, Path};
use glam::dvec2;

use crate::vectorscript::prelude::*;

#[vectorscript(Distance)]
fn distance(x1: f64, y1: f64, x2: f64, y2: f64) -> f64 {
    (x2 - x1).hypot(y2 - y1)
}

#[vectorscript(Distance3D)]
fn distance_in_space(x1: f64, y1: f64, z1: f64, x2: f64, y2: f64, z2: f64) -> f64 {
    DVec3::new(x1, y1, z1).distance(DVec3::new(x2, y2, z2))
}

#[vectorscript(Eq)]
fn is_equal(a: f64, b: f64, tolerance: f64) -> bool {
    (a - b).abs() <= tolerance
}

#[vectorscript(EqPercent)]
fn is_equal_in_percent(a: f64, b: f64, percent: f64) -> bool {
    is_equal(a, b, a.abs().max(b.abs()) * percent / 100.0)
}

/// A difference that equals the tolerance, but for rounding, is too much.
#[vectorscript(EqPt3D)]
fn is_same_in_space(a: DVec3, b: DVec3, tolerance: f64) -> bool {
    (a - b).abs().max_element() < tolerance * (1.0 - 1e-9)
}

#[vectorscript(EqPt2D)]
fn is_same_in_plan(a: DVec2, b: DVec2, tolerance: f64) -> bool {
    is_same_in_space(a.extend(0.0), b.extend(0.0), tolerance)
}

#[vectorscript(EqPt)]
fn is_same(a: DVec2, b: DVec2, tolerance: f64) -> bool {
    is_same_in_plan(a, b, tolerance)
}

fn agree_to_twelve_digits(a: DVec2, b: DVec2) -> bool {
    a.abs_diff_eq(b, 1e-12 * a.abs().max(b.abs()).max_element().max(1.0))
}

#[vectorscript(EqualPt)]
fn is_same_coordinate(a: Coord, b: Coord) -> bool {
    agree_to_twelve_digits(a.plain(), b.plain())
}

fn around<const N: usize>(corners: [Coord; N]) -> Bounds {
    Bounds::of(corners.map(Coord::plain))
}

#[vectorscript(EqualRect)]
fn is_same_box(a1: Coord, a2: Coord, b1: Coord, b2: Coord) -> bool {
    let (a, b) = (around([a1, a2]), around([b1, b2]));
    agree_to_twelve_digits(a.min, b.min) && agree_to_twelve_digits(a.max, b.max)
}

#[vectorscript(PtInRect)]
fn is_in_box(point: Coord, corner: Coord, opposite: Coord) -> bool {
    around([corner, opposite]).meets(around([point]), 0.0)
}

#[vectorscript(UnionRect)]
fn box_around_both(a1: Coord, a2: Coord, b1: Coord, b2: Coord, top_left: &mut Xy, bottom_right: &mut Xy) {
    [top_left.0, _, bottom_right.0, _] = around([a1, a2, b1, b2]).corners();
}

pub(super) fn arc(centre: DVec2, radius: f64, start: f64, sweep: f64) -> EllipticArc {
    EllipticArc::circular(centre, radius.abs(), start.to_radians(), sweep.clamp(-360.0, 360.0).to_radians())
}

fn is_on(path: &Path, point: DVec2, tolerance: f64) -> bool {
    path.nearest(point).distance(point) <= tolerance + path.bounds().tolerance()
}

#[vectorscript(PtOnLine)]
fn is_on_line(point: DVec2, from: DVec2, to: DVec2, tolerance: f64) -> bool {
    is_on(&Path::through([from, to], false), point, tolerance)
}

#[vectorscript(PtOnArc)]
fn is_on_arc(point: DVec2, centre: DVec2, radius: f64, start: f64, sweep: f64, tolerance: f64) -> bool {
    is_on(&Path::of_arc(arc(centre, radius, start, sweep)), point, tolerance)
}

#[vectorscript(PtPerpLine3D)]
fn foot_in_space(point: DVec3, from: DVec3, to: DVec3) -> DVec3 {
    if from == to {
        from
    } else {
        from + (to - from) * ((point - from).dot(to - from) / from.distance_squared(to))
    }
}

#[vectorscript(PtPerpLine)]
pub(super) fn foot(point: DVec2, from: DVec2, to: DVec2) -> DVec2 {
    foot_in_space(point.extend(0.0), from.extend(0.0), to.extend(0.0)).truncate()
}

#[vectorscript(PtPerpCircle)]
fn foot_on_circle(point: DVec2, centre: DVec2, radius: f64) -> DVec2 {
    centre + (point - centre).normalize_or(DVec2::X) * radius.abs()
}

#[vectorscript(RelativeCoords)]
fn relative(point: DVec2, origin: DVec2, on_x_axis: DVec2) -> DVec2 {
    let along = (on_x_axis - origin).normalize_or(DVec2::X);
    dvec2(along.dot(point - origin), along.perp_dot(point - origin)) + 0.0
}

/// Takes the context so that its warning is not optimised away.
#[vectorscript(ThreePtCenter)]
fn circumcentre(_: &Context, a: DVec2, b: DVec2, c: DVec2) -> Outcome<DVec2> {
    EllipticArc::through(a, b, c).map(|arc| arc.centre).ok_or_else(|| skip("the three points lie in a line"))
}
