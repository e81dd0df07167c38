//! Strings from the `.vwstrings` files of a `.vwr` folder, which hold lines of `"key" = "value";`.

use std::path::PathBuf;

use crate::vectorscript::prelude::*;

/// `Plug-in/Strings/Name` is `Plug-in.vwr/Strings/Name.vwstrings`. A `*` ends the part of the name that is known.
fn strings_file(cx: &Context, identifier: &str) -> Option<PathBuf> {
    let (bundle, inside) = identifier.trim_end_matches(".vwstrings").split_once('/')?;
    let (folder, name) = inside.rsplit_once('/').unwrap_or(("", inside));
    let folder = format!("{bundle}.vwr/{folder}");
    let name = match name.strip_suffix('*') {
        Some(start) => (cx.settings.readable_path(&folder).ok()?.read_dir().ok()?)
            .filter_map(|entry| entry.ok()?.file_name().into_string().ok())
            .filter(|name| name.starts_with(start) && name.ends_with(".vwstrings"))
            .min()?,
        None => format!("{name}.vwstrings"),
    };
    cx.settings.readable_path(&format!("{folder}/{name}")).ok()
}

/// The quoted strings of `text` outside its comments, which are keys and values in turn.
fn quoted_strings(text: &str) -> Vec<String> {
    let (mut strings, mut rest) = (Vec::new(), text.chars());
    while let Some(character) = rest.next() {
        let skip_past = |end| rest.as_str().split_once(end).map_or("", |(_, after)| after).chars();
        match character {
            '/' if rest.as_str().starts_with('/') => rest = skip_past("\n"),
            '/' if rest.as_str().starts_with('*') => rest = skip_past("*/"),
            '"' => strings.push(std::iter::from_fn(|| next_in_string(&mut rest)).collect()),
            _ => {}
        }
    }
    strings
}

fn next_in_string(rest: &mut std::str::Chars) -> Option<char> {
    match rest.next()? {
        '"' => None,
        '\\' => rest.next().map(|escaped| match escaped {
            'n' | 'r' => '\r',
            't' => '\t',
            other => other,
        }),
        plain => Some(plain),
    }
}

#[vectorscript(GetVWRString)]
fn resource_string(cx: &mut Context, value: &mut String, identifier: &str, key: &str) -> Outcome {
    let bytes = strings_file(cx, identifier).and_then(|path| cx.settings.read_file(&path).ok());
    let bytes =
        bytes.ok_or_else(|| skip(format!("no .vwr folder beside the script holds `{identifier}`")))?;
    let strings = quoted_strings(&cadc_value::decode(&bytes).text);
    let entry = strings.as_chunks().0.iter().find(|[name, _]| name == key);
    entry
        .map(|[_, text]| value.clone_from(text))
        .ok_or_else(|| skip(format!("`{identifier}` has no string `{key}`")))
}

/// Since 2015 this selects nothing, and only tells whether the resources exist.
#[vectorscript(SetVSResourceFile)]
fn has_resources(cx: &mut Context, name: &str) -> Outcome<bool> {
    Ok(cx.settings.readable_path(&format!("{name}.vwr"))?.exists())
}
