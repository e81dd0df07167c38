//! A value that a script reads or changes by number: a preference, or a variable of an object.

use super::prelude::*;
use super::text::{numbered, positive};

#[derive(Clone)]
pub enum Setting {
    Flag(bool),
    Whole(i32),
    Real(f64),
    Text(String),
}

/// A setting is read, or else given a new value.
pub type Change<'a> = Option<&'a Setting>;

impl Setting {
    fn mismatch<T>(&self, wanted: &str) -> Outcome<T> {
        let given = match self {
            Self::Flag(_) => "a BOOLEAN",
            Self::Whole(_) => "an integer",
            Self::Real(_) => "a REAL",
            Self::Text(_) => "a STRING",
        };
        Err(skip(format!("the selector and the routine differ in type: {given} and {wanted}")))
    }
}

/// A type that settings have. A flag passes for a whole number and back, and a whole number for a real.
pub trait Typed: Sized {
    fn from_setting(setting: &Setting) -> Outcome<Self>;

    fn setting(self) -> Setting;
}

macro_rules! typed {
    ($type:ty, $variant:ident, $noun:literal $(, $other:pat => $converted:expr)?) => {
        impl Typed for $type {
            fn from_setting(setting: &Setting) -> Outcome<Self> {
                match setting.clone() {
                    Setting::$variant(value) => Ok(value),
                    $($other => Ok($converted),)?
                    _ => setting.mismatch($noun),
                }
            }

            fn setting(self) -> Setting {
                Setting::$variant(self)
            }
        }
    };
}

typed!(bool, Flag, "a BOOLEAN", Setting::Whole(number) => number != 0);
typed!(i32, Whole, "an integer", Setting::Flag(flag) => flag.into());
typed!(f64, Real, "a REAL", Setting::Whole(number) => number.into());
typed!(String, Text, "a STRING");

/// Gives `current`, after passing any new value to `store`.
pub fn access<T: Typed>(change: Change, current: T, store: impl FnOnce(T) -> Outcome) -> Outcome<Setting> {
    change.map_or(Ok(()), |new| store(T::from_setting(new)?)).map(|()| current.setting())
}

pub fn field<T: Typed + Clone>(change: Change, place: &mut T) -> Outcome<Setting> {
    access(change, place.clone(), |new| {
        *place = new;
        Ok(())
    })
}

pub fn read_only<T: Typed>(change: Change, current: T) -> Outcome<Setting> {
    access(change, current, |_| Err(skip("the selector can only be read")))
}

/// One of `options`, which the script numbers from 0.
pub fn choice<T: Copy + PartialEq>(change: Change, place: &mut T, options: &[T]) -> Outcome<Setting> {
    choice_from(change, place, options, 0)
}

pub fn choice_from<T: Copy + PartialEq>(
    change: Change,
    place: &mut T,
    options: &[T],
    first: i32,
) -> Outcome<Setting> {
    let current = first + options.iter().position(|option| option == place).unwrap_or(0) as i32;
    access(change, current, |new| numbered(options, first, new, "value").map(|new| *place = new))
}

/// A number that the script gives in another unit, of which `factor` make one of ours.
pub fn converted(change: Change, place: &mut f64, factor: f64) -> Outcome<Setting> {
    // Takes away the error that the way through the other unit adds.
    let shown = cadc_value::number::general(*place * factor, 14).parse().unwrap_or(*place * factor);
    access(change, shown, |new: f64| {
        *place = new / factor;
        Ok(())
    })
}

/// Refuses a new value that is not above zero.
pub fn above_zero(change: Change) -> Outcome<Change> {
    change.map_or(Ok(1.0), f64::from_setting).and_then(|new| positive(new, "value")).map(|_| change)
}
