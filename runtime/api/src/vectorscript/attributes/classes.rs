//! The pen and fill of a class.

use super::Owner::Class;
use super::{Change, HATCH};
use crate::vectorscript::prelude::*;

macro_rules! colours {
    ($($set:ident $get:ident: $change:ident $field:ident,)*) => {$(const _: () = {
        #[vectorscript($set)]
        fn set(cx: &mut Context, class: &str, colour: ColourArgument) -> Outcome {
            Class(class).set(cx, Change::$change(colour))
        }

        #[vectorscript($get)]
        fn get(cx: &Context, class: &str, colour: &mut Rgb) -> Outcome {
            Class(class).style(cx).map(|style| *colour = style.$field.into())
        }
    };)*};
}

colours! {
    SetClPenFore GetClPenFore: PenFore pen_fore,
    SetClPenBack GetClPenBack: PenBack pen_back,
    SetClFillFore GetClFillFore: FillFore fill_fore,
    SetClFillBack GetClFillBack: FillBack fill_back,
}

macro_rules! numbers {
    ($($set:ident $get:ident: $change:ident $field:ident,)*) => {$(const _: () = {
        #[vectorscript($set)]
        fn set(cx: &mut Context, class: &str, number: i32) -> Outcome {
            Class(class).set(cx, Change::$change(number))
        }

        #[vectorscript($get)]
        fn get(cx: &Context, class: &str) -> Outcome<i32> {
            Class(class).$field(cx)
        }
    };)*};
}

numbers! {
    SetClLW GetClLW: LineWeight line_weight,
    SetClLSN GetClLSN: PenPattern pen_number,
    SetClFPat GetClFPat: FillPattern fill_number,
}

#[vectorscript(SetClOpacity)]
fn set_opacity(cx: &mut Context, class: &str, percent: i32) -> Outcome {
    Class(class).set_opacity(cx, percent, percent)
}

#[vectorscript(SetCLOpacityN)]
fn set_opacities(cx: &mut Context, class: &str, fill: i32, pen: i32) -> Outcome {
    Class(class).set_opacity(cx, pen, fill)
}

#[vectorscript(GetClOpacity)]
fn opacity(cx: &Context, class: &str) -> Outcome<i32> {
    Class(class).fill_opacity(cx)
}

#[vectorscript(GetClOpacityN)]
fn opacities(cx: &Context, class: &str, fill: &mut i32, pen: &mut i32) -> Outcome {
    Class(class).opacity(cx, pen, fill)
}

#[vectorscript(SetClVectorFill)]
fn set_hatch(cx: &mut Context, class: &str, hatch: &str) -> Outcome<bool> {
    let Some(hatch) = cx.document.named(hatch).filter(|&id| cx.document.type_number(id) == HATCH) else {
        return Ok(false);
    };
    Class(class).set(cx, Change::FillPattern(-cx.document.name_index(hatch))).map(|()| true)
}

#[vectorscript(GetClVectorFill)]
fn hatch(cx: &Context, class: &str, name: &mut String) -> Outcome<bool> {
    let fill = Class(class).style(cx)?.fill_resource.filter(|&id| cx.document.get(id).is_some());
    let hatch = fill.filter(|&id| cx.document.type_number(id) == HATCH);
    *name = hatch.map_or("", |id| cx.document[id].name()).to_owned();
    Ok(hatch.is_some())
}
