//! Textures, building materials and lights.

pub mod images;
pub mod lights;
pub mod mappings;
mod materials;
mod parts;
mod shaders;
pub mod spaces;
mod textures;

use cadc_document::{Object, TextureSpace};
use rustc_hash::FxHashMap;

use super::prelude::*;

#[derive(Default)]
pub struct State {
    /// So that asking twice for a texture space gives the same handle.
    spaces: FxHashMap<TextureSpace, Id>,
    textures_made: usize,
}

/// Adds an object that is no part of the drawing.
fn add(cx: &mut Context, parent: Id, body: Body) -> Outcome<Id> {
    cx.reserve_objects(1)?;
    let mut object = Object::new(body);
    object.site = cx.site;
    Ok(cx.document.append(parent, object))
}

/// Declares functions that give an object's body if it is of one kind, to read and to change.
macro_rules! body_of_kind {
    ($read:ident, $change:ident, $kind:ident, $noun:literal) => {
        fn $read(cx: &Context, id: Id) -> Outcome<&$kind> {
            if let Body::$kind(body) = &cx.document[id].body { Ok(body) } else { Err(wrong_kind($noun)) }
        }

        fn $change(cx: &mut Context, id: Id) -> Outcome<&mut $kind> {
            if let Body::$kind(body) = &mut cx.document[id].body { Ok(body) } else { Err(wrong_kind($noun)) }
        }
    };
}
use body_of_kind;

/// The choice that a script's number stands for, counted from 0.
fn numbered<T: Copy>(choices: &[T], number: i32, noun: &str) -> Outcome<T> {
    let choice = usize::try_from(number).ok().and_then(|index| choices.get(index));
    choice
        .copied()
        .ok_or_else(|| skip(format!("{number} is not {noun}; they run from 0 to {}", choices.len() - 1)))
}

fn number_of<T: PartialEq>(choices: &[T], choice: T) -> i32 {
    choices.iter().take_while(|other| **other != choice).count() as i32
}

fn percent(share: f64) -> i32 {
    (share * 100.0).round() as i32
}

fn positive(number: f64, noun: &str) -> Outcome<f64> {
    if number > 0.0 { Ok(number) } else { Err(skip(format!("the {noun} must be greater than zero"))) }
}

/// Sizes of textures are in inches, whatever the document's unit.
const INCH: f64 = 25.4;
