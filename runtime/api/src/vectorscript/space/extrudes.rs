//! Extrudes and sweeps.

use cadc_document::{CHORDS_PER_TURN, Form, Model};
use cadc_geometry::Bounds3;
use cadc_geometry::shapes::{Contour, Turn};
use glam::{DAffine3, DQuat};

use super::nurbs::contour_of_object;
use super::{begin, checked, create, profile_of, refusal};
use crate::vectorscript::objects::graphic;
use crate::vectorscript::objects::groups::enclose;
use crate::vectorscript::prelude::*;

#[vectorscript(BeginXtrd)]
fn begin_extrude(cx: &mut Context, bottom: f64, top: f64) -> Outcome {
    begin(cx, Form::Extrude { bottom, top }, "EndXtrd")
}

#[vectorscript(EndXtrd)]
fn end_extrude(cx: &mut Context) -> Outcome {
    cx.end("EndXtrd")
}

#[vectorscript(BeginMXtrd)]
fn begin_multiple_extrude(cx: &mut Context, bottom: f64, top: f64) -> Outcome {
    begin(cx, Form::MultipleExtrude { bottom, top }, "EndMXtrd")
}

#[vectorscript(EndMXtrd)]
fn end_multiple_extrude(cx: &mut Context) -> Outcome {
    cx.end("EndMXtrd")
}

/// From angles in degrees.
pub fn sweep(start: f64, sweep: f64, step: f64, pitch: f64) -> Form {
    Form::Sweep(Turn { start: start.to_radians(), sweep: sweep.to_radians(), step: step.to_radians(), pitch })
}

#[vectorscript(BeginSweep)]
fn begin_sweep(cx: &mut Context, start: f64, angle: f64, step: f64, pitch: f64) -> Outcome {
    begin(cx, sweep(start, angle, step, pitch), "EndSweep")
}

#[vectorscript(EndSweep)]
fn end_sweep(cx: &mut Context) -> Outcome {
    cx.end("EndSweep")
}

/// Makes an object of shapes that exist. It takes the attributes of the first.
pub fn from_profiles(cx: &mut Context, profiles: &[Id], form: Form) -> Outcome<Id> {
    for &profile in profiles {
        let mut members = cx.document.with_members(graphic(cx, profile)?);
        if !members.any(|member| cx.document.figure(member).is_some()) {
            return Err(wrong_kind("a 2D shape"));
        }
    }
    let id = enclose(cx, profiles, form.into())?;
    (cx.document[id].style, cx.document[id].class) =
        (cx.document[profiles[0]].style, cx.document[profiles[0]].class);
    checked(cx, id)
}

#[vectorscript(HExtrude)]
fn extrude(cx: &mut Context, profile: Id, bottom: f64, top: f64) -> Outcome<Id> {
    from_profiles(cx, &[profile], Form::Extrude { bottom, top })
}

/// A section for each shape in an object or a group.
fn sections_of(cx: &Context, id: Id) -> Outcome<Vec<Vec<Contour>>> {
    let shapes =
        cx.document.with_members(id).filter(|&member| !matches!(cx.document[member].body, Body::Group));
    shapes.map(|shape| profile_of(cx, shape)?.section().map_err(refusal)).collect()
}

/// A positive angle, from the vertical, narrows the profile.
#[vectorscript(CreateTaperedExtrd2)]
fn tapered_solid(cx: &mut Context, profile: Id, degrees: f64, height: f64) -> Outcome<Id> {
    if degrees.abs() >= 90.0 {
        return Err(skip(format!("the angle must lie between -90 and 90 degrees, not at {degrees}")));
    }
    let (sections, inset) = (sections_of(cx, profile)?, height.abs() * degrees.to_radians().tan());
    create(cx, Model::new(Form::Taper { sections, height, inset }))
}

#[vectorscript(CreateTaperedExtrude)]
fn tapered_extrude(cx: &mut Context, profile: Id, degrees: f64, height: f64) -> Outcome<Id> {
    tapered_solid(cx, profile, degrees, height)
}

/// The middle of the profile's box follows the path.
#[vectorscript(ExtrudeAlongPath)]
fn solid_along_path(cx: &mut Context, path: Id, profile: Id) -> Outcome<Id> {
    let path = contour_of_object(cx, path, CHORDS_PER_TURN)?;
    let mut sections = if cx.document.model(profile).is_some() {
        let outline = contour_of_object(cx, profile, CHORDS_PER_TURN)?;
        let normal = outline.area_vector().normalize_or(DVec3::Z);
        let laid_flat = DQuat::from_rotation_arc(normal * normal.z.signum(), DVec3::Z);
        vec![vec![outline.transformed(&DAffine3::from_quat(laid_flat))]]
    } else {
        sections_of(cx, profile)?
    };
    let centre = Bounds3::of(sections.iter().flatten().flat_map(Contour::points)).centre();
    sections.iter_mut().flatten().flat_map(|contour| &mut contour.stations).for_each(|at| at.point -= centre);
    create(cx, Model::new(Form::PathExtrude { sections, path }))
}

#[vectorscript(CreateExtrudeAlongPath)]
fn extrude_along_path(cx: &mut Context, path: Id, profile: Id) -> Outcome<Id> {
    solid_along_path(cx, path, profile)
}
