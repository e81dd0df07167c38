//! Tools that a script hands to the user: each draws, or picks an object, from the clicks in the answers.

use std::f64::consts::TAU;

use cadc_document::{Figure, Form};
use cadc_geometry::nurbs::Curve;
use cadc_geometry::{EllipticArc, Polyline, Vertex};

use super::pointer::{click, click_at, is_click};
use super::{Reply, reply};
use crate::vectorscript::building::walls::wall_to;
use crate::vectorscript::figures::draw;
use crate::vectorscript::objects::picking::pick_with_part;
use crate::vectorscript::objects::selection::deselect_all;
use crate::vectorscript::prelude::*;

struct Tool {
    name: &'static str,
    fewest_clicks: usize,
    takes_more: bool,
    draw: fn(&mut Context, &[DVec3]) -> Outcome,
}

fn tool(selector: i32) -> Option<Tool> {
    let fixed = |name, fewest_clicks, draw| Some(Tool { name, fewest_clicks, takes_more: false, draw });
    let open_ended = |name, draw| Some(Tool { name, fewest_clicks: 2, takes_more: true, draw });
    match selector {
        -201 => fixed("Line", 2, |cx, at| draw(cx, Figure::Line(at[0].truncate(), at[1].truncate()))),
        -202 => fixed("Arc", 3, draw_arc),
        -203 => fixed("Rectangle", 2, |cx, at| draw(cx, Figure::Rectangle(frame(at)))),
        -204 => open_ended("Polyline", |cx, at| draw_polygon(cx, at, true)),
        -205 => fixed("Oval", 2, |cx, at| draw(cx, Figure::Oval(frame(at)))),
        -207 => open_ended("Polygon", |cx, at| draw_polygon(cx, at, false)),
        -208 => open_ended("Wall", draw_walls),
        -221 => fixed("Locus", 1, |cx, at| draw(cx, Figure::Locus(at[0].truncate()))),
        -325 => open_ended("NURBS Curve", draw_curve),
        _ => None,
    }
}

fn frame(corners: &[DVec3]) -> glam::DAffine2 {
    Figure::frame(corners[0].truncate(), corners[1].truncate())
}

/// The centre, the start, and a point towards the end, anticlockwise.
fn draw_arc(cx: &mut Context, clicks: &[DVec3]) -> Outcome {
    let centre = clicks[0].truncate();
    let (start, end) = (clicks[1].truncate() - centre, clicks[2].truncate() - centre);
    let sweep = TAU - (start.to_angle() - end.to_angle()).rem_euclid(TAU);
    draw(cx, Figure::Arc(EllipticArc::circular(centre, start.length(), start.to_angle(), sweep)))
}

fn draw_polygon(cx: &mut Context, clicks: &[DVec3], is_polyline: bool) -> Outcome {
    let is_closed = clicks.len() > 2 && clicks.first() == clicks.last();
    let corners = &clicks[..clicks.len() - usize::from(is_closed)];
    let mut polyline =
        Polyline::new(corners.iter().map(|at| Vertex::corner(at.truncate())).collect(), is_closed);
    polyline.is_promoted = is_polyline;
    draw(cx, Figure::Polyline(polyline))
}

fn draw_walls(cx: &mut Context, clicks: &[DVec3]) -> Outcome {
    cx.vectorscript.drawing.pen = clicks[0].truncate();
    // An offset from the pen means the same in every coordinate mode.
    clicks[1..]
        .iter()
        .try_for_each(|at| wall_to(cx, Coord::Polar(at.truncate() - cx.vectorscript.drawing.pen)))
}

/// A cubic through the clicks.
fn draw_curve(cx: &mut Context, clicks: &[DVec3]) -> Outcome {
    cx.create(Form::Curve(vec![Curve::new(clicks.iter().copied(), 3, true)]).into()).map(drop)
}

/// A tool that takes any number of clicks ends at its first point, at `:ok`, or before an answer of another kind.
fn clicks_for(cx: &mut Context, tool: &Tool) -> Outcome<Option<Vec<DVec3>>> {
    let prompt = format!("{} tool: click at x,y", tool.name);
    let mut clicks = Vec::new();
    loop {
        let is_enough = clicks.len() >= tool.fewest_clicks;
        let is_for_another = |answer: &String| !answer.starts_with(':') && !is_click(cx, answer);
        let has_returned = clicks.len() > 2 && clicks.first() == clicks.last();
        if is_enough
            && (!tool.takes_more || has_returned || cx.settings.answers.front().is_some_and(is_for_another))
        {
            return Ok(Some(clicks));
        }
        match reply(cx, &prompt, if is_enough { ":ok" } else { ":cancel" })? {
            Reply::Text(answer) => clicks.push(click_at(cx, &answer, &prompt)?),
            Reply::Cancel => return Ok(None),
            Reply::Default if is_enough => return Ok(Some(clicks)),
            Reply::Default => {
                let Tool { name, fewest_clicks, .. } = tool;
                return Err(skip(format!(
                    "the {name} tool needs --answer X,Y for each click, and {fewest_clicks} of them"
                )));
            }
        }
    }
}

/// What the tool draws becomes the selection.
#[vectorscript(CallTool)]
fn call_tool(cx: &mut Context, selector: i32) -> Outcome {
    let tool = tool(selector).ok_or_else(|| cx.unsupported(format!("tool {selector}")))?;
    let Some(clicks) = clicks_for(cx, &tool)? else { return Ok(()) };
    deselect_all(cx);
    (tool.draw)(cx, &clicks)
}

#[vectorscript(CallToolByIndex)]
fn call_tool_and_confirm(cx: &mut Context, selector: i32) -> Outcome<bool> {
    call_tool(cx, selector).map(|()| true)
}

#[vectorscript(TrackObject)]
fn pick_accepted(
    cx: &mut Context,
    accepts: Callback<(Id,)>,
    object: &mut Option<Id>,
    point: &mut Xyz,
) -> Outcome {
    pick_accepted_part(cx, 0, accepts, object, point)
}

/// Mode 1 looks inside groups and walls.
#[vectorscript(TrackObjectN)]
fn pick_accepted_part(
    cx: &mut Context,
    mode: i32,
    accepts: Callback<(Id,)>,
    object: &mut Option<Id>,
    point: &mut Xyz,
) -> Outcome {
    point.0 = click(cx)?;
    let (mut whole, mut part) = (None, None);
    if !cx.vectorscript.dialogs.did_cancel {
        pick_with_part(cx, Coord::Cartesian(point.0.truncate()), &mut whole, &mut part, &mut 0);
    }
    *object = part.filter(|_| mode == 1).or(whole);
    if let Some(id) = *object {
        let is_accepted = accepts.call(cx, &mut (id,))? != 0;
        *object = object.filter(|_| is_accepted && cx.document.get(id).is_some());
    }
    Ok(())
}
