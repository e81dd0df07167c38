//! Roof faces, and roofs with their edges.

use cadc_document::{Assembly, Construction, Form, Mitre, Roof, RoofEdge, RoofFace};
use glam::DAffine3;

use super::dormers::place_windows;
use super::from_one;
use crate::vectorscript::figures::degrees;
use crate::vectorscript::prelude::*;
use crate::vectorscript::space::{begin, model_of};
use crate::vectorscript::text::numbered;

pub const MITRES: [Mitre; 4] = [Mitre::Vertical, Mitre::Horizontal, Mitre::Double, Mitre::Square];

/// Of the walls and roofs of dormers until they are set, in millimetres.
const DORMER_THICKNESS: f64 = 100.0;

/// Scripts pass 0 for the plainest.
fn mitre(number: i32) -> Outcome<Mitre> {
    numbered(&MITRES, 1, if number == 0 { 1 } else { number }, "mitre")
}

pub(super) fn roof_of(cx: &Context, id: Id) -> Outcome<&Roof> {
    if let Some(Form::Roof(roof)) = cx.document.form(id) { Ok(roof) } else { Err(wrong_kind("a roof")) }
}

/// Changes a roof, and moves its windows with it.
pub(super) fn edit<T>(cx: &mut Context, id: Id, change: impl FnOnce(&mut Roof) -> Outcome<T>) -> Outcome<T> {
    let Some(Form::Roof(roof)) = cx.document.form_mut(id) else { return Err(wrong_kind("a roof")) };
    let result = change(roof)?;
    place_windows(cx, id).map(|()| result)
}

/// It is a sheet until it is given a thickness, or components.
#[vectorscript(BeginRoof)]
#[expect(clippy::too_many_arguments)]
fn begin_face(
    cx: &mut Context,
    start: Coord,
    end: Coord,
    upslope: Coord,
    rise: f64,
    run: f64,
    kind: i32,
    vertical_part: f64,
) -> Outcome {
    let (axis, upslope) = ([cx.locate(start), cx.locate(end)], cx.locate(upslope));
    let assembly = Assembly { plain_thickness: 0.0, ..cx.new_assembly(Construction::Roof) };
    // The face must be begun whatever happens, or its `EndGroup` would end something else.
    let mitre = mitre(kind)
        .inspect_err(|_| cx.warn(&format!("{kind} is not a mitre, so it is vertical")))
        .unwrap_or(Mitre::Vertical);
    begin(
        cx,
        Form::RoofFace(Box::new(RoofFace { axis, upslope, rise, run, mitre, vertical_part, assembly })),
        "EndGroup",
    )
}

fn face_of(cx: &Context, id: Id) -> Outcome<&RoofFace> {
    if let Some(Form::RoofFace(face)) = cx.document.form(id) {
        Ok(face)
    } else {
        Err(wrong_kind("a roof face"))
    }
}

#[vectorscript(GetRoofFaceAttrib)]
#[expect(clippy::too_many_arguments)]
fn face_attributes(
    cx: &Context,
    id: Id,
    rise: &mut f64,
    run: &mut f64,
    mitre: &mut i32,
    hole_mitre: &mut i32,
    vertical_part: &mut f64,
    thickness: &mut f64,
) -> Outcome {
    let face = face_of(cx, id)?;
    (*rise, *run, *vertical_part, *thickness) =
        (face.rise, face.run, face.vertical_part, face.assembly.thickness());
    (*mitre, *hole_mitre) = (1 + face.mitre as i32, 1 + Mitre::Vertical as i32);
    Ok(())
}

/// In millimetres whatever the document's unit, as in Vectorworks.
#[vectorscript(GetRoofFaceCoords)]
fn face_axis(
    cx: &Context,
    id: Id,
    start: &mut Xy,
    end: &mut Xy,
    level: &mut f64,
    upslope: &mut Xy,
) -> Outcome {
    let (face, placement) = (face_of(cx, id)?, model_of(cx, id)?.placement);
    let placed =
        |point: DVec2| placement.transform_point3(point.extend(0.0)) * cx.document.units().millimetres;
    [start.0, end.0, upslope.0] =
        [face.axis[0], face.axis[1], face.upslope].map(|point| placed(point).truncate());
    *level = placed(face.axis[0]).z;
    Ok(())
}

#[vectorscript(CreateRoof)]
fn create(
    cx: &mut Context,
    has_gable_walls: bool,
    bearing_inset: f64,
    thickness: f64,
    kind: i32,
    vertical_part: f64,
) -> Outcome<Id> {
    let assembly = Assembly { plain_thickness: thickness.abs(), ..cx.new_assembly(Construction::Roof) };
    let dormer_thicknesses = [DORMER_THICKNESS / cx.document.units().millimetres; 2];
    let (edges, elements, mitre) = (Vec::new(), Vec::new(), mitre(kind)?);
    let roof = Roof {
        edges,
        assembly,
        mitre,
        vertical_part,
        has_gable_walls,
        bearing_inset,
        elements,
        dormer_thicknesses,
    };
    cx.create(Form::Roof(Box::new(roof)).into())
}

#[vectorscript(SetRoofAttributes)]
fn set_attributes(
    cx: &mut Context,
    id: Id,
    has_gable_walls: bool,
    bearing_inset: f64,
    thickness: f64,
    kind: i32,
    vertical_part: f64,
) -> Outcome {
    edit(cx, id, |roof| {
        (roof.mitre, roof.vertical_part) = (mitre(kind)?, vertical_part);
        (roof.has_gable_walls, roof.bearing_inset) = (has_gable_walls, bearing_inset);
        if thickness != roof.assembly.thickness() {
            roof.assembly.style = None;
            roof.assembly.set_thickness(thickness.abs());
        }
        Ok(())
    })
}

#[vectorscript(GetRoofAttributes)]
fn attributes(
    cx: &Context,
    id: Id,
    has_gable_walls: &mut bool,
    bearing_inset: &mut f64,
    thickness: &mut f64,
    mitre: &mut i32,
    vertical_part: &mut f64,
) -> bool {
    let Ok(roof) = roof_of(cx, id) else { return false };
    (*has_gable_walls, *bearing_inset, *thickness) =
        (roof.has_gable_walls, roof.bearing_inset, roof.assembly.thickness());
    (*mitre, *vertical_part) = (1 + roof.mitre as i32, roof.vertical_part);
    true
}

fn edge(
    cx: &mut Context,
    id: Id,
    point: Coord,
    degrees: f64,
    overhang: f64,
    eave_height: f64,
) -> Outcome<RoofEdge> {
    let (wants_walls, into_roof): (bool, DAffine3) =
        (roof_of(cx, id)?.has_gable_walls, model_of(cx, id)?.placement.inverse());
    let eave = into_roof.transform_point3(point.plain().extend(eave_height));
    let edge =
        RoofEdge { point: eave.truncate(), slope: degrees.to_radians(), overhang, eave_height: eave.z };
    if wants_walls && edge.is_gable() {
        cx.warn("the gable is left open: gable walls are not built");
    }
    Ok(edge)
}

#[vectorscript(AppendRoofEdge)]
fn append_edge(
    cx: &mut Context,
    id: Id,
    point: Coord,
    degrees: f64,
    overhang: f64,
    eave_height: f64,
) -> Outcome {
    let edge = edge(cx, id, point, degrees, overhang, eave_height)?;
    edit(cx, id, |roof| {
        roof.edges.push(edge);
        Ok(())
    })
}

pub(super) fn edge_position(roof: &Roof, number: i32) -> Outcome<usize> {
    from_one(number, roof.edges.len()).ok_or_else(|| skip(format!("the roof has no edge {number}")))
}

#[vectorscript(SetRoofEdge)]
fn set_edge(
    cx: &mut Context,
    id: Id,
    number: i32,
    point: Coord,
    degrees: f64,
    overhang: f64,
    eave_height: f64,
) -> Outcome {
    let edge = edge(cx, id, point, degrees, overhang, eave_height)?;
    edit(cx, id, |roof| edge_position(roof, number).map(|position| roof.edges[position] = edge))
}

#[vectorscript(GetRoofEdge)]
fn edge_attributes(
    cx: &Context,
    id: Id,
    number: i32,
    point: &mut Xy,
    slope: &mut f64,
    overhang: &mut f64,
    eave_height: &mut f64,
) -> Outcome<bool> {
    let edges = &roof_of(cx, id)?.edges;
    let Some(edge) = from_one(number, edges.len()).map(|position| edges[position]) else { return Ok(false) };
    let eave = model_of(cx, id)?.placement.transform_point3(edge.point.extend(edge.eave_height));
    (point.0, *slope, *overhang, *eave_height) =
        (eave.truncate(), degrees(edge.slope), edge.overhang, eave.z);
    Ok(true)
}

/// Its dormers and skylights go with it.
#[vectorscript(RemoveRoofEdge)]
fn remove_edge(cx: &mut Context, id: Id, number: i32) -> Outcome<bool> {
    edit(cx, id, |roof| {
        let Some(position) = from_one(number, roof.edges.len()) else { return Ok(false) };
        roof.edges.remove(position);
        roof.elements.retain(|element| element.edge != position);
        roof.elements.iter_mut().for_each(|element| element.edge -= usize::from(element.edge > position));
        Ok(true)
    })
}

#[vectorscript(GetRoofVertices)]
fn edge_count(cx: &Context, id: Id) -> Outcome<usize> {
    Ok(roof_of(cx, id)?.edges.len())
}
