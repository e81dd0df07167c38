//! Parallel curves, and the circular arcs that stand in for other curves in them.

use cavalier_contours::polyline::{PlineOffsetOptions, PlineSource, PlineSourceMut, Polyline};
use glam::{DVec2, dvec2};

use crate::crossing::Edge;
use crate::{EllipticArc, Path, Segment};

/// A corner that turns further than this stays round, since its mitre would be over 20 offsets long.
const SHARPEST_MITRE: f64 = 3.04;
/// Beyond this, rounding is coarser than the offset library's tolerances.
const FARTHEST: f64 = 1e11;

impl Segment {
    /// The circular arc between two points that turns by `sweep`, or a line if it hardly turns.
    pub fn bent(from: DVec2, to: DVec2, sweep: f64) -> Self {
        if sweep.abs() < 1e-6 || from == to {
            return Self::Line(to);
        }
        let centre = from.midpoint(to) + (to - from).perp() / (2.0 * (sweep / 2.0).tan());
        Self::Arc(EllipticArc::circular(centre, centre.distance(from), (from - centre).to_angle(), sweep))
    }
}

/// Two arcs that keep the tangents at the ends of a curve and share one between them.
fn biarc((from, curve): Edge) -> [Edge; 2] {
    let (to, leaving, arriving) = (curve.end(), curve.direction(from, 0.0), curve.direction(from, 1.0));
    let (chord, along) = (from.distance_squared(to), (to - from).dot(leaving + arriving));
    let reach = chord / (along + (along * along + 2.0 * (1.0 - leaving.dot(arriving)) * chord).sqrt());
    let joint = from.midpoint(to) + (leaving - arriving) * if reach.is_finite() { reach / 2.0 } else { 0.0 };
    let angle = |a: DVec2, b: DVec2| 2.0 * a.perp_dot(b).atan2(a.dot(b));
    [
        (from, Segment::bent(from, joint, angle(leaving, joint - from))),
        (joint, Segment::bent(joint, to, angle(to - joint, arriving))),
    ]
}

fn add_arcs((from, curve): Edge, tolerance: f64, depth: u8, segments: &mut Vec<Segment>) {
    let arcs = biarc((from, curve));
    let is_near = |point: DVec2| {
        arcs.iter().any(|(from, arc)| arc.at(*from, arc.nearest(*from, point)).distance(point) <= tolerance)
    };
    if depth == 0 || [0.2, 0.5, 0.8].into_iter().all(|t| is_near(curve.at(from, t))) {
        segments.extend(arcs.map(|(_, arc)| arc));
    } else {
        add_arcs((from, curve.part(from, 0.0, 0.5)), tolerance, depth - 1, segments);
        add_arcs((curve.at(from, 0.5), curve.part(from, 0.5, 1.0)), tolerance, depth - 1, segments);
    }
}

impl Path {
    /// The path with only lines and circular arcs, within `tolerance` and without new corners.
    pub fn with_circular_arcs(&self, tolerance: f64) -> Self {
        let tolerance = tolerance.max(1e-5 * self.bounds().size().max_element());
        let mut segments = Vec::new();
        for (from, segment) in self.edges() {
            match segment {
                Segment::Line(_) => segments.push(segment),
                Segment::Arc(arc) if arc.radius().is_some() => segments.push(segment),
                _ => add_arcs((from, segment), tolerance, 8, &mut segments),
            }
        }
        Self { segments, ..*self }
    }

    /// The curves at `distance` to the left, without the parts that come nearer than that.
    pub fn offset(&self, distance: f64, has_round_corners: bool) -> Vec<Self> {
        // The library's tolerances are absolute. A power of two scales without rounding.
        let scale = (1e4 / self.bounds().size().max_element().max(distance.abs())).log2().round().exp2();
        if !scale.is_normal() {
            return Vec::new();
        }
        let mut source = if self.closed { Polyline::new_closed() } else { Polyline::new() };
        let mut add =
            |point: DVec2, sweep: f64| source.add(point.x * scale, point.y * scale, (sweep / 4.0).tan());
        for (from, segment) in self.with_circular_arcs(0.0).edges() {
            let sweep = if let Segment::Arc(arc) = segment { arc.principal().sweep } else { 0.0 };
            let count = segment.chord_count(2);
            (0..count)
                .for_each(|step| add(segment.at(from, step as f64 / count as f64), sweep / count as f64));
        }
        if !self.closed {
            add(self.end(), 0.0);
        }
        let is_computable = |number: &f64| number.abs() < FARTHEST;
        if !source.iter_vertexes().all(|vertex| [vertex.x, vertex.y, vertex.bulge].iter().all(is_computable))
        {
            return Vec::new();
        }
        let source = source.remove_redundant(1e-5).unwrap_or(source);
        let options = PlineOffsetOptions { handle_self_intersects: true, ..PlineOffsetOptions::default() };
        let corners: Vec<DVec2> =
            source.iter_vertexes().map(|vertex| dvec2(vertex.x, vertex.y) / scale).collect();
        let is_join = |arc: &EllipticArc| {
            let is_at_corner = corners.iter().any(|corner| corner.distance(arc.centre) * scale < 1e-3);
            is_at_corner
                && (arc.u.length() - distance.abs()).abs() * scale < 1e-3
                && arc.sweep.abs() < SHARPEST_MITRE
        };
        let restore = |result: &Polyline| {
            let start = result.get(0).map_or(DVec2::ZERO, |vertex| dvec2(vertex.x, vertex.y) / scale);
            let mut path = Self { start, segments: Vec::new(), closed: result.is_closed() };
            for (a, b) in result.iter_segments() {
                let (from, to) = (dvec2(a.x, a.y) / scale, dvec2(b.x, b.y) / scale);
                match Segment::bent(from, to, 4.0 * a.bulge.atan()) {
                    Segment::Arc(arc) if !has_round_corners && is_join(&arc) => {
                        let mitre =
                            from.midpoint(to) - (to - from).perp() * (a.bulge / (1.0 - a.bulge * a.bulge));
                        path.segments.extend([Segment::Line(mitre), Segment::Line(to)]);
                    }
                    segment => path.segments.push(segment),
                }
            }
            path.simplified()
        };
        source.parallel_offset_opt(distance * scale, &options).iter().map(restore).collect()
    }
}

#[cfg(test)]
mod tests {
    use std::f64::consts::{PI, TAU};

    use super::*;

    #[test]
    fn a_triangle_grows_round_or_sharp_and_shrinks_to_nothing() {
        let triangle = Path::through([dvec2(0.0, 0.0), dvec2(4.0, 0.0), dvec2(0.0, 3.0)], true);
        assert!((triangle.offset(-1.0, true)[0].signed_area() - (6.0 + 12.0 + PI)).abs() < 1e-9);
        let sharp = &triangle.offset(-1.0, false)[0];
        assert!(sharp.edges().count() == 3 && (sharp.signed_area() - 24.0).abs() < 1e-9);
        assert_eq!(triangle.offset(1.1, true), []);
    }

    #[test]
    fn an_ellipse_gains_a_turn_of_length() {
        let arc = EllipticArc {
            centre: DVec2::ZERO,
            u: dvec2(5.0, 0.0),
            v: dvec2(0.0, 2.0),
            start: 0.0,
            sweep: TAU,
        };
        let oval = Path::of_arc(arc);
        assert!((oval.offset(-1.0, false)[0].length() - oval.length() - TAU).abs() < 1e-3);
    }
}
