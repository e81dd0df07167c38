//! Graphic calculation: geometry for scripts, which draws nothing.

mod intersections;
mod objects;
mod points;

pub use objects::Finders;
