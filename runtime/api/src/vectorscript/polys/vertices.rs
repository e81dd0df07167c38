//! Reads and edits the vertices and holes of polygons and polylines.

use cadc_document::Figure;
use cadc_geometry::{Polyline, Vertex, VertexKind};

use super::vertex_kind;
use crate::vectorscript::figures::Place;
use crate::vectorscript::prelude::*;

fn polyline_of(cx: &Context, id: Id) -> Outcome<&Polyline> {
    match cx.document.figure(id) {
        Some(Figure::Polyline(polyline)) => Ok(polyline),
        _ => Err(wrong_kind("a polygon or a polyline")),
    }
}

fn polyline_mut(cx: &mut Context, id: Id) -> Option<&mut Polyline> {
    if let Body::Figure(Figure::Polyline(polyline)) = &mut cx.document.get_mut(id)?.body {
        Some(polyline)
    } else {
        None
    }
}

/// Changes a polyline, and the hole that it stands for if it came from `GetHole`.
fn edit(cx: &mut Context, id: Id, change: impl FnOnce(&mut Polyline) -> Outcome) -> Outcome {
    change(polyline_mut(cx, id).ok_or_else(|| wrong_kind("a polygon or a polyline"))?)?;
    if let Some(&(owner, index)) = cx.vectorscript.polys.hole_of_handle.get(&id) {
        let vertices = polyline_of(cx, id)?.vertices.clone();
        if let Some(hole) = polyline_mut(cx, owner).and_then(|owner| owner.holes.get_mut(index)) {
            hole.vertices = vertices;
        }
    }
    Ok(())
}

/// The index of the vertex that a script numbers from `first`.
pub fn vertex_index(polyline: &Polyline, number: i32, first: i32) -> Outcome<usize> {
    let count = polyline.vertices.len();
    usize::try_from(number.saturating_sub(first)).ok().filter(|&index| index < count).ok_or_else(|| {
        skip(format!(
            "there is no vertex {number}; they run from {first} to {}",
            count as i64 + i64::from(first) - 1
        ))
    })
}

fn vertex(cx: &Context, id: Id, number: i32) -> Outcome<Vertex> {
    polyline_of(cx, id).and_then(|polyline| Ok(polyline.vertices[vertex_index(polyline, number, 1)?]))
}

#[vectorscript(GetVertNum)]
fn vertex_count(cx: &Context, id: Id) -> Outcome<usize> {
    let in_space = cx.document.form(id).and_then(cadc_document::Form::vertex_count);
    in_space.map_or_else(|| Ok(polyline_of(cx, id)?.vertices.len()), Ok)
}

#[vectorscript(GetPolyPt)]
fn point(cx: &Context, id: Id, number: i32, point: &mut Xy) -> Outcome {
    vertex(cx, id, number).map(|vertex| point.0 = vertex.point)
}

#[vectorscript(SetPolyPt)]
fn set_point(cx: &mut Context, id: Id, number: i32, x: f64, y: f64) -> Outcome {
    edit(cx, id, |polyline| {
        vertex_index(polyline, number, 1).map(|index| polyline.vertices[index].point = DVec2::new(x, y))
    })
}

#[vectorscript(GetPolylineVertex)]
fn describe(cx: &Context, id: Id, number: i32, point: &mut Xy, kind: &mut i32, radius: &mut f64) -> Outcome {
    let vertex = vertex(cx, id, number)?;
    point.0 = vertex.point;
    (*kind, *radius) = match vertex.kind {
        VertexKind::Corner => (0, 0.0),
        VertexKind::Bezier | VertexKind::Elliptic { .. } => (1, 0.0),
        VertexKind::Cubic => (2, 0.0),
        VertexKind::Fillet { radius } => (3, radius),
        VertexKind::OnArc => (4, largest_radius(cx, id, number)?),
    };
    Ok(())
}

#[vectorscript(SetPolylineVertex)]
fn redefine(
    cx: &mut Context,
    id: Id,
    number: i32,
    point: Coord,
    kind: i32,
    radius: f64,
    _updates_bounds: bool,
) -> Outcome {
    edit(cx, id, |polyline| {
        let (index, kind) = (vertex_index(polyline, number, 1)?, vertex_kind(kind, radius)?);
        let vertex = &mut polyline.vertices[index];
        vertex.point = point.plain();
        // A piece of an ellipse reads as a Bezier vertex, and must survive being written back as one.
        if !matches!((vertex.kind, kind), (VertexKind::Elliptic { .. }, VertexKind::Bezier)) {
            vertex.kind = kind;
        }
        polyline.is_promoted |= kind != VertexKind::Corner;
        Ok(())
    })
}

#[vectorscript(GetPolylineArcMaxRadius)]
fn largest_radius(cx: &Context, id: Id, number: i32) -> Outcome<f64> {
    polyline_of(cx, id).and_then(|polyline| Ok(polyline.largest_radius(vertex_index(polyline, number, 1)?)))
}

/// The number after the last adds a vertex at the end.
#[vectorscript(InsertVertex)]
fn insert(cx: &mut Context, id: Id, x: f64, y: f64, before: i32, kind: i32, millimetres: f64) -> Outcome {
    let (kind, limit) =
        (vertex_kind(kind, millimetres / cx.document.units().millimetres)?, cx.settings.max_memory);
    edit(cx, id, |polyline| {
        let count = polyline.vertices.len();
        if count * size_of::<Vertex>() > limit / 2 {
            return Err(cadc_value::OutOfMemory { limit }.into());
        }
        let index =
            if usize::try_from(before) == Ok(count + 1) { count } else { vertex_index(polyline, before, 1)? };
        polyline.vertices.insert(index, Vertex::new(DVec2::new(x, y), kind));
        polyline.is_promoted |= kind != VertexKind::Corner;
        Ok(())
    })
}

#[vectorscript(DelVertex)]
fn delete(cx: &mut Context, id: Id, number: i32) -> Outcome {
    edit(cx, id, |polyline| {
        let index = vertex_index(polyline, number, 1)?;
        if polyline.vertices.len() <= 2 {
            return Err(skip("a polygon needs at least two vertices"));
        }
        polyline.vertices.remove(index);
        Ok(())
    })
}

#[vectorscript(IsPolyClosed)]
fn is_closed(cx: &Context, id: Id) -> Outcome<bool> {
    Ok(polyline_of(cx, id)?.closed)
}

#[vectorscript(SetPolyClosed)]
fn set_closed(cx: &mut Context, id: Id, closed: bool) -> Outcome {
    edit(cx, id, |polyline| {
        polyline.closed = closed;
        if let Some(last) = polyline.vertices.last_mut() {
            last.hides_edge = false;
        }
        Ok(())
    })
}

/// The last edge of an open polyline counts as hidden.
#[vectorscript(GetVertexVisibility)]
fn is_edge_visible(cx: &Context, id: Id, number: i32) -> Outcome<bool> {
    let polyline = polyline_of(cx, id)?;
    let index = vertex_index(polyline, number, 0)?;
    Ok(!polyline.vertices[index].hides_edge && (polyline.closed || index + 1 < polyline.vertices.len()))
}

#[vectorscript(SetVertexVisibility)]
fn set_edge_visible(cx: &mut Context, id: Id, number: i32, is_visible: bool) -> Outcome {
    edit(cx, id, |polyline| {
        let index = vertex_index(polyline, number, 0)?;
        polyline.vertices[index].hides_edge = !is_visible;
        polyline.closed |= is_visible && index + 1 == polyline.vertices.len();
        polyline.is_promoted |= !is_visible;
        Ok(())
    })
}

/// Forwards along the outline, and on past the start if it is closed.
#[vectorscript(CalcPolySegLen)]
fn length_between(cx: &Context, id: Id, from: i32, to: i32) -> Outcome<f64> {
    let polyline = polyline_of(cx, id)?;
    let distances = polyline.distances();
    let length = distances[vertex_index(polyline, to, 1)?] - distances[vertex_index(polyline, from, 1)?];
    Ok(if polyline.closed && to < from { length + distances[polyline.vertices.len()] } else { length.abs() })
}

#[vectorscript(GetNumHoles)]
fn hole_count(cx: &Context, id: Id, count: &mut i32) -> bool {
    *count = polyline_of(cx, id).map_or(0, |polyline| polyline.holes.len() as i32);
    true
}

#[vectorscript(GetHole)]
fn hole(cx: &mut Context, id: Id, number: i32, handle: &mut Option<Id>) -> Outcome<bool> {
    let index = usize::try_from(number.saturating_sub(1)).unwrap_or(usize::MAX);
    *handle = None;
    let Some(hole) = polyline_of(cx, id)?.holes.get(index) else { return Ok(false) };
    let body = Body::Figure(Figure::Polyline(Polyline { is_promoted: true, ..hole.clone() }));
    let known = cx.vectorscript.polys.handle_of_hole.get(&(id, index)).copied();
    let stand_in = match known.filter(|&known| cx.document.get(known).is_some()) {
        Some(known) => {
            cx.document[known].body = body;
            known
        }
        None => cx.derive(id, body, Place(cx.document.scratch, None))?,
    };
    cx.vectorscript.polys.handle_of_hole.insert((id, index), stand_in);
    cx.vectorscript.polys.hole_of_handle.insert(stand_in, (id, index));
    *handle = Some(stand_in);
    Ok(true)
}
