//! Preferences by selector. Some stand for real state; those that steer only a screen or a tool are just kept.

mod kept;
mod lengths;
mod wired;

use std::collections::BTreeMap;

use crate::vectorscript::prelude::*;
use crate::vectorscript::setting::{Change, Setting, Typed, access, choice, field, read_only};

/// The values that the script has given to kept preferences.
#[derive(Default)]
pub struct Preferences(BTreeMap<i32, Setting>);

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
