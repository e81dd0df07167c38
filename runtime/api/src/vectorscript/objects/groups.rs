//! Makes groups of objects that exist, and takes groups apart.

use crate::vectorscript::containers::bad_nesting;
use crate::vectorscript::prelude::*;

/// Creates a container for `members`, where the frontmost of them lay.
pub fn enclose(cx: &mut Context, members: &[Id], body: Body) -> Outcome<Id> {
    let &frontmost = members.last().ok_or_else(|| skip("nothing is selected"))?;
    let container = cx.create(body)?;
    if cx.document[container].parent() == cx.document[frontmost].parent()
        && let Some(parent) = cx.document[container].parent()
    {
        cx.document.move_to(container, parent, Some(frontmost));
    }
    fill(cx, container, members).map(|()| container)
}

/// Moves objects into a container, and deselects them.
pub fn fill(cx: &mut Context, container: Id, members: &[Id]) -> Outcome {
    let mut all_fit = true;
    for &member in members {
        let fits = cx.document.move_to(member, container, None);
        cx.document[member].selected &= !fits;
        all_fit &= fits;
    }
    if all_fit { Ok(()) } else { Err(bad_nesting()) }
}

#[vectorscript(Group)]
pub fn group_selection(cx: &mut Context) -> Outcome {
    let members = cx.unlocked_selection();
    if members.is_empty() { Ok(()) } else { enclose(cx, &members, Body::Group).map(drop) }
}

#[vectorscript(Ungroup)]
pub fn ungroup_selection(cx: &mut Context) {
    for id in cx.unlocked_selection() {
        if matches!(cx.document[id].body, Body::Group) {
            cx.document.ungroup(id);
        }
    }
}

#[vectorscript(HUngroup)]
fn ungroup(cx: &mut Context, id: Id) -> Outcome {
    if !matches!(cx.document[id].body, Body::Group) || !cx.document.is_graphic(id) {
        return Err(wrong_kind("a group"));
    }
    cx.document.ungroup(id);
    Ok(())
}
