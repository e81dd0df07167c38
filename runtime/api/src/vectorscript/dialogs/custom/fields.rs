//! The text, numbers and on-off states of controls.

use cadc_value::number;

use super::controls::{Control, Kind};
use super::{Dialog, control, dialog, routines_on, running_dialog};
use crate::vectorscript::dialogs::quantity::Quantity;
use crate::vectorscript::prelude::*;

pub fn real_quantity(cx: &Context, kind: i32) -> Outcome<Quantity> {
    match kind {
        1 => Ok(Quantity::Number),
        2 => Ok(Quantity::Angle),
        3..=5 => Ok(Quantity::Length),
        _ => Err(cx.unsupported(format!("field type {kind}"))),
    }
}

fn number_text(cx: &Context, quantity: Quantity, value: f64) -> String {
    match quantity {
        Quantity::Whole | Quantity::Number => number::general(value, 15),
        Quantity::Angle => cx.document.angle_text(value),
        Quantity::Length => cx.document.length_text(value),
    }
}

pub fn number_field(cx: &Context, quantity: Quantity, value: f64) -> Control {
    Control::new(Kind::Number { quantity, exact: Some(value) }, &number_text(cx, quantity, value))
}

impl Control {
    pub fn set_text(&mut self, text: &str) {
        (self.text, self.selected_text) = (text.into(), 0..0);
        if let Kind::Number { exact, .. } = &mut self.kind {
            *exact = None;
        }
    }

    /// What the control shows: for a menu or a list, the chosen entry.
    pub fn shown_text(&self) -> &str {
        match &self.kind {
            Kind::Choices(choices) => choices.first_selected(0).map_or("", |(_, text)| text),
            _ => &self.text,
        }
    }

    fn is_edit_field(&self) -> bool {
        matches!(self.kind, Kind::Text | Kind::Number { .. })
    }

    pub fn switch_state(&self) -> Option<i32> {
        match self.kind {
            Kind::CheckBox { state, .. } => Some(state),
            Kind::Radio { is_on } => Some(is_on.into()),
            _ => None,
        }
    }

    fn checked_state(&self) -> Outcome<i32> {
        self.switch_state().ok_or_else(|| skip("the item is not a check box or a radio button"))
    }
}

impl Dialog {
    /// Radio buttons with consecutive numbers form a group, in which one is on.
    pub fn set_switch(&mut self, item: i32, new_state: i32) {
        match self.controls.get_mut(&item).map(|control| &mut control.kind) {
            Some(Kind::CheckBox { state, .. }) => return *state = new_state,
            Some(Kind::Radio { is_on }) => *is_on = new_state != 0,
            _ => return,
        }
        for step in [-1, 1].into_iter().filter(|_| new_state != 0) {
            let mut neighbour = item.wrapping_add(step);
            while let Some(Control { kind: Kind::Radio { is_on }, .. }) = self.controls.get_mut(&neighbour) {
                *is_on = false;
                neighbour = neighbour.wrapping_add(step);
            }
        }
    }
}

#[vectorscript(SetThreeStateCheckBoxState)]
fn set_state(cx: &mut Context, id: i32, item: i32, state: i32) -> Outcome {
    control(cx, id, item)?.checked_state()?;
    dialog(cx, id).map(|dialog| dialog.set_switch(item, state.clamp(0, 2)))
}

#[vectorscript(SetBooleanItem)]
fn set_checked(cx: &mut Context, id: i32, item: i32, is_on: bool) -> Outcome {
    set_state(cx, id, item, is_on.into())
}

/// A button whose state a script sets is a toggle from then on.
#[vectorscript(SetIconPushButtonState)]
fn set_pressed(cx: &mut Context, id: i32, item: i32, is_pressed: bool) -> Outcome<bool> {
    let kind = &mut control(cx, id, item)?.kind;
    let is_button = matches!(kind, Kind::Button | Kind::CheckBox { .. });
    if is_button {
        *kind = Kind::CheckBox { state: is_pressed.into(), has_three_states: false };
    }
    Ok(is_button)
}

fn set_number(cx: &mut Context, id: i32, item: i32, quantity: Quantity, value: f64) -> Outcome {
    let text = number_text(cx, quantity, value);
    let control = control(cx, id, item)?;
    control.set_text(&text);
    if let Kind::Number { exact, .. } = &mut control.kind {
        *exact = Some(value);
    }
    Ok(())
}

fn number(cx: &mut Context, id: i32, item: i32, quantity: Quantity) -> Outcome<Option<f64>> {
    let control = control(cx, id, item)?;
    if let Kind::Number { exact: Some(value), .. } = control.kind {
        return Ok(Some(value));
    }
    let text = control.text.clone();
    Ok(quantity.parse(cx, &text))
}

#[vectorscript(SetEditInteger)]
fn set_whole(cx: &mut Context, id: i32, item: i32, value: i32) -> Outcome {
    set_number(cx, id, item, Quantity::Whole, value.into())
}

#[vectorscript(SetEditReal)]
fn set_real(cx: &mut Context, id: i32, item: i32, kind: i32, value: f64) -> Outcome {
    set_number(cx, id, item, real_quantity(cx, kind)?, value)
}

#[vectorscript(GetEditInteger)]
fn whole(cx: &mut Context, id: i32, item: i32, value: &mut i32) -> Outcome<bool> {
    Ok(number(cx, id, item, Quantity::Whole)?.map(|number| *value = number.round() as i32).is_some())
}

#[vectorscript(GetEditReal)]
fn real(cx: &mut Context, id: i32, item: i32, kind: i32, value: &mut f64) -> Outcome<bool> {
    Ok(number(cx, id, item, real_quantity(cx, kind)?)?.map(|number| *value = number).is_some())
}

/// In a menu or a list, the text chooses an entry.
#[vectorscript(SetItemText)]
fn set_text(cx: &mut Context, id: i32, item: i32, text: &str) -> Outcome {
    match control(cx, id, item)? {
        Control { kind: Kind::Choices(choices), .. } => {
            let position = choices.position(text).ok_or_else(|| skip(format!("`{text}` is not a choice")))?;
            choices.select(position, true);
        }
        control => control.set_text(text),
    }
    Ok(())
}

#[vectorscript(SetField)]
fn set_text_in_running_dialog(cx: &mut Context, item: i32, text: &str) -> Outcome {
    set_text(cx, running_dialog(cx)?, item, text)
}

#[vectorscript(SetFocusOnItem)]
pub fn focus(cx: &mut Context, id: i32, item: i32) -> Outcome {
    control(cx, id, item)?;
    dialog(cx, id).map(|dialog| dialog.focus = Some(item))
}

#[vectorscript(SelectEditText)]
fn focus_and_select(cx: &mut Context, id: i32, item: i32) -> Outcome {
    select_text(control(cx, id, item)?, 0, i32::MAX);
    focus(cx, id, item)
}

fn select_text(control: &mut Control, start: i32, end: i32) {
    let end = end.clamp(0, control.text.chars().count() as i32);
    control.selected_text = start.clamp(0, end)..end;
}

routines_on! {
    dialog(id) as dialog;
    GetActiveEditItem() -> i32 {
        dialog.focus.filter(|item| dialog.controls.get(item).is_some_and(Control::is_edit_field)).unwrap_or(-1)
    }
}

routines_on! {
    control(id, item) as control;
    GetItemText(text: &mut String) { *text = control.shown_text().into() }
    GetMultilineText(text: &mut String) { *text = control.shown_text().into() }
    SetControlText(text: &str) { control.set_text(text) }
    GetBooleanItem(is_on: &mut bool) { *is_on = control.checked_state()? == 1 }
    GetThreeStateCheckBoxState(state: &mut i32) { *state = control.checked_state()? }
    GetIconPushButtonState(is_pressed: &mut bool) -> bool {
        *is_pressed = control.switch_state() == Some(1);
        matches!(control.kind, Kind::Button | Kind::CheckBox { .. })
    }
    EnableItem(is_enabled: bool) { control.is_enabled = is_enabled }
    EnableTextEdit(is_enabled: bool) { control.is_enabled = is_enabled }
    EnableLB(is_enabled: bool) -> bool { control.is_enabled = is_enabled; true }
    IsItemEnabled() -> bool { control.is_enabled }
    ShowItem(is_visible: bool) { control.is_visible = is_visible }
    IsItemVisible() -> bool { control.is_visible }
    SetItemClickable(is_clickable: bool) {
        if matches!(control.kind, Kind::Static | Kind::Button) {
            control.kind = if is_clickable { Kind::Button } else { Kind::Static };
        }
    }
    SetSelectionRange(start: i32, end: i32) { select_text(control, start, end) }
    DeselectEditText() { select_text(control, i32::MAX, i32::MAX) }
    GetSelectionRange(start: &mut i32, end: &mut i32) {
        (*start, *end) = (control.selected_text.start, control.selected_text.end)
    }
}
