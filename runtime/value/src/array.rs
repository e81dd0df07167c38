//! Dynamic arrays of one or two dimensions, stored row by row.
//!
//! The bytes between the last element and the end of the block are always zero, so growing within the block
//! only changes the extent.

use std::mem::offset_of;

use crate::{Heap, Layout, OutOfMemory};

/// The valid indices of one dimension. `low + count - 1` fits an `i32`.
#[repr(C)]
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Extent {
    pub low: i32,
    pub count: u32,
}

impl Extent {
    /// The second dimension of a one-dimensional array.
    pub const SINGLE: Self = Self { low: 0, count: 1 };

    /// `None` when there are more indices than an `i32` counts. Reversed bounds give an empty extent.
    #[inline]
    pub fn between(low: i32, high: i32) -> Option<Self> {
        let count = i32::try_from((i64::from(high) - i64::from(low) + 1).max(0)).ok()?;
        Some(Self { low, count: count as u32 })
    }

    pub fn high(self) -> i64 {
        i64::from(self.low) + i64::from(self.count) - 1
    }
}

#[repr(C)]
#[derive(Clone, Copy, Debug)]
pub struct DynamicArray {
    pub data: *mut u8,
    pub rows: Extent,
    pub columns: Extent,
}

impl DynamicArray {
    pub const EMPTY: Self = Self {
        data: std::ptr::null_mut(),
        rows: Extent { low: 0, count: 0 },
        columns: Extent { low: 0, count: 0 },
    };
    pub const DATA_OFFSET: usize = offset_of!(Self, data);
    /// The offsets of `low` and of `count`, for each dimension.
    pub const EXTENT_OFFSETS: [(usize, usize); 2] = [
        (offset_of!(Self, rows.low), offset_of!(Self, rows.count)),
        (offset_of!(Self, columns.low), offset_of!(Self, columns.count)),
    ];

    #[inline]
    pub fn element_count(&self) -> usize {
        self.rows.count as usize * self.columns.count as usize
    }

    /// Changes the bounds. An element whose indices stay valid keeps its value; new ones are zero.
    ///
    /// # Safety
    /// The array's block belongs to `heap` and holds elements of `element`.
    #[inline]
    pub unsafe fn resize(
        &mut self,
        heap: &mut Heap,
        element: Layout,
        rows: Extent,
        columns: Extent,
    ) -> Result<(), OutOfMemory> {
        let count = rows.count as usize * columns.count as usize;
        // Compiled code computes an element's position in 32 bits.
        let bytes = count
            .checked_mul(element.size())
            .filter(|_| count <= i32::MAX as usize)
            .ok_or(heap.exhausted())?;
        // SAFETY: as the caller promises; in place, the kept elements do not move.
        unsafe {
            if rows.low != self.rows.low || columns != self.columns || bytes > Heap::capacity(self.data) {
                return self.relocate(heap, element, rows, columns, bytes);
            }
            if count < self.element_count() {
                element.clear(heap, self.data.add(bytes), self.element_count() - count);
            }
        }
        self.rows = rows;
        Ok(())
    }

    #[cold]
    unsafe fn relocate(
        &mut self,
        heap: &mut Heap,
        element: Layout,
        rows: Extent,
        columns: Extent,
        bytes: usize,
    ) -> Result<(), OutOfMemory> {
        let size = element.size();
        let old_bytes = self.element_count() * size;
        let data = heap.allocate_roomy(bytes, if bytes > old_bytes { old_bytes } else { 0 })?;
        let new = Self { data, rows, columns };
        let shared = |a: Extent, b: Extent| i64::from(a.low.max(b.low))..a.high().min(b.high()) + 1;
        let (shared_rows, shared_columns) = (shared(self.rows, rows), shared(self.columns, columns));
        // SAFETY: the shared indices are valid in both arrays. Moved elements are zeroed, so they have one owner.
        unsafe {
            if !shared_columns.is_empty() && !shared_rows.is_empty() {
                let row_count = (shared_rows.end - shared_rows.start) as usize;
                let row_bytes = (shared_columns.end - shared_columns.start) as usize * size;
                let (runs, run_bytes) =
                    if columns == self.columns { (1, row_count * row_bytes) } else { (row_count, row_bytes) };
                for row in shared_rows.take(runs) {
                    let source = self.element(row, shared_columns.start, size);
                    new.element(row, shared_columns.start, size).copy_from_nonoverlapping(source, run_bytes);
                    if !element.is_plain() {
                        source.write_bytes(0, run_bytes);
                    }
                }
            }
            self.clear(heap, element);
        }
        *self = new;
        Ok(())
    }

    fn element(&self, row: i64, column: i64, size: usize) -> *mut u8 {
        let position = (row - i64::from(self.rows.low)) * i64::from(self.columns.count) + column
            - i64::from(self.columns.low);
        self.data.wrapping_add(position as usize * size)
    }

    /// # Safety
    /// The array's block belongs to `heap` and holds elements of `element`.
    pub unsafe fn clear(&mut self, heap: &mut Heap, element: Layout) {
        // SAFETY: as the caller promises.
        unsafe {
            if !element.is_plain() && !self.data.is_null() {
                element.clear(heap, self.data, self.element_count());
            }
            heap.release(self.data);
        }
        *self = Self::EMPTY;
    }

    pub(crate) unsafe fn unshare(&mut self, heap: &mut Heap, element: Layout) -> Result<(), OutOfMemory> {
        let shared = std::mem::replace(&mut self.data, std::ptr::null_mut());
        if shared.is_null() {
            return Ok(());
        }
        let bytes = self.element_count() * element.size();
        self.data = heap.allocate(bytes)?;
        // SAFETY: both blocks hold `bytes` bytes.
        unsafe {
            self.data.copy_from_nonoverlapping(shared, bytes);
            element.unshare(heap, self.data, self.element_count())
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Part, PartKind, Text};

    #[test]
    fn strings_keep_their_indices_and_nothing_leaks() {
        let words = Layout::encode(8, &[Part { offset: 0, count: 1, stride: 0, kind: PartKind::Text }]);
        let extent = |low, high| Extent::between(low, high).unwrap();
        let mut heap = Heap::new(1 << 20);
        let mut array = DynamicArray::EMPTY;
        // SAFETY: the array holds texts of `heap`, and only valid indices are used.
        unsafe {
            let layout = Layout::new(words.as_ptr());
            let cell = |array: &DynamicArray, row, column| array.element(row, column, 8).cast::<Text>();
            array.resize(&mut heap, layout, extent(1, 2), extent(1, 2)).unwrap();
            (*cell(&array, 1, 1)).assign(&mut heap, "lost".into()).unwrap();
            (*cell(&array, 2, 2)).assign(&mut heap, "kept".into()).unwrap();
            array.resize(&mut heap, layout, extent(2, 5), extent(0, 3)).unwrap();
            assert_eq!((*cell(&array, 2, 2)).read().as_str(), "kept");
            assert_eq!((*cell(&array, 5, 3)).read().as_str(), "");
            array.clear(&mut heap, layout);
        }
        assert_eq!(heap.used(), 0);
    }
}
