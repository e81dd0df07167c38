//! What applies to objects of every kind: finding, naming, selecting, measuring and editing them.

pub mod commands;
pub mod deleting;
pub mod editing;
pub mod groups;
mod identity;
mod info;
mod lists;
mod names;
pub mod picking;
pub mod resources;
pub mod selection;
mod visiting;

use crate::vectorscript::prelude::*;

#[derive(Default)]
pub struct State {
    identity: identity::State,
    resources: resources::State,
}

/// Refuses layers, classes and resources.
pub fn graphic(cx: &Context, id: Id) -> Outcome<Id> {
    if cx.document.is_graphic(id) { Ok(id) } else { Err(wrong_kind("an object of the drawing")) }
}

/// A script's index, from 1, into a list.
pub fn nth<T>(items: &[T], index: i32) -> Outcome<&T> {
    let item = usize::try_from(index).ok().and_then(|index| items.get(index.checked_sub(1)?));
    item.ok_or_else(|| skip(format!("there is no item {index} in a list of {}", items.len())))
}

/// The texts in an array, without the empty ones.
pub fn texts_of(array: &Array) -> Outcome<Vec<String>> {
    let text = |index| match array.get(index, 0) {
        Some(Value::Text(text)) => Ok(text),
        _ => Err(skip("the array must hold strings")),
    };
    (0..array.element_count()).map(text).filter(|text| !text.as_ref().is_ok_and(String::is_empty)).collect()
}

pub fn fill_with_texts(array: &mut ArrayMut, texts: &[String]) -> Outcome {
    array.fill(&texts.iter().cloned().map(Value::Text).collect::<Vec<_>>())
}
