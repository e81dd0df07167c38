//! Calls of built-in routines, with their arguments as the words that the runtime's shims read.

use cadc_api::registry::{Builtin, Scalar};
use cadc_grammar::Span;

use super::super::tree::{Argument, Expression, ExpressionKind};
use super::super::types::Type;
use super::places::Path;
use super::{Lowerer, Operand};
use crate::ir::{self, Condition, Fault, Op, Routine, Value};

enum Pending {
    Ready(Value),
    Array(Path, Type),
}

impl Lowerer<'_, '_> {
    pub fn builtin(&mut self, builtin: &'static Builtin, arguments: &[Argument], span: Span) -> Operand {
        if let Some(result) = self.shortcut(builtin.name, arguments) {
            return result;
        }
        let last_to_change_variables =
            arguments.iter().rposition(|argument| argument.expression().has_effects);
        let calls_back = Routine(builtin).calls_back();
        let (mut pending, mut results) = (Vec::new(), Vec::new());
        for (index, argument) in arguments.iter().enumerate() {
            match argument {
                Argument::Value(expression) => {
                    let value = self.evaluate(expression);
                    let is_at_risk = calls_back || last_to_change_variables.is_some_and(|last| index < last);
                    let value = if is_at_risk { self.secure(expression.ty, value) } else { value };
                    pending.extend(value.words().iter().copied().map(Pending::Ready));
                }
                Argument::Stored(expression) => {
                    pending.push(Pending::Ready(self.own_copy(expression, expression.ty)))
                }
                Argument::Var(place, ty) => {
                    let path = self.path(place);
                    let address = self.address(&path);
                    let value = self.load(place.ty, address);
                    let value = self.convert(value, place.ty, *ty);
                    let temporary = self.spill(*ty, value);
                    pending.push(Pending::Ready(temporary));
                    results.push((temporary, *ty, path, place.ty));
                }
                Argument::Array(array) => pending.push(Pending::Array(self.path(array), array.ty)),
                Argument::Callback(routine, given) => pending.extend(
                    [self.adapter(routine.ty, given), self.stored_closure(routine)].map(Pending::Ready),
                ),
            }
        }
        let mut words = Vec::new();
        for argument in pending {
            match argument {
                Pending::Ready(word) => words.push(word),
                Pending::Array(path, ty) => self.push_array(&path, ty, &mut words),
            }
        }

        self.at(span);
        let result = self.in_line(builtin.name, &words).unwrap_or_else(|| self.call_builtin(builtin, &words));
        for (temporary, from, path, to) in results {
            let value = self.load(from, temporary);
            let (value, address) = (self.convert(value, from, to), self.address(&path));
            self.store(to, address, value);
        }
        result
    }

    fn call_builtin(&mut self, builtin: &'static Builtin, words: &[Value]) -> Operand {
        let ty =
            builtin.result.filter(|result| matches!(result, Scalar::Text | Scalar::Vector)).map(Type::of);
        let target = ty.map(|ty| self.temporary(ty));
        let routine = Routine(builtin);
        let value =
            self.b.call(Op::CallRuntime(routine), &[target.as_slice(), words].concat(), routine.result());
        ty.zip(target).map_or(Operand::Scalar(value), |(ty, target)| self.load(ty, target))
    }

    fn push_array(&mut self, path: &Path, ty: Type, words: &mut Vec<Value>) {
        let address = self.address(path);
        let (dimensions, element) = self.types.array(ty).unwrap_or((1, Type::ERROR));
        let members = self.types.members(element).iter().map(|member| (member.ty, member.offset));
        let fields: Vec<(Type, u32)> =
            members.chain(self.types.members(element).is_empty().then_some((element, 0))).collect();
        words.extend([self.dynamic_view(ty, address), self.layout(element)]);
        let described = fields
            .iter()
            .flat_map(|(ty, offset)| [ty.runtime_cell().map_or(-1, |cell| cell as i32), *offset as i32]);
        let numbers = [dimensions as i32, self.types.is_dynamic(ty).into(), fields.len() as i32]
            .into_iter()
            .chain(described);
        words.extend(numbers.map(|number| self.b.int(number)));
    }

    /// Calls whose argument is better left unconverted: the size of an INTEGER, and the length of a character array.
    fn shortcut(&mut self, name: &str, arguments: &[Argument]) -> Option<Operand> {
        let ExpressionKind::Convert(inner) = &arguments.first()?.expression().kind else { return None };
        match name {
            "Abs" if inner.ty == Type::INTEGER => {
                let whole = self.scalar(inner);
                let size = self.b.op(Op::Absolute, [whole]);
                Some(Operand::Scalar(self.b.op(Op::ToReal, [size])))
            }
            "Len" if self.types.is_character_array(inner.ty) => {
                let address = self.address_of(inner);
                let (data, extents) = self.array_parts(inner.ty, address);
                Some(Operand::Scalar(self.b.support("characters_length", &[data, extents[0][1]])))
            }
            _ => None,
        }
    }

    /// The routines that are a few instructions. Each gives the same bits as its function in the runtime.
    fn in_line(&mut self, name: &str, words: &[Value]) -> Option<Operand> {
        Some(Operand::Scalar(match (name, words) {
            ("Abs", &[x]) => self.b.op(Op::Absolute, [x]),
            ("Sqr", &[x]) => self.b.op(Op::Multiply, [x, x]),
            ("Sqrt", &[x]) => {
                self.b.check(Fault::Root, [x]);
                self.b.op(Op::SquareRoot, [x])
            }
            ("Trunc", &[x]) => self.b.op(Op::Truncate, [x]),
            ("Round", &[x]) => self.b.op(Op::Round, [x]),
            ("Min" | "Max", &[a, b]) => {
                let takes_first =
                    self.b.compare(if name == "Min" { Condition::Less } else { Condition::Greater }, a, b);
                self.b.op(Op::Select, [takes_first, a, b])
            }
            ("Len", &[text]) => self.character_count(text),
            ("DotProduct", _) => self.dot_product(&words[..3], &words[3..]),
            ("CrossProduct", _) => {
                return Some(Operand::Vector(self.cross_product(&words[..3], &words[3..])));
            }
            ("Norm", _) => {
                let square = self.dot_product(words, words);
                self.b.op(Op::SquareRoot, [square])
            }
            _ => return None,
        }))
    }

    /// Gives zero, for a run that is allowed to go on.
    pub fn skipped(
        &mut self,
        unsupported: Option<&str>,
        arguments: &[Expression],
        ty: Type,
        span: Span,
    ) -> Operand {
        arguments.iter().for_each(|argument| _ = self.evaluate(argument));
        if let Some(name) = unsupported {
            self.at(span);
            let name = self.literal(name);
            self.b.support("unsupported", &[name]);
        }
        match ty {
            Type::VECTOR => Operand::Vector([self.b.real(0.0); 3]),
            Type::TEXT => Operand::Text(self.literal("")),
            _ => Operand::Scalar(self.b.zero(ty.cell().map_or(ir::Type::Int, ir::Cell::ty))),
        }
    }
}
