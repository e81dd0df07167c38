//! Record formats, and the records attached to objects. Scripts read and write every field as text.

use cadc_document::{Field, FieldKind, FieldLink, FieldValue, Object, RecordFormat, RecordHandle};
use rustc_hash::FxHashMap;

use super::objects::{fill_with_texts, nth, texts_of};
use super::prelude::*;

const FIELD_KINDS: [(i32, FieldKind); 15] = [
    (1, FieldKind::Integer),
    (2, FieldKind::Boolean),
    (3, FieldKind::Number),
    (4, FieldKind::Text),
    (5, FieldKind::Decimal),
    (6, FieldKind::DecimalWithCommas),
    (7, FieldKind::Scientific),
    (8, FieldKind::Fraction),
    (9, FieldKind::Length),
    (10, FieldKind::Angle),
    (11, FieldKind::Date),
    (14, FieldKind::Area),
    (15, FieldKind::Volume),
    (16, FieldKind::Percentage),
    (17, FieldKind::Choice),
];

#[derive(Default)]
pub struct State {
    /// So that asking twice for a record gives the same handle.
    handles: FxHashMap<RecordHandle, Id>,
}

fn format_named(cx: &Context, name: &str) -> Outcome<Id> {
    cx.document
        .record_format_named(name)
        .ok_or_else(|| skip(format!("there is no record format named `{name}`")))
}

fn field_named(cx: &Context, format: &str, field: &str) -> Outcome<FieldLink> {
    format_named(cx, format)?;
    cx.document.field_named(format, field).ok_or_else(|| skip(format!("`{format}` has no field `{field}`")))
}

/// A handle to a record stands for the object that it is attached to.
fn holder(cx: &Context, id: Id) -> Outcome<Id> {
    let Body::Record(record) = cx.document[id].body else { return Ok(id) };
    cx.document
        .get(record.owner)
        .map(|_| record.owner)
        .ok_or_else(|| skip("the record's object has been deleted"))
}

/// Takes a format, or a record in it.
fn fields_of(cx: &Context, id: Id) -> Outcome<&[Field]> {
    let format = if let Body::Record(record) = cx.document[id].body { record.format } else { id };
    Ok(&cx.document.record_format(format).ok_or_else(|| wrong_kind("a record or a record format"))?.fields)
}

fn parsed(cx: &Context, kind: FieldKind, field: &str, text: &str) -> Outcome<FieldValue> {
    cx.document
        .parse_field(kind, text)
        .ok_or_else(|| skip(format!("the field `{field}` cannot hold `{text}`")))
}

/// A field that exists is defined anew, and the values in it stay.
#[vectorscript(NewField)]
fn new_field(cx: &mut Context, format: &str, name: &str, default: &str, kind: i32, display: i32) -> Outcome {
    let known = FIELD_KINDS.iter().find(|(number, _)| *number == kind);
    let &(_, kind) = known.ok_or_else(|| cx.unsupported(format!("field type {kind}")))?;
    if format.is_empty() || name.is_empty() {
        return Err(skip("a record format and its fields need names"));
    }
    let default = cx.document.parse_field(kind, default).map_or_else(
        || {
            cx.warn(&format!("the field `{name}` cannot hold `{default}`, so its default is empty"));
            parsed(cx, kind, name, "")
        },
        Ok,
    )?;
    let document = &mut cx.document;
    let id = document.named(format).or_else(|| {
        document
            .append_named(
                document.resources,
                Object::new(Body::RecordFormat(RecordFormat::default())),
                format,
            )
            .ok()
    });
    let format = id
        .and_then(|id| document.record_format_mut(id))
        .ok_or_else(|| skip(format!("the name `{format}` is in use")))?;
    let field = Field { name: name.to_owned(), kind, display, default, choices: Vec::new() };
    match format.position(name) {
        Some(place) => format.fields[place] = field,
        None => format.fields.push(field),
    }
    Ok(())
}

#[vectorscript(NumFields)]
fn field_count(cx: &Context, id: Id) -> Outcome<usize> {
    Ok(fields_of(cx, id)?.len())
}

#[vectorscript(GetFldName)]
fn field_name(cx: &Context, id: Id, index: i32) -> Outcome<String> {
    Ok(nth(fields_of(cx, id)?, index)?.name.clone())
}

#[vectorscript(GetFldType)]
fn field_kind(cx: &Context, id: Id, index: i32) -> Outcome<i32> {
    let field = nth(fields_of(cx, id)?, index)?;
    Ok(FIELD_KINDS.iter().find(|(_, kind)| *kind == field.kind).map_or(0, |&(number, _)| number))
}

#[vectorscript(GetFldFlag)]
fn field_display(cx: &Context, id: Id, index: i32) -> Outcome<i32> {
    Ok(nth(fields_of(cx, id)?, index)?.display)
}

#[vectorscript(PopupSetChoices)]
fn set_choices(cx: &mut Context, format: &str, field: &str, choices: Array) -> Outcome {
    let link = field_named(cx, format, field)?;
    if let Some(format) = cx.document.record_format_mut(link.format) {
        format.fields[link.field].choices = texts_of(&choices)?;
    }
    Ok(())
}

#[vectorscript(PopupGetChoices)]
fn choices(cx: &Context, format: &str, field: &str, count: &mut i32, mut choices: ArrayMut) -> Outcome {
    let link = field_named(cx, format, field)?;
    let known = &fields_of(cx, link.format)?[link.field].choices;
    *count = known.len() as i32;
    fill_with_texts(&mut choices, known)
}

#[vectorscript(SetRecord)]
fn attach(cx: &mut Context, id: Id, format: &str) -> Outcome {
    let (id, format) = (holder(cx, id)?, format_named(cx, format)?);
    cx.document.attach_record(id, format);
    Ok(())
}

#[vectorscript(DelRecord)]
fn detach(cx: &mut Context, id: Id, format: &str) -> Outcome {
    let (id, format) = (holder(cx, id)?, format_named(cx, format)?);
    cx.document.detach_record(id, format);
    Ok(())
}

/// Starts again from the defaults.
#[vectorscript(Record)]
fn attach_afresh(cx: &mut Context, id: Id, format: &str) -> Outcome {
    detach(cx, id, format).and_then(|()| attach(cx, id, format))
}

#[vectorscript(NumRecords)]
fn record_count(cx: &Context, id: Id) -> usize {
    cx.document.records(id).count()
}

#[vectorscript(GetRecord)]
pub fn record_at(cx: &mut Context, owner: Id, index: i32) -> Outcome<Option<Id>> {
    let Some(record) = cx.document.records(owner).nth((index as usize).wrapping_sub(1)) else {
        return Ok(None);
    };
    cx.record_handle(RecordHandle { owner, format: record.format }).map(Some)
}

impl Context {
    pub(super) fn record_handle(&mut self, handle: RecordHandle) -> Outcome<Id> {
        let known = self.vectorscript.records.handles.get(&handle).copied();
        self.reserve_objects(1)?;
        let id = known.filter(|&id| self.document.get(id).is_some()).unwrap_or_else(|| {
            self.document.append(self.document.scratch, Object::new(Body::Record(handle)))
        });
        self.vectorscript.records.handles.insert(handle, id);
        Ok(id)
    }
}

/// Scripts read a field to learn whether the object has it, so a missing one is no fault.
#[vectorscript(GetRField)]
fn field_text(cx: &Context, id: Id, format: &str, field: &str) -> Outcome<String> {
    let id = holder(cx, id)?;
    Ok(cx
        .document
        .field_named(format, field)
        .and_then(|link| cx.document.field_text(id, link))
        .unwrap_or_default())
}

#[vectorscript(SetRField)]
fn set_field(cx: &mut Context, id: Id, format: &str, field: &str, text: &str) -> Outcome {
    let (id, link) = (holder(cx, id)?, field_named(cx, format, field)?);
    let value = parsed(cx, fields_of(cx, link.format)?[link.field].kind, field, text)?;
    cx.document
        .set_field_value(id, link, value)
        .then_some(())
        .ok_or_else(|| skip(format!("the object has no record `{format}`")))
}

#[vectorscript(Field)]
fn set_field_without_redraw(cx: &mut Context, id: Id, format: &str, field: &str, text: &str) -> Outcome {
    set_field(cx, id, format, field, text)
}

/// The definition gets the record, and passes it on to new instances.
#[vectorscript(LinkText)]
fn link_text(cx: &mut Context, id: Id, format: &str, field: &str) -> Outcome {
    let link = field_named(cx, format, field)?;
    let definition =
        cx.document.enclosing_definition(id).filter(|_| matches!(cx.document[id].body, Body::Text(_)));
    cx.document
        .attach_record(definition.ok_or_else(|| wrong_kind("a text in a symbol definition"))?, link.format);
    cx.document[id].data_mut().linked_field = Some(link);
    Ok(())
}
