//! Draws a worksheet on the plan.

use cadc_geometry::{Bounds, Path};
use glam::{DAffine2, DVec2, dvec2};
use serde::{Deserialize, Serialize};

use super::layout::{Block, PADDING};
use super::{Border, CellFill, CellValue, Worksheet};
use crate::{Colour, Document, HorizontalAlignment, Id, Mark, Style, VerticalAlignment};

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct WorksheetImage {
    pub worksheet: Id,
    /// Takes the top left corner to its place, and one point to its size before `scale`.
    pub placement: DAffine2,
    pub scale: f64,
    /// Whether a database row shows its totals above its sub-rows.
    pub shows_headers: bool,
}

const GRID: Border = Border { colour: Colour([0x9999; 3]), weight: 3, line_type: None };

/// Where each of a run of lengths starts, and where the last ends.
fn edges(lengths: impl Iterator<Item = f64>) -> Vec<f64> {
    let ends = lengths.scan(0.0, |end, length| Some(*end + length).inspect(|next| *end = *next));
    [0.0].into_iter().chain(ends).collect()
}

impl CellFill {
    pub fn style(self) -> Style {
        let fill_pattern = self.pattern.unwrap_or(1);
        Style { fill_back: self.back, fill_fore: self.fore, fill_pattern, pen_pattern: 0, ..Style::default() }
    }
}

impl Border {
    fn style(self) -> Style {
        Style {
            pen_fore: self.colour,
            line_weight: self.weight,
            line_type: self.line_type,
            ..Style::default()
        }
    }
}

impl Document {
    /// The object's own fill lies behind the cells, and its pen draws the frame.
    pub(crate) fn worksheet_marks(&self, image: &WorksheetImage, style: &Style, draw: &mut dyn FnMut(Mark)) {
        let Some(worksheet) = self.worksheet(image.worksheet) else { return };
        let map = image.placement * DAffine2::from_scale(DVec2::splat(image.scale));
        let lines: Vec<_> = worksheet.lines(image.shows_headers).collect();
        let xs = edges(worksheet.column_widths().iter().copied().map(f64::from));
        let ys = edges(lines.iter().map(|&line| -self.line_height(worksheet, line)));
        let path =
            |points: &[DVec2]| Path::through(points.iter().copied(), points.len() > 2).transformed(&map);
        let frame = Bounds::of([DVec2::ZERO, dvec2(xs[xs.len() - 1], ys[lines.len()])]);
        draw(self.shape(&Style { pen_pattern: 0, ..*style }, vec![path(&frame.corners())], Vec::new()));

        let (mut grid, mut borders, mut content) = (Vec::new(), Vec::new(), Vec::new());
        for (index, &line) in lines.iter().enumerate() {
            let blocks: Vec<Block> = worksheet.blocks(line).collect();
            let mut spill_end = 0;
            for (place, block) in blocks.iter().enumerate() {
                let bottom = ys[(index + block.depth).min(lines.len())];
                let area = |end: usize| {
                    Bounds::of([dvec2(xs[block.columns.start], ys[index]), dvec2(xs[end], bottom)])
                };
                let (own, corners) = (area(block.columns.end), area(block.columns.end).corners());
                if own.size().min_element() == 0.0 {
                    continue;
                }
                if let Some(fill) = block.format.fill {
                    draw(self.shape(&fill.style(), vec![path(&corners)], Vec::new()));
                }
                if let CellValue::Picture(object) = block.value {
                    self.picture_marks(*object, &block.format.picture, own, &map, &mut |mark| {
                        content.push(mark)
                    });
                } else if *block.value != CellValue::Empty {
                    spill_end = self.spill_end(worksheet, &blocks[place..], &xs);
                    self.lettered_marks(worksheet, block, area(spill_end), &map, &mut |mark| {
                        content.push(mark)
                    });
                }
                let side = |side: usize| path(&[corners[side], corners[(side + 1) % 4]]);
                let is_grid =
                    [own.max.x < frame.max.x && spill_end <= block.columns.end, bottom > frame.min.y];
                grid.extend(
                    [1, 2].into_iter().filter(|&edge| worksheet.shows_grid && is_grid[edge - 1]).map(side),
                );
                borders.extend((0..4).filter_map(|edge| Some((block.borders[edge]?, side(edge)))));
            }
        }
        if !grid.is_empty() {
            draw(self.shape(&GRID.style(), Vec::new(), grid));
        }
        draw(self.shape(style, Vec::new(), vec![path(&frame.corners())]));
        for (border, edge) in borders {
            draw(self.shape(&border.style(), Vec::new(), vec![edge]));
        }
        content.into_iter().for_each(draw);
    }

    /// The column edge that the text of the first block reaches. Long text runs on over empty cells.
    fn spill_end(&self, worksheet: &Worksheet, blocks: &[Block], xs: &[f64]) -> usize {
        let (block, mut end) = (&blocks[0], blocks[0].columns.end);
        let spills =
            block.alignment() == HorizontalAlignment::Left && !block.format.is_turned && block.depth == 1;
        let Some(text) = spills.then(|| self.block_text(worksheet, block)).flatten() else { return end };
        let reach = xs[block.columns.start] + text.bounds().size().x * text.em() + 2.0 * PADDING;
        for next in blocks[1..].iter().take_while(|next| *next.value == CellValue::Empty) {
            if next.columns.start == end && xs[end] < reach - 1e-9 {
                end = next.columns.end;
            }
        }
        end
    }

    /// Text that is too large for its room is made smaller, so that none is lost.
    fn lettered_marks(
        &self,
        worksheet: &Worksheet,
        block: &Block,
        room: Bounds,
        map: &DAffine2,
        draw: &mut dyn FnMut(Mark),
    ) {
        let Some(mut text) = self.block_text(worksheet, block) else { return };
        if block.format.is_turned {
            text.placement = DAffine2::from_angle(std::f64::consts::FRAC_PI_2) * text.placement;
        }
        let rise = match block.format.vertical {
            VerticalAlignment::Top | VerticalAlignment::TopBaseline => 1.0,
            VerticalAlignment::Centre => 0.5,
            VerticalAlignment::BottomBaseline | VerticalAlignment::Bottom => 0.0,
        };
        let (share, extent) = (dvec2(block.alignment().share(), rise), text.frame().bounds());
        let inner = (room.size() - 2.0 * PADDING).max(room.size() / 2.0);
        let factor = (inner / extent.size()).min_element().min(1.0);
        let offset = room.centre() + inner * (share - 0.5) - (extent.min + extent.size() * share) * factor;
        text.placement =
            *map * DAffine2::from_scale_angle_translation(DVec2::splat(factor), 0.0, offset) * text.placement;
        self.text_marks(&text, &Style { pen_fore: block.format.colour, ..Style::default() }, draw);
    }
}
