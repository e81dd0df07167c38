//! Addresses of variables and of their members and elements, in two steps: first the indices, which may run any
//! code, and then the address, which runs none.

use cadc_grammar::Span;

use super::super::tree::{Expression, ExpressionKind, VariableId};
use super::super::types::Type;
use super::{Lowerer, Operand};
use crate::ir::{Fault, Op, Value};

enum Root {
    Variable(VariableId),
    Temporary(Value),
}

enum Step {
    Member(u32),
    Index { array: Type, element: Type, indices: Vec<(Value, Span)> },
}

pub struct Path {
    root: Root,
    steps: Vec<Step>,
}

impl Lowerer<'_, '_> {
    /// A value that is no variable is put in a temporary.
    pub fn path(&mut self, place: &Expression) -> Path {
        let (mut path, step) = match &place.kind {
            ExpressionKind::Variable(variable) => {
                return Path { root: Root::Variable(*variable), steps: Vec::new() };
            }
            ExpressionKind::Member(whole, offset) => (self.path(whole), Step::Member(*offset)),
            ExpressionKind::Index(array, indices) => {
                let path = self.path(array);
                let indices = indices.iter().map(|index| (self.scalar(index), index.span)).collect();
                (path, Step::Index { array: array.ty, element: place.ty, indices })
            }
            _ => return Path { root: Root::Temporary(self.own_copy(place, place.ty)), steps: Vec::new() },
        };
        path.steps.push(step);
        path
    }

    /// The address of a temporary with the expression's value, which the taker may change.
    pub fn own_copy(&mut self, expression: &Expression, ty: Type) -> Value {
        match (self.evaluate(expression), &expression.kind) {
            (Operand::Memory(result), ExpressionKind::Call(..)) => result,
            (value, _) => self.spill(ty, value),
        }
    }

    pub fn address(&mut self, path: &Path) -> Value {
        self.address_and_block(path).0
    }

    pub fn address_of(&mut self, place: &Expression) -> Value {
        let path = self.path(place);
        self.address(&path)
    }

    /// Also gives the heap block that the address lies in, if it is that of a dynamic array.
    pub fn address_and_block(&mut self, path: &Path) -> (Value, Option<Value>) {
        let mut address = match path.root {
            Root::Variable(variable) => self.variable_address(variable),
            Root::Temporary(address) => address,
        };
        let mut block = None;
        for step in &path.steps {
            address = match step {
                Step::Member(offset) => self.b.offset(address, *offset),
                Step::Index { array, element, indices } => {
                    let (data, extents) = self.array_parts(*array, address);
                    block = if self.types.is_dynamic(*array) { Some(data) } else { block };
                    self.element(data, self.types[*element].size, indices, &extents)
                }
            };
        }
        (address, block)
    }

    fn element(
        &mut self,
        data: Value,
        size: u32,
        indices: &[(Value, Span)],
        extents: &[[Value; 2]],
    ) -> Value {
        let mut position = None;
        for (&(index, span), &[low, count]) in indices.iter().zip(extents) {
            self.at(span);
            let offset = self.b.op(Op::Subtract, [index, low]);
            self.b.check(Fault::Index, [offset, count, low]);
            position = Some(position.map_or(offset, |row| {
                let row_start = self.b.op(Op::Multiply, [row, count]);
                self.b.op(Op::Add, [row_start, offset])
            }));
        }
        position.map_or(data, |position| self.b.op(Op::Element(size), [data, position]))
    }
}
