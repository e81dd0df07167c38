//! Reads and changes points, weights and knots.

use cadc_document::Form;
use cadc_geometry::nurbs::{Curve, Direction, Surface};
use glam::DVec4;

use super::{piece, pieces, position};
use crate::vectorscript::prelude::*;

/// A piece of a curve, or a direction of a surface.
enum Strand<'a> {
    Piece(&'a mut Curve),
    Along(&'a mut Surface, usize),
}

fn strand(cx: &mut Context, id: Id, index: i32) -> Outcome<Strand<'_>> {
    match cx.document.form_mut(id) {
        Some(Form::Curve(pieces)) => {
            position(index, pieces.len(), "piece").map(|at| Strand::Piece(&mut pieces[at]))
        }
        Some(Form::Surface(surface)) => Ok(Strand::Along(surface, 1 - position(index, 2, "direction")?)),
        _ => Err(wrong_kind("a NURBS curve or surface")),
    }
}

impl Strand<'_> {
    fn direction(&self) -> Direction {
        match self {
            Self::Piece(piece) => Direction::new(piece.points.len(), piece.degree),
            Self::Along(surface, direction) => surface.directions[*direction].clone(),
        }
    }

    fn knots(&self) -> Vec<f64> {
        match self {
            Self::Piece(piece) => piece.knot_vector(),
            Self::Along(surface, direction) => {
                let own = &surface.directions[*direction];
                own.basis(surface.interpolates).map_or(own.knots.clone(), |basis| basis.knots().to_vec())
            }
        }
    }
}

/// Of a curve, the indices are the piece and the point; of a surface, U and V.
fn point_mut(cx: &mut Context, id: Id, first: i32, second: i32) -> Outcome<&mut DVec4> {
    let is_surface = matches!(cx.document.form(id), Some(Form::Surface(_)));
    match strand(cx, id, if is_surface { 0 } else { first })? {
        Strand::Piece(piece) => position(second, piece.points.len(), "point").map(|at| &mut piece.points[at]),
        Strand::Along(surface, _) => {
            let u = position(first, surface.directions[0].count, "U index")?;
            let v = position(second, surface.directions[1].count, "V index")?;
            surface.point_mut(u, v).ok_or_else(|| skip("the surface lacks that point"))
        }
    }
}

#[vectorscript(NurbsCurveGetNumPieces)]
fn piece_count(cx: &Context, id: Id) -> Outcome<usize> {
    Ok(pieces(cx, id)?.len())
}

#[vectorscript(NurbsCurveType)]
fn is_by_fit(cx: &Context, id: Id, index: i32, is_by_fit: &mut bool) -> Outcome {
    piece(cx, id, index).map(|piece| *is_by_fit = piece.interpolates)
}

#[vectorscript(NurbsDegree)]
fn degree(cx: &mut Context, id: Id, index: i32) -> Outcome<usize> {
    Ok(strand(cx, id, index)?.direction().degree)
}

#[vectorscript(NurbsGetNumPts)]
fn point_count(cx: &mut Context, id: Id, index: i32) -> Outcome<usize> {
    Ok(strand(cx, id, index)?.direction().count)
}

#[vectorscript(NurbsGetPt3D)]
fn point(cx: &mut Context, id: Id, first: i32, second: i32, point: &mut Xyz) -> Outcome {
    point_mut(cx, id, first, second).map(|own| point.0 = own.truncate())
}

#[vectorscript(NurbsSetPt3D)]
fn set_point(cx: &mut Context, id: Id, first: i32, second: i32, Xyz(point): Xyz) -> Outcome {
    point_mut(cx, id, first, second).map(|own| *own = point.extend(own.w))
}

#[vectorscript(NurbsGetWeight)]
fn weight(cx: &mut Context, id: Id, first: i32, second: i32, weight: &mut f64) -> Outcome {
    point_mut(cx, id, first, second).map(|own| *weight = own.w)
}

#[vectorscript(NurbsSetWeight)]
fn set_weight(cx: &mut Context, id: Id, first: i32, second: i32, weight: f64) -> Outcome {
    let weight = crate::vectorscript::text::positive(weight, "weight")?;
    point_mut(cx, id, first, second).map(|own| own.w = weight)
}

#[vectorscript(NurbsDelVertex)]
fn delete_point(cx: &mut Context, id: Id, index: i32, point: i32) -> Outcome {
    let strand = strand(cx, id, index)?;
    let at = position(point, strand.direction().count, "point")?;
    let is_removed = match strand {
        Strand::Piece(piece) if piece.points.len() > 2 => {
            piece.points.remove(at);
            piece.knots.clear();
            true
        }
        Strand::Piece(_) => false,
        Strand::Along(surface, direction) => surface.remove_line(direction, at),
    };
    if is_removed { Ok(()) } else { Err(skip("at least two points must be left")) }
}

#[vectorscript(NurbsNumKnots)]
fn knot_count(cx: &mut Context, id: Id, index: i32) -> Outcome<usize> {
    Ok(strand(cx, id, index)?.knots().len())
}

#[vectorscript(NurbsKnot)]
fn knot(cx: &mut Context, id: Id, index: i32, number: i32, knot: &mut f64) -> Outcome {
    let knots = strand(cx, id, index)?.knots();
    position(number, knots.len(), "knot").map(|at| *knot = knots[at])
}

/// The knots need to be in order only once they are used.
#[vectorscript(NurbsSetKnot)]
fn set_knot(cx: &mut Context, id: Id, index: i32, number: i32, knot: f64) -> Outcome {
    let strand = strand(cx, id, index)?;
    let mut knots = strand.knots();
    let at = position(number, knots.len(), "knot")?;
    knots[at] = knot;
    match strand {
        Strand::Piece(piece) => piece.knots = knots,
        Strand::Along(surface, direction) => surface.directions[direction].knots = knots,
    }
    Ok(())
}
