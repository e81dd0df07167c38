//! Carries out the directives: joins includes into one list of tokens, and leaves out what `$IF` excludes.

use std::path::{Path, PathBuf};

use rustc_hash::FxHashMap;

use super::Lexeme;
use super::condition::{self, Setting};
use super::lexer::{Directive, Lexer};
use crate::{Diagnostic, FileId, MAX_SOURCE_BYTES, Sources, Span, Symbol, Symbols};

const MAX_INCLUDE_DEPTH: usize = 64;
const MAX_FAULTS: usize = 200;

pub trait Includes {
    /// The path and content of the file that `{$INCLUDE name}` means in the file `from`, or why there is none.
    fn load(&self, name: &str, from: &Path) -> Result<(PathBuf, Vec<u8>), String>;
}

/// The versions that the script's directives ask for. The last of each kind counts, for the whole script.
#[derive(Clone, Copy, Debug, Default)]
pub struct Directives {
    pub names: Option<u32>,
    pub strict: Option<u32>,
    pub ver: Option<u32>,
    pub debug: bool,
}

pub struct Preprocessor<'a> {
    pub tokens: Vec<Lexeme>,
    pub faults: Vec<Diagnostic>,
    pub directives: Directives,
    sources: &'a mut Sources,
    symbols: &'a mut Symbols,
    includes: &'a dyn Includes,
    defined: FxHashMap<Symbol, Setting>,
    /// The files being read, each with what was defined when it began. Meeting both again is a cycle.
    open: Vec<(PathBuf, FxHashMap<Symbol, Setting>)>,
}

/// An `$IF` whose `$ENDIF` is still to come.
#[derive(Clone, Copy, PartialEq)]
enum Branch {
    Taken,
    Passed,
    /// Inside a branch that is not taken.
    Buried,
}

impl<'a> Preprocessor<'a> {
    pub fn new(sources: &'a mut Sources, symbols: &'a mut Symbols, includes: &'a dyn Includes) -> Self {
        let (tokens, faults, directives, defined, open) = Default::default();
        Self { tokens, faults, directives, sources, symbols, includes, defined, open }
    }

    /// Defines a name for `$IF`. A value that is not a number or a truth value is a string.
    pub fn define(&mut self, name: &str, value: &str) {
        self.defined.insert(self.symbols.intern(name), Setting::from_text(value));
    }

    pub fn run(&mut self, file: FileId) {
        if let Err(fatal) = self.read(file) {
            self.faults.push(*fatal);
        }
        self.faults.truncate(
            MAX_FAULTS.max(self.faults.iter().position(Diagnostic::is_error).map_or(0, |first| first + 1)),
        );
    }

    fn read(&mut self, file: FileId) -> Result<(), Box<Diagnostic>> {
        let source = self.sources.file(file);
        let (text, base) = (source.text.clone(), source.base);
        self.open.push((source.path.clone(), self.defined.clone()));
        let mut lexer = Lexer::new(&text, base);
        let mut branches = Vec::new();
        loop {
            let is_active = branches.last().is_none_or(|branch| *branch == Branch::Taken);
            let next = if is_active {
                lexer.run(self.symbols, &mut self.tokens, &mut self.faults)
            } else {
                lexer.skip()
            };
            let Some(directive) = next else { break };
            let (name, argument) = split_word(&directive);
            match (name.to_ascii_uppercase().as_str(), branches.last_mut()) {
                ("IF", _) if !is_active => branches.push(Branch::Buried),
                ("IF", _) => {
                    branches.push(if self.holds(&argument) { Branch::Taken } else { Branch::Passed })
                }
                ("ELSE", Some(branch)) => {
                    *branch = if *branch == Branch::Passed { Branch::Taken } else { Branch::Buried }
                }
                ("ENDIF", Some(_)) => drop(branches.pop()),
                ("ELSE" | "ENDIF", None) => {
                    self.faults.push(Diagnostic::error(
                        directive.span,
                        format!("this `${name}` has no `$IF` in its file"),
                    ));
                }
                (_, _) if !is_active => {}
                ("INCLUDE", _) => {
                    self.include(argument.text.trim().trim_matches(['\'', '"']), file, directive.span)?
                }
                (name, _) => self.carry_out(name, &argument),
            }
        }
        self.open.pop();
        Ok(())
    }

    fn carry_out(&mut self, name: &str, argument: &Directive) {
        match name {
            "DEFINE" | "UNDEF" => self.redefine(argument, name == "DEFINE"),
            "NAMES" => self.directives.names = self.version(argument),
            "STRICT" => self.directives.strict = self.version(argument),
            "VER" => self.directives.ver = self.version(argument),
            "DEBUG" => self.directives.debug = true,
            // A price in a comment.
            _ if !name.starts_with(char::is_alphabetic) => {}
            _ => self.faults.push(Diagnostic::warning(
                argument.span,
                format!("`${name}` is not a directive, and is ignored"),
            )),
        }
    }

    fn include(&mut self, name: &str, from: FileId, span: Span) -> Result<(), Box<Diagnostic>> {
        let fault = |message: String| Box::new(Diagnostic::error(span, message));
        let (path, bytes) = self.includes.load(name, &self.sources.file(from).path).map_err(fault)?;
        if self.open.iter().any(|(open, defined)| *open == path && *defined == self.defined) {
            return Err(fault(format!("`{name}` includes itself")));
        }
        if self.open.len() > MAX_INCLUDE_DEPTH {
            return Err(fault(format!("this passes the limit of {MAX_INCLUDE_DEPTH} levels of includes")));
        }
        let too_much = || fault(format!("this passes the limit of {} MB of source", MAX_SOURCE_BYTES >> 20));
        let file = self.sources.add(path, &bytes, Some(span)).ok_or_else(too_much)?;
        self.read(file)
    }

    fn redefine(&mut self, argument: &Directive, is_defined: bool) {
        let (name, mut value) = split_word(argument);
        if name.is_empty() {
            return self.faults.push(Diagnostic::error(argument.span, "this directive needs a name"));
        }
        let symbol = self.symbols.intern(name);
        value.advance_to(value.text.trim_start().trim_start_matches('='));
        let setting = match value.text.trim() {
            _ if !is_defined => Setting::Undefined,
            "" => Setting::Truth(true),
            _ => self.evaluate(&value),
        };
        self.defined.insert(symbol, setting);
    }

    fn evaluate(&mut self, argument: &Directive) -> Setting {
        let mut tokens = Vec::new();
        Lexer::new(argument.text, argument.text_start).run(self.symbols, &mut tokens, &mut self.faults);
        condition::evaluate(tokens, self.symbols, &self.defined).unwrap_or_else(|| {
            let error = Diagnostic::error(argument.span, "cannot work out this directive's expression");
            self.faults
                .push(error.help("use numbers, strings, defined names, comparisons, `&`, `|` and NOT"));
            Setting::Undefined
        })
    }

    fn holds(&mut self, argument: &Directive) -> bool {
        self.evaluate(argument).is_true()
    }

    fn version(&mut self, argument: &Directive) -> Option<u32> {
        let version = argument.text.trim().split('.').next().and_then(|major| major.parse().ok());
        self.faults.extend(
            version
                .is_none()
                .then(|| Diagnostic::error(argument.span, "this directive needs a version number")),
        );
        version.map(|version: u32| if version >= 2008 { version - 1995 } else { version })
    }
}

impl<'a> Directive<'a> {
    fn advance_to(&mut self, rest: &'a str) {
        self.text_start += (self.text.len() - rest.len()) as u32;
        self.text = rest;
    }
}

fn split_word<'a>(directive: &Directive<'a>) -> (&'a str, Directive<'a>) {
    let text = directive.text.trim_start();
    let (word, rest) =
        text.split_at(text.find(|next: char| !next.is_alphanumeric() && next != '_').unwrap_or(text.len()));
    let mut argument = Directive { ..*directive };
    argument.advance_to(rest);
    (word, argument)
}
