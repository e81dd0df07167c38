//! Commands that make and convert 3D objects.

use cadc_document::Form;
use cadc_geometry::Operation;

use super::shapes::outlined;
use super::subjects;
use crate::vectorscript::dialogs::did_cancel;
use crate::vectorscript::dialogs::entries::numbers;
use crate::vectorscript::dialogs::quantity::Quantity;
use crate::vectorscript::objects::groups::enclose;
use crate::vectorscript::prelude::*;
use crate::vectorscript::space::extrudes::{from_profiles, sweep};
use crate::vectorscript::space::{conversions, nurbs, placing, solids};

/// `None` for a command of another menu.
pub fn run(cx: &mut Context, name: &str, item: i32) -> Option<Outcome> {
    Some(match (name, item) {
        ("column", _) => with_length(cx, "Column height", |height| Form::Column { height }),
        ("convert to 3d polys", _) => each(cx, conversions::to_polygons),
        ("convert to mesh", _) => subjects(cx, "object", |_| true).and_then(|members| {
            let group = enclose(cx, &members, Body::Group)?;
            conversions::to_mesh(cx, group).map(drop)
        }),
        ("convert to nurbs", _) => each(cx, |cx, id| nurbs::convert(cx, id, false)),
        ("extrude" | "extrude and edit", _) => {
            with_length(cx, "Extrusion", |top| Form::Extrude { bottom: 0.0, top })
        }
        ("floor", _) => with_length(cx, "Floor thickness", |thickness| Form::Floor { thickness }),
        ("multiple extrude" | "multiple extrude and edit", _) => {
            with_length(cx, "Extrusion", |top| Form::MultipleExtrude { bottom: 0.0, top })
        }
        ("solid operations", 1) => combine(cx, Operation::Union),
        ("solid operations", 2) => combine(cx, Operation::Difference),
        ("solid operations", 3) => combine(cx, Operation::Intersection),
        ("sweep" | "sweep and edit", _) => sweep_selection(cx),
        ("unrotate 3d objects", _) => subjects(cx, "3D object", is_model)
            .and_then(|models| models.into_iter().try_for_each(|id| placing::unrotate(cx, id))),
        _ => return None,
    })
}

fn is_model(body: &Body) -> bool {
    matches!(body, Body::Model(_))
}

fn each(cx: &mut Context, convert: fn(&mut Context, Id) -> Outcome<Id>) -> Outcome {
    let suits = |body: &Body| matches!(body, Body::Figure(_) | Body::Group | Body::Model(_));
    subjects(cx, "shape", suits)?.into_iter().try_for_each(|id| convert(cx, id).map(drop))
}

fn with_length(cx: &mut Context, prompt: &str, form: fn(f64) -> Form) -> Outcome {
    let profiles = outlined(cx)?;
    let [length] = numbers(cx, prompt, ["1"], Quantity::Length)?;
    if did_cancel(cx) { Ok(()) } else { from_profiles(cx, &profiles, form(length)).map(drop) }
}

/// A selected locus gives the axis.
fn sweep_selection(cx: &mut Context) -> Outcome {
    let profiles =
        outlined(cx).and_then(|_| subjects(cx, "2D shape", |body| matches!(body, Body::Figure(_))))?;
    let [start, angle, step, pitch] = numbers(
        cx,
        "Start angle, arc angle, segment angle, pitch",
        ["0", "360", "10", "0"],
        Quantity::Number,
    )?;
    if did_cancel(cx) {
        Ok(())
    } else {
        from_profiles(cx, &profiles, sweep(start, angle, step, pitch)).map(drop)
    }
}

/// The hindmost is what the others are cut from.
fn combine(cx: &mut Context, operation: Operation) -> Outcome {
    let operands = subjects(cx, "solid", |body| is_model(body) || matches!(body, Body::Group))?;
    let [first, rest @ ..] = &operands[..] else { return Ok(()) };
    if rest.is_empty() {
        return Err(skip("fewer than two solids are selected"));
    }
    let step =
        |solid, &next| solids::combine(cx, operation, [solid, next])?.map_err(|(_, reason)| skip(reason));
    rest.iter().try_fold(*first, step).map(drop)
}
