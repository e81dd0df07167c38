//! cadc compiles parametric CAD scripts to native code.
//!
//! ```text
//! source -> grammar -> front -> ir -> opt -> codegen -> object file -> link
//! ```
//!
//! The command line is the interface; only [`cli`] prints.

mod cli;
mod codegen;
mod front;
mod graph;
mod includes;
mod ir;
mod link;
mod listing;
mod opt;
mod pipeline;

pub use cli::main;
