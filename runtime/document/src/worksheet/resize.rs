//! Puts in and takes out rows and columns. References follow their cells.

use super::{Axis, Cell, CellError, CellValue, Database, Row, Shift, Worksheet};
use crate::{Document, Id};

impl Shift {
    fn apply<T: Clone>(self, items: &mut Vec<T>, blank: T) {
        let start = (self.at - 1).min(items.len());
        if self.count < 0 {
            items.drain(start..(start + self.count.unsigned_abs()).min(items.len()));
        } else {
            items.splice(start..start, vec![blank; self.count.unsigned_abs()]);
        }
    }
}

impl Database {
    fn shift_columns(&mut self, shift: Shift) {
        let moved = |column: &usize| shift.span(*column, *column).map(|(column, _)| column);
        self.sorts.retain_mut(|sort| moved(&sort.column).map(|column| sort.column = column).is_some());
        self.summarised = self.summarised.iter().filter_map(moved).collect();
        self.added = self.added.iter().filter_map(moved).collect();
        self.subrows.iter_mut().for_each(|subrow| shift.apply(&mut subrow.0, Default::default()));
    }
}

impl Worksheet {
    fn shift(&mut self, shift: Shift) -> bool {
        let (size, most) = match shift.axis {
            Axis::Rows => (self.row_count(), Self::MAX_ROWS),
            Axis::Columns => (self.column_count(), Self::MAX_COLUMNS),
        };
        let new_size = size.saturating_add_signed(shift.count);
        if !(1..=most).contains(&new_size) || !(1..=size.min(new_size) + 1).contains(&shift.at) {
            return false;
        }
        if shift.axis == Axis::Rows {
            shift.apply(&mut self.rows, Row::default());
        } else {
            shift.apply(&mut self.column_widths, Self::COLUMN_WIDTH);
            for row in
                self.rows.iter_mut().filter(|row| row.cells.len() >= shift.at || row.database.is_some())
            {
                shift.apply(&mut row.cells, Cell::default());
                row.database.iter_mut().for_each(|database| database.shift_columns(shift));
            }
        }
        let merged = self.merged.iter().filter_map(|&range| shift.range(range));
        self.merged = merged.filter(|range| range.first != range.last).collect();
        true
    }
}

impl Document {
    /// False, and no change, if the place or the resulting size is out of range.
    pub fn resize_worksheet(&mut self, id: Id, shift: Shift) -> bool {
        if !self.worksheet_mut(id).is_some_and(|worksheet| worksheet.shift(shift)) {
            return false;
        }
        let name = self[id].name().to_lowercase();
        for other in self.worksheets().map(|(other, _)| other).collect::<Vec<Id>>() {
            let Some(worksheet) = self.worksheet_mut(other) else { continue };
            let is_affected =
                |named: Option<&str>| named.map_or(other == id, |named| named.to_lowercase() == name);
            let cells = worksheet.rows.iter_mut().flat_map(|row| &mut row.cells);
            for cell in cells.filter(|cell| !cell.references().is_empty()) {
                let Some(entry) = cell.entry.as_ref().and_then(|entry| entry.shifted(shift, is_affected))
                else {
                    continue;
                };
                if entry.references().is_empty() {
                    // Settling passes over a formula that has lost its last reference.
                    cell.value = CellValue::Error(CellError::Reference);
                }
                cell.entry = Some(entry);
                worksheet.is_stale |= worksheet.recalculates_itself;
            }
        }
        true
    }
}
