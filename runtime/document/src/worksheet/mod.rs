//! Worksheets: grids of cells with formulas, whose database rows list the objects that meet some criteria.
//!
//! A worksheet is a resource, and a [`WorksheetImage`] shows it on the plan. Cells keep their values until they are
//! recalculated. Sizes are in points on paper.

mod address;
mod database;
mod dates;
mod entry;
mod format;
mod formula;
mod image;
mod layout;
mod order;
mod picture;
mod recalculate;
mod resize;
#[cfg(test)]
mod tests;
mod value;

use std::sync::LazyLock;

use serde::{Deserialize, Serialize};

pub use address::{Address, Axis, CellRange, Shift};
pub use database::{Database, Sort, Subrow};
pub use entry::Entry;
pub use format::{Border, CellFill, CellFormat, NumberFormat, NumberStyle, Side};
pub use image::WorksheetImage;
pub use layout::{Block, Line};
pub use picture::{PictureFormat, PictureSizing};
pub use value::{CellError, CellValue};

use crate::{Body, Document, Id};

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Worksheet {
    rows: Vec<Row>,
    column_widths: Vec<u16>,
    /// They never overlap, and one that spans rows holds no database row.
    merged: Vec<CellRange>,
    pub shows_grid: bool,
    /// Whether formulas follow an edit of the cells that they refer to.
    pub recalculates_itself: bool,
    /// Such an edit has yet to be followed. Putting that off makes filling a worksheet take linear time.
    #[serde(skip)]
    is_stale: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Row {
    pub height: u16,
    /// Otherwise the row grows to hold its text.
    pub is_height_locked: bool,
    /// Blank cells at the end may be missing.
    cells: Vec<Cell>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub database: Option<Box<Database>>,
}

impl Default for Row {
    fn default() -> Self {
        Self { height: 16, is_height_locked: false, cells: Vec::new(), database: None }
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Cell {
    #[serde(skip_serializing_if = "Option::is_none")]
    pub entry: Option<Entry>,
    pub value: CellValue,
    #[serde(skip_serializing_if = "CellFormat::is_plain")]
    pub format: CellFormat,
}

static BLANK: LazyLock<Cell> = LazyLock::new(Cell::default);

impl Cell {
    /// Whether its formula is the function `Image`.
    pub fn is_picture(&self) -> bool {
        self.formula().is_some_and(|formula| matches!(formula.root, formula::Expression::Picture(_)))
    }

    fn formula(&self) -> Option<&formula::Formula> {
        self.entry.as_ref().filter(|_| !self.format.keeps_text())?.formula()
    }

    fn references(&self) -> &[formula::Reference] {
        self.formula().map_or(&[], |formula| &formula.references)
    }
}

impl Worksheet {
    pub const MAX_ROWS: usize = 4094;
    pub const MAX_COLUMNS: usize = 256;
    const COLUMN_WIDTH: u16 = 80;

    /// `None` if the size is out of range.
    pub fn new(rows: usize, columns: usize) -> Option<Self> {
        ((1..=Self::MAX_ROWS).contains(&rows) && (1..=Self::MAX_COLUMNS).contains(&columns)).then(|| Self {
            rows: vec![Row::default(); rows],
            column_widths: vec![Self::COLUMN_WIDTH; columns],
            merged: Vec::new(),
            shows_grid: true,
            recalculates_itself: true,
            is_stale: false,
        })
    }

    pub fn row_count(&self) -> usize {
        self.rows.len()
    }

    pub fn column_count(&self) -> usize {
        self.column_widths.len()
    }

    pub fn holds(&self, address: Address) -> bool {
        (1..=self.row_count()).contains(&address.row) && (1..=self.column_count()).contains(&address.column)
    }

    pub fn row(&self, row: usize) -> Option<&Row> {
        self.rows.get(row.checked_sub(1)?)
    }

    pub fn row_mut(&mut self, row: usize) -> Option<&mut Row> {
        self.rows.get_mut(row.checked_sub(1)?)
    }

    pub fn column_widths(&self) -> &[u16] {
        &self.column_widths
    }

    pub fn column_widths_mut(&mut self) -> &mut [u16] {
        &mut self.column_widths
    }

    /// Blank outside the worksheet.
    pub fn cell(&self, address: Address) -> &Cell {
        self.row(address.row).and_then(|row| row.cells.get(address.column.checked_sub(1)?)).unwrap_or(&BLANK)
    }

    /// Changes the cells of `range` that lie in the worksheet. Their values wait for [`Document::follow_edit`].
    pub fn edit(&mut self, range: CellRange, mut change: impl FnMut(Address, &mut Cell)) {
        let columns = range.first.column.max(1)..=range.last.column.min(self.column_count());
        for row in range.first.row..=range.last.row.min(self.row_count()) {
            let Some(Row { cells, .. }) = self.row_mut(row) else { continue };
            cells.resize_with(cells.len().max(*columns.end()), Cell::default);
            columns.clone().for_each(|column| change(Address { row, column }, &mut cells[column - 1]));
        }
    }

    pub fn merged_range(&self, address: Address) -> Option<CellRange> {
        self.merged.iter().copied().find(|range| range.overlaps(CellRange::single(address)))
    }

    /// Shows the first cell over the whole range. Refuses to cut through merged cells or span a database row.
    pub fn merge(&mut self, range: CellRange) -> bool {
        let is_inside = |address| range.overlaps(CellRange::single(address));
        let is_cut = |old: &CellRange| old.overlaps(range) && !(is_inside(old.first) && is_inside(old.last));
        let mut rows = range.first.row..=range.last.row;
        let spans_database = range.first.row < range.last.row && rows.any(|row| self.database(row).is_some());
        if range.first == range.last || spans_database || self.merged.iter().any(is_cut) {
            return false;
        }
        self.split(range);
        self.merged.push(range);
        true
    }

    /// False if no merged cell reaches into the range.
    pub fn split(&mut self, range: CellRange) -> bool {
        self.merged.extract_if(.., |old| old.overlaps(range)).count() > 0
    }
}

impl Document {
    pub fn worksheet(&self, id: Id) -> Option<&Worksheet> {
        if let Body::Worksheet(worksheet) = &self.get(id)?.body { Some(worksheet) } else { None }
    }

    pub fn worksheet_mut(&mut self, id: Id) -> Option<&mut Worksheet> {
        if let Body::Worksheet(worksheet) = &mut self.get_mut(id)?.body { Some(worksheet) } else { None }
    }

    /// In the order they were made.
    pub fn worksheets(&self) -> impl Iterator<Item = (Id, &Worksheet)> {
        let ids = self.resources_where(|body| matches!(body, Body::Worksheet(_)));
        ids.filter_map(|id| Some((id, self.worksheet(id)?)))
    }
}
