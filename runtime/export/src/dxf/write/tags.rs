//! Writes the pairs of group code and value that a DXF file consists of.

use std::fmt::Display;
use std::io::{self, Write};

use glam::DVec2;

#[derive(Default)]
pub struct Tags(pub Vec<u8>);

impl Tags {
    fn line(&mut self, code: u16, value: &str) -> &mut Self {
        let mut digits = itoa::Buffer::new();
        let code = digits.format(code);
        for part in [&"  "[..3usize.saturating_sub(code.len())], code, "\n", value, "\n"] {
            self.0.extend_from_slice(part.as_bytes());
        }
        self
    }

    pub fn flush_to(&mut self, out: &mut dyn Write) -> io::Result<()> {
        out.write_all(&self.0).map(|()| self.0.clear())
    }

    /// `value` holds no line break.
    pub fn text(&mut self, code: u16, value: &str) -> &mut Self {
        debug_assert!(!value.contains(['\r', '\n']));
        self.line(code, value)
    }

    pub fn integer(&mut self, code: u16, value: impl itoa::Integer) -> &mut Self {
        self.line(code, itoa::Buffer::new().format(value))
    }

    pub fn flag(&mut self, code: u16, value: bool) -> &mut Self {
        self.integer(code, u8::from(value))
    }

    pub fn real(&mut self, code: u16, value: f64) -> &mut Self {
        let value = if value.is_finite() { value + 0.0 } else { 0.0 };
        self.line(code, zmij::Buffer::new().format_finite(value))
    }

    pub fn pair(&mut self, code: u16, point: DVec2) -> &mut Self {
        self.real(code, point.x).real(code + 10, point.y)
    }

    /// A point in space, at height zero.
    pub fn point(&mut self, code: u16, point: DVec2) -> &mut Self {
        self.pair(code, point).line(code + 20, "0.0")
    }

    pub fn handle(&mut self, code: u16, handle: Handle) -> &mut Self {
        // Writing to a vector cannot fail.
        let _ = writeln!(self.0, "{code:3}\n{handle}");
        self
    }

    /// Pairs that never change, as `code=value` with `|` between them.
    pub fn fixed(&mut self, pairs: &str) -> &mut Self {
        for (code, value) in pairs.split('|').filter_map(|pair| pair.split_once('=')) {
            let _ = writeln!(self.0, "{code:>3}\n{value}");
        }
        self
    }
}

/// Identifies an entity, a table entry or an object within the file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Handle(pub u64);

impl Handle {
    /// Returns this handle and moves on to the next.
    pub fn take(&mut self) -> Self {
        std::mem::replace(self, Self(self.0 + 1))
    }
}

impl Display for Handle {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{:X}", self.0)
    }
}
