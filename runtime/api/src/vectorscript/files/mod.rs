//! Opening and closing files, and what becomes of a failure.
//!
//! Reading uses the file that was opened for it last, and so does writing.

mod binary;
pub(super) mod choosers;
mod folders;
mod input;
mod resources;
mod text;

use std::fs::{File, OpenOptions};
use std::io::{self, BufWriter, ErrorKind, Write};
use std::path::PathBuf;

use super::prelude::*;
use input::Input;

#[derive(Default)]
pub struct State {
    inputs: Vec<OpenFile<Input>>,
    outputs: Vec<OpenFile<BufWriter<File>>>,
    last_error: i32,
    script_handles_errors: bool,
}

struct OpenFile<T> {
    /// As the script wrote it.
    name: String,
    path: PathBuf,
    stream: T,
}

/// A failure that a script may choose to handle.
struct FileError {
    /// What `GetLastFileErr` gives.
    code: i32,
    message: String,
}

const UNSPECIFIED: i32 = -1;
const END_OF_FILE: i32 = 4;
const NOT_OPEN: i32 = 7;

impl FileError {
    fn new(verb: &str, name: &str, error: &io::Error) -> Self {
        let code = match error.kind() {
            ErrorKind::InvalidInput | ErrorKind::InvalidFilename | ErrorKind::IsADirectory => 1,
            ErrorKind::StorageFull | ErrorKind::QuotaExceeded => 2,
            ErrorKind::ReadOnlyFilesystem => 5,
            ErrorKind::NotFound => 6,
            ErrorKind::PermissionDenied => 11,
            ErrorKind::NotADirectory => 13,
            _ => 8,
        };
        let has_drive = matches!(name.as_bytes(), [_, b':', b'\\' | b'/', ..]);
        let hint =
            if has_drive { "; there are no drives here, so use a relative name or --allow-dir" } else { "" };
        Self { code, message: format!("cannot {verb} `{name}`: {error}{hint}") }
    }
}

impl State {
    /// Records how an operation ended. A failure stops the script, unless it has asked to handle them.
    fn settle(&mut self, result: Result<(), FileError>) -> Outcome {
        self.last_error = result.as_ref().map_or_else(|error| error.code, |()| 0);
        result.or_else(|error| if self.script_handles_errors { Ok(()) } else { Err(fail(error.message)) })
    }

    /// Makes everything written so far visible on disk.
    pub fn flush(&mut self) -> Outcome {
        self.outputs.iter_mut().try_for_each(OpenFile::flush).map_err(|error| fail(error.message))
    }
}

impl OpenFile<BufWriter<File>> {
    fn flush(&mut self) -> Result<(), FileError> {
        self.stream.flush().map_err(|error| FileError::new("write", &self.name, &error))
    }
}

/// Where `name` is among `files`. Loops test `EOF` by the name that opened the file, which needs no look at the disk.
fn position<T>(settings: &crate::Settings, files: &[OpenFile<T>], name: &str) -> Option<usize> {
    files.iter().position(|file| file.name == name).or_else(|| {
        let path = settings.readable_path(name).ok()?;
        files.iter().position(|file| file.path == path)
    })
}

#[vectorscript(Open)]
fn open(cx: &mut Context, name: &str) -> Outcome {
    let path = cx.settings.readable_path(name)?;
    let files = &mut cx.vectorscript.files;
    files.flush()?;
    files.inputs.retain(|file| file.path != path);
    let opened = cx.settings.read_file(&path).map_err(|error| FileError::new("open", name, &error));
    let result = opened
        .map(|bytes| files.inputs.push(OpenFile { name: name.into(), path, stream: Input::new(bytes) }));
    files.settle(result)
}

fn open_for_writing(cx: &mut Context, name: &str, options: &mut OpenOptions) -> Outcome {
    let path = cx.settings.writable_path(name)?;
    let files = &mut cx.vectorscript.files;
    files.flush()?;
    files.outputs.retain(|file| file.path != path);
    let opened = options.create(true).open(&path).map_err(|error| FileError::new("write", name, &error));
    let result = opened
        .map(|file| files.outputs.push(OpenFile { name: name.into(), path, stream: BufWriter::new(file) }));
    files.settle(result)
}

#[vectorscript(Rewrite)]
fn rewrite(cx: &mut Context, name: &str) -> Outcome {
    open_for_writing(cx, name, File::options().write(true).truncate(true))
}

#[vectorscript(Append)]
fn append(cx: &mut Context, name: &str) -> Outcome {
    open_for_writing(cx, name, File::options().append(true))
}

#[vectorscript(Close)]
fn close(cx: &mut Context, name: &str) -> Outcome {
    let files = &mut cx.vectorscript.files;
    let input = position(&cx.settings, &files.inputs, name).map(|at| files.inputs.remove(at));
    match position(&cx.settings, &files.outputs, name) {
        Some(at) => {
            let result = files.outputs.remove(at).flush();
            files.settle(result)
        }
        None if input.is_some() => files.settle(Ok(())),
        None => {
            files.last_error = NOT_OPEN;
            if files.script_handles_errors { Ok(()) } else { Err(skip(format!("`{name}` is not open"))) }
        }
    }
}

#[vectorscript(UseDefaultFileErrorHandling)]
fn use_default_error_handling(cx: &mut Context, is_default: bool) {
    cx.vectorscript.files.script_handles_errors = !is_default;
}

#[vectorscript(GetLastFileErr)]
fn last_error(cx: &Context) -> i32 {
    cx.vectorscript.files.last_error
}

/// Runs `read` on the current input file, whose name goes into any error.
fn with_input(cx: &mut Context, read: impl FnOnce(&mut Input) -> Result<(), FileError>) -> Outcome {
    let files = &mut cx.vectorscript.files;
    let Some(file) = files.inputs.last_mut() else {
        return files
            .settle(Err(FileError { code: NOT_OPEN, message: "no file is open for reading".into() }));
    };
    let result = read(&mut file.stream).map_err(|error| FileError {
        message: format!("cannot read `{}`: {}", file.name, error.message),
        ..error
    });
    let guess = file
        .stream
        .take_guess()
        .map(|code_page| format!("`{}` is not Unicode; read it as {code_page}", file.name));
    if let Some(message) = guess {
        cx.warn(&message);
    }
    cx.vectorscript.files.settle(result)
}

fn write_bytes(cx: &mut Context, bytes: &[u8]) -> Outcome {
    let files = &mut cx.vectorscript.files;
    let result = match files.outputs.last_mut() {
        Some(file) => {
            file.stream.write_all(bytes).map_err(|error| FileError::new("write", &file.name, &error))
        }
        None => Err(FileError { code: NOT_OPEN, message: "no file is open for writing".into() }),
    };
    files.settle(result)
}
