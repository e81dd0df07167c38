//! Preferences by selector. Some stand for real state; those that steer only a screen or a tool are just kept.

mod kept;
mod lengths;
mod wired;

use std::collections::BTreeMap;

use crate::vectorscript::prelude::*;

/// The values that the script has given to kept preferences.
#[derive(Default)]
pub struct Preferences(BTreeMap<i32, Setting>);

#[derive(Clone)]
enum Setting {
    Flag(bool),
    Whole(i32),
    Real(f64),
    Text(String),
}

/// A preference is read, or else given a new value.
type Change<'a> = Option<&'a Setting>;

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

/// A type that preferences have. A flag passes for a whole number and back, and a whole number for a real.
trait Typed: Sized {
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
fn access<T: Typed>(change: Change, current: T, store: impl FnOnce(T) -> Outcome) -> Outcome<Setting> {
    change.map_or(Ok(()), |new| store(T::from_setting(new)?)).map(|()| current.setting())
}

fn field<T: Typed + Clone>(change: Change, place: &mut T) -> Outcome<Setting> {
    access(change, place.clone(), |new| {
        *place = new;
        Ok(())
    })
}

fn read_only<T: Typed>(change: Change, current: T) -> Outcome<Setting> {
    access(change, current, |_| Err(skip("the preference can only be read")))
}

/// One of `options`, which the script numbers from 0.
fn choice<T: Copy + PartialEq>(change: Change, place: &mut T, options: &[T]) -> Outcome<Setting> {
    let current = options.iter().position(|option| option == place).unwrap_or(0) as i32;
    access(change, current, |new| {
        crate::vectorscript::text::numbered(options, 0, new, "value").map(|new| *place = new)
    })
}

fn get<T: Typed>(cx: &mut Context, selector: i32) -> Outcome<T> {
    T::from_setting(&wired::preference(cx, selector, None)?)
}

fn set<T: Typed>(cx: &mut Context, selector: i32, value: T) -> Outcome {
    wired::preference(cx, selector, Some(&value.setting())).map(drop)
}

macro_rules! routines {
    ($($get:ident $set:ident: $type:ty, $given:ty;)*) => {$(const _: () = {
        #[vectorscript($get)]
        fn read(cx: &mut Context, selector: i32) -> Outcome<$type> {
            get(cx, selector)
        }

        #[vectorscript($set)]
        fn write(cx: &mut Context, selector: i32, value: $given) -> Outcome {
            set::<$type>(cx, selector, value.into())
        }
    };)*};
}

routines! {
    GetPref SetPref: bool, bool;
    GetPrefInt SetPrefInt: i32, i32;
    GetPrefLongInt SetPrefLongInt: i32, i32;
    GetPrefReal SetPrefReal: f64, f64;
    GetPrefString SetPrefString: String, &str;
}

/// The only colour without a screen is that of the background, which one switch turns from white to black.
#[vectorscript(GetPrefRGB)]
fn colour(cx: &mut Context, selector: i32, colour: &mut Rgb) -> Outcome {
    if selector != 4003 {
        return Err(cx.unsupported(format!("preference {selector}")));
    }
    *colour = Rgb([if get(cx, 16)? { 0 } else { u16::MAX.into() }; 3]);
    Ok(())
}

/// Each letter turns on one kind of snapping, and the others go off.
#[vectorscript(SetConstrain)]
fn set_snapping(cx: &mut Context, letters: &str) -> Outcome {
    let letters = letters.to_ascii_uppercase();
    "QASWDEFR"
        .chars()
        .zip(1310..)
        .try_for_each(|(letter, selector)| set(cx, selector, letters.contains(letter)))
}
