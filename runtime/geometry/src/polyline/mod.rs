//! Outlines as a drafter edits them: a list of vertices, each of which says how the curve treats it.

mod fit;
mod spline;
mod trace;

use glam::{DAffine2, DVec2};
use serde::{Deserialize, Serialize};

use crate::{Path, Segment};

/// The two ends of an open polyline act as corners whatever their kind.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub enum VertexKind {
    #[default]
    Corner,
    /// The control point of a quadratic Bezier curve.
    Bezier,
    /// A cubic spline passes through the vertex.
    Cubic,
    /// An arc tangent to both edges. A radius that is zero or too large gives the largest arc that fits.
    Fillet { radius: f64 },
    /// An arc passes through the vertex from the corner before it to the corner after it.
    OnArc,
    /// The control point of a piece of an ellipse. `sweep` is the piece's parametric angle, less than a half turn.
    Elliptic { sweep: f64 },
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Vertex {
    pub point: DVec2,
    pub kind: VertexKind,
    /// Whether the pen skips the edge that leaves the vertex.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub hides_edge: bool,
}

impl Vertex {
    pub fn new(point: DVec2, kind: VertexKind) -> Self {
        Self { point, kind, hides_edge: false }
    }

    pub fn corner(point: DVec2) -> Self {
        Self::new(point, VertexKind::Corner)
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Polyline {
    pub vertices: Vec<Vertex>,
    pub closed: bool,
    /// Closed, and without holes of their own.
    pub holes: Vec<Polyline>,
    /// Counts as a polyline even while it has nothing that a polygon could not have.
    pub is_promoted: bool,
}

impl Polyline {
    pub fn new(vertices: Vec<Vertex>, closed: bool) -> Self {
        Self { vertices, closed, ..Self::default() }
    }

    pub fn of_corners(points: impl IntoIterator<Item = DVec2>, closed: bool) -> Self {
        Self::new(points.into_iter().map(Vertex::corner).collect(), closed)
    }

    /// A polygon has only corners, visible edges and no holes.
    pub fn is_polygon(&self) -> bool {
        let is_plain = |vertex: &Vertex| vertex.kind == VertexKind::Corner && !vertex.hides_edge;
        !self.is_promoted && self.holes.is_empty() && self.vertices.iter().all(is_plain)
    }

    /// The outer outline, hidden edges included.
    pub fn path(&self) -> Path {
        if self.vertices.iter().all(|vertex| vertex.kind == VertexKind::Corner) {
            return Path::through(self.vertices.iter().map(|vertex| vertex.point), self.closed);
        }
        let pieces = self.pieces();
        let start = pieces.first().map_or(self.vertices[0].point, |piece| piece.from);
        let mut segments: Vec<Segment> = pieces.iter().map(|piece| piece.segment).collect();
        segments.pop_if(|last| self.closed && matches!(last, Segment::Line(_)));
        Path { start, segments, closed: self.closed }
    }

    /// The visible stretches of the outline and the holes.
    pub fn strokes(&self) -> Vec<Path> {
        std::iter::once(self).chain(&self.holes).flat_map(Self::visible_stretches).collect()
    }

    fn visible_stretches(&self) -> Vec<Path> {
        let mut pieces =
            if self.vertices.iter().any(|vertex| vertex.hides_edge) { self.pieces() } else { Vec::new() };
        let Some(gap) = pieces.iter().position(|piece| piece.is_hidden) else { return vec![self.path()] };
        if self.closed {
            pieces.rotate_left(gap);
        }
        let join = |stretch: &[trace::Piece]| {
            let segments = stretch.iter().map(|piece| piece.segment).collect();
            Some(Path { start: stretch.first()?.from, segments, closed: false })
        };
        pieces.split(|piece| piece.is_hidden).filter_map(join).collect()
    }

    /// Arcs stay circular under a map that stretches.
    pub fn transform(&mut self, map: &DAffine2) {
        let scale = map.matrix2.determinant().abs().sqrt();
        let in_holes = self.holes.iter_mut().flat_map(|hole| &mut hole.vertices);
        for vertex in self.vertices.iter_mut().chain(in_holes) {
            vertex.point = map.transform_point2(vertex.point);
            if let VertexKind::Fillet { radius } = &mut vertex.kind {
                *radius *= scale;
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use std::f64::consts::PI;

    use glam::dvec2;

    use super::*;
    use crate::EllipticArc;

    fn square(kind: VertexKind) -> Polyline {
        let corners = [dvec2(0.0, 0.0), dvec2(10.0, 0.0), dvec2(10.0, 10.0), dvec2(0.0, 10.0)];
        Polyline::new(corners.map(|point| Vertex::new(point, kind)).into(), true)
    }

    #[test]
    fn fillets_shrink_to_fit() {
        for (radius, length) in [(2.0, 24.0 + 4.0 * PI), (0.0, 10.0 * PI), (99.0, 10.0 * PI)] {
            assert!((square(VertexKind::Fillet { radius }).path().length() - length).abs() < 1e-9);
        }
    }

    #[test]
    fn bezier_vertices_hand_over_in_the_middle_of_their_edge() {
        assert!((square(VertexKind::Bezier).path().signed_area() - 250.0 / 3.0).abs() < 1e-9);
    }

    #[test]
    fn a_closed_spline_is_smooth_through_its_vertices() {
        let edges: Vec<_> = square(VertexKind::Cubic).path().edges().collect();
        assert_eq!(edges.len(), 4);
        let diagonal = dvec2(1.0, -1.0).normalize();
        assert!(edges[0].1.direction(edges[0].0, 0.0).abs_diff_eq(diagonal, 1e-9));
        assert!(edges[3].1.direction(edges[3].0, 1.0).abs_diff_eq(diagonal, 1e-9));
    }

    #[test]
    fn a_hidden_edge_leaves_one_stretch_around_the_start() {
        let mut outline = square(VertexKind::Corner);
        outline.vertices[1].hides_edge = true;
        let points = [dvec2(10.0, 10.0), dvec2(0.0, 10.0), dvec2(0.0, 0.0), dvec2(10.0, 0.0)];
        assert_eq!(outline.strokes(), [Path::through(points, false)]);
    }

    #[test]
    fn paths_survive_the_trip_through_vertices() {
        let circle = EllipticArc::circular(dvec2(3.0, 4.0), 5.0, 1.0, -2.0 * PI);
        let ellipse = EllipticArc { u: dvec2(9.0, 2.0), sweep: 4.0, ..circle };
        let curves = [VertexKind::Bezier, VertexKind::Cubic].map(|kind| square(kind).path());
        for path in [Path::of_arc(circle), Path::of_arc(ellipse)].iter().chain(&curves) {
            let copy = Polyline::of_path(path).path();
            assert!((copy.length() - path.length()).abs() < 1e-3, "{path:?}");
            assert!((copy.signed_area() - path.signed_area()).abs() < 1e-2, "{path:?}");
        }
    }
}
