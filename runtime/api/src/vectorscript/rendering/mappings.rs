//! How an image lies on a part of an object. Lengths here are in millimetres, and angles in radians.

use cadc_document::{FacePart, Mapping, MappingKind};
use glam::DAffine3;

use super::parts::{OVERALL, part};
use super::{number_of, numbered, positive};
use crate::stop::Stop;
use crate::vectorscript::prelude::*;

const KINDS: [MappingKind; 4] =
    [MappingKind::Plane, MappingKind::Sphere, MappingKind::Cylinder, MappingKind::Perimeter];

const IS_SET: i32 = 1;
const KIND: i32 = 1;
const SCALE: i32 = 3;
const FIRST_OF_MATRIX: i32 = 6;

pub fn kind_number(mapping: &Mapping) -> i32 {
    number_of(&KINDS, mapping.kind)
}

pub fn kind(number: i32) -> Outcome<MappingKind> {
    numbered(&KINDS, number, "a kind of mapping")
}

/// A part that had followed the whole starts from the whole's mapping.
pub fn change(cx: &mut Context, id: Id, part: FacePart, change: impl FnOnce(&mut Mapping)) {
    let mut mapping = cx.document[id].finish().mapping(part);
    change(&mut mapping);
    cx.document[id].finish_mut().part_mut(part).mapping = Some(mapping);
}

pub fn is_set(cx: &Context, id: Id, part: FacePart) -> bool {
    cx.document[id].finish().part(part).is_some_and(|part| part.mapping.is_some())
}

fn unknown(cx: &Context, selector: i32) -> Stop {
    cx.unsupported(format!("mapping selector {selector}"))
}

fn flag_in(mapping: &mut Mapping, selector: i32) -> Option<&mut bool> {
    match selector {
        2 => Some(&mut mapping.is_flipped),
        3 => Some(&mut mapping.repeats[0]),
        4 => Some(&mut mapping.repeats[1]),
        7 => Some(&mut mapping.aligns_itself),
        _ => None,
    }
}

/// Replaces a number by what `new` makes of it, and gives the old one.
fn swap_number(mapping: &mut Mapping, selector: i32, new: impl FnOnce(f64) -> f64) -> Option<f64> {
    let mut matrix = mapping.frame.to_cols_array();
    let place = match selector {
        1 => &mut mapping.offset.x,
        2 => &mut mapping.offset.y,
        SCALE => &mut mapping.scale,
        4 => &mut mapping.rotation,
        5 => &mut mapping.radius,
        FIRST_OF_MATRIX.. => matrix.get_mut((selector - FIRST_OF_MATRIX) as usize)?,
        _ => return None,
    };
    let old = std::mem::replace(place, new(*place));
    mapping.frame = DAffine3::from_cols_array(&matrix);
    Some(old)
}

#[vectorscript(SetDefaultTexMapN)]
pub fn reset_on_layer(cx: &mut Context, id: Id, number: i32, layer: i32) -> Outcome {
    change(cx, id, part(cx, id, number, layer)?, |mapping| *mapping = Mapping::default());
    Ok(())
}

#[vectorscript(SetDefaultTexMap)]
fn reset(cx: &mut Context, id: Id) -> Outcome {
    reset_on_layer(cx, id, OVERALL, 0)
}

#[vectorscript(GetTexMapBoolN)]
fn flag_on_layer(cx: &Context, id: Id, number: i32, layer: i32, selector: i32) -> Outcome<bool> {
    let part = part(cx, id, number, layer)?;
    match selector {
        IS_SET => Ok(is_set(cx, id, part)),
        // An image never follows the longest edge, nor the world's Z.
        5 | 6 => Ok(false),
        _ => flag_in(&mut cx.document[id].finish().mapping(part), selector)
            .copied()
            .ok_or_else(|| unknown(cx, selector)),
    }
}

#[vectorscript(SetTexMapBoolN)]
fn set_flag_on_layer(
    cx: &mut Context,
    id: Id,
    number: i32,
    layer: i32,
    selector: i32,
    value: bool,
) -> Outcome {
    let part = part(cx, id, number, layer)?;
    let mut mapping = cx.document[id].finish().mapping(part);
    match flag_in(&mut mapping, selector) {
        Some(flag) => *flag = value,
        None if selector == IS_SET || (matches!(selector, 5 | 6) && !value) => {}
        None => return Err(unknown(cx, selector)),
    }
    cx.document[id].finish_mut().part_mut(part).mapping = (selector != IS_SET || value).then_some(mapping);
    Ok(())
}

#[vectorscript(GetTexMapIntN)]
fn whole_on_layer(cx: &Context, id: Id, number: i32, layer: i32, selector: i32) -> Outcome<i32> {
    let mapping = cx.document[id].finish().mapping(part(cx, id, number, layer)?);
    if selector == KIND { Ok(kind_number(&mapping)) } else { Err(unknown(cx, selector)) }
}

#[vectorscript(SetTexMapIntN)]
fn set_whole_on_layer(
    cx: &mut Context,
    id: Id,
    number: i32,
    layer: i32,
    selector: i32,
    value: i32,
) -> Outcome {
    let kind = if selector == KIND { kind(value)? } else { return Err(unknown(cx, selector)) };
    change(cx, id, part(cx, id, number, layer)?, |mapping| mapping.kind = kind);
    Ok(())
}

#[vectorscript(GetTexMapRealN)]
fn real_on_layer(cx: &Context, id: Id, number: i32, layer: i32, selector: i32) -> Outcome<f64> {
    let mut mapping = cx.document[id].finish().mapping(part(cx, id, number, layer)?);
    swap_number(&mut mapping, selector, |same| same).ok_or_else(|| unknown(cx, selector))
}

#[vectorscript(SetTexMapRealN)]
fn set_real_on_layer(
    cx: &mut Context,
    id: Id,
    number: i32,
    layer: i32,
    selector: i32,
    value: f64,
) -> Outcome {
    let part = part(cx, id, number, layer)?;
    let value = if selector == SCALE { positive(value, "scale")? } else { value };
    let mut changed = cx.document[id].finish().mapping(part);
    swap_number(&mut changed, selector, |_| value).ok_or_else(|| unknown(cx, selector))?;
    change(cx, id, part, |mapping| *mapping = changed);
    Ok(())
}

macro_rules! on_the_base_layer {
    ($($type:ident: $Get:ident $get:ident $getter:ident, $Set:ident $set:ident $setter:ident;)*) => {$(
        #[vectorscript($Get)]
        fn $get(cx: &Context, id: Id, number: i32, selector: i32) -> Outcome<$type> {
            $getter(cx, id, number, 0, selector)
        }

        #[vectorscript($Set)]
        fn $set(cx: &mut Context, id: Id, number: i32, selector: i32, value: $type) -> Outcome {
            $setter(cx, id, number, 0, selector, value)
        }
    )*};
}

on_the_base_layer! {
    bool: GetTexMapBool flag flag_on_layer, SetTexMapBool set_flag set_flag_on_layer;
    i32: GetTexMapInt whole whole_on_layer, SetTexMapInt set_whole set_whole_on_layer;
    f64: GetTexMapReal real real_on_layer, SetTexMapReal set_real set_real_on_layer;
}
