//! Where lines, circles and ellipses meet.

use std::f64::consts::TAU;

use cadc_document::Figure;
use cadc_geometry::{Bounds, Segment, crossings};

use super::points::{arc, foot};
use crate::vectorscript::prelude::*;

/// What rounding may add to a share of a length.
const SLACK: f64 = 1e-10;

fn is_within(t: f64) -> bool {
    (-SLACK..=1.0 + SLACK).contains(&t)
}

#[vectorscript(LineLineIntersection)]
fn lines(
    a: DVec2,
    a_end: DVec2,
    b: DVec2,
    b_end: DVec2,
    are_parallel: &mut bool,
    is_on_both: &mut bool,
    point: &mut DVec2,
) {
    let (along_a, along_b) = (a_end - a, b_end - b);
    let turn = along_a.perp_dot(along_b);
    *are_parallel = turn.abs() <= 1e-12 * along_a.length() * along_b.length();
    let [s, t] = [along_b, along_a].map(|other| (b - a).perp_dot(other) / turn);
    (*is_on_both, *point) =
        if *are_parallel { (false, DVec2::ZERO) } else { (is_within(s) && is_within(t), a + along_a * s) };
}

/// Half the chord of a circle at some distance from its centre.
fn half_chord(radius: f64, distance: f64) -> Option<f64> {
    (distance.abs() <= radius.abs() * (1.0 + SLACK))
        .then(|| (radius * radius - distance * distance).max(0.0).sqrt())
}

/// The line is endless. The points come in its direction.
#[vectorscript(LineCircleIntersect)]
fn line_and_circle(
    from: DVec2,
    to: DVec2,
    centre: DVec2,
    radius: f64,
    first: &mut DVec2,
    second: &mut DVec2,
) -> bool {
    let middle = foot(centre, from, to);
    let half = (to - from).try_normalize().zip(half_chord(radius, middle.distance(centre)));
    (*first, *second) =
        half.map_or_else(Default::default, |(along, half)| (middle - along * half, middle + along * half));
    half.is_some()
}

/// The first point is the one on the left, looking from the first centre to the second.
#[vectorscript(CircleCircleInters)]
fn circles(a: DVec2, b: DVec2, radius_a: f64, radius_b: f64, first: &mut DVec2, second: &mut DVec2) -> bool {
    let (gap, along) = (a.distance(b), (b - a).normalize_or_zero());
    let reach = (gap * gap + radius_a * radius_a - radius_b * radius_b) / (2.0 * gap);
    let half = half_chord(radius_a, reach).map(|half| along.perp() * half);
    (*first, *second) =
        half.map_or_else(Default::default, |half| (a + along * reach + half, a + along * reach - half));
    half.is_some()
}

/// The points are those of the endless line, and legal if they lie between its ends.
#[vectorscript(LineEllipseIntersect)]
fn line_and_ellipse(
    from: DVec2,
    to: DVec2,
    corner: DVec2,
    opposite: DVec2,
    first: &mut DVec2,
    is_first_legal: &mut bool,
    second: &mut DVec2,
    is_second_legal: &mut bool,
) {
    let (centre, radii) = (corner.midpoint(opposite), (opposite - corner).abs() / 2.0);
    let meets =
        line_and_circle((from - centre) / radii, (to - centre) / radii, DVec2::ZERO, 1.0, first, second);
    for (point, is_legal) in [(first, is_first_legal), (second, is_second_legal)] {
        *point = if meets { centre + *point * radii } else { DVec2::ZERO };
        *is_legal = meets && is_within((*point - from).dot(to - from) / from.distance_squared(to));
    }
}

/// Returns how many points there are. They go counter-clockwise round the first ellipse.
#[vectorscript(EllipseEllipseIntersect)]
fn ellipses(
    a1: DVec2,
    a2: DVec2,
    b1: DVec2,
    b2: DVec2,
    first: &mut DVec2,
    second: &mut DVec2,
    third: &mut DVec2,
    fourth: &mut DVec2,
) -> usize {
    let [a, b] = [(a1, a2), (b1, b2)]
        .map(|(corner, opposite)| Figure::arc_in(&Figure::frame(corner, opposite), 0.0, TAU));
    let tolerance = Bounds::of([a1, a2, b1, b2]).tolerance();
    let mut found = crossings((a.first(), Segment::Arc(a)), (b.first(), Segment::Arc(b)), tolerance);
    found.sort_by(|p, q| p.1[0].total_cmp(&q.1[0]));
    found.truncate(if a == b { 0 } else { 4 });
    for (index, point) in [first, second, third, fourth].into_iter().enumerate() {
        *point = found.get(index).map_or(DVec2::ZERO, |(point, _)| *point);
    }
    found.len()
}

/// The stretch of the first line that the second runs along, within the tolerance.
#[vectorscript(OverlapLineLine)]
fn line_overlap(
    a: DVec2,
    a_end: DVec2,
    b: DVec2,
    b_end: DVec2,
    first: &mut DVec2,
    last: &mut DVec2,
    tolerance: f64,
) -> bool {
    let line = Segment::Line(a_end);
    let [s, t] = [b, b_end].map(|end| line.nearest(a, end));
    let ends = [s.min(t), s.max(t)].map(|t| line.at(a, t));
    let slack = Bounds::of([a, a_end, b, b_end]).tolerance();
    let overlaps = ends[0].distance(ends[1]) > slack
        && ends.iter().all(|&end| foot(end, b, b_end).distance(end) <= tolerance + slack);
    [*first, *last] = if overlaps { ends } else { [DVec2::ZERO; 2] };
    overlaps
}

/// The stretch of the line from the first to the last point where it meets the arc.
#[vectorscript(OverlapLineArc)]
fn arc_overlap(
    from: DVec2,
    to: DVec2,
    centre: DVec2,
    radius: f64,
    start: f64,
    sweep: f64,
    first: &mut DVec2,
    last: &mut DVec2,
    tolerance: f64,
) -> bool {
    let arc = arc(centre, radius, start, sweep);
    let tolerance = (tolerance / 4.0).max(Bounds::of([from, to, centre]).tolerance());
    let mut found = crossings((from, Segment::Line(to)), (arc.first(), Segment::Arc(arc)), tolerance);
    found.sort_by(|p, q| p.1[0].total_cmp(&q.1[0]));
    [*first, *last] = [found.first(), found.last()].map(|end| end.map_or(DVec2::ZERO, |(point, _)| *point));
    !found.is_empty()
}
