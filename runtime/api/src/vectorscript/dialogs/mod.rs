//! Everything that asks the user: predefined and custom dialogs, clicks and keys.
//!
//! All take their replies from one queue, then from the console, then from a default.

mod alerts;
mod custom;
pub mod entries;
pub mod pointer;
mod progress;
pub mod quantity;
mod tools;

use rustc_hash::FxHashMap;

use super::prelude::*;

#[derive(Default)]
pub struct State {
    pub did_cancel: bool,
    /// How often each call site has had to take its default.
    unanswered: FxHashMap<u32, u32>,
    custom: custom::State,
    pointer: pointer::State,
    progress: progress::State,
}

pub enum Reply {
    Text(String),
    Default,
    Cancel,
}

impl Reply {
    /// A leading colon marks a command; two stand for one.
    fn from_answer(answer: String) -> Self {
        match answer.to_ascii_lowercase().as_str() {
            ":cancel" => Self::Cancel,
            ":default" | ":ok" => Self::Default,
            text if text.starts_with("::") => Self::Text(answer[1..].to_owned()),
            _ => Self::Text(answer),
        }
    }
}

/// Asks, and records for `DidCancel` what came back. Ends a script that loops until it gets another answer.
pub fn reply(cx: &mut Context, prompt: &str, default: &str) -> Outcome<Reply> {
    const PATIENCE: u32 = 1000;
    let answer = cx.settings.answers.pop_front().or_else(|| cx.console.ask(prompt, default));
    if answer.is_none() {
        let count = cx.vectorscript.dialogs.unanswered.entry(cx.site).or_default();
        *count += 1;
        if *count > PATIENCE {
            return Err(fail(format!(
                "the script has asked `{prompt}` {PATIENCE} times with nobody to answer; \
                 give it --answer TEXT, or --answer :cancel"
            )));
        }
    }
    let reply = answer.map_or(Reply::Default, Reply::from_answer);
    cx.vectorscript.dialogs.did_cancel = matches!(reply, Reply::Cancel);
    Ok(reply)
}

fn bad_answer(answer: &str, prompt: &str, expected: &str) -> crate::stop::Stop {
    fail(format!("the answer `{answer}` to `{prompt}` is not {expected}"))
}

fn yes_or_no(answer: &str) -> Option<bool> {
    match answer.trim().to_ascii_lowercase().as_str() {
        "yes" | "y" | "true" | "on" | "ok" | "1" => Some(true),
        "no" | "n" | "false" | "off" | "cancel" | "0" => Some(false),
        _ => None,
    }
}

/// An answer that nothing asked for is most likely a slip.
pub fn warn_of_unused_answers(cx: &mut Context) {
    if let Some(first) = cx.settings.answers.front() {
        let rest = if cx.settings.answers.len() > 1 { " or those after it" } else { "" };
        cx.warn_at(0, &format!("the script did not ask for the answer `{first}`{rest}"));
    }
}

#[vectorscript(DidCancel)]
pub fn did_cancel(cx: &Context) -> bool {
    cx.vectorscript.dialogs.did_cancel
}
