//! Outlines as the fewest entities that hold them exactly.

use std::f64::consts::{PI, TAU};

use cadc_geometry::{EllipticArc, Path, Segment};
use glam::DVec2;

use super::{Look, Writer};

pub type Edge = (DVec2, Segment);

/// Readers refuse an ellipse that is flatter.
const LEAST_RATIO: f64 = 1e-6;

/// The edges of a path, with arcs that have collapsed to a line or a point as lines.
pub fn edges_of(path: &Path) -> Vec<Edge> {
    let mut edges = Vec::with_capacity(path.segments.len() + 1);
    for (from, segment) in path.edges() {
        match segment {
            Segment::Arc(arc) if is_flat(&arc) => {
                let points = Path { closed: false, ..Path::of_arc(arc) }.flattened(16);
                let steps = points.windows(2).filter(|pair| pair[0] != pair[1]);
                edges.extend(steps.map(|pair| (pair[0], Segment::Line(pair[1]))));
            }
            _ => edges.push((from, segment)),
        }
    }
    edges
}

fn is_flat(arc: &EllipticArc) -> bool {
    let arc = arc.principal();
    arc.v.length() <= LEAST_RATIO * arc.u.length() || arc.sweep.abs() < 1e-9
}

pub fn fits_polyline((_, segment): &Edge) -> bool {
    match segment {
        Segment::Line(_) => true,
        Segment::Arc(arc) => arc.radius().is_some(),
        Segment::Cubic(..) => false,
    }
}

/// Each vertex with the bulge of the edge that leaves it. The edges pass `fits_polyline`.
pub fn bulged_vertices(edges: &[Edge], closed: bool) -> Vec<(DVec2, f64)> {
    let mut vertices = Vec::with_capacity(edges.len() + 1);
    for &(from, segment) in edges {
        let Segment::Arc(arc) = segment else {
            vertices.push((from, 0.0));
            continue;
        };
        // A bulge grows without bound towards a full turn.
        let halves = if arc.sweep.abs() > 1.5 * PI { 2.0 } else { 1.0 };
        let bulge = (arc.principal().sweep / halves / 4.0).tan();
        vertices.push((from, bulge));
        vertices.extend((halves > 1.0).then(|| (segment.at(from, 0.5), bulge)));
    }
    vertices.extend(edges.last().filter(|_| !closed).map(|(_, segment)| (segment.end(), 0.0)));
    vertices
}

/// The knots and control points of one cubic spline along lines and Bezier curves.
pub fn spline_of(edges: &[Edge]) -> (Vec<f64>, Vec<DVec2>) {
    let mut points: Vec<DVec2> = edges.first().map(|(from, _)| *from).into_iter().collect();
    for &(from, segment) in edges {
        points.extend(match segment {
            Segment::Cubic(a, b, to) => [a, b, to],
            _ => [segment.at(from, 1.0 / 3.0), segment.at(from, 2.0 / 3.0), segment.end()],
        });
    }
    let triples = (0..=edges.len()).flat_map(|joint| [joint; 3]);
    ([0].into_iter().chain(triples).chain([edges.len()]).map(|knot| knot as f64).collect(), points)
}

/// The angles of an arc in principal form, counter-clockwise, from the x axis for a circle.
pub fn angles_of(arc: &EllipticArc, is_circle: bool) -> [f64; 2] {
    if arc.is_full() {
        return [0.0, TAU];
    }
    let start = arc.start + arc.sweep.min(0.0) + if is_circle { arc.u.to_angle() } else { 0.0 };
    [start, start + arc.sweep.abs()].map(|angle| angle.rem_euclid(TAU))
}

impl Writer<'_> {
    pub(super) fn outline(&mut self, path: &Path, look: Look) {
        let edges = edges_of(path);
        let is_arc = |(_, segment): &Edge| matches!(segment, Segment::Arc(_));
        if edges.iter().all(fits_polyline) || !edges.iter().any(is_arc) {
            return self.curve(&edges, path.closed, look);
        }
        let belong_together = |a: &Edge, b: &Edge| match (a.1, b.1) {
            (Segment::Cubic(..), Segment::Cubic(..)) => true,
            _ => fits_polyline(a) && fits_polyline(b),
        };
        for stretch in edges.chunk_by(belong_together) {
            self.curve(stretch, false, look);
        }
    }

    fn curve(&mut self, edges: &[Edge], closed: bool, look: Look) {
        match *edges {
            [] => {}
            [(from, Segment::Line(to))] => {
                self.entity("LINE", "AcDbLine", look).point(10, from).point(11, to);
            }
            [(_, Segment::Arc(arc))] => self.arc(&arc.principal(), look),
            _ if edges.iter().all(fits_polyline) => {
                let vertices = bulged_vertices(edges, closed);
                let tags = self.entity("LWPOLYLINE", "AcDbPolyline", look);
                // With 128 the dashes run on around the corners.
                tags.integer(90, vertices.len()).integer(70, 128 + u8::from(closed));
                for (point, bulge) in vertices {
                    tags.pair(10, point);
                    if bulge != 0.0 {
                        tags.real(42, bulge);
                    }
                }
            }
            _ => {
                let (knots, points) = spline_of(edges);
                let tags =
                    self.entity("SPLINE", "AcDbSpline", look).fixed("210=0.0|220=0.0|230=1.0|70=8|71=3");
                tags.integer(72, knots.len()).integer(73, points.len()).integer(74, 0);
                for knot in knots {
                    tags.real(40, knot);
                }
                for point in points {
                    tags.point(10, point);
                }
            }
        }
    }

    fn arc(&mut self, arc: &EllipticArc, look: Look) {
        let [start, end] = angles_of(arc, arc.radius().is_some());
        if let Some(radius) = arc.radius() {
            let kind = if arc.is_full() { "CIRCLE" } else { "ARC" };
            let tags = self.entity(kind, "AcDbCircle", look).point(10, arc.centre).real(40, radius);
            if !arc.is_full() {
                tags.text(100, "AcDbArc").real(50, start.to_degrees()).real(51, end.to_degrees());
            }
        } else {
            let tags = self.entity("ELLIPSE", "AcDbEllipse", look).point(10, arc.centre).point(11, arc.u);
            tags.real(40, arc.v.length() / arc.u.length()).real(41, start).real(42, end);
        }
    }
}
