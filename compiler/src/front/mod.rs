//! The front ends: names, types and lowering to the IR. Nothing specific to a language gets past here.

pub mod vectorscript;
