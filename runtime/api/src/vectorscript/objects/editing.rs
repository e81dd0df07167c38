//! Edits one object, given by its handle. Locks do not hold a script back here.

use glam::{DAffine3, DMat2, DMat3};

use super::graphic;
use crate::vectorscript::containers::bad_nesting;
use crate::vectorscript::prelude::*;

/// Spheres, hemispheres and cones.
const ROUND_SOLID: i32 = 95;

pub fn about(centre: DVec3, matrix: DMat3) -> DAffine3 {
    DAffine3::from_mat3_translation(matrix, centre - matrix * centre)
}

fn rotation(degrees: f64) -> DMat2 {
    DMat2::from_cols(direction(degrees), direction(degrees).perp())
}

pub fn turn_about(centre: DVec2, degrees: f64) -> DAffine3 {
    about(centre.extend(0.0), DMat3::from_mat2(rotation(degrees)))
}

/// Takes a container too, whose content is what moves.
fn movable(cx: &Context, id: Id) -> Outcome<Id> {
    if cx.document.holds_graphics(id) { Ok(id) } else { graphic(cx, id) }
}

#[vectorscript(Move3DObj)]
fn move_in_space(cx: &mut Context, id: Id, offset: Xyz) -> Outcome {
    cx.document.transform(movable(cx, id)?, &DAffine3::from_translation(offset.0));
    Ok(())
}

#[vectorscript(HMove)]
fn move_in_plan(cx: &mut Context, id: Id, offset: Coord) -> Outcome {
    move_in_space(cx, id, Xyz(offset.plain().extend(0.0)))
}

#[vectorscript(HRotate)]
fn rotate(cx: &mut Context, id: Id, centre: Coord, degrees: f64) -> Outcome {
    cx.document.transform(movable(cx, id)?, &turn_about(centre.plain(), degrees));
    Ok(())
}

pub fn scale_object(cx: &mut Context, id: Id, centre: DVec3, factors: DVec3, scales_text: bool) -> Outcome {
    if !factors.element_product().is_normal() {
        return Err(skip("a scale factor is zero or out of range"));
    }
    cx.document.reshape(movable(cx, id)?, &about(centre, DMat3::from_diagonal(factors)), scales_text);
    Ok(())
}

#[vectorscript(HScale2D)]
fn scale_in_plan(
    cx: &mut Context,
    id: Id,
    centre: Coord,
    x_factor: f64,
    y_factor: f64,
    scales_text: bool,
) -> Outcome {
    scale_object(cx, id, centre.plain().extend(0.0), DVec3::new(x_factor, y_factor, 1.0), scales_text)
}

/// Refuses what Vectorworks leaves as it is.
#[vectorscript(HScale3D)]
fn scale_in_space(cx: &mut Context, id: Id, centre: Xyz, Xyz(factors): Xyz) -> Outcome {
    if factors.min_element() < 0.0 {
        return Err(skip("a scale factor is negative"));
    }
    if matches!(cx.document[id].body, Body::Symbol(_)) {
        return Err(skip("it does not scale symbols"));
    }
    if cx.document.type_number(id) == ROUND_SOLID && factors.min_element() != factors.max_element() {
        return Err(skip("a sphere or a cone needs three equal factors"));
    }
    scale_object(cx, id, centre.0, factors, true)
}

#[vectorscript(Mirror)]
fn mirror(
    cx: &mut Context,
    id: Id,
    keeps_original: bool,
    on_axis: DVec2,
    also_on_axis: DVec2,
) -> Outcome<Id> {
    let along = (also_on_axis - on_axis)
        .try_normalize()
        .ok_or_else(|| skip("the two points of the axis are the same"))?;
    let doubled = along.rotate(along);
    let map = about(on_axis.extend(0.0), DMat3::from_mat2(DMat2::from_cols(doubled, -doubled.perp())));
    let image = if keeps_original { duplicate_beside(cx, id)? } else { movable(cx, id)? };
    cx.document.reshape(image, &map, false);
    Ok(image)
}

/// Placements are always mirrored exactly, so the last argument changes nothing.
#[vectorscript(MirrorN)]
fn mirror_with_matrix(
    cx: &mut Context,
    id: Id,
    keeps_original: bool,
    a: DVec2,
    b: DVec2,
    _keeps_matrix: bool,
) -> Outcome<Id> {
    mirror(cx, id, keeps_original, a, b)
}

/// `LNewObj` if that has three dimensions, or else the frontmost object that has.
fn newest_in_space(cx: &Context) -> Outcome<Id> {
    let document = &cx.document;
    let newest =
        cx.vectorscript.drawing.last_new.filter(|&id| document.get(id).is_some() && document.is_graphic(id));
    let others = std::iter::successors(document[cx.container()].last_child(), |&id| document[id].previous());
    newest
        .into_iter()
        .chain(others)
        .find(|&id| document.dimensionality(id).1)
        .ok_or_else(|| skip("there is no 3D object"))
}

#[vectorscript(Move3D)]
fn move_newest(cx: &mut Context, offset: Xyz) -> Outcome {
    move_in_space(cx, newest_in_space(cx)?, offset)
}

/// About the axes through the origin: X, then Y, then Z.
#[vectorscript(Rotate3D)]
fn rotate_newest(cx: &mut Context, Xyz(degrees): Xyz) -> Outcome {
    let id = newest_in_space(cx)?;
    let [x, y, z] = degrees.to_array().map(f64::to_radians);
    let turn = DAffine3::from_rotation_z(z) * DAffine3::from_rotation_y(y) * DAffine3::from_rotation_x(x);
    transform_spatial_members(cx, id, &turn);
    Ok(())
}

/// Flat members of a group stay in the plan.
pub fn transform_spatial_members(cx: &mut Context, id: Id, map: &DAffine3) {
    let document = &mut cx.document;
    let is_spatial =
        |&member: &Id| !matches!(document[member].body, Body::Group) && document.dimensionality(member).1;
    for member in document.with_members(id).filter(is_spatial).collect::<Vec<Id>>() {
        document.transform(member, map);
    }
}

pub fn duplicate_into(cx: &mut Context, id: Id, parent: Id, before: Option<Id>) -> Outcome<Id> {
    cx.reserve_objects(1 + cx.document.descendants(id).count())?;
    cx.document.duplicate(id, parent, before).ok_or_else(bad_nesting)
}

/// Just in front of the original, unless a `Begin` call is collecting new objects elsewhere.
pub fn duplicate_beside(cx: &mut Context, id: Id) -> Outcome<Id> {
    let parent = cx.document[graphic(cx, id)?].parent().filter(|&parent| parent != cx.document.scratch);
    let container = cx.open_containers().next_back().or(parent).unwrap_or(cx.container());
    duplicate_into(cx, id, container, cx.document[id].next().filter(|_| parent == Some(container)))
}

#[vectorscript(HDuplicate)]
fn duplicate_at(cx: &mut Context, id: Id, offset: Coord) -> Outcome<Id> {
    let copy = duplicate_beside(cx, id)?;
    move_in_plan(cx, copy, offset).map(|()| copy)
}

/// A layer, a class or a resource is copied beside the original, under a name of its own.
#[vectorscript(CreateDuplicateObject)]
fn duplicate(cx: &mut Context, id: Id, container: Option<Id>) -> Outcome<Id> {
    let container = container.unwrap_or(cx.container());
    match (&cx.document[id].body, cx.document[id].parent()) {
        (Body::Record(_) | Body::Folder(_), _) | (_, None) => {
            Err(skip("such an object cannot be duplicated"))
        }
        (_, Some(parent)) if !cx.document.is_graphic(id) => {
            let (copy, stem) = (duplicate_into(cx, id, parent, None)?, cx.document[id].name().to_owned());
            (2u64..).find(|number| cx.document.set_name(copy, &format!("{stem}-{number}")).is_ok());
            Ok(copy)
        }
        _ if cx.document.holds_graphics(container) => duplicate_into(cx, id, container, None),
        _ => Err(skip("the container cannot hold such an object")),
    }
}

#[vectorscript(CreateDuplicateObjN)]
fn duplicate_across_layers(
    cx: &mut Context,
    id: Id,
    container: Option<Id>,
    keeps_height_above_layer: bool,
) -> Outcome<Id> {
    let copy = duplicate(cx, id, container)?;
    let elevation = |id| match cx.document.layer_of(id).map(|layer| &cx.document[layer].body) {
        Some(Body::Layer(layer)) => layer.elevation,
        _ => 0.0,
    };
    if !keeps_height_above_layer {
        let lift = DVec3::Z * (elevation(id) - elevation(copy));
        cx.document.transform(copy, &DAffine3::from_translation(lift));
    }
    Ok(copy)
}

// They keep parametric constraints together, and no object has any.
no_effect!(BeginMultipleDuplicate, EndMultipleDuplicate);

fn stacked(cx: &Context, id: Id) -> Outcome<Id> {
    if matches!(cx.document[id].body, Body::Layer(_)) { Ok(id) } else { graphic(cx, id) }
}

#[vectorscript(HMoveForward)]
fn move_forward(cx: &mut Context, id: Id, to_front: bool) -> Outcome {
    stacked(cx, id).map(|id| cx.document.send_forward(id, to_front))
}

#[vectorscript(HMoveBackward)]
fn move_backward(cx: &mut Context, id: Id, to_back: bool) -> Outcome {
    stacked(cx, id).map(|id| cx.document.send_backward(id, to_back))
}
