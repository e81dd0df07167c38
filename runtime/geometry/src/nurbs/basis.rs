//! B-spline basis functions, and interpolation with them.

use glam::{DVec3, DVec4};

/// Higher degrees gain nothing, and cost their square for each point.
pub const MAX_DEGREE: usize = 28;

#[derive(Clone, Debug, PartialEq)]
pub struct Basis {
    degree: usize,
    knots: Vec<f64>,
}

/// How far along the chords through some points each lies, from 0 to 1. Even steps if they all coincide.
pub fn chord_parameters(points: &[DVec3]) -> Vec<f64> {
    let mut lengths = vec![0.0; points.len()];
    for index in 1..points.len() {
        lengths[index] = lengths[index - 1] + points[index].distance(points[index - 1]);
    }
    match lengths.last() {
        Some(&total) if total > 0.0 => lengths.iter().map(|length| length / total).collect(),
        _ => even_parameters(points.len()),
    }
}

pub fn even_parameters(count: usize) -> Vec<f64> {
    (0..count).map(|index| index as f64 / (count - 1).max(1) as f64).collect()
}

impl Basis {
    /// `None` unless the knots ascend and leave a range for at least `degree + 1` points.
    pub fn new(degree: usize, knots: Vec<f64>) -> Option<Self> {
        let is_valid =
            (1..=MAX_DEGREE).contains(&degree) && knots.len() >= 2 * degree + 2 && knots.is_sorted();
        Some(Self { degree, knots }).filter(|basis| is_valid && basis.domain()[0] < basis.domain()[1])
    }

    /// From 0 to 1, with evenly spaced knots, for a curve that ends on its end points.
    pub fn uniform(count: usize, degree: usize) -> Option<Self> {
        let spans = count.checked_sub(degree)?;
        let knot = |index: usize| index.saturating_sub(degree).min(spans) as f64 / spans as f64;
        Self::new(degree, (0..=count + degree).map(knot).collect())
    }

    /// For interpolating at ascending parameters from 0 to 1.
    pub fn averaging(parameters: &[f64], degree: usize) -> Option<Self> {
        let inner = parameters
            .get(1..parameters.len().checked_sub(1)?)
            .filter(|_| (1..parameters.len()).contains(&degree))?;
        let means = inner.windows(degree).map(|window| window.iter().sum::<f64>() / degree as f64);
        let ends = |end| std::iter::repeat_n(end, degree + 1);
        Self::new(degree, ends(0.0).chain(means).chain(ends(1.0)).collect())
    }

    pub fn degree(&self) -> usize {
        self.degree
    }

    pub fn knots(&self) -> &[f64] {
        &self.knots
    }

    /// How many control points it takes.
    pub fn count(&self) -> usize {
        self.knots.len() - self.degree - 1
    }

    pub fn domain(&self) -> [f64; 2] {
        [self.knots[self.degree], self.knots[self.count()]]
    }

    /// Parameters at which to draw the curve: the knots, with `per_span` steps between those of a curved one.
    pub fn samples(&self, per_span: usize) -> Vec<f64> {
        let steps = if self.degree == 1 { 1 } else { per_span.max(1) };
        let spans = self.knots[self.degree..=self.count()].windows(2).filter(|span| span[0] < span[1]);
        let within = |span: &[f64]| {
            let (from, width) = (span[0], span[1] - span[0]);
            (0..steps).map(move |step| from + width * step as f64 / steps as f64)
        };
        spans.flat_map(within).chain([self.domain()[1]]).collect()
    }

    /// Whether a curve may have a corner at this parameter.
    pub fn may_break_at(&self, parameter: f64) -> bool {
        let first = self.knots.partition_point(|&knot| knot < parameter);
        self.knots.get(first + self.degree - 1) == Some(&parameter)
    }

    /// For each control point that counts at `parameter`: its index, its share and how fast that changes.
    pub fn shares(&self, parameter: f64) -> impl Iterator<Item = (usize, f64, f64)> + Clone + use<> {
        let [low, high] = self.domain();
        let at = parameter.clamp(low, high);
        let span = self
            .knots
            .partition_point(|&knot| knot <= at && knot < high)
            .clamp(self.degree + 1, self.count())
            - 1;
        let (mut values, mut rates) = ([0.0; MAX_DEGREE + 1], [0.0; MAX_DEGREE + 1]);
        values[0] = 1.0;
        for level in 1..=self.degree {
            let (mut carried, mut carried_rate) = (0.0, 0.0);
            for index in 0..level {
                let (left, right) = (self.knots[span + 1 + index - level], self.knots[span + 1 + index]);
                let scaled = values[index] / (right - left);
                values[index] = carried + (right - at) * scaled;
                rates[index] = carried_rate - level as f64 * scaled;
                (carried, carried_rate) = ((at - left) * scaled, level as f64 * scaled);
            }
            (values[level], rates[level]) = (carried, carried_rate);
        }
        let first = span - self.degree;
        (0..=self.degree).map(move |index| (first + index, values[index], rates[index]))
    }

    /// The control points of the curve that passes through `targets` at `parameters`.
    pub fn interpolate(&self, parameters: &[f64], mut targets: Vec<DVec4>) -> Option<Vec<DVec4>> {
        // The matrix is banded and totally positive, so elimination needs no pivoting.
        let (count, degree) = (targets.len(), self.degree);
        let mut band = vec![vec![0.0; 2 * degree + 1]; count];
        for (row, &parameter) in parameters.iter().enumerate() {
            for (column, share, _) in self.shares(parameter).filter(|share| share.1 != 0.0) {
                *band.get_mut(row)?.get_mut((column + degree).checked_sub(row)?)? = share;
            }
        }
        for pivot in 0..count {
            for row in pivot + 1..count.min(pivot + degree + 1) {
                let factor = band[row][pivot + degree - row] / band[pivot][degree];
                for step in 0..=degree {
                    band[row][pivot + step + degree - row] -= factor * band[pivot][degree + step];
                }
                targets[row] = targets[row] - factor * targets[pivot];
            }
        }
        for row in (0..count).rev() {
            let known =
                (1..=degree.min(count - 1 - row)).map(|step| band[row][degree + step] * targets[row + step]);
            targets[row] = (targets[row] - known.sum::<DVec4>()) / band[row][degree];
        }
        targets.iter().all(|point| point.is_finite()).then_some(targets)
    }
}
