//! Dialogs that choose a file or a folder. One that has no default and gets no answer is cancelled.

use std::path::PathBuf;

use super::folders::{folder_text, path_text};
use super::{open, rewrite};
use crate::vectorscript::dialogs::{Reply, reply};
use crate::vectorscript::prelude::*;

/// The real path of the answer, or of `default`. What the user names, the script may use.
fn choose(cx: &mut Context, prompt: &str, default: &str, may_write: bool) -> Outcome<Option<PathBuf>> {
    let name = match reply(cx, prompt, default)? {
        Reply::Text(name) => {
            let allowed = if may_write { &mut cx.settings.writable } else { &mut cx.settings.readable };
            allowed.push(name.replace('\\', "/").into());
            name
        }
        Reply::Default if !default.is_empty() => default.to_owned(),
        Reply::Default => {
            cx.warn("nobody chose a file, so the dialog is cancelled; name one with --answer");
            cx.vectorscript.dialogs.did_cancel = true;
            return Ok(None);
        }
        Reply::Cancel => return Ok(None),
    };
    if may_write { cx.settings.writable_path(&name) } else { cx.settings.readable_path(&name) }.map(Some)
}

#[vectorscript(GetFileN)]
pub fn choose_file(
    cx: &mut Context,
    title: &str,
    _folder: &str,
    _mask: &str,
    name: &mut String,
) -> Outcome<bool> {
    let path = choose(cx, title, "", false)?;
    *name = path.as_deref().map(path_text).unwrap_or_default();
    match path {
        Some(path) if !path.is_file() => Err(fail(format!("the answer `{name}` is not a file"))),
        path => Ok(path.is_some()),
    }
}

#[vectorscript(GetFile)]
fn choose_and_open(cx: &mut Context, name: &mut String) -> Outcome {
    if choose_file(cx, "File to read:", "", "", name)? { open(cx, name) } else { Ok(()) }
}

#[vectorscript(PutFile)]
fn choose_and_rewrite(cx: &mut Context, prompt: &str, default: &str, name: &mut String) -> Outcome {
    let path = choose(cx, prompt, default, true)?;
    *name = path.as_deref().map(path_text).unwrap_or_default();
    if path.is_some() { rewrite(cx, name) } else { Ok(()) }
}

#[vectorscript(GetFolder)]
fn choose_folder(cx: &mut Context, prompt: &str, folder: &mut String) -> Outcome<i32> {
    let Some(path) = choose(cx, prompt, if folder.is_empty() { "." } else { folder }, true)? else {
        return Ok(-1);
    };
    *folder = folder_text(&path);
    if path.is_dir() { Ok(0) } else { Err(fail(format!("the answer `{folder}` is not a folder"))) }
}
