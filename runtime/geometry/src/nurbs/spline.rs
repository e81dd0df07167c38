//! Evaluates curves.

use glam::{DVec3, DVec4};

use super::{Basis, position, velocity};
use crate::shapes::contour::{Contour, Station, is_corner};

#[derive(Clone, Debug, PartialEq)]
pub struct Spline {
    pub(super) basis: Basis,
    /// Multiplied by their weights.
    pub(super) points: Vec<DVec4>,
}

/// Gauss-Legendre nodes and weights on the range from 0 to 1.
const QUADRATURE: [(f64, f64); 3] =
    [(0.1127016653792583, 5.0 / 18.0), (0.5, 8.0 / 18.0), (0.8872983346207417, 5.0 / 18.0)];

/// The first parameter in a range for which `is_past` holds, given that it holds for all later ones.
fn bisect([mut low, mut high]: [f64; 2], is_past: impl Fn(f64) -> bool) -> f64 {
    for _ in 0..60 {
        let middle = low.midpoint(high);
        *(if is_past(middle) { &mut high } else { &mut low }) = middle;
    }
    high
}

impl Spline {
    pub fn basis(&self) -> &Basis {
        &self.basis
    }

    /// The point and the derivative. A parameter out of range counts as the nearer end.
    pub fn evaluate(&self, parameter: f64) -> (DVec3, DVec3) {
        let (mut point, mut rate) = (DVec4::ZERO, DVec4::ZERO);
        for (index, share, change) in self.basis.shares(parameter) {
            point += self.points[index] * share;
            rate += self.points[index] * change;
        }
        (position(point), velocity(point, rate))
    }

    pub fn at(&self, parameter: f64) -> DVec3 {
        self.evaluate(parameter).0
    }

    fn length_between(&self, from: f64, to: f64) -> f64 {
        let speed =
            |&(node, weight): &(f64, f64)| weight * self.evaluate(from + (to - from) * node).1.length();
        QUADRATURE.iter().map(speed).sum::<f64>() * (to - from)
    }

    pub fn length(&self) -> f64 {
        self.basis.samples(32).windows(2).map(|step| self.length_between(step[0], step[1])).sum()
    }

    pub fn parameter_at_length(&self, mut length: f64) -> f64 {
        for step in self.basis.samples(32).windows(2) {
            let whole = self.length_between(step[0], step[1]);
            if length <= whole {
                return bisect([step[0], step[1]], |at| self.length_between(step[0], at) >= length);
            }
            length -= whole;
        }
        self.basis.domain()[1]
    }

    /// The parameter of the point nearest to `target`.
    pub fn nearest(&self, target: DVec3) -> f64 {
        let is_leaving = |at| {
            let (point, velocity) = self.evaluate(at);
            (point - target).dot(velocity) >= 0.0
        };
        let samples = self.basis.samples(8);
        let candidates =
            samples.windows(2).flat_map(|step| [step[0], bisect([step[0], step[1]], is_leaving)]);
        let scored = candidates.map(|at| (self.at(at).distance_squared(target), at));
        scored.min_by(|a, b| a.0.total_cmp(&b.0)).map_or(0.0, |best| best.1)
    }

    /// Towards the centre of curvature, and as long as one over the radius.
    pub fn curvature(&self, parameter: f64) -> DVec3 {
        let [low, high] = self.basis.domain();
        let [before, after] = [-1e-6, 1e-6].map(|step| (parameter + step * (high - low)).clamp(low, high));
        let velocity = self.evaluate(parameter).1;
        let acceleration = (self.evaluate(after).1 - self.evaluate(before).1) / (after - before);
        acceleration.reject_from(velocity) / velocity.length_squared()
    }
}

/// Pieces that follow each other, as chords. A span of degree two gets a quarter of `per_turn`, and higher ones more.
pub fn contour_of(pieces: &[Spline], per_turn: usize) -> Contour {
    let end = |piece: &Spline| piece.evaluate(piece.basis.domain()[1]).1;
    let mut arriving = pieces.last().map_or(DVec3::ZERO, end);
    let mut stations = Vec::new();
    for piece in pieces {
        let samples = piece.basis.samples(per_turn / 4 * (piece.basis.degree() - 1).min(4));
        for (index, &at) in samples.iter().enumerate() {
            let (point, leaving) = piece.evaluate(at);
            let is_corner = match index {
                0 => is_corner(arriving, leaving),
                _ if index + 1 == samples.len() => false,
                _ => piece.basis.may_break_at(at) && is_corner(piece.evaluate(at.next_down()).1, leaving),
            };
            stations.push(Station { point, is_corner });
        }
        arriving = end(piece);
    }
    Contour::new(stations, false)
}
