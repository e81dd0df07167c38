//! `cadc run`.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use cadc_api::abi::Program;
use cadc_host::{ExitStatus, Origin, RunOptions};
use cadc_report::Report;

use super::input::CompileOptions;
use super::{Outcome, refuse};
use crate::link::Loaded;

#[derive(clap::Args)]
pub struct Arguments {
    /// The script
    input: PathBuf,
    #[command(flatten)]
    run: RunOptions,
    #[command(flatten)]
    compile: CompileOptions,
}

pub fn run(arguments: &Arguments) -> Outcome {
    let Arguments { input, run, compile } = arguments;
    with_loaded(input, compile, |program, origin| {
        let opened = run.script_to_open().map(|script| {
            with_loaded(script, compile, |program, origin| cadc_host::draw(program, run, origin))
        });
        match cadc_host::run(program, run, origin, opened.transpose()?) {
            ExitStatus::Success => Ok(()),
            failure => Err(failure),
        }
    })
}

fn with_loaded<T>(
    script: &Path,
    options: &CompileOptions,
    use_program: impl FnOnce(Program, Origin) -> Outcome<T>,
) -> Outcome<T> {
    let (object, sources) = options.compile(script, |compilation| compilation.object(true))?;
    let cannot_load = |error| {
        refuse(
            &Report::error(format!("cannot load the compiled script: {error}")),
            ExitStatus::DoesNotCompile,
        )
    };
    let loaded = Loaded::new(&object).map_err(cannot_load)?;
    let line_of = move |name: &str, line| {
        sources.files().iter().find(|file| file.path.to_string_lossy() == name)?.line(line).map(str::to_owned)
    };
    let origin = Origin {
        script: script.to_owned(),
        include_folders: options.include_folders.clone(),
        sources: Some(Arc::new(line_of)),
    };
    loaded.with_program(|program| use_program(program, origin))
}
