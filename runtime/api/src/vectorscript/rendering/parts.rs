//! Gives textures to the parts of objects, and to classes.

use cadc_document::{FacePart, Form, PartFinish, TextureChoice};

use super::textures;
use crate::vectorscript::prelude::*;

const BY_CLASS: i32 = -1;
pub const OVERALL: i32 = 3;

/// The part of an object that a number stands for, on a layer of textures. Layers above 0 are decals.
pub fn part(cx: &Context, id: Id, number: i32, layer: i32) -> Outcome<FacePart> {
    if layer != 0 {
        return Err(cx.unsupported(format!("texture layer {layer}, a decal,")));
    }
    let form = cx.document.form(id);
    Ok(match number {
        0 | OVERALL => FacePart::Overall,
        // The old secondary and tertiary parts, which only walls and roofs tell from the whole.
        1 | 2 if !matches!(form, Some(Form::Wall(_) | Form::Roof(_) | Form::RoofFace(_))) => {
            FacePart::Overall
        }
        4 | 5 if matches!(form, Some(Form::Sweep(_))) => {
            return Err(cx.unsupported(format!("texture part {number} of a sweep")));
        }
        4 | 11 | 14 | 17 => FacePart::Top,
        5 | 12 | 15 | 18 => FacePart::Bottom,
        6 | 16 | 19 => FacePart::Sides,
        7 => FacePart::Left,
        8 => FacePart::Right,
        9 => FacePart::StartCap,
        10 => FacePart::EndCap,
        13 => FacePart::Holes,
        _ if has_custom_part(cx, id, number) => FacePart::Custom(number),
        _ => return Err(cx.unsupported(format!("texture part {number}"))),
    })
}

#[vectorscript(IsTextureableObject)]
fn can_be_textured(cx: &Context, id: Id) -> bool {
    cx.document.form(id).is_some_and(|form| !matches!(form, Form::Locus | Form::Curve(_)))
}

#[vectorscript(GetTextureRefN)]
fn texture_on_layer(cx: &Context, id: Id, number: i32, layer: i32, resolves: bool) -> Outcome<i32> {
    let part = part(cx, id, number, layer)?;
    if !resolves && cx.document[id].finish().choice(part) == TextureChoice::ByClass {
        return Ok(BY_CLASS);
    }
    Ok(textures::index_of(cx, cx.document.texture_of(id, part)))
}

#[vectorscript(GetTextureRef)]
fn texture_of(cx: &Context, id: Id, number: i32, resolves: bool) -> Outcome<i32> {
    texture_on_layer(cx, id, number, 0, resolves)
}

#[vectorscript(ResolveByClassTextureRef)]
fn resolved_texture(cx: &Context, id: Id, number: i32) -> Outcome<i32> {
    texture_of(cx, id, number, true)
}

#[vectorscript(SetTextureRefN)]
fn set_texture_on_layer(cx: &mut Context, id: Id, index: i32, number: i32, layer: i32) -> Outcome {
    let part = part(cx, id, number, layer)?;
    let choice = match index {
        BY_CLASS => TextureChoice::ByClass,
        _ => textures::at_index(cx, index)?.map_or(TextureChoice::None, TextureChoice::Texture),
    };
    cx.document[id].finish_mut().part_mut(part).texture = Some(choice);
    Ok(())
}

#[vectorscript(SetTextureRef)]
fn set_texture(cx: &mut Context, id: Id, index: i32, number: i32) -> Outcome {
    set_texture_on_layer(cx, id, index, number, 0)
}

#[vectorscript(GetNumTexLayers)]
fn layer_count(cx: &Context, id: Id, number: i32) -> Outcome<i32> {
    let part = cx.document[id].finish().part(part(cx, id, number, 0)?);
    Ok(part.is_some_and(|part| part.texture.is_some()).into())
}

/// The name would only show in a dialog.
#[vectorscript(AddCustomTexPart)]
fn add_custom_part(cx: &mut Context, id: Id, number: i32, _name: &str) {
    cx.document[id].finish_mut().part_mut(FacePart::Custom(number));
}

#[vectorscript(CustomTexPartExists)]
fn has_custom_part(cx: &Context, id: Id, number: i32) -> bool {
    cx.document[id].finish().part(FacePart::Custom(number)).is_some()
}

#[vectorscript(RemoveCustomTexParts)]
fn remove_custom_parts(cx: &mut Context, id: Id) {
    cx.document[id].finish_mut().parts.retain(|known| !matches!(known.part, FacePart::Custom(_)));
}

#[vectorscript(ApplyCustomTexPart)]
fn apply_custom_part(cx: &mut Context, source: Id, target: Id, number: i32) -> Outcome {
    if !has_custom_part(cx, source, number) {
        return Err(skip(format!("the object has no custom texture part {number}")));
    }
    let (finish, part) = (cx.document[source].finish(), FacePart::Custom(number));
    let (texture, mapping) = (Some(finish.choice(part)), Some(finish.mapping(part)));
    let part = FacePart::Overall;
    *cx.document[target].finish_mut().part_mut(part) = PartFinish { part, texture, mapping };
    Ok(())
}

#[vectorscript(GetClUseTexture)]
fn class_textures_new_objects(cx: &Context, class: &str) -> Outcome<bool> {
    Ok(cx.document[cx.existing_class(class)?].finish().textures_new_objects)
}

#[vectorscript(SetClUseTexture)]
fn set_class_textures_new_objects(cx: &mut Context, class: &str, does: bool) -> Outcome {
    let class = cx.existing_class(class)?;
    cx.document[class].finish_mut().textures_new_objects = does;
    Ok(())
}

macro_rules! class_textures {
    ($($Get:ident $get:ident, $Set:ident $set:ident: $part:ident;)*) => {$(
        #[vectorscript($Get)]
        fn $get(cx: &Context, class: &str) -> Outcome<i32> {
            let part = cx.document[cx.existing_class(class)?].finish().part(FacePart::$part);
            Ok(textures::index_of(cx, part.and_then(|part| part.texture?.texture())))
        }

        #[vectorscript($Set)]
        fn $set(cx: &mut Context, class: &str, index: i32) -> Outcome {
            let (class, texture) = (cx.existing_class(class)?, textures::at_index(cx, index)?);
            cx.document[class].finish_mut().part_mut(FacePart::$part).texture = texture.map(TextureChoice::Texture);
            Ok(())
        }
    )*};
}

class_textures! {
    GetClTextureC centre, SetClTextureC set_centre: WallCentre;
    GetClTextureD dormer, SetClTextureD set_dormer: Dormer;
    GetClTextureG general, SetClTextureG set_general: Overall;
    GetClTextureL left, SetClTextureL set_left: Left;
    GetClTextureR right, SetClTextureR set_right: Right;
    GetClTextureT roof_top, SetClTextureT set_roof_top: RoofTop;
}
