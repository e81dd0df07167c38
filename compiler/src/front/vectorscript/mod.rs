//! VectorScript: [`check`] resolves the syntax tree into a typed one, and [`lower`] turns that into IR.

mod check;
mod lower;
mod tree;
mod types;

pub use check::{check, closest_name};
pub use lower::lower;
pub use tree::Program;

/// Vectorworks 2026.
pub const CURRENT_VERSION: u32 = 31;
