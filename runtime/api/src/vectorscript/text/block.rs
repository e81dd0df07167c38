//! The content, place, alignment and spacing of a block of text.

use cadc_document::{LineSpacing, Text};
use glam::DAffine2;

use super::{VERTICAL, justification, line_spacing, positive, text_mut, text_of, vertical_alignment};
use crate::vectorscript::prelude::*;

/// The size in points of a length in ems, without the noise of converting it there and back.
pub(super) fn points(cx: &Context, id: Id, ems: f64) -> Outcome<f64> {
    Ok((ems * text_of(cx, id)?.em() / cx.document.paper_point(id) * 1e9).round() / 1e9)
}

pub(super) fn ems(cx: &Context, id: Id, points: f64) -> Outcome<f64> {
    Ok(points * cx.document.paper_point(id) / positive(text_of(cx, id)?.em(), "text's size")?)
}

#[vectorscript(GetText)]
fn content(cx: &Context, id: Id) -> Outcome<String> {
    Ok(text_of(cx, id)?.content.clone())
}

#[vectorscript(GetTextLength)]
fn length(cx: &Context, id: Id) -> Outcome<usize> {
    Ok(text_of(cx, id)?.content.chars().count())
}

#[vectorscript(SetText)]
fn set_content(cx: &mut Context, id: Id, content: &str) -> Outcome {
    let text = text_mut(cx, id)?;
    text.content = content.to_owned();
    text.spans.retain(|span| span.start == 0);
    Ok(())
}

#[vectorscript(ReplaceText)]
fn replace(cx: &mut Context, id: Id, old: &str, new: &str, everywhere: bool, heeds_case: bool) -> Outcome {
    let limit = cx.settings.max_memory;
    let text = text_mut(cx, id)?;
    let fold = |character: char| {
        if heeds_case { character } else { character.to_lowercase().next().unwrap_or(character) }
    };
    let [content, old] =
        [text.content.as_str(), old].map(|text| text.chars().map(fold).collect::<Vec<char>>());
    let (mut found, mut start) = (Vec::new(), 0);
    while !old.is_empty() && start < content.len() && (everywhere || found.is_empty()) {
        let is_match = content[start..].starts_with(&old);
        found.extend(is_match.then_some(start..start + old.len()));
        start += if is_match { old.len() } else { 1 };
    }
    if found.len().saturating_mul(new.len()) > limit / 16 {
        return Err(cadc_value::OutOfMemory { limit }.into());
    }
    text.replace(&found, new);
    Ok(())
}

/// A mirrored block reads backwards along its angle.
#[vectorscript(GetTextOrientation)]
fn orientation(cx: &Context, id: Id, origin: &mut Xy, degrees: &mut f64, is_mirrored: &mut bool) -> Outcome {
    let placement = text_of(cx, id)?.placement;
    (origin.0, *is_mirrored) = (placement.translation, placement.matrix2.determinant() < 0.0);
    *degrees = crate::vectorscript::figures::degrees_of(-placement.y_axis.perp());
    Ok(())
}

#[vectorscript(SetTextOrientation)]
fn set_orientation(cx: &mut Context, id: Id, origin: Coord, degrees: f64, is_mirrored: bool) -> Outcome {
    let text = text_mut(cx, id)?;
    let width = text.placement.x_axis.length() * if is_mirrored { -1.0 } else { 1.0 };
    let along = direction(degrees);
    text.placement = DAffine2::from_cols(along * width, along.perp() * text.em(), origin.plain());
    Ok(())
}

/// Makes a change of alignment, and moves the anchor so that the block stays where it is.
fn in_place(cx: &mut Context, id: Id, realign: impl FnOnce(&mut Context) -> Outcome) -> Outcome {
    let before = text_of(cx, id)?.bounds().min;
    realign(cx)?;
    let text = text_mut(cx, id)?;
    text.placement.translation += text.placement.transform_vector2(before - text.bounds().min);
    Ok(())
}

#[vectorscript(GetTextJust)]
fn horizontal(cx: &Context, id: Id) -> Outcome<i32> {
    text_of(cx, id).map(|text| if text.is_justified { 4 } else { text.horizontal as i32 + 1 })
}

#[vectorscript(SetTextJust)]
fn set_horizontal(cx: &mut Context, id: Id, number: i32) -> Outcome {
    let text = text_mut(cx, id)?;
    (text.horizontal, text.is_justified) = justification(number)?;
    Ok(())
}

#[vectorscript(SetTextJustN)]
pub fn set_horizontal_in_place(cx: &mut Context, id: Id, number: i32) -> Outcome {
    in_place(cx, id, |cx| set_horizontal(cx, id, number))
}

#[vectorscript(GetTextVerticalAlign)]
fn vertical(cx: &Context, id: Id) -> Outcome<usize> {
    text_of(cx, id).map(|text| VERTICAL.iter().take_while(|&&other| other != text.vertical).count() + 1)
}

#[vectorscript(SetTextVerticalAlign)]
fn set_vertical(cx: &mut Context, id: Id, number: i32) -> Outcome {
    text_mut(cx, id)?.vertical = vertical_alignment(number)?;
    Ok(())
}

#[vectorscript(SetTextVertAlignN)]
pub fn set_vertical_in_place(cx: &mut Context, id: Id, number: i32) -> Outcome {
    in_place(cx, id, |cx| set_vertical(cx, id, number))
}

#[vectorscript(GetTextSpace)]
fn spacing(cx: &Context, id: Id) -> Outcome<i32> {
    Ok(match text_of(cx, id)?.spacing {
        LineSpacing::Leading(_) => 0,
        LineSpacing::Single => 2,
        LineSpacing::OneAndAHalf => 3,
        LineSpacing::Double => 4,
    })
}

#[vectorscript(SetTextSpace)]
pub fn set_spacing(cx: &mut Context, id: Id, number: i32) -> Outcome {
    text_mut(cx, id)?.spacing = line_spacing(number)?;
    Ok(())
}

#[vectorscript(GetTextLeading)]
fn leading(cx: &Context, id: Id) -> Outcome<f64> {
    if let LineSpacing::Leading(leading) = text_of(cx, id)?.spacing {
        points(cx, id, leading)
    } else {
        Ok(-1.0)
    }
}

#[vectorscript(SetTextLeading)]
fn set_leading(cx: &mut Context, id: Id, points: f64) -> Outcome {
    text_mut(cx, id)?.spacing = LineSpacing::Leading(ems(cx, id, positive(points, "leading")?)?);
    Ok(())
}

fn em_width(text: &Text) -> f64 {
    text.placement.x_axis.length()
}

#[vectorscript(GetTextWidth)]
fn width(cx: &Context, id: Id) -> Outcome<f64> {
    text_of(cx, id).map(|text| text.bounds().size().x * em_width(text))
}

#[vectorscript(SetTextWidth)]
fn set_width(cx: &mut Context, id: Id, width: f64) -> Outcome {
    let text = text_mut(cx, id)?;
    text.wrap_width = Some(positive(width, "width")? / positive(em_width(text), "text's size")?);
    Ok(())
}

#[vectorscript(GetTextWrap)]
fn wraps(cx: &Context, id: Id) -> Outcome<bool> {
    Ok(text_of(cx, id)?.wrap_width.is_some())
}

#[vectorscript(SetTextWrap)]
fn set_wrap(cx: &mut Context, id: Id, wraps: bool) -> Outcome {
    let text = text_mut(cx, id)?;
    text.wrap_width = wraps.then(|| text.bounds().size().x);
    Ok(())
}
