//! Script routines that a built-in calls.

use std::marker::PhantomData;

use cadc_document::Id;
use cadc_value::{Heap, Text};

use super::program::Entry;
use super::{Argument, Call, Machine};
use crate::Context;
use crate::registry::{Kind, Scalar};
use crate::stop::Outcome;

/// A routine whose parameters are the tuple `P`. It is only valid during the built-in that received it.
pub struct Callback<'a, P> {
    machine: *mut Machine,
    entry: Entry,
    link: *mut u8,
    parameters: PhantomData<&'a P>,
}

pub trait Parameter {
    const SCALAR: Scalar;

    fn to_word(&self, heap: &mut Heap) -> Outcome<u64>;

    /// `word` is the one from `to_word`, as the routine left it.
    unsafe fn update(&mut self, _word: u64, _heap: &mut Heap) {}
}

impl Parameter for Id {
    const SCALAR: Scalar = Scalar::Handle;

    fn to_word(&self, _: &mut Heap) -> Outcome<u64> {
        Ok(self.to_bits())
    }
}

impl Parameter for i32 {
    const SCALAR: Scalar = Scalar::Int;

    fn to_word(&self, _: &mut Heap) -> Outcome<u64> {
        Ok(*self as u64)
    }

    unsafe fn update(&mut self, word: u64, _: &mut Heap) {
        *self = word as i32;
    }
}

impl Parameter for String {
    const SCALAR: Scalar = Scalar::Text;

    fn to_word(&self, heap: &mut Heap) -> Outcome<u64> {
        let mut text = Text::EMPTY;
        // SAFETY: the text is new.
        unsafe { text.assign(heap, self.as_str().into()) }?;
        Ok(text.0.expose_provenance() as u64)
    }

    unsafe fn update(&mut self, word: u64, heap: &mut Heap) {
        // SAFETY: the routine works on a copy, so the word is still the block made above.
        unsafe { heap.release(std::ptr::with_exposed_provenance_mut(word as usize)) }
    }
}

macro_rules! callback {
    ($($parameter:ident $index:tt),*) => {
        impl<'a, $($parameter: Parameter),*> Argument<'a> for Callback<'a, ($($parameter,)*)> {
            const KINDS: &'static [Kind] = &[Kind::Callback(Some(&[$($parameter::SCALAR),*]))];
            type Held = (Entry, *mut u8);

            unsafe fn read(call: &mut Call) -> Self::Held {
                // SAFETY: the compiler passes the address of an adapter with the signature of an entry.
                unsafe { (std::mem::transmute::<*mut u8, Entry>(call.address()), call.address()) }
            }

            unsafe fn lend(&mut (entry, link): &'a mut Self::Held, call: &Call) -> Outcome<Self> {
                Ok(Self { machine: call.machine, entry, link, parameters: PhantomData })
            }
        }

        impl<$($parameter: Parameter),*> Callback<'_, ($($parameter,)*)> {
            /// Calls the routine, which may change the document in any way. Its VAR integers come back in
            /// `arguments`. Gives a function's result as an integer, and 0 for a procedure.
            pub fn call(&self, cx: &mut Context, arguments: &mut ($($parameter,)*)) -> Outcome<i32> {
                // SAFETY: the machine and the routine's frame outlive the built-in, and the words match its kinds.
                unsafe {
                    let heap = (*self.machine).heap;
                    let mut words = [$(arguments.$index.to_word(&mut *heap)?),*];
                    let result = Machine::call(self.machine, cx, self.entry, self.link, words.as_mut_ptr())?;
                    $(arguments.$index.update(words[$index], &mut *heap);)*
                    Ok(result as i32)
                }
            }
        }
    };
}

callback!(A 0);
callback!(A 0, B 1);
callback!(A 0, B 1, C 2, D 3, E 4);
