//! Commands that change the selected text.

use super::subjects;
use crate::vectorscript::figures::conversions::text_to_polylines;
use crate::vectorscript::figures::surfaces::supersede;
use crate::vectorscript::prelude::*;
use crate::vectorscript::text::{block, characters, numbered, text_mut};

const SIZES: [u8; 17] = [4, 6, 7, 8, 9, 10, 12, 14, 18, 20, 24, 28, 36, 48, 72, 96, 144];
/// Plain, bold, italic, underline, outline and shadow.
const FACES: [i32; 6] = [0, 1, 2, 4, 8, 16];

/// `None` for a command of another menu.
pub fn run(cx: &mut Context, name: &str, item: i32) -> Option<Outcome> {
    let command: fn(&mut Context, Id, i32) -> Outcome = match name {
        "font size" => |cx, id, item| {
            characters::set_size(cx, id, 0, i32::MAX, numbered(&SIZES, 1, item, "item")?.into())
        },
        "font style" => {
            |cx, id, item| characters::toggle_face(cx, id, 0, i32::MAX, numbered(&FACES, 1, item, "item")?)
        }
        "lower case" => |cx, id, _| recase(cx, id, |_| false),
        "text horizontal alignment" => block::set_horizontal_in_place,
        "text spacing" if (1..=3).contains(&item) => |cx, id, item| block::set_spacing(cx, id, item + 1),
        "text vertical alignment" => block::set_vertical_in_place,
        "title caps" => |cx, id, _| recase(cx, id, char::is_whitespace),
        "truetype to polyline" => |cx, id, _| {
            let mut letters = None;
            text_to_polylines(cx, id, &mut letters).map(|_| supersede(cx, id, letters))
        },
        "upper case" => |cx, id, _| recase(cx, id, |_| true),
        _ => return None,
    };
    let texts = subjects(cx, "text", |body| matches!(body, Body::Text(_)));
    Some(texts.and_then(|texts| texts.into_iter().try_for_each(|id| command(cx, id, item))))
}

/// A letter that would become several stays, so that the styles keep their places.
fn recase(cx: &mut Context, id: Id, is_capital_after: fn(char) -> bool) -> Outcome {
    let text = text_mut(cx, id)?;
    let recased = |(letter, before): (char, char)| {
        let new: Vec<char> = if is_capital_after(before) {
            letter.to_uppercase().collect()
        } else {
            letter.to_lowercase().collect()
        };
        if let [only] = new[..] { only } else { letter }
    };
    text.content = text.content.chars().zip(" ".chars().chain(text.content.chars())).map(recased).collect();
    Ok(())
}
