//! Named values that last for one run.

use rustc_hash::FxHashMap;

use super::prelude::*;

pub type State = FxHashMap<String, Value>;

fn set(cx: &mut Context, name: &str, value: Value) {
    cx.vectorscript.repository.insert(name.into(), value);
}

#[vectorscript(Rpstr_SetValueBool)]
fn set_flag(cx: &mut Context, name: &str, flag: bool) {
    set(cx, name, Value::Bool(flag));
}

#[vectorscript(Rpstr_SetValueInt)]
fn set_whole(cx: &mut Context, name: &str, whole: i32) {
    set(cx, name, Value::Real(whole.into()));
}

#[vectorscript(Rpstr_SetValueReal)]
fn set_real(cx: &mut Context, name: &str, real: f64) {
    set(cx, name, Value::Real(real));
}

#[vectorscript(Rpstr_SetValueStr)]
fn set_text(cx: &mut Context, name: &str, text: &str) {
    set(cx, name, Value::Text(text.into()));
}

#[vectorscript(Rpstr_GetValueBool)]
fn flag(cx: &Context, name: &str, default: bool) -> bool {
    if let Some(&Value::Bool(flag)) = cx.vectorscript.repository.get(name) { flag } else { default }
}

#[vectorscript(Rpstr_GetValueInt)]
fn whole(cx: &Context, name: &str, default: i32) -> i32 {
    real(cx, name, default.into()).round() as i32
}

#[vectorscript(Rpstr_GetValueReal)]
fn real(cx: &Context, name: &str, default: f64) -> f64 {
    if let Some(&Value::Real(real)) = cx.vectorscript.repository.get(name) { real } else { default }
}

#[vectorscript(Rpstr_GetValueStr)]
fn text(cx: &Context, name: &str, default: &str) -> String {
    if let Some(Value::Text(text)) = cx.vectorscript.repository.get(name) {
        text.clone()
    } else {
        default.into()
    }
}

#[vectorscript(Rpstr_RemoveValue)]
fn remove(cx: &mut Context, name: &str) -> bool {
    cx.vectorscript.repository.remove(name).is_some()
}

#[vectorscript(Rpstr_RemoveValues)]
fn remove_all(cx: &mut Context) {
    cx.vectorscript.repository.clear();
}
