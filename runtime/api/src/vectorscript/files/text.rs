//! Reading and writing text. With no file open, writing goes to standard output.

use encoding_rs::MACINTOSH;

use super::binary::encode_code_page;
use super::input::{Input, Strings};
use super::{FileError, NOT_OPEN, position, with_input, write_bytes};
use crate::vectorscript::output::print_text;
use crate::vectorscript::prelude::*;

fn write_text(cx: &mut Context, text: &str) -> Outcome {
    if cx.vectorscript.files.outputs.is_empty() {
        print_text(cx, text)
    } else {
        text.split('\0').try_for_each(|piece| write_bytes(cx, piece.as_bytes()))
    }
}

#[vectorscript(Write)]
fn write(cx: &mut Context, text: Printed) -> Outcome {
    write_text(cx, text.0)
}

#[vectorscript(WriteLn)]
fn write_line(cx: &mut Context, text: Printed) -> Outcome {
    write_text(cx, text.0)?;
    write_text(cx, "\n")
}

#[vectorscript(WriteMac)]
fn write_mac_roman(cx: &mut Context, text: Printed) -> Outcome {
    if cx.vectorscript.files.outputs.is_empty() {
        return print_text(cx, text.0);
    }
    let bytes = encode_code_page(cx, text.0, MACINTOSH);
    write_bytes(cx, &bytes)
}

#[vectorscript(WriteLnMac)]
fn write_mac_roman_line(cx: &mut Context, text: Printed) -> Outcome {
    write_mac_roman(cx, text)?;
    write_text(cx, "\n")
}

/// The count is an INTEGER.
fn write_repeated(cx: &mut Context, text: &str, count: i32) -> Outcome {
    write_text(cx, &text.repeat(count.clamp(0, i16::MAX.into()) as usize))
}

#[vectorscript(Space)]
fn write_spaces(cx: &mut Context, count: i32) -> Outcome {
    write_repeated(cx, " ", count)
}

#[vectorscript(Tab)]
fn write_tabs(cx: &mut Context, count: i32) -> Outcome {
    write_repeated(cx, "\t", count)
}

fn read_and_skip_line(cx: &mut Context, targets: &mut [Value], strings: Strings) -> Outcome {
    with_input(cx, |input| {
        let result = input.read(targets, strings);
        input.skip_line();
        result
    })
}

#[vectorscript(Read)]
fn read(cx: &mut Context, targets: &mut [Value]) -> Outcome {
    with_input(cx, |input| input.read(targets, Strings::EndAtTab))
}

#[vectorscript(ReadLn)]
fn read_line(cx: &mut Context, targets: &mut [Value]) -> Outcome {
    read_and_skip_line(cx, targets, Strings::EndAtTab)
}

#[vectorscript(StdRead)]
fn read_as_pascal(cx: &mut Context, targets: &mut [Value]) -> Outcome {
    with_input(cx, |input| input.read(targets, Strings::EndAtLineEnd))
}

#[vectorscript(StdReadLn)]
fn read_line_as_pascal(cx: &mut Context, targets: &mut [Value]) -> Outcome {
    read_and_skip_line(cx, targets, Strings::EndAtLineEnd)
}

/// A file that is being written, or is not open, is at its end.
fn is_at(cx: &mut Context, name: &str, test: fn(&mut Input) -> bool) -> Outcome<bool> {
    let files = &mut cx.vectorscript.files;
    if let Some(at) = position(&cx.settings, &files.inputs, name) {
        return Ok(test(&mut files.inputs[at].stream));
    }
    if position(&cx.settings, &files.outputs, name).is_none() {
        files.settle(Err(FileError { code: NOT_OPEN, message: format!("`{name}` is not open") }))?;
    }
    Ok(true)
}

#[vectorscript(EOF)]
fn is_at_end(cx: &mut Context, name: &str) -> Outcome<bool> {
    is_at(cx, name, |input| input.is_at_end())
}

#[vectorscript(EOLN)]
fn is_at_line_end(cx: &mut Context, name: &str) -> Outcome<bool> {
    is_at(cx, name, Input::is_at_line_end)
}
