//! Creates loci, lines, rectangles, ovals and arcs.

use std::f64::consts::TAU;

use cadc_document::Figure;
use cadc_geometry::{EllipticArc, VertexKind};
use glam::{DAffine2, dvec2};

use super::prelude::*;

pub fn draw(cx: &mut Context, figure: Figure) -> Outcome {
    cx.create(Body::Figure(figure)).map(drop)
}

/// An angle as a script sees it, without the noise of converting it to radians and back.
pub fn degrees(radians: f64) -> f64 {
    (radians.to_degrees() * 1e11).round() / 1e11 + 0.0
}

/// Above -180 and up to 180.
pub fn degrees_of(vector: DVec2) -> f64 {
    let angle = degrees((vector + 0.0).to_angle());
    if angle == -180.0 { 180.0 } else { angle }
}

#[vectorscript(Locus)]
fn locus(cx: &mut Context, point: Coord) -> Outcome {
    draw(cx, Figure::Locus(cx.locate(point)))
}

#[vectorscript(LineTo)]
fn line_to(cx: &mut Context, to: Coord) -> Outcome {
    if cx.vectorscript.polys.is_collecting() {
        return super::polys::add_vertex(cx, to, VertexKind::Corner);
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

#[vectorscript(Arc)]
fn arc(cx: &mut Context, corner: Coord, opposite: Coord, start: f64, sweep: f64) -> Outcome {
    let frame = Figure::frame(cx.locate(corner), cx.locate(opposite));
    draw(cx, Figure::Arc(Figure::arc_in(&frame, start.to_radians(), sweep.to_radians())))
}

#[vectorscript(ArcByCenter)]
fn arc_by_centre(cx: &mut Context, centre: Coord, radius: f64, start: f64, sweep: f64) -> Outcome {
    let sweep = sweep.to_radians().clamp(-TAU, TAU);
    draw(cx, Figure::Arc(EllipticArc::circular(cx.locate(centre), radius.abs(), start.to_radians(), sweep)))
}
