//! Single values in a script's memory.

use cadc_document::Id;
use cadc_value::{Heap, Text, number};

use crate::stop::{Outcome, fail};

/// How a single value is stored.
#[repr(u8)]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cell {
    Int16,
    Int32,
    Real,
    Bool,
    Char,
    Text,
    Handle,
}

/// A value of a type that is only known at run time.
#[derive(Clone, Debug, PartialEq, PartialOrd)]
pub enum Value {
    Int16(i16),
    Int32(i32),
    Real(f64),
    Bool(bool),
    Char(char),
    Text(String),
    /// The object may have been deleted.
    Handle(Option<Id>),
}

pub(super) fn handle_from(word: u64) -> Option<Id> {
    (word != 0).then(|| Id::from_bits(word))
}

pub(super) fn char_from(code: u32) -> char {
    char::from_u32(code).unwrap_or(char::REPLACEMENT_CHARACTER)
}

impl Cell {
    pub(super) fn from_word(word: u64) -> Self {
        [Self::Int16, Self::Int32, Self::Real, Self::Bool, Self::Char, Self::Text, Self::Handle]
            [word as usize]
    }

    /// `address` holds a cell of this kind.
    pub(super) unsafe fn load(self, address: *const u8) -> Value {
        // SAFETY: as the caller promises.
        unsafe {
            match self {
                Self::Int16 => Value::Int16(address.cast::<i16>().read()),
                Self::Int32 => Value::Int32(address.cast::<i32>().read()),
                Self::Real => Value::Real(address.cast::<f64>().read()),
                Self::Bool => Value::Bool(address.read() != 0),
                Self::Char => Value::Char(char_from(address.cast::<u32>().read())),
                Self::Text => Value::Text(address.cast::<Text>().read().read().as_str().to_owned()),
                Self::Handle => Value::Handle(handle_from(address.cast::<u64>().read())),
            }
        }
    }

    /// `address` holds a cell of this kind, of `heap`. Numbers convert to each other and to text.
    pub(super) unsafe fn store(self, heap: &mut Heap, address: *mut u8, value: &Value) -> Outcome {
        let number = match *value {
            Value::Int16(whole) => Some(f64::from(whole)),
            Value::Int32(whole) => Some(f64::from(whole)),
            Value::Real(real) => Some(real),
            _ => None,
        };
        // SAFETY: as the caller promises.
        unsafe {
            match (self, value, number) {
                (Self::Int16, _, Some(number)) => address.cast::<i16>().write(number.round() as i32 as i16),
                (Self::Int32, _, Some(number)) => address.cast::<i32>().write(number.round() as i32),
                (Self::Real, _, Some(number)) => address.cast::<f64>().write(number),
                (Self::Text, _, Some(real)) => {
                    (*address.cast::<Text>()).assign(heap, number::general(real, 15).as_str().into())?
                }
                (Self::Text, Value::Text(text), _) => {
                    (*address.cast::<Text>()).assign(heap, text.as_str().into())?
                }
                (Self::Bool, Value::Bool(flag), _) => address.write(u8::from(*flag)),
                (Self::Char, Value::Char(character), _) => address.cast::<u32>().write(u32::from(*character)),
                (Self::Handle, Value::Handle(handle), _) => {
                    address.cast::<u64>().write(handle.map_or(0, Id::to_bits))
                }
                _ => return Err(fail("the variable or array has the wrong type for the routine's result")),
            }
        }
        Ok(())
    }
}
