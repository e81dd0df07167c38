//! Layers: making and finding them, and their scale, elevation and colours.

mod levels;
mod stories;
mod viewports;

use cadc_document::{Layer, Object};

use super::prelude::*;

pub fn layer(cx: &Context, id: Id) -> Outcome<&Layer> {
    cx.document.layer(id).ok_or_else(|| wrong_kind("a layer"))
}

pub fn layer_mut(cx: &mut Context, id: Id) -> Outcome<&mut Layer> {
    cx.document.layer_mut(id).ok_or_else(|| wrong_kind("a layer"))
}

/// One document unit in millimetres, which the routines without an N use for heights.
fn unit(cx: &Context) -> f64 {
    cx.document.units().millimetres
}

/// A new layer goes on top.
fn add(cx: &mut Context, name: &str, layer: Layer) -> Outcome<Id> {
    if name.is_empty() {
        return Err(skip("the layer name is empty"));
    }
    cx.reserve_objects(1)?;
    let added = cx.document.append_named(cx.document.layers, Object::new(Body::Layer(Box::new(layer))), name);
    added.map_err(|_| skip(format!("a layer named `{name}` exists already")))
}

/// A design layer with the scale of the active one.
fn like_active(cx: &Context) -> Layer {
    Layer { scale: cx.document.scale_of(cx.document.active_layer), ..Layer::default() }
}

pub fn checked_scale(scale: f64) -> Outcome<f64> {
    Some(scale)
        .filter(|scale| (1e-6..=1e9).contains(scale))
        .ok_or_else(|| skip(format!("{scale} is not a scale")))
}

#[vectorscript(Layer)]
fn activate(cx: &mut Context, name: &str) -> Outcome {
    cx.document.active_layer = match cx.document.layer_named(name) {
        Some(layer) => layer,
        None => add(cx, name, like_active(cx))?,
    };
    Ok(())
}

/// The new layer becomes the active one.
#[vectorscript(CreateLayer)]
fn create(cx: &mut Context, name: &str, kind: i32) -> Outcome<Id> {
    let layer = match kind {
        1 => like_active(cx),
        2 => Layer { sheet_origin: Some(DVec2::ZERO), ..Layer::default() },
        _ => return Err(skip(format!("the layer type must be 1 or 2, not {kind}"))),
    };
    cx.document.active_layer = add(cx, name, layer)?;
    Ok(cx.document.active_layer)
}

#[vectorscript(ActLayer)]
fn active(cx: &Context) -> Id {
    cx.document.active_layer
}

#[vectorscript(FLayer)]
fn first(cx: &Context) -> Option<Id> {
    cx.document[cx.document.layers].first_child()
}

#[vectorscript(LLayer)]
fn last(cx: &Context) -> Option<Id> {
    cx.document[cx.document.layers].last_child()
}

#[vectorscript(NumLayers)]
fn count(cx: &Context) -> usize {
    cx.document.children(cx.document.layers).count()
}

#[vectorscript(NumObj)]
fn object_count(cx: &Context, id: Id) -> usize {
    cx.document.children(id).count()
}

#[vectorscript(GetLayer)]
fn layer_of(cx: &Context, id: Id) -> Option<Id> {
    cx.document.layer_of(id)
}

#[vectorscript(GetLayerByName)]
fn named(cx: &Context, name: &str) -> Option<Id> {
    cx.document.layer_named(name)
}

#[vectorscript(GetLName)]
fn name(cx: &Context, id: Id) -> Outcome<&str> {
    layer(cx, id).map(|_| cx.document[id].name())
}

/// Every layer is the document's own.
#[vectorscript(IsLayerReferenced)]
fn is_referenced(cx: &Context, id: Id, path: &mut String) -> Outcome<bool> {
    path.clear();
    layer(cx, id).map(|_| false)
}

#[vectorscript(GetLScale)]
fn scale(cx: &Context, id: Id) -> Outcome<f64> {
    Ok(layer(cx, id)?.scale)
}

#[vectorscript(SetLScale)]
fn set_scale(cx: &mut Context, id: Id, scale: f64) -> Outcome {
    if cx.document.is_sheet(id) && scale != 1.0 {
        return Err(skip("a sheet layer is always at 1:1"));
    }
    layer_mut(cx, id)?.scale = checked_scale(scale)?;
    Ok(())
}

#[vectorscript(SetScale)]
fn set_active_scale(cx: &mut Context, scale: f64) -> Outcome {
    set_scale(cx, active(cx), scale)
}

#[vectorscript(GetLayerElevationN)]
fn heights(cx: &Context, id: Id, elevation: &mut f64, thickness: &mut f64) -> Outcome {
    layer(cx, id).map(|layer| (*elevation, *thickness) = (layer.elevation, layer.thickness))
}

#[vectorscript(SetLayerElevationN)]
fn set_heights(cx: &mut Context, id: Id, elevation: f64, thickness: f64) -> Outcome {
    layer_mut(cx, id).map(|layer| (layer.elevation, layer.thickness) = (elevation, thickness))
}

#[vectorscript(GetLayerElevation)]
fn heights_in_millimetres(cx: &Context, id: Id, elevation: &mut f64, thickness: &mut f64) -> Outcome {
    layer(cx, id)
        .map(|layer| (*elevation, *thickness) = (layer.elevation * unit(cx), layer.thickness * unit(cx)))
}

#[vectorscript(SetLayerElevation)]
fn set_heights_in_millimetres(cx: &mut Context, id: Id, elevation: f64, thickness: f64) -> Outcome {
    set_heights(cx, id, elevation / unit(cx), thickness / unit(cx))
}

#[vectorscript(GetZVals)]
fn active_heights(cx: &Context, elevation: &mut f64, thickness: &mut f64) -> Outcome {
    heights(cx, active(cx), elevation, thickness)
}

#[vectorscript(SetZVals)]
fn set_active_heights(cx: &mut Context, elevation: f64, thickness: f64) -> Outcome {
    set_heights(cx, active(cx), elevation, thickness)
}

#[vectorscript(HGetLayerTransp)]
fn transparency(cx: &Context, id: Id) -> Outcome<f64> {
    Ok(layer(cx, id)?.transparency)
}

/// Sheet layers stay opaque.
#[vectorscript(HSetLayerTransp)]
fn set_transparency(cx: &mut Context, id: Id, percent: f64) -> Outcome {
    let percent = if cx.document.is_sheet(id) { 0.0 } else { percent.clamp(0.0, 100.0) };
    layer_mut(cx, id).map(|layer| layer.transparency = percent)
}

#[vectorscript(GetLayerTransparency)]
fn active_transparency(cx: &Context) -> Outcome<f64> {
    transparency(cx, active(cx))
}

#[vectorscript(SetLayerTransparency)]
fn set_active_transparency(cx: &mut Context, percent: f64) -> Outcome {
    set_transparency(cx, active(cx), percent)
}

/// Any mode but plain painting, which is 8, shows as transparency.
#[vectorscript(CopyMode)]
fn set_transfer_mode(cx: &mut Context, mode: i32) -> Outcome {
    match mode {
        8 => set_active_transparency(cx, 0.0),
        9..=15 if active_transparency(cx)? == 0.0 => set_active_transparency(cx, 50.0),
        9..=15 => Ok(()),
        _ => Err(skip(format!("the transfer mode must be from 8 to 15, not {mode}"))),
    }
}

macro_rules! layer_colours {
    ($($routine:ident: $field:ident,)*) => {$(const _: () = {
        #[vectorscript($routine)]
        fn set(cx: &mut Context, colour: ColourArgument) -> Outcome {
            let id = active(cx);
            cx.document[id].style.$field = cx.colour(colour)?;
            Ok(())
        }
    };)*};
}

layer_colours! {
    LPenFore: pen_fore,
    LPenBack: pen_back,
    LFillFore: fill_fore,
    LFillBack: fill_back,
}
