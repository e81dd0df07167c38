//! Calls of the script's own routines, from the script and from built-ins.

use cadc_api::registry::Scalar;
use cadc_grammar::Span;

use super::super::tree::{Expression, ExpressionKind};
use super::super::types::{Signature, Type};
use super::places::Path;
use super::storage::{Frame, Passing};
use super::{Lowerer, Operand, function_of};
use crate::ir::{self, Cell, Function, Op, Value};

enum Pending {
    Ready(Value),
    Reference(Path),
}

impl Lowerer<'_, '_> {
    /// The address of a routine's code, and its static link.
    fn closure(&mut self, routine: &Expression) -> [Value; 2] {
        if let ExpressionKind::Routine(id) = routine.kind {
            return [
                self.b.floating(Op::FunctionAddress(function_of(id)), ir::Type::Word),
                self.frame_of(self.shared.nesting[id].link_target),
            ];
        }
        let address = self.address_of(routine);
        [0, 8].map(|offset| self.b.load(Cell::Word, address, offset))
    }

    pub fn stored_closure(&mut self, routine: &Expression) -> Value {
        let (parts, address) = (self.closure(routine), self.temporary(routine.ty));
        [0, 8]
            .into_iter()
            .zip(parts)
            .for_each(|(offset, part)| self.b.store(Cell::Word, address, offset, part));
        address
    }

    fn signature(&self, ty: Type) -> std::rc::Rc<Signature> {
        self.types.signature(ty).expect("the checker only lets routines be called")
    }

    pub fn call(&mut self, callee: &Expression, arguments: &[Expression], span: Span) -> Operand {
        let signature = self.signature(callee.ty);
        let mut pending = Vec::new();
        for (argument, &parameter) in arguments.iter().zip(&signature.parameters) {
            match Passing::of(parameter, self.types) {
                Passing::Address if parameter.is_var => pending.push(Pending::Reference(self.path(argument))),
                Passing::Address => pending.push(Pending::Ready(self.own_copy(argument, parameter.ty))),
                Passing::Routine => pending.extend(self.closure(argument).map(Pending::Ready)),
                Passing::Register(_) | Passing::Vector => {
                    pending.extend(self.evaluate(argument).words().iter().copied().map(Pending::Ready))
                }
            }
        }
        let direct = if let ExpressionKind::Routine(id) = callee.kind { Some(id) } else { None };
        let may_resize = direct.is_none_or(|id| self.shared.nesting[id].may_resize);
        let mut pinned = Vec::new();
        let resolve = |argument| match argument {
            Pending::Ready(value) => value,
            Pending::Reference(path) => {
                let (address, block) = self.address_and_block(&path);
                pinned.extend(block.filter(|_| may_resize));
                address
            }
        };
        let operands: Vec<Value> = pending.into_iter().map(resolve).collect();

        self.at(span);
        pinned.iter().for_each(|&block| _ = self.b.support("block_pin", &[block]));
        let closure = self.closure(callee);
        let result = match direct {
            Some(id) => self.invoke(
                Op::Call(function_of(id)),
                &closure[if self.shared.nesting[id].takes_link { 1 } else { 2 }..],
                &operands,
                signature.result,
            ),
            None => self.invoke(Op::CallIndirect, &closure, &operands, signature.result),
        };
        pinned.iter().for_each(|&block| _ = self.b.support("block_unpin", &[block]));
        result
    }

    fn invoke(&mut self, op: Op, leading: &[Value], arguments: &[Value], result: Type) -> Operand {
        let target = (result != Type::NOTHING && result.cell().is_none()).then(|| self.temporary(result));
        let value =
            self.b.call(op, &[leading, target.as_slice(), arguments].concat(), result.cell().map(Cell::ty));
        target.map_or(Operand::Scalar(value), |target| self.load(result, target))
    }

    /// A function through which the runtime calls routines of type `ty`. It takes the address of a closure and that
    /// of the arguments, as words of the kinds `given`.
    pub fn adapter(&mut self, ty: Type, given: &'static [Scalar]) -> Value {
        let id = self.shared.adapters.get(&(ty, given)).copied().unwrap_or_else(|| {
            let function =
                Function::new("callback".into(), &[ir::Type::Word; 2], Some(ir::Type::Int), ir::Site::NONE);
            let function =
                Lowerer::new(self.shared, self.routine, function, Frame::new(false)).adapt(ty, given);
            self.shared.module.functions.push(function)
        });
        self.shared.adapters.insert((ty, given), id);
        self.b.floating(Op::FunctionAddress(id), ir::Type::Word)
    }

    fn adapt(mut self, ty: Type, given: &[Scalar]) -> Function {
        let signature = self.signature(ty);
        let [closure, words] = [0, 1].map(|index| self.b[Function::ENTRY].parameters[index]);
        let (mut operands, mut returning) = (Vec::new(), Vec::new());
        for ((&parameter, &scalar), offset) in signature.parameters.iter().zip(given).zip((0..).step_by(8)) {
            let (from, word) = (Type::of(scalar), self.b.offset(words, offset));
            let value = self.load(from, word);
            let value = self.convert(value, from, parameter.ty);
            let operand = if Passing::of(parameter, self.types) == Passing::Address {
                self.spill(parameter.ty, value)
            } else {
                value.value()
            };
            returning.extend((parameter.is_var && scalar == Scalar::Int).then_some((
                operand,
                parameter.ty,
                word,
            )));
            operands.push(operand);
        }
        let closure = [0, 8].map(|offset| self.b.load(Cell::Word, closure, offset));
        let result = self.invoke(Op::CallIndirect, &closure, &operands, signature.result);
        for (address, ty, word) in returning {
            let value = self.load(ty, address);
            let value = self.convert(value, ty, Type::LONGINT);
            self.store(Type::LONGINT, word, value);
        }
        let code = match signature.result {
            Type::BOOLEAN => {
                let [one, zero] = [1, 0].map(|code| self.b.int(code));
                self.b.op(Op::Select, [result.value(), one, zero])
            }
            number if number.is_number() => self.convert(result, number, Type::LONGINT).value(),
            _ => self.b.int(0),
        };
        self.finish(Some(code))
    }
}
