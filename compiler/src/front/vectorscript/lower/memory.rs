//! Loads, stores, copies, clears and compares values of any type.

use cadc_value::{DynamicArray, Extent, Layout, Part, PartKind};

use super::super::types::{Shape, Type};
use super::{Lowerer, Operand};
use crate::ir::{self, Block, Cell, Condition, Op, Value};

/// A value with more cells is handled by the runtime.
const MOST_CELLS: usize = 16;

impl Lowerer<'_, '_> {
    /// The cells of a small value, with their offsets.
    fn cells(&self, ty: Type) -> Option<Vec<(Cell, u32)>> {
        let parts: Vec<(Type, u32)> = match &self.types[ty].shape {
            _ if self.types[ty].size as usize > 8 * MOST_CELLS => return None,
            Shape::Simple => return Some(vec![(ty.cell().unwrap_or(Cell::Word), 0)]),
            Shape::Structure(members) => members.iter().map(|member| (member.ty, member.offset)).collect(),
            Shape::Array(_, element) => (0..self.types[ty].size)
                .step_by(self.types[*element].size as usize)
                .map(|offset| (*element, offset))
                .collect(),
            Shape::DynamicArray(..) | Shape::Routine(_) => return None,
        };
        let mut all = Vec::new();
        for (part, start) in parts {
            all.extend(self.cells(part)?.into_iter().map(|(cell, offset)| (cell, start + offset)));
        }
        (all.len() <= MOST_CELLS).then_some(all)
    }

    fn encoded_layout(&self, ty: Type) -> Vec<u64> {
        let part = |ty: Type, offset: u32, count: u32| {
            let kind = match self.types[ty].shape {
                Shape::Simple => PartKind::Text,
                Shape::DynamicArray(_, element) => PartKind::DynamicArray(self.encoded_layout(element)),
                _ => PartKind::Nested(self.encoded_layout(ty)),
            };
            Part { offset: offset.into(), count: count.into(), stride: self.types[ty].size.into(), kind }
        };
        let data = &self.types[ty];
        let parts = match &data.shape {
            _ if !data.owns_memory => Vec::new(),
            Shape::Structure(members) => members
                .iter()
                .filter(|member| self.types[member.ty].owns_memory)
                .map(|member| part(member.ty, member.offset, 1))
                .collect(),
            Shape::Array(_, element) => vec![part(*element, 0, data.size / self.types[*element].size)],
            _ => vec![part(ty, 0, 1)],
        };
        Layout::encode(data.size.into(), &parts)
    }

    fn intern_words(&mut self, words: &[u64]) -> ir::Data {
        self.intern(words.iter().flat_map(|word| word.to_le_bytes()).collect())
    }

    pub fn layout(&mut self, ty: Type) -> Value {
        let data = self
            .shared
            .layouts
            .get(&ty)
            .copied()
            .unwrap_or_else(|| self.intern_words(&self.encoded_layout(ty)));
        self.shared.layouts.insert(ty, data);
        self.data_address(data)
    }

    /// Zeroes memory whose content is no valid value.
    pub fn initialise(&mut self, ty: Type, address: Value) {
        let Some(cells) = self.cells(ty) else {
            let bytes = self.intern_words(&Layout::encode(self.types[ty].size.into(), &[]));
            let bytes = self.data_address(bytes);
            self.b.support("value_clear", &[address, bytes]);
            return;
        };
        for (cell, offset) in cells {
            let zero = self.b.zero(cell.ty());
            self.b.store(cell, address, offset, zero);
        }
    }

    /// Makes a valid value empty. A string keeps its buffer.
    pub fn clear(&mut self, ty: Type, address: Value) {
        if ty.is_string() {
            let zero = self.b.int(0);
            self.b.support("text_truncate", &[address, zero]);
        } else if self.types[ty].owns_memory {
            self.free(ty, address);
        } else {
            self.initialise(ty, address);
        }
    }

    pub fn free(&mut self, ty: Type, address: Value) {
        let layout = self.layout(ty);
        self.b.support("value_clear", &[address, layout]);
    }

    pub fn load(&mut self, ty: Type, address: Value) -> Operand {
        match ty.cell() {
            Some(cell) => Operand::Scalar(self.b.load(cell, address, 0)),
            None if ty.is_string() => Operand::Text(self.b.load(Cell::Word, address, 0)),
            None if ty.is_vector() => Operand::Vector(self.load_vector(ty, address)),
            None => Operand::Memory(address),
        }
    }

    /// A point in the plan has a height of zero.
    pub fn load_vector(&mut self, ty: Type, address: Value) -> [Value; 3] {
        [0, 8, 16].map(|offset| {
            if offset < self.types[ty].size {
                self.b.load(Cell::Real, address, offset)
            } else {
                self.b.real(0.0)
            }
        })
    }

    /// Text goes into a string or a character array, and a vector into any structure of two or three reals.
    pub fn store(&mut self, ty: Type, address: Value, value: Operand) {
        match value {
            Operand::Scalar(value) => self.b.store(ty.cell().unwrap_or(Cell::Word), address, 0, value),
            Operand::Text(text) => self.store_text(ty, address, text),
            Operand::Vector(parts) => {
                (0..self.types[ty].size)
                    .step_by(8)
                    .zip(parts)
                    .for_each(|(offset, part)| self.b.store(Cell::Real, address, offset, part));
            }
            Operand::Memory(source) => match self.cells(ty).filter(|_| !self.types[ty].owns_memory) {
                Some(cells) => cells.into_iter().for_each(|(cell, offset)| {
                    let part = self.b.load(cell, source, offset);
                    self.b.store(cell, address, offset, part);
                }),
                None => {
                    let layout = self.layout(ty);
                    self.b.support("value_copy", &[address, source, layout]);
                }
            },
        }
    }

    /// The address of a temporary that holds the value.
    pub fn spill(&mut self, ty: Type, value: Operand) -> Value {
        let address = self.temporary(ty);
        self.store(ty, address, value);
        address
    }

    /// The same value, out of reach of any change to variables.
    pub fn secure(&mut self, ty: Type, value: Operand) -> Operand {
        let ty = match value {
            Operand::Scalar(_) | Operand::Vector(_) => return value,
            Operand::Text(text) if self.b[text].op.is_floating() => return value,
            Operand::Text(_) => Type::TEXT,
            Operand::Memory(_) => ty,
        };
        let address = self.spill(ty, value);
        self.load(ty, address)
    }

    /// The address of an array's first element, and the lowest index and the count of each dimension.
    pub fn array_parts(&mut self, ty: Type, address: Value) -> (Value, Vec<[Value; 2]>) {
        let fixed =
            |this: &mut Self, extent: &Extent| [extent.low, extent.count as i32].map(|part| this.b.int(part));
        match &self.types[ty].shape {
            Shape::Array(extents, _) => (address, extents.iter().map(|extent| fixed(self, extent)).collect()),
            Shape::DynamicArray(dimensions, _) => {
                let extents = DynamicArray::EXTENT_OFFSETS[..*dimensions].iter();
                let extents = extents
                    .map(|&(low, count)| {
                        [low, count].map(|offset| self.b.load(Cell::Extent, address, offset as u32))
                    })
                    .collect();
                (self.b.load(Cell::Word, address, DynamicArray::DATA_OFFSET as u32), extents)
            }
            _ => (address, vec![fixed(self, &Extent { low: 1, count: self.types[ty].size / 8 })]),
        }
    }

    /// The address of a dynamic array with the elements of an array of either kind. It does not own them.
    pub fn dynamic_view(&mut self, ty: Type, address: Value) -> Value {
        if self.types.is_dynamic(ty) {
            return address;
        }
        let (data, mut extents) = self.array_parts(ty, address);
        extents.push([Extent::SINGLE.low, Extent::SINGLE.count as i32].map(|part| self.b.int(part)));
        let view = self.scratch(size_of::<DynamicArray>() as u32);
        self.b.store(Cell::Word, view, DynamicArray::DATA_OFFSET as u32, data);
        for ((low_offset, count_offset), [low, count]) in
            DynamicArray::EXTENT_OFFSETS.into_iter().zip(extents)
        {
            self.b.store(Cell::Extent, view, low_offset as u32, low);
            self.b.store(Cell::Extent, view, count_offset as u32, count);
        }
        view
    }

    /// Goes on if the values at two addresses are equal, and leaves for `different` if not.
    pub fn require_equal(&mut self, ty: Type, addresses: [Value; 2], different: Block) {
        if let Some((_, element)) = self.types.array(ty) {
            return self.require_equal_elements(ty, element, addresses, different);
        }
        if self.types[ty].shape == Shape::Simple {
            let [left, right] = addresses.map(|address| self.load(ty, address));
            let equal = self.compare(Condition::Equal, ty, left, right);
            return self.b.require(equal, different);
        }
        for member in self.types.members(ty) {
            let members = addresses.map(|address| self.b.offset(address, member.offset));
            self.require_equal(member.ty, members, different);
        }
    }

    fn require_equal_elements(&mut self, ty: Type, element: Type, addresses: [Value; 2], different: Block) {
        let [left, right] = addresses.map(|address| self.array_parts(ty, address));
        let (zero, one) = (self.b.int(0), self.b.int(1));
        let mut total = one;
        for (ours, theirs) in left.1.iter().zip(&right.1) {
            for part in 0..2 {
                let equal = self.b.compare(Condition::Equal, ours[part], theirs[part]);
                self.b.require(equal, different);
            }
            total = self.b.op(Op::Multiply, [total, ours[1]]);
        }
        let (header, done) = (self.b.add_block(), self.b.add_block());
        let index = self.b.add_parameter(header, ir::Type::Int);
        self.b.exit(ir::Exit::jump(header, vec![zero]));
        self.b.block = header;
        let remains = self.b.compare(Condition::Less, index, total);
        self.b.require(remains, done);
        let elements =
            [left.0, right.0].map(|data| self.b.op(Op::Element(self.types[element].size), [data, index]));
        self.require_equal(element, elements, different);
        let next = self.b.op(Op::Add, [index, one]);
        self.b.exit(ir::Exit::jump(header, vec![next]));
        self.b.block = done;
    }
}
