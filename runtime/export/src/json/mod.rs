//! The whole document as JSON, an object a line, and back.

mod read;
mod write;

use std::io::{self, Write};

use cadc_document::Id;
use serde::Serialize;
use serde_json::ser::Formatter;

pub use read::read;
pub use write::write;

const FORMAT: &str = "cadc";

/// Goes up when an older reader would misread a file. Fields and kinds of object can be added without that.
const VERSION: u64 = 1;

/// Compact JSON in which each id is written as the number that `number` gives it.
struct Numbering<F>(F);

impl<F: FnMut(Id) -> u32> Formatter for Numbering<F> {
    fn write_u128<W: ?Sized + Write>(&mut self, writer: &mut W, bits: u128) -> io::Result<()> {
        let number = self.0(Id::from_bits(bits as u64));
        self.write_u32(writer, number)
    }
}

fn serialise(
    value: &impl Serialize,
    line: &mut Vec<u8>,
    number: &mut dyn FnMut(Id) -> u32,
) -> io::Result<()> {
    line.clear();
    Ok(value.serialize(&mut serde_json::Serializer::with_formatter(line, Numbering(number)))?)
}

#[cfg(test)]
mod tests;
