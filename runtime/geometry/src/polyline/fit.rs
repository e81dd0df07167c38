//! Finds the vertices that describe a path.

use glam::DVec2;

use super::{Polyline, Vertex, VertexKind};
use crate::path::is_same_point;
use crate::{EllipticArc, Path, Region, Segment};

/// How far, as a share of its size, a cubic curve may be from the quadratic ones that replace it.
const TOLERANCE: f64 = 1e-5;

impl Polyline {
    /// Exact for all but truly cubic curves. A circular arc becomes a vertex on it.
    pub fn of_path(path: &Path) -> Self {
        Self::fitted(path, |arc, vertices| {
            for piece in pieces(arc, if arc.sweep.abs() > 5.0 { 2 } else { 1 }) {
                let middle = piece.at(piece.start + piece.sweep / 2.0);
                vertices.extend([Vertex::new(middle, VertexKind::OnArc), Vertex::corner(piece.last())]);
            }
        })
    }

    /// Like [`Polyline::of_path`], but a circular arc becomes fillets.
    pub fn of_path_with_fillets(path: &Path) -> Self {
        Self::fitted(path, |arc, vertices| {
            add_controls(arc, |_| VertexKind::Fillet { radius: arc.u.length() }, vertices);
        })
    }

    pub fn of_region(region: &Region) -> Self {
        Self { holes: region.holes.iter().map(Self::of_path).collect(), ..Self::of_path(&region.outline) }
    }

    fn fitted(path: &Path, add_circular: impl Fn(EllipticArc, &mut Vec<Vertex>)) -> Self {
        let mut vertices = vec![Vertex::corner(path.start)];
        for (from, segment) in path.edges() {
            match segment {
                Segment::Line(to) => vertices.push(Vertex::corner(to)),
                Segment::Arc(arc) if arc.sweep.abs() < 1e-6 => vertices.push(Vertex::corner(arc.last())),
                Segment::Arc(arc) if arc.radius().is_some() => add_circular(arc, &mut vertices),
                Segment::Arc(arc) => add_controls(arc, |sweep| VertexKind::Elliptic { sweep }, &mut vertices),
                Segment::Cubic(a, b, to) => add_quadratics([from, a, b, to], &mut vertices),
            }
        }
        if path.closed && vertices.len() > 1 {
            vertices.pop_if(|last| is_same_point(last.point, path.start));
        }
        Self::new(vertices, path.closed)
    }
}

fn pieces(arc: EllipticArc, count: usize) -> impl Iterator<Item = EllipticArc> {
    let sweep = arc.sweep / count as f64;
    (0..count).map(move |index| EllipticArc { start: arc.start + sweep * index as f64, sweep, ..arc })
}

/// Adds the point where the end tangents meet, and the end, for each quarter turn.
fn add_controls(arc: EllipticArc, kind: impl Fn(f64) -> VertexKind, vertices: &mut Vec<Vertex>) {
    for piece in pieces(arc, Segment::Arc(arc).chord_count(4)) {
        let half = piece.sweep / 2.0;
        let control = arc.centre + (piece.at(piece.start + half) - arc.centre) / half.cos();
        vertices.extend([Vertex::new(control, kind(piece.sweep.abs())), Vertex::corner(piece.last())]);
    }
}

fn add_quadratics([from, a, b, to]: [DVec2; 4], vertices: &mut Vec<Vertex>) {
    // The error is a twentieth of the third difference, and falls with the cube of the number of pieces.
    let error = (to - from + 3.0 * (a - b)).length() / 20.0;
    let size = from.distance(a) + a.distance(b) + b.distance(to);
    let count = ((error / (size * TOLERANCE)).cbrt().ceil() as usize).clamp(1, 32);
    let curve = Segment::Cubic(a, b, to);
    for index in 0..count {
        let [first, middle, last] =
            [0.0, 0.5, 1.0].map(|t| curve.at(from, (index as f64 + t) / count as f64));
        let control = 2.0 * middle - first.midpoint(last);
        vertices.extend([Vertex::new(control, VertexKind::Bezier), Vertex::corner(last)]);
    }
}
