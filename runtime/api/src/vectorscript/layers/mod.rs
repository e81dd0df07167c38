//! Layers.

use cadc_document::{Layer, Object};

use super::prelude::*;

/// A new layer goes on top, and becomes the active one.
fn add(cx: &mut Context, name: &str, layer: Layer) -> Outcome<Id> {
    if name.is_empty() {
        return Err(skip("the layer name is empty"));
    }
    cx.reserve_objects(1)?;
    let added = cx.document.append_named(cx.document.layers, Object::new(Body::Layer(Box::new(layer))), name);
    cx.document.active_layer = added.map_err(|_| skip(format!("a layer named `{name}` exists already")))?;
    Ok(cx.document.active_layer)
}

/// A new layer has the scale of the one that was active.
#[vectorscript(Layer)]
fn activate_layer(cx: &mut Context, name: &str) -> Outcome {
    let scale = cx.document.scale_of(cx.document.active_layer);
    cx.document.active_layer = match cx.document.layer_named(name) {
        Some(layer) => layer,
        None => add(cx, name, Layer { scale, ..Layer::default() })?,
    };
    Ok(())
}

#[vectorscript(ActLayer)]
fn active_layer(cx: &Context) -> Id {
    cx.document.active_layer
}
