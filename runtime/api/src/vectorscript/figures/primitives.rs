//! Creates loci, lines, rectangles, ovals, arcs and regular polygons.

use std::f64::consts::TAU;

use cadc_document::Figure;
use cadc_geometry::{EllipticArc, Polyline, VertexKind};
use glam::{DAffine2, dvec2};

use super::draw;
use crate::vectorscript::polys;
use crate::vectorscript::prelude::*;

#[vectorscript(Locus)]
fn locus(cx: &mut Context, point: Coord) -> Outcome {
    draw(cx, Figure::Locus(cx.locate(point)))
}

#[vectorscript(LineTo)]
fn line_to(cx: &mut Context, to: Coord) -> Outcome {
    if cx.vectorscript.polys.is_collecting() {
        return polys::add_vertex(cx, to, VertexKind::Corner);
    }
    let from = cx.vectorscript.drawing.pen;
    let to = cx.move_pen(to);
    draw(cx, Figure::Line(from, to))
}

#[vectorscript(Line)]
fn line_by(cx: &mut Context, offset: Coord) -> Outcome {
    line_to(cx, Coord::Polar(offset.plain()))
}

#[vectorscript(Rect)]
fn rectangle(cx: &mut Context, corner: Coord, opposite: Coord) -> Outcome {
    draw(cx, Figure::Rectangle(Figure::frame(cx.locate(corner), cx.locate(opposite))))
}

#[vectorscript(Oval)]
fn oval(cx: &mut Context, corner: Coord, opposite: Coord) -> Outcome {
    draw(cx, Figure::Oval(Figure::frame(cx.locate(corner), cx.locate(opposite))))
}

pub fn frame_size(frame: &DAffine2) -> DVec2 {
    dvec2(frame.x_axis.length(), frame.y_axis.length())
}

pub fn rounded(frame: DAffine2, diameters: DVec2) -> Figure {
    let shares = diameters.abs() / frame_size(&frame).max(DVec2::splat(f64::MIN_POSITIVE));
    Figure::RoundedRectangle(frame, shares.min(DVec2::ONE))
}

#[vectorscript(RRect)]
fn rounded_rectangle(cx: &mut Context, corner: Coord, opposite: Coord, diameters: Coord) -> Outcome {
    draw(cx, rounded(Figure::frame(cx.locate(corner), cx.locate(opposite)), diameters.plain()))
}

/// The box whose bottom edge runs from `origin` in the direction `along`.
fn turned_frame(cx: &Context, origin: Coord, along: Coord, width: f64, height: f64) -> DAffine2 {
    let along = along.plain().normalize_or(DVec2::X);
    DAffine2::from_cols(along, along.perp(), cx.locate(origin))
        * Figure::frame(DVec2::ZERO, dvec2(width, height))
}

#[vectorscript(RectangleN)]
fn turned_rectangle(cx: &mut Context, origin: Coord, along: Coord, width: f64, height: f64) -> Outcome {
    draw(cx, Figure::Rectangle(turned_frame(cx, origin, along, width, height)))
}

#[vectorscript(RRectangleN)]
fn turned_rounded_rectangle(
    cx: &mut Context,
    origin: Coord,
    along: Coord,
    width: f64,
    height: f64,
    across_x: f64,
    across_y: f64,
) -> Outcome {
    draw(cx, rounded(turned_frame(cx, origin, along, width, height), dvec2(across_x, across_y)))
}

#[vectorscript(OvalN)]
fn turned_oval(cx: &mut Context, origin: Coord, along: Coord, width: f64, height: f64) -> Outcome {
    draw(cx, Figure::Oval(turned_frame(cx, origin, along, width, height)))
}

/// In an oblong box the arc is a polyline.
#[vectorscript(Arc)]
fn arc(cx: &mut Context, corner: Coord, opposite: Coord, start: f64, sweep: f64) -> Outcome {
    let frame = Figure::frame(cx.locate(corner), cx.locate(opposite));
    let arc = Figure::arc_in(&frame, start.to_radians(), sweep.to_radians());
    let figure = Figure::Arc(arc);
    draw(cx, if arc.radius().is_some() { figure } else { Figure::Polyline(figure.to_polyline()) })
}

#[vectorscript(ArcByCenter)]
fn arc_by_centre(cx: &mut Context, centre: Coord, radius: f64, start: f64, sweep: f64) -> Outcome {
    let sweep = sweep.to_radians().clamp(-TAU, TAU);
    draw(cx, Figure::Arc(EllipticArc::circular(cx.locate(centre), radius.abs(), start.to_radians(), sweep)))
}

/// Mode 1 goes round the circle and mode 2 inside it. Either touches it on the +X side.
#[vectorscript(RegularPolygon)]
fn regular_polygon(cx: &mut Context, x: f64, y: f64, radius: f64, sides: i32, mode: i32) -> Outcome {
    if !(3..=i16::MAX.into()).contains(&sides) {
        return Err(skip(format!("a polygon has from 3 to {} sides, not {sides}", i16::MAX)));
    }
    let step = 360.0 / f64::from(sides);
    let (reach, start) = match mode {
        1 => (radius / (step / 2.0).to_radians().cos(), step / 2.0),
        2 => (radius, 0.0),
        _ => return Err(skip(format!("the mode must be 1 or 2, not {mode}"))),
    };
    let corners = (0..sides).map(|side| dvec2(x, y) + direction(start + step * f64::from(side)) * reach);
    draw(cx, Figure::Polyline(Polyline::of_corners(corners, true)))
}
