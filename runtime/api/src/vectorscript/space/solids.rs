//! Spheres and cones, and solids made from others.

use cadc_document::{Boolean, Form, Model};
use cadc_geometry::{Fault, Mesh, Operation};
use glam::{DAffine3, DQuat};

use super::{create, refusal, replace_body};
use crate::vectorscript::objects::groups::enclose;
use crate::vectorscript::prelude::*;

// The result codes of the booleans.
const NO_GEOMETRY: i32 = 1;
const BAD_GEOMETRY: i32 = 2;
const WRONG_TYPE: i32 = 6;
const BAD_INPUT: i32 = 20;
const NOT_IN_DOCUMENT: i32 = 21;

/// Stands a form on `base`, with its Z axis towards `top`.
fn standing(form: Form, base: DVec3, top: DVec3) -> Model {
    let turn = DQuat::from_rotation_arc(DVec3::Z, (top - base).normalize_or(DVec3::Z));
    Model { form, placement: DAffine3::from_rotation_translation(turn, base) }
}

#[vectorscript(CreateSphere)]
fn sphere(cx: &mut Context, Xyz(centre): Xyz, radius: f64) -> Outcome<Id> {
    create(cx, standing(Form::Sphere { radius: radius.abs() }, centre, centre))
}

#[vectorscript(CreateHemisphere)]
fn hemisphere(cx: &mut Context, Xyz(centre): Xyz, Xyz(pole): Xyz) -> Outcome<Id> {
    create(cx, standing(Form::Hemisphere { radius: centre.distance(pole) }, centre, pole))
}

#[vectorscript(CreateCone)]
fn cone(cx: &mut Context, Xyz(centre): Xyz, Xyz(tip): Xyz, radius: f64) -> Outcome<Id> {
    create(cx, standing(Form::Cone { radius: radius.abs(), height: centre.distance(tip) }, centre, tip))
}

/// The new solid, or a result code and its reason. Nothing is evaluated, and after a refusal nothing has changed.
pub fn combine(
    cx: &mut Context,
    operation: Operation,
    operands: [Id; 2],
) -> Outcome<Result<Id, (i32, String)>> {
    let document = &cx.document;
    let [first, second] = operands;
    let holds = |outer: Id, inner: Id| outer == inner || document.ancestors(inner).any(|id| id == outer);
    if !operands.iter().all(|&id| document.is_graphic(id)) {
        return Ok(Err((NOT_IN_DOCUMENT, "an operand is not an object of the drawing".into())));
    }
    if holds(first, second) || holds(second, first) || operands.iter().any(|&id| holds(id, cx.container())) {
        return Ok(Err((BAD_INPUT, "an operand is the other, holds it, or has not been ended".into())));
    }
    let boolean = match operands.map(|id| document.solid_reach(id)) {
        [Ok(first), Ok(second)] => Boolean::new(operation, [first, second]),
        [Err(fault), _] | [_, Err(fault)] => {
            return Ok(Err((
                if fault == Fault::NotSolid { WRONG_TYPE } else { BAD_GEOMETRY },
                fault.to_string(),
            )));
        }
    };
    if boolean.reach.size().min_element() <= 0.0 {
        return Ok(Err((NO_GEOMETRY, "the solids do not overlap".into())));
    }
    let solid = enclose(cx, &operands, Form::Boolean(Box::new(boolean)).into())?;
    (cx.document[solid].style, cx.document[solid].class) =
        (cx.document[first].style, cx.document[first].class);
    cx.document[solid].data_mut().finish = cx.document[first].data().finish.clone();
    Ok(Ok(solid))
}

/// NIL is not skipped as it is elsewhere, because zero would mean success.
fn with_code(
    cx: &mut Context,
    operation: Operation,
    operands: [Option<Id>; 2],
    made: &mut Option<Id>,
) -> Outcome<i32> {
    let [Some(first), Some(second)] = operands else {
        cx.warn("the boolean operation fails: the handle is NIL");
        *made = None;
        return Ok(BAD_INPUT);
    };
    let result = combine(cx, operation, [first, second])?;
    *made = result.as_ref().ok().copied();
    Ok(result.err().map_or(0, |(code, _)| code))
}

#[vectorscript(AddSolid)]
fn add(cx: &mut Context, first: Option<Id>, second: Option<Id>, made: &mut Option<Id>) -> Outcome<i32> {
    with_code(cx, Operation::Union, [first, second], made)
}

#[vectorscript(SubtractSolid)]
fn subtract(cx: &mut Context, first: Option<Id>, second: Option<Id>, made: &mut Option<Id>) -> Outcome<i32> {
    with_code(cx, Operation::Difference, [first, second], made)
}

#[vectorscript(IntersectSolid)]
fn intersect(cx: &mut Context, first: Option<Id>, second: Option<Id>, made: &mut Option<Id>) -> Outcome<i32> {
    with_code(cx, Operation::Intersection, [first, second], made)
}

#[vectorscript(CnvrtToGenericSolid)]
fn forget_history(cx: &mut Context, id: Id) -> Outcome<Id> {
    let mesh = cx.document.meshes(id).and_then(Mesh::joined).map_err(refusal)?;
    if !mesh.is_closed() || !cx.document.is_graphic(id) {
        return Err(wrong_kind("a solid"));
    }
    // The turn stays in the placement, where later booleans find the frame that they work in.
    let placement = cx.document.model(id).map_or(DAffine3::IDENTITY, |model| model.placement);
    let form = Form::Generic(mesh.transformed(&placement.inverse()));
    replace_body(cx, id, Body::Model(Box::new(Model { form, placement })));
    Ok(id)
}

/// The surface becomes a solid, which grows along its normal.
#[vectorscript(CreateShell)]
fn shell(cx: &mut Context, id: Id, thickness: f64) -> Outcome<Id> {
    if !matches!(cx.document.form(id), Some(Form::Surface(_))) {
        return Err(wrong_kind("a NURBS surface"));
    }
    if thickness == 0.0 {
        return Err(skip("the thickness is zero"));
    }
    let mesh = cx.document.meshes(id).and_then(Mesh::joined).map_err(refusal)?;
    replace_body(cx, id, Form::Generic(mesh.thickened(thickness)).into());
    Ok(id)
}
