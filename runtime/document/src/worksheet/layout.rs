//! A worksheet as it is shown: lines, among them the sub-rows of database rows, divided into blocks.

use std::ops::Range;

use glam::DAffine2;

use super::{Address, Border, CellFormat, CellRange, CellValue, Side, Subrow, Worksheet};
use crate::{Document, HorizontalAlignment, Lettering, Text};

/// Between a cell's edge and its text.
pub(super) const PADDING: f64 = 2.0;

#[derive(Clone, Copy)]
pub struct Line<'a> {
    pub row: usize,
    pub subrow: Option<&'a Subrow>,
}

/// A cell of a line, or merged cells.
pub struct Block<'a> {
    /// From 0.
    pub columns: Range<usize>,
    /// How many lines it reaches down, its own included.
    pub depth: usize,
    pub value: &'a CellValue,
    pub format: &'a CellFormat,
    /// In the order of [`Side::ALL`].
    pub borders: [Option<Border>; 4],
}

impl Worksheet {
    /// A database row is shown as its sub-rows, after its own line of totals if `with_headers`.
    pub fn lines(&self, with_headers: bool) -> impl Iterator<Item = Line<'_>> {
        (1..).zip(&self.rows).flat_map(move |(row, content)| {
            let own = (with_headers || content.database.is_none()).then_some(None);
            let subrows = content.database.iter().flat_map(|database| &database.subrows).map(Some);
            own.into_iter().chain(subrows).map(move |subrow| Line { row, subrow })
        })
    }

    /// The blocks that start in a line, from the left.
    pub fn blocks<'a>(&'a self, Line { row, subrow }: Line<'a>) -> impl Iterator<Item = Block<'a>> {
        let in_row = |range: &&CellRange| (range.first.row..=range.last.row).contains(&row);
        let merged: Vec<CellRange> = self.merged.iter().filter(in_row).copied().collect();
        (1..=self.column_count()).filter_map(move |column| {
            let single = CellRange::single(Address { row, column });
            let range = merged.iter().copied().find(|range| range.overlaps(single)).unwrap_or(single);
            let cell = self.cell(range.first);
            (range.first == single.first).then(|| Block {
                columns: column - 1..range.last.column.min(self.column_count()),
                depth: range.last.row.min(self.row_count()) + 1 - row,
                value: subrow.map_or(&cell.value, |subrow| subrow.value(column)),
                format: &cell.format,
                borders: Side::ALL.map(|side| {
                    let on = |address| self.cell(address).format.borders[side as usize];
                    on(side.of(range).first).or(on(range.first))
                }),
            })
        })
    }

    fn width_of(&self, block: &Block) -> f64 {
        self.column_widths[block.columns.clone()].iter().copied().map(f64::from).sum()
    }
}

impl Block<'_> {
    pub(super) fn alignment(&self) -> HorizontalAlignment {
        self.format.horizontal.unwrap_or(match self.value {
            CellValue::Number(_) if !self.format.is_turned => HorizontalAlignment::Right,
            _ => HorizontalAlignment::Left,
        })
    }
}

impl Document {
    /// A block's text, upright and in points, with its top left corner at the origin.
    pub(super) fn block_text(&self, worksheet: &Worksheet, block: &Block) -> Option<Text> {
        let CellFormat { number, lettering, wraps, is_turned, .. } = block.format;
        let content = Some(self.cell_text(block.value, number)).filter(|content| !content.is_empty())?;
        let room = (worksheet.width_of(block) - 2.0 * PADDING).max(lettering.size);
        let mut text = Text {
            content,
            placement: DAffine2::from_scale([lettering.size; 2].into()),
            horizontal: if *is_turned { HorizontalAlignment::Left } else { block.alignment() },
            wrap_width: (*wraps && !is_turned).then_some(room / lettering.size),
            ..Text::default()
        };
        text.restyle(0..usize::MAX, |own| *own = Lettering { size: 1.0, ..lettering.clone() });
        Some(text)
    }

    /// The height that the content of a line needs, if it has any.
    pub fn needed_height(&self, worksheet: &Worksheet, line: Line) -> Option<f64> {
        let whole_points = |height: f64| (height - 1e-9).ceil();
        let needed = |block: Block| {
            if let CellValue::Picture(object) = block.value {
                return self.picture_height(*object, &block.format.picture);
            }
            let size = self.block_text(worksheet, &block)?.bounds().size() * block.format.lettering.size;
            Some(if block.format.is_turned { size.x } else { size.y } + 2.0 * PADDING)
        };
        worksheet
            .blocks(line)
            .filter(|block| block.depth == 1)
            .filter_map(needed)
            .map(whole_points)
            .reduce(f64::max)
    }

    pub fn line_height(&self, worksheet: &Worksheet, line: Line) -> f64 {
        let Some(row) = worksheet.row(line.row) else { return 0.0 };
        let needed = if row.is_height_locked { None } else { self.needed_height(worksheet, line) };
        needed.unwrap_or(0.0).max(row.height.into())
    }
}
