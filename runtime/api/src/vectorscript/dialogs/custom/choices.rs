//! Menus, list boxes and thumbnail pop-ups. The first two count their entries from 0, the last from 1.

use std::collections::BTreeSet;

use super::controls::Kind;
use super::{control, from_one, from_zero, index_or_none, insertion_point, routines_on, running_dialog};
use crate::vectorscript::objects::resources::resource;
use crate::vectorscript::prelude::*;

#[derive(Default)]
pub struct Choices {
    pub entries: Vec<String>,
    selected: BTreeSet<usize>,
    /// A menu always shows an entry: the first, until another is chosen.
    is_menu: bool,
    pub takes_several: bool,
}

impl Choices {
    pub fn menu(entries: Vec<String>, selected: Option<usize>) -> Self {
        Self { entries, selected: selected.into_iter().collect(), is_menu: true, takes_several: false }
    }

    pub fn list(takes_several: bool) -> Self {
        Self { takes_several, ..Self::default() }
    }

    pub fn position(&self, text: &str) -> Option<usize> {
        self.entries.iter().position(|entry| entry == text)
    }

    pub fn first_selected(&self, start: usize) -> Option<(usize, &str)> {
        let shown = (self.is_menu && self.selected.is_empty() && start == 0).then_some(0);
        let position = self.selected.range(start..).next().copied().or(shown)?;
        Some((position, self.entries.get(position)?))
    }

    pub fn select(&mut self, position: usize, is_selected: bool) {
        if !is_selected {
            self.selected.remove(&position);
        } else if position < self.entries.len() {
            self.selected.retain(|_| self.takes_several);
            self.selected.insert(position);
        }
    }

    pub fn deselect_all(&mut self) {
        self.selected.clear();
    }

    fn insert(&mut self, index: i32, text: &str) -> Outcome<usize> {
        let at = insertion_point(index, self.entries.len())?;
        self.entries.insert(at, text.into());
        let moved = self.selected.split_off(&at);
        self.selected.extend(moved.into_iter().map(|position| position + 1));
        Ok(at)
    }

    /// Removes the entries from `first` to `last` that exist.
    fn remove(&mut self, first: i32, last: i32) {
        let end = from_zero(last).map_or(0, |last| last + 1).min(self.entries.len());
        let start = from_zero(first).unwrap_or(0).min(end);
        self.entries.drain(start..end);
        let moved = self.selected.split_off(&start).split_off(&end);
        self.selected.extend(moved.into_iter().map(|position| position - (end - start)));
    }

    fn text(&self, position: Option<usize>) -> String {
        position.and_then(|position| self.entries.get(position)).cloned().unwrap_or_default()
    }

    /// Leaves `text` as it is when nothing is selected.
    fn selection(&self, start: i32, text: &mut String) -> i32 {
        let found = self.first_selected(from_zero(start).unwrap_or(0));
        index_or_none(found.inspect(|&(_, entry)| *text = entry.into()).map(|(position, _)| position))
    }
}

fn menu_of(cx: &Context, ids: impl Iterator<Item = Id>, active: Id) -> Kind {
    let ids: Vec<Id> = ids.collect();
    let names = ids.iter().map(|&id| cx.document[id].name().to_owned()).collect();
    Kind::Choices(Choices::menu(names, ids.iter().position(|&id| id == active)))
}

pub fn class_menu(cx: &Context) -> Kind {
    menu_of(cx, cx.document.children(cx.document.classes), cx.document.active_class)
}

/// Of sheet layers, of design layers, or of both.
pub fn layer_menu(cx: &Context, of_sheets: Option<bool>) -> Kind {
    let document = &cx.document;
    let layers = document
        .children(document.layers)
        .filter(|&id| of_sheets.is_none_or(|wanted| document.is_sheet(id) == wanted));
    menu_of(cx, layers, document.active_layer)
}

fn choices(cx: &mut Context, id: i32, item: i32) -> Outcome<&mut Choices> {
    match &mut control(cx, id, item)?.kind {
        Kind::Choices(choices) => Ok(choices),
        _ => Err(skip(format!("item {item} is not a menu or a list"))),
    }
}

fn running_choices(cx: &mut Context, item: i32) -> Outcome<&mut Choices> {
    choices(cx, running_dialog(cx)?, item)
}

routines_on! {
    choices(id, item) as list;
    AddChoice(text: &str, index: i32) { list.insert(index, text).map(drop)? }
    RemoveChoice(index: i32) { list.remove(index, index) }
    DeleteAllItems() { list.remove(0, i32::MAX) }
    SelectChoice(index: i32, is_selected: bool) { list.select(index as usize, is_selected) }
    GetChoiceCount(count: &mut i32) { *count = list.entries.len() as i32 }
    GetChoiceText(index: i32, text: &mut String) { *text = list.text(from_zero(index)) }
    GetChoiceIndex(text: &str, index: &mut i32) { *index = index_or_none(list.position(text)) }
    GetPopUpChoiceIndex(text: &str, index: &mut i32) { *index = index_or_none(list.position(text)) }
    GetSelectedChoiceIndex(start: i32, index: &mut i32) { *index = list.selection(start, &mut String::new()) }
    GetSelectedChoiceInfo(start: i32, index: &mut i32, text: &mut String) { *index = list.selection(start, text) }

    InsertEnhancedPullDownMenuItem(text: &str, _icon: i32) -> usize { list.insert(-1, text)? }
    InsertEnhanPullDownMenuItem(text: &str, _image: &str) -> usize { list.insert(-1, text)? }
    RemoveEnhancedPullDownMenuItemRange(first: i32, last: i32) { list.remove(first, last) }
    InsertProposedClassOrLayerItem(name: &str, _icon: i32) -> bool { list.insert(0, name).is_ok() }
    InsertPropClassOrLayerItem(name: &str, _image: &str) -> bool { list.insert(0, name).is_ok() }

    InsertImagePopupSeparator(label: &str) -> usize { list.insert(-1, label)? + 1 }
    RemoveImagePopupItem(number: i32) { list.remove(number.saturating_sub(1), number.saturating_sub(1)) }
    RemoveAllImagePopupItems() { list.remove(0, i32::MAX) }
    GetNumImagePopupItems() -> usize { list.entries.len() }
    GetImagePopupObject(number: i32) -> String { list.text(from_one(number)) }
    GetImagePopupObjectItemIndex(name: &str) -> i32 { index_or_none(list.position(name)) + 1 }
    SetImagePopupSelectedItem(number: i32) { list.select(from_one(number).unwrap_or(usize::MAX), true) }
    GetImagePopupSelectedItem() -> i32 { list.selection(0, &mut String::new()) + 1 }
}

routines_on! {
    running_choices(item) as list;
    InsertChoice(index: i32, text: &str) { list.insert(index, text).map(drop)? }
    DelChoice(index: i32) { list.remove(index, index) }
    NumChoices() -> usize { list.entries.len() }
    SelChoice(index: i32, is_selected: bool) { list.select(index as usize, is_selected) }
    GetChoiceStr(index: i32, text: &mut String) { *text = list.text(from_zero(index)) }
    GetSelChoice(start: i32, index: &mut i32, text: &mut String) { *index = list.selection(start, text) }
}

/// Keeps the entries in alphabetical order. Gives 0 when the document has no such resource.
#[vectorscript(InsertImagePopupObjectItem)]
fn insert_resource_by_name(cx: &mut Context, id: i32, item: i32, name: &str) -> Outcome<usize> {
    let Some(name) = cx.document.named(name).map(|resource| cx.document[resource].name().to_owned()) else {
        return Ok(0);
    };
    let (list, key) = (choices(cx, id, item)?, name.to_lowercase());
    let later = list.entries.iter().position(|entry| entry.to_lowercase() > key);
    Ok(list.insert(index_or_none(later), &name)? + 1)
}

#[vectorscript(InsertImagePopupResource)]
fn append_listed_resource(cx: &mut Context, id: i32, item: i32, list: i32, index: i32) -> Outcome<usize> {
    let name = cx.document[resource(cx, list, index)?].name().to_owned();
    Ok(choices(cx, id, item)?.insert(-1, &name)? + 1)
}
