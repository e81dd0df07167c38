//! How cells with the function `Image` show their objects.

use cadc_document::PictureSizing::{self, FitsCell, Fixed, LayerScale, Scaled};

use super::formats::number_of;
use super::{address, format_at, reformat, short, worksheet};
use crate::vectorscript::prelude::*;
use crate::vectorscript::text::numbered;

const SIZINGS: [PictureSizing; 3] = [FitsCell, Fixed, Scaled];

#[vectorscript(IsWSImg)]
fn is_picture(cx: &Context, id: Id, cell: [i32; 2]) -> Outcome<bool> {
    Ok(worksheet(cx, id)?.cell(address(cx, id, cell)?).is_picture())
}

#[vectorscript(SetWSImgType)]
fn set_type(cx: &mut Context, id: Id, edges: [i32; 4], number: i32) -> Outcome {
    let is_swatch = numbered(&[false, true], 0, number, "image type")?;
    reformat(cx, id, edges, |format| format.picture.is_swatch = is_swatch)
}

#[vectorscript(GetWSImgType)]
fn picture_type(cx: &Context, id: Id, cell: [i32; 2], number: &mut i32) -> Outcome {
    format_at(cx, id, cell).map(|format| *number = format.picture.is_swatch.into())
}

#[vectorscript(SetWSImgSizeType)]
fn set_sizing(cx: &mut Context, id: Id, edges: [i32; 4], number: i32) -> Outcome {
    let sizing = numbered(&SIZINGS, 0, number, "size type")?;
    reformat(cx, id, edges, |format| format.picture.sizing = sizing)
}

#[vectorscript(GetWSImgSizeType)]
fn sizing(cx: &Context, id: Id, cell: [i32; 2]) -> Outcome<i32> {
    let sizing = format_at(cx, id, cell)?.picture.sizing;
    Ok(number_of(&SIZINGS, if sizing == LayerScale { Scaled } else { sizing }))
}

#[vectorscript(SetWSImgUseLayScale)]
fn set_uses_layer_scale(cx: &mut Context, id: Id, edges: [i32; 4], uses: bool) -> Outcome {
    reformat(cx, id, edges, |format| match format.picture.sizing {
        _ if uses => format.picture.sizing = LayerScale,
        LayerScale => format.picture.sizing = Scaled,
        _ => {}
    })
}

#[vectorscript(GetWSImgUseLayScale)]
fn uses_layer_scale(cx: &Context, id: Id, cell: [i32; 2]) -> Outcome<bool> {
    Ok(format_at(cx, id, cell)?.picture.sizing == LayerScale)
}

#[vectorscript(SetWSImgSize)]
fn set_size(cx: &mut Context, id: Id, edges: [i32; 4], height: i32, width: i32) -> Outcome {
    let size = [short(width, "a width")?, short(height, "a height")?];
    reformat(cx, id, edges, |format| format.picture.size = size)
}

#[vectorscript(GetWSImgSize)]
fn size(cx: &Context, id: Id, cell: [i32; 2], height: &mut i32, width: &mut i32) -> Outcome {
    format_at(cx, id, cell).map(|format| [*width, *height] = format.picture.size.map(i32::from))
}

#[vectorscript(SetWSImgScale)]
fn set_scale(cx: &mut Context, id: Id, edges: [i32; 4], scale: f64) -> Outcome {
    if scale <= 0.0 {
        return Err(skip(format!("the scale must be above zero, not {scale}")));
    }
    reformat(cx, id, edges, |format| format.picture.scale = scale)
}

#[vectorscript(GetWSImgScale)]
fn scale(cx: &Context, id: Id, cell: [i32; 2], scale: &mut f64) -> Outcome {
    format_at(cx, id, cell).map(|format| *scale = format.picture.scale)
}

#[vectorscript(SetWSImgMarginSize)]
fn set_margin(cx: &mut Context, id: Id, edges: [i32; 4], margin: i32) -> Outcome {
    let margin = short(margin, "a margin")?;
    reformat(cx, id, edges, |format| format.picture.margin = margin)
}

#[vectorscript(GetWSImgMarginSize)]
fn margin(cx: &Context, id: Id, cell: [i32; 2], margin: &mut i32) -> Outcome {
    format_at(cx, id, cell).map(|format| *margin = format.picture.margin.into())
}

#[vectorscript(SetWSImgAngle)]
fn set_angle(cx: &mut Context, id: Id, edges: [i32; 4], degrees: f64) -> Outcome {
    reformat(cx, id, edges, |format| format.picture.angle = degrees.to_radians())
}

#[vectorscript(GetWSImgAngle)]
fn angle(cx: &Context, id: Id, cell: [i32; 2], degrees: &mut f64) -> Outcome {
    format_at(cx, id, cell).map(|format| *degrees = format.picture.angle.to_degrees())
}
