//! NURBS curves and surfaces. All their indices count from 0; a surface's directions are 1 for U and 0 for V.

mod creating;
mod editing;
mod evaluating;

use cadc_document::Form;
use cadc_geometry::nurbs::{Curve, Patch, Spline, Surface, contour_of};
use cadc_geometry::shapes::Contour;

pub use creating::convert;

use super::position;
use crate::vectorscript::prelude::*;

// Only draws on the screen.
no_effect!(DrawNurbsObject);

fn pieces(cx: &Context, id: Id) -> Outcome<&[Curve]> {
    if let Some(Form::Curve(pieces)) = cx.document.form(id) {
        Ok(pieces)
    } else {
        Err(wrong_kind("a NURBS curve"))
    }
}

fn piece(cx: &Context, id: Id, index: i32) -> Outcome<&Curve> {
    pieces(cx, id).and_then(|pieces| Ok(&pieces[position(index, pieces.len(), "piece")?]))
}

fn spline(piece: &Curve) -> Outcome<Spline> {
    piece.spline().ok_or_else(|| skip("the points, knots and weights make no curve"))
}

fn surface(cx: &Context, id: Id) -> Outcome<&Surface> {
    if let Some(Form::Surface(surface)) = cx.document.form(id) {
        Ok(surface)
    } else {
        Err(wrong_kind("a NURBS surface"))
    }
}

fn patch(cx: &Context, id: Id) -> Outcome<Patch> {
    surface(cx, id)?.patch().ok_or_else(|| skip("the knots and weights make no surface"))
}

/// The pieces of a NURBS curve, or of the curve that a 2D shape or a 3D polygon would become.
fn pieces_like(cx: &Context, id: Id) -> Outcome<Vec<Curve>> {
    let pieces = match (cx.document.figure(id), cx.document.form(id)) {
        (Some(figure), _) => Curve::of_path(&figure.path()),
        (_, Some(Form::Polygon(points))) => {
            Curve::of_contour(&Contour::of_corners(points.iter().copied(), true))
        }
        _ => pieces(cx, id)?.to_vec(),
    };
    if pieces.is_empty() { Err(skip("the curve has no length")) } else { Ok(pieces) }
}

fn splines(cx: &Context, id: Id) -> Outcome<Vec<Spline>> {
    pieces_like(cx, id)?.iter().map(spline).collect()
}

pub fn contour_of_object(cx: &Context, id: Id, per_turn: usize) -> Outcome<Contour> {
    Ok(contour_of(&splines(cx, id)?, per_turn))
}
