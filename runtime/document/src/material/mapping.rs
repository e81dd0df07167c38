//! How an image is laid on the faces of an object.

use std::f64::consts::TAU;

use cadc_geometry::{Bounds3, Mesh};
use glam::{DAffine3, DVec2, DVec3, Vec3Swizzles};
use serde::{Deserialize, Serialize};

use crate::Id;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum MappingKind {
    /// Along Z of the texture's space, or square onto each face if the mapping aligns itself.
    Plane,
    Sphere,
    Cylinder,
    /// Square onto each face, upright.
    Perimeter,
}

/// Lengths are in millimetres, whatever the document's unit.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Mapping {
    pub kind: MappingKind,
    pub aligns_itself: bool,
    /// From the object's own space to the texture's.
    pub frame: DAffine3,
    pub offset: DVec2,
    pub scale: f64,
    pub rotation: f64,
    pub is_flipped: bool,
    /// Of the sphere or cylinder on which the image has its true size. Zero fits it to the object.
    pub radius: f64,
    /// Across and up.
    pub repeats: [bool; 2],
    /// Whether the bottom and the top are textured.
    pub covers_caps: [bool; 2],
}

impl Default for Mapping {
    fn default() -> Self {
        Self {
            kind: MappingKind::Plane,
            aligns_itself: true,
            frame: DAffine3::IDENTITY,
            offset: DVec2::ZERO,
            scale: 1.0,
            rotation: 0.0,
            is_flipped: false,
            radius: 0.0,
            repeats: [true; 2],
            covers_caps: [true; 2],
        }
    }
}

/// An image and its mapping, fitted to a mesh.
#[derive(Clone, Debug, PartialEq)]
pub struct ImageProjection {
    pub image: Id,
    pub mapping: Mapping,
    /// From the mesh's positions to the texture's space.
    pub to_texture: DAffine3,
    extent: DVec2,
    centre: DVec3,
}

impl ImageProjection {
    pub(super) fn new(
        image: Id,
        extent: DVec2,
        mut mapping: Mapping,
        mesh: &Mesh,
        to_object: &DAffine3,
        millimetres: f64,
    ) -> Self {
        let to_texture = mapping.frame * DAffine3::from_scale(DVec3::splat(millimetres)) * *to_object;
        let bounds = Bounds3::of(mesh.positions.iter().map(|&point| to_texture.transform_point3(point)));
        if mapping.radius == 0.0 {
            mapping.radius = bounds.size().xy().max_element() / 2.0;
        }
        Self { image, mapping, to_texture, extent, centre: bounds.centre() }
    }

    /// Where the corners of a triangle lie in the image, whose bottom left is (0, 0) and top right (1, 1).
    pub fn coordinates(&self, corners: [DVec3; 3]) -> [DVec2; 3] {
        let mapping = &self.mapping;
        let corners = corners.map(|corner| self.to_texture.transform_point3(corner));
        let middle = ((corners[0] + corners[1] + corners[2]) / 3.0 - self.centre).xy();
        // Measured from the triangle's middle, so that no triangle spans the seam.
        let around = |point: DVec3| {
            let turn = middle.perp_dot(point.xy()).atan2(middle.dot(point.xy()));
            (middle.to_angle().rem_euclid(TAU) + turn) * mapping.radius
        };
        let flat = match mapping.kind {
            MappingKind::Plane if !mapping.aligns_itself => corners.map(|corner| corner.xy()),
            MappingKind::Plane | MappingKind::Perimeter => {
                let normal = (corners[1] - corners[0]).cross(corners[2] - corners[0]).normalize_or(DVec3::Z);
                let normal = normal * self.to_texture.matrix3.determinant().signum();
                let across =
                    if normal.z.abs() > 0.9999 { DVec3::X } else { DVec3::Z.cross(normal).normalize() };
                corners.map(|corner| DVec2::new(across.dot(corner), normal.cross(across).dot(corner)))
            }
            MappingKind::Cylinder => corners.map(|corner| DVec2::new(around(corner - self.centre), corner.z)),
            MappingKind::Sphere => corners
                .map(|corner| corner - self.centre)
                .map(|ray| DVec2::new(around(ray), ray.z.atan2(ray.xy().length()) * mapping.radius)),
        };
        let flip = DVec2::new(if mapping.is_flipped { -1.0 } else { 1.0 }, 1.0);
        flat.map(|point| {
            let turned = DVec2::from_angle(-mapping.rotation).rotate(point - mapping.offset);
            let place = turned * flip / (self.extent * mapping.scale);
            if place.as_vec2().is_finite() { place } else { DVec2::ZERO }
        })
    }
}

#[cfg(test)]
mod tests {
    use std::f64::consts::FRAC_PI_2;

    use glam::{dvec2, dvec3};

    use super::*;

    fn assert_lies(mapping: Mapping, corners: [DVec3; 3], expected: [DVec2; 3]) {
        let mesh = Mesh { positions: vec![DVec3::splat(-1.0), DVec3::ONE], triangles: Vec::new() };
        let extent = dvec2(20.0, 10.0);
        let projection =
            ImageProjection::new(Id::default(), extent, mapping, &mesh, &DAffine3::IDENTITY, 10.0);
        let found = projection.coordinates(corners);
        assert!(found.iter().zip(expected).all(|(a, b)| a.abs_diff_eq(b, 1e-12)), "{found:?}");
    }

    #[test]
    fn the_image_stands_upright_on_a_side_at_its_true_size() {
        let side = [DVec3::X, dvec3(1.0, 1.0, 0.0), dvec3(1.0, 0.0, 1.0)];
        assert_lies(Mapping::default(), side, [DVec2::ZERO, dvec2(0.5, 0.0), DVec2::Y]);
        let moved =
            Mapping { offset: dvec2(10.0, 0.0), scale: 0.5, rotation: FRAC_PI_2, ..Mapping::default() };
        assert_lies(moved, side, [dvec2(0.0, 2.0), DVec2::ZERO, dvec2(1.0, 2.0)]);
    }

    #[test]
    fn no_triangle_spans_the_seam_of_a_cylinder() {
        let corners = [dvec3(1.0, -1.0, 0.0), DVec3::Y, dvec3(1.0, 1.0, 1.0)];
        let expected = [dvec2(-TAU / 16.0, 0.0), dvec2(TAU / 8.0, 0.0), dvec2(TAU / 16.0, 1.0)];
        assert_lies(Mapping { kind: MappingKind::Cylinder, ..Mapping::default() }, corners, expected);
    }
}
