//! The progress dialog, of which only the Cancel button matters without a screen.

use crate::vectorscript::prelude::*;

#[derive(Default)]
pub struct State {
    can_cancel: bool,
    is_cancelled: bool,
}

#[vectorscript(ProgressDlgOpen)]
fn open(cx: &mut Context, _title: &str, can_cancel: bool) {
    cx.vectorscript.dialogs.progress = State { can_cancel, is_cancelled: false };
}

#[vectorscript(ProgressDlgOpenDelay)]
fn open_later(cx: &mut Context, title: &str, can_cancel: bool, _delay: i32) {
    open(cx, title, can_cancel);
}

#[vectorscript(ProgressDlgClose)]
fn close(cx: &mut Context) {
    cx.vectorscript.dialogs.progress = State::default();
}

/// Its answer is `:stop`, so that it does not take a `:cancel` that is meant for a later dialog.
#[vectorscript(ProgressDlgHasCancel)]
fn is_cancelled(cx: &mut Context) -> bool {
    let progress = &mut cx.vectorscript.dialogs.progress;
    if progress.can_cancel && !progress.is_cancelled {
        progress.is_cancelled = cx.settings.answers.pop_front_if(|answer| answer == ":stop").is_some();
    }
    progress.is_cancelled
}

no_effect!(
    ProgressDlgEnd,
    ProgressDlgSetBotMsg,
    ProgressDlgSetMeter,
    ProgressDlgSetTopMsg,
    ProgressDlgStart,
    ProgressDlgYield,
);
