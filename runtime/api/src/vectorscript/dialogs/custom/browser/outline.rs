//! A list browser as an outline: a name such as `Wall-Outer-Brick` stands under a container row for each part.

use std::collections::{BTreeMap, BTreeSet};

use super::super::{from_zero, routines_on};
use super::cells::Cell;
use super::{Browser, Row, browser};
use crate::vectorscript::prelude::*;

#[derive(Default)]
pub struct Outline {
    pub is_enabled: bool,
    column: Option<usize>,
    /// Those of hidden rows too.
    pub names: Vec<String>,
    closed: BTreeSet<String>,
}

/// A row's place in the outline.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub enum Place {
    Container(String),
    Item(String),
}

/// The containers of a name, outermost first. There are at most three levels of them.
fn containers(name: &str) -> impl Iterator<Item = &str> {
    name.match_indices('-').take(3).map(|(at, _)| &name[..at])
}

impl Outline {
    fn add(&mut self, name: &str) {
        if !self.names.iter().any(|known| known == name) {
            self.names.push(name.into());
        }
    }

    pub fn forget(&mut self, place: Option<Place>) {
        if let Some(Place::Item(name)) = place {
            self.names.retain(|known| *known != name);
        }
    }

    fn set_closed(&mut self, container: &str, is_closed: bool) {
        if is_closed {
            self.closed.insert(container.into());
        } else {
            self.closed.remove(container);
        }
    }

    /// Opens or closes every container that `wanted` accepts.
    fn set_all_closed(&mut self, is_closed: bool, wanted: impl Fn(&str) -> bool) {
        for name in self.names.clone() {
            containers(&name).filter(|path| wanted(path)).for_each(|path| self.set_closed(path, is_closed));
        }
    }

    /// The rows to show, each with the last part of its name.
    fn shown(&self) -> Vec<(Place, &str)> {
        let mut names: Vec<&str> = self.names.iter().map(String::as_str).collect();
        names.sort_by_key(|&name| name.split('-').collect::<Vec<_>>());
        let (mut rows, mut seen) = (Vec::new(), BTreeSet::new());
        'names: for name in names {
            let mut start = 0;
            for path in containers(name) {
                rows.extend(seen.insert(path).then(|| (Place::Container(path.into()), &path[start..])));
                if self.closed.contains(path) {
                    continue 'names;
                }
                start = path.len() + 1;
            }
            rows.push((Place::Item(name.into()), &name[start..]));
        }
        rows
    }
}

impl Browser {
    /// Takes in the rows that are new, and rebuilds all. A row that was hidden comes back with only its name.
    fn arrange(&mut self) {
        let Some(column) = self.outline.column.filter(|_| self.outline.is_enabled) else { return };
        let mut old = BTreeMap::new();
        for row in std::mem::take(&mut self.rows) {
            let place = row.place.clone().unwrap_or_else(|| {
                self.outline.add(row.text(column));
                Place::Item(row.text(column).into())
            });
            old.insert(place, row);
        }
        for (place, label) in self.outline.shown() {
            let mut row = Row { place: Some(place.clone()), ..old.remove(&place).unwrap_or_default() };
            row.cells.resize_with(row.cells.len().max(column + 1), Cell::default);
            row.cells[column].text = label.into();
            self.rows.push(row);
        }
    }

    fn place(&self, row: i32) -> Option<&Place> {
        self.rows.get(from_zero(row)?)?.place.as_ref()
    }

    fn container(&self, row: i32) -> Option<&str> {
        if let Place::Container(path) = self.place(row)? { Some(path) } else { None }
    }

    /// Gives how many rows have appeared.
    fn set_closed(&mut self, row: i32, is_closed: bool, is_recursive: bool) -> Outcome<usize> {
        let path =
            self.container(row).ok_or_else(|| skip(format!("row {row} is not a container")))?.to_owned();
        let before = self.rows.len();
        let is_inside = |other: &str| is_recursive && containers(other).any(|outer| outer == path);
        self.outline.set_all_closed(is_closed, |other| other == path || is_inside(other));
        self.arrange();
        Ok(self.rows.len().saturating_sub(before))
    }
}

routines_on! {
    browser(id, item) as list;
    EnableLBHierDisplay(is_enabled: bool) { list.outline.is_enabled = is_enabled; list.arrange() }
    IsLBDisplayHier() -> bool { list.outline.is_enabled }
    SetLBHierDispColumn(column: i32) { list.outline.column = list.column_index(column); list.arrange() }
    AddLBOriginalName(name: &str) { list.outline.add(name) }
    GetLBItemOrigName(row: i32) -> String {
        if let Some(Place::Item(name)) = list.place(row) { name.clone() } else { String::new() }
    }
    HierLBItemIsContain(row: i32) -> bool { list.container(row).is_some() }
    HierLBItemIsClosed(row: i32) -> bool { list.container(row).is_some_and(|path| list.outline.closed.contains(path)) }
    HierLBItemClosed(row: i32, is_recursive: bool) { list.set_closed(row, true, is_recursive).map(drop)? }
    HierLBItemOpened(row: i32, is_recursive: bool, count: &mut i32) {
        *count = list.set_closed(row, false, is_recursive)? as i32
    }
    CollapseAllLBItems() { list.outline.set_all_closed(true, |_| true); list.arrange() }
    ExpandAllLBItems() { list.outline.closed.clear(); list.arrange() }
    SetLBOrigNameClLevel(name: &str, first: bool, second: bool, third: bool) {
        containers(name).zip([first, second, third]).for_each(|(path, is_closed)| list.outline.set_closed(path, is_closed));
        list.arrange()
    }
    GetLBOrigNameClLevel(name: &str, first: &mut bool, second: &mut bool, third: &mut bool) {
        let mut levels = containers(name).map(|path| list.outline.closed.contains(path));
        [*first, *second, *third] = [(); 3].map(|()| levels.next() == Some(true))
    }
}
