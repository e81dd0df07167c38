//! Triangles in a spatial index, to find what they hide.

use glam::{DVec3, Vec3Swizzles};
use rstar::{AABB, RTree, RTreeObject, SelectionFunction};

use crate::Bounds3;

/// A range of the parameter that runs from 0 to 1 along a line.
pub(super) type Span = [f64; 2];

pub(super) struct Face {
    pub corners: [DVec3; 3],
    /// Of unit length. The corners run counter-clockwise around it.
    pub normal: DVec3,
    pub body: u32,
}

impl Face {
    /// A triangle with no area is no face.
    pub fn new(corners: [DVec3; 3], body: u32) -> Option<Self> {
        let [a, b, c] = corners;
        Some(Self { corners, normal: (b - a).cross(c - a).try_normalize()?, body })
    }

    pub fn height_of(&self, point: DVec3) -> f64 {
        self.normal.dot(point - self.corners[0])
    }

    /// The face hides only what is more than `tolerance` behind it, so that it spares its own edges.
    fn hidden_span(&self, ends: [DVec3; 2], tolerance: f64) -> Option<Span> {
        if self.normal.z.abs() < 1e-9 {
            return None;
        }
        // It reaches past its sides so that nothing shows between neighbours, but only just: an outline can lie
        // very close by, across a facet that is seen almost edge-on.
        let overlap = tolerance / 1000.0;
        let facing = self.normal.z.signum();
        let mut span = clip([0.0, 1.0], ends.map(|end| -facing * self.height_of(end) - tolerance))?;
        for side in 0..3 {
            let [from, to] = [side, (side + 1) % 3].map(|corner| self.corners[corner].xy());
            let inwards = (to - from).perp().normalize_or_zero() * facing;
            span = clip(span, ends.map(|end| inwards.dot(end.xy() - from) + overlap))?;
        }
        // Widened sides meet far beyond the tip of a thin triangle.
        clip_to_box(span, ends, &self.envelope(), 2, 2.0 * overlap)
    }
}

impl RTreeObject for Face {
    type Envelope = AABB<[f64; 3]>;

    fn envelope(&self) -> Self::Envelope {
        envelope(Bounds3::of(self.corners))
    }
}

pub(super) fn envelope(bounds: Bounds3) -> AABB<[f64; 3]> {
    AABB::from_corners(bounds.min.into(), bounds.max.into())
}

/// The part of `span` where a linear function is not negative, given its values at 0 and 1.
fn clip(span: Span, [first, last]: [f64; 2]) -> Option<Span> {
    let zero = first / (first - last);
    let clipped = match (first >= 0.0, last >= 0.0) {
        (true, true) => span,
        (false, false) => return None,
        (true, false) => [span[0], span[1].min(zero)],
        (false, true) => [span[0].max(zero), span[1]],
    };
    (clipped[0] <= clipped[1]).then_some(clipped)
}

/// The part of `span` within `margin` of a box, along its first `axes`.
fn clip_to_box(span: Span, ends: [DVec3; 2], to: &AABB<[f64; 3]>, axes: usize, margin: f64) -> Option<Span> {
    let (lower, upper) = (to.lower(), to.upper());
    (0..axes).try_fold(span, |span, axis| {
        let span = clip(span, ends.map(|end| end[axis] - lower[axis] + margin))?;
        clip(span, ends.map(|end| upper[axis] - end[axis] + margin))
    })
}

struct Boxes<F>(F);

impl<F: Fn(&AABB<[f64; 3]>) -> bool> SelectionFunction<Face> for Boxes<F> {
    fn should_unpack_parent(&self, envelope: &AABB<[f64; 3]>) -> bool {
        self.0(envelope)
    }
}

pub struct Occluders {
    pub(super) faces: RTree<Face>,
    pub(super) tolerance: f64,
}

impl Occluders {
    pub fn new(triangles: impl IntoIterator<Item = [DVec3; 3]>, tolerance: f64) -> Self {
        let faces = triangles.into_iter().filter_map(|corners| Face::new(corners, 0));
        Self { faces: RTree::bulk_load(faces.collect()), tolerance }
    }

    /// The parts of a line that the eye sees, in order.
    pub(super) fn visible_spans(&self, ends: [DVec3; 2]) -> Vec<Span> {
        let may_hide = |envelope: &AABB<[f64; 3]>| {
            clip([0.0, 1.0], ends.map(|end| envelope.upper()[2] - end.z - self.tolerance))
                .and_then(|span| clip_to_box(span, ends, envelope, 2, self.tolerance))
                .is_some()
        };
        let mut visible = vec![[0.0, 1.0]];
        for face in self.faces.locate_with_selection_function(Boxes(may_hide)) {
            let Some([from, to]) = face.hidden_span(ends, self.tolerance) else { continue };
            let first = visible.partition_point(|span: &Span| span[1] <= from);
            let end = visible.partition_point(|span| span[0] < to);
            if first < end {
                let rest = [[visible[first][0], from], [to, visible[end - 1][1]]];
                visible.splice(first..end, rest.into_iter().filter(|span| span[0] < span[1]));
            }
            if visible.is_empty() {
                break;
            }
        }
        visible
    }

    /// Whether a triangle lies between two points. One that only touches an end does not.
    pub fn separate(&self, from: DVec3, to: DVec3) -> bool {
        let is_passed = |envelope: &AABB<[f64; 3]>| {
            clip_to_box([0.0, 1.0], [from, to], envelope, 3, self.tolerance).is_some()
        };
        self.faces.locate_with_selection_function(Boxes(is_passed)).any(|face| {
            let [first, last] = [from, to].map(|end| face.height_of(end));
            first.min(last) < -self.tolerance && first.max(last) > self.tolerance && {
                let point = from.lerp(to, first / (first - last));
                let [a, b, c] = face.corners;
                [(a, b), (b, c), (c, a)].iter().all(|&(start, end)| {
                    let side = end - start;
                    side.cross(point - start).dot(face.normal) >= -self.tolerance * side.length()
                })
            }
        })
    }
}
