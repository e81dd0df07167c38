//! The font, size and style of single characters, which scripts count from 0.

use cadc_document::Lettering;

use super::block::{ems, points};
use super::{face_of, positive, set_face, text_mut, text_of};
use crate::vectorscript::prelude::*;

pub(super) fn lettering(cx: &Context, id: Id, position: i32) -> Outcome<Lettering> {
    Ok(text_of(cx, id)?.lettering_at(position.max(0) as usize))
}

pub(super) fn restyle(
    cx: &mut Context,
    id: Id,
    start: i32,
    count: i32,
    change: impl Fn(&mut Lettering),
) -> Outcome {
    let text = text_mut(cx, id)?;
    let (Ok(start), Ok(count)) = (usize::try_from(start), usize::try_from(count)) else {
        return Err(skip("the start and the count cannot be negative"));
    };
    if (count > 0 && start < text.content.chars().count()) || (start == 0 && text.content.is_empty()) {
        text.restyle(start..start + count, change);
    }
    Ok(())
}

#[vectorscript(GetTextSize)]
fn size(cx: &Context, id: Id, position: i32) -> Outcome<f64> {
    points(cx, id, lettering(cx, id, position)?.size)
}

#[vectorscript(SetTextSize)]
pub fn set_size(cx: &mut Context, id: Id, start: i32, count: i32, points: f64) -> Outcome {
    let size = ems(cx, id, positive(points, "size")?)?;
    restyle(cx, id, start, count, |lettering| lettering.size = size)
}

#[vectorscript(GetTextFont)]
fn font(cx: &mut Context, id: Id, position: i32) -> Outcome<i32> {
    let family = lettering(cx, id, position)?.font.family;
    Ok(cx.vectorscript.text.font_id(&family))
}

#[vectorscript(SetTextFont)]
fn set_font(cx: &mut Context, id: Id, start: i32, count: i32, font: i32) -> Outcome {
    let family = cx.vectorscript.text.family(font)?;
    restyle(cx, id, start, count, |lettering| lettering.font.family.clone_from(&family))
}

#[vectorscript(GetTextStyle)]
fn face(cx: &Context, id: Id, position: i32) -> Outcome<i32> {
    lettering(cx, id, position).map(face_of)
}

/// Toggles the given styles; zero makes the characters plain.
#[vectorscript(SetTextStyle)]
pub fn toggle_face(cx: &mut Context, id: Id, start: i32, count: i32, face: i32) -> Outcome {
    restyle(cx, id, start, count, |lettering| {
        set_face(lettering, if face == 0 { 0 } else { face_of(lettering.clone()) ^ face });
    })
}

#[vectorscript(GetCharColor)]
fn colour(cx: &Context, id: Id, _position: i32, red: &mut i32, green: &mut i32, blue: &mut i32) -> Outcome {
    text_of(cx, id)?;
    [*red, *green, *blue] = cx.document.style_of(id).pen_fore.0.map(i32::from);
    Ok(())
}
