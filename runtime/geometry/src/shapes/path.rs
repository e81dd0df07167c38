//! Carries a section along a path, with mitres at its corners.

use glam::{DQuat, DVec3};

use super::{Contour, Ends, Ring, points_of, skin};
use crate::{Fault, Mesh};

/// The section's origin follows the path. Its Y axis starts as near to upright as it can, and does not twist.
pub fn along_path(section: &[Contour], path: &Contour) -> Result<Mesh, Fault> {
    if path.chord_count() == 0 {
        return Err(Fault::Degenerate("its path has no length"));
    }
    let count = path.stations.len();
    Fault::check_count(count.saturating_mul(2 * points_of(section).count()))?;
    let first = path.directions(0)[0];
    let upright = DVec3::Z.reject_from(first);
    let start = if upright.length() > 1e-9 { upright.normalize() } else { DVec3::Y };
    let (mut ups, mut up) = (Vec::with_capacity(count), start);
    for [arriving, leaving] in (0..count).map(|index| path.directions(index)) {
        if arriving.dot(leaving) < -0.9999 {
            return Err(Fault::Degenerate("its path turns back on itself"));
        }
        ups.push(up);
        up = (DQuat::from_rotation_arc(arriving, leaving) * up).reject_from(leaving).normalize();
    }
    // A closed path that leaves its plane brings the section back turned; that is undone bit by bit.
    let twist = if path.closed { up.cross(start).dot(first).atan2(up.dot(start)) } else { 0.0 };
    let ring = |(index, station): (usize, &super::Station)| {
        let [arriving, leaving] = path.directions(index);
        let up = DQuat::from_axis_angle(arriving, twist * index as f64 / count as f64) * ups[index];
        let (across, mitre) = (up.cross(arriving), arriving + leaving);
        let place = |point: DVec3| {
            let offset = across * point.x + up * point.y;
            station.point + offset - arriving * (offset.dot(mitre) / arriving.dot(mitre))
        };
        Ring { points: points_of(section).map(place).collect(), is_crease: station.is_corner }
    };
    let rings: Vec<Ring> = path.stations.iter().enumerate().map(ring).collect();
    skin(section, &rings, if path.closed { Ends::Wrapped } else { Ends::Capped })
}
