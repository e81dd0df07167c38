//! The vertex and the side of a 2D figure that lie nearest a point, counted from 1. Other objects give -1.

use cadc_document::Figure;
use cadc_geometry::{Path, Polyline};

use crate::vectorscript::prelude::*;

fn outline(cx: &Context, id: Id) -> Option<Polyline> {
    cx.document.figure(id).map(|figure| match figure {
        Figure::Polyline(polyline) => polyline.clone(),
        other => Polyline::of_path(&other.path()),
    })
}

fn number_of_least(distances: impl Iterator<Item = f64>) -> i32 {
    distances.zip(1..).min_by(|a, b| a.0.total_cmp(&b.0)).map_or(0, |(_, number)| number)
}

#[vectorscript(GetClosestPt)]
fn nearest_vertex(
    cx: &Context,
    object: &mut Option<Id>,
    point: Coord,
    vertex: &mut i32,
    part: &mut i32,
) -> Outcome {
    let outline = outline(cx, object.ok_or_else(|| skip("the handle is NIL"))?);
    let nearest = |outline: Polyline| {
        number_of_least(outline.vertices.iter().map(|at| at.point.distance(point.plain())))
    };
    (*vertex, *part) = (outline.map_or(-1, nearest), 0);
    Ok(())
}

/// Sides run straight from vertex to vertex.
#[vectorscript(GetClosestSide)]
fn nearest_side(cx: &Context, id: Id, point: Coord, start: &mut i32, end: &mut i32) {
    (*start, *end) = (-1, -1);
    if let Some(Polyline { vertices, closed, .. }) =
        outline(cx, id).filter(|outline| outline.vertices.len() > 1)
    {
        let ends =
            vertices.iter().zip(vertices.iter().cycle().skip(1)).take(vertices.len() - usize::from(!closed));
        let sides = ends.map(|(from, to)| Path::through([from.point, to.point], false));
        *start = number_of_least(sides.map(|side| side.nearest(point.plain()).distance(point.plain())));
        *end = *start % vertices.len() as i32 + 1;
    }
}
