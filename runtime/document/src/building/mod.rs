//! Walls, slabs and roofs.

mod assembly;
mod dormer;
mod quantities;
mod roof;
mod roof_face;
mod wall;
mod wall_joins;
mod wall_plan;
mod wall_solid;

use cadc_geometry::{Bounds3, Region};
use glam::DAffine3;

pub use assembly::{Assembly, Component, Construction, Slab};
pub use dormer::{DormerShape, ElementKind, RoofElement};
pub use roof::{Roof, RoofEdge};
pub use roof_face::{Mitre, RoofFace};
pub use wall::{Gap, Peak, Wall, WallEnd};
pub use wall_plan::{WallBreak, WallFit};

use crate::transform::in_plan;
use crate::{Body, Document, Form, Id, Profile, Symbol};

impl Document {
    /// What a wall, a floor, a column, a slab or a roof face covers in the plan.
    pub fn footprint(&self, id: Id) -> Option<Vec<Region>> {
        let model = self.model(id).filter(|_| self.is_building(id))?;
        let outlines = match &model.form {
            Form::Roof(_) => return None,
            Form::Wall(wall) => vec![vec![wall.footprint()]],
            _ => self.profiles(id).into_iter().map(Profile::paths).collect(),
        };
        let flat = in_plan(&model.placement);
        outlines
            .iter()
            .map(|paths| Region::of_paths(paths.iter().map(|path| path.transformed(&flat))))
            .collect()
    }

    /// The symbols that are set into a wall or a roof.
    pub fn inserts(&self, id: Id) -> impl Iterator<Item = (Id, &Symbol)> {
        self.children(id).filter_map(|child| match &self[child].body {
            Body::Symbol(symbol) if self.get(symbol.definition).is_some() => Some((child, &**symbol)),
            _ => None,
        })
    }

    /// The box around the 3D content of an inserted symbol, and where that lies.
    fn opening_of(&self, symbol: &Symbol) -> Option<(Bounds3, DAffine3)> {
        let bounds = self.model_bounds(symbol.definition).ok()?;
        (!bounds.is_empty()).then_some((bounds, symbol.placement))
    }
}
