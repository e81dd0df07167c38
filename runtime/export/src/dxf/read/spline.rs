//! Splines as Bezier curves.

use cadc_document::Figure;
use cadc_geometry::nurbs::{Basis, MAX_DEGREE};
use cadc_geometry::{Path, Polyline, Segment, Vertex, VertexKind};
use glam::{DVec2, DVec3, Vec3Swizzles};

use super::Reader;
use super::records::Fields;

/// How many cubic curves stand for a span that no one cubic matches.
const PIECES: u8 = 8;

/// The spline is exact unless it has weights or a degree above three.
pub fn path(degree: i64, knots: &[f64], points: &[DVec2], weights: &[f64]) -> Option<Path> {
    let degree = usize::try_from(degree).ok().filter(|degree| (1..=MAX_DEGREE).contains(degree))?;
    let basis = Basis::new(degree, knots.to_vec()).filter(|basis| basis.count() == points.len())?;
    weights.iter().all(|weight| *weight > 0.0).then_some(())?;
    let weighted = |index: usize| points[index].extend(1.0) * weights.get(index).copied().unwrap_or(1.0);
    let at = |parameter| {
        let sum: DVec3 = basis.shares(parameter).map(|(index, share, _)| weighted(index) * share).sum();
        sum.xy() / sum.z
    };
    let pieces = if degree <= 3 && weights.iter().all(|weight| *weight == weights[0]) { 1 } else { PIECES };
    let mut path = Path::starting_at(at(basis.domain()[0]));
    for span in knots[degree..=points.len()].windows(2).filter(|span| span[0] < span[1]) {
        for piece in 0..pieces {
            let shares =
                [0.0, 1.0, 2.0, 3.0].map(|third| (f64::from(piece) + third / 3.0) / f64::from(pieces));
            path.segments.push(through(shares.map(|share| at(span[0] * (1.0 - share) + span[1] * share))));
        }
    }
    Some(path)
}

/// The curve that passes through four points at even steps.
fn through([from, near, far, to]: [DVec2; 4]) -> Segment {
    let control = |end: DVec2, near: DVec2, far: DVec2, other: DVec2| {
        (18.0 * near - 5.0 * end - 9.0 * far + 2.0 * other) / 6.0
    };
    let (a, b, chord) = (control(from, near, far, to), control(to, far, near, from), to - from);
    let is_on_chord = |point: DVec2| chord.perp_dot(point - from).abs() < 1e-9 * chord.length_squared();
    if is_on_chord(a) && is_on_chord(b) { Segment::Line(to) } else { Segment::Cubic(a, b, to) }
}

/// For a spline that gives only the points it passes through.
pub fn fitted(mut points: Vec<DVec2>, closed: bool) -> Option<Polyline> {
    let first = *points.first()?;
    points.pop_if(|last| closed && *last == first);
    let vertices: Vec<Vertex> =
        points.into_iter().map(|point| Vertex::new(point, VertexKind::Cubic)).collect();
    (vertices.len() > 1).then(|| Polyline::new(vertices, closed))
}

impl Reader<'_> {
    pub(super) fn spline(&mut self, fields: Fields) -> Option<Figure> {
        let [controls, fits] =
            [10, 11].map(|code| fields.points(code).map(|point| self.flat(point)).collect::<Vec<_>>());
        let [knots, weights] = [40, 41].map(|code| fields.numbers(code).collect::<Vec<_>>());
        let Some(mut path) = path(fields.integer(71), &knots, &controls, &weights) else {
            return fitted(fits, fields.has_flag(70, 1)).map(Figure::Polyline);
        };
        path.closed = path.end().distance(path.start) <= 1e-9 * path.bounds().size().length();
        Some(Figure::Polyline(Polyline::of_path(&path)))
    }
}

#[cfg(test)]
mod tests {
    use std::f64::consts::{FRAC_1_SQRT_2, FRAC_PI_2};

    use super::*;

    #[test]
    fn weights_make_a_quarter_circle() {
        let (knots, points) = ([0.0, 0.0, 0.0, 1.0, 1.0, 1.0], [DVec2::X, DVec2::ONE, DVec2::Y]);
        let quarter = path(2, &knots, &points, &[1.0, FRAC_1_SQRT_2, 1.0]).unwrap();
        assert!((quarter.length() - FRAC_PI_2).abs() < 1e-5);
        assert_eq!(path(2, &knots[1..], &points, &[]), None);
    }
}
