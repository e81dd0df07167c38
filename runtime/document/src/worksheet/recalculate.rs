//! Brings the values of cells up to date. A database row is worked out whole, and stands at column 0.

use super::database::total;
use super::formula::{Reference, Scope};
use super::order::{Step, dependencies_first};
use super::{Address, Cell, CellError, CellRange, CellValue, Worksheet};
use crate::{Document, Id};

impl Worksheet {
    fn unit_at(&self, address: Address) -> Address {
        if self.database(address.row).is_some() { Address { column: 0, ..address } } else { address }
    }

    fn units(&self) -> impl Iterator<Item = Address> {
        (1..).zip(&self.rows).flat_map(|(row, content)| {
            let columns = if content.database.is_some() { 0..1 } else { 1..content.cells.len() + 1 };
            columns.map(move |column| Address { row, column })
        })
    }

    fn references_of(&self, unit: Address) -> impl Iterator<Item = &Reference> {
        let cells = match self.row(unit.row) {
            Some(row) if unit.column == 0 => &row.cells[..],
            _ => std::slice::from_ref(self.cell(unit)),
        };
        cells.iter().flat_map(Cell::references)
    }

    /// Formulas that refer to no cell keep what they last read from the drawing.
    fn awaits_edit(&self, unit: Address) -> bool {
        self.is_stale && self.references_of(unit).next().is_some()
    }
}

impl Document {
    /// Works out every cell of a worksheet.
    pub fn recalculate(&mut self, id: Id) {
        self.work_out(id, true);
    }

    /// Completes [`Document::follow_edit`]. Call it before reading values.
    pub fn settle_worksheet(&mut self, id: Id) {
        if self.worksheet(id).is_some_and(|worksheet| worksheet.is_stale) {
            self.work_out(id, false);
        }
    }

    pub fn settle_worksheets(&mut self) {
        let ids: Vec<Id> = self.worksheets().map(|(id, _)| id).collect();
        ids.into_iter().for_each(|id| self.settle_worksheet(id));
    }

    /// Gives edited cells their values. Those that refer to them follow when the worksheet is settled.
    pub fn follow_edit(&mut self, id: Id, range: CellRange) {
        let Some(worksheet) = self.worksheet_mut(id) else { return };
        let is_automatic = worksheet.recalculates_itself;
        worksheet.is_stale |= is_automatic;
        let mut units: Vec<Address> = range.addresses().map(|address| worksheet.unit_at(address)).collect();
        units.dedup();
        for unit in units.into_iter().filter(|unit| is_automatic || unit.column > 0) {
            self.update(Step { node: (id, unit), closes_cycle: false });
        }
    }

    fn work_out(&mut self, id: Id, is_whole: bool) {
        let Some(worksheet) = self.worksheet(id) else { return };
        let is_due =
            move |owner, sheet: &Worksheet, unit| (is_whole && owner == id) || sheet.awaits_edit(unit);
        let document = &*self;
        let inputs = |(owner, unit): (Id, Address)| {
            let scope = Scope::of(document, owner);
            let references =
                document.worksheet(owner).into_iter().flat_map(move |sheet| sheet.references_of(unit));
            let ranges = references.filter_map(move |reference| scope.resolve(reference));
            let inputs = ranges.flat_map(move |(id, sheet, range)| {
                let units = range.addresses().map(|address| sheet.unit_at(address));
                units.filter(move |&unit| is_due(id, sheet, unit)).map(move |unit| (id, unit))
            });
            // A database row orders its own columns.
            inputs.filter(move |&input| unit.column > 0 || input != (owner, unit))
        };
        let roots = worksheet.units().filter(|&unit| is_due(id, worksheet, unit)).map(|unit| (id, unit));
        for step in dependencies_first(roots, inputs) {
            self.update(step);
        }
        if let Some(worksheet) = self.worksheet_mut(id) {
            worksheet.is_stale = false;
        }
    }

    fn update(&mut self, Step { node: (id, unit), closes_cycle }: Step<(Id, Address)>) -> Option<()> {
        let (scope, worksheet) = (Scope::of(self, id), self.worksheet(id)?);
        let row = worksheet.row(unit.row)?;
        let Some(database) = &row.database else {
            let cell = row.cells.get(unit.column.checked_sub(1)?)?;
            let value = if closes_cycle { CellValue::Error(CellError::Cycle) } else { scope.value_of(cell) };
            self.worksheet_mut(id)?.row_mut(unit.row)?.cells[unit.column - 1].value = value;
            return Some(());
        };
        let listing =
            if closes_cycle { Err(CellError::Cycle) } else { database.listing(scope, unit.row, &row.cells) };
        let row = self.worksheet_mut(id)?.row_mut(unit.row)?;
        for (column, cell) in (1..).zip(&mut row.cells) {
            cell.value = match &listing {
                _ if cell.entry.is_none() => CellValue::Empty,
                Ok(subrows) => total(subrows, column),
                Err(error) => CellValue::Error(*error),
            };
        }
        row.database.as_mut()?.subrows = listing.unwrap_or_default();
        Some(())
    }
}
