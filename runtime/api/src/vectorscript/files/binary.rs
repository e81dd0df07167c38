//! Values as little-endian bytes, and strings in a numbered encoding.

use encoding_rs::{Encoding, MACINTOSH, UTF_8, UTF_16LE, WINDOWS_1252};

use super::input::Input;
use super::{FileError, UNSPECIFIED, with_input, write_bytes};
use crate::vectorscript::prelude::*;

const ENCODINGS: &str = "0 (Mac), 1 (Windows), 2 (system), 3 (UTF-8) or 4 (UTF-16)";

fn encoding(number: i32) -> Option<&'static Encoding> {
    [MACINTOSH, WINDOWS_1252, UTF_8, UTF_8, UTF_16LE].get(usize::try_from(number).ok()?).copied()
}

fn whole(value: &Value) -> Option<i32> {
    match *value {
        Value::Int16(whole) => Some(whole.into()),
        Value::Int32(whole) => Some(whole),
        _ => None,
    }
}

/// A character that the code page lacks becomes `?`, with a warning.
pub fn encode_code_page(cx: &mut Context, text: &str, code_page: &'static Encoding) -> Vec<u8> {
    let encode = |character: char| match code_page.encode(character.encode_utf8(&mut [0; 4])) {
        (bytes, _, false) => bytes[0],
        _ => {
            cx.warn(&format!("the encoding {} has no `{character}`; wrote `?`", code_page.name()));
            b'?'
        }
    };
    text.chars().map(encode).collect()
}

/// In the encoding's own units: bytes, or 16-bit words for UTF-16.
#[vectorscript(LenEncoding)]
fn encoded_length(text: &str, number: i32) -> Outcome<usize> {
    Ok(
        match encoding(number).ok_or_else(|| fail(format!("encoding {number} is not one of {ENCODINGS}")))? {
            encoding if encoding == UTF_8 => text.len(),
            encoding if encoding == UTF_16LE => text.encode_utf16().count(),
            _ => text.chars().count(),
        },
    )
}

#[vectorscript(WriteBin)]
fn write_binary(cx: &mut Context, values: Vec<Value>) -> Outcome {
    let (mut values, mut bytes) = (values.iter(), Vec::new());
    while let Some(value) = values.next() {
        match value {
            Value::Int16(whole) => bytes.extend(whole.to_le_bytes()),
            Value::Int32(whole) => bytes.extend(whole.to_le_bytes()),
            Value::Real(real) => bytes.extend(real.to_le_bytes()),
            Value::Bool(flag) => bytes.push(u8::from(*flag)),
            Value::Char(character) => bytes.extend(encode_code_page(cx, &character.to_string(), MACINTOSH)),
            Value::Text(text) => match values.next().and_then(whole).and_then(encoding) {
                Some(encoding) if encoding == UTF_8 => bytes.extend(text.bytes()),
                Some(encoding) if encoding == UTF_16LE => {
                    bytes.extend(text.encode_utf16().flat_map(u16::to_le_bytes))
                }
                Some(code_page) => bytes.extend(encode_code_page(cx, text, code_page)),
                None => return Err(fail(format!("a string must be followed by its encoding: {ENCODINGS}"))),
            },
            Value::Handle(_) => return Err(fail("a handle cannot be written to a file")),
        }
    }
    write_bytes(cx, &bytes)
}

fn take<const N: usize>(input: &mut Input) -> Result<[u8; N], FileError> {
    input.take_bytes(N).map(|bytes| std::array::from_fn(|at| bytes[at]))
}

fn take_text(input: &mut Input, length: usize, encoding: &'static Encoding) -> Result<String, FileError> {
    let bytes = input.take_bytes(if encoding == UTF_16LE { 2 * length } else { length })?;
    Ok(encoding.decode_without_bom_handling(bytes).0.into_owned())
}

#[vectorscript(ReadBin)]
fn read_binary(cx: &mut Context, targets: &mut [Value]) -> Outcome {
    let misuse = |message| FileError { code: UNSPECIFIED, message };
    let mut targets = targets.iter_mut();
    with_input(cx, |input| {
        while let Some(target) = targets.next() {
            match target {
                Value::Int16(whole) => *whole = i16::from_le_bytes(take(input)?),
                Value::Int32(whole) => *whole = i32::from_le_bytes(take(input)?),
                Value::Real(real) => *real = f64::from_le_bytes(take(input)?),
                Value::Bool(flag) => *flag = take(input)? != [0],
                Value::Char(character) => {
                    *character = take_text(input, 1, MACINTOSH)?.chars().next().unwrap_or_default()
                }
                Value::Text(text) => {
                    let [length, number] = [(); 2].map(|()| targets.next().and_then(|value| whole(value)));
                    let (length, encoding) = length.zip(number.and_then(encoding)).ok_or_else(|| {
                        misuse(format!(
                            "a string must be followed by its length and its encoding: {ENCODINGS}"
                        ))
                    })?;
                    *text = take_text(input, length.max(0) as usize, encoding)?;
                }
                Value::Handle(_) => return Err(misuse("a file holds no handles".into())),
            }
        }
        Ok(())
    })
}
