//! Textures as resources.

use cadc_document::{Colour, Shader, Texture};

use super::{INCH, add, body_of_kind, percent, positive};
use crate::vectorscript::prelude::*;

body_of_kind!(texture, texture_mut, Texture, "a texture");

pub fn check(cx: &Context, id: Id) -> Outcome {
    texture(cx, id).map(drop)
}

/// The texture with a name index. Zero stands for none.
pub fn at_index(cx: &Context, index: i32) -> Outcome<Option<Id>> {
    match cx.document.at_name_index(index).filter(|&id| cx.document.texture(id).is_some()) {
        None if index != 0 => Err(skip(format!("{index} is not the index of a texture"))),
        found => Ok(found),
    }
}

pub fn index_of(cx: &Context, texture: Option<Id>) -> i32 {
    texture.map_or(0, |texture| cx.document.name_index(texture))
}

fn share(percent: i32) -> f64 {
    f64::from(percent.clamp(0, 100)) / 100.0
}

/// Scripts ask this before they make textures.
#[vectorscript(IsRW)]
fn has_textures() -> bool {
    true
}

/// It has a name from the start, because objects refer to textures by their name index.
#[vectorscript(CreateTexture)]
fn create_texture(cx: &mut Context) -> Outcome<Id> {
    let texture = Texture { takes_fill_colour: true, ..Texture::default() };
    let id = add(cx, cx.document.resources, Body::Texture(Box::new(texture)))?;
    loop {
        cx.vectorscript.rendering.textures_made += 1;
        if cx.document.set_name(id, &format!("Texture-{}", cx.vectorscript.rendering.textures_made)).is_ok() {
            return Ok(id);
        }
    }
}

#[vectorscript(GetTextureSize)]
pub fn texture_size(cx: &Context, id: Id) -> Outcome<f64> {
    Ok(texture(cx, id)?.size / INCH)
}

#[vectorscript(SetTextureSize)]
pub fn set_texture_size(cx: &mut Context, id: Id, inches: f64) -> Outcome {
    texture_mut(cx, id)?.size = positive(inches, "size")? * INCH;
    Ok(())
}

#[vectorscript(GetTextureShininess)]
fn shininess(cx: &Context, id: Id) -> Outcome<i32> {
    Ok(percent(1.0 - texture(cx, id)?.material.roughness))
}

#[vectorscript(SetTextureShininess)]
fn set_shininess(cx: &mut Context, id: Id, percent: i32) -> Outcome {
    texture_mut(cx, id).map(|texture| texture.material.roughness = 1.0 - share(percent))
}

#[vectorscript(GetTextureTransp)]
fn transparency(cx: &Context, id: Id) -> Outcome<i32> {
    let material = cx.document.texture_material(id, Colour::WHITE).ok_or_else(|| wrong_kind("a texture"))?;
    Ok(percent(1.0 - material.opacity))
}

/// Takes the place of a transparency shader.
#[vectorscript(SetTextureTransp)]
fn set_transparency(cx: &mut Context, id: Id, percent: i32) -> Outcome {
    texture_mut(cx, id)?.material.opacity = 1.0 - share(percent);
    if let Some(format) = cx.document.record_format_named(Shader::PlainTransparency.format_name()) {
        cx.document.detach_record(id, format);
    }
    Ok(())
}
