//! Lengths, areas and stations along paths, all computed on the true curves.

use std::f64::consts::TAU;

use glam::DVec2;

use crate::{EllipticArc, Path, Segment};

/// The positive nodes and the weights of Gauss-Legendre quadrature with eight points.
const GAUSS: [(f64, f64); 4] = [
    (0.183_434_642_495_649_8, 0.362_683_783_378_362),
    (0.525_532_409_916_329, 0.313_706_645_877_887_3),
    (0.796_666_477_413_626_7, 0.222_381_034_453_374_5),
    (0.960_289_856_497_536_3, 0.101_228_536_290_376_3),
];

fn quadrature(f: &dyn Fn(f64) -> f64, from: f64, to: f64) -> f64 {
    let (middle, half) = (from.midpoint(to), (to - from) / 2.0);
    GAUSS
        .iter()
        .map(|(node, weight)| weight * (f(middle - half * node) + f(middle + half * node)))
        .sum::<f64>()
        * half
}

/// Halves the interval until two estimates agree, `depth` times at most.
fn integral(f: &dyn Fn(f64) -> f64, from: f64, to: f64, depth: u8) -> f64 {
    let middle = from.midpoint(to);
    let halves = quadrature(f, from, middle) + quadrature(f, middle, to);
    if depth > 0 && (halves - quadrature(f, from, to)).abs() > 1e-13 * halves.abs() {
        integral(f, from, middle, depth - 1) + integral(f, middle, to, depth - 1)
    } else {
        halves
    }
}

impl Segment {
    /// The derivative of [`Segment::at`].
    pub fn velocity(&self, from: DVec2, t: f64) -> DVec2 {
        match *self {
            Self::Line(to) => to - from,
            Self::Arc(arc) => {
                let (sin, cos) = (arc.start + arc.sweep * t).sin_cos();
                (arc.v * cos - arc.u * sin) * arc.sweep
            }
            Self::Cubic(a, b, to) => {
                let s = 1.0 - t;
                3.0 * ((a - from) * (s * s) + (b - a) * (2.0 * s * t) + (to - b) * (t * t))
            }
        }
    }

    /// The unit tangent, also at an end whose control point lies on it.
    pub fn direction(&self, from: DVec2, t: f64) -> DVec2 {
        let nearby = || self.velocity(from, t.clamp(1e-7, 1.0 - 1e-7)).normalize_or_zero();
        self.velocity(from, t).try_normalize().unwrap_or_else(nearby)
    }

    /// The piece from `first` to `last`, which runs backwards if `last` is the smaller.
    pub fn part(&self, from: DVec2, first: f64, last: f64) -> Self {
        let span = last - first;
        let end = if last == 1.0 { self.end() } else { self.at(from, last) };
        match *self {
            Self::Line(_) => Self::Line(end),
            Self::Arc(arc) => Self::Arc(EllipticArc {
                start: arc.start + arc.sweep * first,
                sweep: arc.sweep * span,
                ..arc
            }),
            Self::Cubic(..) => Self::Cubic(
                self.at(from, first) + self.velocity(from, first) * (span / 3.0),
                end - self.velocity(from, last) * (span / 3.0),
                end,
            ),
        }
    }

    pub fn length(&self, from: DVec2) -> f64 {
        self.steady_speed(from).unwrap_or_else(|| self.length_to(from, 1.0))
    }

    /// Lines and circular arcs are traced at one speed, which is their length.
    fn steady_speed(&self, from: DVec2) -> Option<f64> {
        match self {
            Self::Line(to) => Some(from.distance(*to)),
            Self::Arc(arc) => arc.radius().map(|radius| radius * arc.sweep.abs()),
            Self::Cubic(..) => None,
        }
    }

    fn length_to(&self, from: DVec2, t: f64) -> f64 {
        integral(&|t| self.velocity(from, t).length(), 0.0, t, 10)
    }

    /// The parameter of the point that lies `distance` along the segment.
    pub fn parameter_at(&self, from: DVec2, distance: f64) -> f64 {
        if let Some(speed) = self.steady_speed(from) {
            return if speed > 0.0 { (distance / speed).clamp(0.0, 1.0) } else { 0.0 };
        }
        let (mut low, mut high, mut t) = (0.0, 1.0, 0.5);
        for _ in 0..50 {
            let excess = self.length_to(from, t) - distance;
            if excess.abs() <= 1e-13 * distance {
                break;
            }
            *(if excess > 0.0 { &mut high } else { &mut low }) = t;
            let newton = t - excess / self.velocity(from, t).length();
            t = if low < newton && newton < high { newton } else { f64::midpoint(low, high) };
        }
        t
    }

    /// The signed area of the fan from `origin` to the segment.
    fn fan_area(&self, from: DVec2, origin: DVec2) -> f64 {
        0.5 * match *self {
            Self::Line(to) => (from - origin).perp_dot(to - origin),
            Self::Arc(arc) => {
                let chord = if arc.sweep.abs() == TAU { DVec2::ZERO } else { arc.last() - arc.first() };
                (arc.centre - origin).perp_dot(chord) + arc.u.perp_dot(arc.v) * arc.sweep
            }
            Self::Cubic(..) => {
                quadrature(&|t| (self.at(from, t) - origin).perp_dot(self.velocity(from, t)), 0.0, 1.0)
            }
        }
    }

    /// The first moment of that fan about `origin`.
    fn fan_moment(&self, from: DVec2, origin: DVec2) -> DVec2 {
        if let Self::Line(to) = *self {
            return (from - origin + (to - origin)) * (self.fan_area(from, origin) / 3.0);
        }
        DVec2::from_array([0, 1].map(|axis| {
            let density = |t| {
                let ray = self.at(from, t) - origin;
                ray[axis] * ray.perp_dot(self.velocity(from, t)) / 3.0
            };
            (0..8).map(|step| quadrature(&density, f64::from(step) / 8.0, f64::from(step + 1) / 8.0)).sum()
        }))
    }
}

impl Path {
    pub fn length(&self) -> f64 {
        self.edges().fold(0.0, |sum, (from, segment)| sum + segment.length(from))
    }

    /// Positive if the path runs counter-clockwise. An open path counts as closed by a straight line.
    pub fn signed_area(&self) -> f64 {
        self.edges().fold(0.0, |sum, (from, segment)| sum + segment.fan_area(from, self.start))
    }

    /// The centre of the enclosed area, if there is any.
    pub fn centroid(&self) -> Option<DVec2> {
        let moment: DVec2 = self.edges().map(|(from, segment)| segment.fan_moment(from, self.start)).sum();
        let area = self.signed_area();
        (area.abs() > 1e-14 * self.bounds().size().length_squared()).then(|| self.start + moment / area)
    }

    /// The point and the unit tangent at `distance` from the start, if the path is that long.
    pub fn station(&self, distance: f64) -> Option<(DVec2, DVec2)> {
        let (mut left, slack) = (distance, 1e-12 * distance.abs());
        for (from, segment) in self.edges() {
            let length = segment.length(from);
            if length > 0.0 && (0.0..=length + slack).contains(&left) {
                let t = segment.parameter_at(from, left);
                return Some((segment.at(from, t), segment.direction(from, t)));
            }
            left -= length;
        }
        None
    }

    /// The same curve, traced the other way. A closed path keeps its start.
    pub fn reversed(&self) -> Self {
        let backwards = |(from, segment): (DVec2, Segment)| segment.part(from, 1.0, 0.0);
        let mut segments: Vec<Segment> = self.edges().map(backwards).collect();
        segments.reverse();
        Self { start: if self.closed { self.start } else { self.end() }, segments, closed: self.closed }
    }
}

#[cfg(test)]
mod tests {
    use std::f64::consts::PI;

    use glam::dvec2;

    use super::*;

    #[test]
    fn a_half_disc_has_its_textbook_measures() {
        let half =
            Path { closed: true, ..Path::of_arc(EllipticArc::circular(dvec2(5.0, 7.0), 3.0, 0.0, PI)) };
        assert!((half.length() - (3.0 * PI + 6.0)).abs() < 1e-12);
        assert!((half.signed_area() - 4.5 * PI).abs() < 1e-12);
        assert!((half.reversed().signed_area() + 4.5 * PI).abs() < 1e-12);
        assert!(half.centroid().unwrap().abs_diff_eq(dvec2(5.0, 7.0 + 4.0 / PI), 1e-12));
    }

    #[test]
    fn a_parabola_has_its_textbook_measures() {
        let (from, to) = (dvec2(-1.0, 1.0), dvec2(1.0, 1.0));
        let segments = vec![Segment::quadratic(from, dvec2(0.0, -1.0), to)];
        let bowl = Path { start: from, segments, closed: false };
        let length = 5f64.sqrt() + 2f64.asinh() / 2.0;
        assert!((bowl.length() - length).abs() < 1e-12 && (bowl.signed_area() - 4.0 / 3.0).abs() < 1e-12);
        let (bottom, tangent) = bowl.station(length / 2.0).unwrap();
        assert!(bottom.abs_diff_eq(DVec2::ZERO, 1e-9) && tangent.abs_diff_eq(DVec2::X, 1e-9));
        assert_eq!(bowl.station(length + 0.01), None);
    }
}
