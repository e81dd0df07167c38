//! The built-ins that the attributes of `cadc_macros` have declared, gathered by the linker.

#![allow(unsafe_code)]

use std::sync::LazyLock;

use rustc_hash::FxHashMap;

use super::{Kind, Scalar};
use crate::abi::Shim;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Family {
    Support,
    VectorScript,
}

/// What a built-in does to the state of the run, the script's own variables aside.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Effect {
    Pure,
    Reads,
    Writes,
}

#[derive(Debug)]
pub struct Builtin {
    pub family: Family,
    pub name: &'static str,
    pub symbol: &'static str,
    /// One list for each Rust parameter.
    pub parameters: &'static [&'static [Kind]],
    pub result: Option<Scalar>,
    pub can_fail: bool,
    pub effect: Effect,
    pub shim: Shim,
}

#[linkme::distributed_slice]
pub static BUILTINS: [Builtin];

#[linkme::distributed_slice]
pub static WITHOUT_EFFECT: [&'static [&'static str]];

pub fn builtin_with_symbol(symbol: &str) -> Option<&'static Builtin> {
    static BY_SYMBOL: LazyLock<FxHashMap<&str, &Builtin>> =
        LazyLock::new(|| BUILTINS.iter().map(|builtin| (builtin.symbol, builtin)).collect());
    BY_SYMBOL.get(symbol).copied()
}
