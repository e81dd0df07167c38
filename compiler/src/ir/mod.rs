//! The intermediate representation that all languages share: SSA form with block parameters.
//!
//! An instruction and its result are one [`Value`]. Constants and fixed addresses belong to no block and dominate
//! everything. A failed check ends the run, so it needs no edge, and nothing stored before it has to be visible.

mod builder;
mod cfg;
mod function;
mod loops;
mod op;
#[cfg(test)]
mod parser;
mod printer;
mod verifier;

use std::rc::Rc;

use cadc_grammar::Span;
use cranelift_entity::{PrimaryMap, entity_impl};

pub use builder::Builder;
pub use cfg::Cfg;
pub use function::{BlockData, Edge, Exit, ExitKind, Function, Inst, Replacements};
pub use loops::Loop;
pub use op::{Cell, Condition, Fault, Op, Routine, Type};
#[cfg(test)]
pub use parser::parse;
pub use printer::print;
pub use verifier::verify;

macro_rules! handles {
    ($($(#[$doc:meta])* $name:ident $prefix:literal),*) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
        pub struct $name(u32);
        entity_impl!($name, $prefix);
    )*};
}

handles! {
    Value "v",
    Block "b",
    FunctionId "f",
    /// Memory that lives for one call of a function. It starts with no particular content.
    Slot "s",
    /// Memory that lives for one run. It starts as zeroes.
    Global "g",
    /// Read-only bytes.
    Data "d",
    Site "site"
}

impl Site {
    pub const NONE: Self = Self(0);
}

/// Where an instruction comes from, for errors and dumps.
#[derive(Clone, Debug)]
pub struct SiteData {
    pub span: Span,
    pub routine: Rc<str>,
    /// The call that the instruction was inlined into.
    pub caller: Site,
}

#[derive(Clone, Debug)]
pub struct GlobalData {
    pub name: String,
    pub size: u64,
}

pub struct Module {
    /// The first is the entry, which runs once and takes two unused words.
    pub functions: PrimaryMap<FunctionId, Function>,
    pub globals: PrimaryMap<Global, GlobalData>,
    pub data: PrimaryMap<Data, Vec<u8>>,
    pub sites: PrimaryMap<Site, SiteData>,
}

impl Module {
    pub const ENTRY: FunctionId = FunctionId(0);

    pub fn new() -> Self {
        let mut sites = PrimaryMap::new();
        sites.push(SiteData { span: Span::default(), routine: Rc::default(), caller: Site::NONE });
        Self { functions: PrimaryMap::new(), globals: PrimaryMap::new(), data: PrimaryMap::new(), sites }
    }

    /// The functions that the entry can reach, each after those it refers to, cycles aside.
    pub fn reachable_functions(&self) -> Vec<FunctionId> {
        let mut order = crate::graph::postorder(self.functions.len(), 0, |function| {
            self.functions[FunctionId(function as u32)].references().map(|callee| callee.0 as usize).collect()
        });
        order.drain(..).map(|function| FunctionId(function as u32)).collect()
    }
}
