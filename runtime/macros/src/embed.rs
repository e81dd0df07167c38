//! Finds the runtime's static library, and cuts it down to one relocatable object.
//!
//! Stable cargo cannot hand one crate's archive to another, and a build script runs too early to find it. But the
//! archive lies beside the `rlib` that rustc is given, and a macro can read rustc's arguments. The other way, a nested
//! cargo, compiles the whole runtime twice.

use std::path::{Path, PathBuf};
use std::process::Command;

/// `None` when the crate is only being checked, and so has no archive.
pub fn prelinked_runtime() -> Result<Option<PathBuf>, String> {
    let rlib =
        std::env::args().find_map(|argument| Some(PathBuf::from(argument.strip_prefix("cadc_library=")?)));
    let Some(rlib) = rlib.filter(|path| path.extension().is_some_and(|extension| extension == "rlib")) else {
        return Ok(None);
    };
    let archive = rlib.with_extension("a");
    let folder = rlib.parent().unwrap_or(Path::new("."));
    // Cargo may compile the library and its tests at once.
    let [roots, draft] =
        ["roots", "draft"].map(|kind| rlib.with_extension(format!("{}.{kind}", std::process::id())));

    let symbols = run(Command::new("readelf").arg("--archive-index").arg(&archive))?;
    let wanted = symbols.lines().map(str::trim).filter(|name| name.starts_with("cadc_") || *name == "main");
    let describe = |error: std::io::Error| format!("cannot write in {}: {error}", folder.display());
    std::fs::write(&roots, wanted.map(|name| format!("-u {name}\n")).collect::<String>())
        .map_err(describe)?;
    let options = ["-r", "--gc-sections", "--strip-debug", &format!("@{}", roots.display()), "-o"];
    run(Command::new("ld").args(options).args([&draft, &archive]))?;
    // The compiler's table of built-ins would keep all of them in every executable.
    run(Command::new("objcopy").args(["-R", "linkme_*", "-R", "linkm2_*", "-R", ".llvm*"]).arg(&draft))?;

    let object = rlib.with_extension("o");
    std::fs::remove_file(roots).and_then(|()| std::fs::rename(draft, &object)).map_err(describe)?;
    std::path::absolute(object).map(Some).map_err(describe)
}

fn run(command: &mut Command) -> Result<String, String> {
    let output = command
        .output()
        .map_err(|error| format!("cannot run {command:?}, which comes with binutils: {error}"))?;
    if !output.status.success() {
        return Err(format!("{command:?} failed: {}", String::from_utf8_lossy(&output.stderr)));
    }
    Ok(String::from_utf8_lossy(&output.stdout).into_owned())
}
