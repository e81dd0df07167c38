//! Blocks of text.

use glam::{DAffine2, DVec2};
use serde::{Deserialize, Serialize};

use crate::{Colour, TextRun};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum HorizontalAlignment {
    #[default]
    Left,
    Centre,
    Right,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum VerticalAlignment {
    #[default]
    Top,
    TopBaseline,
    Centre,
    BottomBaseline,
    Bottom,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Font {
    /// Empty for the default sans-serif.
    pub family: String,
    pub bold: bool,
    pub italic: bool,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Text {
    /// Lines end with a carriage return or a line feed.
    pub content: String,
    /// Takes the anchor to its place, and one em to its size in the document.
    pub placement: DAffine2,
    pub font: Font,
    pub horizontal: HorizontalAlignment,
    pub vertical: VerticalAlignment,
}

// The vertical metrics of DejaVu Sans, in ems.
const ASCENT: f64 = 1901.0 / 2048.0;
const DESCENT: f64 = 483.0 / 2048.0;

impl Text {
    /// One run a line.
    pub fn runs(&self, colour: Colour) -> Vec<TextRun> {
        let content = self.content.replace("\r\n", "\n");
        let lines: Vec<&str> = content.split(['\r', '\n']).collect();
        let drop = (lines.len() - 1) as f64 * (ASCENT + DESCENT);
        let first_baseline = match self.vertical {
            VerticalAlignment::Top => -ASCENT,
            VerticalAlignment::TopBaseline => 0.0,
            VerticalAlignment::Centre => (drop + DESCENT - ASCENT) / 2.0,
            VerticalAlignment::BottomBaseline => drop,
            VerticalAlignment::Bottom => drop + DESCENT,
        };
        let run = |(index, line): (usize, &&str)| TextRun {
            text: (*line).to_owned(),
            placement: self.placement
                * DAffine2::from_translation(DVec2::Y * (first_baseline - index as f64 * (ASCENT + DESCENT))),
            alignment: self.horizontal,
            font: self.font.clone(),
            colour,
        };
        lines.iter().enumerate().filter(|(_, line)| !line.is_empty()).map(run).collect()
    }
}
