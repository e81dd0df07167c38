//! Predefined dialogs in which the user types a value. A cancelled one gives zero, or an empty string.

use super::quantity::Quantity;
use super::{Reply, bad_answer, reply};
use crate::vectorscript::prelude::*;

/// Several numbers come in one answer with commas between them, or in an answer each.
pub fn numbers<const N: usize>(
    cx: &mut Context,
    prompt: &str,
    defaults: [&str; N],
    quantity: Quantity,
) -> Outcome<[f64; N]> {
    let mut answer = match reply(cx, prompt, &defaults.join(","))? {
        Reply::Text(answer) => answer,
        Reply::Cancel => return Ok([0.0; N]),
        Reply::Default => {
            let mut values = [0.0; N];
            for (value, default) in
                values.iter_mut().zip(defaults).filter(|(_, text)| !text.trim().is_empty())
            {
                *value = quantity.parse(cx, default).ok_or_else(|| {
                    let expected = quantity.description();
                    fail(format!("the default `{default}` of `{prompt}` is not {expected}; give an --answer"))
                })?;
            }
            return Ok(values);
        }
    };
    if !answer.contains(',') {
        for next in std::iter::from_fn(|| cx.settings.answers.pop_front()).take(N - 1) {
            answer = format!("{answer},{next}");
        }
    }
    let values: Option<Vec<f64>> = answer.split(',').map(|part| quantity.parse(cx, part)).collect();
    values.and_then(|values| values.try_into().ok()).ok_or_else(|| match N {
        1 => bad_answer(&answer, prompt, quantity.description()),
        _ => bad_answer(
            &answer,
            prompt,
            &format!("{N} values between commas, each {}", quantity.description()),
        ),
    })
}

#[vectorscript(IntDialog)]
fn ask_whole(cx: &mut Context, prompt: &str, default: &str) -> Outcome<i32> {
    numbers(cx, prompt, [default], Quantity::Whole).map(|[whole]| whole as i32)
}

#[vectorscript(RealDialog)]
fn ask_number(cx: &mut Context, prompt: &str, default: &str) -> Outcome<f64> {
    numbers(cx, prompt, [default], Quantity::Number).map(|[number]| number)
}

#[vectorscript(DistDialog)]
fn ask_length(cx: &mut Context, prompt: &str, default: &str) -> Outcome<f64> {
    numbers(cx, prompt, [default], Quantity::Length).map(|[length]| length)
}

#[vectorscript(AngDialog)]
fn ask_angle(cx: &mut Context, prompt: &str, default: &str) -> Outcome<f64> {
    numbers(cx, prompt, [default], Quantity::Angle).map(|[angle]| angle)
}

#[vectorscript(PtDialog)]
fn ask_point(cx: &mut Context, prompt: &str, x: &str, y: &str, point: &mut Xy) -> Outcome {
    numbers(cx, prompt, [x, y], Quantity::Length).map(|parts| point.0 = parts.into())
}

#[vectorscript(PtDialog3D)]
fn ask_point_3d(cx: &mut Context, prompt: &str, x: &str, y: &str, z: &str, point: &mut Xyz) -> Outcome {
    numbers(cx, prompt, [x, y, z], Quantity::Length).map(|parts| point.0 = parts.into())
}

#[vectorscript(AngDialog3D)]
fn ask_angles(cx: &mut Context, prompt: &str, x: &str, y: &str, z: &str, angles: &mut Xyz) -> Outcome {
    numbers(cx, prompt, [x, y, z], Quantity::Angle).map(|parts| angles.0 = parts.into())
}

#[vectorscript(StrDialog)]
fn ask_text(cx: &mut Context, prompt: &str, default: &str) -> Outcome<String> {
    Ok(match reply(cx, prompt, default)? {
        Reply::Text(text) => text,
        Reply::Default => default.to_owned(),
        Reply::Cancel => String::new(),
    })
}

/// The answer lists what changes, as in `font=Arial,size=10`.
#[vectorscript(FormatTextDialog)]
fn ask_text_format(
    cx: &mut Context,
    font: &mut String,
    style: &mut i32,
    size: &mut f64,
    spacing: &mut i32,
    leading: &mut f64,
    horizontal: &mut i32,
    vertical: &mut i32,
    disabled: i32,
) -> Outcome {
    const PROMPT: &str = "Text format:";
    const EXPECTED: &str =
        "NAME=VALUE for an enabled one of font, size, spacing, leading, style, halign and valign";
    let Reply::Text(answer) = reply(cx, PROMPT, &format!("font={font},size={size}"))? else { return Ok(()) };
    for change in answer.split(',') {
        let bad = || bad_answer(change, PROMPT, EXPECTED);
        let (name, value) = change.split_once('=').ok_or_else(bad)?;
        let parse = |quantity: Quantity| {
            quantity.parse(cx, value).ok_or_else(|| bad_answer(value, name, quantity.description()))
        };
        let is_enabled = |bit: i32| disabled & bit == 0;
        match name.trim().to_ascii_lowercase().as_str() {
            "font" if is_enabled(1) => *font = value.trim().to_owned(),
            "size" if is_enabled(2) => *size = parse(Quantity::Number)?,
            "spacing" if is_enabled(4) => *spacing = parse(Quantity::Whole)? as i32,
            "leading" if is_enabled(4) => *leading = parse(Quantity::Number)?,
            "style" if is_enabled(8) => *style = parse(Quantity::Whole)? as i32,
            "halign" if is_enabled(16) => *horizontal = parse(Quantity::Whole)? as i32,
            "valign" if is_enabled(32) => *vertical = parse(Quantity::Whole)? as i32,
            _ => return Err(bad()),
        }
    }
    Ok(())
}
