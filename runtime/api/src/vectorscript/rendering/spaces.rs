//! Texture spaces: the older way to the same mappings, through a handle, and in other units.

use cadc_document::{Mapping, TextureChoice, TextureSpace};

use super::parts::part;
use super::{INCH, add, mappings, positive};
use crate::vectorscript::prelude::*;

fn space(cx: &Context, id: Id) -> Outcome<TextureSpace> {
    match cx.document[id].body {
        Body::TextureSpace(space) if cx.document.get(space.owner).is_some() => Ok(space),
        Body::TextureSpace(_) => Err(skip("the object of the texture space has been deleted")),
        _ => Err(wrong_kind("a texture space")),
    }
}

pub fn mapping(cx: &Context, id: Id) -> Outcome<Mapping> {
    space(cx, id).map(|space| cx.document[space.owner].finish().mapping(space.part))
}

pub fn change(cx: &mut Context, id: Id, change: impl FnOnce(&mut Mapping)) -> Outcome {
    space(cx, id).map(|space| mappings::change(cx, space.owner, space.part, change))
}

/// NIL for a part with neither a mapping nor a texture.
#[vectorscript(GetTextureSpace)]
fn space_of(cx: &mut Context, owner: Id, number: i32) -> Outcome<Option<Id>> {
    let space = TextureSpace { owner, part: part(cx, owner, number, 0)? };
    let has_texture = cx.document[owner].finish().choice(space.part) != TextureChoice::None;
    if !has_texture && !mappings::is_set(cx, owner, space.part) {
        return Ok(None);
    }
    let id = match cx.vectorscript.rendering.spaces.get(&space) {
        Some(&known) if cx.document.get(known).is_some() => known,
        _ => add(cx, cx.document.scratch, Body::TextureSpace(space))?,
    };
    cx.vectorscript.rendering.spaces.insert(space, id);
    Ok(Some(id))
}

#[vectorscript(AttachDefaultTextureSpace)]
fn attach_default(cx: &mut Context, owner: Id, number: i32) -> Outcome {
    mappings::reset_on_layer(cx, owner, number, 0)
}

/// The default is the same for every kind of object and part.
#[vectorscript(SetDefaultTextureSpace)]
fn reset(cx: &mut Context, _owner: Id, id: Id, _part: i32) -> Outcome {
    change(cx, id, |mapping| *mapping = Mapping::default())
}

#[vectorscript(DeleteTextureSpace)]
fn delete(cx: &mut Context, owner: Id, number: i32) -> Outcome {
    let part = part(cx, owner, number, 0)?;
    cx.document[owner].finish_mut().part_mut(part).mapping = None;
    if let Some(handle) = cx.vectorscript.rendering.spaces.remove(&TextureSpace { owner, part })
        && cx.document.get(handle).is_some()
    {
        cx.document.delete(handle);
    }
    Ok(())
}

#[vectorscript(GetTexSpaceKind)]
fn kind(cx: &Context, id: Id) -> Outcome<i32> {
    Ok(mappings::kind_number(&mapping(cx, id)?))
}

#[vectorscript(SetTexSpaceKind)]
fn set_kind(cx: &mut Context, id: Id, number: i32) -> Outcome {
    let kind = mappings::kind(number)?;
    change(cx, id, |mapping| mapping.kind = kind)
}

#[vectorscript(GetTexSpace2DOffset)]
fn offset(cx: &Context, id: Id, inches: &mut Xy) -> Outcome {
    mapping(cx, id).map(|mapping| inches.0 = mapping.offset / INCH)
}

#[vectorscript(SetTexSpace2DOffset)]
fn set_offset(cx: &mut Context, id: Id, across: f64, up: f64) -> Outcome {
    change(cx, id, |mapping| mapping.offset = DVec2::new(across, up) * INCH)
}

#[vectorscript(GetTexSpace2DRadius)]
fn radius(cx: &Context, id: Id) -> Outcome<f64> {
    Ok(mapping(cx, id)?.radius / cx.document.units().millimetres)
}

#[vectorscript(SetTexSpace2DRadius)]
fn set_radius(cx: &mut Context, id: Id, radius: f64) -> Outcome {
    let millimetres = cx.document.units().millimetres;
    change(cx, id, |mapping| mapping.radius = radius * millimetres)
}

#[vectorscript(GetTexSpace2DRot)]
fn rotation(cx: &Context, id: Id) -> Outcome<f64> {
    Ok(mapping(cx, id)?.rotation.to_degrees())
}

#[vectorscript(SetTexSpace2DRot)]
fn set_rotation(cx: &mut Context, id: Id, degrees: f64) -> Outcome {
    change(cx, id, |mapping| mapping.rotation = degrees.to_radians())
}

#[vectorscript(GetTexSpace2DScale)]
fn scale(cx: &Context, id: Id) -> Outcome<f64> {
    Ok(mapping(cx, id)?.scale)
}

#[vectorscript(SetTexSpace2DScale)]
fn set_scale(cx: &mut Context, id: Id, scale: f64) -> Outcome {
    let scale = positive(scale, "scale")?;
    change(cx, id, |mapping| mapping.scale = scale)
}

#[vectorscript(GetTexSpaceOrigin)]
fn origin(cx: &Context, id: Id, origin: &mut Xyz) -> Outcome {
    mapping(cx, id).map(|mapping| origin.0 = mapping.frame.translation / cx.document.units().millimetres)
}

#[vectorscript(SetTexSpaceOrigin)]
fn set_origin(cx: &mut Context, id: Id, origin: Xyz) -> Outcome {
    let millimetres = cx.document.units().millimetres;
    change(cx, id, |mapping| mapping.frame.translation = origin.0 * millimetres)
}

macro_rules! axes {
    ($($Get:ident $get:ident, $Set:ident $set:ident: $row:literal;)*) => {$(
        #[vectorscript($Get)]
        fn $get(cx: &Context, id: Id, axis: &mut Xyz) -> Outcome {
            mapping(cx, id).map(|mapping| axis.0 = mapping.frame.matrix3.row($row))
        }

        #[vectorscript($Set)]
        fn $set(cx: &mut Context, id: Id, axis: Xyz) -> Outcome {
            change(cx, id, |mapping| (0..3).for_each(|at| mapping.frame.matrix3.col_mut(at)[$row] = axis.0[at]))
        }
    )*};
}

axes! {
    GetTexSpaceOrientU u_axis, SetTexSpaceOrientU set_u_axis: 0;
    GetTexSpaceOrientV v_axis, SetTexSpaceOrientV set_v_axis: 1;
    GetTexSpaceOrientW w_axis, SetTexSpaceOrientW set_w_axis: 2;
}

#[vectorscript(GetTexSpaceStartCap)]
fn covers_start(cx: &Context, id: Id) -> Outcome<bool> {
    Ok(mapping(cx, id)?.covers_caps[0])
}

#[vectorscript(SetTexSpaceStartCap)]
fn set_covers_start(cx: &mut Context, id: Id, covers: bool) -> Outcome {
    change(cx, id, |mapping| mapping.covers_caps[0] = covers)
}

#[vectorscript(GetTexSpaceEndCap)]
fn covers_end(cx: &Context, id: Id) -> Outcome<bool> {
    Ok(mapping(cx, id)?.covers_caps[1])
}

#[vectorscript(SetTexSpaceEndCap)]
fn set_covers_end(cx: &mut Context, id: Id, covers: bool) -> Outcome {
    change(cx, id, |mapping| mapping.covers_caps[1] = covers)
}
