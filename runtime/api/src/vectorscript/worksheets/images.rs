//! Worksheets on the drawing.

use cadc_document::WorksheetImage;
use glam::DAffine2;

use super::worksheet;
use crate::vectorscript::prelude::*;

fn image(cx: &Context, id: Id) -> Outcome<&WorksheetImage> {
    if let Body::WorksheetImage(image) = &cx.document[id].body {
        Ok(image)
    } else {
        Err(wrong_kind("a worksheet image"))
    }
}

fn image_mut(cx: &mut Context, id: Id) -> Outcome<&mut WorksheetImage> {
    if let Body::WorksheetImage(image) = &mut cx.document[id].body {
        Ok(image)
    } else {
        Err(wrong_kind("a worksheet image"))
    }
}

#[vectorscript(GetWSImage)]
fn image_of(cx: &Context, id: Id) -> Outcome<Option<Id>> {
    worksheet(cx, id)?;
    let document = &cx.document;
    let objects = document.descendants(document.resources).chain(document.descendants(document.layers));
    Ok(objects
        .filter(
            |&object| matches!(&document[object].body, Body::WorksheetImage(image) if image.worksheet == id),
        )
        .last())
}

/// If the worksheet has an image, that is moved instead.
#[vectorscript(CreateWSImage)]
pub(super) fn create(cx: &mut Context, id: Id, corner: Coord) -> Outcome<Id> {
    let corner = cx.locate(corner);
    if let Some(old) = image_of(cx, id)? {
        return image_mut(cx, old).map(|image| image.placement.translation = corner).map(|()| old);
    }
    let point = DVec2::splat(cx.document.paper_point(cx.container()));
    let placement = DAffine2::from_scale_angle_translation(point, 0.0, corner);
    cx.document.settle_worksheet(id);
    cx.create(Body::WorksheetImage(Box::new(WorksheetImage {
        worksheet: id,
        placement,
        scale: 1.0,
        shows_headers: false,
    })))
}

#[vectorscript(GetWSFromImage)]
fn worksheet_of(cx: &Context, id: Id) -> Outcome<Option<Id>> {
    Ok(Some(image(cx, id)?.worksheet).filter(|&worksheet| cx.document.get(worksheet).is_some()))
}

#[vectorscript(GetWSImageScaleF)]
fn scale(cx: &Context, id: Id) -> Outcome<f64> {
    Ok(image(cx, id)?.scale)
}

#[vectorscript(SetWSImageScaleF)]
fn set_scale(cx: &mut Context, id: Id, factor: f64, _redraws: bool) -> Outcome {
    if factor <= 0.0 {
        return Err(skip(format!("the scale factor must be above zero, not {factor}")));
    }
    image_mut(cx, id).map(|image| image.scale = factor)
}

#[vectorscript(GetWSImgShowDBHeader)]
fn shows_headers(cx: &Context, id: Id) -> Outcome<bool> {
    Ok(image(cx, id)?.shows_headers)
}

#[vectorscript(SetWSImgShowDBHeader)]
fn set_shows_headers(cx: &mut Context, id: Id, shows: bool, _redraws: bool) -> Outcome {
    image_mut(cx, id).map(|image| image.shows_headers = shows)
}
