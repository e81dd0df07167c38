//! Reads a document back, trusting nothing in the file.

use std::collections::BTreeSet;

use cadc_document::{Document, Id, SavedObject};
use serde::Deserialize;
use serde::de::DeserializeOwned;
use serde_json::Value;

use super::{FORMAT, VERSION, serialise};
use crate::open::{OpenError, Opened};

/// What every version of the format starts with.
#[derive(Deserialize)]
struct Heading {
    #[serde(default)]
    format: Value,
    #[serde(default)]
    version: Value,
}

#[derive(Deserialize)]
struct File {
    document: Document,
    objects: Vec<SavedObject>,
}

pub fn read(bytes: &[u8]) -> Result<Opened, OpenError> {
    let cadc_value::Decoded { text, guessed } = cadc_value::decode(bytes);
    if let (Some(_), Err(error)) = (guessed, str::from_utf8(bytes)) {
        let line = bytes[..error.valid_up_to()].split(|&byte| byte == b'\n').count();
        return Err(OpenError::at(line, "this line is not valid UTF-8; save the file in that encoding"));
    }
    check_heading(&text)?;
    let mut unknown = BTreeSet::new();
    let File { document, objects } = parse(&text, &mut |path| _ = unknown.insert(last_key(&path)))?;
    drop(text);
    let document = document.restored(objects).map_err(|(id, fault)| match id {
        Some(id) => OpenError::new(format!("object {} {fault}", id.saved_number())),
        None => OpenError::new(fault),
    })?;
    check_references(&document)?;
    let unknown = unknown.into_iter().filter(|key| key != "format" && key != "version");
    let warnings: Vec<String> = unknown.map(|key| format!("the unknown field `{key}` is ignored")).collect();
    Ok(Opened { document, warnings })
}

/// Calls `ignore` for each field that the type does not have.
pub(super) fn parse<T: DeserializeOwned>(
    text: &str,
    ignore: &mut dyn FnMut(serde_ignored::Path),
) -> Result<T, serde_json::Error> {
    let mut parser = serde_json::Deserializer::from_str(text);
    let value = serde_ignored::deserialize(&mut parser, ignore)?;
    parser.end().map(|()| value)
}

fn last_key(path: &serde_ignored::Path) -> String {
    match path {
        serde_ignored::Path::Map { key, .. } => key.escape_debug().to_string(),
        other => other.to_string(),
    }
}

fn check_heading(text: &str) -> Result<(), OpenError> {
    let heading: Option<Heading> =
        text.trim_start().starts_with('{').then(|| serde_json::from_str(text)).transpose()?;
    let Some(Heading { version, .. }) = heading.filter(|heading| heading.format == FORMAT) else {
        return Err(OpenError::new(format!(
            "it is not a drawing of cadc, which has \"format\":\"{FORMAT}\""
        )));
    };
    match version.as_u64() {
        Some(1..=VERSION) => Ok(()),
        Some(newer @ 1..) => Err(OpenError::new(format!(
            "it has format version {newer}, and this cadc reads up to version {VERSION}; use a newer cadc"
        ))),
        _ => Err(OpenError::new("its \"version\" must be written as a plain whole number, such as 1")),
    }
}

/// Serialising is the one way to visit every id, wherever it is stored.
fn check_references(document: &Document) -> Result<(), OpenError> {
    let (missing, mut line) = (std::cell::Cell::new(None), Vec::new());
    let mut check = |id: Id| {
        if id.saved_number() != 0 && document.get(id).is_none() {
            missing.set(Some(id.saved_number()));
        }
        0
    };
    let verdict = |holder: &dyn Fn() -> String| match missing.get() {
        Some(number) => {
            Err(OpenError::new(format!("{} refers to object {number}, which is missing", holder())))
        }
        None => Ok(()),
    };
    serialise(document, &mut line, &mut check)?;
    verdict(&|| "the document".into())?;
    document.saved_objects().try_for_each(|saved| {
        serialise(&saved, &mut line, &mut check)?;
        verdict(&|| format!("object {}", saved.id.saved_number()))
    })
}

impl From<serde_json::Error> for OpenError {
    fn from(error: serde_json::Error) -> Self {
        let (message, line, column) = (error.to_string(), error.line(), error.column());
        let cause = message.strip_suffix(&format!(" at line {line} column {column}")).unwrap_or(&message);
        let cause = if error.is_eof() { "the file ends too soon" } else { cause };
        Self { place: Some((line, column.max(1))), message: cause.to_owned() }
    }
}
