//! The routines from before version 9. They work on an active worksheet, and `LoadCell` applies the current format.

use cadc_document::HorizontalAlignment::{self, Centre, Left, Right};
use cadc_document::NumberFormat;

use super::formats::{number_format, number_of};
use super::{borders, cells, database, format_at, grid, images, reformat, windows, worksheet};
use crate::vectorscript::prelude::*;
use crate::vectorscript::text::numbered;

/// A setting that no routine has made leaves the cell as it is.
#[derive(Clone, Default)]
pub struct State {
    pub active: Option<Id>,
    alignment: Option<Option<HorizontalAlignment>>,
    borders: Option<[bool; 4]>,
    number: Option<NumberFormat>,
    width: Option<i32>,
}

/// Numbered from 1.
const ALIGNMENTS: [Option<HorizontalAlignment>; 4] = [None, Some(Left), Some(Right), Some(Centre)];

/// These routines give widths in characters.
const PIXELS_PER_CHARACTER: f64 = 7.0;

fn state(cx: &mut Context) -> &mut State {
    &mut cx.vectorscript.worksheets.obsolete
}

#[vectorscript(ActSSheet)]
fn active(cx: &Context) -> Option<Id> {
    cx.vectorscript.worksheets.obsolete.active.filter(|&id| cx.document.get(id).is_some())
}

fn required(cx: &Context) -> Outcome<Id> {
    active(cx).ok_or_else(|| skip("no worksheet is active"))
}

#[vectorscript(NewSprdSheet)]
fn create(
    cx: &mut Context,
    name: &str,
    corner: Coord,
    rows: i32,
    columns: i32,
    is_drawn: bool,
    opens: bool,
) -> Outcome {
    let id = super::create(cx, name, rows, columns)?;
    if is_drawn {
        images::create(cx, id, corner)?;
    }
    windows::show(cx, id, opens)
}

#[vectorscript(TargetSprdSheet)]
fn activate(cx: &mut Context, id: Id) -> Outcome {
    worksheet(cx, id)?;
    state(cx).active = Some(id);
    Ok(())
}

#[vectorscript(SelectSS)]
fn open(cx: &mut Context, id: Id) -> Outcome {
    windows::bring_to_top(cx, id)
}

#[vectorscript(CloseSS)]
fn close(cx: &mut Context, id: Id) -> Outcome {
    windows::show(cx, id, false)
}

#[vectorscript(SprdAlign)]
fn set_alignment(cx: &mut Context, number: i32) -> Outcome {
    numbered(&ALIGNMENTS, 1, number, "alignment").map(|alignment| state(cx).alignment = Some(alignment))
}

#[vectorscript(SprdBorder)]
fn set_borders(cx: &mut Context, top: bool, left: bool, bottom: bool, right: bool) {
    state(cx).borders = Some([top, left, bottom, right]);
}

#[vectorscript(SprdFormat)]
fn set_number_format(cx: &mut Context, style: i32, accuracy: i32, leader: &str, trailer: &str) -> Outcome {
    number_format(style, accuracy, leader, trailer).map(|number| state(cx).number = Some(number))
}

#[vectorscript(SprdWidth)]
fn set_width(cx: &mut Context, characters: f64) {
    state(cx).width = Some((characters.clamp(0.0, 255.0) * PIXELS_PER_CHARACTER).round() as i32);
}

#[vectorscript(LoadCell)]
fn load_cell(cx: &mut Context, [row, column]: [i32; 2], text: &str) -> Outcome {
    let (id, edges, state) = (required(cx)?, [row, column, row, column], state(cx).clone());
    if column != 0 {
        reformat(cx, id, edges, |format| {
            format.horizontal = state.alignment.unwrap_or(format.horizontal);
            state.number.iter().for_each(|number| format.number.clone_from(number));
        })?;
        state.borders.map_or(Ok(()), |sides| borders::set_outline(cx, id, edges, sides))?;
        state.width.map_or(Ok(()), |width| grid::set_column_width(cx, id, [column; 2], width))?;
    }
    cells::set_formula(cx, id, edges, text)
}

#[vectorscript(CellString)]
fn active_text(cx: &mut Context, cell: [i32; 2]) -> Outcome<String> {
    text(cx, required(cx)?, cell)
}

#[vectorscript(CellValue)]
fn active_number(cx: &mut Context, cell: [i32; 2]) -> Outcome<f64> {
    number(cx, required(cx)?, cell)
}

#[vectorscript(GetCellStr)]
fn text(cx: &mut Context, id: Id, cell: [i32; 2]) -> Outcome<String> {
    cells::shown(cx, id, cell, None)
}

#[vectorscript(GetCellNum)]
fn number(cx: &mut Context, id: Id, cell: [i32; 2]) -> Outcome<f64> {
    cells::number(cx, id, cell, None)
}

#[vectorscript(CellHasNum)]
fn holds_number(cx: &mut Context, id: Id, cell: [i32; 2]) -> Outcome<bool> {
    cells::holds_number(cx, id, cell)
}

#[vectorscript(CellHasStr)]
fn holds_text(cx: &mut Context, id: Id, cell: [i32; 2]) -> Outcome<bool> {
    cells::holds_text(cx, id, cell)
}

#[vectorscript(GetCAlign)]
fn alignment(cx: &Context, id: Id, cell: [i32; 2]) -> Outcome<i32> {
    Ok(number_of(&ALIGNMENTS, format_at(cx, id, cell)?.horizontal) + 1)
}

#[vectorscript(GetCWidth)]
fn width(cx: &Context, id: Id, _row: i32, column: i32) -> Outcome<i32> {
    let mut pixels = 0;
    grid::column_width(cx, id, column, &mut pixels)?;
    Ok((f64::from(pixels) / PIXELS_PER_CHARACTER).round() as i32)
}

#[vectorscript(SprdSize)]
fn size(cx: &Context, id: Id, rows: &mut i32, columns: &mut i32) -> Outcome {
    grid::size(cx, id, rows, columns)
}

#[vectorscript(SetSprdSortSum)]
fn set_sorts_and_sum(cx: &mut Context, id: Id, row: i32, sorts: [i32; 3], summarised: i32) -> Outcome {
    database::set_operators(cx, id, row, sorts, [summarised, 0, 0])
}

#[vectorscript(SetSprdSortSumColumns)]
fn set_sorts_and_sums(cx: &mut Context, id: Id, row: i32, sorts: [i32; 3], summarised: [i32; 3]) -> Outcome {
    database::set_operators(cx, id, row, sorts, summarised)
}

#[vectorscript(GetSprdSortSum)]
fn sorts_and_sum(
    cx: &Context,
    id: Id,
    row: i32,
    sort1: &mut i32,
    sort2: &mut i32,
    sort3: &mut i32,
    sum: &mut i32,
) -> Outcome {
    database::report_operators(cx, id, row, &mut [sort1, sort2, sort3, sum])
}

#[vectorscript(GetSprdSortSumColumns)]
fn sorts_and_sums(
    cx: &Context,
    id: Id,
    row: i32,
    sort1: &mut i32,
    sort2: &mut i32,
    sort3: &mut i32,
    sum1: &mut i32,
    sum2: &mut i32,
    sum3: &mut i32,
) -> Outcome {
    database::operators(cx, id, row, sort1, sort2, sort3, sum1, sum2, sum3)
}
