//! Natural cubic splines through cubic vertices, with chord lengths as parameters.

use glam::DVec2;

use super::{Polyline, VertexKind};
use crate::Segment;

/// Each sweep at least halves the error, and serves open and closed runs alike.
const SWEEPS: usize = 48;

#[derive(Clone, Copy)]
struct Span {
    length: f64,
    direction: DVec2,
    /// At the start and at the end.
    tangents: [DVec2; 2],
}

/// For each vertex, the curve to the next one if that edge is part of a spline. Empty if none is.
pub(super) fn edges(polyline: &Polyline) -> Vec<Option<Segment>> {
    let vertices = &polyline.vertices;
    if vertices.iter().all(|vertex| vertex.kind != VertexKind::Cubic) {
        return Vec::new();
    }
    let roles: Vec<VertexKind> = (0..vertices.len()).map(|index| polyline.role(index)).collect();
    let next = |index| polyline.neighbours(index)[1];
    let span = |index: usize| {
        let ends = [roles[index], roles[next(index)]];
        let chord = vertices[next(index)].point - vertices[index].point;
        let direction = chord.try_normalize()?;
        (ends.contains(&VertexKind::Cubic) && !ends.iter().any(|kind| kind.is_control())).then(|| Span {
            length: chord.length(),
            direction,
            tangents: [direction; 2],
        })
    };
    let mut spans: Vec<Option<Span>> = (0..vertices.len()).map(span).collect();
    for index in (0..SWEEPS).flat_map(|_| 0..vertices.len()) {
        let previous = polyline.neighbours(index)[0];
        // The tangent at this vertex that would leave each span without curvature here.
        let relaxed = |span: Span, far_end: usize| (3.0 * span.direction - span.tangents[far_end]) / 2.0;
        let shared = spans[previous].zip(spans[index]).filter(|_| roles[index] == VertexKind::Cubic);
        let shared = shared.map(|(a, b)| relaxed(a, 0).lerp(relaxed(b, 1), a.length / (a.length + b.length)));
        for (span, end) in [(previous, 1), (index, 0)] {
            if let Some(span) = &mut spans[span] {
                span.tangents[end] = shared.unwrap_or(relaxed(*span, 1 - end));
            }
        }
    }
    let segment = |index: usize, span: Span| {
        let [leaving, arriving] = span.tangents.map(|tangent| tangent * span.length / 3.0);
        let to = vertices[next(index)].point;
        Segment::Cubic(vertices[index].point + leaving, to - arriving, to)
    };
    spans.iter().enumerate().map(|(index, span)| span.map(|span| segment(index, span))).collect()
}
