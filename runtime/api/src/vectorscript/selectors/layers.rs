//! Variables of layers, viewports and saved views.

use glam::DAffine3;

use super::unknown;
use crate::vectorscript::figures::degrees_of;
use crate::vectorscript::layers::{checked_scale, layer_mut};
use crate::vectorscript::objects::editing::turn_about;
use crate::vectorscript::prelude::*;
use crate::vectorscript::rendering::lights::ambient;
use crate::vectorscript::setting::{Change, Setting, access, converted, field, read_only};
use crate::vectorscript::visibility::{numbered_visibility, visibility_number};

pub fn layer(cx: &mut Context, id: Id, selector: i32, change: Change) -> Outcome<Setting> {
    let mut light = ambient(cx, id)?;
    let old = match selector {
        150 => field(change, &mut light.is_on),
        151 => converted(change, &mut light.brightness, 100.0),
        153 => access(change, visibility_number(cx.document.visibility(id)), |new| {
            numbered_visibility(new).map(|new| cx.document.set_visibility(id, new))
        }),
        154 => read_only(change, if cx.document.is_sheet(id) { 2 } else { 1 }),
        157 => field(change, &mut layer_mut(cx, id)?.elevation),
        158 => field(change, &mut layer_mut(cx, id)?.thickness),
        _ => Err(unknown(cx, selector)),
    };
    if change.is_some() && selector <= 151 {
        cx.document[id].data_mut().ambient_light = Some(light);
    }
    old
}

/// A part that is turned on saves the present state.
pub fn saved_view(cx: &mut Context, id: Id, selector: i32, change: Change) -> Outcome<Setting> {
    fn part<T>(change: Change, saved: &mut Option<T>, present: Option<T>) -> Outcome<Setting> {
        access(change, saved.is_some(), |new| {
            *saved = saved.take().or(present).filter(|_| new);
            Ok(())
        })
    }

    let (present, refusal) = (cx.document.current_view(), unknown(cx, selector));
    let Body::SavedView(view) = &mut cx.document[id].body else { return Err(wrong_kind("a saved view")) };
    match selector {
        450 => part(change, &mut view.viewpoint, present.viewpoint),
        // The page never moves, so no view saves its place.
        451 => read_only(change, false),
        452 => part(change, &mut view.classes, present.classes),
        453 => part(change, &mut view.layers, present.layers),
        456 => read_only(change, view.viewpoint.is_some()),
        _ => Err(refusal),
    }
}

pub fn viewport(cx: &mut Context, id: Id, selector: i32, change: Change) -> Outcome<Setting> {
    let document = &mut cx.document;
    let found = document.viewport(id).map(|viewport| viewport.placement).zip(document.viewport_scale(id));
    let (placement, scale) = found.ok_or_else(|| wrong_kind("a viewport"))?;
    let (origin, degrees) = (placement.translation, degrees_of(placement.x_axis));
    match selector {
        1003 => access(change, scale, |new| {
            document.set_viewport_scale(id, checked_scale(new)?);
            Ok(())
        }),
        // A viewport is drawn afresh each time, so it is never out of date.
        1004 => access(change, false, |_| Ok(())),
        1026 => access(change, degrees, |new| {
            document.transform(id, &turn_about(origin, new - degrees));
            Ok(())
        }),
        _ => {
            let axis = usize::from(selector == 1025);
            access(change, origin[axis], |new| {
                document.transform(id, &DAffine3::from_translation(DVec3::AXES[axis] * (new - origin[axis])));
                Ok(())
            })
        }
    }
}
