//! The options that all compiling commands share, and how they open a script.

use std::path::{Path, PathBuf};

use cadc_grammar::{MAX_SOURCE_BYTES, Sources};
use cadc_host::ExitStatus;
use cadc_report::Report;

use super::{Outcome, refuse};
use crate::front::vectorscript::CURRENT_VERSION;
use crate::includes::read_source;
use crate::pipeline::{Compilation, Settings};

#[derive(Clone, Copy, clap::ValueEnum)]
enum Language {
    #[value(name = "vectorscript", alias = "vs")]
    VectorScript,
}

#[derive(clap::Args)]
#[command(next_help_heading = "Compile options")]
pub struct CompileOptions {
    /// 0 turns optimisation off; any other level turns all of it on
    #[arg(short = 'O', value_name = "LEVEL", default_value_t = 2)]
    level: u8,

    /// Compile for debugging: no optimisation, and executables keep the names of routines
    #[arg(short = 'g')]
    pub debug: bool,

    /// Look for included files in this folder too; repeatable
    #[arg(short = 'I', value_name = "DIR")]
    pub include_folders: Vec<PathBuf>,

    /// Define a name for {$IF}; repeatable
    #[arg(short = 'D', value_name = "NAME=VALUE")]
    definitions: Vec<String>,

    /// The Vectorworks version to compile for
    #[arg(long = "ver", value_name = "N", default_value_t = CURRENT_VERSION)]
    version: u32,

    /// The script's language, whatever its extension
    #[arg(long = "lang", value_name = "LANGUAGE")]
    language: Option<Language>,
}

impl CompileOptions {
    pub fn settings(&self) -> Settings {
        let split = |definition: &String| {
            let (name, value) = definition.split_once('=').unwrap_or((definition, "TRUE"));
            (name.trim().to_owned(), value.trim().to_owned())
        };
        Settings {
            optimises: self.level != 0 && !self.debug,
            include_folders: self.include_folders.clone(),
            definitions: self.definitions.iter().map(split).collect(),
            language_version: self.version,
        }
    }

    pub fn open<'a>(
        &self,
        path: &Path,
        settings: &'a Settings,
    ) -> Result<Compilation<'a>, (Box<Report>, ExitStatus)> {
        let refusal = |reason: String, status| {
            (Box::new(Report::error(format!("cannot compile {}: {reason}", path.display()))), status)
        };
        let bytes = read_source(path).map_err(|error| refusal(error.to_string(), ExitStatus::WrongUsage))?;
        if let Some(kind) =
            other_content(&bytes).or_else(|| other_language(path).filter(|_| self.language.is_none()))
        {
            return Err(refusal(
                format!("it is {kind}, and cadc compiles VectorScript source"),
                ExitStatus::WrongUsage,
            ));
        }
        let too_large = || {
            refusal(
                format!("it passes the limit of {} MB of source", MAX_SOURCE_BYTES >> 20),
                ExitStatus::DoesNotCompile,
            )
        };
        Compilation::new(path.to_owned(), &bytes, settings).ok_or_else(too_large)
    }

    /// Takes a script as far as `stage` does, and prints its diagnostics.
    pub fn compile<T>(
        &self,
        path: &Path,
        stage: impl FnOnce(&mut Compilation) -> Option<T>,
    ) -> Outcome<(T, Sources)> {
        let settings = self.settings();
        let mut compilation =
            self.open(path, &settings).map_err(|(report, status)| refuse(&report, status))?;
        let result = stage(&mut compilation);
        let reports = compilation.take_reports();
        reports.iter().for_each(Report::print);
        let result =
            result.filter(|_| !reports.iter().any(Report::is_error)).ok_or(ExitStatus::DoesNotCompile)?;
        Ok((result, compilation.sources))
    }
}

fn other_language(path: &Path) -> Option<&'static str> {
    match path.extension()?.to_ascii_lowercase().to_str()? {
        "gdl" | "gsm" | "xml" => Some("GDL"),
        "shape" => Some("ShapeScript"),
        "py" => Some("Python"),
        "toml" => Some("a plug-in manifest"),
        _ => None,
    }
}

fn other_content(bytes: &[u8]) -> Option<&'static str> {
    let start = &bytes[..bytes.len().min(1024)];
    match start {
        [b'M', b'C', b'V', b'S', ..] => Some("a Vectorworks plug-in file"),
        [0x80, 0xfc | 0xfd, 0xff, 0xff, ..] => Some("an encrypted script"),
        // UTF-16 has zero bytes too, but no zero characters.
        _ if start.strip_suffix(&[0]).unwrap_or(start).windows(3).any(|run| run == [0; 3]) => {
            Some("a binary file")
        }
        _ => None,
    }
}
