//! Does to a dialog what `ITEM=VALUE` says that the user did.

use super::attributes::{Attribute, Attributes};
use super::choices::Choices;
use super::controls::{Control, Kind};
use super::{Dialog, control, dialog, from_one};
use crate::vectorscript::dialogs::quantity::Quantity;
use crate::vectorscript::dialogs::yes_or_no;
use crate::vectorscript::prelude::*;

/// An event for the handler.
pub struct Action {
    pub item: i32,
    pub data: i32,
}

impl Action {
    pub fn press(item: i32) -> Self {
        Self { item, data: 0 }
    }
}

/// Lists the items with their labels and values, for a prompt or an error.
pub fn describe(dialog: &Dialog) -> String {
    let item = |(number, control): (&i32, &Control)| {
        let text: String = control.shown_text().trim().chars().take(40).collect();
        let state = control.switch_state().map_or("", |state| if state == 0 { " (off)" } else { " (on)" });
        match control.kind {
            Kind::Static | Kind::Button if text.is_empty() => None,
            Kind::Static => Some(text),
            Kind::Button => Some(format!("{number}=({text})")),
            _ => Some(format!("{number}=[{text}]{state}")),
        }
    };
    let items: Vec<String> =
        dialog.controls.iter().filter(|(_, control)| control.is_visible).filter_map(item).collect();
    format!("`{}` takes ITEM=VALUE: {}", dialog.title, items.join(" "))
}

fn is_alike(label: &str, answer: &str) -> bool {
    label.trim().trim_end_matches(':').to_lowercase() == answer.trim().to_lowercase()
}

/// By its number, or by the label of a button or a check box.
fn find_item(dialog: &Dialog, name: &str) -> Option<i32> {
    let is_labelled = |control: &Control| {
        matches!(control.kind, Kind::Button | Kind::CheckBox { .. } | Kind::Radio { .. })
            && !control.text.is_empty()
            && is_alike(&control.text, name)
    };
    let numbered = name.trim().parse().ok().filter(|item| dialog.controls.contains_key(item));
    numbered
        .or_else(|| dialog.controls.iter().find(|(_, control)| is_labelled(control)).map(|(&item, _)| item))
}

pub fn apply(cx: &mut Context, id: i32, answer: &str) -> Outcome<Action> {
    let layout = dialog(cx, id)?;
    let found = answer.split_once('=').and_then(|(name, value)| Some((find_item(layout, name)?, value)));
    let (item, value) = found.ok_or_else(|| {
        fail(format!(
            "the answer `{answer}` names no item; `:ok` ends a dialog's answers. {}",
            describe(layout)
        ))
    })?;
    layout.focus = Some(item);
    let refuse = |reason: &str| fail(format!("the answer `{answer}` does not fit item {item}: {reason}"));
    if let Kind::Number { quantity, .. } = control(cx, id, item)?.kind {
        quantity.parse(cx, value).ok_or_else(|| refuse(&format!("it takes {}", quantity.description())))?;
    }
    let control = control(cx, id, item)?;
    if !(control.is_enabled && control.is_visible) {
        return Err(refuse("the script has disabled or hidden it"));
    }
    let data = change(control, value).map_err(|expected| refuse(&format!("it takes {expected}")))?;
    dialog(cx, id)?.set_switch(item, data);
    Ok(Action { item, data })
}

/// Gives the event's data, which for a switch is its new state, or else what the control expects.
fn change(control: &mut Control, value: &str) -> Result<i32, String> {
    let whole = value.trim().parse::<i32>().ok();
    match &mut control.kind {
        Kind::Static | Kind::Gradient(_) => Err("no answer".into()),
        Kind::Button => Ok(0),
        Kind::CheckBox { has_three_states: true, .. } if value == "mixed" => Ok(2),
        Kind::CheckBox { .. } => yes_or_no(value).map(i32::from).ok_or("yes or no".into()),
        Kind::Radio { .. } => (yes_or_no(value) == Some(true)).then_some(1).ok_or("only yes".into()),
        Kind::Text | Kind::Number { .. } => {
            control.set_text(value);
            Ok(0)
        }
        Kind::Slider { position, maximum } => {
            *position =
                whole.filter(|whole| (0..=*maximum).contains(whole)).ok_or(format!("0 to {maximum}"))?;
            Ok(*position)
        }
        Kind::Choices(choices) => choose(choices, value),
        Kind::Panes { groups, shown } => {
            let group = whole.and_then(from_one).and_then(|at| groups.get(at));
            let group = *group.ok_or(format!("a pane from 1 to {}", groups.len()))?;
            *shown = whole.unwrap_or(1);
            Ok(group)
        }
        Kind::Attributes(popup) => choose_attribute(popup, value, whole),
        Kind::Tree(tree) => {
            tree.selected = Some(tree.find(value).ok_or("the label of one of its items")?);
            Ok(0)
        }
        Kind::Browser(browser) => browser.click(value).map(|()| 0),
    }
}

/// The entries that `answer` names, each by its text or else by its position from 0, with `|` between them.
pub fn find_entries(entries: &[&str], answer: &str, takes_several: bool) -> Result<Vec<usize>, String> {
    const SHOWN: usize = 20;
    let find = |name: &str| {
        (entries.iter().position(|&entry| entry == name))
            .or_else(|| {
                entries.iter().position(|entry| is_alike(entry.split('\t').next().unwrap_or(entry), name))
            })
            .or_else(|| name.trim().parse().ok().filter(|&position| position < entries.len()))
    };
    let several = || answer.split('|').map(find).collect::<Option<_>>().filter(|_| takes_several);
    find(answer).map(|position| vec![position]).or_else(several).ok_or_else(|| {
        let more = if entries.len() > SHOWN { ", ..." } else { "" };
        format!("one of [{}{more}]", entries[..entries.len().min(SHOWN)].join(", "))
    })
}

fn choose(choices: &mut Choices, value: &str) -> Result<i32, String> {
    let entries: Vec<&str> = choices.entries.iter().map(String::as_str).collect();
    let positions = find_entries(&entries, value, choices.takes_several)?;
    choices.deselect_all();
    positions.iter().for_each(|&position| choices.select(position, true));
    Ok(super::index_or_none(positions.first().copied()))
}

fn choose_attribute(popup: &mut Attributes, value: &str, whole: Option<i32>) -> Result<i32, String> {
    popup.is_by_class = is_alike("class", value);
    if popup.attribute == Attribute::Rgb {
        let channels: Option<Vec<i32>> =
            value.split(',').map(|part| part.trim().parse::<u16>().ok().map(i32::from)).collect();
        popup.rgb =
            channels.and_then(|channels| channels.try_into().ok()).ok_or("red,green,blue from 0 to 65535")?;
    } else if !popup.is_by_class {
        *popup.choice() = whole.ok_or(format!("{}, or `class`", Quantity::Whole.description()))?;
    }
    Ok(*popup.choice())
}
