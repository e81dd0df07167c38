//! Three-dimensional objects.

pub mod conversions;
pub mod extrudes;
mod measures;
pub mod nurbs;
pub mod placing;
mod polygons;
pub mod solids;

use cadc_document::{Form, Model, Object, Profile};
use cadc_geometry::Fault;

use super::figures::figure_of;
use super::prelude::*;
use crate::stop::Stop;

#[derive(Default)]
pub struct State {
    /// The points so far, between `BeginPoly3D` and `EndPoly3D`.
    polygon: Option<Vec<DVec3>>,
}

/// Passing the limit ends the run, and any other fault skips the call.
pub fn refusal(fault: Fault) -> Stop {
    match fault {
        Fault::TooManyTriangles => fail(fault.to_string()),
        _ => skip(format!("the shape cannot be built: {fault}")),
    }
}

/// Warns, at the line that began it, if a new object is degenerate. It stays, since it can still be edited.
pub fn checked(cx: &mut Context, id: Id) -> Outcome<Id> {
    match cx.document.plain_fault(id) {
        Some(fault @ Fault::TooManyTriangles) => return Err(refusal(fault)),
        Some(fault) => {
            cx.warn_at(cx.document[id].site, &format!("this shape is left out of the model: {fault}"))
        }
        None => {}
    }
    Ok(id)
}

pub fn create(cx: &mut Context, model: Model) -> Outcome<Id> {
    let id = cx.create(Body::Model(Box::new(model)))?;
    checked(cx, id)
}

/// Starts an object whose profiles are drawn up to the routine `ended_by`.
pub fn begin(cx: &mut Context, form: Form, ended_by: &'static str) -> Outcome {
    cx.begin(form.into(), ended_by, |cx, id| checked(cx, id).map(drop)).map(drop)
}

pub fn model_of(cx: &Context, id: Id) -> Outcome<&Model> {
    cx.document.model(id).ok_or_else(|| wrong_kind("a 3D object"))
}

fn profile_of(cx: &Context, id: Id) -> Outcome<Profile> {
    Profile::of(figure_of(cx, id)?).ok_or_else(|| wrong_kind("a 2D shape with an outline"))
}

/// A script's index, from 0, among `count` things.
fn position(index: i32, count: usize, what: &str) -> Outcome<usize> {
    let position = usize::try_from(index).ok().filter(|&position| position < count);
    position.ok_or_else(|| skip(format!("there is no {what} {index}; there are {count}, counted from 0")))
}

/// Fails if a list of this many items, which a script has asked for, would outgrow the memory limit.
fn reserve<T>(cx: &Context, count: usize) -> Outcome {
    cx.reserve_objects(count.saturating_mul(size_of::<T>()) / size_of::<Object>())
}

/// Turns an object into another kind. It keeps its handle, name and attributes, and loses its content.
fn replace_body(cx: &mut Context, id: Id, body: Body) {
    while let Some(child) = cx.document[id].last_child() {
        cx.document.delete(child);
    }
    cx.document[id].body = body;
    cx.vectorscript.drawing.last_new = Some(id);
}

/// Adds members that look like their group.
fn add_members(cx: &mut Context, group: Id, forms: Vec<Form>) -> Outcome<Id> {
    cx.reserve_objects(forms.len())?;
    for form in forms {
        let mut member = Object::new(form.into());
        (member.style, member.class, member.site) =
            (cx.document[group].style, cx.document[group].class, cx.site);
        cx.document.append(group, member);
    }
    Ok(group)
}
