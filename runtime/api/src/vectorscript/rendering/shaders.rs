//! The shader records of textures. Scripts set their fields like those of any record.

use cadc_document::{RecordHandle, Shader};

use super::{add, textures};
use crate::vectorscript::prelude::*;

const COLOUR_FAMILY: i32 = 1;

fn attached_format(cx: &Context, texture: Id, family: i32) -> Option<Id> {
    let of_family = Shader::ALL.into_iter().filter(|shader| shader.family_and_prototype()[0] == family);
    let mut formats = of_family.filter_map(|shader| cx.document.record_format_named(shader.format_name()));
    formats.find(|&format| cx.document.has_record(texture, format))
}

fn format_of(cx: &mut Context, shader: Shader) -> Outcome<Id> {
    let name = shader.format_name();
    if let Some(format) = cx.document.record_format_named(name) {
        return Ok(format);
    }
    let format = add(cx, cx.document.resources, Body::RecordFormat(shader.format()))?;
    if cx.document.set_name(format, name).is_err() {
        cx.document.delete(format);
        return Err(skip(format!("another object has the shader's name, `{name}`")));
    }
    Ok(format)
}

/// The texture of a shader record, if the shader shows an image.
pub fn texture_for_image(cx: &Context, shader: Id) -> Outcome<Option<Id>> {
    match cx.document[shader].body {
        Body::Record(RecordHandle { owner, format }) if cx.document.texture(owner).is_some() => {
            let shows_image = cx.document.named(Shader::ImageColour.format_name()) == Some(format);
            Ok((shows_image && cx.document.has_record(owner, format)).then_some(owner))
        }
        _ => Err(wrong_kind("a shader record")),
    }
}

#[vectorscript(CreateShaderRecord)]
fn create_shader(cx: &mut Context, texture: Id, family: i32, prototype: i32) -> Outcome<Id> {
    textures::check(cx, texture)?;
    let shader = Shader::ALL.into_iter().find(|shader| shader.family_and_prototype() == [family, prototype]);
    let shader = shader.ok_or_else(|| cx.unsupported(format!("shader {prototype} of family {family}")))?;
    let format = format_of(cx, shader)?;
    if let Some(old) = attached_format(cx, texture, family) {
        cx.document.detach_record(texture, old);
    }
    if let Some(image) = cx.document[texture].first_child().filter(|_| family == COLOUR_FAMILY) {
        cx.document.delete(image);
    }
    cx.document.attach_record(texture, format);
    cx.record_handle(RecordHandle { owner: texture, format })
}

#[vectorscript(GetShaderRecord)]
fn shader_of_family(cx: &mut Context, texture: Id, family: i32) -> Outcome<Option<Id>> {
    textures::check(cx, texture)?;
    let format = attached_format(cx, texture, family);
    format.map(|format| cx.record_handle(RecordHandle { owner: texture, format })).transpose()
}
