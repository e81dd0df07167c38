//! The vertices of 3D polygons, meshes and NURBS curves, as one list.

use glam::DVec3;

use super::{Form, Model};

impl Form {
    /// `None` for the forms that have no vertices.
    pub fn vertex_count(&self) -> Option<usize> {
        match self {
            Self::Polygon(points) => Some(points.len()),
            Self::Mesh(faces) => Some(faces.vertices.len()),
            Self::Curve(pieces) => Some(pieces.iter().map(|piece| piece.points.len()).sum()),
            _ => None,
        }
    }
}

impl Model {
    /// In its place.
    pub fn vertex(&self, index: usize) -> Option<DVec3> {
        let own = match &self.form {
            Form::Polygon(points) => *points.get(index)?,
            Form::Mesh(faces) => *faces.vertices.get(index)?,
            Form::Curve(pieces) => pieces.iter().flat_map(|piece| &piece.points).nth(index)?.truncate(),
            _ => return None,
        };
        Some(self.placement.transform_point3(own))
    }

    pub fn set_vertex(&mut self, index: usize, point: DVec3) -> Option<()> {
        let own = self.placement.inverse().transform_point3(point);
        match &mut self.form {
            Form::Polygon(points) => *points.get_mut(index)? = own,
            Form::Mesh(faces) => *faces.vertices.get_mut(index)? = own,
            Form::Curve(pieces) => {
                let weighted = pieces.iter_mut().flat_map(|piece| &mut piece.points).nth(index)?;
                *weighted = own.extend(weighted.w);
            }
            _ => return None,
        }
        Some(())
    }
}
