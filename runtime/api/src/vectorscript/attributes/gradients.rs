//! Gradients. Their segments count from 1, and their channels run to 255.

use cadc_document::{Colour, Gradient, Object, Spot};

use crate::vectorscript::prelude::*;
use crate::vectorscript::text::numbered;

const MOST_SPOTS: usize = i16::MAX as usize;

fn gradient(cx: &Context, id: Id) -> Outcome<&Gradient> {
    cx.document.gradient(id).ok_or_else(|| wrong_kind("a gradient"))
}

fn gradient_mut(cx: &mut Context, id: Id) -> Outcome<&mut Gradient> {
    if let Body::Gradient(gradient) = &mut cx.document[id].body {
        Ok(gradient)
    } else {
        Err(wrong_kind("a gradient"))
    }
}

fn spot(cx: &Context, id: Id, segment: i32) -> Outcome<Spot> {
    numbered(&gradient(cx, id)?.spots, 1, segment, "segment")
}

/// Gives the segment's number afterwards, since a new position may change the order.
fn edit(cx: &mut Context, id: Id, segment: i32, change: impl FnOnce(Spot) -> Spot) -> Outcome<i32> {
    let old = spot(cx, id, segment)?;
    let (new, gradient, index) = (change(old), gradient_mut(cx, id)?, segment as usize - 1);
    if new.position == old.position {
        gradient.spots[index] = new;
        return Ok(segment);
    }
    gradient.spots.remove(index);
    Ok(gradient.insert(new) as i32 + 1)
}

fn colour(channels: [i32; 3]) -> Colour {
    Colour::from_bytes(channels.map(|channel| channel.clamp(0, 255) as u8))
}

fn new_spot(position: f64, midpoint: f64, channels: [i32; 3], opacity: i32) -> Spot {
    let [position, midpoint] = [position, midpoint].map(|share| share.clamp(0.0, 1.0));
    Spot { position, midpoint, colour: colour(channels), opacity: opacity.clamp(0, 100) as u8 }
}

/// A name that is taken gets a number.
#[vectorscript(CreateGradient)]
fn create(cx: &mut Context, name: &str) -> Outcome<Option<Id>> {
    cx.reserve_objects(1)?;
    let name = cx.document.unused_name(if name.is_empty() { "Gradient" } else { name });
    Ok(cx
        .document
        .append_named(cx.document.resources, Object::new(Body::Gradient(Box::default())), &name)
        .ok())
}

#[vectorscript(GetNumGradientSegments)]
fn count(cx: &Context, id: Id) -> Outcome<usize> {
    Ok(gradient(cx, id)?.spots.len())
}

#[vectorscript(InsertGradientData)]
fn insert(
    cx: &mut Context,
    id: Id,
    position: f64,
    midpoint: f64,
    red: i32,
    green: i32,
    blue: i32,
    opacity: i32,
) -> Outcome<usize> {
    if count(cx, id)? >= MOST_SPOTS {
        return Err(skip(format!("a gradient has at most {MOST_SPOTS} segments")));
    }
    Ok(gradient_mut(cx, id)?.insert(new_spot(position, midpoint, [red, green, blue], opacity)) + 1)
}

#[vectorscript(InsertGradientSegment)]
fn insert_opaque(
    cx: &mut Context,
    id: Id,
    position: f64,
    midpoint: f64,
    red: i32,
    green: i32,
    blue: i32,
) -> Outcome<usize> {
    insert(cx, id, position, midpoint, red, green, blue, 100)
}

#[vectorscript(RemoveGradientSegment)]
fn remove(cx: &mut Context, id: Id, segment: i32) -> Outcome {
    spot(cx, id, segment)?;
    if count(cx, id)? <= 2 {
        return Err(skip("a gradient needs two segments"));
    }
    gradient_mut(cx, id)?.spots.remove(segment as usize - 1);
    Ok(())
}

#[vectorscript(GetGradientData)]
fn data(
    cx: &Context,
    id: Id,
    segment: i32,
    position: &mut f64,
    midpoint: &mut f64,
    colour: &mut Rgb,
) -> Outcome {
    data_with_opacity(cx, id, segment, position, midpoint, colour, &mut 0)
}

#[vectorscript(GetGradientDataN)]
fn data_with_opacity(
    cx: &Context,
    id: Id,
    segment: i32,
    position: &mut f64,
    midpoint: &mut f64,
    colour: &mut Rgb,
    opacity: &mut i32,
) -> Outcome {
    let spot = spot(cx, id, segment)?;
    (*position, *midpoint, *opacity) = (spot.position, spot.midpoint, spot.opacity.into());
    *colour = Rgb(spot.colour.bytes().map(i32::from));
    Ok(())
}

#[vectorscript(SetGradientData)]
fn set_data(
    cx: &mut Context,
    id: Id,
    segment: &mut i32,
    position: f64,
    midpoint: f64,
    red: i32,
    green: i32,
    blue: i32,
) -> Outcome {
    let opacity = spot(cx, id, *segment)?.opacity.into();
    set_data_with_opacity(cx, id, segment, position, midpoint, red, green, blue, opacity)
}

#[vectorscript(SetGradientDataN)]
fn set_data_with_opacity(
    cx: &mut Context,
    id: Id,
    segment: &mut i32,
    position: f64,
    midpoint: f64,
    red: i32,
    green: i32,
    blue: i32,
    opacity: i32,
) -> Outcome {
    *segment = edit(cx, id, *segment, |_| new_spot(position, midpoint, [red, green, blue], opacity))?;
    Ok(())
}

#[vectorscript(GetGradientSpotPosition)]
fn position(cx: &Context, id: Id, segment: i32, position: &mut f64) -> Outcome {
    spot(cx, id, segment).map(|spot| *position = spot.position)
}

#[vectorscript(SetGradientSpotPosition)]
fn set_position(cx: &mut Context, id: Id, segment: &mut i32, position: f64) -> Outcome {
    *segment = edit(cx, id, *segment, |spot| Spot { position: position.clamp(0.0, 1.0), ..spot })?;
    Ok(())
}

#[vectorscript(GetGradientMidpointPosition)]
fn midpoint(cx: &Context, id: Id, segment: i32, midpoint: &mut f64) -> Outcome {
    spot(cx, id, segment).map(|spot| *midpoint = spot.midpoint)
}

#[vectorscript(SetGradientMidpointPosition)]
fn set_midpoint(cx: &mut Context, id: Id, segment: i32, midpoint: f64) -> Outcome {
    edit(cx, id, segment, |spot| Spot { midpoint: midpoint.clamp(0.0, 1.0), ..spot }).map(drop)
}

#[vectorscript(GetGradientSpotColor)]
fn spot_colour(cx: &Context, id: Id, segment: i32, colour: &mut Rgb) -> Outcome {
    data(cx, id, segment, &mut 0.0, &mut 0.0, colour)
}

#[vectorscript(SetGradientSpotColor)]
fn set_spot_colour(cx: &mut Context, id: Id, segment: i32, red: i32, green: i32, blue: i32) -> Outcome {
    edit(cx, id, segment, |spot| Spot { colour: colour([red, green, blue]), ..spot }).map(drop)
}

#[vectorscript(GetGradientOpacity)]
fn opacity(cx: &Context, id: Id, segment: i32, percent: &mut i32) -> Outcome {
    spot(cx, id, segment).map(|spot| *percent = spot.opacity.into())
}

#[vectorscript(SetGradientOpacity)]
fn set_opacity(cx: &mut Context, id: Id, segment: i32, percent: i32) -> Outcome {
    edit(cx, id, segment, |spot| Spot { opacity: percent.clamp(0, 100) as u8, ..spot }).map(drop)
}
