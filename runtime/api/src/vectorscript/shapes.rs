//! Creates lines, rectangles, ovals and arcs.

use std::f64::consts::TAU;

use cadc_document::Figure;
use cadc_geometry::EllipticArc;

use super::prelude::*;

fn draw(cx: &mut Context, figure: Figure) -> Outcome {
    cx.create(Body::Figure(figure)).map(drop)
}

#[vectorscript(LineTo)]
fn line_to(cx: &mut Context, to: Coord) -> Outcome {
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
