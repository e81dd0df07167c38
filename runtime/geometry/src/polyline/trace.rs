//! Turns vertices into the curve that they describe.

use std::f64::consts::TAU;

use glam::DVec2;

use super::{Polyline, VertexKind, spline};
use crate::path::is_same_point;
use crate::{EllipticArc, Segment};

pub(super) struct Piece {
    pub from: DVec2,
    pub segment: Segment,
    pub is_hidden: bool,
}

impl EllipticArc {
    /// The circular arc from `from` through `via` to `to`, unless they lie in a line.
    pub fn through(from: DVec2, via: DVec2, to: DVec2) -> Option<Self> {
        let (a, b) = (via - from, to - from);
        let turn = a.perp_dot(b);
        if turn.abs() <= 1e-10 * a.length() * b.length() {
            return None;
        }
        let centre = from + (a * b.length_squared() - b * a.length_squared()).perp() / (2.0 * turn);
        let (start, end) = ((from - centre).to_angle(), (to - centre).to_angle());
        let sweep = ((end - start) * turn.signum()).rem_euclid(TAU) * turn.signum();
        Some(Self::circular(centre, centre.distance(from), start, sweep))
    }

    /// The arc whose tangents at `from` and `to` meet at `control`.
    fn under(from: DVec2, control: DVec2, to: DVec2, sweep: f64) -> Self {
        let (middle, (sin, cos)) = (from.midpoint(to), (sweep / 2.0).sin_cos());
        let u = (control - middle) * (cos / (sin * sin));
        Self { centre: middle - u * cos, u, v: (to - middle) / sin, start: -sweep / 2.0, sweep }
    }
}

impl VertexKind {
    /// The curve passes beside such a vertex, not through it.
    pub(super) fn is_control(self) -> bool {
        matches!(self, Self::Bezier | Self::Fillet { .. } | Self::Elliptic { .. })
    }
}

impl Polyline {
    pub(super) fn neighbours(&self, index: usize) -> [usize; 2] {
        let count = self.vertices.len();
        [(index + count - 1) % count, (index + 1) % count]
    }

    fn nominal_kind(&self, index: usize) -> VertexKind {
        let is_end = !self.closed && (index == 0 || index + 1 == self.vertices.len());
        if is_end || self.vertices.len() < 3 { VertexKind::Corner } else { self.vertices[index].kind }
    }

    /// What a vertex acts as, given its neighbours.
    pub(super) fn role(&self, index: usize) -> VertexKind {
        match self.nominal_kind(index) {
            VertexKind::OnArc if self.arc_through(index).is_none() => VertexKind::Corner,
            kind => kind,
        }
    }

    fn arc_through(&self, index: usize) -> Option<EllipticArc> {
        let [from, to] = self.neighbours(index).map(|other| {
            (self.nominal_kind(other) == VertexKind::Corner).then(|| self.vertices[other].point)
        });
        EllipticArc::through(from?, self.vertices[index].point, to?)
    }

    /// The edges from a vertex back and onwards.
    fn legs(&self, index: usize) -> [DVec2; 2] {
        self.neighbours(index).map(|other| self.vertices[other].point - self.vertices[index].point)
    }

    /// A fillet's radius over the length that it takes from each edge. `None` where the edges do not bend.
    fn fillet_ratio(&self, index: usize) -> Option<f64> {
        let [back, on] = self.legs(index).map(DVec2::normalize_or_zero);
        (back.perp_dot(on).abs() > 1e-9).then(|| (back - on).length() / (back + on).length())
    }

    /// How much of each edge a fillet would take if there were room.
    fn wanted_reach(&self, index: usize, radius: f64) -> f64 {
        self.fillet_ratio(index)
            .map_or(0.0, |ratio| if radius > 0.0 { radius / ratio } else { f64::INFINITY })
    }

    /// How much of each edge a fillet can take.
    fn room(&self, index: usize) -> f64 {
        let [back, on] = self.neighbours(index).map(|other| {
            let length = self.vertices[index].point.distance(self.vertices[other].point);
            match self.role(other) {
                VertexKind::Fillet { radius } => {
                    (length - self.wanted_reach(other, radius)).max(length / 2.0)
                }
                kind if kind.is_control() => length / 2.0,
                _ => length,
            }
        });
        back.min(on)
    }

    /// The radius of the largest fillet that fits at a vertex, or of the arc that passes through it.
    pub fn largest_radius(&self, index: usize) -> f64 {
        match self.role(index) {
            VertexKind::OnArc => self.arc_through(index).map_or(0.0, |arc| arc.u.length()),
            _ => self.fillet_ratio(index).map_or(0.0, |ratio| ratio * self.room(index)),
        }
    }

    fn fillet(&self, index: usize, radius: f64) -> Option<(DVec2, Segment)> {
        let reach = self.wanted_reach(index, radius).min(self.room(index));
        let radius = reach * self.fillet_ratio(index)?;
        let [back, on] = self.legs(index).map(DVec2::normalize);
        let (from, sweep) = (self.vertices[index].point + back * reach, (-back).angle_to(on));
        let outwards = back.perp() * sweep.signum();
        let arc = EllipticArc::circular(from - outwards * radius, radius, outwards.to_angle(), sweep);
        Some((from, Segment::Arc(arc)))
    }

    /// The curve that stands in for a vertex, and its start.
    fn curve_at(&self, index: usize) -> Option<(DVec2, Segment)> {
        let point = self.vertices[index].point;
        let [from, to] = self.neighbours(index).map(|other| {
            let end = self.vertices[other].point;
            if self.nominal_kind(other).is_control() { end.midpoint(point) } else { end }
        });
        match self.role(index) {
            VertexKind::Corner | VertexKind::Cubic => None,
            VertexKind::Bezier => Some((from, Segment::quadratic(from, point, to))),
            VertexKind::Fillet { radius } => self.fillet(index, radius),
            VertexKind::OnArc => Some((from, Segment::Arc(self.arc_through(index)?))),
            VertexKind::Elliptic { sweep } => {
                Some((from, Segment::Arc(EllipticArc::under(from, point, to, sweep))))
            }
        }
    }

    /// For each vertex, its own curve and then what is left of the edge that leaves it.
    pub(super) fn pieces_by_vertex(&self) -> Vec<[Option<Piece>; 2]> {
        let count = self.vertices.len();
        let curves: Vec<_> = (0..count).map(|index| self.curve_at(index)).collect();
        let splines = spline::edges(self);
        let pieces = |index: usize| {
            let ([previous, next], vertex) = (self.neighbours(index), self.vertices[index]);
            let is_hidden = vertex.hides_edge;
            let hides_curve =
                is_hidden || (vertex.kind == VertexKind::OnArc && self.vertices[previous].hides_edge);
            let curve = curves[index].map(|(from, segment)| Piece { from, segment, is_hidden: hides_curve });
            let from = curves[index].map_or(vertex.point, |(_, curve)| curve.end());
            let to = curves[next].map_or(self.vertices[next].point, |(start, _)| start);
            let segment = splines.get(index).copied().flatten().unwrap_or(Segment::Line(to));
            let has_edge = (self.closed || next > 0) && !is_same_point(from, to);
            [curve, has_edge.then_some(Piece { from, segment, is_hidden })]
        };
        (0..count).map(pieces).collect()
    }

    pub(super) fn pieces(&self) -> Vec<Piece> {
        self.pieces_by_vertex().into_iter().flatten().flatten().collect()
    }

    /// How far along the outline each vertex lies, then the whole length. A curved vertex is halfway along its curve.
    pub fn distances(&self) -> Vec<f64> {
        let (mut distances, mut so_far) = (Vec::new(), 0.0);
        for pieces in self.pieces_by_vertex() {
            let [curve, edge] =
                pieces.map(|piece| piece.map_or(0.0, |piece| piece.segment.length(piece.from)));
            distances.push(so_far + curve / 2.0);
            so_far += curve + edge;
        }
        distances.push(so_far);
        distances
    }
}
