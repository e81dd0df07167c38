//! Folders and facts about files. The working folder stands for every folder of the application.

use std::fs::{self, File};
use std::path::{MAIN_SEPARATOR, Path};

use crate::vectorscript::prelude::*;

/// The name that Vectorworks gives to the root in paths with colons.
const STARTUP_VOLUME: &str = "Macintosh HD";

pub fn path_text(path: &Path) -> String {
    path.to_string_lossy().into_owned()
}

/// Scripts append a file's name to a folder's without a separator.
pub fn folder_text(path: &Path) -> String {
    format!("{}{MAIN_SEPARATOR}", path_text(path).trim_end_matches(MAIN_SEPARATOR))
}

/// Negative selectors are the user's copies of the same folders.
#[vectorscript(GetFolderPath)]
fn standard_folder(cx: &Context, selector: i32) -> String {
    const LAST_SELECTOR: u32 = 477;
    if selector.unsigned_abs() <= LAST_SELECTOR {
        folder_text(&cx.settings.working_folder)
    } else {
        String::new()
    }
}

#[vectorscript(CreateFolder)]
fn create_folder(cx: &mut Context, name: &str) -> Outcome<bool> {
    Ok(fs::create_dir_all(cx.settings.writable_path(name)?).is_ok())
}

#[vectorscript(GetFilesInFolder)]
fn file_in_folder(cx: &mut Context, folder: &str, index: i32) -> Outcome<String> {
    let entries = fs::read_dir(cx.settings.readable_path(folder)?).into_iter().flatten().flatten();
    let mut names: Vec<_> =
        entries.filter(|entry| entry.path().is_file()).map(|entry| entry.file_name()).collect();
    names.sort_unstable();
    let name = usize::try_from(index).ok().and_then(|index| names.get(index.checked_sub(1)?));
    Ok(name.map(|name| name.to_string_lossy().into_owned()).unwrap_or_default())
}

#[vectorscript(FindFile)]
fn find_file(cx: &mut Context, _selector: i32, name: &str, found: &mut String) -> Outcome<bool> {
    let path = Some(cx.settings.readable_path(name)?).filter(|path| path.is_file());
    *found = path.as_deref().map(path_text).unwrap_or_default();
    Ok(path.is_some())
}

#[vectorscript(FindFileInPluginFolder)]
fn find_folder_of_file(cx: &mut Context, name: &str, folder: &mut String) -> Outcome<bool> {
    let path = Some(cx.settings.readable_path(name)?).filter(|path| path.is_file());
    *folder = path.as_deref().and_then(Path::parent).map(folder_text).unwrap_or_default();
    Ok(path.is_some())
}

#[vectorscript(GetFileSize)]
#[allow(clippy::ptr_arg, reason = "the reference declares a VAR parameter")]
fn file_size(cx: &mut Context, name: &mut String) -> Outcome<usize> {
    cx.vectorscript.files.flush()?;
    let metadata = fs::metadata(cx.settings.readable_path(name)?);
    Ok(metadata.map_err(|error| skip(format!("cannot find `{name}`: {error}")))?.len() as usize)
}

#[vectorscript(GetFileInfo)]
fn file_information(
    cx: &mut Context,
    name: &str,
    read_path: &mut String,
    write_path: &mut String,
    read_file_exists: &mut bool,
    write_file_exists: &mut bool,
    is_locked: &mut bool,
    may_read: &mut bool,
    may_write: &mut bool,
    may_write_folder: &mut bool,
) -> Outcome {
    let is_read_only =
        |path: &Path| fs::metadata(path).ok().map(|metadata| metadata.permissions().readonly());
    let (source, target) = (cx.settings.readable_path(name)?, cx.settings.writable_path(name).ok());
    (*read_path, *write_path) = (path_text(&source), target.as_deref().map(path_text).unwrap_or_default());
    (*read_file_exists, *write_file_exists) =
        (source.is_file(), target.as_deref().is_some_and(Path::is_file));
    *is_locked = is_read_only(&source) == Some(true);
    *may_read = source.is_file() && File::open(&source).is_ok();
    *may_write_folder = target.as_deref().and_then(Path::parent).and_then(is_read_only) == Some(false);
    *may_write = target.as_deref().and_then(is_read_only).map_or(*may_write_folder, |read_only| !read_only);
    Ok(())
}

/// A colon in a name of one notation is a slash in the other.
fn swap_separators(path: &str) -> String {
    let swap = |character| match character {
        ':' => '/',
        '/' => ':',
        other => other,
    };
    path.chars().map(swap).collect()
}

#[vectorscript(ConvertHSF2PosixPath)]
fn colons_to_slashes(path: &str, converted: &mut String) -> bool {
    *converted = match path.split_once(':') {
        Some(("", relative)) => swap_separators(relative),
        Some((STARTUP_VOLUME, rest)) => format!("/{}", swap_separators(rest)),
        Some(_) => format!("/Volumes/{}", swap_separators(path)),
        None => path.to_owned(),
    };
    path.contains(':')
}

#[vectorscript(ConvertPosix2HSFPath)]
fn slashes_to_colons(path: &str, converted: &mut String) -> bool {
    *converted = match path.strip_prefix("/Volumes/") {
        Some(on_volume) => swap_separators(on_volume),
        None if path.starts_with('/') => format!("{STARTUP_VOLUME}{}", swap_separators(path)),
        None if path.is_empty() => String::new(),
        None => format!(":{}", swap_separators(path)),
    };
    !path.is_empty()
}
