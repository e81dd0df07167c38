//! What a script can learn about the program that runs it, and the calls that only touch its windows.

use super::prelude::*;

/// Windows, because scripts then build paths with backslashes, which work here; those with colons do not.
const PLATFORM: i32 = 2;

#[vectorscript(GetVersion)]
fn version(cx: &Context, major: &mut i32, minor: &mut i32, maintenance: &mut i32, platform: &mut i32) {
    (*major, *minor, *maintenance, *platform) = (cx.program.language_version() as i32, 0, 0, PLATFORM);
}

#[vectorscript(GetVersionEx)]
fn version_and_build(
    cx: &Context,
    major: &mut i32,
    minor: &mut i32,
    maintenance: &mut i32,
    platform: &mut i32,
    build: &mut i32,
) {
    version(cx, major, minor, maintenance, platform);
    *build = 0;
}

#[vectorscript(GetOSVersion)]
fn kernel_version(_: &Context, major: &mut i32, minor: &mut i32, patch: &mut i32) -> Outcome {
    let release = std::fs::read_to_string("/proc/sys/kernel/osrelease")
        .map_err(|error| skip(format!("the system does not tell its version: {error}")))?;
    let mut numbers =
        release.split(|character: char| !character.is_ascii_digit()).map_while(|part| part.parse().ok());
    [*major, *minor, *patch] = [(); 3].map(|()| numbers.next().unwrap_or(0));
    Ok(())
}

#[vectorscript(GetCurrentLocalization)]
fn localisation(language: &mut String, dialect: &mut String) {
    (*language, *dialect) = ("eng".into(), String::new());
}

#[vectorscript(CreateUUID)]
fn unique_identifier(_: &mut Context) -> String {
    format!("{:X}", uuid::Uuid::new_v4().braced())
}

// There is nothing to undo with.
no_effect!(NameUndoEvent, PrepRelatedObjectForChange, SetMaximumUndoEvents, UndoOff);

no_effect!(
    DisplayContextHelpOfCurrentPlugin,
    OpenScriptResPal,
    RedrawSelection,
    RefreshResManager,
    SetCallBackInval,
    SetPaletteVisibility,
    ShowWebDlg,
    WebDlgEnableConsole,
);
