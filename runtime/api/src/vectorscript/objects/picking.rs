//! Finds the objects at a point.

use super::selection::Reach;
use super::visiting::Scope;
use crate::vectorscript::prelude::*;

/// From front to back.
fn objects_at(cx: &Context, container: Id, scope: Scope, point: DVec2, radius: f64) -> Vec<Id> {
    let mut found = scope.gather(&cx.document, cx.document.children(container));
    found.retain(|&id| scope.admits(&cx.document, id) && cx.document.is_near(id, point, radius.abs()));
    found.reverse();
    found
}

/// The frontmost of some objects that a click picks. With no screen, a click reaches a millimetre on paper.
fn picked_in(cx: &Context, container: Id, point: DVec2) -> Option<Id> {
    let (document, radius) = (&cx.document, cx.document.paper_millimetre(container));
    let mut front_to_back =
        std::iter::successors(document[container].last_child(), |&id| document[id].previous());
    front_to_back.find(|&id| cx.is_within_reach(id) && document.is_near(id, point, radius))
}

#[vectorscript(PickObject)]
fn pick_object(cx: &Context, point: Coord) -> Option<Id> {
    let layers: Vec<Id> = cx.document.children(cx.document.layers).collect();
    let mut editable = layers.into_iter().rev().filter(|&layer| cx.reach_of(layer) == Reach::Editable);
    editable.find_map(|layer| picked_in(cx, layer, point.plain()))
}

#[vectorscript(GetPickObjectInfo)]
pub fn pick_with_part(
    cx: &Context,
    point: Coord,
    object: &mut Option<Id>,
    part: &mut Option<Id>,
    message: &mut i32,
) -> bool {
    *object = pick_object(cx, point);
    let has_parts = |&id: &Id| matches!(cx.document.type_number(id), 11 | 68 | 89);
    *part = object.filter(has_parts).and_then(|id| picked_in(cx, id, point.plain()));
    *message = 0;
    object.is_some()
}

/// Unlike the other traversals, this one goes on while the routine gives TRUE.
#[vectorscript(ForEachObjectAtPoint)]
fn for_each_at_point(
    cx: &mut Context,
    action: Callback<(Id,)>,
    objects: i32,
    depth: i32,
    point: Coord,
    radius: f64,
) -> Outcome {
    let scope = Scope::new(cx, objects, depth)?;
    let found = objects_at(cx, cx.container(), scope, point.plain(), radius);
    scope.visit(cx, found, &action, false)
}
