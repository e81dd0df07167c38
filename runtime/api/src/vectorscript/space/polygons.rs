//! 3D loci, 3D polygons and meshes.

use cadc_document::{Form, Model};
use cadc_geometry::Faces;
use glam::DAffine3;

use super::conversions::to_mesh;
use super::{create, model_of, position, reserve};
use crate::vectorscript::prelude::*;

#[vectorscript(Locus3D)]
fn locus(cx: &mut Context, Xyz(point): Xyz) -> Outcome {
    create(cx, Model { form: Form::Locus, placement: DAffine3::from_translation(point) }).map(drop)
}

#[vectorscript(GetLocus3D)]
fn locus_point(cx: &Context, id: Id, point: &mut Xyz) -> Outcome {
    let locus = cx.document.model(id).filter(|model| matches!(model.form, Form::Locus));
    point.0 = locus.ok_or_else(|| wrong_kind("a 3D locus"))?.placement.translation;
    Ok(())
}

#[vectorscript(Poly3D)]
fn polygon(cx: &mut Context, numbers: Vec<f64>) -> Outcome {
    let (points, []) = numbers.as_chunks() else {
        return Err(skip(format!("each point needs three numbers, and there are {}", numbers.len())));
    };
    create(cx, Model::new(Form::Polygon(points.iter().copied().map(DVec3::from_array).collect()))).map(drop)
}

#[vectorscript(BeginPoly3D)]
fn begin_polygon(cx: &mut Context) {
    cx.vectorscript.space.polygon = Some(Vec::new());
}

fn not_begun() -> crate::stop::Stop {
    skip("`BeginPoly3D` has not been called")
}

#[vectorscript(Add3DPt)]
fn add_point(cx: &mut Context, Xyz(point): Xyz) -> Outcome {
    let points = cx.vectorscript.space.polygon.as_mut().ok_or_else(not_begun)?;
    points.push(point);
    let count = points.len();
    reserve::<DVec3>(cx, count)
}

/// Scripts begin an empty polygon to fill it by its handle, so that is no fault yet.
#[vectorscript(EndPoly3D)]
fn end_polygon(cx: &mut Context) -> Outcome {
    let points = cx.vectorscript.space.polygon.take().ok_or_else(not_begun)?;
    cx.create(Form::Polygon(points).into()).map(drop)
}

#[vectorscript(AddVertex3D)]
fn add_vertex(cx: &mut Context, id: Id, Xyz(point): Xyz) -> Outcome {
    let count = match cx.document.form_mut(id) {
        Some(Form::Polygon(points)) => {
            points.push(point);
            points.len()
        }
        Some(Form::Curve(pieces)) => {
            let piece = pieces.last_mut().ok_or_else(|| skip("the curve has no piece"))?;
            piece.points.push(point.extend(1.0));
            piece.knots.clear();
            piece.points.len()
        }
        _ => return Err(wrong_kind("a 3D polygon or a NURBS curve")),
    };
    reserve::<DVec3>(cx, count)
}

#[vectorscript(BeginMesh)]
fn begin_mesh(cx: &mut Context) -> Outcome {
    cx.begin(Body::Group, "EndMesh", |cx, id| to_mesh(cx, id).map(drop)).map(drop)
}

#[vectorscript(EndMesh)]
fn end_mesh(cx: &mut Context) -> Outcome {
    cx.end("EndMesh")
}

fn faces_of(cx: &Context, id: Id) -> Outcome<&Faces> {
    if let Some(Form::Mesh(faces)) = cx.document.form(id) { Ok(faces) } else { Err(wrong_kind("a mesh")) }
}

#[vectorscript(GetMeshVertsCnt)]
fn mesh_vertex_count(cx: &Context, id: Id) -> Outcome<usize> {
    Ok(faces_of(cx, id)?.vertices.len())
}

const HAS_VERTICES: &str = "a 3D polygon, a mesh or a NURBS curve";

fn vertex(cx: &Context, id: Id, index: i32) -> Outcome<DVec3> {
    let model = model_of(cx, id)?;
    let at = position(index, model.form.vertex_count().ok_or_else(|| wrong_kind(HAS_VERTICES))?, "vertex")?;
    model.vertex(at).ok_or_else(|| wrong_kind(HAS_VERTICES))
}

fn set_vertex(cx: &mut Context, id: Id, index: i32, point: DVec3) -> Outcome {
    vertex(cx, id, index)?;
    cx.document
        .model_mut(id)
        .and_then(|model| model.set_vertex(index as usize, point))
        .ok_or_else(|| wrong_kind(HAS_VERTICES))
}

#[vectorscript(GetMeshVertex)]
fn mesh_vertex(cx: &Context, id: Id, index: i32, point: &mut Xyz) -> Outcome {
    faces_of(cx, id).and_then(|_| vertex(cx, id, index)).map(|vertex| point.0 = vertex)
}

#[vectorscript(SetMeshVertex)]
fn set_mesh_vertex(cx: &mut Context, id: Id, index: i32, Xyz(point): Xyz) -> Outcome {
    faces_of(cx, id)?;
    set_vertex(cx, id, index, point)
}

/// Unlike other routines, `GetPolyPt3D` and `SetPolyPt3D` count heights from the ground and not from the layer.
fn elevation(cx: &Context, id: Id) -> DVec3 {
    DVec3::Z
        * cx.document
            .layer_of(id)
            .and_then(|layer| cx.document.layer(layer))
            .map_or(0.0, |layer| layer.elevation)
}

#[vectorscript(GetPolyPt3D)]
fn point(cx: &Context, id: Id, index: i32, point: &mut Xyz) -> Outcome {
    vertex(cx, id, index).map(|vertex| point.0 = vertex + elevation(cx, id))
}

#[vectorscript(SetPolyPt3D)]
fn set_point(cx: &mut Context, id: Id, index: i32, point: Coord, z: f64) -> Outcome {
    set_vertex(cx, id, index, point.plain().extend(z) - elevation(cx, id))
}
