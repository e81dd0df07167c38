//! How three-dimensional objects show in the plan: building objects by their outlines, the others as wireframes.

use cadc_geometry::Path;
use glam::{DAffine3, DVec3};

use super::{Form, Model, Part, Profile};
use crate::transform::in_plan;
use crate::{Document, Id, Mark, Style};

impl Document {
    pub(crate) fn model_marks(&self, id: Id, model: &Model, style: &Style, draw: &mut dyn FnMut(Mark)) {
        let flat = in_plan(&model.placement);
        let placed =
            |paths: Vec<Path>| paths.iter().map(|path| path.transformed(&flat)).collect::<Vec<Path>>();
        let axis = model.placement.z_axis;
        let is_upright = axis.truncate().length() <= 1e-12 * axis.z.abs();
        let outlines = || self.profiles(id).into_iter().map(Profile::paths).map(placed);
        match &model.form {
            Form::Wall(wall) => self.wall_marks(id, wall, style, draw),
            Form::Roof(roof) if is_upright => {
                for (outline, is_filled) in roof.plan() {
                    let paths = placed(vec![outline]);
                    draw(self.shape(style, if is_filled { paths.clone() } else { Vec::new() }, paths));
                }
            }
            Form::Column { .. } | Form::Floor { .. } | Form::RoofFace(_) | Form::Slab(_) if is_upright => {
                outlines().for_each(|paths| self.outline_marks(style, paths.clone(), paths, draw))
            }
            // No mesh is needed, and arcs stay arcs.
            Form::Extrude { .. } if is_upright => {
                outlines().for_each(|paths| draw(self.shape(style, Vec::new(), paths)))
            }
            _ => self.own_parts(id, model, &DAffine3::IDENTITY, &mut |part| {
                let strokes = match part {
                    Part::Mesh(mesh) => mesh.plan(),
                    Part::Wire(points) if points.len() > 1 => {
                        vec![Path::through(points.into_iter().map(DVec3::truncate), false)]
                    }
                    _ => Vec::new(),
                };
                if !strokes.is_empty() {
                    draw(self.shape(style, Vec::new(), strokes));
                }
            }),
        }
    }

    /// Whether an object has a plan of its own, besides what it is in space.
    pub(crate) fn is_building(&self, id: Id) -> bool {
        use Form::{Column, Floor, Roof, RoofFace, Slab, Wall};
        matches!(
            self.form(id),
            Some(Column { .. } | Floor { .. } | Roof(_) | RoofFace(_) | Slab(_) | Wall(_))
        )
    }
}
