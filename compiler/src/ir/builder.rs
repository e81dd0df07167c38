//! Appends instructions to a function, working out their types.

use std::ops::{Deref, DerefMut};

use super::{Block, Cell, Condition, Exit, ExitKind, Fault, Function, Op, Routine, Site, Type, Value};

pub struct Builder {
    pub function: Function,
    pub block: Block,
    /// Given to each new instruction.
    pub site: Site,
}

impl Deref for Builder {
    type Target = Function;

    fn deref(&self) -> &Function {
        &self.function
    }
}

impl DerefMut for Builder {
    fn deref_mut(&mut self) -> &mut Function {
        &mut self.function
    }
}

impl Function {
    /// The result type of any operation but a call.
    pub fn result_type(&self, op: Op, operands: &[Value]) -> Option<Type> {
        match op {
            Op::Store(..) | Op::Check(_) => None,
            Op::Load(cell, _) => Some(cell.ty()),
            Op::Compare(_) => Some(Type::Bool),
            Op::ToReal => Some(Type::Real),
            Op::Truncate | Op::Round => Some(Type::Int),
            Op::Select => self[*operands.last()?].ty,
            _ => self[*operands.first()?].ty,
        }
    }

    /// Adds any operation but a call to the end of a block.
    pub fn append(&mut self, block: Block, op: Op, operands: &[Value], site: Site) -> Value {
        let value = self.create(op, operands, self.result_type(op, operands), site);
        self[block].insts.push(value);
        value
    }
}

impl Builder {
    pub fn new(function: Function) -> Self {
        Self { block: Function::ENTRY, site: function.site, function }
    }

    pub fn op<const N: usize>(&mut self, op: Op, operands: [Value; N]) -> Value {
        self.function.append(self.block, op, &operands, self.site)
    }

    pub fn compare(&mut self, condition: Condition, left: Value, right: Value) -> Value {
        self.op(Op::Compare(condition), [left, right])
    }

    pub fn check<const N: usize>(&mut self, fault: Fault, operands: [Value; N]) {
        self.op(Op::Check(fault), operands);
    }

    pub fn offset(&mut self, address: Value, bytes: u32) -> Value {
        if bytes == 0 { address } else { self.op(Op::Offset(bytes as i32), [address]) }
    }

    pub fn load(&mut self, cell: Cell, address: Value, offset: u32) -> Value {
        self.op(Op::Load(cell, offset as i32), [address])
    }

    pub fn store(&mut self, cell: Cell, address: Value, offset: u32, value: Value) {
        self.op(Op::Store(cell, offset as i32), [address, value]);
    }

    pub fn call(&mut self, op: Op, operands: &[Value], result: Option<Type>) -> Value {
        let value = self.function.create(op, operands, result, self.site);
        self.function[self.block].insts.push(value);
        value
    }

    /// Calls a support routine of the runtime by name.
    pub fn support(&mut self, name: &str, operands: &[Value]) -> Value {
        let routine = Routine::support(name);
        self.call(Op::CallRuntime(routine), operands, routine.result())
    }

    /// The address of a new slot.
    pub fn slot(&mut self, size: u32) -> Value {
        let slot = self.slots.push(size);
        self.floating(Op::SlotAddress(slot), Type::Word)
    }

    pub fn exit(&mut self, exit: Exit) {
        self.function[self.block].exit = exit;
    }

    pub fn jump(&mut self, target: Block) {
        self.exit(Exit::jump(target, Vec::new()));
    }

    /// Jumps to `target` and goes on there.
    pub fn fall_into(&mut self, target: Block) {
        self.jump(target);
        self.block = target;
    }

    pub fn branch(&mut self, condition: Value, then: Block, otherwise: Block) {
        self.exit(Exit::new(ExitKind::Branch, Some(condition), [then, otherwise]));
    }

    /// Goes on in a new block if the condition holds, and leaves for `otherwise` if not.
    pub fn require(&mut self, condition: Value, otherwise: Block) {
        let then = self.add_block();
        self.branch(condition, then, otherwise);
        self.block = then;
    }
}
