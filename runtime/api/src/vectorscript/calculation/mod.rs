//! Graphic calculation: geometry for scripts.

mod intersections;
mod objects;
mod points;
mod space;

pub use objects::Finders;
