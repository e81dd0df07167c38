//! Figures that follow another's outline: offsets, shadows and clouds.

use cadc_document::Figure;
use cadc_geometry::{Path, Polyline, Region};

use super::conversions::{RESOLUTION, flattened};
use super::surfaces::figure_from;
use super::{figure_of, region_of};
use crate::vectorscript::maths::Random;
use crate::vectorscript::prelude::*;

/// One for a path that has its outside on the left. A straight path has it on the right.
fn leftwards(path: &Path) -> f64 {
    if path.signed_area() < 0.0 { 1.0 } else { -1.0 }
}

fn outwards(path: &Path, distance: f64, is_round: bool) -> Vec<Path> {
    if distance == 0.0 { vec![path.clone()] } else { path.offset(distance * leftwards(path), is_round) }
}

fn polyline(path: &Path) -> Figure {
    Figure::Polyline(Polyline::of_path(path))
}

#[vectorscript(OffsetPolyN)]
fn offset(cx: &mut Context, id: Id, distance: f64, is_round: bool) -> Outcome<Option<Id>> {
    let paths = outwards(&figure_of(cx, id)?.path(), distance, is_round);
    cx.derive_figures(id, paths.iter().map(polyline).collect())
}

#[vectorscript(OffsetPoly)]
fn offset_as_polygons(
    cx: &mut Context,
    id: Id,
    distance: f64,
    count: i32,
    _consolidates: bool,
    is_sharp: bool,
    resolution: i32,
    _tolerance: f64,
) -> Outcome<Option<Id>> {
    let (path, per_turn) = (figure_of(cx, id)?.path(), resolution.clamp(8, 512) as usize);
    let rings = (1..=count.clamp(1, i16::MAX.into()))
        .map(|ring| outwards(&path, distance * f64::from(ring), !is_sharp));
    let paths = rings.take_while(|paths| !paths.is_empty()).flatten();
    let polygons = paths.map(|path| flattened(&polyline(&path), per_turn)).collect();
    cx.derive_figures(id, polygons)
}

#[vectorscript(OffsetHandle)]
fn offset_into_group(
    cx: &mut Context,
    id: Id,
    millimetres: f64,
    _restores_edges: bool,
    is_round: bool,
) -> Outcome<Option<Id>> {
    let paths = outwards(&figure_of(cx, id)?.path(), millimetres / cx.document.units().millimetres, is_round);
    (!paths.is_empty()).then(|| cx.derive_group(id, paths.iter().map(polyline))).transpose()
}

/// The band between an outline and its offset.
#[vectorscript(OffsetPolyClosed)]
fn offset_band(cx: &mut Context, id: Id, millimetres: f64, is_round: bool) -> Outcome<Option<Id>> {
    let mut outline = figure_of(cx, id)?.path();
    let offsets = outwards(&outline, millimetres / cx.document.units().millimetres, is_round);
    let mut contours: Vec<Path> = offsets.iter().map(Path::reversed).collect();
    if !outline.closed {
        for back in contours.drain(..).rev() {
            outline.line_to(back.start);
            outline.segments.extend(back.segments);
        }
    }
    contours.push(Path { closed: true, ..outline });
    cx.derive_figures(id, Region::filled_by(&contours).iter().map(figure_from).collect())
}

/// The shadow goes behind the object.
#[vectorscript(Create2DObjShadow)]
fn shadow(cx: &mut Context, id: Id, offset: Coord) -> Outcome<Option<Id>> {
    let pieces = region_of(cx, id)?.swept(offset.plain(), RESOLUTION);
    let made = cx.derive_figures(id, pieces.iter().map(figure_from).collect())?;
    if let Some(made) = made {
        cx.document.move_to(made, cx.behind(id).0, Some(id));
    }
    Ok(made)
}

/// A billow spans twice its radius, and is `height` times that radius high.
#[vectorscript(Cloud)]
fn cloud(
    cx: &mut Context,
    id: Id,
    smallest: f64,
    largest: f64,
    height: f64,
    is_convex: bool,
    untangles: bool,
) -> Outcome<Option<Id>> {
    const MOST_BILLOWS: f64 = 1e4;
    let path = figure_of(cx, id)?.path();
    let length = path.length();
    let has_room = length > 0.0 && length <= 2.0 * smallest * MOST_BILLOWS && length.is_finite();
    if !has_room || largest < smallest {
        return Err(skip(format!("the radii must be in order, and give from 1 to {MOST_BILLOWS} billows")));
    }
    // A generator of its own leaves the script's random numbers as they would be without the cloud.
    let mut random = Random::default();
    let sweep = 4.0 * height.abs().atan() * leftwards(&path) * if is_convex { -1.0 } else { 1.0 };
    let billows = path.billowed(sweep, || 2.0 * (smallest + (largest - smallest) * random.fraction()));
    let whole = (untangles && path.closed).then(|| Region::filled_by(std::slice::from_ref(&billows)));
    let largest = whole.into_iter().flatten().max_by(|a, b| a.area().total_cmp(&b.area()));
    cx.derive_figures(id, vec![polyline(&largest.map_or(billows, |region| region.outline))])
}
