//! Turns the bytes of a DXF file, text or binary, into text.

use std::borrow::Cow;
use std::io::Write;

use encoding_rs::Encoding;

use super::records::{Kind, lines};
use crate::open::OpenError;

const BINARY_MARK: &[u8] = b"AutoCAD Binary DXF\r\n\x1a\0";

/// The text, and a warning if its code page is a guess.
pub fn decode(bytes: &[u8]) -> Result<(Cow<'_, str>, Option<String>), OpenError> {
    if let Some(body) = bytes.strip_prefix(BINARY_MARK) {
        let text =
            binary_as_text(body).ok_or_else(|| OpenError::new("the binary DXF is cut short or damaged"))?;
        return decode(&text).map(|(text, warning)| (text.into_owned().into(), warning));
    }
    if bytes.starts_with(b"AC10") {
        return Err(OpenError::new("it is a DWG file, which cadc cannot read; export it as DXF"));
    }
    let is_unicode = Encoding::for_bom(bytes).is_some() || bytes.iter().take(8).any(|&byte| byte == 0);
    // Legacy text is hardly ever valid UTF-8, whereas editors do save old files as UTF-8 under their old header.
    if !is_unicode && let Ok(text) = str::from_utf8(bytes) {
        return Ok((text.into(), None));
    }
    if !is_unicode && let Some(encoding) = declared_code_page(bytes) {
        let (text, has_errors) = encoding.decode_without_bom_handling(bytes);
        return Ok((text, has_errors.then(|| format!("some of its text is not valid {}", encoding.name()))));
    }
    let decoded = cadc_value::decode(bytes);
    let warning = decoded.guessed.map(|name| format!("it names no known code page, and is read as {name}"));
    Ok((decoded.text.into(), warning))
}

fn declared_code_page(bytes: &[u8]) -> Option<&'static Encoding> {
    let header = String::from_utf8_lossy(&bytes[..bytes.len().min(1 << 16)]);
    let name = lines(&header).skip_while(|line| line.trim() != "$DWGCODEPAGE").nth(2)?.trim().to_lowercase();
    match name.trim_start_matches(|c: char| !c.is_ascii_digit()).parse() {
        Ok(number) => code_page(number),
        Err(_) => Encoding::for_label(name.replace("mac-roman", "macintosh").as_bytes()),
    }
}

pub fn code_page(number: u32) -> Option<&'static Encoding> {
    match number {
        866 => Some(encoding_rs::IBM866),
        932 => Some(encoding_rs::SHIFT_JIS),
        936 | 2312 => Some(encoding_rs::GBK),
        949 => Some(encoding_rs::EUC_KR),
        5 | 950 => Some(encoding_rs::BIG5),
        _ => Encoding::for_label(format!("windows-{number}").as_bytes()),
    }
}

fn binary_as_text(mut rest: &[u8]) -> Option<Vec<u8>> {
    fn take<const N: usize>(rest: &mut &[u8]) -> Option<[u8; N]> {
        rest.split_off(..N)?.try_into().ok()
    }
    // The first code is 0. Before release 13 a code has one byte, and 255 announces two.
    let (has_wide_codes, mut text) = (rest.get(1) == Some(&0), Vec::new());
    while !rest.is_empty() && !text.ends_with(b"\n0\nEOF\n") {
        let narrow = if has_wide_codes { u8::MAX } else { take::<1>(&mut rest)?[0] };
        let code = if narrow == u8::MAX { i16::from_le_bytes(take(&mut rest)?) } else { narrow.into() };
        writeln!(text, "{code}").ok()?;
        match Kind::of(code) {
            Kind::Real => write!(text, "{:?}", f64::from_le_bytes(take(&mut rest)?)).ok()?,
            Kind::Byte => write!(text, "{}", take::<1>(&mut rest)?[0]).ok()?,
            Kind::Short => write!(text, "{}", i16::from_le_bytes(take(&mut rest)?)).ok()?,
            Kind::Long => write!(text, "{}", i32::from_le_bytes(take(&mut rest)?)).ok()?,
            Kind::Huge => write!(text, "{}", i64::from_le_bytes(take(&mut rest)?)).ok()?,
            Kind::Chunk => {
                let [length] = take(&mut rest)?;
                rest.split_off(..length.into())?;
            }
            Kind::Text => {
                let (length, is_break) =
                    (rest.iter().position(|&byte| byte == 0)?, |byte| b"\r\n".contains(byte));
                text.extend(rest.split_off(..=length)?[..length].iter().filter(|byte| !is_break(*byte)));
            }
        }
        text.push(b'\n');
    }
    Some(text)
}
