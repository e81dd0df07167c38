//! Writes the document. Objects are numbered in the order of the tree, so equal drawings give equal files.

use std::io::{self, Write};

use cadc_document::{Body, Document, Id, SavedObject};
use rustc_hash::FxHashMap;

use super::read::parse;
use super::{FORMAT, VERSION, serialise};
use crate::Job;

pub fn write(job: &mut Job, out: &mut dyn Write) -> io::Result<()> {
    let document = job.document;
    let numbers: FxHashMap<Id, u32> = document.saved_objects().map(|saved| saved.id).zip(1..).collect();
    let (mut number, mut line) = (|id| numbers.get(&id).copied().unwrap_or(0), Vec::new());
    serialise(document, &mut line, &mut number)?;
    ensure_readable::<Document>(&line)?;
    write!(out, "{{\"format\":\"{FORMAT}\",\"version\":{VERSION},\n\"document\":")?;
    out.write_all(&line)?;
    out.write_all(b",\n\"objects\":[")?;
    for (index, saved) in document.saved_objects().enumerate() {
        serialise(&saved, &mut line, &mut number)?;
        if ensure_readable::<SavedObject>(&line).is_err() {
            job.warn_at(
                saved.object.site,
                "an object is saved as an empty group, because a number in it is not finite",
            );
            let mut object = saved.object.clone();
            object.body = Body::Group;
            serialise(&SavedObject { object: &object, ..saved }, &mut line, &mut number)?;
            ensure_readable::<SavedObject>(&line)?;
        }
        out.write_all(if index == 0 { b"\n" } else { b",\n" })?;
        out.write_all(&line)?;
    }
    out.write_all(b"\n]}\n")
}

/// A number that is not finite comes out as `null`, which would make the whole file unreadable.
fn ensure_readable<T: serde::de::DeserializeOwned>(line: &[u8]) -> io::Result<()> {
    let text = str::from_utf8(line).map_err(io::Error::other)?;
    if text.contains("null") && parse::<T>(text, &mut |_| {}).is_err() {
        return Err(io::Error::other("the document holds a number that is not finite, which JSON cannot"));
    }
    Ok(())
}
