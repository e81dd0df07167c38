//! Text styles: named letterings that text, dimensions and classes refer to by name index.

use cadc_document::{Class, Lettering, Object};

use super::characters::{lettering, restyle};
use super::{default_lettering, text_of};
use crate::vectorscript::prelude::*;

/// The style takes the current font, size and face.
#[vectorscript(CreateTextStyleRes)]
fn create(cx: &mut Context, name: &str) -> Outcome<Id> {
    cx.reserve_objects(1)?;
    let (resources, style) =
        (cx.document.resources, Object::new(Body::TextStyle(Box::new(default_lettering(cx)?))));
    cx.document.append_named(resources, style, name).map_err(|_| skip(format!("the name `{name}` is in use")))
}

/// Zero stands for no style.
fn indexed(cx: &Context, index: i32) -> Outcome<Option<Id>> {
    match cx.document.at_name_index(index) {
        Some(id) if matches!(cx.document[id].body, Body::TextStyle(_)) => Ok(Some(id)),
        _ if index == 0 => Ok(None),
        _ => Err(skip(format!("{index} is not the index of a text style"))),
    }
}

fn index_of(cx: &Context, style: Option<Id>) -> i32 {
    style.filter(|&id| cx.document.get(id).is_some()).map_or(0, |id| cx.document.name_index(id))
}

fn class_of(cx: &Context, id: Id) -> Option<&Class> {
    if let Body::Class(class) = &cx.document.get(cx.document[id].class?)?.body { Some(class) } else { None }
}

/// What taking a style does to a lettering of the object `id`. Without a style, it keeps its look.
fn adoption(
    cx: &Context,
    id: Id,
    style: Option<Id>,
    is_by_class: bool,
) -> Outcome<impl Fn(&mut Lettering) + use<>> {
    let mut look = match style.and_then(|style| cx.document.get(style)).map(|object| &object.body) {
        Some(Body::TextStyle(lettering)) => Some(Lettering::clone(lettering)),
        _ => None,
    };
    if let Some(look) = look.as_mut().filter(|_| cx.document.dimension(id).is_none()) {
        look.size = super::block::ems(cx, id, look.size)?;
    }
    Ok(move |own: &mut Lettering| {
        *own = Lettering { style, is_by_class, ..look.clone().unwrap_or_else(|| own.clone()) }
    })
}

fn change_whole(cx: &mut Context, id: Id, change: impl Fn(&mut Lettering)) -> Outcome {
    if let Body::Dimension(dimension) = &mut cx.document[id].body {
        change(&mut dimension.lettering);
        return Ok(());
    }
    restyle(cx, id, 0, i32::MAX, change)
}

fn first_lettering(cx: &Context, id: Id) -> Outcome<Lettering> {
    cx.document
        .dimension(id)
        .map_or_else(|| lettering(cx, id, 0), |dimension| Ok(dimension.lettering.clone()))
}

#[vectorscript(SetTextStyleRef)]
pub fn set_style(cx: &mut Context, id: Id, index: i32) -> Outcome {
    change_whole(cx, id, adoption(cx, id, indexed(cx, index)?, false)?)
}

#[vectorscript(SetTextStyleRefN)]
fn set_style_of_part(cx: &mut Context, id: Id, start: i32, count: i32, index: i32) -> Outcome<bool> {
    restyle(cx, id, start, count, adoption(cx, id, indexed(cx, index)?, false)?).map(|()| true)
}

#[vectorscript(GetTextStyleRef)]
pub fn style(cx: &Context, id: Id) -> Outcome<i32> {
    Ok(index_of(cx, first_lettering(cx, id)?.style))
}

#[vectorscript(GetTextStyleRefN)]
fn style_at(cx: &Context, id: Id, position: i32) -> Outcome<i32> {
    Ok(index_of(cx, lettering(cx, id, position)?.style))
}

fn class_adoption(cx: &Context, id: Id) -> Outcome<impl Fn(&mut Lettering) + use<>> {
    adoption(cx, id, class_of(cx, id).and_then(|class| class.text_style), true)
}

#[vectorscript(SetTextStyleByClass)]
fn set_by_class(cx: &mut Context, id: Id) -> Outcome {
    change_whole(cx, id, class_adoption(cx, id)?)
}

#[vectorscript(SetTextStyleByClassN)]
fn set_part_by_class(cx: &mut Context, id: Id, start: i32, count: i32) -> Outcome<bool> {
    restyle(cx, id, start, count, class_adoption(cx, id)?).map(|()| true)
}

#[vectorscript(IsTextStyleByClass)]
fn is_by_class(cx: &Context, id: Id) -> Outcome<bool> {
    Ok(first_lettering(cx, id)?.is_by_class)
}

#[vectorscript(IsTextStyleByClassN)]
fn is_by_class_at(cx: &Context, id: Id, position: i32) -> Outcome<bool> {
    Ok(lettering(cx, id, position)?.is_by_class)
}

/// Gives a new text or dimension the text style of its class, if the class asks for that.
pub fn start_with_class(cx: &mut Context, id: Id) -> Outcome {
    if class_of(cx, id).is_some_and(|class| class.uses_text_style) { set_by_class(cx, id) } else { Ok(()) }
}

/// Brings up to date what an object leaves to its class, after the class or its text style has changed.
pub fn follow_class(cx: &mut Context, id: Id) -> Outcome {
    let follows = |lettering: &Lettering| lettering.is_by_class;
    let in_text = text_of(cx, id).is_ok_and(|text| text.spans.iter().any(|span| follows(&span.lettering)));
    if !in_text && !cx.document.dimension(id).is_some_and(|dimension| follows(&dimension.lettering)) {
        return Ok(());
    }
    let adopt = class_adoption(cx, id)?;
    change_whole(cx, id, |lettering| {
        if follows(lettering) {
            adopt(lettering);
        }
    })
}

fn class_mut<'a>(cx: &'a mut Context, name: &str) -> Outcome<&'a mut Class> {
    let id = cx.existing_class(name)?;
    if let Body::Class(class) = &mut cx.document[id].body { Ok(class) } else { Err(wrong_kind("a class")) }
}

#[vectorscript(SetClTextStyleRef)]
fn set_class_style(cx: &mut Context, name: &str, index: i32) -> Outcome {
    class_mut(cx, name)?.text_style = indexed(cx, index)?;
    let (class, document) = (Some(cx.existing_class(name)?), &cx.document);
    let all = [document.layers, document.resources].into_iter().flat_map(|root| document.descendants(root));
    let members: Vec<Id> = all.filter(|&id| document[id].class == class).collect();
    members.into_iter().try_for_each(|id| follow_class(cx, id))
}

#[vectorscript(GetClTextStyleRef)]
fn class_style(cx: &mut Context, name: &str) -> Outcome<i32> {
    let style = class_mut(cx, name)?.text_style;
    Ok(index_of(cx, style))
}

#[vectorscript(SetClUseTextStyle)]
fn set_class_uses_style(cx: &mut Context, name: &str, uses: bool) -> Outcome {
    class_mut(cx, name).map(|class| class.uses_text_style = uses)
}

#[vectorscript(GetClUseTextStyle)]
fn class_uses_style(cx: &mut Context, name: &str) -> Outcome<bool> {
    class_mut(cx, name).map(|class| class.uses_text_style)
}
