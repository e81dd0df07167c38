//! Strings: one pointer to a block of UTF-8 that knows its length in bytes and in characters.
//!
//! A variable keeps its buffer across assignments, so a loop that works on strings does not allocate.
//! Literals have the same form, in read-only data, and are never the target of a write.

use std::ops::Deref;

use crate::{Heap, OutOfMemory};

#[repr(C)]
#[derive(Clone, Copy)]
struct Lengths {
    bytes: u32,
    characters: u32,
}

const PREFIX: usize = size_of::<Lengths>();

/// Borrowed text that knows how many characters it has, so that ASCII is indexed in constant time.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Str<'a> {
    text: &'a str,
    characters: usize,
}

impl<'a> From<&'a str> for Str<'a> {
    #[inline]
    fn from(text: &'a str) -> Self {
        Self { text, characters: if text.is_ascii() { text.len() } else { text.chars().count() } }
    }
}

impl Deref for Str<'_> {
    type Target = str;

    #[inline]
    fn deref(&self) -> &str {
        self.text
    }
}

impl<'a> Str<'a> {
    #[inline]
    pub fn as_str(self) -> &'a str {
        self.text
    }

    #[inline]
    pub fn characters(self) -> usize {
        self.characters
    }

    #[inline]
    fn is_plain(self) -> bool {
        self.characters == self.text.len()
    }

    /// Up to `count` characters, after the first `skip`.
    #[inline]
    pub fn slice(self, skip: usize, count: usize) -> Self {
        let skip = skip.min(self.characters);
        let characters = count.min(self.characters - skip);
        if self.is_plain() {
            return Self { text: &self.text[skip..skip + characters], characters };
        }
        let offset = |text: &str, index| text.char_indices().nth(index).map_or(text.len(), |(at, _)| at);
        let rest = &self.text[offset(self.text, skip)..];
        Self { text: &rest[..offset(rest, characters)], characters }
    }

    /// How many characters stand before the first occurrence of `needle`.
    #[inline]
    pub fn position(self, needle: &str) -> Option<usize> {
        let at = find_bytes(self.text.as_bytes(), needle.as_bytes())?;
        Some(if self.is_plain() { at } else { self.text[..at].chars().count() })
    }

    /// The longest prefix of whole characters that fits in `bytes`.
    #[inline]
    pub fn fitted(self, bytes: usize) -> Self {
        if self.text.len() <= bytes { self } else { self.text[..self.text.floor_char_boundary(bytes)].into() }
    }
}

/// Building a `memmem` searcher costs more than a whole search in the short strings that scripts have.
#[inline]
fn find_bytes(haystack: &[u8], needle: &[u8]) -> Option<usize> {
    const SHORT: usize = 512;
    match *needle {
        [only] => memchr::memchr(only, haystack),
        [first, .., last] if haystack.len() <= SHORT => {
            let starts = (haystack.len() + 1).checked_sub(needle.len())?;
            let matches_at = |at: usize| haystack[at..at + needle.len()] == *needle;
            let equal_bytes = |at: usize, byte: u8| {
                const LOW: u64 = u64::from_ne_bytes([0x7f; 8]);
                let word = haystack[at..].first_chunk().map_or(0, |&chunk| u64::from_le_bytes(chunk));
                let difference = word ^ u64::from_ne_bytes([byte; 8]);
                !(((difference & LOW) + LOW) | difference | LOW)
            };
            // Eight starts at a time: only those where both ends of the needle match are compared in full.
            let whole = starts - starts % 8;
            for base in (0..whole).step_by(8) {
                let mut candidates = equal_bytes(base, first) & equal_bytes(base + needle.len() - 1, last);
                while candidates != 0 {
                    let at = base + candidates.trailing_zeros() as usize / 8;
                    if matches_at(at) {
                        return Some(at);
                    }
                    candidates &= candidates - 1;
                }
            }
            (whole..starts).find(|&at| haystack[at] == first && matches_at(at))
        }
        _ => memchr::memmem::find(haystack, needle),
    }
}

/// A string as compiled code holds it. Null is the empty string.
#[repr(transparent)]
#[derive(Clone, Copy, Debug)]
pub struct Text(pub *mut u8);

impl Text {
    pub const EMPTY: Self = Self(std::ptr::null_mut());
    /// Where a block says how many characters it has.
    pub const CHARACTERS_OFFSET: u32 = std::mem::offset_of!(Lengths, characters) as u32;

    /// The bytes of a literal, to be placed at an address aligned to four.
    pub fn encode(text: &str) -> Vec<u8> {
        let lengths = [text.len() as u32, text.chars().count() as u32];
        lengths.iter().flat_map(|length| length.to_ne_bytes()).chain(text.bytes()).collect()
    }

    /// # Safety
    /// The text is null, a literal or a live block, and does not change during `'a`.
    #[inline]
    pub unsafe fn read<'a>(self) -> Str<'a> {
        if self.0.is_null() {
            return Str::default();
        }
        // SAFETY: every block is its lengths followed by that much valid UTF-8.
        unsafe {
            let lengths = self.0.cast::<Lengths>().read();
            let bytes = std::slice::from_raw_parts(self.0.add(PREFIX), lengths.bytes as usize);
            Str { text: str::from_utf8_unchecked(bytes), characters: lengths.characters as usize }
        }
    }

    /// Replaces the content with `source`.
    ///
    /// # Safety
    /// The text is null or a live block of `heap`, and `source` lies outside it.
    #[inline]
    pub unsafe fn assign(&mut self, heap: &mut Heap, source: Str) -> Result<(), OutOfMemory> {
        // SAFETY: as the caller promises.
        unsafe { self.write_after(heap, Lengths { bytes: 0, characters: 0 }, source) }
    }

    /// # Safety
    /// The text is null or a live block of `heap`. `source` may lie inside it.
    #[inline]
    pub unsafe fn append(&mut self, heap: &mut Heap, source: Str) -> Result<(), OutOfMemory> {
        // SAFETY: as the caller promises; the old content is only read.
        unsafe {
            let old = self.read();
            self.write_after(
                heap,
                Lengths { bytes: old.len() as u32, characters: old.characters as u32 },
                source,
            )
        }
    }

    /// Drops whole characters from the end until the text fits in `bytes`.
    ///
    /// # Safety
    /// The text is null or a live block.
    #[inline]
    pub unsafe fn truncate(&mut self, bytes: usize) {
        // SAFETY: a text longer than `bytes` is not null.
        unsafe {
            let old = self.read();
            if old.len() > bytes {
                let kept = old.fitted(bytes);
                let lengths = Lengths { bytes: kept.len() as u32, characters: kept.characters as u32 };
                self.0.cast::<Lengths>().write(lengths);
            }
        }
    }

    #[inline]
    unsafe fn write_after(&mut self, heap: &mut Heap, kept: Lengths, source: Str) -> Result<(), OutOfMemory> {
        let bytes = kept.bytes as usize + source.len();
        let lengths = Lengths { bytes: bytes as u32, characters: kept.characters + source.characters as u32 };
        let old = self.0;
        // SAFETY: the block has room after this test, and the old one is released only once `source` is copied.
        unsafe {
            if PREFIX + bytes > Heap::capacity(old) {
                self.0 = grown(heap, old, kept.bytes as usize, bytes)?;
            }
            self.0.add(PREFIX + kept.bytes as usize).copy_from_nonoverlapping(source.as_ptr(), source.len());
            self.0.cast::<Lengths>().write(lengths);
            if self.0 != old {
                heap.release(old);
            }
        }
        Ok(())
    }
}

#[cold]
unsafe fn grown(heap: &mut Heap, old: *mut u8, kept: usize, bytes: usize) -> Result<*mut u8, OutOfMemory> {
    const LONGEST: usize = 1 << 30;
    if bytes > LONGEST {
        return Err(heap.exhausted());
    }
    // SAFETY: `old` holds `kept` bytes of text, and the new block is larger.
    unsafe {
        let block = heap.allocate_roomy((PREFIX + bytes).max(24), Heap::capacity(old).min(LONGEST / 2))?;
        if kept > 0 {
            block.add(PREFIX).copy_from_nonoverlapping(old.add(PREFIX), kept);
        }
        Ok(block)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_text_appends_to_itself_across_growth() {
        let mut heap = Heap::new(1 << 20);
        let mut text = Text::EMPTY;
        // SAFETY: the text stays a block of `heap`.
        unsafe {
            text.assign(&mut heap, "aü".into()).unwrap();
            for _ in 0..6 {
                text.append(&mut heap, text.read()).unwrap();
            }
            assert_eq!(text.read(), Str::from("aü".repeat(64).as_str()));
            text.truncate(5);
            assert_eq!(text.read(), Str::from("aüa"));
        }
    }

    #[test]
    fn slices_and_positions_count_characters() {
        let text = Str::from("größer als");
        assert_eq!(text.slice(2, 3), Str::from("öße"));
        assert_eq!(text.slice(8, 99), Str::from("ls"));
        assert_eq!(text.position("als"), Some(7));
    }

    #[test]
    fn the_search_agrees_with_the_standard_library() {
        let letters = "abaabbabbbaaabababbaabbbbaaaabaa";
        for end in 0..=letters.len() {
            for (start, length) in (0..26).flat_map(|start| (1..6).map(move |length| (start, length))) {
                let (haystack, needle) = (&letters[..end], &letters[start..start + length]);
                assert_eq!(find_bytes(haystack.as_bytes(), needle.as_bytes()), haystack.find(needle));
            }
        }
    }
}
