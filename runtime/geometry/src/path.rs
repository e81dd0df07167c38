//! Connected curves in the plane. Every kind of segment survives an affine transform exactly.

use std::f64::consts::{PI, TAU};

use glam::{DAffine2, DVec2};
use serde::{Deserialize, Serialize};

use crate::Bounds;

/// The points `centre + u cos t + v sin t`, for `t` from `start` over `sweep`.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct EllipticArc {
    pub centre: DVec2,
    pub u: DVec2,
    pub v: DVec2,
    pub start: f64,
    pub sweep: f64,
}

impl EllipticArc {
    pub fn circular(centre: DVec2, radius: f64, start: f64, sweep: f64) -> Self {
        Self { centre, u: DVec2::X * radius, v: DVec2::Y * radius, start, sweep }
    }

    pub fn at(&self, angle: f64) -> DVec2 {
        self.centre + self.u * angle.cos() + self.v * angle.sin()
    }

    pub fn first(&self) -> DVec2 {
        self.at(self.start)
    }

    pub fn last(&self) -> DVec2 {
        self.at(self.start + self.sweep)
    }

    pub fn is_full(&self) -> bool {
        self.sweep.abs() >= TAU - 1e-12
    }

    pub fn is_counter_clockwise(&self) -> bool {
        (self.u.perp_dot(self.v) > 0.0) == (self.sweep > 0.0)
    }

    /// The radius, if the arc is part of a circle.
    pub fn radius(&self) -> Option<f64> {
        let arc = self.principal();
        (arc.u.length() - arc.v.length() <= 1e-9 * arc.u.length()).then(|| arc.u.length())
    }

    /// The same arc with `u` as the major axis and `v` as the minor axis, a quarter turn counter-clockwise from it.
    pub fn principal(&self) -> Self {
        let turn = (2.0 * self.u.dot(self.v)).atan2(self.u.length_squared() - self.v.length_squared()) / 2.0;
        let (sin, cos) = turn.sin_cos();
        let (u, v) = (self.u * cos + self.v * sin, self.v * cos - self.u * sin);
        let side = if u.perp_dot(v) < 0.0 { -1.0 } else { 1.0 };
        Self {
            centre: self.centre,
            u,
            v: v * side,
            start: (self.start - turn) * side,
            sweep: self.sweep * side,
        }
    }

    pub fn transformed(&self, map: &DAffine2) -> Self {
        let (u, v) = (map.transform_vector2(self.u), map.transform_vector2(self.v));
        Self { centre: map.transform_point2(self.centre), u, v, ..*self }
    }

    fn bounds(&self) -> Bounds {
        let turning = [self.v.x.atan2(self.u.x), self.v.y.atan2(self.u.y)];
        let extremes = turning
            .into_iter()
            .flat_map(|angle| [angle, angle + PI])
            .filter(|angle| ((angle - self.start) * self.sweep.signum()).rem_euclid(TAU) <= self.sweep.abs());
        Bounds::of(extremes.map(|angle| self.at(angle)).chain([self.first(), self.last()]))
    }
}

/// A piece of a path, from where the piece before it ends.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Segment {
    Line(DVec2),
    Arc(EllipticArc),
    /// Two control points and the end of a Bezier curve.
    Cubic(DVec2, DVec2, DVec2),
}

impl Segment {
    pub fn quadratic(from: DVec2, control: DVec2, to: DVec2) -> Self {
        Self::Cubic(from.lerp(control, 2.0 / 3.0), to.lerp(control, 2.0 / 3.0), to)
    }

    pub fn end(&self) -> DVec2 {
        match self {
            Self::Line(end) | Self::Cubic(_, _, end) => *end,
            Self::Arc(arc) => arc.last(),
        }
    }

    /// The point at `t`, from 0 to 1, of the segment that starts at `from`.
    pub fn at(&self, from: DVec2, t: f64) -> DVec2 {
        match *self {
            Self::Line(to) => from.lerp(to, t),
            Self::Arc(arc) => arc.at(arc.start + arc.sweep * t),
            Self::Cubic(a, b, to) => {
                let s = 1.0 - t;
                from * (s * s * s) + a * (3.0 * s * s * t) + b * (3.0 * s * t * t) + to * (t * t * t)
            }
        }
    }

    pub fn transformed(&self, map: &DAffine2) -> Self {
        let moved = |point| map.transform_point2(point);
        match *self {
            Self::Line(to) => Self::Line(moved(to)),
            Self::Arc(arc) => Self::Arc(arc.transformed(map)),
            Self::Cubic(a, b, to) => Self::Cubic(moved(a), moved(b), moved(to)),
        }
    }

    pub fn bounds(&self, from: DVec2) -> Bounds {
        match *self {
            Self::Line(to) => Bounds::of([from, to]),
            Self::Arc(arc) => arc.bounds(),
            Self::Cubic(a, b, to) => {
                let (square, linear, constant) =
                    (to - from + 3.0 * (a - b), 2.0 * (from - 2.0 * a + b), a - from);
                let turning =
                    (0..2).flat_map(|axis| quadratic_roots(square[axis], linear[axis], constant[axis]));
                let inside = turning.filter(|t| (0.0..1.0).contains(t));
                Bounds::of(inside.map(|t| self.at(from, t)).chain([from, to]))
            }
        }
    }

    /// How many chords follow the segment when a full circle gets `per_turn`.
    pub fn chord_count(&self, per_turn: usize) -> usize {
        match self {
            Self::Line(_) => 1,
            Self::Arc(arc) => {
                ((arc.sweep.abs().min(TAU) / TAU * per_turn as f64 - 1e-9).ceil() as usize).max(1)
            }
            Self::Cubic(..) => (per_turn / 4).max(2),
        }
    }
}

/// Roots that do not exist come out as NaN or infinite.
fn quadratic_roots(a: f64, b: f64, c: f64) -> [f64; 2] {
    let q = -0.5 * (b + (b * b - 4.0 * a * c).sqrt().copysign(b));
    [q / a, c / q]
}

/// A closed path returns to its start with a straight line, if its last segment does not end there.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Path {
    pub start: DVec2,
    pub segments: Vec<Segment>,
    pub closed: bool,
}

impl Path {
    pub fn starting_at(start: DVec2) -> Self {
        Self { start, ..Self::default() }
    }

    pub fn through(points: impl IntoIterator<Item = DVec2>, closed: bool) -> Self {
        let mut points = points.into_iter();
        Self {
            start: points.next().unwrap_or_default(),
            segments: points.map(Segment::Line).collect(),
            closed,
        }
    }

    pub fn of_arc(arc: EllipticArc) -> Self {
        Self { start: arc.first(), segments: vec![Segment::Arc(arc)], closed: arc.is_full() }
    }

    pub fn end(&self) -> DVec2 {
        self.segments.last().map_or(self.start, Segment::end)
    }

    /// Adds a line, unless the path already ends at `to` but for rounding.
    pub fn line_to(&mut self, to: DVec2) {
        if !is_same_point(self.end(), to) {
            self.segments.push(Segment::Line(to));
        }
    }

    /// Each segment with the point where it starts, the closing line included.
    pub fn edges(&self) -> impl Iterator<Item = (DVec2, Segment)> + '_ {
        let closing =
            (self.closed && !is_same_point(self.end(), self.start)).then_some(Segment::Line(self.start));
        let segments = self.segments.iter().copied().chain(closing);
        segments.scan(self.start, |from, segment| Some((std::mem::replace(from, segment.end()), segment)))
    }

    pub fn transformed(&self, map: &DAffine2) -> Self {
        let segments = self.segments.iter().map(|segment| segment.transformed(map)).collect();
        Self { start: map.transform_point2(self.start), segments, closed: self.closed }
    }

    pub fn bounds(&self) -> Bounds {
        self.edges().fold(Bounds::of([self.start]), |all, (from, segment)| all.union(segment.bounds(from)))
    }

    /// Points along the path, `per_turn` to a full circle. A closed path does not repeat its start.
    pub fn flattened(&self, per_turn: usize) -> Vec<DVec2> {
        let mut points = vec![self.start];
        for (from, segment) in self.edges() {
            let count = segment.chord_count(per_turn);
            points.extend((1..count).map(|step| segment.at(from, step as f64 / count as f64)));
            points.push(segment.end());
        }
        if self.closed && points.len() > 1 {
            points.pop();
        }
        points
    }
}

pub(crate) fn is_same_point(a: DVec2, b: DVec2) -> bool {
    a.abs_diff_eq(b, 1e-12 * a.abs().max_element().max(1.0))
}

#[cfg(test)]
mod tests {
    use glam::dvec2;

    use super::*;

    #[test]
    fn principal_axes_trace_the_same_points() {
        let arc = EllipticArc {
            centre: dvec2(1.0, 2.0),
            u: dvec2(1.0, 3.0),
            v: dvec2(4.0, 1.0),
            start: 0.3,
            sweep: 2.0,
        };
        let principal = arc.principal();
        assert!(principal.u.dot(principal.v).abs() < 1e-12 && principal.u.length() > principal.v.length());
        assert!(
            principal.first().abs_diff_eq(arc.first(), 1e-12)
                && principal.last().abs_diff_eq(arc.last(), 1e-12)
        );
        assert_eq!(principal.is_counter_clockwise(), arc.is_counter_clockwise());
    }

    #[test]
    fn bounds_reach_the_turning_points() {
        let half = Path::of_arc(EllipticArc::circular(DVec2::ZERO, 2.0, PI, -PI)).bounds();
        assert!(
            half.min.abs_diff_eq(dvec2(-2.0, 0.0), 1e-12) && half.max.abs_diff_eq(dvec2(2.0, 2.0), 1e-12)
        );
        let hump = Segment::quadratic(DVec2::ZERO, dvec2(1.0, 2.0), dvec2(2.0, 0.0)).bounds(DVec2::ZERO);
        assert!(hump.max.abs_diff_eq(dvec2(2.0, 1.0), 1e-12));
    }
}
