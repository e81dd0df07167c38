//! The clipboard, and the commands that move, group and copy objects.

use cadc_document::Object;
use glam::DAffine3;

use super::subjects;
use crate::vectorscript::dialogs::entries::numbers;
use crate::vectorscript::dialogs::quantity::Quantity;
use crate::vectorscript::dialogs::{Reply, did_cancel, reply};
use crate::vectorscript::objects::editing::duplicate_into;
use crate::vectorscript::objects::{commands, deleting, groups, selection};
use crate::vectorscript::prelude::*;
use crate::vectorscript::symbols;

/// `None` for a command of another menu.
pub fn run(cx: &mut Context, name: &str, item: i32) -> Option<Outcome> {
    Some(match (name, item) {
        ("convert to group chunk" | "shallow symbol to group", _) => expand_symbols(cx, false),
        ("copy", _) => copy(cx),
        ("create symbol", _) => create_symbol(cx),
        ("cut", _) => copy(cx).map(|()| deleting::delete_selection(cx)),
        ("duplicate", _) => commands::duplicate(cx, Coord::Cartesian(DVec2::ZERO)),
        ("flip horizontal", _) => commands::flip_horizontally(cx),
        ("flip vertical", _) => commands::flip_vertically(cx),
        ("group chunk", 1) => groups::group_selection(cx),
        ("move", _) => {
            with_answer(cx, "Move by X, Y", ["0"; 2], Quantity::Length, |cx, [x, y]| shift(cx, [x, y, 0.0]))
        }
        ("move 3d", _) => with_answer(cx, "Move by X, Y, Z", ["0"; 3], Quantity::Length, shift),
        ("paste" | "paste in place", _) => paste(cx),
        ("rotate", _) => with_answer(cx, "Rotate by", ["0"], Quantity::Angle, |cx, [degrees]| {
            commands::rotate(cx, degrees);
            Ok(())
        }),
        ("scale objects", _) => with_answer(cx, "Scale by X, Y", ["1"; 2], Quantity::Number, |cx, [x, y]| {
            commands::scale(cx, x, y)
        }),
        ("symbol to group", _) => expand_symbols(cx, true),
        _ => return None,
    })
}

/// Stands for a command's dialog. Nothing happens if it is cancelled.
pub fn with_answer<const N: usize>(
    cx: &mut Context,
    prompt: &str,
    defaults: [&str; N],
    quantity: Quantity,
    command: impl FnOnce(&mut Context, [f64; N]) -> Outcome,
) -> Outcome {
    subjects(cx, "object", |_| true)?;
    let values = numbers(cx, prompt, defaults, quantity)?;
    if did_cancel(cx) { Ok(()) } else { command(cx, values) }
}

fn shift(cx: &mut Context, offset: [f64; 3]) -> Outcome {
    let map = DAffine3::from_translation(offset.into());
    subjects(cx, "object", |_| true)
        .map(|objects| objects.into_iter().for_each(|id| cx.document.transform(id, &map)))
}

/// Puts the top left corner of each object on the snap grid.
pub fn align_to_grid(cx: &mut Context) {
    let grid = cx.document.setup.snap_grid;
    for id in cx.unlocked_selection() {
        let [corner, ..] = cx.document.extent(id).corners();
        let offset = (corner / grid).round() * grid - corner;
        if offset.is_finite() {
            cx.document.transform(id, &DAffine3::from_translation(offset.extend(0.0)));
        }
    }
}

fn copy(cx: &mut Context) -> Outcome {
    let objects = Some(cx.selection())
        .filter(|objects| !objects.is_empty())
        .ok_or_else(|| skip("no object is selected"))?;
    let clipboard = cx.document.append(cx.document.scratch, Object::new(Body::Group));
    if let Some(old) = cx.vectorscript.menu.clipboard.replace(clipboard) {
        cx.document.delete(old);
    }
    objects.into_iter().try_for_each(|id| duplicate_into(cx, id, clipboard, None).map(drop))
}

/// With no screen to centre them on, the objects come back where they were.
fn paste(cx: &mut Context) -> Outcome {
    let clipboard = cx.vectorscript.menu.clipboard.ok_or_else(|| skip("nothing has been copied"))?;
    selection::deselect_all(cx);
    for id in cx.document.children(clipboard).collect::<Vec<Id>>() {
        cx.vectorscript.drawing.last_new = Some(duplicate_into(cx, id, cx.container(), None)?);
    }
    Ok(())
}

fn expand_symbols(cx: &mut Context, nested_too: bool) -> Outcome {
    let instances = subjects(cx, "symbol", |body| matches!(body, Body::Symbol(_)))?;
    instances.into_iter().try_for_each(|id| symbols::expand(cx, id, nested_too))
}

/// The centre of the selection becomes the insertion point, and an instance takes its place.
fn create_symbol(cx: &mut Context) -> Outcome {
    let (members, default) = (subjects(cx, "object", |_| true)?, cx.document.unused_name("Symbol"));
    let name = match reply(cx, "Name of the symbol", &default)? {
        Reply::Text(name) if cx.document.named(&name).is_some() => {
            return Err(skip(format!("the name `{name}` is in use")));
        }
        Reply::Text(name) => name,
        Reply::Default => default,
        Reply::Cancel => return Ok(()),
    };
    let placement = DAffine3::from_translation(commands::centre_of_all(cx, &members).extend(0.0));
    let definition = symbols::define(cx, &name)?;
    groups::fill(cx, definition, &members)?;
    cx.document.transform(definition, &placement.inverse());
    symbols::place(cx, definition, placement).map(drop)
}
