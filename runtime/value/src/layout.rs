//! Describes where a value holds strings and dynamic arrays, so that one routine copies or drops any type.
//!
//! An encoded layout is a list of words: the size, the number of parts, then five words a part (offset, count,
//! stride, kind, and the distance in words to the layout of its elements).

use crate::{DynamicArray, Heap, OutOfMemory, Text};

/// What the compiler says about a run of equally spaced members that own memory.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Part {
    pub offset: u64,
    pub count: u64,
    pub stride: u64,
    pub kind: PartKind,
}

/// The lists are encoded layouts of the elements.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum PartKind {
    Text,
    DynamicArray(Vec<u64>),
    Nested(Vec<u64>),
}

const TEXT: u64 = 0;
const DYNAMIC_ARRAY: u64 = 1;
const NESTED: u64 = 2;

/// A pointer to an encoded layout.
#[repr(transparent)]
#[derive(Clone, Copy)]
pub struct Layout(*const u64);

impl Layout {
    pub fn encode(size: u64, parts: &[Part]) -> Vec<u64> {
        let mut words = vec![size, parts.len() as u64];
        let mut children = Vec::new();
        for part in parts {
            let (kind, child) = match &part.kind {
                PartKind::Text => (TEXT, &[][..]),
                PartKind::DynamicArray(child) => (DYNAMIC_ARRAY, &child[..]),
                PartKind::Nested(child) => (NESTED, &child[..]),
            };
            let distance = 2 + 5 * parts.len() + children.len();
            words.extend([part.offset, part.count, part.stride, kind, distance as u64]);
            children.extend_from_slice(child);
        }
        words.extend(children);
        words
    }

    /// # Safety
    /// `words` came from [`Layout::encode`] and outlive the result.
    pub unsafe fn new(words: *const u64) -> Self {
        Self(words)
    }

    #[inline]
    pub fn size(self) -> usize {
        // SAFETY: every layout starts with its size.
        unsafe { self.0.read() as usize }
    }

    /// Whether copying the bytes copies the value.
    #[inline]
    pub fn is_plain(self) -> bool {
        // SAFETY: the number of parts follows the size.
        unsafe { self.0.add(1).read() == 0 }
    }

    /// The offset, kind and element layout of each member that owns memory.
    fn members(self) -> impl Iterator<Item = (usize, u64, Layout)> {
        // SAFETY: the encoding has as many parts as it says.
        let parts =
            unsafe { std::slice::from_raw_parts(self.0.add(2).cast::<[u64; 5]>(), *self.0.add(1) as usize) };
        parts.iter().flat_map(move |&[offset, count, stride, kind, distance]| {
            let child = Layout(self.0.wrapping_add(distance as usize));
            (0..count).map(move |index| ((offset + index * stride) as usize, kind, child))
        })
    }

    /// Frees what `count` values own and zeroes them.
    ///
    /// # Safety
    /// `values` holds that many values of this layout, whose blocks belong to `heap`.
    pub unsafe fn clear(self, heap: &mut Heap, values: *mut u8, count: usize) {
        // SAFETY: the layout describes each value.
        unsafe {
            for index in (0..count).take_while(|_| !self.is_plain()) {
                for (offset, kind, child) in self.members() {
                    let member = values.add(index * self.size() + offset);
                    match kind {
                        TEXT => heap.release(member.cast::<Text>().read().0),
                        DYNAMIC_ARRAY => (*member.cast::<DynamicArray>()).clear(heap, child),
                        _ => child.clear(heap, member, 1),
                    }
                }
            }
            values.write_bytes(0, count * self.size());
        }
    }

    /// Gives `count` values at `target` copies of their own of those at `source`.
    ///
    /// # Safety
    /// Both hold that many values of this layout, and are the same or apart. After an error the target may only
    /// be abandoned.
    pub unsafe fn copy(
        self,
        heap: &mut Heap,
        target: *mut u8,
        source: *const u8,
        count: usize,
    ) -> Result<(), OutOfMemory> {
        if target.cast_const() == source {
            return Ok(());
        }
        // SAFETY: the layout describes each value.
        unsafe {
            if !self.is_plain() {
                self.clear(heap, target, count);
            }
            target.copy_from_nonoverlapping(source, count * self.size());
            self.unshare(heap, target, count)
        }
    }

    /// Replaces the blocks of values that were copied byte by byte with duplicates.
    pub(crate) unsafe fn unshare(
        self,
        heap: &mut Heap,
        values: *mut u8,
        count: usize,
    ) -> Result<(), OutOfMemory> {
        for index in (0..count).take_while(|_| !self.is_plain()) {
            for (offset, kind, child) in self.members() {
                // SAFETY: the layout describes each value, and the shared blocks are only read.
                unsafe {
                    let member = values.add(index * self.size() + offset);
                    match kind {
                        TEXT => {
                            let shared = member.cast::<Text>().replace(Text::EMPTY).read();
                            if !shared.is_empty() {
                                (*member.cast::<Text>()).assign(heap, shared)?;
                            }
                        }
                        DYNAMIC_ARRAY => (*member.cast::<DynamicArray>()).unshare(heap, child)?,
                        _ => child.unshare(heap, member, 1)?,
                    }
                }
            }
        }
        Ok(())
    }
}
