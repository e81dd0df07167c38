//! DXF, the exchange format of AutoCAD. The `dxf` crate has no HATCH, so both directions are written here.

mod palette;
mod read;
mod write;

pub use read::read;
pub use write::write;

/// The values of `$INSUNITS`, with the length of each unit in millimetres.
const UNITS: [(i32, f64); 16] = [
    (1, 25.4),
    (2, 304.8),
    (3, 1_609_344.0),
    (4, 1.0),
    (5, 10.0),
    (6, 1e3),
    (7, 1e6),
    (8, 25.4e-6),
    (9, 25.4e-3),
    (10, 914.4),
    (11, 1e-7),
    (12, 1e-6),
    (13, 1e-3),
    (14, 100.0),
    (15, 1e4),
    (16, 1e5),
];

/// The name under which a layer's scale is kept as extended data.
const APPLICATION: &str = "CADC";

/// From baseline to baseline in single-spaced MTEXT, in heights of a capital.
const LINE_PITCH: f64 = 5.0 / 3.0;

/// The code of DIMTSZ, the setting that gives a dimension ticks instead of arrows.
const TICK_SIZE: u8 = 142;
