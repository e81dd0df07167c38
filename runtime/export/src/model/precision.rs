//! The precision of the numbers in mesh files.

use cadc_geometry::{Bounds3, Mesh};
use glam::DVec3;

pub fn in_single_precision(mesh: &Mesh) -> Mesh {
    mesh.rounded(|position| position.as_vec3().as_dvec3())
}

/// Rounds to about nine digits of the mesh's size, wherever it lies, so that its numbers print short.
pub fn in_decimals(mesh: &Mesh) -> Mesh {
    let size = mesh.bounds().size().max_element();
    let steps = 10f64.powi((8.0 - size.log10().floor()).clamp(0.0, 22.0) as i32);
    mesh.rounded(|position| (position * steps).round() / steps)
}

/// Whether single precision moves points of this box by more than a thousandth of its size.
pub fn is_too_far_for_single(bounds: Bounds3) -> bool {
    let reach = DVec3::max(bounds.min.abs(), bounds.max.abs()).max_element();
    reach * f64::from(f32::EPSILON) / 2.0 > bounds.size().max_element() / 1000.0
}
