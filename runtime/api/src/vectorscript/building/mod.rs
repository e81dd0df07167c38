//! Walls, slabs and roofs.

mod components;
mod dormers;
mod inserts;
pub mod roofs;
pub mod slabs;
mod styles;
mod wall_heights;
mod wall_joins;
pub mod walls;

use cadc_document::{Assembly, Construction, Object, Wall};

use super::prelude::*;

/// The thickness of a new wall or slab in a blank document, in millimetres.
const USUAL_THICKNESS: f64 = 150.0;

#[derive(Default)]
pub struct State {
    /// The objects that hold the settings for new walls, slabs and roofs, once they are asked for.
    preferences: [Option<Id>; 3],
    /// How far to the left of its centre a new wall is drawn.
    control_offset: f64,
    /// The wall that `WallTo` goes on from, and `WallCap` and its kin work on.
    last_wall: Option<Id>,
    /// The first wall of the run that it belongs to.
    first_wall: Option<Id>,
}

impl Context {
    fn plain_assembly(&self, construction: Construction) -> Assembly {
        Assembly::plain(construction, USUAL_THICKNESS / self.document.units().millimetres)
    }

    /// The object that holds what new walls, slabs or roofs are built of.
    pub(super) fn preferences(&mut self, construction: Construction) -> Id {
        let known = self.vectorscript.building.preferences[construction as usize];
        let id = known.filter(|&id| self.document.assembly(id).is_some()).unwrap_or_else(|| {
            let body = Body::Assembly(Box::new(self.plain_assembly(construction)));
            self.document.append(self.document.scratch, Object::new(body))
        });
        self.vectorscript.building.preferences[construction as usize] = Some(id);
        id
    }

    fn new_assembly(&self, construction: Construction) -> Assembly {
        let set = self.vectorscript.building.preferences[construction as usize]
            .and_then(|id| self.document.assembly(id));
        set.cloned().unwrap_or_else(|| self.plain_assembly(construction))
    }
}

pub fn wall_of(cx: &Context, id: Id) -> Outcome<&Wall> {
    cx.document.wall(id).ok_or_else(|| wrong_kind("a wall"))
}

pub fn wall_mut(cx: &mut Context, id: Id) -> Outcome<&mut Wall> {
    cx.document.wall_mut(id).ok_or_else(|| wrong_kind("a wall"))
}

fn last_wall(cx: &Context) -> Outcome<Id> {
    let last = cx.vectorscript.building.last_wall.filter(|&id| cx.document.wall(id).is_some());
    last.ok_or_else(|| skip("no wall has been made"))
}

const HAS_COMPONENTS: &str = "a wall, a slab, a roof or one of their styles";

pub fn assembly_of(cx: &Context, id: Id) -> Outcome<&Assembly> {
    cx.document.assembly(id).ok_or_else(|| wrong_kind(HAS_COMPONENTS))
}

/// False for an object that follows a style. A change to a style reaches the objects that follow it.
pub fn edit_assembly(
    cx: &mut Context,
    id: Id,
    change: impl FnOnce(&mut Assembly) -> Option<()>,
) -> Outcome<bool> {
    if cx.document.assembly_style(id).is_some() {
        return Ok(false);
    }
    let is_changed =
        change(cx.document.assembly_mut(id).ok_or_else(|| wrong_kind(HAS_COMPONENTS))?).is_some();
    if is_changed && cx.document.is_resource(id) {
        cx.document.spread_style(id);
    }
    Ok(is_changed)
}

/// The position that a script's number, from 1, stands for.
fn from_one(number: i32, count: usize) -> Option<usize> {
    usize::try_from(number).ok()?.checked_sub(1).filter(|&position| position < count)
}
