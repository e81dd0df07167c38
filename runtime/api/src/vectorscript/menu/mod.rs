//! Menu commands by name. Those with a dialog take their values from the answers.

mod edit;
mod shapes;
mod solids;
mod text;
mod view;

use super::objects::{commands, deleting, groups, selection};
use super::prelude::*;

#[derive(Default)]
pub struct State {
    /// A group outside the drawing.
    clipboard: Option<Id>,
}

/// The selected objects that a command can work on. Without any, the menu item is dimmed.
fn subjects(cx: &Context, noun: &str, suits: impl Fn(&Body) -> bool) -> Outcome<Vec<Id>> {
    let mut subjects = cx.unlocked_selection();
    subjects.retain(|&id| suits(&cx.document[id].body));
    if subjects.is_empty() { Err(skip(format!("no {noun} is selected"))) } else { Ok(subjects) }
}

/// The commands that take no values and cannot fail.
fn plain_command(name: &str, item: i32) -> Option<fn(&mut Context)> {
    Some(match (name, item) {
        ("align to grid", _) => edit::align_to_grid,
        ("clear", _) => deleting::delete_selection,
        ("deselect all", _) => selection::deselect_all,
        ("group chunk", 2) => groups::ungroup_selection,
        ("lock", _) => selection::lock,
        ("rotate left 90", _) => |cx| commands::rotate(cx, 90.0),
        ("rotate right 90", _) => |cx| commands::rotate(cx, -90.0),
        ("select all", _) => selection::select_all,
        ("send backward", _) => commands::send_backward,
        ("send forward", _) => commands::send_forward,
        ("send to back", _) => commands::send_to_back,
        ("send to front", _) => commands::send_to_front,
        ("unlock", _) => selection::unlock,
        _ => return None,
    })
}

#[vectorscript(DoMenuTextByName)]
fn run_command(cx: &mut Context, given: &str, item: i32) -> Outcome {
    let name = given.trim().trim_end_matches('.').to_lowercase();
    if let Some(command) = plain_command(&name, item) {
        command(cx);
        return Ok(());
    }
    let menus = [edit::run, shapes::run, solids::run, text::run, view::run];
    menus.iter().find_map(|run| run(cx, &name, item)).unwrap_or_else(|| {
        let which = if item == 0 { "" } else { &format!("item {item} of ") };
        Err(cx.unsupported(format!("{which}the menu command `{given}`")))
    })
}
