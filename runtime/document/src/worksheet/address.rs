//! Places in a worksheet. Rows and columns count from 1.

use std::fmt;

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Address {
    pub row: usize,
    pub column: usize,
}

/// A block of cells, with both corners included.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct CellRange {
    pub first: Address,
    pub last: Address,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Axis {
    Rows,
    Columns,
}

/// Rows or columns that are put in before `at`, or taken out from `at` on.
#[derive(Clone, Copy, Debug)]
pub struct Shift {
    pub axis: Axis,
    pub at: usize,
    /// Negative to take out.
    pub count: isize,
}

impl Address {
    /// Reads `B7` or `$B$7`.
    pub(super) fn parse(word: &str) -> Option<Self> {
        let word = word.strip_prefix('$').unwrap_or(word);
        let (letters, digits) = word.split_at(word.find(|next: char| !next.is_ascii_alphabetic())?);
        let row: u32 = digits.strip_prefix('$').unwrap_or(digits).parse().ok()?;
        let add_letter = |column, letter: u8| column * 26 + usize::from(letter.to_ascii_uppercase() - b'@');
        let is_valid = (1..=2).contains(&letters.len()) && row > 0;
        is_valid.then(|| Self { row: row as usize, column: letters.bytes().fold(0, add_letter) })
    }

    pub(super) fn letters(self) -> String {
        let places = std::iter::successors(Some(self.column), |rest| Some(rest.checked_sub(1)? / 26));
        let letters: Vec<char> = places
            .take_while(|&rest| rest > 0)
            .map(|rest| char::from(b'A' + ((rest - 1) % 26) as u8))
            .collect();
        letters.into_iter().rev().collect()
    }

    fn along(&mut self, axis: Axis) -> &mut usize {
        match axis {
            Axis::Rows => &mut self.row,
            Axis::Columns => &mut self.column,
        }
    }
}

impl fmt::Display for Address {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "{}{}", self.letters(), self.row)
    }
}

impl CellRange {
    pub fn between(a: Address, b: Address) -> Self {
        Self {
            first: Address { row: a.row.min(b.row), column: a.column.min(b.column) },
            last: Address { row: a.row.max(b.row), column: a.column.max(b.column) },
        }
    }

    pub fn single(address: Address) -> Self {
        Self { first: address, last: address }
    }

    /// Row by row.
    pub fn addresses(self) -> impl Iterator<Item = Address> {
        (self.first.row..=self.last.row).flat_map(move |row| {
            (self.first.column..=self.last.column).map(move |column| Address { row, column })
        })
    }

    pub fn overlaps(self, other: Self) -> bool {
        self.first.row <= other.last.row
            && other.first.row <= self.last.row
            && self.first.column <= other.last.column
            && other.first.column <= self.last.column
    }
}

impl Shift {
    /// Where the rows or columns from `first` to `last` go. `None` if all of them are taken out.
    pub(super) fn span(self, first: usize, last: usize) -> Option<(usize, usize)> {
        let moved = |index: usize, least: usize| {
            if index < self.at { index } else { index.saturating_add_signed(self.count).max(least) }
        };
        Some((moved(first, self.at), moved(last, self.at - 1))).filter(|(first, last)| first <= last)
    }

    pub(super) fn range(self, mut range: CellRange) -> Option<CellRange> {
        let (first, last) = (range.first.along(self.axis), range.last.along(self.axis));
        (*first, *last) = self.span(*first, *last)?;
        Some(range)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn addresses_read_back_from_their_names() {
        for column in 1..=256 {
            let address = Address { row: 12, column };
            assert_eq!(Address::parse(&address.to_string().to_lowercase()), Some(address));
        }
        assert_eq!(Address::parse("$IV$3"), Some(Address { row: 3, column: 256 }));
        assert_eq!(["A0", "7", "A", "Deg2Rad", "ABC1", "A1B"].map(Address::parse), [None; 6]);
    }

    #[test]
    fn spans_shrink_and_grow_with_their_rows() {
        let take_out = Shift { axis: Axis::Rows, at: 3, count: -2 };
        let spans = [(1, 2), (2, 3), (3, 4), (4, 6), (1, 9)].map(|(first, last)| take_out.span(first, last));
        assert_eq!(spans, [Some((1, 2)), Some((2, 2)), None, Some((3, 4)), Some((1, 7))]);
        assert_eq!(Shift { count: 2, ..take_out }.span(2, 3), Some((2, 5)));
    }
}
