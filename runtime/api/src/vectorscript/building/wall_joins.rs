//! Joins between walls, and the breaks that they leave.

use cadc_document::Wall;

use super::{from_one, wall_mut, wall_of};
use crate::vectorscript::prelude::*;
use crate::vectorscript::text::numbered;

#[derive(Clone, Copy, PartialEq)]
enum Join {
    Tee,
    Corner,
    Cross,
    Automatic,
}

/// `shape` is given both walls and where they cross, and says whether it could join them.
pub fn join(
    cx: &mut Context,
    ids: [Id; 2],
    near: [DVec2; 2],
    shape: impl FnOnce(&mut Wall, &mut Wall, [f64; 2]) -> bool,
) -> Outcome<bool> {
    let [mut first, mut second] = [wall_of(cx, ids[0])?.clone(), wall_of(cx, ids[1])?.clone()];
    let are_sound = |first: &Wall, second: &Wall| first.fault().or(second.fault()).is_none();
    let crossing = first.crossing(&second, near).filter(|_| ids[0] != ids[1] && are_sound(&first, &second));
    if !crossing.is_some_and(|crossing| shape(&mut first, &mut second, crossing))
        || !are_sound(&first, &second)
    {
        return Ok(false);
    }
    *wall_mut(cx, ids[0])? = first;
    *wall_mut(cx, ids[1])? = second;
    Ok(true)
}

/// The points lie on the parts that are to stay.
#[vectorscript(JoinWalls)]
#[expect(clippy::too_many_arguments)]
fn join_walls(
    cx: &mut Context,
    first: Id,
    second: Id,
    on_first: Coord,
    on_second: Coord,
    kind: i32,
    is_capped: bool,
    _alerts: bool,
) -> Outcome<bool> {
    let kind = numbered(&[Join::Tee, Join::Corner, Join::Cross, Join::Automatic], 1, kind, "kind of join")?;
    let picks = [on_first.plain(), on_second.plain()];
    join(cx, [first, second], picks, |a, b, crossing| {
        let ends = [a.end_facing(crossing[0], picks[0]), b.end_facing(crossing[1], picks[1])];
        let margin = a.assembly.thickness().max(b.assembly.thickness());
        let passes = |wall: &Wall, along: f64| (margin..wall.length() - margin).contains(&along);
        match (kind, passes(a, crossing[0]), passes(b, crossing[1])) {
            (Join::Cross, ..) | (Join::Automatic, true, true) => a.join_across(b, crossing, is_capped),
            (Join::Tee, ..) | (Join::Automatic, false, true) => {
                a.join_to_side(b, ends[0], crossing, is_capped)
            }
            (Join::Automatic, true, false) => {
                b.join_to_side(a, ends[1], [crossing[1], crossing[0]], is_capped)
            }
            _ => a.join_at_corner(b, ends, crossing, is_capped),
        }
    })
}

/// The gaps in its faces, then its symbols, then its two ends.
#[vectorscript(GetNumOfWallBreaks)]
fn break_count(cx: &Context, id: Id, count: &mut i32) -> Outcome<bool> {
    *count = (wall_of(cx, id)?.gaps.len() + cx.document.inserts(id).count() + 2) as i32;
    Ok(true)
}

#[vectorscript(GetWallHalfBreakInfo)]
fn gap(cx: &Context, id: Id, number: i32, start: &mut Xy, centre: &mut Xy, end: &mut Xy) -> Outcome<bool> {
    let wall = wall_of(cx, id)?;
    let span = from_one(number, wall.gaps.len()).map(|position| wall.gaps[position].span);
    let points = span.map(|[from, to]| [from, from.midpoint(to), to].map(|along| wall.point(along, 0.0)));
    [start.0, centre.0, end.0] = points.unwrap_or_default();
    Ok(span.is_some())
}

fn component_end(cx: &Context, id: Id, number: i32, end: usize) -> Outcome<[DVec2; 3]> {
    let wall = wall_of(cx, id)?;
    let position = from_one(number, wall.assembly.components.len());
    let [left, right] =
        wall.component_faces(position.ok_or_else(|| skip(format!("the wall has no component {number}")))?);
    Ok([left, left.midpoint(right), right].map(|line| wall.point(wall.span(line)[end], line)))
}

#[vectorscript(GetWallCompStartPts)]
fn start_points(
    cx: &Context,
    id: Id,
    number: i32,
    left: &mut DVec2,
    centre: &mut DVec2,
    right: &mut DVec2,
) -> Outcome {
    component_end(cx, id, number, 0).map(|points| [*left, *centre, *right] = points)
}

#[vectorscript(GetWallCompEndPts)]
fn end_points(
    cx: &Context,
    id: Id,
    number: i32,
    left: &mut DVec2,
    centre: &mut DVec2,
    right: &mut DVec2,
) -> Outcome {
    component_end(cx, id, number, 1).map(|points| [*left, *centre, *right] = points)
}
