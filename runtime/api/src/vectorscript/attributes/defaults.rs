//! The attributes that new objects get.

use cadc_document::{Attribute, Style};

use super::Change;
use super::Owner::Defaults;
use crate::vectorscript::prelude::*;
use crate::vectorscript::text;

/// What `PushAttrs` keeps.
pub struct Saved {
    style: Style,
    class: Id,
    text: text::Defaults,
}

/// A script that pushes in a loop and never pops must not use up the memory.
const MOST_SAVED: usize = 1 << 20;

#[vectorscript(PushAttrs)]
fn push(cx: &mut Context) -> Outcome {
    if cx.vectorscript.attributes.saved.len() >= MOST_SAVED {
        return Err(fail(format!("PushAttrs has been called {MOST_SAVED} times without PopAttrs")));
    }
    let text = cx.vectorscript.text.defaults.clone();
    let saved = Saved { style: cx.document.default_style, class: cx.document.active_class, text };
    cx.vectorscript.attributes.saved.push(saved);
    Ok(())
}

#[vectorscript(PopAttrs)]
fn pop(cx: &mut Context) -> Outcome {
    let saved = cx.vectorscript.attributes.saved.pop().ok_or_else(|| skip("no PushAttrs came before it"))?;
    cx.vectorscript.text.defaults = saved.text;
    let document = &mut cx.document;
    document.default_style = saved.style;
    document.active_class = document.get(saved.class).map_or(document.none_class(), |_| saved.class);
    Ok(())
}

macro_rules! colours {
    ($($set:ident $get:ident: $change:ident $field:ident,)*) => {$(const _: () = {
        #[vectorscript($set)]
        fn set(cx: &mut Context, colour: ColourArgument) -> Outcome {
            Defaults.set(cx, Change::$change(colour))
        }

        #[vectorscript($get)]
        fn get(cx: &Context, colour: &mut Rgb) -> Outcome {
            Defaults.style(cx).map(|style| *colour = style.$field.into())
        }
    };)*};
}

colours! {
    PenFore FPenFore: PenFore pen_fore,
    PenBack FPenBack: PenBack pen_back,
    FillFore FFillFore: FillFore fill_fore,
    FillBack FFillBack: FillBack fill_back,
}

macro_rules! numbers {
    ($($set:ident $get:ident: $change:ident $field:ident,)*) => {$(const _: () = {
        #[vectorscript($set)]
        fn set(cx: &mut Context, number: i32) -> Outcome {
            Defaults.set(cx, Change::$change(number))
        }

        #[vectorscript($get)]
        fn get(cx: &Context) -> Outcome<i32> {
            Defaults.$field(cx)
        }
    };)*};
}

numbers! {
    PenSize FPenSize: LineWeight line_weight,
    PenPatN FPenPatN: PenPattern pen_number,
    FillPat FFillPat: FillPattern fill_number,
}

macro_rules! by_class {
    ($($set:ident $get:ident: $attribute:ident,)*) => {$(const _: () = {
        #[vectorscript($set)]
        fn set(cx: &mut Context) -> Outcome {
            Defaults.set_by_class(cx, Attribute::$attribute, true)
        }

        #[vectorscript($get)]
        fn get(cx: &Context) -> bool {
            cx.document.default_style.by_class.has(Attribute::$attribute)
        }
    };)*};
}

by_class! {
    PenColorByClass FPenColorByClass: PenColours,
    FillColorByClass FFillColorByClass: FillColours,
    LSByClass FLSByClass: PenPattern,
    FPatByClass FFPatByClass: FillPattern,
    LWByClass FLWByClass: LineWeight,
    MarkerByClass FMarkerByClass: Markers,
}

#[vectorscript(Opacity)]
fn opacity(cx: &mut Context, percent: i32) -> Outcome {
    Defaults.set_opacity(cx, percent, percent)
}

#[vectorscript(SetDefaultOpacity)]
fn set_opacity(cx: &mut Context, percent: i32) -> Outcome {
    opacity(cx, percent)
}

#[vectorscript(OpacityN)]
fn opacities(cx: &mut Context, fill: i32, pen: i32) -> Outcome {
    Defaults.set_opacity(cx, pen, fill)
}

#[vectorscript(SetDefaultOpacityN)]
fn set_opacities(cx: &mut Context, pen: i32, fill: i32) -> Outcome {
    Defaults.set_opacity(cx, pen, fill)
}

#[vectorscript(GetDefaultOpacity)]
fn get_opacity(cx: &Context, percent: &mut i32) -> Outcome {
    Defaults.opacity(cx, &mut 0, percent)
}

#[vectorscript(GetDefaultOpacityN)]
fn get_opacities(cx: &Context, pen: &mut i32, fill: &mut i32) -> Outcome {
    Defaults.opacity(cx, pen, fill)
}

#[vectorscript(OpacityByClass)]
fn opacity_by_class(cx: &mut Context) -> Outcome {
    Defaults.set_opacity_by_class(cx, true, true)
}

#[vectorscript(SetDefaultOpacityByClass)]
fn set_opacity_by_class(cx: &mut Context) -> Outcome {
    opacity_by_class(cx)
}

#[vectorscript(OpacityByClassN)]
fn opacities_by_class(cx: &mut Context, fill: bool, pen: bool) -> Outcome {
    Defaults.set_opacity_by_class(cx, pen, fill)
}

#[vectorscript(SetDefOpacityByClsN)]
fn set_opacities_by_class(cx: &mut Context, pen: bool, fill: bool) -> Outcome {
    Defaults.set_opacity_by_class(cx, pen, fill)
}

#[vectorscript(GetDefOpacityByClsN)]
fn get_opacities_by_class(cx: &Context, fill: &mut bool, pen: &mut bool) {
    let by_class = cx.document.default_style.by_class;
    (*fill, *pen) = (by_class.has(Attribute::FillOpacity), by_class.has(Attribute::PenOpacity));
}
