//! The pen and fill attributes of an object.

use serde::{Deserialize, Serialize};

/// Red, green and blue from 0 to 65535.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Colour(pub [u16; 3]);

impl Colour {
    pub const BLACK: Self = Self([0; 3]);
    pub const WHITE: Self = Self([u16::MAX; 3]);

    pub fn from_bytes(channels: [u8; 3]) -> Self {
        Self(channels.map(|channel| u16::from(channel) * 257))
    }

    pub fn bytes(self) -> [u8; 3] {
        self.0.map(|channel| ((u32::from(channel) + 128) / 257) as u8)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Style {
    pub pen_fore: Colour,
    pub pen_back: Colour,
    pub fill_fore: Colour,
    pub fill_back: Colour,
    /// 0 is no paint, 1 the background colour and 2 the foreground colour.
    pub pen_pattern: i32,
    /// Numbered like `pen_pattern`.
    pub fill_pattern: i32,
    /// In thousandths of an inch on paper.
    pub line_weight: u16,
    /// In percent.
    pub opacity: u8,
}

impl Default for Style {
    fn default() -> Self {
        Self {
            pen_fore: Colour::BLACK,
            pen_back: Colour::WHITE,
            fill_fore: Colour::BLACK,
            fill_back: Colour::WHITE,
            pen_pattern: 2,
            fill_pattern: 1,
            line_weight: 7,
            opacity: 100,
        }
    }
}
