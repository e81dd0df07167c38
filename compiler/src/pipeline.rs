//! Takes one script through the stages of the compiler, gathering its diagnostics.

use std::path::PathBuf;

use cadc_grammar::vectorscript::{self, Directives, Lexeme, Preprocessor, ast};
use cadc_grammar::{Diagnostic, FileId, Sources, Symbols};
use cadc_report::Report;

use crate::front::vectorscript as front;
use crate::includes::IncludeFolders;
use crate::{codegen, ir, opt};

pub struct Settings {
    pub optimises: bool,
    pub include_folders: Vec<PathBuf>,
    pub definitions: Vec<(String, String)>,
    pub language_version: u32,
}

/// Each stage runs those before it, and gives `None` once an error has been found.
pub struct Compilation<'a> {
    pub sources: Sources,
    settings: &'a Settings,
    main: FileId,
    symbols: Symbols,
    directives: Directives,
    faults: Vec<Diagnostic>,
    /// A fault of the compiler itself.
    breakdown: Option<String>,
}

impl<'a> Compilation<'a> {
    /// `None` if the script passes the limit for sources.
    pub fn new(path: PathBuf, bytes: &[u8], settings: &'a Settings) -> Option<Self> {
        let mut sources = Sources::default();
        let main = sources.add(path, bytes, None)?;
        let (symbols, directives, faults, breakdown) = Default::default();
        Some(Self { sources, settings, main, symbols, directives, faults, breakdown })
    }

    fn unless_failed<T>(&self, result: T) -> Option<T> {
        (!self.faults.iter().any(Diagnostic::is_error)).then_some(result)
    }

    fn unless_broken<T>(&mut self, result: Result<T, impl ToString>) -> Option<T> {
        result.map_err(|error| self.breakdown = Some(error.to_string())).ok()
    }

    pub fn tokens(&mut self) -> Option<Vec<Lexeme>> {
        let folders: Vec<PathBuf> = self
            .sources
            .file(self.main)
            .path
            .parent()
            .map(PathBuf::from)
            .into_iter()
            .chain(self.settings.include_folders.clone())
            .collect();
        let includes = IncludeFolders { folders: &folders };
        let mut preprocessor = Preprocessor::new(&mut self.sources, &mut self.symbols, &includes);
        preprocessor.define("ver", &self.settings.language_version.to_string());
        self.settings.definitions.iter().for_each(|(name, value)| preprocessor.define(name, value));
        preprocessor.run(self.main);
        let tokens;
        Preprocessor { tokens, faults: self.faults, directives: self.directives, .. } = preprocessor;
        self.unless_failed(tokens)
    }

    /// Also gives a tree in which syntax errors have been repaired.
    pub fn syntax(&mut self) -> Option<Vec<ast::Item>> {
        let tokens = self.tokens()?;
        vectorscript::parse(tokens, &self.sources, &mut self.faults)
    }

    pub fn checked(&mut self) -> Option<front::Program> {
        let items = self.syntax()?;
        let program = front::check(
            &items,
            &self.sources,
            &self.symbols,
            self.directives,
            self.settings.language_version,
            &mut self.faults,
        );
        self.unless_failed(program)
    }

    pub fn lowered(&mut self) -> Option<ir::Module> {
        let module = front::lower(&self.checked()?);
        self.unless_broken(if cfg!(debug_assertions) { ir::verify(&module) } else { Ok(()) })?;
        Some(module)
    }

    pub fn optimised(&mut self) -> Option<ir::Module> {
        let mut module = self.lowered()?;
        if self.target(false).optimises {
            self.unless_broken(opt::optimise(&mut module, cfg!(debug_assertions)))?;
        }
        Some(module)
    }

    fn target(&self, is_native: bool) -> codegen::Target {
        codegen::Target {
            optimises: self.settings.optimises && !self.directives.debug,
            is_native,
            language_version: self.settings.language_version,
        }
    }

    pub fn wants_debugging(&self) -> bool {
        self.directives.debug
    }

    pub fn listing(&mut self, listing: codegen::Listing) -> Option<String> {
        let module = self.optimised()?;
        self.unless_broken(codegen::list(&module, &self.sources, self.target(false), listing))
    }

    /// With `is_native`, the code may only run on this processor.
    pub fn object(&mut self, is_native: bool) -> Option<Vec<u8>> {
        let module = self.optimised()?;
        self.unless_broken(codegen::emit(&module, &self.sources, self.target(is_native)))
    }

    /// In the order of the source.
    pub fn take_reports(&mut self) -> Vec<Report> {
        let mut faults = std::mem::take(&mut self.faults);
        faults.sort_by_cached_key(|fault| self.sources.include_path(fault.span()));
        let breakdown =
            self.breakdown.take().map(|cause| Report::error(format!("internal compiler error: {cause}")));
        faults.into_iter().map(|fault| fault.into_report(&self.sources)).chain(breakdown).collect()
    }
}
