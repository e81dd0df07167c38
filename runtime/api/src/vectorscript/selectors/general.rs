//! Variables that objects of many kinds have.

use cadc_document::Flag;

use super::unknown;
use crate::vectorscript::attributes::{self, Owner};
use crate::vectorscript::figures::figure_of;
use crate::vectorscript::prelude::*;
use crate::vectorscript::setting::{Change, Setting, access, field, read_only};

/// A variable whose value is `when_set` if the object has the flag.
pub fn flag(cx: &mut Context, id: Id, flag: Flag, when_set: bool, change: Change) -> Outcome<Setting> {
    access(change, cx.document[id].has_flag(flag) == when_set, |new| {
        cx.document[id].set_flag(flag, new == when_set);
        Ok(())
    })
}

pub fn variable(cx: &mut Context, id: Id, selector: i32, change: Change) -> Outcome<Setting> {
    match selector {
        500 | 650 => read_only(change, cx.document.dimensionality(id).1),
        651 => read_only(change, cx.document.dimensionality(id).0),
        652 => winding(cx, id, change),
        680 => read_only(change, cx.document[id].data().linked_field.is_some()),
        695 => access(change, Owner::Object(id).fill_number(cx)?, |new| {
            Owner::Object(id).set(cx, attributes::Change::FillPattern(new))
        }),
        700 => field(change, &mut cx.document[id].locked),
        702 => flag(cx, id, Flag::Structural, true, change),
        900 if cx.document.record_format(id).is_none() => Err(wrong_kind("a record format")),
        900 => flag(cx, id, Flag::HiddenFormat, false, change),
        1160 => flag(cx, id, Flag::OnScreenPlane, true, change),
        _ => Err(unknown(cx, selector)),
    }
}

/// Whether a polygon runs clockwise.
fn winding(cx: &mut Context, id: Id, change: Change) -> Outcome<Setting> {
    let is_clockwise = cadc_geometry::Path { closed: true, ..figure_of(cx, id)?.path() }.signed_area() < 0.0;
    access(change, is_clockwise, |new| {
        let Body::Figure(cadc_document::Figure::Polyline(polyline)) = &mut cx.document[id].body else {
            return Err(wrong_kind("a polygon or a polyline"));
        };
        if new != is_clockwise {
            let vertices = &mut polyline.vertices;
            vertices.reverse();
            // An edge now leaves the vertex that it used to reach.
            let hidden: Vec<bool> = vertices
                .iter()
                .cycle()
                .skip(1)
                .take(vertices.len())
                .map(|vertex| vertex.hides_edge)
                .collect();
            vertices.iter_mut().zip(hidden).for_each(|(vertex, hides)| vertex.hides_edge = hides);
        }
        Ok(())
    })
}

const SCREEN_PLANE: i32 = 0;
const LAYER_PLANE: i32 = -1;

#[vectorscript(GetPlanarRef)]
fn plane(cx: &Context, id: Id) -> i32 {
    if cx.document[id].has_flag(Flag::OnScreenPlane) { SCREEN_PLANE } else { LAYER_PLANE }
}

/// The two planes look alike in the plan, which is the only view that shows flat objects.
#[vectorscript(SetPlanarRef)]
fn set_plane(cx: &mut Context, id: Id, plane: i32) -> Outcome {
    if plane != SCREEN_PLANE && plane != LAYER_PLANE {
        return Err(cx.unsupported(format!("plane {plane}")));
    }
    cx.document[id].set_flag(Flag::OnScreenPlane, plane == SCREEN_PLANE);
    Ok(())
}

#[vectorscript(SetPlanarRefIDToGround)]
fn set_ground_plane(cx: &mut Context, id: Id) -> Outcome {
    set_plane(cx, id, LAYER_PLANE)
}
