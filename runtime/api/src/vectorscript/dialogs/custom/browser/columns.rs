//! A list browser's columns, and the values that each offers to its cells.

use super::super::{from_zero, index_or_none, insertion_point, routines_on};
use super::cells::Cell;
use super::{Browser, browser};
use crate::vectorscript::prelude::*;

#[derive(Default)]
pub struct Column {
    pub values: Vec<ColumnValue>,
    width: i32,
    justification: i32,
    control_type: i32,
    display_type: i32,
    edit_display_type: i32,
    tool_tip: (String, String),
    has_radio_lines: bool,
    is_width_fixed: bool,
}

#[derive(Clone)]
pub struct ColumnValue {
    pub text: String,
    pub image_on: i32,
    image_off: i32,
    data: i32,
}

impl Browser {
    fn insert_column(&mut self, column: i32, width: i32) -> Outcome<usize> {
        let at = insertion_point(column, self.columns.len())?;
        // A row that came before the first column already has that column's text.
        for row in self.rows.iter_mut().filter(|row| at < row.cells.len() && !self.columns.is_empty()) {
            row.cells.insert(at, Cell::default());
        }
        self.columns.insert(at, Column { width, justification: 1, control_type: 1, ..Column::default() });
        self.sorted_by =
            self.sorted_by.map(|(sorted, ascends)| (sorted + usize::from(sorted >= at), ascends));
        Ok(at)
    }

    fn delete_column(&mut self, at: usize) {
        self.columns.remove(at);
        for row in self.rows.iter_mut().filter(|row| at < row.cells.len()) {
            row.cells.remove(at);
        }
        let kept = self.sorted_by.filter(|&(sorted, _)| sorted != at);
        self.sorted_by = kept.map(|(sorted, ascends)| (sorted - usize::from(sorted > at), ascends));
    }
}

fn find_column(cx: &mut Context, id: i32, item: i32, index: i32) -> Outcome<Option<&mut Column>> {
    let list = browser(cx, id, item)?;
    Ok(from_zero(index).and_then(|at| list.columns.get_mut(at)))
}

fn column(cx: &mut Context, id: i32, item: i32, index: i32) -> Outcome<&mut Column> {
    find_column(cx, id, item, index)?.ok_or_else(|| skip(format!("the list browser has no column {index}")))
}

routines_on! {
    browser(id, item) as list;
    InsertLBColumn(index: i32, _header: &str, width: i32) -> usize { list.insert_column(index, width)? }
    DeleteLBColumn(index: i32) -> bool { list.column_index(index).map(|at| list.delete_column(at)).is_some() }
    GetNumLBColumns() -> usize { list.columns.len() }
    SetLBColumnWidth(first: i32, last: i32, width: i32) -> bool {
        let range = list.column_index(first).zip(list.column_index(last));
        let columns = range.and_then(|(first, last)| list.columns.get_mut(first..=last));
        columns.map(|columns| columns.iter_mut().for_each(|column| column.width = width)).is_some()
    }
}

routines_on! {
    column(id, item, index) as column;
    GetLBControlType() -> i32 { column.control_type }
    GetLBItemDisplayType() -> i32 { column.display_type }
    GetLBEditDisplayType() -> i32 { column.edit_display_type }
    EnableLBColumnTracking(is_enabled: bool) { column.is_width_fixed = !is_enabled }
    IsLBColumnTrackingEnabled() -> bool { !column.is_width_fixed }
    EnableLBRadioColumnLines(is_enabled: bool) { column.has_radio_lines = is_enabled }
    AreLBRadioColumnLinesEnabled() -> bool { column.has_radio_lines }
    InsertLBColumnDataItem(text: &str, image_on: i32, image_off: i32, data: i32) -> usize {
        let at = insertion_point(-1, column.values.len())?;
        column.values.push(ColumnValue { text: text.into(), image_on, image_off, data });
        at
    }
    GetNumLBColumnDataItems() -> usize { column.values.len() }
    RemoveAllLBColumnDataItems() { column.values.clear() }
}

routines_on! {
    find_column(id, item, index) as found;
    GetLBColumnWidth(width: &mut i32) -> bool { found.map(|column| *width = column.width).is_some() }
    SetLBControlType(kind: i32) -> bool { found.map(|column| column.control_type = kind).is_some() }
    SetLBItemDisplayType(kind: i32) -> bool { found.map(|column| column.display_type = kind).is_some() }
    SetLBEditDisplayType(kind: i32) -> bool { found.map(|column| column.edit_display_type = kind).is_some() }
    SetLBColumnHeaderJust(side: i32) -> bool { found.map(|column| column.justification = side).is_some() }
    GetLBColumnHeaderJust(side: &mut i32) -> bool { found.map(|column| *side = column.justification).is_some() }
    SetLBColumnHeaderToolTip(tip: &str, detail: &str) -> bool {
        found.map(|column| column.tool_tip = (tip.into(), detail.into())).is_some()
    }
    GetLBColumnHeaderToolTip(tip: &mut String, detail: &mut String) -> bool {
        found.map(|column| (*tip, *detail) = column.tool_tip.clone()).is_some()
    }
    FindLBColumnDataItem(text: &str, at: &mut i32) -> bool {
        *at = index_or_none(found.and_then(|column| column.values.iter().position(|value| value.text == text)));
        *at >= 0
    }
    GetLBColumnDataItemInfo(at: i32, text: &mut String, on: &mut i32, off: &mut i32, data: &mut i32) -> bool {
        let value = found.and_then(|column| column.values.get(from_zero(at)?).cloned());
        value.map(|value| ColumnValue { text: *text, image_on: *on, image_off: *off, data: *data } = value).is_some()
    }
    RemoveLBColumnDataItem(at: i32) -> bool {
        let place = found.zip(from_zero(at)).filter(|(column, at)| *at < column.values.len());
        place.map(|(column, at)| column.values.remove(at)).is_some()
    }
}
