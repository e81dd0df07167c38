//! The windows of worksheets. Nothing is on screen, but scripts read back which are open and what is selected.

use rustc_hash::FxHashMap;

use super::{address, range, worksheet};
use crate::vectorscript::prelude::*;

#[derive(Default)]
pub struct State {
    /// The topmost last.
    open: Vec<Id>,
    windows: FxHashMap<Id, Window>,
}

#[derive(Clone, Copy)]
struct Window {
    placement: [i32; 4],
    current: [i32; 2],
    /// A row, a column and a sub-row for each corner.
    selection: [[i32; 3]; 2],
}

impl Default for Window {
    fn default() -> Self {
        Self { placement: [0; 4], current: [1, 1], selection: [[1, 1, 0]; 2] }
    }
}

fn window(cx: &mut Context, id: Id) -> Outcome<&mut Window> {
    worksheet(cx, id)?;
    Ok(cx.vectorscript.worksheets.windows.windows.entry(id).or_default())
}

#[vectorscript(ShowWS)]
pub(super) fn show(cx: &mut Context, id: Id, is_shown: bool) -> Outcome {
    worksheet(cx, id)?;
    let state = &mut cx.vectorscript.worksheets;
    state.windows.open.retain(|&other| other != id);
    if is_shown {
        state.windows.open.push(id);
        state.obsolete.active = Some(id);
    }
    Ok(())
}

#[vectorscript(SetTopVisibleWS)]
pub(super) fn bring_to_top(cx: &mut Context, id: Id) -> Outcome {
    show(cx, id, true)
}

#[vectorscript(IsWSVisible)]
fn is_open(cx: &Context, id: Id) -> Outcome<bool> {
    worksheet(cx, id).map(|_| cx.vectorscript.worksheets.windows.open.contains(&id))
}

#[vectorscript(GetTopVisibleWS)]
fn topmost(cx: &Context) -> Option<Id> {
    cx.vectorscript.worksheets.windows.open.iter().copied().rfind(|&id| cx.document.get(id).is_some())
}

#[vectorscript(SetWSPlacement)]
fn set_placement(cx: &mut Context, id: Id, edges: [i32; 4]) -> Outcome {
    window(cx, id).map(|window| window.placement = edges)
}

#[vectorscript(GetWSPlacement)]
fn placement(
    cx: &mut Context,
    id: Id,
    top: &mut i32,
    left: &mut i32,
    bottom: &mut i32,
    right: &mut i32,
) -> Outcome {
    window(cx, id).map(|window| [*top, *left, *bottom, *right] = window.placement)
}

#[vectorscript(SetWSSelection)]
fn set_selection(cx: &mut Context, id: Id, current: [i32; 2], first: [i32; 3], last: [i32; 3]) -> Outcome {
    address(cx, id, current)?;
    range(cx, id, [first[0], first[1], last[0], last[1]])?;
    window(cx, id).map(|window| (window.current, window.selection) = (current, [first, last]))
}

/// A cell outside the selection becomes the selection.
#[vectorscript(SetWSCurrentCell)]
fn set_current_cell(cx: &mut Context, id: Id, [row, column]: [i32; 2]) -> Outcome {
    let [first, last] = window(cx, id)?.selection;
    let is_inside = (first[0]..=last[0]).contains(&row) && (first[1]..=last[1]).contains(&column);
    let [first, last] = if is_inside { [first, last] } else { [[row, column, 0]; 2] };
    set_selection(cx, id, [row, column], first, last)
}

#[vectorscript(GetWSSelection)]
fn selection(
    cx: &mut Context,
    id: Id,
    row: &mut i32,
    column: &mut i32,
    top: &mut i32,
    left: &mut i32,
    top_subrow: &mut i32,
    bottom: &mut i32,
    right: &mut i32,
    bottom_subrow: &mut i32,
) -> Outcome {
    let window = window(cx, id)?;
    [*row, *column] = window.current;
    [[*top, *left, *top_subrow], [*bottom, *right, *bottom_subrow]] = window.selection;
    Ok(())
}

no_effect!(EnableDrawingWorksheetPalette);
