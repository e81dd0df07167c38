//! Clicks and keys. A click is answered as `x,y` or `x,y,z`, a key as a character; `shift+` and the like may lead.

use rustc_hash::FxHashMap;

use super::quantity::Quantity;
use super::{Reply, bad_answer, reply};
use crate::vectorscript::prelude::*;

#[derive(Default)]
pub struct State {
    last_click: DVec3,
    modifiers: Modifiers,
    /// Polls since each call site last saw an event.
    idle_polls: FxHashMap<u32, u32>,
}

#[derive(Clone, Copy, Default)]
struct Modifiers {
    shift: bool,
    option: bool,
    command: bool,
    caps_lock: bool,
}

fn split_modifiers(mut answer: &str) -> (Modifiers, &str) {
    let mut held = Modifiers::default();
    while let Some((name, rest)) = answer.split_once('+') {
        *match name.to_ascii_lowercase().as_str() {
            "shift" => &mut held.shift,
            "option" | "alt" => &mut held.option,
            "command" | "ctrl" => &mut held.command,
            "capslock" => &mut held.caps_lock,
            _ => break,
        } = true;
        answer = rest;
    }
    (held, answer)
}

fn parse_point(cx: &Context, text: &str) -> Option<DVec3> {
    let parts: Option<Vec<f64>> = text.split(',').map(|part| Quantity::Length.parse(cx, part)).collect();
    match *parts? {
        [x, y] => Some(DVec3::new(x, y, 0.0)),
        [x, y, z] => Some(DVec3::new(x, y, z)),
        _ => None,
    }
}

pub fn is_click(cx: &Context, answer: &str) -> bool {
    parse_point(cx, split_modifiers(answer).1).is_some()
}

fn parse_key(text: &str) -> Option<i32> {
    const NAMED: [(&str, i32); 6] =
        [("backspace", 8), ("tab", 9), ("return", 13), ("enter", 13), ("escape", 27), ("space", 32)];
    let named = NAMED.iter().find(|(name, _)| name.eq_ignore_ascii_case(text));
    named.map(|&(_, code)| code).or_else(|| text.parse::<char>().ok().map(|character| character as i32))
}

/// Takes `answer` as the user's latest click.
pub fn click_at(cx: &mut Context, answer: &str, prompt: &str) -> Outcome<DVec3> {
    let (modifiers, text) = split_modifiers(answer);
    let point = parse_point(cx, text).ok_or_else(|| bad_answer(answer, prompt, "a point such as 10,20"))?;
    let pointer = &mut cx.vectorscript.dialogs.pointer;
    (pointer.last_click, pointer.modifiers) = (point, modifiers);
    Ok(point)
}

pub fn click(cx: &mut Context) -> Outcome<DVec3> {
    const PROMPT: &str = "Click at x,y:";
    match reply(cx, PROMPT, "0,0")? {
        Reply::Text(answer) => click_at(cx, &answer, PROMPT),
        Reply::Default => {
            cx.warn("nobody picked a point, so it is 0,0; give one with --answer X,Y");
            click_at(cx, "0,0", PROMPT)
        }
        Reply::Cancel => Ok(DVec3::ZERO),
    }
}

#[vectorscript(GetPt)]
fn pick(cx: &mut Context, point: &mut Xy) -> Outcome {
    click(cx).map(|clicked| point.0 = clicked.truncate())
}

#[vectorscript(GetPtL)]
fn pick_from(cx: &mut Context, _start: Coord, point: &mut Xy) -> Outcome {
    pick(cx, point)
}

#[vectorscript(GetLine)]
fn pick_line(cx: &mut Context, start: &mut Xy, end: &mut Xy) -> Outcome {
    pick(cx, start)?;
    if cx.vectorscript.dialogs.did_cancel { Ok(()) } else { pick(cx, end) }
}

#[vectorscript(GetRect)]
fn pick_rectangle(cx: &mut Context, corner: &mut Xy, opposite: &mut Xy) -> Outcome {
    pick_line(cx, corner, opposite)
}

#[vectorscript(GetPt3D)]
fn pick_3d(cx: &mut Context, point: &mut Xyz, on_working_plane: bool) -> Outcome {
    click(cx).map(|clicked| point.0 = if on_working_plane { clicked.with_z(0.0) } else { clicked })
}

#[vectorscript(GetPtL3D)]
fn pick_3d_from(cx: &mut Context, _start: Xyz, point: &mut Xyz, on_working_plane: bool) -> Outcome {
    pick_3d(cx, point, on_working_plane)
}

#[vectorscript(GetLine3D)]
fn pick_line_3d(cx: &mut Context, start: &mut Xyz, end: &mut Xyz, on_working_plane: bool) -> Outcome {
    pick_3d(cx, start, on_working_plane)?;
    if cx.vectorscript.dialogs.did_cancel { Ok(()) } else { pick_3d(cx, end, on_working_plane) }
}

#[vectorscript(GetRect3D)]
fn pick_rectangle_3d(
    cx: &mut Context,
    corner: &mut Xyz,
    opposite: &mut Xyz,
    on_working_plane: bool,
) -> Outcome {
    pick_line_3d(cx, corner, opposite, on_working_plane)
}

/// Where the next click will be, or else where the last one was.
#[vectorscript(GetMouse)]
fn cursor(cx: &Context, point: &mut Xy) {
    let next = cx.settings.answers.front().and_then(|answer| parse_point(cx, split_modifiers(answer).1));
    point.0 = next.unwrap_or(cx.vectorscript.dialogs.pointer.last_click).truncate();
}

/// Whether a poll finds an event: the next answer if it `fits`, or a question once the script is plainly waiting.
fn is_event_due(cx: &mut Context, fits: fn(&Context, &str) -> bool) -> bool {
    const WAITING: u32 = 1000;
    let is_answered = cx.settings.answers.front().is_some_and(|answer| fits(cx, split_modifiers(answer).1));
    let polls = cx.vectorscript.dialogs.pointer.idle_polls.entry(cx.site).or_default();
    *polls = if is_answered { 0 } else { (*polls + 1) % WAITING };
    *polls == 0
}

#[vectorscript(MouseDown)]
fn poll_mouse(cx: &mut Context, point: &mut Xy) -> Outcome<bool> {
    let is_due = is_event_due(cx, is_click);
    if is_due { pick(cx, point).map(|()| true) } else { Ok(false) }
}

#[vectorscript(GetKeyDown)]
fn wait_for_key(cx: &mut Context, code: &mut i32) -> Outcome {
    const PROMPT: &str = "Press a key:";
    let answer = match reply(cx, PROMPT, "return")? {
        Reply::Text(answer) => answer,
        Reply::Default => {
            cx.warn("nobody pressed a key, so it is Return; give one with --answer KEY");
            "return".to_owned()
        }
        Reply::Cancel => "escape".to_owned(),
    };
    let (modifiers, key) = split_modifiers(&answer);
    *code =
        parse_key(key).ok_or_else(|| bad_answer(&answer, PROMPT, "a character, or a key such as return"))?;
    cx.vectorscript.dialogs.pointer.modifiers = modifiers;
    Ok(())
}

#[vectorscript(KeyDown)]
fn poll_key(cx: &mut Context, code: &mut i32) -> Outcome<bool> {
    let is_due = is_event_due(cx, |_, answer| parse_key(answer).is_some());
    if is_due { wait_for_key(cx, code).map(|()| true) } else { Ok(false) }
}

#[vectorscript(AutoKey)]
fn poll_held_key(cx: &mut Context, code: &mut i32) -> Outcome<bool> {
    poll_key(cx, code)
}

#[vectorscript(Shift)]
fn was_shift_held(cx: &Context) -> bool {
    cx.vectorscript.dialogs.pointer.modifiers.shift
}

#[vectorscript(Option)]
fn was_option_held(cx: &Context) -> bool {
    cx.vectorscript.dialogs.pointer.modifiers.option
}

#[vectorscript(Command)]
fn was_command_held(cx: &Context) -> bool {
    cx.vectorscript.dialogs.pointer.modifiers.command
}

#[vectorscript(CapsLock)]
fn was_caps_lock_on(cx: &Context) -> bool {
    cx.vectorscript.dialogs.pointer.modifiers.caps_lock
}

#[vectorscript(GetModifierFlags)]
fn held_modifiers(cx: &Context, option: &mut bool, command: &mut bool, shift: &mut bool) {
    let held = cx.vectorscript.dialogs.pointer.modifiers;
    (*option, *command, *shift) = (held.option, held.command, held.shift);
}

no_effect!(
    AddButtonMode,
    AddRadioMode,
    BeginModeButtonsText,
    EndModeButtonsText,
    SetCursor,
    SetModeButtonText,
    SetModeButtonTextN,
    SetModeString,
    SetTempToolHelpStr,
    SetTool,
    SetToolHelpMessage,
    SetToolWithMode,
);
