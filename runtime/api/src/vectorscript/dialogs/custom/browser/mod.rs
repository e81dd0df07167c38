//! The list browser: its rows, selection and sorting. Rows and columns count from 0.
//!
//! A routine with a BOOLEAN result gives FALSE for a row or column that does not exist.

mod cells;
mod columns;
mod outline;

use std::cmp::Ordering;

use super::answers::find_entries;
use super::controls::Kind;
use super::{control, from_zero, index_or_none, insertion_point, routines_on};
use crate::vectorscript::prelude::*;
use cells::Cell;
use columns::Column;
use outline::{Outline, Place};

#[derive(Default)]
pub struct Browser {
    columns: Vec<Column>,
    rows: Vec<Row>,
    images: usize,
    outline: Outline,
    /// The column, and whether it ascends.
    sorted_by: Option<(usize, bool)>,
    /// The kind, row and column of the user's last click.
    event: Option<[i32; 3]>,
    has_column_lines: bool,
    is_read_only: bool,
    is_sorted_by_script: bool,
    is_sorting_disabled: bool,
    takes_one_row: bool,
}

#[derive(Default)]
struct Row {
    /// As many as have been used.
    cells: Vec<Cell>,
    is_selected: bool,
    place: Option<Place>,
}

impl Row {
    fn text(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", |cell| &cell.text)
    }

    /// Numbers come before text, and in their own order.
    fn compare(&self, other: &Self, column: usize) -> Ordering {
        let number = |row: &Self| row.cells.get(column).and_then(|cell| cell.number).unwrap_or(f64::INFINITY);
        let letters = |row: &Self| row.text(column).to_lowercase();
        number(self).total_cmp(&number(other)).then_with(|| letters(self).cmp(&letters(other)))
    }
}

impl Browser {
    pub fn row_index(&self, row: i32) -> Option<usize> {
        from_zero(row).filter(|&row| row < self.rows.len())
    }

    pub fn column_index(&self, column: i32) -> Option<usize> {
        from_zero(column).filter(|&column| column < self.columns.len())
    }

    pub fn cell(&mut self, row: i32, column: i32) -> Option<&mut Cell> {
        let (row, column) = (self.row_index(row)?, self.column_index(column)?);
        let cells = &mut self.rows[row].cells;
        cells.resize_with(cells.len().max(column + 1), Cell::default);
        cells.get_mut(column)
    }

    /// Gives the cell the text and the picture of one of its column's values.
    fn show_value(&mut self, row: i32, column: i32, value: usize) -> Option<()> {
        let value = self.columns[self.column_index(column)?].values.get(value)?.clone();
        let cell = self.cell(row, column)?;
        (cell.text, cell.image, cell.number) = (value.text, value.image_on, None);
        Some(())
    }

    fn select(&mut self, first: i32, last: i32, is_selected: bool) -> Option<()> {
        let (mut first, last) = (self.row_index(first)?, from_zero(last)?.min(self.rows.len() - 1));
        if is_selected && self.takes_one_row {
            self.rows.iter_mut().for_each(|row| row.is_selected = false);
            first = first.max(last);
        }
        self.rows
            .get_mut(first..=last)
            .map(|rows| rows.iter_mut().for_each(|row| row.is_selected = is_selected))
    }

    fn sort(&mut self, column: usize, ascends: bool) {
        self.sorted_by = Some((column, ascends));
        if !self.is_sorted_by_script && !self.outline.is_enabled {
            self.rows.sort_by(|a, b| if ascends { a.compare(b, column) } else { b.compare(a, column) });
        }
    }

    /// Selects the rows that `answer` names by their first text. `ROW@COLUMN` also steps that cell to its column's
    /// next value. The error is what an answer should be.
    pub fn click(&mut self, answer: &str) -> Result<(), String> {
        const DATA_CHANGED: i32 = -2;
        const SELECTION_CHANGED: i32 = -4;
        let cell = answer
            .rsplit_once('@')
            .and_then(|(rows, column)| Some((rows, self.column_index(column.parse().ok()?)?)));
        let is_named = |&column: &usize| {
            self.columns[column].values.is_empty() && self.rows.iter().any(|row| !row.text(column).is_empty())
        };
        let naming = (0..self.columns.len()).find(is_named).unwrap_or(0);
        let names: Vec<&str> = self.rows.iter().map(|row| row.text(naming)).collect();
        let chosen = find_entries(
            &names,
            cell.map_or(answer, |(rows, _)| rows),
            !self.takes_one_row && cell.is_none(),
        )?;
        for (position, row) in self.rows.iter_mut().enumerate() {
            row.is_selected = chosen.contains(&position);
        }
        let (row, column) =
            (index_or_none(chosen.last().copied()), cell.map_or(naming, |(_, column)| column));
        self.event = Some([SELECTION_CHANGED, row, column as i32]);
        if let (Some(_), Some(shown)) = (cell, self.cell(row, column as i32).map(|cell| cell.clone())) {
            if self.is_read_only || shown.is_read_only {
                return Err("no change in a read-only cell".into());
            }
            let values = &self.columns[column].values;
            let next = values
                .iter()
                .position(|value| value.text == shown.text)
                .map_or(0, |at| (at + 1) % values.len());
            if self.show_value(row, column as i32, next).is_some() {
                self.event = Some([DATA_CHANGED, row, column as i32]);
            }
        }
        Ok(())
    }
}

pub fn browser(cx: &mut Context, id: i32, item: i32) -> Outcome<&mut Browser> {
    match &mut control(cx, id, item)?.kind {
        Kind::Browser(browser) => Ok(browser),
        _ => Err(skip(format!("item {item} is not a list browser"))),
    }
}

routines_on! {
    browser(id, item) as list;
    InsertLBItem(row: i32, text: &str) -> usize {
        let at = insertion_point(row, list.rows.len())?;
        list.rows.insert(at, Row { cells: vec![Cell::with_text(text)], ..Row::default() });
        at
    }
    DeleteLBItem(row: i32) -> bool {
        let removed = list.row_index(row).map(|at| list.rows.remove(at));
        removed.map(|row| list.outline.forget(row.place)).is_some()
    }
    DeleteAllLBItems() -> bool { list.rows.clear(); list.outline.names.clear(); true }
    GetNumLBItems() -> usize { list.rows.len() }
    FindLBColumnItem(column: i32, text: &str, row: &mut i32) -> bool {
        *row = index_or_none(list.column_index(column).and_then(|at| list.rows.iter().position(|row| row.text(at) == text)));
        *row >= 0
    }
    SetLBItemUsingColumnDataItem(row: i32, column: i32, value: i32) -> bool {
        from_zero(value).and_then(|value| list.show_value(row, column, value)).is_some()
    }

    SetLBSelection(first: i32, last: i32, is_selected: bool) -> bool { list.select(first, last, is_selected).is_some() }
    IsLBItemSelected(row: i32) -> bool { list.row_index(row).is_some_and(|at| list.rows[at].is_selected) }
    GetNumSelectedLBItems() -> usize { list.rows.iter().filter(|row| row.is_selected).count() }
    EnableLBSingleLineSelection(takes_one_row: bool) -> bool { list.takes_one_row = takes_one_row; true }
    GetLBEventInfo(kind: &mut i32, row: &mut i32, column: &mut i32) -> bool {
        list.event.map(|event| [*kind, *row, *column] = event).is_some()
    }

    SetLBSortColumn(column: i32, ascends: bool) {
        match list.column_index(column) {
            Some(column) => list.sort(column, ascends),
            None => list.sorted_by = None,
        }
    }
    GetLBSortColumn() -> i32 { index_or_none(list.sorted_by.map(|(column, _)| column)) }
    GetLBColumnSortState(column: i32) -> i32 {
        let order = list.sorted_by.filter(|&(sorted, _)| Some(sorted) == from_zero(column));
        order.map_or(0, |(_, ascends)| if ascends { -1 } else { 1 })
    }
    EnableLBSorting(is_enabled: bool) { list.is_sorting_disabled = !is_enabled }
    IsLBSortingEnabled() -> bool { !list.is_sorting_disabled }
    EnableLBExternalSort(is_enabled: bool) { list.is_sorted_by_script = is_enabled }

    EnableLBColumnLines(is_enabled: bool) { list.has_column_lines = is_enabled }
    AreLBColumnLinesEnabled() -> bool { list.has_column_lines }
    SetLBReadOnly(is_read_only: bool) { list.is_read_only = is_read_only }
    IsLBReadOnly() -> bool { list.is_read_only }
    AddLBImage(_kind: i32, _resource: i32) -> usize { list.images += 1; list.images - 1 }
    AddListBrowserImage(_name: &str) -> usize { list.images += 1; list.images - 1 }
}

#[vectorscript(SetFocusOnLB)]
fn focus(cx: &mut Context, id: i32, item: i32) -> Outcome<bool> {
    browser(cx, id, item)?;
    super::fields::focus(cx, id, item).map(|()| true)
}

/// Applies the sort order to rows that have changed since it was set.
#[vectorscript(RefreshLB)]
fn refresh(cx: &mut Context, id: i32, item: i32) -> Outcome<bool> {
    let list = browser(cx, id, item)?;
    if let Some((column, ascends)) = list.sorted_by.filter(|_| !list.is_sorting_disabled) {
        list.sort(column, ascends);
    }
    Ok(true)
}

no_effect!(EnableLBUpdates, ShowLBHeader, ShowLBItemByClassOpt, ShowLBItemMkrByClass, ShowLBItemMkrEditLst);
