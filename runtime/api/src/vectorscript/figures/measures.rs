//! Reads and sets the sizes, angles and defining points of 2D objects.

use std::f64::consts::TAU;

use cadc_document::Figure;
use cadc_geometry::{EllipticArc, Path, Segment};
use glam::{DAffine2, DAffine3};

use super::primitives::{frame_size, rounded};
use super::{degrees, degrees_of, figure_of};
use crate::vectorscript::prelude::*;

fn measured<T>(measure: Option<T>, what: &str) -> Outcome<T> {
    measure.ok_or_else(|| skip(format!("the object has no {what}")))
}

/// Scripts add these up over whole layers, where text and groups count for nothing.
#[vectorscript(HArea)]
fn area(cx: &Context, id: Id) -> f64 {
    cx.document.plan_area(id).unwrap_or_default()
}

#[vectorscript(HAreaN)]
fn exact_area(cx: &Context, id: Id) -> f64 {
    area(cx, id)
}

#[vectorscript(ObjArea)]
fn area_in_area_units(cx: &Context, id: Id) -> f64 {
    area(cx, id) * cx.document.units().millimetres.powi(2) / cx.document.setup.notation.area.size
}

#[vectorscript(ObjAreaN)]
fn exact_area_in_area_units(cx: &Context, id: Id) -> f64 {
    area_in_area_units(cx, id)
}

#[vectorscript(HPerim)]
fn perimeter(cx: &Context, id: Id) -> f64 {
    cx.document.perimeter(id).unwrap_or_default()
}

#[vectorscript(HPerimN)]
fn exact_perimeter(cx: &Context, id: Id) -> f64 {
    perimeter(cx, id)
}

#[vectorscript(HLength)]
fn length(cx: &Context, id: Id) -> Outcome<f64> {
    measured(cx.document.course(id).map(|path| path.length()).or_else(|| cx.document.perimeter(id)), "length")
}

#[vectorscript(HWidth)]
fn width(cx: &Context, id: Id) -> Outcome<f64> {
    Ok(measured(cx.document.plan_size(id), "extent")?.x)
}

#[vectorscript(HHeight)]
fn height(cx: &Context, id: Id) -> Outcome<f64> {
    Ok(measured(cx.document.plan_size(id), "extent")?.y)
}

#[vectorscript(HCenter)]
fn centre(cx: &Context, id: Id, centre: &mut Xy) -> Outcome {
    centre.0 = measured(cx.document.plan_centre(id), "extent")?;
    Ok(())
}

#[vectorscript(HAngle)]
fn angle(cx: &Context, id: Id) -> Outcome<f64> {
    Ok(degrees_of(measured(cx.document.heading(id), "angle")?.1))
}

#[vectorscript(SetAngle)]
fn set_angle(cx: &mut Context, id: Id, degrees: f64) -> Outcome {
    let (pivot, facing) = measured(cx.document.heading(id), "angle")?;
    let turn = DAffine3::from_rotation_z(degrees.to_radians() - facing.to_angle());
    let shift = DAffine3::from_translation(pivot.extend(0.0));
    cx.document.transform(id, &(shift * turn * shift.inverse()));
    Ok(())
}

fn figure_mut(cx: &mut Context, id: Id) -> Outcome<&mut Figure> {
    if let Body::Figure(figure) = &mut cx.document[id].body {
        Ok(figure)
    } else {
        Err(wrong_kind("a 2D shape"))
    }
}

/// Stretches a figure about its centre, along its own axis if it has one.
fn resize(cx: &mut Context, id: Id, axis: usize, length: f64) -> Outcome {
    let size = measured(cx.document.plan_size(id), "extent")?;
    let figure = figure_mut(cx, id)?;
    let mut factors = DVec2::ONE;
    factors[axis] = length.abs() / size[axis];
    if !factors[axis].is_normal() {
        return Err(skip("neither the old size nor the new one may be zero"));
    }
    let along = figure.own_frame().map_or(DVec2::X, |frame| frame.x_axis.normalize_or(DVec2::X));
    let local = DAffine2::from_cols(along, along.perp(), figure.path().bounds().centre());
    figure.transform(&(local * DAffine2::from_scale(factors) * local.inverse()));
    if let Figure::RoundedRectangle(_, shares) = figure {
        *shares = (*shares / factors).min(DVec2::ONE);
    }
    Ok(())
}

#[vectorscript(SetWidth)]
fn set_width(cx: &mut Context, id: Id, width: f64) -> Outcome {
    resize(cx, id, 0, width)
}

#[vectorscript(SetHeight)]
fn set_height(cx: &mut Context, id: Id, height: f64) -> Outcome {
    resize(cx, id, 1, height)
}

#[vectorscript(GetLocPt)]
fn locus_point(cx: &Context, id: Id, point: &mut Xy) -> Outcome {
    let Ok(Figure::Locus(location)) = figure_of(cx, id) else { return Err(wrong_kind("a 2D locus")) };
    point.0 = *location;
    Ok(())
}

/// An object without vertices gives its centre.
#[vectorscript(Get2DPt)]
fn any_point(cx: &Context, id: Id, number: i32, point: &mut Xy) -> Outcome {
    let Some(figure @ (Figure::Line(..) | Figure::Polyline(_))) = cx.document.figure(id) else {
        return centre(cx, id, point);
    };
    let polyline = figure.to_polyline();
    point.0 = polyline.vertices[crate::vectorscript::polys::vertex_index(&polyline, number, 1)?].point;
    Ok(())
}

fn course(cx: &Context, id: Id) -> Outcome<Path> {
    cx.document.course(id).ok_or_else(|| wrong_kind("a line, an arc, a wall or a linear dimension"))
}

#[vectorscript(GetSegPt1)]
fn start(cx: &Context, id: Id, point: &mut Xy) -> Outcome {
    course(cx, id).map(|path| point.0 = path.start)
}

#[vectorscript(GetSegPt2)]
fn end(cx: &Context, id: Id, point: &mut Xy) -> Outcome {
    course(cx, id).map(|path| point.0 = path.end())
}

fn set_end_point(cx: &mut Context, id: Id, end: usize, point: Coord) -> Outcome {
    if let Some(wall) = cx.document.wall_mut(id) {
        wall.ends[end].point = point.plain();
        return Ok(());
    }
    let Body::Figure(Figure::Line(from, to)) = &mut cx.document[id].body else {
        return Err(wrong_kind("a line or a wall"));
    };
    *if end == 0 { from } else { to } = point.plain();
    Ok(())
}

#[vectorscript(SetSegPt1)]
fn set_start(cx: &mut Context, id: Id, point: Coord) -> Outcome {
    set_end_point(cx, id, 0, point)
}

#[vectorscript(SetSegPt2)]
fn set_end(cx: &mut Context, id: Id, point: Coord) -> Outcome {
    set_end_point(cx, id, 1, point)
}

fn arc_of(cx: &Context, id: Id) -> Outcome<EllipticArc> {
    match cx.document.course(id).as_ref().map(|path| path.segments.as_slice()) {
        Some([Segment::Arc(arc)]) => Ok(*arc),
        _ => Err(wrong_kind("an arc or a round wall")),
    }
}

/// An arc that has not been turned gives back the start that it was made with.
#[vectorscript(GetArc)]
fn arc_angles(cx: &Context, id: Id, start: &mut f64, sweep: &mut f64) -> Outcome {
    let arc = arc_of(cx, id)?;
    let is_upright = arc.u.y == 0.0 && arc.u.x > 0.0 && arc.v.y > 0.0;
    *start =
        if is_upright { degrees(arc.start) } else { degrees_of(arc.first() - arc.centre).rem_euclid(360.0) };
    *sweep = degrees(arc.principal().sweep);
    Ok(())
}

#[vectorscript(SetArc)]
fn set_arc_angles(cx: &mut Context, id: Id, start: f64, sweep: f64) -> Outcome {
    let old = arc_of(cx, id)?;
    let (start, sweep) = (start.to_radians(), sweep.to_radians().clamp(-TAU, TAU));
    let circular = old.radius().map(|radius| EllipticArc::circular(old.centre, radius, start, sweep));
    *figure_mut(cx, id)? = Figure::Arc(circular.unwrap_or(EllipticArc { start, sweep, ..old }));
    Ok(())
}

fn rounded_rectangle(cx: &Context, id: Id) -> Outcome<(DAffine2, DVec2)> {
    match cx.document.figure(id) {
        Some(Figure::RoundedRectangle(frame, shares)) => Ok((*frame, *shares)),
        _ => Err(wrong_kind("a rounded rectangle")),
    }
}

#[vectorscript(GetRRDiam)]
fn corner_diameters(cx: &Context, id: Id, across_x: &mut f64, across_y: &mut f64) -> Outcome {
    let (frame, shares) = rounded_rectangle(cx, id)?;
    (*across_x, *across_y) = (shares * frame_size(&frame)).into();
    Ok(())
}

#[vectorscript(SetRRDiam)]
fn set_corner_diameters(cx: &mut Context, id: Id, across_x: f64, across_y: f64) -> Outcome {
    *figure_mut(cx, id)? = rounded(rounded_rectangle(cx, id)?.0, DVec2::new(across_x, across_y));
    Ok(())
}
