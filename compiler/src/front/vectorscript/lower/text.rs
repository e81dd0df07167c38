//! Strings, character arrays, and values written as text.

use cadc_value::Text;

use super::super::tree::{Expression, ExpressionKind, Piece};
use super::super::types::Type;
use super::{Lowerer, Operand};
use crate::ir::{self, Cell, Condition, Op, Value};

impl Piece {
    fn is_plain(&self) -> bool {
        self.width.is_none() && self.decimals.is_none() && !self.is_quoted
    }
}

impl Lowerer<'_, '_> {
    pub fn literal(&mut self, text: &str) -> Value {
        let data = self.intern(Text::encode(text));
        self.data_address(data)
    }

    fn limit_of(&mut self, ty: Type) -> Value {
        self.b.int(if ty == Type::STRING { self.shared.program.string_limit } else { i32::MAX })
    }

    pub fn store_text(&mut self, ty: Type, address: Value, text: Value) {
        if ty.is_string() {
            let limit = self.limit_of(ty);
            self.b.support("text_assign", &[address, text, limit]);
        } else if self.types.is_dynamic(ty) {
            let element = self.layout(Type::CHAR);
            self.b.support("characters_allocate", &[address, element, text]);
        } else {
            let count = self.array_parts(ty, address).1[0][1];
            self.b.support("characters_assign", &[address, count, text]);
        }
    }

    pub fn character_count(&mut self, text: Value) -> Value {
        let (null, empty) = (self.b.zero(ir::Type::Word), self.literal(""));
        let is_null = self.b.compare(Condition::Equal, text, null);
        let block = self.b.op(Op::Select, [is_null, empty, text]);
        self.b.load(Cell::Extent, block, Text::CHARACTERS_OFFSET)
    }

    /// Builds a string in a temporary.
    fn build(&mut self, fill: impl FnOnce(&mut Self, Value)) -> Value {
        let buffer = self.temporary(Type::TEXT);
        self.clear(Type::TEXT, buffer);
        fill(self, buffer);
        self.b.load(Cell::Word, buffer, 0)
    }

    pub fn as_text(&mut self, value: Operand, ty: Type) -> Value {
        if let Operand::Text(text) = value {
            text
        } else {
            self.build(|this, buffer| this.append_value(buffer, value, ty))
        }
    }

    pub fn concatenate(&mut self, pieces: &[Piece]) -> Value {
        match pieces {
            [only] if only.is_plain() => {
                let value = self.evaluate(&only.value);
                self.as_text(value, only.value.ty)
            }
            _ => self.build(|this, buffer| pieces.iter().for_each(|piece| this.append_piece(buffer, piece))),
        }
    }

    /// Lowers `s := Concat(s, ...)` without copying `s`. Says whether the assignment has that form.
    pub fn append_in_place(&mut self, target: &Expression, value: &Expression) -> bool {
        let joined = if let ExpressionKind::Convert(inner) = &value.kind { inner } else { value };
        let (&ExpressionKind::Variable(variable), ExpressionKind::Concatenate(pieces)) =
            (&target.kind, &joined.kind)
        else {
            return false;
        };
        let Some((first, rest)) = pieces.split_first() else { return false };
        let can_grow = target.ty.is_string() || self.types.is_dynamic(target.ty);
        if !can_grow
            || joined.has_effects
            || !first.is_plain()
            || !matches!(first.value.kind, ExpressionKind::Variable(same) if same == variable)
        {
            return false;
        }
        let (tail, address) = (self.concatenate(rest), self.variable_address(variable));
        if target.ty.is_string() {
            let limit = self.limit_of(target.ty);
            self.b.support("text_append", &[address, tail]);
            self.b.support("text_truncate", &[address, limit]);
        } else {
            let element = self.layout(Type::CHAR);
            self.b.support("characters_append", &[address, element, tail]);
        }
        true
    }

    fn append_piece(&mut self, buffer: Value, piece: &Piece) {
        let (ty, value) = (piece.value.ty, self.evaluate(&piece.value));
        if piece.is_plain() {
            return self.append_value(buffer, value, ty);
        }
        let parts = [&piece.width, &piece.decimals];
        let value = if parts.into_iter().flatten().any(|part| part.has_effects) {
            self.secure(ty, value)
        } else {
            value
        };
        let [width, decimals] = parts.map(|part| part.as_ref().map(|part| self.scalar(part)));
        let text = match decimals {
            Some(decimals) => self.build(|this, digits| {
                _ = this.b.support("text_append_fixed", &[digits, value.value(), decimals])
            }),
            None => self.as_text(value, ty),
        };
        if piece.is_quoted {
            self.b.support("text_append_quoted", &[buffer, text]);
        } else {
            let (width, may_cut) =
                (width.unwrap_or_else(|| self.b.int(0)), self.b.bool(self.types.is_textual(ty)));
            self.b.support("text_append_padded", &[buffer, text, width, may_cut]);
        }
    }

    fn append_value(&mut self, buffer: Value, value: Operand, ty: Type) {
        let (routine, operands) = match (value, ty) {
            (Operand::Text(text), _) => ("text_append", vec![text]),
            (Operand::Memory(address), _) => {
                let (data, extents) = self.array_parts(ty, address);
                ("text_append_characters", vec![data, extents[0][1]])
            }
            (Operand::Vector(parts), _) => {
                for (separator, part) in
                    ["(", ", ", ", "].into_iter().zip(parts).take(self.types.members(ty).len())
                {
                    let separator = self.literal(separator);
                    self.b.support("text_append", &[buffer, separator]);
                    self.b.support("text_append_real", &[buffer, part]);
                }
                ("text_append", vec![self.literal(")")])
            }
            (Operand::Scalar(truth), Type::BOOLEAN) => {
                let [yes, no] = ["TRUE", "FALSE"].map(|word| self.literal(word));
                ("text_append", vec![self.b.op(Op::Select, [truth, yes, no])])
            }
            (Operand::Scalar(code), Type::CHAR) => match self
                .b
                .constant(code)
                .and_then(|code| char::from_u32(code as u32))
                .filter(|&known| known != '\0')
            {
                Some(known) => ("text_append", vec![self.literal(&known.to_string())]),
                None => ("text_append_character", vec![code]),
            },
            (Operand::Scalar(real), Type::REAL) => ("text_append_real", vec![real]),
            (Operand::Scalar(handle), Type::HANDLE) => ("text_append_handle", vec![handle]),
            (Operand::Scalar(whole), _) => ("text_append_integer", vec![whole]),
        };
        self.b.support(routine, &[&[buffer], &operands[..]].concat());
    }
}
