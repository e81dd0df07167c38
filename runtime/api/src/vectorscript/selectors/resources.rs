//! Variables of lights, textures, hatches and worksheets.

use cadc_document::Falloff;

use super::unknown;
use crate::vectorscript::prelude::*;
use crate::vectorscript::rendering::lights::{FALLOFFS, KINDS};
use crate::vectorscript::rendering::{mappings, spaces};
use crate::vectorscript::setting::{
    Change, Setting, above_zero, access, choice, choice_from, converted, field, read_only,
};

const DEGREES_IN_RADIAN: f64 = 180.0 / std::f64::consts::PI;

pub fn light(cx: &mut Context, id: Id, selector: i32, change: Change) -> Outcome<Setting> {
    let refusal = unknown(cx, selector);
    let Body::Light(light) = &mut cx.document[id].body else { return Err(wrong_kind("a light")) };
    match selector {
        50 => field(change, &mut light.is_on),
        51 => converted(change, &mut light.brightness, 100.0),
        53 => field(change, &mut light.casts_shadows),
        55 => choice_from(change, &mut light.kind, &KINDS, 1),
        57 => converted(change, &mut light.pan, DEGREES_IN_RADIAN),
        58 => converted(change, &mut light.tilt, DEGREES_IN_RADIAN),
        59 => choice(change, &mut light.distance_falloff, &[Falloff::None, Falloff::Smooth, Falloff::Sharp]),
        60 => choice(change, &mut light.angle_falloff, &FALLOFFS),
        61 => converted(change, &mut light.spread, DEGREES_IN_RADIAN),
        62 => converted(change, &mut light.beam, DEGREES_IN_RADIAN),
        _ => Err(refusal),
    }
}

pub fn texture(cx: &mut Context, id: Id, selector: i32, change: Change) -> Outcome<Setting> {
    let (unit, refusal) = (cx.document.units().millimetres, unknown(cx, selector));
    match (selector, &mut cx.document[id].body) {
        (511, Body::Texture(texture)) => converted(above_zero(change)?, &mut texture.size, 1.0 / unit),
        (511, _) => Err(wrong_kind("a texture")),
        (524 | 525, Body::TextureImage(image)) => {
            field(change, &mut image.repeats[usize::from(selector == 525)])
        }
        (530 | 531, Body::TextureImage(image)) => {
            read_only(change, image.pixels[usize::from(selector == 531)] as i32)
        }
        (524 | 525 | 530 | 531, _) => Err(wrong_kind("the image of a texture")),
        _ => Err(refusal),
    }
}

pub fn texture_space(cx: &mut Context, id: Id, selector: i32, change: Change) -> Outcome<Setting> {
    let mut mapping = spaces::mapping(cx, id)?;
    let old = match selector {
        540 => access(change, mappings::kind_number(&mapping), |new| {
            mappings::kind(new).map(|kind| mapping.kind = kind)
        }),
        543 => field(above_zero(change)?, &mut mapping.scale),
        544 => field(change, &mut mapping.rotation),
        546 | 547 => field(change, &mut mapping.covers_caps[usize::from(selector == 547)]),
        549 => converted(change, &mut mapping.radius, 1.0 / cx.document.units().millimetres),
        _ => Err(unknown(cx, selector)),
    }?;
    change.map_or(Ok(()), |_| spaces::change(cx, id, |stored| *stored = mapping)).map(|()| old)
}

pub fn hatch(cx: &mut Context, id: Id, selector: i32, change: Change) -> Outcome<Setting> {
    let Body::Hatch(hatch) = &mut cx.document[id].body else { return Err(wrong_kind("a hatch")) };
    match selector {
        660 => read_only(change, hatch.levels.len() as i32),
        661 => field(change, &mut hatch.is_transparent),
        662 => field(change, &mut hatch.is_on_paper),
        _ => field(change, &mut hatch.rotates_in_walls),
    }
}

pub fn worksheet(cx: &mut Context, id: Id, selector: i32, change: Change) -> Outcome<Setting> {
    let sheet = cx.document.worksheet_mut(id).ok_or_else(|| wrong_kind("a worksheet"))?;
    field(change, if selector == 83 { &mut sheet.shows_grid } else { &mut sheet.recalculates_itself })
}
