//! The lines along which separate bodies pass through each other.

use glam::DVec3;
use rstar::primitives::{GeomWithData, Rectangle};
use rstar::{RTree, RTreeObject};

use super::occluders::{Face, Occluders, envelope};
use crate::Bounds3;

/// The sine of the flattest crossing, 6 degrees. Two facetings of one curved surface cross all over at less.
const FLATTEST: f64 = 0.1;

/// Calls `found` with each piece of such a line and the later of its two bodies.
pub(super) fn find(occluders: &Occluders, bodies: &[Bounds3], mut found: impl FnMut([DVec3; 2], u32)) {
    let boxes = bodies.iter().zip(0u32..).filter(|(bounds, _)| !bounds.is_empty());
    let boxes = boxes.map(|(bounds, body)| GeomWithData::new(Rectangle::from_aabb(envelope(*bounds)), body));
    let boxes = RTree::bulk_load(boxes.collect());
    for face in occluders.faces.iter() {
        // Most faces are near their own body alone, which the small tree tells much sooner.
        if !boxes.locate_in_envelope_intersecting(face.envelope()).any(|other| other.data < face.body) {
            continue;
        }
        let near = occluders.faces.locate_in_envelope_intersecting(face.envelope());
        for other in near.filter(|other| other.body < face.body) {
            if let Some(ends) = crossing(face, other, occluders.tolerance) {
                found(ends, face.body);
            }
        }
    }
}

fn crossing(a: &Face, b: &Face, tolerance: f64) -> Option<[DVec3; 2]> {
    let along = a.normal.cross(b.normal);
    if along.length() < FLATTEST {
        return None;
    }
    let ordered = |[p, q]: [DVec3; 2]| if (q - p).dot(along) < 0.0 { [q, p] } else { [p, q] };
    let (first, second) = (ordered(section(a, b, tolerance)?), ordered(section(b, a, tolerance)?));
    let from = ordered([first[0], second[0]])[1];
    let to = ordered([first[1], second[1]])[0];
    ((to - from).dot(along) > tolerance).then_some([from, to])
}

/// Where `face` meets the plane of `cutter`. A corner in the plane counts as below it, so that an edge in the
/// plane is found from one side only.
fn section(face: &Face, cutter: &Face, tolerance: f64) -> Option<[DVec3; 2]> {
    let heights = face.corners.map(|corner| cutter.height_of(corner));
    let sides = [(0, 1), (1, 2), (2, 0)].into_iter();
    let mut points =
        sides.filter(|&(i, j)| (heights[i] > tolerance) != (heights[j] > tolerance)).map(|(i, j)| {
            face.corners[i].lerp(face.corners[j], (heights[i] / (heights[i] - heights[j])).clamp(0.0, 1.0))
        });
    Some([points.next()?, points.next()?])
}
