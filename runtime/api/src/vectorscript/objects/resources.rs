//! Folders and lists of resources, and scripts kept as resources. No library of default content is installed, so
//! a list holds only what the document does.

use cadc_document::{Object, Script};

use super::nth;
use crate::vectorscript::prelude::*;

const SYMBOL_DEFINITION: i32 = 16;
const SCRIPT: i32 = 49;

struct ResourceList {
    type_number: i32,
    items: Vec<Id>,
}

#[derive(Default)]
pub struct State {
    lists: Vec<ResourceList>,
    /// Innermost last.
    open_folders: Vec<Id>,
}

fn add_resource(cx: &mut Context, parent: Id, body: Body, name: &str) -> Outcome<Id> {
    cx.reserve_objects(1)?;
    cx.document
        .append_named(parent, Object::new(body), name)
        .map_err(|_| skip(format!("the name `{name}` is in use")))
}

#[vectorscript(BeginFolderN)]
fn begin_folder(cx: &mut Context, family: i32) -> Outcome {
    let wanted = cx.vectorscript.drawing.next_name.take();
    let name = cx.document.unused_name(wanted.as_deref().unwrap_or("Folder"));
    if let Some(wanted) = wanted.filter(|wanted| *wanted != name) {
        cx.warn(&format!("the folder is called `{name}`, because `{wanted}` is in use"));
    }
    let folder = add_resource(cx, cx.document.resources, Body::Folder(family), &name)?;
    cx.vectorscript.objects.resources.open_folders.push(folder);
    Ok(())
}

#[vectorscript(BeginFolder)]
fn begin_symbol_folder(cx: &mut Context) -> Outcome {
    begin_folder(cx, SYMBOL_DEFINITION)
}

/// The folder takes in the resources of its type that are newer than itself.
#[vectorscript(EndFolder)]
fn end_folder(cx: &mut Context) -> Outcome {
    let folder =
        cx.vectorscript.objects.resources.open_folders.pop().filter(|&id| cx.document.get(id).is_some());
    let (document, folder) = (&mut cx.document, folder.ok_or_else(|| skip("no folder has been begun"))?);
    let newer = std::iter::successors(document[folder].next(), |&id| document[id].next());
    let family = document.resource_family(folder);
    for id in newer.filter(|&id| document.resource_family(id) == family && family != 0).collect::<Vec<Id>>() {
        document.move_to(id, folder, None);
    }
    cx.vectorscript.drawing.last_new = Some(folder);
    Ok(())
}

/// In the order of their names. A negative folder asks for that library folder alone.
#[vectorscript(BuildResourceList)]
fn build_list(cx: &mut Context, type_number: i32, folder: i32, _subfolder: &str, count: &mut i32) -> usize {
    let document = &cx.document;
    let all = document
        .resources_where(|_| folder >= 0)
        .chain(document.children(document.classes).filter(|_| folder >= 0));
    let mut items: Vec<Id> = all.filter(|&id| document.type_number(id) == type_number).collect();
    items.sort_by_cached_key(|&id| document[id].name().to_lowercase());
    *count = items.len() as i32;
    let lists = &mut cx.vectorscript.objects.resources.lists;
    lists.push(ResourceList { type_number, items });
    lists.len()
}

#[vectorscript(BuildResourceList2)]
fn build_list_with_defaults(
    cx: &mut Context,
    type_number: i32,
    folder: i32,
    subfolder: &str,
    count: &mut i32,
    _with_defaults: bool,
) -> usize {
    build_list(cx, type_number, folder, subfolder, count)
}

fn list(cx: &Context, number: i32) -> Outcome<&ResourceList> {
    nth(&cx.vectorscript.objects.resources.lists, number)
        .map_err(|_| skip(format!("there is no resource list {number}")))
}

/// For a list that [`list`] has found.
fn items_mut(cx: &mut Context, number: i32) -> &mut Vec<Id> {
    &mut cx.vectorscript.objects.resources.lists[number as usize - 1].items
}

#[vectorscript(ResourceListSize)]
fn list_size(cx: &Context, number: i32) -> Outcome<usize> {
    Ok(list(cx, number)?.items.len())
}

#[vectorscript(GetResourceFromList)]
pub fn resource(cx: &Context, number: i32, index: i32) -> Outcome<Id> {
    let id = *nth(&list(cx, number)?.items, index)?;
    cx.document.get(id).map(|_| id).ok_or_else(|| skip("the resource has been deleted"))
}

/// What is in the document already needs no importing.
#[vectorscript(ImportResourceToCurrentFile)]
fn import(cx: &Context, number: i32, index: i32) -> Outcome<Id> {
    resource(cx, number, index)
}

/// A resource cannot be in conflict with itself, so the routine is never asked.
#[vectorscript(ImportResToCurFileN)]
fn import_resolving(cx: &Context, number: i32, index: i32, _on_conflict: Callback<(String,)>) -> Outcome<Id> {
    resource(cx, number, index)
}

#[vectorscript(GetNameFromResourceList)]
fn shown_name(cx: &Context, number: i32, index: i32) -> Outcome<String> {
    Ok(cx.document[resource(cx, number, index)?].name().to_owned())
}

#[vectorscript(GetActualNameFromResourceList)]
fn actual_name(cx: &Context, number: i32, index: i32) -> Outcome<String> {
    shown_name(cx, number, index)
}

/// Gives its index, or 0 for a resource of another type.
#[vectorscript(AddResourceToList)]
fn add_to_list(cx: &mut Context, number: i32, id: Id) -> Outcome<usize> {
    if list(cx, number)?.type_number != cx.document.type_number(id) {
        return Ok(0);
    }
    let items = items_mut(cx, number);
    if !items.contains(&id) {
        items.push(id);
    }
    Ok(items.iter().take_while(|&&item| item != id).count() + 1)
}

/// The resource stays in the document.
#[vectorscript(DeleteResourceFromList)]
fn remove_from_list(cx: &mut Context, number: i32, index: i32) -> Outcome {
    nth(&list(cx, number)?.items, index)?;
    items_mut(cx, number).remove(index as usize - 1);
    Ok(())
}

#[vectorscript(CreateScriptResource)]
fn create_script(
    cx: &mut Context,
    name: &str,
    palette: &str,
    _is_open: bool,
    text: &str,
    is_python: bool,
) -> Outcome<bool> {
    if name.is_empty() || palette.is_empty() || cx.document.named(name).is_some() {
        return Ok(false);
    }
    let palette = match cx.document.named(palette) {
        Some(id) if matches!(cx.document[id].body, Body::Folder(SCRIPT)) => id,
        _ => add_resource(cx, cx.document.resources, Body::Folder(SCRIPT), palette)?,
    };
    add_resource(cx, palette, Body::Script(Box::new(Script { text: text.to_owned(), is_python })), name)
        .map(|_| true)
}

fn script_named<'a>(cx: &'a mut Context, name: &str) -> Option<&'a mut Script> {
    let id = cx.document.named(name)?;
    if let Body::Script(script) = &mut cx.document[id].body { Some(script) } else { None }
}

#[vectorscript(GetScriptResource)]
fn script(cx: &mut Context, name: &str, text: &mut String, is_python: &mut bool) -> bool {
    script_named(cx, name)
        .map(|script| (*text, *is_python) = (script.text.clone(), script.is_python))
        .is_some()
}

#[vectorscript(SetScriptResource)]
fn set_script(cx: &mut Context, name: &str, text: &str, is_python: bool) -> bool {
    script_named(cx, name).map(|script| *script = Script { text: text.to_owned(), is_python }).is_some()
}
