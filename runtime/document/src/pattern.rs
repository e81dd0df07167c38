//! The numbered two-colour patterns of pens and fills.

/// A tile of 8 by 8 dots, a byte for each row from the top. The highest bit is leftmost, and a set bit is foreground.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Pattern(pub [u8; 8]);

/// Patterns 3 to 71, drawn to resemble those of Vectorworks: greys, then lines, grids, bricks and tiles.
#[rustfmt::skip]
const TILES: [u64; 69] = [
    0xdd77dd77dd77dd77, 0xaa55aa55aa55aa55, 0x8822882288228822, 0x8800220088002200, 0x8000080080000800,
    0x8000000008000000, 0x8080413e080814e3, 0xff808080ff080808, 0x1824c3001824c300, 0x8040201008040201,
    0xe070381c0e0783c1, 0xee77bbddee77bbdd, 0x8844221188442211, 0xcc663399cc663399, 0x2040800008040200,
    0xff00ff00ff00ff00, 0xff000000ff000000, 0xcc00000033000000, 0xf0f0f0f00f0f0f0f, 0xff888888ff888888,
    0xaa44aa11aa44aa11, 0x0102040810204080, 0x83070e1c3870e0c1, 0xeeddbb77eeddbb77, 0x1122448811224488,
    0x3366cc993366cc99, 0x40a00000040a0000, 0xaaaaaaaaaaaaaaaa, 0x8888888888888888, 0x0101101001011010,
    0x0008142a552a1408, 0xff80808080808080, 0x8244281028448201, 0x254a942952a44992, 0x0102040800000000,
    0x0102040814224180, 0x0b162c58b061c285, 0x1122448801020408, 0x8010022001084004, 0xf0783c1e0f87c3e1,
    0xf0e1c3870f1e3c78, 0xf0f0f0f0f0f0f0f0, 0xbf00bfbfb0b0b0b0, 0x8844220088442200, 0x1122440011224400,
    0x8000800008000800, 0x9249a45229944a25, 0x4992254a942952a4, 0x2200880022008800, 0xb130031bd8c00c8d,
    0xd86c361b8dc663b1, 0x152a54a851a2458a, 0x2288228822882288, 0xe3e31488888814e3, 0x6600000099000000,
    0x8080080880800808, 0xff888888ff808080, 0x7feffddffef7bffb, 0x8040200002040800, 0x0304081020508804,
    0xff808080ff808080, 0x08081422c1221408, 0xfb000000bf000000, 0x4444444444444444, 0xff00ff8080808080,
    0xffffffff00000000, 0xfefefefefefefe00, 0xfefefe00efefef00, 0x1c22c1808080c122,
];

impl Pattern {
    /// The side of a dot in millimetres on paper: one point.
    pub const DOT: f64 = 25.4 / 72.0;
    pub const LAST: i32 = TILES.len() as i32 + 2;

    /// Numbers below 3 are plain colours, and have no pattern.
    pub fn numbered(number: i32) -> Option<Self> {
        let tile = TILES.get(usize::try_from(number).ok()?.checked_sub(3)?)?;
        Some(Self(tile.to_be_bytes()))
    }

    pub fn is_foreground(self, column: usize, row: usize) -> bool {
        self.0[row % 8] << (column % 8) & 0x80 != 0
    }

    /// The share of the dots that are foreground.
    pub fn coverage(self) -> f64 {
        f64::from(u64::from_be_bytes(self.0).count_ones()) / 64.0
    }
}
