//! Custom dialogs without a screen: layouts whose controls hold their values.

mod answers;
mod appearance;
mod attributes;
mod browser;
mod choices;
mod controls;
mod events;
mod fields;
mod gradients;
mod trees;

use std::collections::BTreeMap;

use crate::vectorscript::prelude::*;
use controls::{Control, Kind};

const OK: i32 = 1;
const CANCEL: i32 = 2;

#[derive(Default)]
pub struct State {
    /// Scripts number them from 1.
    dialogs: Vec<Dialog>,
    /// The dialogs whose handlers are running, innermost last.
    running: Vec<i32>,
}

#[derive(Default)]
struct Dialog {
    title: String,
    controls: BTreeMap<i32, Control>,
    focus: Option<i32>,
    wants_timer: bool,
    /// In pixels, as the script has set them.
    corner: Option<[i32; 2]>,
    size: [i32; 2],
}

fn dialog(cx: &mut Context, id: i32) -> Outcome<&mut Dialog> {
    let dialogs = &mut cx.vectorscript.dialogs.custom.dialogs;
    from_one(id)
        .and_then(|index| dialogs.get_mut(index))
        .ok_or_else(|| skip(format!("there is no dialog {id}")))
}

fn control(cx: &mut Context, id: i32, item: i32) -> Outcome<&mut Control> {
    dialog(cx, id)?.controls.get_mut(&item).ok_or_else(|| skip(format!("the dialog has no item {item}")))
}

/// The innermost running dialog, which the routines of before 2010 assume.
fn running_dialog(cx: &Context) -> Outcome<i32> {
    cx.vectorscript.dialogs.custom.running.last().copied().ok_or_else(|| skip("no dialog is running"))
}

fn from_zero(index: i32) -> Option<usize> {
    usize::try_from(index).ok()
}

fn from_one(index: i32) -> Option<usize> {
    from_zero(index)?.checked_sub(1)
}

/// A position counted from zero, or -1 for none.
fn index_or_none(position: Option<usize>) -> i32 {
    position.map_or(-1, |position| position as i32)
}

/// Where an entry goes in a list that scripts index with an INTEGER. A negative index appends.
fn insertion_point(index: i32, length: usize) -> Outcome<usize> {
    if length >= i16::MAX as usize {
        return Err(fail(format!("a dialog's list holds at most {} entries", i16::MAX)));
    }
    Ok(from_zero(index).map_or(length, |index| index.min(length)))
}

/// Declares routines that act on one part of a dialog, which `$find` gives from the leading parameters.
macro_rules! routines_on {
    ($find:ident $keys:tt as $part:ident; $($name:ident $parameters:tt $(-> $result:ty)? $body:block)*) => {
        $(routines_on!(@one $find $keys $part $name $parameters $body $($result)?);)*
    };
    (@one $find:ident $keys:tt $part:ident $name:ident $parameters:tt $body:block) => {
        routines_on!(@one $find $keys $part $name $parameters $body ());
    };
    (@one $find:ident ($($key:ident),*) $part:ident $name:ident ($($parameter:ident: $type:ty),*)
        $body:block $result:ty
    ) => {
        const _: () = {
            #[vectorscript($name)]
            fn routine(cx: &mut Context, $($key: i32,)* $($parameter: $type),*) -> Outcome<$result> {
                let $part = $find(cx, $($key),*)?;
                Ok($body)
            }
        };
    };
}
use routines_on;

#[vectorscript(CreateLayout)]
fn create_layout(cx: &mut Context, title: &str, _has_help: bool, ok: &str, cancel: &str) -> Outcome<usize> {
    let buttons = [(OK, ok), (CANCEL, cancel)].map(|(item, label)| (item, Control::new(Kind::Button, label)));
    let dialogs = &mut cx.vectorscript.dialogs.custom.dialogs;
    insertion_point(-1, dialogs.len())?;
    dialogs.push(Dialog { title: title.into(), controls: buttons.into(), ..Dialog::default() });
    Ok(dialogs.len())
}

#[vectorscript(CreateResizableLayout)]
fn create_resizable_layout(
    cx: &mut Context,
    title: &str,
    has_help: bool,
    ok: &str,
    cancel: &str,
    _may_widen: bool,
    _may_heighten: bool,
) -> Outcome<usize> {
    create_layout(cx, title, has_help, ok, cancel)
}

/// Placement is not kept, so this only finds a layout that is missing or empty.
#[vectorscript(VerifyLayout)]
fn has_controls(cx: &mut Context, id: i32) -> bool {
    dialog(cx, id).is_ok_and(|dialog| dialog.controls.keys().any(|item| ![OK, CANCEL].contains(item)))
}

#[vectorscript(GetDlgCtrlWidthStdCh)]
fn width_in_characters(text: &str) -> usize {
    let is_full_width = |character| matches!(character, '\u{2e80}'..='\u{d7a3}' | '\u{ff01}'..='\u{ff60}');
    text.chars().map(|character| 1 + usize::from(is_full_width(character))).sum()
}

routines_on! {
    dialog(id) as dialog;
    SetLayoutDialogPosition(left: i32, top: i32) -> bool { dialog.corner = Some([left, top]); true }
    GetLayoutDialogPosition(left: &mut i32, top: &mut i32, right: &mut i32, bottom: &mut i32) -> bool {
        [*left, *top] = dialog.corner.unwrap_or_default();
        (*right, *bottom) = (left.saturating_add(dialog.size[0]), top.saturating_add(dialog.size[1]));
        dialog.corner.is_some()
    }
    SetLayoutDialogSize(width: i32, height: i32) { dialog.size = [width, height] }
    GetLayoutDialogSize(width: &mut i32, height: &mut i32) { [*width, *height] = dialog.size }
}
