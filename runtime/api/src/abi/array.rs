//! A safe view of a script's array of any element type.

use cadc_value::{DynamicArray, Extent, Heap, Layout};

use super::arguments::by_value;
use super::cell::{Cell, Value};
use super::{Argument, Call};
use crate::registry::Kind;
use crate::stop::{Outcome, fail};

/// Elements count from zero, row by row. A built-in that holds one must not call back into the script.
#[derive(Clone)]
pub struct Array {
    array: *mut DynamicArray,
    element: Layout,
    dimensions: u64,
    is_dynamic: bool,
    /// The members of an element; `None` for one that is not a single value.
    fields: Vec<Option<(Cell, usize)>>,
    heap: *mut Heap,
}

/// An array given to a VAR parameter.
pub struct ArrayMut(Array);

impl std::ops::Deref for ArrayMut {
    type Target = Array;

    fn deref(&self) -> &Array {
        &self.0
    }
}

impl Array {
    unsafe fn from_words(call: &mut Call) -> Self {
        // SAFETY: the words are those of `Kind::Array`.
        unsafe {
            let (array, element) = (call.address().cast(), Layout::new(call.address().cast()));
            let (dimensions, is_dynamic, field_count) = (call.word(), call.word() != 0, call.word());
            let fields = (0..field_count).map(|_| (call.word(), call.word()));
            let fields = fields
                .map(|(cell, offset)| {
                    (cell <= Cell::Handle as u64).then(|| (Cell::from_word(cell), offset as usize))
                })
                .collect();
            Self { array, element, dimensions, is_dynamic, fields, heap: (*call.machine).heap }
        }
    }

    fn header(&self) -> DynamicArray {
        // SAFETY: the array outlives the call.
        unsafe { self.array.read() }
    }

    pub fn rows(&self) -> Extent {
        self.header().rows
    }

    /// `None` for an array of one dimension.
    pub fn columns(&self) -> Option<Extent> {
        (self.dimensions == 2).then(|| self.header().columns)
    }

    pub fn element_count(&self) -> usize {
        self.header().element_count()
    }

    /// One, unless the elements are structures.
    pub fn field_count(&self) -> usize {
        self.fields.len()
    }

    pub fn get(&self, index: usize, field: usize) -> Option<Value> {
        // SAFETY: `cell` gives an address inside the array.
        self.cell(index, field).map(|(cell, address)| unsafe { cell.load(address) })
    }

    fn cell(&self, index: usize, field: usize) -> Option<(Cell, *mut u8)> {
        let (cell, offset) = (*self.fields.get(field)?).filter(|_| index < self.element_count())?;
        Some((cell, self.header().data.wrapping_add(index * self.element.size() + offset)))
    }
}

impl ArrayMut {
    /// Sizes a dynamic array to hold `values` from index 1. A static array takes as many as fit.
    pub fn fill(&mut self, values: &[Value]) -> Outcome {
        // SAFETY: the array and the heap outlive the call, and nothing else refers to them.
        unsafe {
            if self.is_dynamic {
                let rows = Extent { low: 1, count: values.len().min(i32::MAX as usize) as u32 };
                (*self.array).resize(&mut *self.heap, self.element, rows, Extent::SINGLE)?;
            }
            for (index, value) in values.iter().enumerate().take(self.element_count()) {
                let (cell, address) =
                    self.cell(index, 0).ok_or_else(|| fail("the array's elements must be single values"))?;
                cell.store(&mut *self.heap, address, value)?;
            }
        }
        Ok(())
    }

    /// Sorts the first elements, one for each key. Equal ones keep their order.
    pub fn sort_by<K>(&mut self, keys: &[K], compare: impl Fn(&K, &K) -> std::cmp::Ordering) {
        let (size, count) = (self.element.size(), keys.len().min(self.element_count()));
        if count * size == 0 {
            return;
        }
        let mut order: Vec<usize> = (0..count).collect();
        order.sort_by(|&a, &b| compare(&keys[a], &keys[b]));
        // SAFETY: the elements are inside the array, and a permutation leaves each block with one owner.
        let elements = unsafe { std::slice::from_raw_parts_mut(self.header().data, count * size) };
        let sorted: Vec<u8> =
            order.iter().flat_map(|index| &elements[index * size..][..size]).copied().collect();
        elements.copy_from_slice(&sorted);
    }
}

by_value!(Array, [Kind::Array { is_var: false }], |call| Array::from_words(call), |held: Array| Ok(
    held.clone()
));
by_value!(ArrayMut, [Kind::Array { is_var: true }], |call| Array::from_words(call), |held: Array| Ok(
    ArrayMut(held.clone())
));
