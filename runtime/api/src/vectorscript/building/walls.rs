//! Makes walls, and sets their thickness and their ends.

use std::f64::consts::TAU;

use cadc_document::{Construction, Figure, Form, Gap, Model, Wall};
use glam::DAffine3;

use super::{edit_assembly, last_wall, wall_mut, wall_of};
use crate::vectorscript::prelude::*;
use crate::vectorscript::space::create;
use crate::vectorscript::text::positive;

/// In millimetres, on a layer that has no wall height of its own.
const USUAL_HEIGHT: f64 = 3000.0;

pub(super) fn usual_height(cx: &Context, layer: Id) -> f64 {
    let own = cx.document.layer(layer).map(|layer| layer.thickness).filter(|&height| height > 0.0);
    own.unwrap_or(USUAL_HEIGHT / cx.document.units().millimetres)
}

fn build(cx: &mut Context, points: [DVec2; 2], sweep: f64) -> Outcome<Id> {
    let height = usual_height(cx, cx.document.active_layer);
    let mut wall = Wall::new(points, sweep, height, cx.new_assembly(Construction::Wall));
    if cx.vectorscript.building.control_offset != 0.0 {
        wall.shift(-cx.vectorscript.building.control_offset);
    }
    let id = create(cx, Model::new(Form::Wall(Box::new(wall))))?;
    (cx.vectorscript.building.last_wall, cx.vectorscript.building.first_wall) = (Some(id), Some(id));
    cx.vectorscript.drawing.pen = points[1];
    Ok(id)
}

#[vectorscript(Wall)]
fn wall(cx: &mut Context, start: Coord, end: Coord) -> Outcome {
    build(cx, [cx.locate(start), cx.locate(end)], 0.0).map(drop)
}

/// Joins the wall before it, if the pen is still at its end, and the first of the run on coming back to that.
#[vectorscript(WallTo)]
pub fn wall_to(cx: &mut Context, end: Coord) -> Outcome {
    let (points, offset) =
        ([cx.vectorscript.drawing.pen, cx.locate(end)], cx.vectorscript.building.control_offset);
    let has_end_at = |id: &Id, end: usize, point: DVec2| {
        let drawn = |wall: &Wall| {
            wall.point(wall.length() * end as f64, offset).distance(point) <= 1e-9 * wall.length()
        };
        cx.document.wall(*id).is_some_and(drawn) && cx.document[*id].parent() == Some(cx.container())
    };
    let before = cx.vectorscript.building.last_wall.filter(|id| has_end_at(id, 1, points[0]));
    let first = cx.vectorscript.building.first_wall.filter(|_| before.is_some());
    let closing = first.filter(|id| has_end_at(id, 0, points[1]));
    let id = build(cx, points, 0.0)?;
    cx.vectorscript.building.first_wall = first.or(Some(id));
    for (pair, point) in
        [(before.map(|before| [before, id]), points[0]), (closing.map(|first| [id, first]), points[1])]
    {
        let Some(pair) = pair else { continue };
        super::wall_joins::join(cx, pair, [point; 2], |a, b, crossing| {
            a.join_at_corner(b, [1, 0], crossing, false)
        })?;
    }
    Ok(())
}

/// Counter-clockwise, at the radius of the start, as far as the direction of the end.
#[vectorscript(RoundWall)]
fn round_wall(cx: &mut Context, centre: Coord, start: Coord, end: Coord) -> Outcome {
    let [centre, start, end] = [centre, start, end].map(|point| cx.locate(point));
    let sweep = (start - centre).angle_to(end - centre).rem_euclid(TAU);
    if start == centre || end == centre || !(1e-9..TAU - 1e-9).contains(&sweep) {
        return Err(skip("the start and the end must lie in different directions from the centre"));
    }
    build(cx, [start, centre + (end - centre).normalize() * start.distance(centre)], sweep).map(drop)
}

#[vectorscript(SetWallWidth)]
fn set_usual_width(cx: &mut Context, width: f64) -> Outcome {
    let (width, preferences) = (positive(width, "width")?, cx.preferences(Construction::Wall));
    if let Some(assembly) = cx.document.assembly_mut(preferences) {
        assembly.style = None;
        assembly.set_thickness(width);
    }
    Ok(())
}

#[vectorscript(GetWallWidth)]
fn usual_width(cx: &Context) -> f64 {
    cx.new_assembly(Construction::Wall).thickness()
}

#[vectorscript(SetWallControlOffset)]
fn set_control_offset(cx: &mut Context, offset: f64) {
    cx.vectorscript.building.control_offset = offset;
}

#[vectorscript(GetWallControlOffset)]
fn control_offset(cx: &Context) -> f64 {
    cx.vectorscript.building.control_offset
}

#[vectorscript(WallWidth)]
fn width(cx: &Context, id: Id) -> Outcome<f64> {
    Ok(wall_of(cx, id)?.assembly.thickness())
}

#[vectorscript(GetWallThickness)]
fn thickness(cx: &Context, id: Id, thickness: &mut f64) -> bool {
    *thickness = width(cx, id).unwrap_or_default();
    cx.document.wall(id).is_some()
}

/// Components keep their shares, and the wall leaves its style.
#[vectorscript(HWallWidth)]
fn set_width(cx: &mut Context, id: Id, width: f64) -> Outcome {
    let (width, wall) = (positive(width, "width")?, wall_mut(cx, id)?);
    wall.assembly.style = None;
    wall.assembly.set_thickness(width);
    Ok(())
}

#[vectorscript(SetWallThickness)]
fn set_thickness(cx: &mut Context, id: Id, thickness: f64) -> Outcome<bool> {
    let is_plain = wall_of(cx, id)?.assembly.components.is_empty();
    edit_assembly(cx, id, |assembly| (is_plain && thickness > 0.0).then(|| assembly.set_thickness(thickness)))
}

#[vectorscript(ReverseWallSides)]
fn reverse(cx: &mut Context, id: Id) -> Outcome {
    wall_mut(cx, id).map(Wall::reverse)
}

/// Positive is to the right.
pub(super) fn move_sideways(cx: &mut Context, id: Id, offset: f64) -> Outcome {
    let wall = wall_of(cx, id)?.clone();
    for insert in cx.document.children(id).collect::<Vec<Id>>() {
        let along = cx.document.heading(insert).map_or(0.0, |(point, _)| wall.locate(point).x);
        cx.document.transform(
            insert,
            &DAffine3::from_translation((-wall.direction(along).perp() * offset).extend(0.0)),
        );
    }
    wall_mut(cx, id).map(|wall| wall.shift(-offset))
}

#[vectorscript(WallFootPrint)]
fn footprint(cx: &mut Context, id: Id) -> Outcome<Id> {
    let outline = cadc_geometry::Polyline::of_path(&wall_of(cx, id)?.footprint());
    cx.create(Body::Figure(Figure::Polyline(outline)))
}

#[vectorscript(WallCap)]
fn cap(cx: &mut Context, at_start: bool, is_capped: bool, is_round: bool, right: f64, left: f64) -> Outcome {
    let end = &mut wall_mut(cx, last_wall(cx)?)?.ends[usize::from(!at_start)];
    (end.is_capped, end.is_round, end.reaches) = (is_capped, is_round && is_capped, [left, right]);
    Ok(())
}

/// The "left" cap is that of the start.
#[vectorscript(SetWallCaps)]
fn set_caps(cx: &mut Context, id: Id, at_start: bool, at_end: bool, is_round: bool) -> Outcome<bool> {
    for (end, is_capped) in wall_mut(cx, id)?.ends.iter_mut().zip([at_start, at_end]) {
        (end.is_capped, end.is_round) = (is_capped, is_round && is_capped);
    }
    Ok(true)
}

#[vectorscript(GetWallCaps)]
fn caps(cx: &Context, id: Id, at_start: &mut bool, at_end: &mut bool, is_round: &mut bool) -> Outcome {
    let [start, end] = wall_of(cx, id)?.ends;
    (*at_start, *at_end, *is_round) = (start.is_capped, end.is_capped, start.is_round || end.is_round);
    Ok(())
}

#[vectorscript(SetWallCapsOffsets)]
fn set_reaches(
    cx: &mut Context,
    id: Id,
    start_left: f64,
    start_right: f64,
    end_left: f64,
    end_right: f64,
) -> Outcome<bool> {
    let [start, end] = &mut wall_mut(cx, id)?.ends;
    (start.reaches, end.reaches) = ([start_left, start_right], [end_left, end_right]);
    Ok(true)
}

#[vectorscript(GetWallCapsOffsets)]
fn reaches(cx: &Context, id: Id, start: &mut Xy, end: &mut Xy) -> Outcome {
    wall_of(cx, id).map(|wall| [start.0, end.0] = wall.ends.map(|end| end.reaches.into()))
}

/// The break starts at the offset.
#[vectorscript(BreakWall)]
fn break_face(cx: &mut Context, offset: f64, width: f64, is_right: bool) -> Outcome {
    let span = [offset.min(offset + width), offset.max(offset + width)];
    wall_mut(cx, last_wall(cx)?).map(|wall| wall.gaps.push(Gap { span, is_right }))
}
