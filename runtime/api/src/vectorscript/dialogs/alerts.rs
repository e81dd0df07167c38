//! Alerts, which print their text, and questions, which are answered with a button.

use super::{Reply, bad_answer, reply, yes_or_no};
use crate::vectorscript::output::print_line;
use crate::vectorscript::prelude::*;
use crate::vectorscript::saved_settings;

#[vectorscript(AlertCritical)]
fn alert(cx: &mut Context, text: &str, advice: &str) -> Outcome {
    [text, advice].into_iter().filter(|line| !line.is_empty()).try_for_each(|line| print_line(cx, line))
}

#[vectorscript(AlertInform)]
fn inform(cx: &mut Context, text: &str, advice: &str, _is_minor: bool) -> Outcome {
    alert(cx, text, advice)
}

#[vectorscript(AlertCriticalHLink)]
fn alert_with_link(
    cx: &mut Context,
    text: &str,
    before: &str,
    title: &str,
    url: &str,
    after: &str,
) -> Outcome {
    alert(cx, text, before)?;
    alert(cx, format!("{title} <{url}>").trim_start().trim_end_matches("<>"), after)
}

#[vectorscript(AlertInformHLink)]
fn inform_with_link(
    cx: &mut Context,
    text: &str,
    before: &str,
    title: &str,
    url: &str,
    after: &str,
    _is_minor: bool,
) -> Outcome {
    alert_with_link(cx, text, before, title, url, after)
}

/// The button that is saved under the category and the item in the first two elements of `options`.
fn standing_choice(cx: &mut Context, options: &Array) -> Option<i32> {
    let (Value::Text(category), Value::Text(item)) = (options.get(0, 0)?, options.get(1, 0)?) else {
        return None;
    };
    saved_settings::get(cx, &category, &item)?.parse().ok()
}

#[vectorscript(AlertSetAlwaysDoVal)]
fn set_standing_choice(cx: &mut Context, category: &str, item: &str, button: i32) {
    if button == -1 {
        saved_settings::delete(cx, category, item);
    } else {
        saved_settings::set(cx, category, item, &button.to_string());
    }
}

#[vectorscript(AlertInformDontShowAgain)]
fn inform_unless_silenced(
    cx: &mut Context,
    text: &str,
    advice: &str,
    _is_minor: bool,
    options: Array,
) -> Outcome {
    if standing_choice(cx, &options).is_some() { Ok(()) } else { alert(cx, text, advice) }
}

#[vectorscript(AlertInformHLinkN)]
fn inform_with_link_unless_silenced(
    cx: &mut Context,
    text: &str,
    before: &str,
    title: &str,
    url: &str,
    after: &str,
    _is_minor: bool,
    options: Array,
) -> Outcome {
    if standing_choice(cx, &options).is_some() {
        Ok(())
    } else {
        alert_with_link(cx, text, before, title, url, after)
    }
}

#[vectorscript(YNDialog)]
fn ask_yes_or_no(cx: &mut Context, question: &str) -> Outcome<bool> {
    match reply(cx, question, "yes")? {
        Reply::Text(answer) => yes_or_no(&answer).ok_or_else(|| bad_answer(&answer, question, "yes or no")),
        Reply::Default => Ok(true),
        Reply::Cancel => Ok(false),
    }
}

#[vectorscript(NonUndoableActionOK)]
fn confirm_lasting_action(cx: &mut Context) -> Outcome<bool> {
    ask_yes_or_no(cx, "This cannot be undone. Go on?")
}

/// The answer is a button's label or number, or yes or no.
#[vectorscript(AlertQuestion)]
fn ask_button(
    cx: &mut Context,
    question: &str,
    advice: &str,
    default: i32,
    ok: &str,
    cancel: &str,
    first_extra: &str,
    second_extra: &str,
) -> Outcome<i32> {
    let labels = [
        if cancel.is_empty() { "Cancel" } else { cancel },
        if ok.is_empty() { "OK" } else { ok },
        first_extra,
        second_extra,
    ];
    let buttons = || (0..).zip(labels).filter(|(_, label)| !label.is_empty());
    let (default, default_label) = buttons().find(|&(number, _)| number == default).unwrap_or((1, labels[1]));
    let listed = buttons().map(|(_, label)| label).collect::<Vec<_>>().join(", ");
    let prompt = format!("{} ({listed})", format!("{question} {advice}").trim_end());
    match reply(cx, &prompt, default_label)? {
        Reply::Text(answer) => (buttons()
            .find(|(_, label)| label.to_lowercase() == answer.trim().to_lowercase()))
        .or_else(|| buttons().find(|&(number, _)| answer.trim().parse() == Ok(number)))
        .map(|(number, _)| number)
        .or_else(|| yes_or_no(&answer).map(i32::from))
        .ok_or_else(|| bad_answer(&answer, question, &format!("one of {listed}"))),
        Reply::Default => Ok(default),
        Reply::Cancel => Ok(0),
    }
}

#[vectorscript(AlertQuestionDontShowAgain)]
fn ask_button_unless_settled(
    cx: &mut Context,
    question: &str,
    advice: &str,
    default: i32,
    ok: &str,
    cancel: &str,
    first_extra: &str,
    second_extra: &str,
    options: Array,
) -> Outcome<i32> {
    standing_choice(cx, &options)
        .map_or_else(|| ask_button(cx, question, advice, default, ok, cancel, first_extra, second_extra), Ok)
}
