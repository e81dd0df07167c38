//! Lights, and the ambient light of layers.

use cadc_document::{AmbientLight, Colour, Falloff, Light, LightKind};

use super::{body_of_kind, number_of, numbered, percent};
use crate::vectorscript::prelude::*;

pub const KINDS: [LightKind; 3] = [LightKind::Directional, LightKind::Point, LightKind::Spot];
pub const FALLOFFS: [Falloff; 4] = [Falloff::None, Falloff::Normal, Falloff::Smooth, Falloff::Sharp];

body_of_kind!(light, light_mut, Light, "a light");

/// A channel that passed through an INTEGER has wrapped; its low 16 bits are still right.
fn colour(channels: [i32; 3]) -> Colour {
    Colour(channels.map(|channel| channel as u16))
}

fn brightness(percent: i32) -> f64 {
    f64::from(percent.max(0)) / 100.0
}

/// Takes away the error that the way through radians adds.
fn degrees(radians: f64) -> f64 {
    (radians.to_degrees() * 1e10).round() / 1e10 + 0.0
}

#[vectorscript(CreateLight)]
fn create_light(cx: &mut Context, at: Xyz, kind: i32, is_on: bool, casts_shadows: bool) -> Outcome<Id> {
    let light = Light::new(numbered(&KINDS, kind, "a kind of light")?, at.0);
    cx.create(Body::Light(Box::new(Light { is_on, casts_shadows, ..light })))
}

#[vectorscript(ContainsLight)]
fn contains_light(cx: &Context, container: Id) -> bool {
    cx.document.contains_light(container)
}

#[vectorscript(GetLightInfo)]
fn light_info(
    cx: &Context,
    id: Id,
    kind: &mut i32,
    level: &mut i32,
    is_on: &mut bool,
    casts_shadows: &mut bool,
) -> Outcome {
    let light = light(cx, id)?;
    (*kind, *level) = (number_of(&KINDS, light.kind), percent(light.brightness));
    (*is_on, *casts_shadows) = (light.is_on, light.casts_shadows);
    Ok(())
}

#[vectorscript(SetLightInfo)]
fn set_light_info(
    cx: &mut Context,
    id: Id,
    kind: i32,
    level: i32,
    is_on: bool,
    casts_shadows: bool,
) -> Outcome {
    let (light, kind) = (light_mut(cx, id)?, numbered(&KINDS, kind, "a kind of light")?);
    *light = Light { kind, brightness: brightness(level), is_on, casts_shadows, ..*light };
    Ok(())
}

#[vectorscript(GetLightColorRGB)]
fn light_colour(cx: &Context, id: Id, channels: &mut Rgb) -> Outcome {
    light(cx, id).map(|light| *channels = light.colour.into())
}

#[vectorscript(SetLightColorRGB)]
fn set_light_colour(cx: &mut Context, id: Id, red: i32, green: i32, blue: i32) -> Outcome {
    light_mut(cx, id).map(|light| light.colour = colour([red, green, blue]))
}

#[vectorscript(GetLightDirection)]
fn light_direction(cx: &Context, id: Id, pan: &mut f64, tilt: &mut f64) -> Outcome {
    light(cx, id).map(|light| (*pan, *tilt) = (degrees(light.pan), degrees(light.tilt)))
}

#[vectorscript(SetLightDirection)]
fn set_light_direction(cx: &mut Context, id: Id, pan: f64, tilt: f64) -> Outcome {
    light_mut(cx, id).map(|light| (light.pan, light.tilt) = (pan.to_radians(), tilt.to_radians()))
}

#[vectorscript(GetLightFalloff)]
fn light_falloff(cx: &Context, id: Id, by_distance: &mut i32, by_angle: &mut i32) -> Outcome {
    let light = light(cx, id)?;
    [*by_distance, *by_angle] =
        [light.distance_falloff, light.angle_falloff].map(|kind| number_of(&FALLOFFS, kind));
    Ok(())
}

#[vectorscript(SetLightFalloff)]
fn set_light_falloff(cx: &mut Context, id: Id, by_distance: i32, by_angle: i32) -> Outcome {
    let light = light_mut(cx, id)?;
    (light.distance_falloff, light.angle_falloff) =
        (numbered(&FALLOFFS, by_distance, "a falloff")?, numbered(&FALLOFFS, by_angle, "a falloff")?);
    Ok(())
}

#[vectorscript(GetLightLocation)]
fn light_location(cx: &Context, id: Id, at: &mut Xyz) -> Outcome {
    light(cx, id).map(|light| at.0 = light.position)
}

#[vectorscript(SetLightLocation)]
fn set_light_location(cx: &mut Context, id: Id, at: Coord, height: f64) -> Outcome {
    light_mut(cx, id).map(|light| light.position = at.plain().extend(height))
}

#[vectorscript(GetBeamAngle)]
fn beam_angle(cx: &Context, id: Id, angle: &mut f64) -> Outcome {
    light(cx, id).map(|light| *angle = degrees(light.beam))
}

#[vectorscript(SetBeamAngle)]
fn set_beam_angle(cx: &mut Context, id: Id, angle: f64) -> Outcome {
    light_mut(cx, id).map(|light| light.beam = angle.clamp(0.0, 180.0).to_radians())
}

#[vectorscript(GetSpreadAngle)]
fn spread_angle(cx: &Context, id: Id, angle: &mut f64) -> Outcome {
    light(cx, id).map(|light| *angle = degrees(light.spread))
}

#[vectorscript(SetSpreadAngle)]
fn set_spread_angle(cx: &mut Context, id: Id, angle: f64) -> Outcome {
    let light = light_mut(cx, id)?;
    if light.kind == LightKind::Spot {
        light.spread = angle.clamp(0.0, 180.0).to_radians();
    }
    Ok(())
}

pub fn ambient(cx: &Context, layer: Id) -> Outcome<AmbientLight> {
    match cx.document[layer].body {
        Body::Layer(_) => Ok(cx.document[layer].data().ambient_light.unwrap_or_default()),
        _ => Err(wrong_kind("a layer")),
    }
}

#[vectorscript(GetLayerAmbientColor)]
fn ambient_colour(cx: &Context, layer: Id, channels: &mut Rgb) -> Outcome {
    ambient(cx, layer).map(|light| *channels = light.colour.into())
}

#[vectorscript(SetLayerAmbientColor)]
fn set_ambient_colour(cx: &mut Context, layer: Id, red: i32, green: i32, blue: i32) -> Outcome {
    let light = AmbientLight { colour: colour([red, green, blue]), ..ambient(cx, layer)? };
    cx.document[layer].data_mut().ambient_light = Some(light);
    Ok(())
}

#[vectorscript(GetLayerAmbientInfo)]
fn ambient_info(cx: &Context, layer: Id, is_on: &mut bool, level: &mut i32) -> Outcome {
    ambient(cx, layer).map(|light| (*is_on, *level) = (light.is_on, percent(light.brightness)))
}

#[vectorscript(SetLayerAmbientInfo)]
fn set_ambient_info(cx: &mut Context, layer: Id, is_on: bool, level: i32) -> Outcome {
    let light = AmbientLight { is_on, brightness: brightness(level), ..ambient(cx, layer)? };
    cx.document[layer].data_mut().ambient_light = Some(light);
    Ok(())
}
