//! The rows and columns of a worksheet: their number, their sizes and merged cells. A pixel is a point on paper.

use cadc_document::{Axis, CellRange, Line, Row, Shift, Worksheet};

use super::{address, column_in, database, range, row_in, settled, short, worksheet, worksheet_mut};
use crate::vectorscript::prelude::*;

#[vectorscript(GetWSRowColumnCount)]
pub(super) fn size(cx: &Context, id: Id, rows: &mut i32, columns: &mut i32) -> Outcome {
    let worksheet = worksheet(cx, id)?;
    (*rows, *columns) = (worksheet.row_count() as i32, worksheet.column_count() as i32);
    Ok(())
}

fn resize(cx: &mut Context, id: Id, axis: Axis, at: i32, count: i32, sign: isize) -> Outcome {
    let worksheet = worksheet(cx, id)?;
    let (noun, size, most) = match axis {
        Axis::Rows => ("row", worksheet.row_count(), Worksheet::MAX_ROWS),
        Axis::Columns => ("column", worksheet.column_count(), Worksheet::MAX_COLUMNS),
    };
    let shift = Shift { axis, at: at.max(0) as usize, count: count as isize * sign };
    if count >= 0 && cx.document.resize_worksheet(id, shift) {
        return Ok(());
    }
    Err(skip(format!(
        "{count} from {noun} {at} is out of range; there are {size}, and there may be 1 to {most}"
    )))
}

#[vectorscript(InsertWSRows)]
fn insert_rows(cx: &mut Context, id: Id, before: i32, count: i32) -> Outcome {
    resize(cx, id, Axis::Rows, before, count, 1)
}

#[vectorscript(InsertWSColumns)]
fn insert_columns(cx: &mut Context, id: Id, before: i32, count: i32) -> Outcome {
    resize(cx, id, Axis::Columns, before, count, 1)
}

#[vectorscript(DeleteWSRows)]
fn delete_rows(cx: &mut Context, id: Id, first: i32, count: i32) -> Outcome {
    resize(cx, id, Axis::Rows, first, count, -1)
}

#[vectorscript(DeleteWSColumns)]
fn delete_columns(cx: &mut Context, id: Id, first: i32, count: i32) -> Outcome {
    resize(cx, id, Axis::Columns, first, count, -1)
}

#[vectorscript(GetWSColumnWidth)]
pub(super) fn column_width(cx: &Context, id: Id, column: i32, width: &mut i32) -> Outcome {
    *width = worksheet(cx, id)?.column_widths()[column_in(cx, id, column)? - 1].into();
    Ok(())
}

#[vectorscript(SetWSColumnWidth)]
pub(super) fn set_column_width(cx: &mut Context, id: Id, [left, right]: [i32; 2], width: i32) -> Outcome {
    let (CellRange { first, last }, width) = (range(cx, id, [1, left, 1, right])?, short(width, "a width")?);
    worksheet_mut(cx, id)?.column_widths_mut()[first.column - 1..last.column].fill(width);
    Ok(())
}

#[vectorscript(GetWSRowHeight)]
fn row_height(cx: &mut Context, id: Id, row: i32, height: &mut i32) -> Outcome {
    settled(cx, id)?;
    *height =
        cx.document.line_height(worksheet(cx, id)?, Line { row: row_in(cx, id, row)?, subrow: None }) as i32;
    Ok(())
}

#[vectorscript(GetWSSubrowHeight)]
fn subrow_height(cx: &mut Context, id: Id, row: i32, subrow: i32, height: &mut i32) -> Outcome {
    settled(cx, id)?;
    let line = Line { row: row_in(cx, id, row)?, subrow: Some(database::subrow(cx, id, row, subrow)?) };
    *height = cx.document.line_height(worksheet(cx, id)?, line) as i32;
    Ok(())
}

fn set_heights(
    cx: &mut Context,
    id: Id,
    [top, bottom]: [i32; 2],
    locks: bool,
    height: impl Fn(&Context, usize) -> u16,
) -> Outcome {
    let CellRange { first, last } = range(cx, id, [top, 1, bottom, 1])?;
    for number in first.row..=last.row {
        let height = height(cx, number);
        if let Some(row) = worksheet_mut(cx, id)?.row_mut(number) {
            (row.height, row.is_height_locked) = (height, locks);
        }
    }
    Ok(())
}

#[vectorscript(SetWSRowHeight)]
fn set_row_height(
    cx: &mut Context,
    id: Id,
    rows: [i32; 2],
    height: i32,
    _redraws: bool,
    locks: bool,
) -> Outcome {
    let height = short(height, "a height")?;
    set_heights(cx, id, rows, locks, |_, _| height)
}

#[vectorscript(AutoFitWSRowHeights)]
fn fit_row_heights(cx: &mut Context, id: Id, rows: [i32; 2]) -> Outcome {
    settled(cx, id)?;
    set_heights(cx, id, rows, false, |cx, row| {
        let needed = |worksheet| cx.document.needed_height(worksheet, Line { row, subrow: None });
        cx.document.worksheet(id).and_then(needed).map_or(Row::default().height, |height| height as u16)
    })
}

#[vectorscript(GetWSRowHLockState)]
fn is_height_locked(cx: &Context, id: Id, row: i32, is_locked: &mut bool) -> Outcome {
    *is_locked = worksheet(cx, id)?.row(row_in(cx, id, row)?).is_some_and(|row| row.is_height_locked);
    Ok(())
}

#[vectorscript(WorksheetMergeCells)]
fn merge(cx: &mut Context, id: Id, edges: [i32; 4]) -> Outcome<bool> {
    let range = range(cx, id, edges)?;
    Ok(worksheet_mut(cx, id)?.merge(range))
}

#[vectorscript(WorksheetSplitCells)]
fn split(cx: &mut Context, id: Id, edges: [i32; 4]) -> Outcome<bool> {
    let range = range(cx, id, edges)?;
    Ok(worksheet_mut(cx, id)?.split(range))
}

#[vectorscript(GetWSMergedCellRange)]
fn merged_range(
    cx: &Context,
    id: Id,
    cell: [i32; 2],
    top: &mut i32,
    left: &mut i32,
    bottom: &mut i32,
    right: &mut i32,
) -> Outcome<bool> {
    let address = address(cx, id, cell)?;
    let merged = worksheet(cx, id)?.merged_range(address);
    let CellRange { first, last } = merged.unwrap_or(CellRange::single(address));
    [*top, *left, *bottom, *right] = [first.row, first.column, last.row, last.column].map(|edge| edge as i32);
    Ok(merged.is_some())
}

#[vectorscript(AreWorksheetGridLinesVisible)]
fn shows_grid(cx: &Context, id: Id) -> Outcome<bool> {
    Ok(worksheet(cx, id)?.shows_grid)
}

#[vectorscript(SetWorksheetGridLinesVisibility)]
fn set_shows_grid(cx: &mut Context, id: Id, is_visible: bool) -> Outcome {
    worksheet_mut(cx, id).map(|worksheet| worksheet.shows_grid = is_visible)
}
