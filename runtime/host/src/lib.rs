//! Runs a compiled script from a command line: for `cadc run`, and as the `main` of a built executable.

mod executable;
mod options;
mod run;
mod start;
mod terminal;

pub use executable::executable_main;
pub use options::RunOptions;
pub use run::{ExitStatus, Origin, draw, run};
pub use terminal::SourceLines;
