//! Names of objects.

use crate::vectorscript::prelude::*;

#[vectorscript(NameObject)]
fn name_next_object(cx: &mut Context, name: &str) {
    cx.vectorscript.drawing.next_name = (!name.is_empty()).then(|| name.to_owned());
}

/// A record has the name of its format, and an object without a name is called "none".
#[vectorscript(GetName)]
fn name_of(cx: &Context, id: Id) -> String {
    let named = if let Body::Record(record) = cx.document[id].body { record.format } else { id };
    cx.document
        .get(named)
        .map(|object| object.name())
        .filter(|name| !name.is_empty())
        .unwrap_or("none")
        .to_owned()
}

#[vectorscript(SetName)]
fn rename(cx: &mut Context, id: Id, name: &str) -> Outcome {
    let document = &mut cx.document;
    if matches!(document[id].body, Body::Record(_)) {
        return Err(skip("a record has the name of its format"));
    }
    if name.is_empty() && !document.is_graphic(id) {
        return Err(skip("a layer, a class or a resource needs a name"));
    }
    document.set_name(id, name).map_err(|_| skip(format!("the name `{name}` is in use")))
}

#[vectorscript(DelName)]
fn delete_name(cx: &mut Context, name: &str) -> Outcome {
    cx.document.named(name).map_or(Ok(()), |id| rename(cx, id, ""))
}

#[vectorscript(GetObject)]
fn object_named(cx: &Context, name: &str) -> Option<Id> {
    cx.document.named(name).or_else(|| cx.document.layer_named(name))
}

#[vectorscript(Name2Index)]
fn index_of_name(cx: &Context, name: &str) -> i32 {
    cx.document.named(name).map_or(0, |id| cx.document.name_index(id))
}

#[vectorscript(Index2Name)]
fn name_at_index(cx: &Context, index: i32) -> String {
    cx.document.at_name_index(index).map(|id| cx.document[id].name().to_owned()).unwrap_or_default()
}

#[vectorscript(NameList)]
fn name_in_list(cx: &Context, index: i32) -> String {
    name_at_index(cx, index)
}

#[vectorscript(NameNum)]
fn name_count(cx: &Context) -> usize {
    cx.document.name_count()
}
