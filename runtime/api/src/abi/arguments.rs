//! The Rust types that a built-in's parameters may have, and what each stands for in a script.
//!
//! | Rust | Script |
//! |---|---|
//! | `i32`, `f64`, `bool`, `char`, `&str`, `Str` | a value |
//! | `[i32; 2]`, `[i32; 3]`, `[i32; 4]` | that many integers in a row |
//! | `Id` | a HANDLE; a NIL or deleted one skips the call with a warning |
//! | `Option<Id>` | a HANDLE for which NIL has a meaning |
//! | `DVec3`, `DVec2` | a VECTOR or POINT |
//! | `&mut` any of `i32`, `f64`, `bool`, `char`, `String`, `Option<Id>`, `DVec3`, `DVec2` | a VAR parameter |
//! | [`Coord`], `Vec<Coord>` | `x, y` or `distance, #angle`; any number of them |
//! | [`Xyz`], `&mut` [`Xy`], `&mut` [`Xyz`], `&mut` [`Rgb`] | two or three numbers in a row |
//! | [`ColourArgument`] | red, green, blue, or one palette index |
//! | `Vec<f64>`, `Vec<Value>`, `&mut [Value]`, [`Printed`] | any number of arguments |
//! | [`Criteria`] | inline criteria or a string |
//! | `Array`, `ArrayMut`, `Callback` | any array; a routine |

use cadc_document::{Colour, Id};
use cadc_value::{Heap, Str, Text};
use glam::{DVec2, DVec3};

use super::Call;
use super::cell::{Cell, Value, char_from, handle_from};
use crate::registry::{Kind, Scalar};
use crate::stop::{Outcome, skip};

pub trait Argument<'a>: Sized {
    const KINDS: &'static [Kind];
    /// What the shim keeps while the built-in runs.
    type Held;

    /// The next words are an argument of these kinds.
    unsafe fn read(call: &mut Call) -> Self::Held;

    /// Nothing else refers to the call's context.
    unsafe fn lend(held: &'a mut Self::Held, call: &Call) -> Outcome<Self>;

    /// Stores a VAR parameter, or zero if the call has not succeeded.
    #[inline]
    unsafe fn finish(_held: Self::Held, _call: &Call, _succeeded: bool) -> Outcome {
        Ok(())
    }
}

/// A point as the script gave it, before the drawing mode is applied.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Coord {
    Cartesian(DVec2),
    /// The offset that a distance and an angle describe.
    Polar(DVec2),
}

impl Coord {
    /// For parameters that the drawing mode does not affect.
    pub fn plain(self) -> DVec2 {
        let (Self::Cartesian(point) | Self::Polar(point)) = self;
        point
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Xy(pub DVec2);

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Xyz(pub DVec3);

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Rgb(pub [i32; 3]);

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum ColourArgument {
    Channels(Colour),
    Index(i32),
}

/// The arguments of `Message` and its kin, formatted and joined.
#[derive(Clone, Copy)]
pub struct Printed<'a>(pub &'a str);

/// Inline criteria arrive as the text that a script would build at run time.
#[derive(Clone, Copy)]
pub struct Criteria<'a>(pub &'a str);

/// Implements [`Argument`] for a type that is passed by value: how to read it, then how to check it.
macro_rules! by_value {
    ($type:ty, $kinds:expr, |$call:ident| $read:expr) => {
        by_value!($type, $kinds, |$call| $read, |held: $type| Ok(*held));
    };
    ($type:ty, $kinds:expr, |$call:ident| $read:expr, |$held:ident: $held_type:ty| $lend:expr) => {
        #[allow(unused_unsafe, unused_variables)]
        impl<'a> Argument<'a> for $type {
            const KINDS: &'static [Kind] = &$kinds;
            type Held = $held_type;

            #[inline]
            unsafe fn read($call: &mut Call) -> Self::Held {
                // SAFETY: the words match the kinds.
                unsafe { $read }
            }

            #[inline]
            unsafe fn lend($held: &'a mut Self::Held, $call: &Call) -> Outcome<Self> {
                // SAFETY: the context and the heap are not lent yet.
                unsafe { $lend }
            }
        }
    };
}
pub(super) use by_value;

const INT: Kind = Kind::Value(Scalar::Int);
const REAL: Kind = Kind::Value(Scalar::Real);
const TEXT: Kind = Kind::Value(Scalar::Text);
const VECTOR: Kind = Kind::Value(Scalar::Vector);
const HANDLE: Kind = Kind::Value(Scalar::Handle);

impl Call {
    #[inline]
    unsafe fn real(&mut self) -> f64 {
        // SAFETY: as for `word`.
        f64::from_bits(unsafe { self.word() })
    }

    #[inline]
    unsafe fn vector(&mut self) -> DVec3 {
        // SAFETY: as for `word`.
        unsafe { DVec3::new(self.real(), self.real(), self.real()) }
    }

    unsafe fn coord(&mut self) -> Coord {
        // SAFETY: as for `word`.
        let (first, second, is_polar) = unsafe { (self.real(), self.real(), self.word() != 0) };
        if is_polar {
            Coord::Polar(direction(second) * first)
        } else {
            Coord::Cartesian(DVec2::new(first, second))
        }
    }

    unsafe fn list<T>(&mut self, mut item: impl FnMut(&mut Self) -> T) -> Vec<T> {
        // SAFETY: a list starts with its length.
        (0..unsafe { self.word() }).map(|_| item(self)).collect()
    }
}

/// The unit vector at an angle in degrees, exact along the axes.
pub fn direction(degrees: f64) -> DVec2 {
    let rough = DVec2::from_angle(degrees.to_radians());
    if degrees % 90.0 == 0.0 { rough.round() + 0.0 } else { rough }
}

by_value!(i32, [INT], |call| call.word() as i32);
by_value!([i32; 2], [INT; 2], |call| std::array::from_fn(|_| call.word() as i32));
by_value!([i32; 3], [INT; 3], |call| std::array::from_fn(|_| call.word() as i32));
by_value!([i32; 4], [INT; 4], |call| std::array::from_fn(|_| call.word() as i32));
by_value!(bool, [Kind::Value(Scalar::Bool)], |call| call.word() != 0);
by_value!(char, [Kind::Value(Scalar::Char)], |call| char_from(call.word() as u32));
// The compiler copies a string that could change during the call.
by_value!(Str<'a>, [TEXT], |call| Text(call.address()), |held: Text| Ok(held.read()));
by_value!(&'a str, [TEXT], |call| Text(call.address()), |held: Text| Ok(held.read().as_str()));
by_value!(Printed<'a>, [Kind::Printed], |call| Text(call.address()), |held: Text| Ok(Printed(
    held.read().as_str()
)));
by_value!(Criteria<'a>, [Kind::Criteria], |call| Text(call.address()), |held: Text| Ok(Criteria(
    held.read().as_str()
)));
by_value!(f64, [REAL], |call| call.real(), |held: f64| call.admit(&[*held]).map(|()| *held));
by_value!(DVec3, [VECTOR], |call| call.vector(), |held: DVec3| call.admit(&held.to_array()).map(|()| *held));
by_value!(DVec2, [VECTOR], |call| call.vector(), |held: DVec3| DVec3::lend(held, call).map(DVec3::truncate));
by_value!(Xyz, [REAL; 3], |call| call.vector(), |held: DVec3| DVec3::lend(held, call).map(Xyz));
by_value!(Coord, [Kind::Position], |call| call.coord(), |held: Coord| call
    .admit(&held.plain().to_array())
    .map(|()| *held));
by_value!(Vec<Coord>, [Kind::Positions], |call| call.list(|call| call.coord()), |held: Vec<Coord>| {
    held.iter_mut().map(|coord| Coord::lend(coord, call)).collect()
});
by_value!(Vec<f64>, [Kind::Reals], |call| call.list(|call| call.real()), |held: Vec<f64>| {
    call.admit(held).map(|()| std::mem::take(held))
});
by_value!(
    Vec<Value>,
    [Kind::Values],
    |call| call.list(|call| Cell::from_word(call.word()).load(call.address())),
    |held: Vec<Value>| Ok(std::mem::take(held))
);
by_value!(Option<Id>, [HANDLE], |call| handle_from(call.word()), |held: Option<Id>| match *held {
    Some(id) if call.context().document.get(id).is_none() =>
        Err(skip("the handle's object has been deleted")),
    live => Ok(live),
});
by_value!(Id, [HANDLE], |call| handle_from(call.word()), |held: Option<Id>| {
    Option::<Id>::lend(held, call)?.ok_or_else(|| skip("the handle is NIL"))
});
by_value!(ColourArgument, [Kind::Colour], |call| {
    let (is_index, numbers) = (call.word() != 0, [(); 3].map(|()| call.word() as i32));
    // A channel that passed through an INTEGER has wrapped; its low 16 bits are still right.
    if is_index {
        ColourArgument::Index(numbers[0])
    } else {
        ColourArgument::Channels(Colour(numbers.map(|channel| channel as u16)))
    }
});

/// A type behind `&mut`: copied from the script's variables before the call, and back after it.
pub trait Variable: Default {
    const KINDS: &'static [Kind];

    /// There is one valid address for each kind.
    unsafe fn load(at: &[*mut u8], call: &Call) -> Self;

    /// There is one valid address for each kind.
    unsafe fn store(self, at: &[*mut u8], heap: &mut Heap) -> Outcome;
}

macro_rules! variable {
    ($type:ty, [$scalar:ident; $count:literal] as $stored:ty, $load:expr, $store:expr) => {
        impl Variable for $type {
            const KINDS: &'static [Kind] = &[Kind::Var(Scalar::$scalar); $count];

            unsafe fn load(at: &[*mut u8], call: &Call) -> Self {
                let load: fn([$stored; $count], &crate::Context) -> Self = $load;
                // SAFETY: each address holds a value of the kind, and the context is not lent yet.
                unsafe {
                    load(std::array::from_fn(|index| at[index].cast::<$stored>().read()), call.context())
                }
            }

            unsafe fn store(self, at: &[*mut u8], _: &mut Heap) -> Outcome {
                let store: fn(Self) -> [$stored; $count] = $store;
                for (address, value) in at.iter().zip(store(self)) {
                    // SAFETY: each address holds a value of the kind.
                    unsafe { address.cast::<$stored>().write(value) }
                }
                Ok(())
            }
        }
    };
}

variable!(i32, [Int; 1] as i32, |[value], _| value, |value| [value]);
variable!(f64, [Real; 1] as f64, |[value], _| value, |value| [value]);
variable!(bool, [Bool; 1] as u8, |[byte], _| byte != 0, |flag| [flag.into()]);
variable!(char, [Char; 1] as u32, |[code], _| char_from(code), |character| [character.into()]);
variable!(DVec3, [Vector; 1] as [f64; 3], |[parts], _| parts.into(), |vector| [vector.into()]);
variable!(DVec2, [Vector; 1] as [f64; 3], |[[x, y, _]], _| DVec2::new(x, y), |point| [[
    point.x, point.y, 0.0
]]);
variable!(Xy, [Real; 2] as f64, |parts, _| Xy(parts.into()), |point| point.0.into());
variable!(Xyz, [Real; 3] as f64, |parts, _| Xyz(parts.into()), |point| point.0.into());
variable!(Rgb, [Int; 3] as i32, |channels, _| Rgb(channels), |colour| colour.0);
variable!(
    Option<Id>,
    [Handle; 1] as u64,
    |[word], cx| handle_from(word).filter(|&id| cx.document.get(id).is_some()),
    |handle| [handle.map_or(0, Id::to_bits)]
);

impl Variable for String {
    const KINDS: &'static [Kind] = &[Kind::Var(Scalar::Text)];

    unsafe fn load(at: &[*mut u8], _: &Call) -> Self {
        // SAFETY: the address holds a string.
        unsafe { at[0].cast::<Text>().read().read() }.as_str().to_owned()
    }

    unsafe fn store(self, at: &[*mut u8], heap: &mut Heap) -> Outcome {
        // SAFETY: the address holds a string of this heap.
        Ok(unsafe { (*at[0].cast::<Text>()).assign(heap, self.as_str().into()) }?)
    }
}

impl<'a, T: Variable> Argument<'a> for &'a mut T {
    const KINDS: &'static [Kind] = T::KINDS;
    type Held = (T, [*mut u8; 3]);

    unsafe fn read(call: &mut Call) -> Self::Held {
        // SAFETY: each kind is one address.
        unsafe {
            let at = std::array::from_fn(|index| {
                if index < T::KINDS.len() { call.address() } else { std::ptr::null_mut() }
            });
            (T::load(&at, call), at)
        }
    }

    unsafe fn lend(held: &'a mut Self::Held, _: &Call) -> Outcome<Self> {
        Ok(&mut held.0)
    }

    unsafe fn finish((value, at): Self::Held, call: &Call, succeeded: bool) -> Outcome {
        // SAFETY: the addresses are the caller's temporaries, which outlive the call.
        unsafe { if succeeded { value } else { T::default() }.store(&at, call.heap()) }
    }
}

/// Each value arrives with the type of its variable, and is converted back to it.
impl<'a> Argument<'a> for &'a mut [Value] {
    const KINDS: &'static [Kind] = &[Kind::Targets];
    type Held = (Vec<Value>, Vec<(Cell, *mut u8)>);

    unsafe fn read(call: &mut Call) -> Self::Held {
        // SAFETY: each item is a cell's kind and its address.
        unsafe {
            let cells = call.list(|call| (Cell::from_word(call.word()), call.address()));
            (cells.iter().map(|&(cell, address)| cell.load(address)).collect(), cells)
        }
    }

    unsafe fn lend(held: &'a mut Self::Held, _: &Call) -> Outcome<Self> {
        Ok(&mut held.0)
    }

    unsafe fn finish((values, cells): Self::Held, call: &Call, _: bool) -> Outcome {
        // SAFETY: the addresses are the caller's temporaries, which outlive the call.
        cells
            .iter()
            .zip(&values)
            .try_for_each(|(&(cell, address), value)| unsafe { cell.store(call.heap(), address, value) })
    }
}
