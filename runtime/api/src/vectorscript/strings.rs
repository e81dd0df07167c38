//! Functions of strings. Positions count characters, from 1.

use cadc_value::Str;
use encoding_rs::MACINTOSH;

use super::prelude::*;

fn characters_before(position: i32) -> usize {
    position.max(1) as usize - 1
}

#[vectorscript(Len)]
fn length(text: Str) -> usize {
    text.characters()
}

#[vectorscript(Pos)]
fn position(needle: &str, text: Str) -> usize {
    if needle.is_empty() { 0 } else { text.position(needle).map_or(0, |before| before + 1) }
}

#[vectorscript(Copy)]
fn copy<'a>(text: Str<'a>, position: i32, count: i32) -> Str<'a> {
    text.slice(characters_before(position), count.max(0) as usize)
}

#[vectorscript(Delete)]
fn delete(text: &mut String, position: i32, count: i32) {
    if position >= 1 {
        let whole = Str::from(text.as_str());
        let start = whole.slice(0, characters_before(position)).len();
        text.replace_range(start..start + copy(whole, position, count).len(), "");
    }
}

#[vectorscript(Insert)]
fn insert(piece: &str, text: &mut String, position: i32) {
    text.insert_str(Str::from(text.as_str()).slice(0, characters_before(position)).len(), piece);
}

/// A letter whose capital is several letters stays, so that positions do not shift.
#[vectorscript(UprString)]
fn upper_case(text: &mut String) {
    let capital = |letter: char| {
        Some(letter.to_uppercase()).filter(|upper| upper.len() == 1).and_then(|mut upper| upper.next())
    };
    *text = text.chars().map(|letter| capital(letter).unwrap_or(letter)).collect();
}

/// Any character of `delimiters` ends a token.
#[vectorscript(SubString)]
fn token<'a>(text: &'a str, delimiters: &str, index: i32) -> &'a str {
    let mut tokens = text.split(|character| delimiters.contains(character));
    tokens.nth(characters_before(index)).filter(|_| index >= 1).unwrap_or_default()
}

/// Codes from 128 to 255 are MacRoman; larger ones are Unicode.
#[vectorscript(Chr)]
fn character(code: i32) -> char {
    match u8::try_from(code) {
        Ok(byte @ 128..) => {
            MACINTOSH.decode_without_bom_handling(&[byte]).0.chars().next().unwrap_or_default()
        }
        _ => char::from_u32(code as u32).unwrap_or(char::REPLACEMENT_CHARACTER),
    }
}

#[vectorscript(Ord)]
fn code(character: char) -> i32 {
    if character.is_ascii() {
        return character as i32;
    }
    match MACINTOSH.encode(character.encode_utf8(&mut [0; 4])) {
        (bytes, _, false) => bytes[0].into(),
        _ => character as i32,
    }
}

#[vectorscript(UniChr)]
fn unicode_character(code: i32) -> String {
    char::from_u32(code as u32).filter(|_| code != 0).map(String::from).unwrap_or_default()
}
