//! Where curves meet, and where they come closest.

use glam::{DMat2, DVec2};

use crate::{Bounds, Path, Segment};

/// A segment and the point where it starts.
pub type Edge = (DVec2, Segment);

/// The intervals in which a curve is searched for changes of sign. None has more than six such changes.
const SAMPLES: usize = 48;

/// The zero of a function whose sign differs at `low` and `high`.
pub(crate) fn bisect(f: &dyn Fn(f64) -> f64, mut low: f64, mut high: f64) -> f64 {
    let starts_negative = f(low) < 0.0;
    for _ in 0..56 {
        let middle = low.midpoint(high);
        *(if (f(middle) < 0.0) == starts_negative { &mut low } else { &mut high }) = middle;
    }
    high
}

/// 0, each parameter at which `slope` changes its sign, and 1.
pub(crate) fn turning_points(slope: &dyn Fn(f64) -> f64) -> Vec<f64> {
    let t = |index: usize| index as f64 / SAMPLES as f64;
    let signs: Vec<bool> = (0..=SAMPLES).map(|index| slope(t(index)) < 0.0).collect();
    let changes = (0..SAMPLES).filter(|&index| signs[index] != signs[index + 1]);
    [0.0].into_iter().chain(changes.map(|index| bisect(slope, t(index), t(index + 1)))).chain([1.0]).collect()
}

impl Bounds {
    /// The distance below which two points in the box differ only by rounding.
    pub fn tolerance(self) -> f64 {
        1e-10 * self.size().max_element() + 1e-14 * self.min.abs().max(self.max.abs()).max_element()
    }

    pub fn meets(self, other: Self, margin: f64) -> bool {
        self.min.cmple(other.max + margin).all() && other.min.cmple(self.max + margin).all()
    }
}

impl Segment {
    /// The parameter of the point that is closest to `point`.
    pub fn nearest(&self, from: DVec2, point: DVec2) -> f64 {
        if let Self::Line(to) = *self {
            let t = (point - from).dot(to - from) / from.distance_squared(to);
            return if t.is_nan() { 0.0 } else { t.clamp(0.0, 1.0) };
        }
        let candidates = turning_points(&|t| (self.at(from, t) - point).dot(self.direction(from, t)));
        let distance = |t: &f64| self.at(from, *t).distance_squared(point);
        candidates.into_iter().min_by(|a, b| distance(a).total_cmp(&distance(b))).unwrap_or_default()
    }

    /// About how far, with a sign, a point is from the whole line or ellipse, and the direction in which that grows.
    fn side(&self, from: DVec2, point: DVec2) -> (f64, DVec2) {
        if let Self::Arc(arc) = self
            && let Some(inverse) = DMat2::from_cols(arc.u, arc.v).try_inverse()
        {
            let on_circle = inverse * (point - arc.centre);
            let radius = arc.u.perp_dot(arc.v).abs().sqrt();
            return ((on_circle.length() - 1.0) * radius, inverse.transpose() * on_circle);
        }
        let t = self.nearest(from, point);
        let normal = self.direction(from, t).perp();
        ((point - self.at(from, t)).dot(normal), normal)
    }
}

/// The parameters on `walked` where it crosses or touches the curve that `other` is part of.
fn zeros((from, walked): Edge, (other_from, other): Edge, tolerance: f64) -> Vec<f64> {
    let side = |t| other.side(other_from, walked.at(from, t));
    if let Segment::Line(_) = walked {
        let (first, last) = (side(0.0).0, side(1.0).0);
        let crosses = first * last < 0.0 && first.abs().min(last.abs()) > tolerance;
        return crosses.then(|| first / (first - last)).into_iter().collect();
    }
    if (0..=8).all(|step| side(f64::from(step) / 8.0).0.abs() <= tolerance) {
        return Vec::new();
    }
    let turns = turning_points(&|t| side(t).1.dot(walked.direction(from, t)));
    let heights: Vec<(f64, f64)> = turns.into_iter().map(|t| (t, side(t).0)).collect();
    let touches = heights.iter().filter(|(_, height)| height.abs() <= tolerance).map(|&(t, _)| t);
    let passes =
        heights.array_windows().filter(|[a, b]| a.1 * b.1 < 0.0 && a.1.abs().min(b.1.abs()) > tolerance);
    touches.chain(passes.map(|[a, b]| bisect(&|t| side(t).0, a.0, b.0))).collect()
}

/// The points that two edges share, each with its parameter on both. An overlap gives its ends.
pub fn crossings(a: Edge, b: Edge, tolerance: f64) -> Vec<(DVec2, [f64; 2])> {
    let edges = [a, b];
    // Walking along the curved or smaller edge, the search cannot step over the other.
    let coarseness = |(from, segment): Edge| {
        (matches!(segment, Segment::Line(_)), segment.bounds(from).size().max_element())
    };
    let walked = usize::from(coarseness(b) < coarseness(a));
    let inner = zeros(edges[walked], edges[1 - walked], tolerance).into_iter().map(|t| (walked, t));
    let mut found: Vec<(DVec2, [f64; 2])> = Vec::new();
    for (own, t) in [(0, 0.0), (0, 1.0), (1, 0.0), (1, 1.0)].into_iter().chain(inner) {
        let ((from, segment), (other_from, other)) = (edges[own], edges[1 - own]);
        let point = if t == 0.0 {
            from
        } else if t == 1.0 {
            segment.end()
        } else {
            segment.at(from, t)
        };
        let mut parameters = [other.nearest(other_from, point); 2];
        let is_new = found.iter().all(|(known, _)| known.distance(point) > 8.0 * tolerance);
        if is_new && other.at(other_from, parameters[0]).distance(point) <= 4.0 * tolerance {
            parameters[own] = t;
            found.push((point, parameters));
        }
    }
    found
}

/// The angle that a segment spans, seen from `point`.
fn subtended((from, segment): Edge, point: DVec2, depth: u8) -> f64 {
    let bounds = segment.bounds(from);
    // Both halves of a curve without extent would be as near to the point as the whole.
    let may_wind = bounds.meets(Bounds::of([point]), 0.0) && bounds.size().max_element() > bounds.tolerance();
    if depth == 0 || matches!(segment, Segment::Line(_)) || !may_wind {
        let (a, b) = (from - point, segment.end() - point);
        return a.perp_dot(b).atan2(a.dot(b));
    }
    let (first, second) = (segment.part(from, 0.0, 0.5), segment.part(from, 0.5, 1.0));
    subtended((from, first), point, depth - 1) + subtended((first.end(), second), point, depth - 1)
}

impl Path {
    /// Whether a closed path goes round the point an odd number of times. On the path, either answer may come.
    pub fn surrounds(&self, point: DVec2) -> bool {
        let angle: f64 = self.edges().map(|edge| subtended(edge, point, 40)).sum();
        (angle / std::f64::consts::TAU).round() % 2.0 != 0.0
    }

    pub fn nearest(&self, point: DVec2) -> DVec2 {
        let feet = self.edges().map(|(from, segment)| segment.at(from, segment.nearest(from, point)));
        feet.fold(
            self.start,
            |best, foot| if foot.distance(point) < best.distance(point) { foot } else { best },
        )
    }

    /// A point on each path, such that no others are closer together.
    pub fn closest_points(&self, other: &Self) -> [DVec2; 2] {
        let tolerance = self.bounds().union(other.bounds()).tolerance();
        let mut best = [self.nearest(other.start), other.start];
        let gap = |[a, b]: [DVec2; 2]| a.distance(b);
        for (a, b) in self.edges().flat_map(|a| other.edges().map(move |b| (a, b))) {
            if !a.1.bounds(a.0).meets(b.1.bounds(b.0), gap(best)) {
                continue;
            }
            if let Some(&(point, _)) = crossings(a, b, tolerance).first() {
                return [point; 2];
            }
            let pair = |t| {
                let point = a.1.at(a.0, t);
                [point, b.1.at(b.0, b.1.nearest(b.0, point))]
            };
            let turns = turning_points(&|t| (pair(t)[0] - pair(t)[1]).dot(a.1.direction(a.0, t)));
            best = turns
                .into_iter()
                .map(pair)
                .fold(best, |best, next| if gap(next) < gap(best) { next } else { best });
        }
        let reverse = [self.start, other.nearest(self.start)];
        if gap(reverse) < gap(best) { reverse } else { best }
    }
}

#[cfg(test)]
mod tests {
    use std::f64::consts::TAU;

    use glam::dvec2;

    use super::*;
    use crate::EllipticArc;

    fn oval(centre: DVec2, a: f64, b: f64) -> Edge {
        let arc = EllipticArc { centre, u: dvec2(a, 0.0), v: dvec2(0.0, b), start: 0.1, sweep: TAU };
        (arc.first(), Segment::Arc(arc))
    }

    #[test]
    fn curves_cross_and_touch() {
        let found = crossings(oval(DVec2::ZERO, 2.0, 1.0), oval(DVec2::ZERO, 1.0, 2.0), 1e-10);
        assert_eq!(found.len(), 4);
        assert!(found.iter().all(|(point, _)| point.abs().abs_diff_eq(DVec2::splat(0.8f64.sqrt()), 1e-12)));
        let touch =
            crossings((dvec2(-9.0, 1.0), Segment::Line(dvec2(9.0, 1.0))), oval(DVec2::ZERO, 2.0, 1.0), 1e-10);
        assert!(touch.len() == 1 && touch[0].0.abs_diff_eq(DVec2::Y, 1e-12));
    }

    #[test]
    fn containment_follows_the_curve_not_its_chords() {
        let circle = Path::of_arc(EllipticArc::circular(DVec2::ZERO, 1.0, 0.0, TAU));
        for step in 0..50 {
            let towards = DVec2::from_angle(f64::from(step));
            assert!(circle.surrounds(towards * (1.0 - 1e-9)) && !circle.surrounds(towards * (1.0 + 1e-9)));
        }
        assert!(circle.surrounds(DVec2::ZERO));
    }
}
