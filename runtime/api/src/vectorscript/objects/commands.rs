//! Moves, turns, scales, copies and restacks the selection. Locked objects stay as they are.

use cadc_document::Figure;
use cadc_geometry::Bounds;
use glam::DAffine3;

use super::editing::{duplicate_beside, scale_object, transform_spatial_members, turn_about};
use crate::vectorscript::prelude::*;

pub fn centre_of_all(cx: &Context, objects: &[Id]) -> DVec2 {
    let bounds = objects.iter().map(|&id| cx.document.extent(id)).fold(Bounds::EMPTY, Bounds::union);
    if bounds.is_empty() { DVec2::ZERO } else { bounds.centre() }
}

#[vectorscript(MoveObjs)]
pub fn move_objects(cx: &mut Context, offset: Coord, on_all_layers: bool, unselected_too: bool) {
    let document = &cx.document;
    let layers =
        document.children(document.layers).filter(|&layer| on_all_layers || layer == document.active_layer);
    let moves = |&id: &Id| (unselected_too || document[id].selected) && !document[id].locked;
    let map = DAffine3::from_translation(offset.plain().extend(0.0));
    for id in cx.objects_on(layers).filter(moves).collect::<Vec<Id>>() {
        cx.document.transform(id, &map);
    }
}

#[vectorscript(RotatePoint)]
fn rotate_about(cx: &mut Context, centre: Coord, degrees: f64) {
    let map = turn_about(centre.plain(), degrees);
    cx.unlocked_selection().into_iter().for_each(|id| cx.document.transform(id, &map));
}

/// About the selected locus, if there is just one.
#[vectorscript(Rotate)]
pub fn rotate(cx: &mut Context, degrees: f64) {
    let locus = |id: Id| {
        if let Body::Figure(Figure::Locus(point)) = cx.document[id].body { Some(point) } else { None }
    };
    let centre = match cx.selection().into_iter().filter_map(locus).collect::<Vec<_>>()[..] {
        [only] => only,
        _ => centre_of_all(cx, &cx.unlocked_selection()),
    };
    rotate_about(cx, Coord::Cartesian(centre), degrees);
}

#[vectorscript(Scale)]
pub fn scale(cx: &mut Context, x_factor: f64, y_factor: f64) -> Outcome {
    let selection = cx.unlocked_selection();
    let (centre, factors) = (centre_of_all(cx, &selection).extend(0.0), DVec3::new(x_factor, y_factor, 1.0));
    selection.into_iter().try_for_each(|id| scale_object(cx, id, centre, factors, false))
}

#[vectorscript(FlipHor)]
pub fn flip_horizontally(cx: &mut Context) -> Outcome {
    scale(cx, -1.0, 1.0)
}

#[vectorscript(FlipVer)]
pub fn flip_vertically(cx: &mut Context) -> Outcome {
    scale(cx, 1.0, -1.0)
}

#[vectorscript(MirrorXY3D)]
fn mirror_through_ground(cx: &mut Context) {
    let map = DAffine3::from_scale(DVec3::new(1.0, 1.0, -1.0));
    cx.unlocked_selection().into_iter().for_each(|id| transform_spatial_members(cx, id, &map));
}

/// The selection passes to the copies.
#[vectorscript(Duplicate)]
pub fn duplicate(cx: &mut Context, offset: Coord) -> Outcome {
    for id in cx.selection() {
        let copy = duplicate_beside(cx, id)?;
        cx.document.transform(copy, &DAffine3::from_translation(offset.plain().extend(0.0)));
        (cx.document[id].selected, cx.document[copy].locked) = (false, false);
    }
    Ok(())
}

#[vectorscript(MoveFront)]
pub fn send_to_front(cx: &mut Context) {
    cx.unlocked_selection().into_iter().for_each(|id| cx.document.send_forward(id, true));
}

#[vectorscript(MoveBack)]
pub fn send_to_back(cx: &mut Context) {
    cx.unlocked_selection().into_iter().rev().for_each(|id| cx.document.send_backward(id, true));
}

/// Selected objects never pass one another.
#[vectorscript(Forward)]
pub fn send_forward(cx: &mut Context) {
    for id in cx.unlocked_selection().into_iter().rev() {
        if cx.document[id].next().is_some_and(|next| !cx.document[next].selected) {
            cx.document.send_forward(id, false);
        }
    }
}

#[vectorscript(Backward)]
pub fn send_backward(cx: &mut Context) {
    for id in cx.unlocked_selection() {
        if cx.document[id].previous().is_some_and(|previous| !cx.document[previous].selected) {
            cx.document.send_backward(id, false);
        }
    }
}
