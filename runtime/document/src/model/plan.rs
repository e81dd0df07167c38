//! How three-dimensional objects show in the plan.

use cadc_geometry::Path;
use glam::DVec3;

use super::Part;
use crate::{Document, Id, Mark, Style};

impl Document {
    pub(crate) fn model_marks(&self, id: Id, style: &Style, draw: &mut dyn FnMut(Mark)) {
        self.parts(id, &mut |_, part| {
            if let Part::Mesh(mesh) = part {
                let line = |ends: [u32; 2]| {
                    Path::through(ends.map(|end| mesh.positions[end as usize].truncate()), false)
                };
                draw(self.shape(
                    style,
                    Vec::new(),
                    mesh.wireframe(DVec3::NEG_Z).into_iter().map(line).collect(),
                ));
            }
        });
    }
}
