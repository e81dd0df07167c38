//! VectorScript: the lexer, the directives, the grammar and its syntax tree.

pub mod ast;
mod condition;
mod lexer;
mod number;
mod outline;
mod parser;
mod preprocessor;
mod token;

lalrpop_util::lalrpop_mod!(
    #[allow(clippy::all, unused)]
    grammar,
    "/vectorscript/grammar.rs"
);

pub use outline::outline;
pub use parser::parse;
pub use preprocessor::{Directives, Includes, Preprocessor};
pub use token::{Lexeme, Token};
