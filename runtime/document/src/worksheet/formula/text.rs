//! The text functions of formulas. `Mid` and `SubString` count from 1; `Find`, `Insert` and `Delete` from 0.

use cadc_value::number::fixed;
use regex_lite::{Regex, RegexBuilder};

use super::{Arguments, Function, MANY};
use crate::worksheet::value::Computed;
use crate::worksheet::{CellError, CellValue};

pub(super) static FUNCTIONS: &[Function] = &[
    Function("Char", 1..=1, character),
    Function("Code", 1..=1, code),
    Function("Concat", 1..=MANY, |call| join(call, 0, "")),
    Function("Delete", 3..=3, |call| splice(call, call.number(2)? as usize, "")),
    Function("Find", 2..=3, |call| find(call, &regex_lite::escape(&call.text(0)?))),
    Function("FindPattern", 2..=3, |call| find(call, &call.text(0)?)),
    Function("Fixed", 1..=2, |call| Ok(fixed(call.number(0)?, call.number_or(1, 2.0)? as usize).into())),
    Function("Insert", 3..=3, |call| splice(call, 0, &call.text(2)?)),
    Function("IsAlnum", 1..=1, |call| consists_of(call, char::is_alphanumeric)),
    Function("IsAlpha", 1..=1, |call| consists_of(call, char::is_alphabetic)),
    Function("IsDigit", 1..=1, |call| consists_of(call, char::is_numeric)),
    Function("IsLower", 1..=1, |call| consists_of(call, |letter| !letter.is_uppercase())),
    Function("IsSpace", 1..=1, |call| consists_of(call, char::is_whitespace)),
    Function("IsTitle", 1..=1, |call| {
        call.text(0).map(|text| (!text.is_empty() && text == title(&text)).into())
    }),
    Function("IsUpper", 1..=1, |call| consists_of(call, |letter| !letter.is_lowercase())),
    Function("JustNum", 2..=2, pad_with_zeros),
    Function("Left", 2..=2, |call| Ok(cut(&call.text(0)?, call.number(1)? as usize).0.into())),
    Function("Len", 1..=1, |call| Ok((call.text(0)?.chars().count() as f64).into())),
    Function("Lower", 1..=1, |call| Ok(call.text(0)?.to_lowercase().into())),
    Function("Mid", 3..=3, middle),
    Function("Proper", 1..=1, |call| Ok(title(&call.text(0)?).into())),
    Function("Quote", 1..=1, |call| Ok(format!("\"{}\"", call.text(0)?).into())),
    Function("Replace", 3..=4, replace),
    Function("Rept", 2..=2, |call| Ok(repeat(&call.text(0)?, call.number(1)? as usize)?.into())),
    Function("Right", 2..=2, right),
    Function("SubString", 3..=3, part),
    Function("TextJoin", 2..=MANY, |call| join(call, 1, &call.text(0)?)),
    Function("Trim", 1..=2, |call| trim(call, true, true)),
    Function("TrimLeft", 1..=2, |call| trim(call, true, false)),
    Function("TrimRight", 1..=2, |call| trim(call, false, true)),
    Function("Upper", 1..=1, |call| Ok(call.text(0)?.to_uppercase().into())),
    Function("Value", 1..=1, |call| Ok(call.number(0)?.into())),
];

pub(super) fn pattern(source: &str, heeds_case: bool) -> Computed<Regex> {
    RegexBuilder::new(source).case_insensitive(!heeds_case).build().or(Err(CellError::WrongKind))
}

/// Refuses a text before it is built.
fn check_length(length: usize) -> Computed<()> {
    if length > CellValue::MAX_TEXT { Err(CellError::OutOfRange) } else { Ok(()) }
}

/// Splits after `count` characters.
fn cut(text: &str, count: usize) -> (&str, &str) {
    text.split_at(text.char_indices().nth(count).map_or(text.len(), |(offset, _)| offset))
}

fn character(call: &Arguments) -> Computed {
    let code = match call.text(0)?.to_uppercase().strip_prefix("U+") {
        Some(digits) => u32::from_str_radix(digits, 16).ok(),
        None => u32::try_from(call.number(0)? as i64).ok(),
    };
    Ok(code.and_then(char::from_u32).ok_or(CellError::WrongKind)?.to_string().into())
}

fn code(call: &Arguments) -> Computed {
    Ok(f64::from(u32::from(call.text(0)?.chars().next().ok_or(CellError::WrongKind)?)).into())
}

fn join(call: &Arguments, start: usize, separator: &str) -> Computed {
    let (mut joined, mut gap) = (String::new(), "");
    call.visit(
        start,
        |value| *value != CellValue::Empty,
        |value| {
            joined.extend([std::mem::replace(&mut gap, separator), &value.to_string()]);
            check_length(joined.len())
        },
    )?;
    Ok(joined.into())
}

fn splice(call: &Arguments, removed: usize, inserted: &str) -> Computed {
    let text = call.text(0)?;
    let (before, rest) = cut(&text, call.number(1)? as usize);
    Ok([before, inserted, cut(rest, removed).1].concat().into())
}

fn find(call: &Arguments, source: &str) -> Computed {
    let text = call.text(1)?;
    let found = pattern(source, call.value(2)?.is_true())?.find(&text);
    Ok(found.map_or(-1.0, |found| text[..found.start()].chars().count() as f64).into())
}

fn consists_of(call: &Arguments, belongs: fn(char) -> bool) -> Computed {
    call.text(0).map(|text| (!text.is_empty() && text.chars().all(belongs)).into())
}

fn title(text: &str) -> String {
    let mut titled = String::new();
    for letter in text.chars() {
        if titled.ends_with(char::is_alphabetic) {
            titled.extend(letter.to_lowercase());
        } else {
            titled.extend(letter.to_uppercase());
        }
    }
    titled
}

fn pad_with_zeros(call: &Arguments) -> Computed {
    let text = call.text(0)?;
    let zeros = repeat("0", (call.number(1)? as usize).saturating_sub(text.chars().count()))?;
    let (sign, digits) = text.split_at(usize::from(text.starts_with('-')));
    Ok([sign, &zeros, digits].concat().into())
}

/// A negative position counts from the end, and a negative count runs backwards.
fn middle(call: &Arguments) -> Computed {
    let (text, position, count) = (call.text(0)?, call.number(1)?.trunc(), call.number(2)?.trunc());
    let anchor = if position < 0.0 { text.chars().count() as f64 + position } else { position - 1.0 };
    let (start, end) =
        if count < 0.0 { (anchor + count + 1.0, anchor + 1.0) } else { (anchor, anchor + count) };
    Ok(cut(cut(&text, end as usize).0, start as usize).1.into())
}

fn replace(call: &Arguments) -> Computed {
    let (text, old, new) = (call.text(0)?, call.text(1)?, call.text(2)?);
    let found = if old.is_empty() { 0 } else { text.matches(&old).count() };
    let count = found.min(call.number_or(3, f64::MAX)? as usize);
    check_length(count * new.len())?;
    Ok(text.replacen(&old, &new, count).into())
}

fn repeat(text: &str, count: usize) -> Computed<String> {
    check_length(text.len().saturating_mul(count)).map(|()| text.repeat(count.min(CellValue::MAX_TEXT)))
}

fn right(call: &Arguments) -> Computed {
    let text = call.text(0)?;
    Ok(cut(&text, text.chars().count().saturating_sub(call.number(1)? as usize)).1.into())
}

fn part(call: &Arguments) -> Computed {
    let (text, separator) = (call.text(0)?, call.text(1)?);
    let index = (call.number(2)? as usize).checked_sub(1);
    Ok(index.and_then(|index| text.split(&separator).nth(index)).unwrap_or_default().into())
}

fn trim(call: &Arguments, at_start: bool, at_end: bool) -> Computed {
    let (text, set) = (call.text(0)?, call.text(1)?);
    let goes = |next: char| if set.is_empty() { next.is_whitespace() } else { set.contains(next) };
    Ok(text
        .trim_start_matches(|next| at_start && goes(next))
        .trim_end_matches(|next| at_end && goes(next))
        .into())
}
