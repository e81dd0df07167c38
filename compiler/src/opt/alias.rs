//! Answers whether an instruction may change the memory that a load reads.

use rustc_hash::FxHashSet;

use crate::ir::{Cell, Function, Module, Op, Type, Value};

/// The fixed address or the pointer that an address is computed from.
pub fn root(function: &Function, mut address: Value) -> Value {
    while let Op::Offset(_) | Op::Element(_) = function[address].op {
        address = function[address].operands[0];
    }
    address
}

/// The slots and globals whose addresses a function passes on, so that other pointers may lead to them.
fn exposed_by(function: &Function) -> impl Iterator<Item = Op> + '_ {
    let passed_on = function.insts().flat_map(|inst| {
        let is_access =
            matches!(function[inst].op, Op::Load(..) | Op::Store(..) | Op::Offset(_) | Op::Element(_));
        function[inst].operands[usize::from(is_access)..].iter().copied()
    });
    let all = passed_on.chain(function.blocks.values().flat_map(|block| block.exit.values()));
    all.map(|value| function[root(function, value)].op)
        .filter(|op| matches!(op, Op::SlotAddress(_) | Op::GlobalAddress(_)))
}

/// The exposed globals of a module.
pub struct Exposure(FxHashSet<Op>);

impl Exposure {
    pub fn of(module: &Module) -> Self {
        Self(
            module
                .functions
                .values()
                .flat_map(exposed_by)
                .filter(|op| matches!(op, Op::GlobalAddress(_)))
                .collect(),
        )
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Access {
    pub address: Value,
    pub offset: i32,
    pub cell: Cell,
}

impl Access {
    pub fn of(function: &Function, inst: Value) -> Option<Self> {
        let (Op::Load(cell, offset) | Op::Store(cell, offset)) = function[inst].op else { return None };
        Some(Self { address: function[inst].operands[0], offset, cell })
    }
}

pub struct Aliases<'a> {
    globals: &'a Exposure,
    own: FxHashSet<Op>,
}

impl<'a> Aliases<'a> {
    pub fn new(function: &Function, globals: &'a Exposure) -> Self {
        Self { globals, own: exposed_by(function).collect() }
    }

    pub fn may_write(op: Op) -> bool {
        !op.is_pure() && !matches!(op, Op::Load(..) | Op::Check(_))
    }

    pub fn clobbers(&self, function: &Function, inst: Value, access: Access) -> bool {
        let object = root(function, access.address);
        if let (Op::Store(..), Some(store)) = (function[inst].op, Access::of(function, inst)) {
            return store.cell == access.cell
                && self.may_share(function, root(function, store.address), object)
                && !are_apart(function, store, access);
        }
        if function[inst].op.runs_script() {
            return !matches!(function[object].op, op @ Op::SlotAddress(_) if !self.own.contains(&op));
        }
        let mut pointers =
            function[inst].operands.iter().filter(|&&operand| function.ty(operand) == Type::Word);
        Self::may_write(function[inst].op)
            && pointers.any(|&pointer| self.may_share(function, root(function, pointer), object))
    }

    fn may_share(&self, function: &Function, a: Value, b: Value) -> bool {
        let is_exposed = |op| self.own.contains(&op) || self.globals.0.contains(&op);
        match (function[a].op, function[b].op) {
            (a, b) if a.is_floating() && b.is_floating() => a == b,
            (fixed, _) | (_, fixed) if fixed.is_floating() => is_exposed(fixed),
            _ => true,
        }
    }
}

/// Different members of one object, or of the elements of one array.
fn are_apart(function: &Function, a: Access, b: Access) -> bool {
    match (&function[a.address], &function[b.address]) {
        _ if a.address == b.address => a.offset != b.offset,
        (first, second) => match first.op {
            Op::Element(stride) if first.op == second.op && first.operands[0] == second.operands[0] => {
                (i64::from(a.offset) - i64::from(b.offset))
                    .checked_rem(stride.into())
                    .is_some_and(|rest| rest != 0)
            }
            _ => false,
        },
    }
}
