//! Builds the runtime as one relocatable object, which the compiler embeds and links into executables.
//!
//! Cargo cannot hand one crate's static library to another, so a nested cargo builds it from a generated crate.

use std::error::Error;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

type Result<T> = std::result::Result<T, Box<dyn Error>>;

fn main() -> Result<()> {
    println!("cargo::rerun-if-changed=build.rs");
    let out = PathBuf::from(env::var("OUT_DIR")?);
    if env::var_os("CARGO_FEATURE_EXECUTABLES").is_none() {
        return Ok(fs::write(out.join("runtime.o"), [])?);
    }
    // Beside `build`, so that check, clippy and test share one build of the runtime.
    let folder = out
        .ancestors()
        .find(|folder| folder.ends_with("build"))
        .unwrap_or(&out)
        .with_file_name("cadc-runtime");
    write_crate(&folder)?;
    let archive = build_archive(&folder)?;
    let dependencies = fs::read_to_string(archive.with_extension("d"))?.replace("\\ ", "\0");
    for path in dependencies.split_whitespace().skip(1) {
        println!("cargo::rerun-if-changed={}", path.replace('\0', " "));
    }
    prelink(&archive, &out)
}

fn write_if_changed(path: &Path, content: &str) -> Result<()> {
    if fs::read_to_string(path).ok().as_deref() != Some(content) {
        fs::write(path, content)?;
    }
    Ok(())
}

fn write_crate(folder: &Path) -> Result<()> {
    let (host, here) = (env::var("DEP_CADC_HOST_ROOT")?, PathBuf::from(env::var("CARGO_MANIFEST_DIR")?));
    fs::create_dir_all(folder)?;
    let manifest = format!(
        "[workspace]\n[package]\nname = 'cadc-runtime'\nedition = '2024'\n\
         [lib]\npath = 'lib.rs'\ncrate-type = ['staticlib']\n\
         [dependencies]\ncadc-host = {{ path = {host:?} }}\n[profile.dev]\ndebug = false\n"
    );
    write_if_changed(&folder.join("Cargo.toml"), &manifest)?;
    write_if_changed(&folder.join("lib.rs"), "cadc_host::define_main!();\n")?;
    // The same versions as the compiler's own copy of the runtime, so that `run` and executables agree.
    if let Some(lock) =
        here.ancestors().take(2).map(|folder| folder.join("Cargo.lock")).find(|lock| lock.exists())
    {
        println!("cargo::rerun-if-changed={}", lock.display());
        fs::write(folder.join("Cargo.lock"), fs::read(lock)?)?;
    }
    Ok(())
}

fn build_archive(folder: &Path) -> Result<PathBuf> {
    let (profile, target) = (env::var("PROFILE")?, env::var("TARGET")?);
    let build = |extra: &[&str]| {
        let mut cargo = Command::new(env::var_os("CARGO").unwrap_or("cargo".into()));
        cargo.args(["build", "--target", &target, "--target-dir", "target"]).args(extra).current_dir(folder);
        cargo.args((profile == "release").then_some("--release")).env_remove("RUSTC_WORKSPACE_WRAPPER");
        run(&mut cargo)
    };
    // Without --locked, the outer cargo may have fetched other versions than those of the lock file.
    build(&["--offline"]).or_else(|_| build(&[]))?;
    Ok(folder.join("target").join(target).join(profile).join("libcadc_runtime.a"))
}

/// Keeps only what `main` and the built-ins need, which makes the compiler smaller and every later link faster.
fn prelink(archive: &Path, out: &Path) -> Result<()> {
    let bytes = fs::read(archive)?;
    let mut roots = String::from("-u main\n");
    for symbol in object::read::archive::ArchiveFile::parse(&*bytes)?.symbols()?.into_iter().flatten() {
        roots.extend(
            str::from_utf8(symbol?.name())
                .ok()
                .filter(|name| name.starts_with("cadc_"))
                .map(|name| format!("-u {name}\n")),
        );
    }
    fs::write(out.join("roots"), roots)?;
    run(Command::new("ld")
        .args(["-r", "--gc-sections", "--strip-debug", "@roots", "-o", "runtime.o"])
        .arg(archive)
        .current_dir(out))?;
    run(Command::new("objcopy").args(["-R", ".llvmbc", "-R", ".llvmcmd", "runtime.o"]).current_dir(out))
}

fn run(command: &mut Command) -> Result<()> {
    let status = command.status().map_err(|error| format!("cannot run {command:?}: {error}"))?;
    if status.success() { Ok(()) } else { Err(format!("{command:?} failed").into()) }
}
