//! Turns figures and text into polygons and polylines.

use cadc_document::{Colour, Figure};
use cadc_geometry::{Path, Polyline, Region, Segment};

use super::Place;
use super::surfaces::figure_from;
use crate::vectorscript::containers::bad_nesting;
use crate::vectorscript::prelude::*;
use crate::vectorscript::text::text_of;

/// Chords to a full circle, where the script does not say.
pub const RESOLUTION: usize = 128;

/// Remakes the outline and each hole.
fn refitted(figure: &Figure, refit: impl Fn(&Path) -> Polyline) -> Figure {
    let holes = figure.surface().iter().skip(1).map(&refit).collect();
    Figure::Polyline(Polyline { holes, ..refit(&figure.path()) })
}

pub fn flattened(figure: &Figure, per_turn: usize) -> Figure {
    refitted(figure, |path| Polyline::of_corners(path.flattened(per_turn), path.closed))
}

fn outlined(cx: &Context, id: Id) -> Outcome<&Figure> {
    cx.document
        .figure(id)
        .filter(|figure| !matches!(figure, Figure::Locus(_)))
        .ok_or_else(|| wrong_kind("a 2D shape"))
}

#[vectorscript(MakePolygon)]
fn make_polygon(cx: &mut Context, id: Id) -> Outcome<Option<Id>> {
    cx.derive_figures(id, vec![flattened(outlined(cx, id)?, RESOLUTION)])
}

#[vectorscript(MakePolyline)]
fn make_polyline(cx: &mut Context, id: Id) -> Outcome<Option<Id>> {
    cx.derive_figures(
        id,
        vec![Figure::Polyline(Polyline { is_promoted: true, ..outlined(cx, id)?.to_polyline() })],
    )
}

/// The copy of a group has all its figures converted. A symbol or a 3D object gives what it shows in the plan.
#[vectorscript(ConvertToPolygon)]
fn convert_to_polygon(cx: &mut Context, id: Id, resolution: i32) -> Outcome<Option<Id>> {
    let per_turn = 1 << resolution.clamp(8, 512).ilog2();
    if matches!(cx.document[id].body, Body::Model(_) | Body::Symbol(_)) {
        let polygon =
            |path: &Path| Figure::Polyline(Polyline::of_corners(path.flattened(per_turn), path.closed));
        return cx.derive_figures(id, super::outlines(cx, id)?.iter().map(polygon).collect());
    }
    if !matches!(cx.document[id].body, Body::Group) {
        return cx.derive_figures(id, vec![flattened(outlined(cx, id)?, per_turn)]);
    }
    cx.reserve_objects(cx.document.descendants(id).count())?;
    let Place(parent, before) = cx.in_front_of(id);
    let copy = cx.document.duplicate(id, parent, before).ok_or_else(bad_nesting)?;
    for member in cx.document.with_group_members(copy) {
        if let Ok(figure) = outlined(cx, member) {
            cx.document[member].body = Body::Figure(flattened(figure, per_turn));
        }
    }
    cx.vectorscript.drawing.last_new = Some(copy);
    Ok(Some(copy))
}

#[vectorscript(ConvertToPolyline)]
fn convert_to_polyline(cx: &mut Context, id: Id) -> Outcome<Id> {
    cx.document[id].body = Body::Figure(Figure::Polyline(outlined(cx, id)?.to_polyline()));
    Ok(id)
}

#[vectorscript(ConvertToArcPolyline)]
fn convert_to_arcs(cx: &mut Context, id: Id, tolerance: f64) -> Outcome<Option<Id>> {
    let arcs = refitted(outlined(cx, id)?, |path| {
        Polyline::of_path_with_fillets(&path.with_circular_arcs(tolerance))
    });
    cx.derive_figures(id, vec![arcs])
}

#[vectorscript(Polygonize)]
fn polygonise(cx: &mut Context, id: Id, step: f64, divides_lines: bool) -> Outcome<Option<Id>> {
    const MOST_VERTICES: f64 = 1e6;
    let figure = outlined(cx, id)?;
    let length = figure.surface().iter().map(Path::length).sum::<f64>().max(figure.path().length());
    if step <= 0.0 || length / step > MOST_VERTICES {
        return Err(skip(format!("segments of {step} would give more than {MOST_VERTICES} vertices")));
    }
    let points = |(from, segment): (DVec2, Segment)| {
        let (length, is_whole) =
            (segment.length(from), !divides_lines && matches!(segment, Segment::Line(_)));
        let count = if is_whole { 1.0 } else { (length / step - 1e-9).ceil().max(1.0) };
        (0..count as usize)
            .map(move |index| segment.at(from, segment.parameter_at(from, length * index as f64 / count)))
    };
    let polygon = refitted(figure, |path| {
        Polyline::of_corners(
            path.edges().flat_map(points).chain((!path.closed).then(|| path.end())),
            path.closed,
        )
    });
    cx.derive_figures(id, vec![polygon])
}

/// Returns zero for success. The letters are filled with the text's colour.
#[vectorscript(TrueTypeToPoly)]
pub fn text_to_polylines(cx: &mut Context, id: Id, group: &mut Option<Id>) -> Outcome<i32> {
    let glyphs: Vec<Vec<Path>> =
        text_of(cx, id)?.runs(Colour::BLACK).iter().flat_map(|run| run.outlines()).collect();
    let letters =
        glyphs.iter().flat_map(|contours| Region::filled_by(contours)).map(|region| figure_from(&region));
    let (made, ink) = (cx.derive_group(id, letters)?, cx.document.style_of(id).pen_fore);
    for letter in cx.document.with_group_members(made) {
        let style = &mut cx.document[letter].style;
        (style.fill_pattern, style.fill_resource, style.fill_back) = (1, None, ink);
    }
    *group = Some(made);
    Ok(0)
}

#[vectorscript(PolyMedialAxis)]
fn medial_axis(cx: &mut Context, id: Id) -> Outcome<Id> {
    let lines = super::region_of(cx, id)?.medial_axis();
    cx.derive_group(id, lines.into_iter().map(|[from, to]| Figure::Line(from, to)))
}
