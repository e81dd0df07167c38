//! `cadc dump`.

use std::path::PathBuf;

use cadc_grammar::Sources;
use cadc_grammar::vectorscript::{Lexeme, Token, outline};

use super::input::CompileOptions;
use super::{Outcome, print};
use crate::codegen::Listing;
use crate::ir;
use crate::pipeline::Compilation;

#[derive(Clone, Copy, clap::ValueEnum)]
enum Stage {
    /// After includes and conditions
    Tokens,
    /// The syntax tree
    Ast,
    /// The IR as the front end makes it
    Ir,
    /// The IR after optimisation
    Opt,
    /// Cranelift's IR
    Clif,
    /// The machine code of an executable
    Asm,
}

#[derive(clap::Args)]
pub struct Arguments {
    /// The script
    input: PathBuf,
    /// How far to compile
    #[arg(long)]
    stage: Stage,
    #[command(flatten)]
    compile: CompileOptions,
}

pub fn dump(arguments: &Arguments) -> Outcome {
    let stage = |compilation: &mut Compilation| match arguments.stage {
        Stage::Tokens => Some(list_tokens(&compilation.tokens()?, &compilation.sources)),
        Stage::Ast => Some(outline(&compilation.syntax()?, &compilation.sources)),
        Stage::Ir => Some(ir::print(&compilation.lowered()?, Some(&compilation.sources))),
        Stage::Opt => Some(ir::print(&compilation.optimised()?, Some(&compilation.sources))),
        Stage::Clif => compilation.listing(Listing::Clif),
        Stage::Asm => compilation.listing(Listing::Assembly),
    };
    print(&arguments.compile.compile(&arguments.input, stage)?.0)
}

fn list_tokens(tokens: &[Lexeme], sources: &Sources) -> String {
    let describe = |Lexeme { token, span }: &Lexeme| {
        let at = sources.locate(*span);
        let place = format!(
            "{}:{}:{}",
            sources.file(at.file).path.file_name().unwrap_or_default().display(),
            at.line,
            at.column
        );
        match token {
            Token::Name(_) => format!("{place:<24} Name({})\n", sources.text(*span)),
            _ => format!("{place:<24} {token:?}\n"),
        }
    };
    tokens.iter().map(describe).collect()
}
