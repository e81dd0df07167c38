//! Strings that outlive a run, in a JSON file in the working folder.

use std::collections::BTreeMap;
use std::io::{self, Write};
use std::path::Path;

use super::prelude::*;

const FILE: &str = "cadc-settings.json";

type Categories = BTreeMap<String, BTreeMap<String, String>>;

#[derive(Default)]
pub struct State {
    current: Categories,
    /// What the file held; `None` until a script needs it.
    loaded: Option<Categories>,
    /// A file that cannot be read is left for its owner to mend.
    is_damaged: bool,
}

fn load(cx: &Context) -> io::Result<Categories> {
    let path = cx
        .settings
        .writable_path(FILE)
        .map_err(|_| io::Error::other("it leads out of the allowed folders"))?;
    match cx.settings.read_file(&path) {
        Err(error) if error.kind() == io::ErrorKind::NotFound => Ok(Categories::new()),
        bytes => Ok(serde_json::from_str(&cadc_value::decode(&bytes?).text)?),
    }
}

fn categories(cx: &mut Context) -> &mut Categories {
    if cx.vectorscript.saved_settings.loaded.is_none() {
        let loaded = load(cx).inspect_err(|error| {
            cx.warn(&format!("cannot read {FILE}, so settings last for this run only: {error}"));
        });
        let (is_damaged, current) = (loaded.is_err(), loaded.unwrap_or_default());
        cx.vectorscript.saved_settings = State { loaded: Some(current.clone()), current, is_damaged };
    }
    &mut cx.vectorscript.saved_settings.current
}

/// Writes the file, whole or not at all, if a setting has changed.
pub fn save(cx: &Context) -> Outcome {
    let state = &cx.vectorscript.saved_settings;
    if state.is_damaged || state.loaded.as_ref().is_none_or(|loaded| *loaded == state.current) {
        return Ok(());
    }
    let path = cx.settings.writable_path(FILE)?;
    let write = || -> io::Result<()> {
        let mut file = tempfile::NamedTempFile::new_in(path.parent().unwrap_or(Path::new(".")))?;
        writeln!(file, "{}", serde_json::to_string_pretty(&state.current)?)?;
        Ok(file.persist(&path).map(drop)?)
    };
    write().map_err(|error| fail(format!("cannot write {}: {error}", path.display())))
}

pub fn get(cx: &mut Context, category: &str, setting: &str) -> Option<String> {
    categories(cx).get(category)?.get(setting).cloned()
}

#[vectorscript(GetSavedSetting)]
fn get_into(cx: &mut Context, category: &str, setting: &str, value: &mut String) -> bool {
    get(cx, category, setting).map(|saved| *value = saved).is_some()
}

#[vectorscript(SetSavedSetting)]
pub fn set(cx: &mut Context, category: &str, setting: &str, value: &str) {
    categories(cx).entry(category.into()).or_default().insert(setting.into(), value.into());
}

#[vectorscript(DelSavedSetting)]
pub fn delete(cx: &mut Context, category: &str, setting: &str) -> bool {
    let categories = categories(cx);
    let was_there = categories.get_mut(category).and_then(|settings| settings.remove(setting)).is_some();
    categories.retain(|_, settings| !settings.is_empty());
    was_there
}

#[vectorscript(DelSavedSettings)]
fn delete_category(cx: &mut Context, category: &str) -> bool {
    categories(cx).remove(category).is_some()
}
