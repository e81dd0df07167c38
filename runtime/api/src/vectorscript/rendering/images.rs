//! The images of textures, which the API calls texture bitmaps.

use cadc_document::TextureImage;

use super::shaders::texture_for_image;
use super::{add, body_of_kind, textures};
use crate::vectorscript::files::choosers::choose_file;
use crate::vectorscript::prelude::*;

body_of_kind!(image, image_mut, TextureImage, "a texture bitmap");

/// The old image keeps its handle, so that a script can attach it again.
fn attach(cx: &mut Context, texture: Id, image: Option<Id>) {
    if let Some(old) = cx.document[texture].first_child() {
        cx.document.move_to(old, cx.document.scratch, None);
    }
    if let Some(image) = image {
        cx.document.move_to(image, texture, None);
    }
}

/// Asks for the file.
#[vectorscript(CreateTextureBitmapN)]
fn create_image(cx: &mut Context, shader: Id) -> Outcome<Option<Id>> {
    let Some(texture) = texture_for_image(cx, shader)? else { return Ok(None) };
    let mut name = String::new();
    if !choose_file(cx, "PNG file for the texture:", "", "", &mut name)? {
        return Ok(None);
    }
    let bytes = cx.settings.read_file(&cx.settings.readable_path(&name)?);
    let bytes = bytes.map_err(|error| fail(format!("cannot read `{name}`: {error}")))?;
    let image = TextureImage::from_png(bytes).ok_or_else(|| fail(format!("`{name}` is not a PNG file")))?;
    let image = add(cx, cx.document.scratch, Body::TextureImage(Box::new(image)))?;
    attach(cx, texture, Some(image));
    Ok(Some(image))
}

#[vectorscript(GetTextureBitmap)]
fn image_of(cx: &Context, shader: Id) -> Outcome<Option<Id>> {
    Ok(texture_for_image(cx, shader)?.and_then(|texture| cx.document[texture].first_child()))
}

#[vectorscript(SetTextureBitmap)]
fn set_image(cx: &mut Context, shader: Id, new: Option<Id>) -> Outcome {
    let texture = texture_for_image(cx, shader)?.ok_or_else(|| skip("the shader shows no image"))?;
    new.map(|new| image(cx, new)).transpose()?;
    attach(cx, texture, new);
    Ok(())
}

fn texture_of(cx: &Context, id: Id) -> Outcome<Id> {
    image(cx, id)?;
    let texture = cx.document[id].parent().filter(|&parent| cx.document.texture(parent).is_some());
    texture.ok_or_else(|| skip("the bitmap is attached to no texture"))
}

#[vectorscript(GetTexBitFeatureSize)]
fn feature_size(cx: &Context, id: Id) -> Outcome<f64> {
    textures::texture_size(cx, texture_of(cx, id)?)
}

#[vectorscript(SetTexBitFeatureSize)]
fn set_feature_size(cx: &mut Context, id: Id, inches: f64) -> Outcome {
    textures::set_texture_size(cx, texture_of(cx, id)?, inches)
}

#[vectorscript(GetTexBFeatureStart)]
fn feature_start(cx: &Context, id: Id, x: &mut i32, y: &mut i32) -> Outcome {
    image(cx, id).map(|image| [*x, *y] = image.feature[0])
}

#[vectorscript(SetTexBFeatureStart)]
fn set_feature_start(cx: &mut Context, id: Id, x: i32, y: i32) -> Outcome {
    image_mut(cx, id).map(|image| image.feature[0] = [x, y])
}

#[vectorscript(GetTexBFeatureEnd)]
fn feature_end(cx: &Context, id: Id, x: &mut i32, y: &mut i32) -> Outcome {
    image(cx, id).map(|image| [*x, *y] = image.feature[1])
}

#[vectorscript(SetTexBFeatureEnd)]
fn set_feature_end(cx: &mut Context, id: Id, x: i32, y: i32) -> Outcome {
    image_mut(cx, id).map(|image| image.feature[1] = [x, y])
}

#[vectorscript(GetTexBitRepHoriz)]
fn repeats_across(cx: &Context, id: Id) -> Outcome<bool> {
    Ok(image(cx, id)?.repeats[0])
}

#[vectorscript(SetTexBitRepHoriz)]
fn set_repeats_across(cx: &mut Context, id: Id, repeats: bool) -> Outcome {
    image_mut(cx, id).map(|image| image.repeats[0] = repeats)
}

#[vectorscript(GetTexBitRepVert)]
fn repeats_up(cx: &Context, id: Id) -> Outcome<bool> {
    Ok(image(cx, id)?.repeats[1])
}

#[vectorscript(SetTexBitRepVert)]
fn set_repeats_up(cx: &mut Context, id: Id, repeats: bool) -> Outcome {
    image_mut(cx, id).map(|image| image.repeats[1] = repeats)
}
