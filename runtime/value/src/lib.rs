//! The values of compiled scripts that do not fit a register: strings and dynamic arrays.
//!
//! All-zero bytes are a valid, empty value of every type. Each block has one owning variable, and belongs to a
//! [`Heap`] that frees whatever is left, so a failed run needs no clean-up.
//!
//! Compiled code holds raw pointers into these values, which makes this crate part of the runtime's boundary.

#![allow(unsafe_code)]

mod array;
mod decode;
mod heap;
mod layout;
pub mod number;
mod text;

pub use array::{DynamicArray, Extent};
pub use decode::{Decoded, decode};
pub use heap::{Heap, OutOfMemory};
pub use layout::{Layout, Part, PartKind};
pub use text::{Str, Text};
