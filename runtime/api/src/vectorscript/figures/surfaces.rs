//! Adds, clips, intersects and splits surfaces.

use cadc_document::{Figure, Object};
use cadc_geometry::{Path, Polyline, Region};

use super::{Place, figure_of, region_of};
use crate::vectorscript::prelude::*;

pub fn figure_from(region: &Region) -> Figure {
    Figure::Polyline(Polyline::of_region(region))
}

fn figures_from(regions: &[Region]) -> Vec<Figure> {
    regions.iter().map(figure_from).collect()
}

/// Adds the figures in a row, looking like `source`, and returns the first.
fn add_pieces(cx: &mut Context, source: Id, pieces: Vec<Figure>, place: Place) -> Outcome<Option<Id>> {
    let mut first = None;
    for piece in pieces {
        first = first.or(Some(cx.derive(source, Body::Figure(piece), place)?));
    }
    Ok(first)
}

/// Deletes an object, and passes its name on.
pub fn supersede(cx: &mut Context, old: Id, new: Option<Id>) {
    let name = cx.document[old].name().to_owned();
    cx.document.delete(old);
    if let Some(new) = new {
        // The name has just become free.
        cx.document.set_name(new, &name).ok();
    }
}

/// Adds new surfaces in front of `second`, and keeps both originals.
fn combine(
    cx: &mut Context,
    first: Id,
    second: Id,
    operation: fn(&Region, &Region) -> Vec<Region>,
) -> Outcome<Option<Id>> {
    let pieces = figures_from(&operation(&region_of(cx, first)?, &region_of(cx, second)?));
    let made = add_pieces(cx, first, pieces, cx.in_front_of(second))?;
    cx.vectorscript.drawing.last_new = made.or(cx.vectorscript.drawing.last_new);
    Ok(made)
}

/// Nothing, unless the two make one surface.
fn joined(first: &Region, second: &Region) -> Vec<Region> {
    Some(first.union(second)).filter(|pieces| pieces.len() == 1).unwrap_or_default()
}

#[vectorscript(AddSurface)]
pub fn add(cx: &mut Context, first: Id, second: Id) -> Outcome<Option<Id>> {
    let made = combine(cx, first, second, joined)?;
    if made.is_some() {
        supersede(cx, first, made);
        if second != first {
            cx.document.delete(second);
        }
    }
    Ok(made)
}

#[vectorscript(IntersectSurface)]
pub fn intersect(cx: &mut Context, first: Id, second: Id) -> Outcome<Option<Id>> {
    combine(cx, first, second, Region::intersection)
}

#[vectorscript(CombinePolygons)]
fn add_keeping_both(cx: &mut Context, first: Id, second: Id, _fuzz: f64) -> Outcome<Option<Id>> {
    combine(cx, first, second, joined)
}

#[vectorscript(SubtractPolygon)]
fn subtract_keeping_both(cx: &mut Context, first: Id, second: Id, _fuzz: f64) -> Outcome<Option<Id>> {
    combine(cx, first, second, Region::difference)
}

#[vectorscript(ClipPolygon)]
fn intersect_polygons(cx: &mut Context, first: Id, second: Id, _fuzz: f64) -> Outcome<Option<Id>> {
    intersect(cx, first, second)
}

/// The pieces of a figure outside a region; `None` unless the region takes a part of it and leaves a part.
fn remainder(figure: &Figure, cutter: &Region) -> Option<Vec<Figure>> {
    let is_curve = matches!(figure, Figure::Arc(arc) if !arc.is_full());
    let Some(region) = figure.region().filter(|_| !is_curve) else {
        let [outside, inside] = figure.path().divided_by(cutter);
        return (!outside.is_empty() && !inside.is_empty())
            .then(|| outside.iter().map(Figure::of_path).collect());
    };
    let pieces = region.difference(cutter);
    let taken = region.area() - pieces.iter().map(Region::area).sum::<f64>();
    (!pieces.is_empty() && taken.abs() > 1e-12 * region.area().abs()).then(|| figures_from(&pieces))
}

/// Returns the subject itself if it stays as it is.
#[vectorscript(ClipSurfaceN)]
pub fn clip(cx: &mut Context, subject: Id, cutter: Id) -> Outcome<Option<Id>> {
    let Some(pieces) = remainder(figure_of(cx, subject)?, &region_of(cx, cutter)?) else {
        return Ok(Some(subject));
    };
    let are_siblings = cx.document[subject].parent() == cx.document[cutter].parent();
    let made = add_pieces(cx, subject, pieces, cx.behind(if are_siblings { cutter } else { subject }))?;
    supersede(cx, subject, made);
    if cx.vectorscript.drawing.last_new == Some(subject) {
        cx.vectorscript.drawing.last_new = made;
    }
    Ok(made)
}

#[vectorscript(ClipSurface)]
fn clip_in_place(cx: &mut Context, subject: Id, cutter: Id) -> Outcome {
    clip(cx, subject, cutter).map(drop)
}

/// A template that crosses an edge leaves a notch. One that misses, covers or divides the object changes nothing.
#[vectorscript(AddHole)]
fn add_hole(cx: &mut Context, subject: &mut Option<Id>, template: Id) -> Outcome<bool> {
    let id = subject.ok_or_else(|| skip("the handle is NIL"))?;
    let (Some(mut polyline), Some(cutter)) = (
        cx.document.figure(id).filter(|figure| figure.region().is_some()).map(Figure::to_polyline),
        cx.document.figure(template).and_then(Figure::region),
    ) else {
        return Ok(false);
    };
    let reach = cutter.outline.bounds();
    let is_inside =
        matches!(cutter.outline.divided_by(&region_of(cx, id)?), [outside, _] if outside.is_empty());
    let is_clear = polyline.holes.iter().all(|hole| !hole.path().bounds().meets(reach, 0.0));
    if is_inside && is_clear && cutter.holes.is_empty() && cutter.area() < region_of(cx, id)?.area() {
        polyline.holes.push(Polyline { closed: true, ..figure_of(cx, template)?.to_polyline() });
    } else if let Some([Figure::Polyline(rest)]) = remainder(figure_of(cx, id)?, &cutter).as_deref() {
        polyline = rest.clone();
    } else {
        return Ok(false);
    }
    cx.document[id].body = Body::Figure(Figure::Polyline(Polyline { is_promoted: true, ..polyline }));
    Ok(true)
}

/// The pieces are no part of the drawing. Those to the right of the line come first.
#[vectorscript(Split2DObjectByLine)]
fn split(cx: &mut Context, id: Id, from: Coord, to: Coord, first: &mut Option<Id>) -> Outcome {
    let (figure, from) = (figure_of(cx, id)?, from.plain());
    let along = (to.plain() - from).try_normalize().ok_or_else(|| skip("the line has no length"))?;
    let reach = 2.0
        * figure
            .surface()
            .iter()
            .chain(&[figure.path()])
            .fold(0.0, |reach: f64, path| reach.max(path.bounds().including(from).size().length()));
    let beyond = |side: DVec2| {
        let corners = [-along, along, along + side, side - along].map(|corner| from + corner * reach);
        remainder(figure, &Region::of_paths([Path::through(corners, true)])?)
    };
    let pieces = beyond(along.perp()).zip(beyond(-along.perp())).map(|(right, left)| [right, left].concat());
    *first = match pieces {
        Some(pieces) => {
            let list = cx.document.append(cx.document.scratch, Object::new(Body::Group));
            add_pieces(cx, id, pieces, Place(list, None))?
        }
        None => None,
    };
    Ok(())
}

/// The face around a point that the selected objects of the active layer bound.
pub fn enclosed_by_selection(cx: &Context, point: DVec2) -> Option<Region> {
    let document = &cx.document;
    let selected = document.children(document.active_layer).filter(|&id| document[id].selected);
    let mut paths = Vec::new();
    for id in selected {
        document.marks(id, &mut |_, mark| {
            if let cadc_document::Mark::Shape(shape) = mark {
                paths.extend(shape.strokes);
            }
        });
    }
    Region::enclosing(&paths, point)
}

#[vectorscript(CombineIntoSurface)]
pub fn fill_enclosure(cx: &mut Context, point: Coord) -> Outcome<Option<Id>> {
    let region = enclosed_by_selection(cx, point.plain());
    region.map(|region| cx.create(Body::Figure(figure_from(&region)))).transpose()
}

#[vectorscript(SrndArea)]
fn enclosed_area(cx: &Context, point: Coord) -> f64 {
    enclosed_by_selection(cx, point.plain()).map_or(0.0, |region| region.area())
}
