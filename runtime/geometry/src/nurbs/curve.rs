//! One piece of a curve, as it is edited.

use std::f64::consts::FRAC_PI_2;

use glam::{DAffine3, DVec2, DVec3, DVec4};
use serde::{Deserialize, Serialize};

use super::{Basis, Spline, chord_parameters, even_parameters, homogeneous};
use crate::shapes::Contour;
use crate::{EllipticArc, Path, Segment};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Curve {
    /// Lowered as long as there are too few points.
    pub degree: usize,
    pub points: Vec<DVec4>,
    /// Whether the curve passes through its points, whose weights then play no part.
    pub interpolates: bool,
    /// Left empty, they run from 0 to 1: evenly, or by the chords if the curve interpolates.
    #[serde(default)]
    pub knots: Vec<f64>,
}

impl Curve {
    pub fn new(points: impl IntoIterator<Item = DVec3>, degree: usize, interpolates: bool) -> Self {
        let points = points.into_iter().map(|point| point.extend(1.0)).collect();
        Self { degree, points, interpolates, knots: Vec::new() }
    }

    /// Exactly the arc, in the ground plane.
    pub fn of_arc(arc: &EllipticArc) -> Self {
        let spans = (arc.sweep.abs() / FRAC_PI_2 - 1e-9).ceil().clamp(1.0, 4.0) as usize;
        let half = arc.sweep / (2 * spans) as f64;
        let point = |index: usize| {
            let weight = if index % 2 == 1 { half.cos() } else { 1.0 };
            let point = arc.centre + (arc.at(arc.start + half * index as f64) - arc.centre) / weight;
            point.extend(0.0).extend(weight)
        };
        let knot = |index: usize| (index.saturating_sub(1) / 2).min(spans) as f64 / spans as f64;
        let (points, knots) = ((0..=2 * spans).map(point).collect(), (0..2 * spans + 4).map(knot).collect());
        Self { degree: 2, points, interpolates: false, knots }
    }

    /// A piece for each segment, in the ground plane.
    pub fn of_path(path: &Path) -> Vec<Self> {
        let bezier = |points: &[DVec2]| {
            Self::new(points.iter().map(|point| point.extend(0.0)), points.len() - 1, false)
        };
        let piece = |(from, segment)| match segment {
            Segment::Line(to) => bezier(&[from, to]),
            Segment::Arc(arc) => Self::of_arc(&arc),
            Segment::Cubic(a, b, to) => bezier(&[from, a, b, to]),
        };
        path.edges().map(piece).collect()
    }

    /// A smooth piece from each corner to the next.
    pub fn of_contour(contour: &Contour) -> Vec<Self> {
        let (mut pieces, mut run) = (Vec::new(), Vec::new());
        let trace = contour.trace();
        for (index, &point) in trace.iter().enumerate() {
            run.push(point);
            if index > 0 && (index + 1 == trace.len() || contour.stations[index].is_corner) {
                let points = std::mem::replace(&mut run, vec![point]);
                let (degree, interpolates) = (3.min(points.len() - 1), points.len() > 2);
                pieces.push(Self::new(points, degree, interpolates));
            }
        }
        pieces
    }

    pub fn transform(&mut self, map: &DAffine3) {
        self.points
            .iter_mut()
            .for_each(|point| *point = map.transform_point3(point.truncate()).extend(point.w));
    }

    /// The knots in force, which may be out of order while they are being set.
    pub fn knot_vector(&self) -> Vec<f64> {
        if self.knots.is_empty() {
            self.spline().map_or(Vec::new(), |spline| spline.basis.knots().to_vec())
        } else {
            self.knots.clone()
        }
    }

    /// `None` with fewer than two points, or with knots or weights that make no curve.
    pub fn spline(&self) -> Option<Spline> {
        let degree = self.degree.min(self.points.len().checked_sub(1)?);
        let given =
            || Basis::new(degree, self.knots.clone()).filter(|basis| basis.count() == self.points.len());
        if self.interpolates {
            let targets: Vec<DVec3> = self.points.iter().map(|point| point.truncate()).collect();
            let mut parameters = chord_parameters(&targets);
            if parameters.windows(2).any(|pair| pair[0] == pair[1]) {
                parameters = even_parameters(targets.len());
            }
            let basis = if self.knots.is_empty() { Basis::averaging(&parameters, degree) } else { given() }?;
            let [low, high] = basis.domain();
            parameters.iter_mut().for_each(|parameter| *parameter = low + (high - low) * *parameter);
            let points =
                basis.interpolate(&parameters, targets.iter().map(|point| point.extend(1.0)).collect())?;
            return Some(Spline { basis, points });
        }
        let basis = if self.knots.is_empty() { Basis::uniform(self.points.len(), degree) } else { given() }?;
        let points = self.points.iter().copied().map(homogeneous).collect();
        self.points.iter().all(|point| point.w > 0.0).then_some(Spline { basis, points })
    }

    /// A piece of this length that carries on from an end, straight or with the curvature there. It runs in the
    /// direction of the curve.
    pub fn extension(&self, at_start: bool, length: f64, is_straight: bool) -> Option<Self> {
        let spline = self.spline()?;
        let parameter = spline.basis.domain()[usize::from(!at_start)];
        let (end, velocity) = spline.evaluate(parameter);
        let (tangent, curvature) = (velocity.try_normalize()?, spline.curvature(parameter));
        let [from, to] = if at_start { [-length, 0.0] } else { [0.0, length] };
        if is_straight || curvature.length() * length < 1e-6 {
            return Some(Self::new([end + tangent * from, end + tangent * to], 1, false));
        }
        let radius = curvature.length_recip();
        let sweep = (length / radius).min(std::f64::consts::TAU);
        let mut arc = Self::of_arc(&EllipticArc::circular(
            DVec2::ZERO,
            radius,
            if at_start { -sweep } else { 0.0 },
            sweep,
        ));
        let inwards = curvature * radius;
        arc.transform(&DAffine3::from_cols(-inwards, tangent, DVec3::ZERO, end + inwards * radius));
        Some(arc)
    }
}
