//! Joins a script's object file with the runtime: in this process for `run`, by the system linker for `build`.

mod executable;
mod loader;

pub use executable::link_executable;
pub use loader::Loaded;
