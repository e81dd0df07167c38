//! The areas and volumes that schedules ask of components and roofs.

use cadc_geometry::{Fault, Path, Region};
use glam::{DVec2, dvec2};

use super::roof_face::Slope;
use crate::{Document, Form, Id, Profile};

impl Document {
    /// Without its openings. `None` unless `id` is a wall, a slab or a roof that has such a component.
    pub fn component_volume(&self, id: Id, position: usize) -> Option<Result<f64, Fault>> {
        let width = self.assembly(id)?.components.get(position)?.width;
        match self.form(id)? {
            Form::Slab(_) => Some(Ok(self.plan_area(id)? * width)),
            Form::Wall(wall) => {
                Some(wall.solid(Some(position), &self.wall_openings(id)).map(|mesh| mesh.volume()))
            }
            Form::Roof(_) | Form::RoofFace(_) => Some(Ok(self.roof_areas(id, true)?[0] * width)),
            _ => None,
        }
    }

    /// Of one side.
    pub fn component_area(&self, id: Id, position: usize) -> Option<Result<f64, Fault>> {
        let width = self.assembly(id)?.components.get(position)?.width;
        Some(
            self.component_volume(id, position)?.map(|volume| if width > 0.0 { volume / width } else { 0.0 }),
        )
    }

    /// The area of a roof or a roof face along its slope, and in plan. Dormers and skylights are not counted.
    pub fn roof_areas(&self, id: Id, with_overhang: bool) -> Option<[f64; 2]> {
        let model = self.model(id)?;
        let polygon = |points: Vec<DVec2>| Region::of_paths([Path::through(points, true)]);
        let (faces, inside): (Vec<(Slope, Region)>, _) = match &model.form {
            Form::Roof(roof) => {
                let outlines = roof.faces().ok()?.into_iter().enumerate();
                let outlines =
                    outlines.flat_map(|(edge, all)| all.into_iter().map(move |outline| (edge, outline)));
                let faces = outlines.filter_map(|(edge, outline)| roof.slope(edge).zip(polygon(outline)));
                (faces.collect(), polygon(roof.edges.iter().map(|edge| edge.point).collect())?)
            }
            Form::RoofFace(face) => {
                let slope = face.plane().ok()?;
                let regions = self.profiles(id).into_iter().map(Profile::paths).filter_map(Region::of_paths);
                let faces: Vec<_> = regions.map(|region| (slope, region)).collect();
                // The overhang is what lies below the axis.
                let corners = faces.iter().flat_map(|(_, region)| region.outline.bounds().corners());
                let reach = 2.0 * corners.map(|corner| corner.distance(face.axis[0])).fold(0.0, f64::max);
                let place = |(up, across)| face.axis[0] + slope.uphill.rotate(dvec2(up, across)) * reach;
                (faces, polygon([(0.0, -1.0), (1.0, -1.0), (1.0, 1.0), (0.0, 1.0)].map(place).into())?)
            }
            _ => return None,
        };
        let placement = model.placement.matrix3;
        let add = |[sloping, flat]: [f64; 2], (slope, region): (Slope, Region)| {
            let area = if with_overhang {
                region.area()
            } else {
                region.intersection(&inside).iter().map(Region::area).sum()
            };
            let (up, across) = (slope.uphill.extend(slope.pitch), slope.uphill.perp().extend(0.0));
            let normal = (placement * up).cross(placement * across) * area;
            [sloping + normal.length(), flat + normal.z.abs()]
        };
        Some(faces.into_iter().fold([0.0; 2], add))
    }
}
