//! Shows, grays and hides layers and classes.

use cadc_document::{Others, Visibility};

use super::layers::layer;
use super::prelude::*;
use super::text::numbered;

/// As scripts number them, from 1.
const OPTIONS: [Others; 6] =
    [Others::Hide, Others::Gray, Others::Show, Others::ShowSnap, Others::ShowSnapModify, Others::GraySnap];

pub fn visibility_number(visibility: Visibility) -> i32 {
    match visibility {
        Visibility::Hidden => -1,
        Visibility::Shown => 0,
        Visibility::Grayed => 2,
    }
}

pub fn numbered_visibility(number: i32) -> Outcome<Visibility> {
    let all = [Visibility::Hidden, Visibility::Shown, Visibility::Grayed];
    let found = all.into_iter().find(|&visibility| visibility_number(visibility) == number);
    found.ok_or_else(|| skip(format!("the visibility must be -1, 0 or 2, not {number}")))
}

macro_rules! setters {
    ($($layer:ident $class:ident: $visibility:ident,)*) => {$(const _: () = {
        #[vectorscript($layer)]
        fn set_active_layer(cx: &mut Context) {
            cx.document.set_visibility(cx.document.active_layer, Visibility::$visibility);
        }

        #[vectorscript($class)]
        fn set_class(cx: &mut Context, name: &str) -> Outcome {
            cx.existing_class(name).map(|class| cx.document.set_visibility(class, Visibility::$visibility))
        }
    };)*};
}

setters! {
    ShowLayer ShowClass: Shown,
    GrayLayer GrayClass: Grayed,
    HideLayer HideClass: Hidden,
}

#[vectorscript(GetLVis)]
fn layer_visibility(cx: &Context, id: Id) -> Outcome<i32> {
    layer(cx, id).map(|_| visibility_number(cx.document.visibility(id)))
}

#[vectorscript(GetCVis)]
fn class_visibility(cx: &Context, name: &str) -> Outcome<i32> {
    Ok(visibility_number(cx.document.visibility(cx.existing_class(name)?)))
}

fn option_number(others: Others) -> usize {
    OPTIONS.iter().position(|&option| option == others).map_or(0, |index| index + 1)
}

#[vectorscript(GetLayerOptions)]
pub fn layer_options(cx: &Context) -> usize {
    option_number(cx.document.setup.other_layers)
}

#[vectorscript(SetLayerOptions)]
pub fn set_layer_options(cx: &mut Context, option: i32) -> Outcome {
    numbered(&OPTIONS, 1, option, "layer option").map(|others| cx.document.setup.other_layers = others)
}

#[vectorscript(GetClassOptions)]
pub fn class_options(cx: &Context) -> usize {
    option_number(cx.document.setup.other_classes)
}

#[vectorscript(SetClassOptions)]
pub fn set_class_options(cx: &mut Context, option: i32) -> Outcome {
    numbered(&OPTIONS, 1, option, "class option").map(|others| cx.document.setup.other_classes = others)
}
