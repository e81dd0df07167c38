//! Runs a dialog: the handler gets the set-up event, an event for each answer, OK, and the set-down event.

use super::answers::{Action, apply, describe};
use super::{CANCEL, OK, dialog, routines_on};
use crate::vectorscript::dialogs::{Reply, reply};
use crate::vectorscript::prelude::*;

const SET_UP: i32 = 12255;
const SET_DOWN: i32 = 12256;
const TIMER: i32 = 13028;

macro_rules! constants {
    ($($name:ident = $value:expr;)*) => {$(
        const _: () = {
            #[vectorscript($name)]
            fn constant() -> i32 {
                $value
            }
        };
    )*};
}

constants! {
    SetupDialogC = SET_UP;
    SetdownDialogC = SET_DOWN;
    DialogTimerEventMessageC = TIMER;
    LeftButtonC = 12605;
    // These two are never sent, so they only need to differ from every other event.
    ResizeDialogC = 12257;
    DisplayDialogHelpC = 12258;
}

type Handler<'a> = Callback<'a, (i32, i32)>;

/// Gives the item as the handler left it.
fn send(cx: &mut Context, handler: &Handler, item: i32, data: i32) -> Outcome<i32> {
    let mut arguments = (item, data);
    handler.call(cx, &mut arguments)?;
    Ok(arguments.0)
}

/// An answer that is neither `ITEM=VALUE` nor a command belongs to a later dialog.
fn is_for_a_layout(answer: &str) -> bool {
    answer.contains('=')
        || [":ok", ":default", ":cancel"].iter().any(|command| command.eq_ignore_ascii_case(answer))
}

fn next_action(cx: &mut Context, id: i32) -> Outcome<Action> {
    let prompt = match cx.settings.answers.front() {
        Some(answer) if !is_for_a_layout(answer) => return Ok(Action::press(OK)),
        Some(_) => String::new(),
        None => describe(dialog(cx, id)?),
    };
    match reply(cx, &prompt, ":ok")? {
        Reply::Text(answer) => apply(cx, id, &answer),
        Reply::Default => Ok(Action::press(OK)),
        Reply::Cancel => Ok(Action::press(CANCEL)),
    }
}

/// Gives the button that closed the dialog. A handler keeps it open, or closes it, by changing its item.
fn converse(cx: &mut Context, id: i32, handler: &Handler) -> Outcome<i32> {
    let closes = |item| item == OK || item == CANCEL;
    send(cx, handler, SET_UP, 0)?;
    let mut left = if dialog(cx, id)?.wants_timer { send(cx, handler, TIMER, 0)? } else { 0 };
    while !closes(left) {
        let Action { item, data } = next_action(cx, id)?;
        left = send(cx, handler, item, data)?;
        if closes(item)
            && !closes(left)
            && !cx.settings.answers.front().is_some_and(|next| is_for_a_layout(next))
        {
            let dialog = dialog(cx, id)?;
            let prompt =
                format!("`{}` refuses to close with these values. {}", dialog.title, describe(dialog));
            match cx.console.ask(&prompt, "") {
                Some(answer) => cx.settings.answers.push_front(answer),
                None => {
                    return Err(fail(format!("{prompt} (set one with --answer, or give --answer :cancel)")));
                }
            }
        }
    }
    send(cx, handler, SET_DOWN, left)?;
    Ok(left)
}

#[vectorscript(RunLayoutDialog)]
fn run(cx: &mut Context, id: i32, handler: Callback<(i32, i32)>) -> Outcome<i32> {
    dialog(cx, id)?;
    cx.vectorscript.dialogs.custom.running.push(id);
    let button = converse(cx, id, &handler);
    cx.vectorscript.dialogs.custom.running.pop();
    cx.vectorscript.dialogs.did_cancel = button == Ok(CANCEL);
    button
}

#[vectorscript(RunLayoutDialogN)]
fn run_with_help(cx: &mut Context, id: i32, handler: Callback<(i32, i32)>, _has_help: bool) -> Outcome<i32> {
    run(cx, id, handler)
}

#[vectorscript(RunNamedDialog)]
fn run_named(cx: &mut Context, id: i32, handler: Callback<(i32, i32)>, _name: &str) -> Outcome<i32> {
    run(cx, id, handler)
}

#[vectorscript(RunNamedDialogN)]
fn run_named_with_help(
    cx: &mut Context,
    id: i32,
    handler: Callback<(i32, i32)>,
    _name: &str,
    _has_help: bool,
) -> Outcome<i32> {
    run(cx, id, handler)
}

routines_on! {
    dialog(id) as dialog;
    RegisterDialogForTimerEvents(_milliseconds: i32) { dialog.wants_timer = true }
    DeregisterDialogFromTimerEvents() { dialog.wants_timer = false }
}
