//! Points on curves and surfaces.

use cadc_geometry::nurbs::Spline;

use super::{patch, piece, spline, splines, surface};
use crate::vectorscript::prelude::*;

#[vectorscript(NurbsCurveEvalPt)]
fn curve_point(cx: &Context, id: Id, index: i32, parameter: f64, point: &mut Xyz) -> Outcome {
    spline(piece(cx, id, index)?).map(|spline| point.0 = spline.at(parameter))
}

#[vectorscript(NurbsSurfaceEvalPt)]
fn surface_point(cx: &Context, id: Id, u: f64, v: f64, point: &mut Xyz) -> Outcome {
    patch(cx, id).map(|patch| point.0 = patch.at(DVec2::new(u, v)))
}

#[vectorscript(EvaluateNurbsSurfacePointAndNormal)]
fn surface_normal(cx: &Context, id: Id, u: f64, v: f64, point: &mut Xyz, normal: &mut Xyz) -> Outcome<bool> {
    let (patch, at) = (patch(cx, id)?, DVec2::new(u, v));
    let found = patch.normal(at);
    (point.0, normal.0) = (patch.at(at), found.unwrap_or_default());
    Ok(found.is_some())
}

/// The distance, the piece and the parameter of the point nearest to `target`.
fn nearest(splines: &[Spline], target: DVec3) -> (f64, usize, f64) {
    let of_piece = |(index, spline): (usize, &Spline)| {
        let parameter = spline.nearest(target);
        (spline.at(parameter).distance(target), index, parameter)
    };
    splines.iter().enumerate().map(of_piece).min_by(|a, b| a.0.total_cmp(&b.0)).unwrap_or_default()
}

#[vectorscript(GetParameterOnNurbsCurve)]
fn parameter_of(
    cx: &Context,
    id: Id,
    Xyz(target): Xyz,
    parameter: &mut f64,
    index: &mut i32,
) -> Outcome<bool> {
    let (_, piece, at) = nearest(&splines(cx, id)?, target);
    (*parameter, *index) = (at, piece as i32);
    Ok(true)
}

/// The point lies in the ground plane.
#[vectorscript(GetNurbsObjectDistanceFromPoint)]
fn distance_from(cx: &Context, id: Id, point: Coord, distance: &mut f64) -> Outcome<bool> {
    let target = point.plain().extend(0.0);
    *distance = match surface(cx, id) {
        Ok(_) => patch(cx, id).map(|patch| patch.at(patch.nearest(target)).distance(target))?,
        Err(_) => nearest(&splines(cx, id)?, target).0,
    };
    Ok(true)
}

#[vectorscript(GetPointAndParameterOnNurbsCurveAtGivenLength)]
fn at_share(
    cx: &Context,
    id: Id,
    share: f64,
    point: &mut Xyz,
    parameter: &mut f64,
    index: &mut i32,
) -> Outcome<bool> {
    if !(0.0..=1.0).contains(&share) {
        return Err(skip(format!("the share of the length must be from 0 to 1, not {share}")));
    }
    let splines = splines(cx, id)?;
    let lengths: Vec<f64> = splines.iter().map(Spline::length).collect();
    let (mut left, mut piece) = (share * lengths.iter().sum::<f64>(), 0);
    while piece + 1 < lengths.len() && left > lengths[piece] {
        (left, piece) = (left - lengths[piece], piece + 1);
    }
    (*parameter, *index) = (splines[piece].parameter_at_length(left), piece as i32);
    point.0 = splines[piece].at(*parameter);
    Ok(true)
}
