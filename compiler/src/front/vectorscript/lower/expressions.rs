//! Operators and conversions. Operands are evaluated from left to right.

use cadc_grammar::vectorscript::ast::Comparison;

use super::super::tree::{BinaryOperator, Constant, Expression, ExpressionKind};
use super::super::types::Type;
use super::{Lowerer, Operand};
use crate::ir::{self, Block, Condition, Exit, Fault, Op, Value};

impl Operand {
    /// The one IR value of anything but a vector.
    pub fn value(self) -> Value {
        let (Self::Scalar(value) | Self::Text(value) | Self::Memory(value) | Self::Vector([value, ..])) =
            self;
        value
    }

    /// As a runtime routine takes it.
    pub fn words(&self) -> &[Value] {
        match self {
            Self::Vector(parts) => parts,
            Self::Scalar(value) | Self::Text(value) | Self::Memory(value) => std::slice::from_ref(value),
        }
    }
}

impl Lowerer<'_, '_> {
    pub fn scalar(&mut self, expression: &Expression) -> Value {
        self.evaluate(expression).value()
    }

    pub fn evaluate(&mut self, expression: &Expression) -> Operand {
        let (ty, span) = (expression.ty, expression.span);
        match &expression.kind {
            ExpressionKind::Constant(Constant::Integer(value)) => Operand::Scalar(
                self.b.floating(Op::Constant((*value).into()), ty.cell().map_or(ir::Type::Int, ir::Cell::ty)),
            ),
            ExpressionKind::Constant(Constant::Real(value)) => Operand::Scalar(self.b.real(*value)),
            ExpressionKind::Constant(Constant::Text(text)) => Operand::Text(self.literal(text)),
            ExpressionKind::Length(count, millimetres) => {
                let operands = [*count, *millimetres].map(|part| self.b.real(part));
                Operand::Scalar(self.b.support("length", &operands))
            }
            ExpressionKind::Variable(_) | ExpressionKind::Member(..) | ExpressionKind::Index(..) => {
                let address = self.address_of(expression);
                self.load(ty, address)
            }
            ExpressionKind::Convert(inner) => {
                let value = self.evaluate(inner);
                self.convert(value, inner.ty, ty)
            }
            ExpressionKind::Negate(inner) => match self.evaluate(inner) {
                Operand::Vector(parts) => Operand::Vector(parts.map(|part| self.b.op(Op::Negate, [part]))),
                number => self.arithmetic(Op::Negate, [number.value()], ty),
            },
            ExpressionKind::Not(inner) => {
                let truth = self.scalar(inner);
                Operand::Scalar(self.b.op(Op::Not, [truth]))
            }
            ExpressionKind::Binary(BinaryOperator::AndThen | BinaryOperator::OrElse, ..) => {
                Operand::Scalar(self.truth_of(|this, otherwise| this.require(expression, otherwise)))
            }
            ExpressionKind::Binary(operator, left, right) => {
                let first = self.evaluate(left);
                let first = if right.has_effects { self.secure(left.ty, first) } else { first };
                let second = self.evaluate(right);
                if matches!(
                    operator,
                    BinaryOperator::Divide
                        | BinaryOperator::Div
                        | BinaryOperator::Mod
                        | BinaryOperator::Power
                ) {
                    self.at(span);
                }
                self.binary(*operator, first, second, left.ty)
            }
            ExpressionKind::Concatenate(pieces) => Operand::Text(self.concatenate(pieces)),
            ExpressionKind::Routine(_) => Operand::Memory(self.stored_closure(expression)),
            ExpressionKind::Call(callee, arguments) => self.call(callee, arguments, span),
            ExpressionKind::Builtin(builtin, arguments) => self.builtin(builtin, arguments, span),
            ExpressionKind::Skipped(name, arguments) => self.skipped(name.as_deref(), arguments, ty, span),
        }
    }

    /// Goes on if the condition holds, and leaves for `otherwise` if not.
    pub fn require(&mut self, condition: &Expression, otherwise: Block) {
        match &condition.kind {
            ExpressionKind::Binary(BinaryOperator::AndThen, left, right) => {
                self.require(left, otherwise);
                self.require(right, otherwise);
            }
            ExpressionKind::Binary(BinaryOperator::OrElse, left, right) => {
                let (second, holds) = (self.b.add_block(), self.b.add_block());
                self.require(left, second);
                self.b.jump(holds);
                self.b.block = second;
                self.require(right, otherwise);
                self.b.fall_into(holds);
            }
            ExpressionKind::Not(inner) => {
                let holds = self.b.add_block();
                self.require(inner, holds);
                self.b.jump(otherwise);
                self.b.block = holds;
            }
            _ => {
                let truth = self.scalar(condition);
                self.b.require(truth, otherwise);
            }
        }
    }

    /// Whether `test` goes on, rather than leave for the block that it is given.
    fn truth_of(&mut self, test: impl FnOnce(&mut Self, Block)) -> Value {
        let (otherwise, join) = (self.b.add_block(), self.b.add_block());
        test(self, otherwise);
        for (block, truth) in [(self.b.block, true), (otherwise, false)] {
            self.b[block].exit = Exit::jump(join, vec![self.b.bool(truth)]);
        }
        self.b.block = join;
        self.b.add_parameter(join, ir::Type::Bool)
    }

    fn arithmetic<const N: usize>(&mut self, op: Op, operands: [Value; N], ty: Type) -> Operand {
        let result = self.b.op(op, operands);
        Operand::Scalar(if ty == Type::INTEGER { self.b.op(Op::Narrow, [result]) } else { result })
    }

    /// `ty` is that of the left operand.
    fn binary(&mut self, operator: BinaryOperator, left: Operand, right: Operand, ty: Type) -> Operand {
        let op = match operator {
            BinaryOperator::Compare(comparison) => {
                return Operand::Scalar(self.compare(condition_of(comparison), ty, left, right));
            }
            BinaryOperator::Power if self.b.constant(right.value()) == Some(2f64.to_bits() as i64) => {
                return self.arithmetic(Op::Multiply, [left.value(); 2], ty);
            }
            BinaryOperator::Power => {
                return Operand::Scalar(self.b.support("power", &[left.value(), right.value()]));
            }
            BinaryOperator::DotProduct => {
                return Operand::Scalar(self.dot_product(left.words(), right.words()));
            }
            BinaryOperator::Add => Op::Add,
            BinaryOperator::Subtract => Op::Subtract,
            BinaryOperator::Multiply => Op::Multiply,
            BinaryOperator::Divide | BinaryOperator::Div => Op::Divide,
            BinaryOperator::Mod => Op::Remainder,
            BinaryOperator::And | BinaryOperator::AndThen => Op::And,
            BinaryOperator::Or | BinaryOperator::OrElse => Op::Or,
        };
        if matches!(op, Op::Divide | Op::Remainder) {
            self.b.check(Fault::Divisor, [right.value()]);
        }
        Operand::Vector(match (left, right) {
            (Operand::Vector(a), Operand::Vector(b)) if op == Op::Multiply => self.cross_product(&a, &b),
            (Operand::Vector(a), Operand::Vector(b)) => {
                [0, 1, 2].map(|axis| self.b.op(op, [a[axis], b[axis]]))
            }
            (Operand::Vector(parts), number) | (number, Operand::Vector(parts)) => {
                parts.map(|part| self.b.op(op, [part, number.value()]))
            }
            _ => return self.arithmetic(op, [left.value(), right.value()], ty),
        })
    }

    pub fn dot_product(&mut self, a: &[Value], b: &[Value]) -> Value {
        let [x, y, z] = [0, 1, 2].map(|axis| self.b.op(Op::Multiply, [a[axis], b[axis]]));
        let flat = self.b.op(Op::Add, [x, y]);
        self.b.op(Op::Add, [flat, z])
    }

    pub fn cross_product(&mut self, a: &[Value], b: &[Value]) -> [Value; 3] {
        [(1, 2), (2, 0), (0, 1)].map(|(first, second)| {
            let products = [(first, second), (second, first)]
                .map(|(ours, theirs)| self.b.op(Op::Multiply, [a[ours], b[theirs]]));
            self.b.op(Op::Subtract, products)
        })
    }

    pub fn compare(&mut self, condition: Condition, ty: Type, left: Operand, right: Operand) -> Value {
        let equal = match (left, right) {
            (Operand::Text(left), Operand::Text(right)) => {
                let (order, zero) = (self.b.support("text_compare", &[left, right]), self.b.int(0));
                return self.b.compare(condition, order, zero);
            }
            (Operand::Vector(a), Operand::Vector(b)) => {
                let [x, y, z] = [0, 1, 2].map(|axis| self.b.compare(Condition::Equal, a[axis], b[axis]));
                let flat = self.b.op(Op::And, [x, y]);
                self.b.op(Op::And, [flat, z])
            }
            (Operand::Memory(a), Operand::Memory(b)) => {
                self.truth_of(|this, different| this.require_equal(ty, [a, b], different))
            }
            _ => return self.b.compare(condition, left.value(), right.value()),
        };
        if condition == Condition::Equal { equal } else { self.b.op(Op::Not, [equal]) }
    }

    /// Gives what [`Self::store`] can put in a place of type `to`.
    pub fn convert(&mut self, value: Operand, from: Type, to: Type) -> Operand {
        match value {
            _ if from == to => value,
            _ if self.types.is_textual(from) => {
                let text = self.as_text(value, from);
                if to == Type::CHAR {
                    Operand::Scalar(self.b.support("text_first_character", &[text]))
                } else {
                    Operand::Text(text)
                }
            }
            Operand::Scalar(number) => match (from, to) {
                (Type::REAL, _) => self.arithmetic(Op::Round, [number], to),
                (_, Type::REAL) => Operand::Scalar(self.b.op(Op::ToReal, [number])),
                (_, Type::INTEGER) => Operand::Scalar(self.b.op(Op::Narrow, [number])),
                _ => value,
            },
            Operand::Vector([x, y, _]) if self.types.members(to).len() == 2 => {
                Operand::Vector([x, y, self.b.real(0.0)])
            }
            Operand::Vector(_) | Operand::Text(_) => value,
            Operand::Memory(address) if to.is_vector() => {
                let vector = Operand::Vector(self.load_vector(from, address));
                self.convert(vector, Type::VECTOR, to)
            }
            Operand::Memory(address) if self.types.is_dynamic(to) => {
                Operand::Memory(self.dynamic_view(from, address))
            }
            Operand::Memory(address) => {
                let null = self.b.zero(ir::Type::Word);
                let wanted = self.dynamic_view(to, null);
                Operand::Memory(self.b.support("array_elements", &[address, wanted]))
            }
        }
    }
}

fn condition_of(comparison: Comparison) -> Condition {
    match comparison {
        Comparison::Equal => Condition::Equal,
        Comparison::NotEqual => Condition::NotEqual,
        Comparison::Less => Condition::Less,
        Comparison::LessOrEqual => Condition::LessOrEqual,
        Comparison::Greater => Condition::Greater,
        Comparison::GreaterOrEqual => Condition::GreaterOrEqual,
    }
}
