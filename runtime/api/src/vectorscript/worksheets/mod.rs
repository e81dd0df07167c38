//! Creates worksheets and finds their cells. A cell is given as its row and column, and a range as its top row, left
//! column, bottom row and right column.

mod borders;
mod cells;
mod database;
mod formats;
mod grid;
mod images;
mod obsolete;
mod pictures;
mod windows;

use cadc_document::{Address, CellFormat, CellRange, Object, Worksheet};

use super::prelude::*;

#[derive(Default)]
pub struct State {
    obsolete: obsolete::State,
    windows: windows::State,
}

fn worksheet(cx: &Context, id: Id) -> Outcome<&Worksheet> {
    cx.document.worksheet(id).ok_or_else(|| wrong_kind("a worksheet"))
}

fn worksheet_mut(cx: &mut Context, id: Id) -> Outcome<&mut Worksheet> {
    cx.document.worksheet_mut(id).ok_or_else(|| wrong_kind("a worksheet"))
}

/// The worksheet with its values up to date.
fn settled(cx: &mut Context, id: Id) -> Outcome<&Worksheet> {
    cx.document.settle_worksheet(id);
    worksheet(cx, id)
}

fn numbered(number: i32, count: usize, noun: &str) -> Outcome<usize> {
    let index = usize::try_from(number).ok().filter(|index| (1..=count).contains(index));
    index.ok_or_else(|| skip(format!("there is no {noun} {number}; the last is {count}")))
}

fn row_in(cx: &Context, id: Id, row: i32) -> Outcome<usize> {
    numbered(row, worksheet(cx, id)?.row_count(), "row")
}

fn column_in(cx: &Context, id: Id, column: i32) -> Outcome<usize> {
    numbered(column, worksheet(cx, id)?.column_count(), "column")
}

fn address(cx: &Context, id: Id, [row, column]: [i32; 2]) -> Outcome<Address> {
    Ok(Address { row: row_in(cx, id, row)?, column: column_in(cx, id, column)? })
}

fn range(cx: &Context, id: Id, [top, left, bottom, right]: [i32; 4]) -> Outcome<CellRange> {
    Ok(CellRange::between(address(cx, id, [top, left])?, address(cx, id, [bottom, right])?))
}

fn format_at(cx: &Context, id: Id, cell: [i32; 2]) -> Outcome<&CellFormat> {
    Ok(&worksheet(cx, id)?.cell(address(cx, id, cell)?).format)
}

fn reformat(cx: &mut Context, id: Id, edges: [i32; 4], change: impl Fn(&mut CellFormat)) -> Outcome {
    let range = range(cx, id, edges)?;
    worksheet_mut(cx, id)?.edit(range, |_, cell| change(&mut cell.format));
    Ok(())
}

/// A size or a count that must fit the document's short numbers.
fn short(number: i32, noun: &str) -> Outcome<u16> {
    u16::try_from(number).map_err(|_| skip(format!("{number} is not {noun}")))
}

/// A name that is taken gets a number.
#[vectorscript(CreateWS)]
fn create(cx: &mut Context, name: &str, rows: i32, columns: i32) -> Outcome<Id> {
    let worksheet = Worksheet::new(rows.max(0) as usize, columns.max(0) as usize).ok_or_else(|| {
        let (most_rows, most_columns) = (Worksheet::MAX_ROWS, Worksheet::MAX_COLUMNS);
        skip(format!(
            "a worksheet has 1 to {most_rows} rows and 1 to {most_columns} columns, not {rows} and {columns}"
        ))
    })?;
    cx.reserve_objects(worksheet.row_count())?;
    let name = cx.document.unused_name(if name.is_empty() { "Worksheet" } else { name });
    let object = Object::new(Body::Worksheet(Box::new(worksheet)));
    let id = cx
        .document
        .append_named(cx.document.resources, object, &name)
        .map_err(|_| skip("the name is taken"))?;
    cx.vectorscript.worksheets.obsolete.active = Some(id);
    Ok(id)
}

#[vectorscript(RecalculateWS)]
fn recalculate(cx: &mut Context, id: Id) -> Outcome {
    worksheet(cx, id)?;
    cx.document.recalculate(id);
    Ok(())
}

#[vectorscript(GetWSAutoRecalcState)]
fn recalculates_itself(cx: &Context, id: Id) -> Outcome<bool> {
    Ok(worksheet(cx, id)?.recalculates_itself)
}

#[vectorscript(SetWSAutoRecalcState)]
fn set_recalculates_itself(cx: &mut Context, id: Id, is_on: bool) -> Outcome {
    cx.document.settle_worksheet(id);
    worksheet_mut(cx, id)?.recalculates_itself = is_on;
    Ok(())
}

/// Row 0 and column 0 are the headers, and count as valid.
#[vectorscript(IsValidWSCell)]
fn is_valid_cell(cx: &Context, id: Id, [row, column]: [i32; 2]) -> Outcome<bool> {
    let worksheet = worksheet(cx, id)?;
    Ok((0..=worksheet.row_count() as i32).contains(&row)
        && (0..=worksheet.column_count() as i32).contains(&column))
}

#[vectorscript(IsValidWSRange)]
fn is_valid_range(cx: &Context, id: Id, [top, left, bottom, right]: [i32; 4]) -> Outcome<bool> {
    let has_corners = is_valid_cell(cx, id, [top, left])? && is_valid_cell(cx, id, [bottom, right])?;
    Ok(has_corners && top <= bottom && left <= right)
}
