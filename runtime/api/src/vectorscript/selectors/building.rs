//! Variables of walls, floors, columns, roof faces and solids.

use cadc_document::{Construction, Form, RoofFace};

use super::unknown;
use crate::vectorscript::building::roofs::MITRES;
use crate::vectorscript::building::slabs::lift_to;
use crate::vectorscript::building::{assembly_of, wall_of};
use crate::vectorscript::prelude::*;
use crate::vectorscript::setting::{Change, Setting, above_zero, access, choice_from, field, read_only};
use crate::vectorscript::space::model_of;

fn face_mut(cx: &mut Context, id: Id) -> Outcome<&mut RoofFace> {
    if let Some(Form::RoofFace(face)) = cx.document.form_mut(id) {
        Ok(face)
    } else {
        Err(wrong_kind("a roof face"))
    }
}

pub fn slab(cx: &mut Context, id: Id, selector: i32, change: Change) -> Outcome<Setting> {
    let wrong = || wrong_kind("a floor, a column or a roof face");
    let millimetres = cx.document.units().millimetres;
    match (selector, cx.document.form_mut(id).ok_or_else(wrong)?) {
        (172, Form::RoofFace(_)) => read_only(change, 1),
        (172, Form::Floor { .. }) => read_only(change, 2),
        (172, Form::Column { .. }) => read_only(change, 3),
        (170 | 173, Form::RoofFace(face)) => {
            let unit = if selector == 170 { millimetres } else { 1.0 };
            access(above_zero(change)?, face.assembly.thickness() * unit, |new| {
                face.assembly.style = None;
                face.assembly.set_thickness(new / unit);
                Ok(())
            })
        }
        (173, Form::Floor { thickness } | Form::Column { height: thickness }) => {
            field(above_zero(change)?, thickness)
        }
        (174, Form::RoofFace(_) | Form::Floor { .. } | Form::Column { .. }) => {
            access(change, model_of(cx, id)?.placement.translation.z, |new| lift_to(cx, id, new))
        }
        (180, _) => choice_from(change, &mut face_mut(cx, id)?.mitre, &MITRES, 1),
        (182, _) => field(change, &mut face_mut(cx, id)?.rise),
        (183, _) => field(above_zero(change)?, &mut face_mut(cx, id)?.run),
        (172..=174, _) => Err(wrong()),
        _ => Err(unknown(cx, selector)),
    }
}

pub fn wall(cx: &mut Context, id: Id, selector: i32, change: Change) -> Outcome<Setting> {
    if selector == 199 && assembly_of(cx, id)?.construction == Construction::Wall {
        let count = assembly_of(cx, id)?.components.len() as i32;
        return access(change, count, |new| {
            if new == count { Ok(()) } else { Err(cx.unsupported("changing the number of cavities")) }
        });
    }
    let wall = wall_of(cx, id)?;
    let circle = || wall.circle().ok_or_else(|| wrong_kind("a round wall"));
    match selector {
        570 => read_only(change, circle()?.1 > 0.0),
        571 => read_only(change, circle()?.1.abs()),
        604..=607 => {
            let (end, edge) = (usize::from(selector > 605), usize::from(selector % 2 == 0));
            field(change, &mut crate::vectorscript::building::wall_mut(cx, id)?.ends[end].levels[edge])
        }
        610 => read_only(change, wall.gross_area()),
        613 => read_only(change, cx.document.wall_net_area(id).unwrap_or_default()),
        616 => read_only(change, wall.average_height()),
        _ => Err(unknown(cx, selector)),
    }
}

pub fn has_history(cx: &Context, id: Id, change: Change) -> Outcome<Setting> {
    read_only(change, matches!(model_of(cx, id)?.form, Form::Boolean(_)))
}
