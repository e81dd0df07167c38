//! What cells hold and show.

use cadc_document::{Cell, CellValue, Entry};

use super::{address, database, format_at, range, row_in, settled, worksheet, worksheet_mut};
use crate::vectorscript::prelude::*;

/// Column 0 holds the criteria of a database row.
#[vectorscript(SetWSCellFormula)]
pub(super) fn set_formula(cx: &mut Context, id: Id, edges: [i32; 4], text: &str) -> Outcome {
    if let [top, 0, bottom, 0] = edges {
        return database::set_criteria(cx, id, [top, bottom], text);
    }
    let range = range(cx, id, edges)?;
    // Each cell keeps the text as its value.
    cx.reserve_objects(range.addresses().count() * text.len() / size_of::<cadc_document::Object>())?;
    let entry = Entry::from(text.to_owned());
    if let Some(error) = entry.syntax_error()
        && !worksheet(cx, id)?.cell(range.first).format.keeps_text()
    {
        cx.warn(&format!("cannot read the formula of cell {}: {error}", range.first));
    }
    worksheet_mut(cx, id)?.edit(range, |_, cell| cell.entry = (!text.is_empty()).then(|| entry.clone()));
    cx.document.follow_edit(id, range);
    Ok(())
}

#[vectorscript(SetWSCellFormulaN)]
fn set_long_formula(cx: &mut Context, id: Id, edges: [i32; 4], text: &str) -> Outcome {
    set_formula(cx, id, edges, text)
}

#[vectorscript(GetWSCellFormula)]
fn formula(cx: &Context, id: Id, cell: [i32; 2], text: &mut String) -> Outcome {
    let worksheet = worksheet(cx, id)?;
    let entry = match cell {
        [row, 0] => worksheet.database(row_in(cx, id, row)?).map(|database| &database.entry),
        _ => worksheet.cell(address(cx, id, cell)?).entry.as_ref(),
    };
    *text = entry.map_or("", Entry::text).into();
    Ok(())
}

#[vectorscript(GetWSCellFormulaN)]
fn long_formula(cx: &Context, id: Id, cell: [i32; 2], text: &mut String) -> Outcome {
    formula(cx, id, cell, text)
}

#[vectorscript(ClearWSCell)]
fn clear(cx: &mut Context, id: Id, edges: [i32; 4]) -> Outcome {
    let range = range(cx, id, edges)?;
    let worksheet = worksheet_mut(cx, id)?;
    worksheet.split(range);
    worksheet.edit(range, |_, cell| *cell = Cell::default());
    cx.document.follow_edit(id, range);
    Ok(())
}

/// The value of a cell, or of one of its sub-rows.
pub(super) fn value(cx: &mut Context, id: Id, cell: [i32; 2], subrow: Option<i32>) -> Outcome<CellValue> {
    let address = address(cx, id, cell)?;
    let own = settled(cx, id)?.cell(address).value.clone();
    subrow.map_or(Ok(own), |subrow| {
        Ok(database::subrow(cx, id, cell[0], subrow)?.value(address.column).clone())
    })
}

/// Zero for text, and with a warning for an error.
pub(super) fn number(cx: &mut Context, id: Id, cell: [i32; 2], subrow: Option<i32>) -> Outcome<f64> {
    match value(cx, id, cell, subrow)? {
        CellValue::Error(error) => {
            Err(skip(format!("cell {} shows {}, as {}", address(cx, id, cell)?, error.code(), error.cause())))
        }
        CellValue::Text(_) => Ok(0.0),
        value => Ok(value.to_number().unwrap_or(0.0)),
    }
}

pub(super) fn shown(cx: &mut Context, id: Id, cell: [i32; 2], subrow: Option<i32>) -> Outcome<String> {
    let value = value(cx, id, cell, subrow)?;
    Ok(cx.document.cell_text(&value, &format_at(cx, id, cell)?.number))
}

#[vectorscript(GetWSCellValue)]
fn cell_number(cx: &mut Context, id: Id, cell: [i32; 2], result: &mut f64) -> Outcome {
    number(cx, id, cell, None).map(|number| *result = number)
}

#[vectorscript(GetWSCellString)]
fn cell_text(cx: &mut Context, id: Id, cell: [i32; 2], result: &mut String) -> Outcome {
    shown(cx, id, cell, None).map(|text| *result = text)
}

#[vectorscript(GetWSCellStringN)]
fn long_cell_text(cx: &mut Context, id: Id, cell: [i32; 2], result: &mut String) -> Outcome {
    cell_text(cx, id, cell, result)
}

#[vectorscript(IsWSCellNumber)]
pub(super) fn holds_number(cx: &mut Context, id: Id, cell: [i32; 2]) -> Outcome<bool> {
    Ok(matches!(value(cx, id, cell, None)?, CellValue::Number(_)))
}

#[vectorscript(IsWSCellString)]
pub(super) fn holds_text(cx: &mut Context, id: Id, cell: [i32; 2]) -> Outcome<bool> {
    Ok(matches!(value(cx, id, cell, None)?, CellValue::Text(_)))
}

#[vectorscript(GetWSSubrowCellValue)]
fn subrow_number(cx: &mut Context, id: Id, cell: [i32; 2], subrow: i32, result: &mut f64) -> Outcome {
    number(cx, id, cell, Some(subrow)).map(|number| *result = number)
}

#[vectorscript(GetWSSubrowCellString)]
fn subrow_text(cx: &mut Context, id: Id, cell: [i32; 2], subrow: i32, result: &mut String) -> Outcome {
    shown(cx, id, cell, Some(subrow)).map(|text| *result = text)
}

#[vectorscript(GetWSSubrowCellStrN)]
fn long_subrow_text(cx: &mut Context, id: Id, cell: [i32; 2], subrow: i32, result: &mut String) -> Outcome {
    subrow_text(cx, id, cell, subrow, result)
}

#[vectorscript(GetWSSubrowActualCellString)]
fn plain_subrow_text(cx: &mut Context, id: Id, cell: [i32; 2], subrow: i32, result: &mut String) -> Outcome {
    value(cx, id, cell, Some(subrow)).map(|value| *result = value.to_string())
}

#[vectorscript(GetWSSubrowActualStringN)]
fn long_plain_subrow_text(
    cx: &mut Context,
    id: Id,
    cell: [i32; 2],
    subrow: i32,
    result: &mut String,
) -> Outcome {
    plain_subrow_text(cx, id, cell, subrow, result)
}

#[vectorscript(IsWSSubrowCellNumber)]
fn subrow_holds_number(cx: &mut Context, id: Id, cell: [i32; 2], subrow: i32) -> Outcome<bool> {
    Ok(matches!(value(cx, id, cell, Some(subrow))?, CellValue::Number(_)))
}

#[vectorscript(IsWSSubrowCellString)]
fn subrow_holds_text(cx: &mut Context, id: Id, cell: [i32; 2], subrow: i32) -> Outcome<bool> {
    Ok(matches!(value(cx, id, cell, Some(subrow))?, CellValue::Text(_)))
}

#[vectorscript(IsValidWSSubrowCell)]
fn is_valid_subrow_cell(cx: &mut Context, id: Id, cell: [i32; 2], subrow: i32) -> Outcome<bool> {
    worksheet(cx, id)?;
    Ok(value(cx, id, cell, Some(subrow)).is_ok())
}
