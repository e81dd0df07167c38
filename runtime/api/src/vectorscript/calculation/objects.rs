//! Points in, on and near objects.

use std::collections::BTreeMap;

use cadc_document::{Document, Figure};

use crate::vectorscript::figures::{figure_of, outlines, region_of};
use crate::vectorscript::prelude::*;

/// The result is in millimetres, whatever the document's unit.
#[vectorscript(Centroid)]
fn centroid(cx: &Context, id: Id, x: &mut f64, y: &mut f64) -> bool {
    let centroid = cx.document.figure(id).and_then(Figure::region).and_then(|region| region.centroid());
    (*x, *y) = (centroid.unwrap_or_default() * cx.document.units().millimetres).into();
    centroid.is_some()
}

#[vectorscript(PtInPoly)]
fn is_inside(cx: &Context, point: Coord, id: Id) -> Outcome<bool> {
    Ok(region_of(cx, id)?.contains(point.plain()))
}

/// The centroid if that is inside, or else the middle of the largest triangle that is.
#[vectorscript(GetPtInPoly)]
fn inner_point(cx: &Context, id: Id) -> Outcome<DVec2> {
    let region = region_of(cx, id)?;
    let in_triangle = || {
        let mesh = region.triangulated(256);
        let triangles = mesh.triangles.iter().map(|corners| corners.map(|index| mesh.points[index as usize]));
        let area = |&[a, b, c]: &[DVec2; 3]| (b - a).perp_dot(c - a);
        triangles.max_by(|a, b| area(a).total_cmp(&area(b))).map(|[a, b, c]| (a + b + c) / 3.0)
    };
    let centroid = region.centroid().filter(|&point| region.contains(point));
    centroid.or_else(in_triangle).ok_or_else(|| skip("the shape has no area"))
}

#[vectorscript(PointAlongPoly)]
fn station(cx: &Context, id: Id, distance: f64, point: &mut DVec2, tangent: &mut DVec2) -> Outcome<bool> {
    station_within(cx, id, distance, 0.0, point, tangent)
}

/// A distance that is past an end by no more than `slack` gives that end.
#[vectorscript(PointAlongPolyN)]
fn station_within(
    cx: &Context,
    id: Id,
    distance: f64,
    slack: f64,
    point: &mut DVec2,
    tangent: &mut DVec2,
) -> Outcome<bool> {
    let path = figure_of(cx, id)?.path();
    let at_end = || Some(distance.min(path.length()).max(0.0)).filter(|end| (end - distance).abs() <= slack);
    let station = path.station(distance).or_else(|| path.station(at_end()?));
    (*point, *tangent) = station.unwrap_or_default();
    Ok(station.is_some())
}

#[vectorscript(ClosestPoints)]
fn closest(
    cx: &Context,
    a: Id,
    b: Id,
    on_a: &mut DVec2,
    on_b: &mut DVec2,
    are_touching: &mut bool,
) -> Outcome {
    let (a, b) = (outlines(cx, a)?, outlines(cx, b)?);
    let pairs = a.iter().flat_map(|a| b.iter().map(|b| a.closest_points(b)));
    let closest = pairs.min_by(|p, q| p[0].distance(p[1]).total_cmp(&q[0].distance(q[1])));
    [*on_a, *on_b] = closest.ok_or_else(|| skip("an object draws nothing in the plan"))?;
    *are_touching = on_a.distance(*on_b) <= 1e-10 * on_a.length().max(1.0);
    Ok(())
}

/// The lists of objects found at a point, by their numbers.
#[derive(Default)]
pub struct Finders {
    lists: BTreeMap<i32, Vec<Id>>,
    last: i32,
}

/// NIL for the container means the active layer.
#[vectorscript(FindObjAtPt_Create)]
fn find(
    cx: &mut Context,
    container: Option<Id>,
    filter: i32,
    depth: i32,
    x: f64,
    y: f64,
    radius: f64,
) -> Outcome<i32> {
    find_where(cx, container, filter, depth, &|document, id| document.is_near(id, DVec2::new(x, y), radius))
}

pub(super) fn find_where(
    cx: &mut Context,
    container: Option<Id>,
    filter: i32,
    depth: i32,
    is_near: &dyn Fn(&Document, Id) -> bool,
) -> Outcome<i32> {
    let document = &cx.document;
    if !(0..=3).contains(&filter) || !(0..=1).contains(&depth) {
        return Err(cx.unsupported(format!("finding objects with the options {filter} and {depth}")));
    }
    let is_wanted = |&id: &Id| match filter {
        1 => document.is_shown(id),
        2 => document[id].selected,
        3 => !document[id].locked,
        _ => true,
    };
    let members = |id| if depth == 0 { vec![id] } else { document.with_group_members(id) };
    let candidates = document.children(container.unwrap_or(document.active_layer)).flat_map(members);
    let candidates = candidates.filter(|&id| depth == 0 || !matches!(document[id].body, Body::Group));
    let found = candidates.filter(is_wanted).filter(|&id| is_near(document, id)).collect();
    let finders = &mut cx.vectorscript.finders;
    finders.last = finders.last.wrapping_add(1);
    finders.lists.insert(finders.last, found);
    Ok(finders.last)
}

fn found(cx: &Context, finder: i32) -> Outcome<&[Id]> {
    let list = cx.vectorscript.finders.lists.get(&finder);
    list.map(Vec::as_slice).ok_or_else(|| skip(format!("there is no finder {finder}")))
}

#[vectorscript(FindObjAtPt_GetCount)]
fn found_count(cx: &Context, finder: i32) -> Outcome<usize> {
    Ok(found(cx, finder)?.len())
}

#[vectorscript(FindObjAtPt_GetObj)]
fn found_object(cx: &Context, finder: i32, index: i32) -> Outcome<Option<Id>> {
    let id = found(cx, finder)?.get(usize::try_from(index).unwrap_or(usize::MAX));
    Ok(id.copied().filter(|&id| cx.document.get(id).is_some()))
}

#[vectorscript(FindObjAtPt_Delete)]
fn forget(cx: &mut Context, finder: i32) {
    cx.vectorscript.finders.lists.remove(&finder);
}
