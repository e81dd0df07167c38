//! The pen and fill of an object.

use cadc_document::Attribute;

use super::Change;
use super::Owner::Object;
use crate::vectorscript::prelude::*;

macro_rules! colours {
    ($($set:ident $get:ident: $change:ident $field:ident,)*) => {$(const _: () = {
        /// Colours reach the members of a group; the other attributes do not.
        #[vectorscript($set)]
        fn set(cx: &mut Context, id: Id, colour: ColourArgument) -> Outcome {
            let members = cx.document.with_group_members(id);
            members.into_iter().try_for_each(|member| Object(member).set(cx, Change::$change(colour)))
        }

        #[vectorscript($get)]
        fn get(cx: &Context, id: Id, colour: &mut Rgb) {
            *colour = cx.document.style_of(id).$field.into();
        }
    };)*};
}

colours! {
    SetPenFore GetPenFore: PenFore pen_fore,
    SetPenBack GetPenBack: PenBack pen_back,
    SetFillFore GetFillFore: FillFore fill_fore,
    SetFillBack GetFillBack: FillBack fill_back,
}

macro_rules! numbers {
    ($($set:ident $get:ident: $change:ident $field:ident,)*) => {$(const _: () = {
        #[vectorscript($set)]
        fn set(cx: &mut Context, id: Id, number: i32) -> Outcome {
            Object(id).set(cx, Change::$change(number))
        }

        #[vectorscript($get)]
        fn get(cx: &Context, id: Id) -> Outcome<i32> {
            Object(id).$field(cx)
        }
    };)*};
}

numbers! {
    SetLW GetLW: LineWeight line_weight,
    SetLSN GetLSN: PenPattern pen_number,
    SetFPat GetFPat: FillPattern fill_number,
}

macro_rules! by_class {
    ($($set:ident $get:ident: $attribute:ident,)*) => {$(const _: () = {
        #[vectorscript($set)]
        fn set(cx: &mut Context, id: Id) -> Outcome {
            Object(id).set_by_class(cx, Attribute::$attribute, true)
        }

        #[vectorscript($get)]
        fn get(cx: &Context, id: Id) -> bool {
            cx.document[id].style.by_class.has(Attribute::$attribute)
        }
    };)*};
}

by_class! {
    SetPenColorByClass IsPenColorByClass: PenColours,
    SetFillColorByClass IsFillColorByClass: FillColours,
    SetLSByClass IsLSByClass: PenPattern,
    SetFPatByClass IsFPatByClass: FillPattern,
    SetLWByClass IsLWByClass: LineWeight,
    SetMarkerByClass IsMarkerByClass: Markers,
}

#[vectorscript(SetOpacity)]
fn set_opacity(cx: &mut Context, id: Id, percent: i32) -> Outcome {
    Object(id).set_opacity(cx, percent, percent)
}

#[vectorscript(SetOpacityN)]
fn set_opacities(cx: &mut Context, id: Id, pen: i32, fill: i32) -> Outcome<bool> {
    Object(id).set_opacity(cx, pen, fill).map(|()| true)
}

#[vectorscript(GetOpacity)]
fn opacity(cx: &Context, id: Id, percent: &mut i32) -> Outcome {
    Object(id).opacity(cx, &mut 0, percent)
}

#[vectorscript(GetOpacityN)]
fn opacities(cx: &Context, id: Id, pen: &mut i32, fill: &mut i32) -> Outcome<bool> {
    Object(id).opacity(cx, pen, fill).map(|()| true)
}

#[vectorscript(SetOpacityByClass)]
fn set_opacity_by_class(cx: &mut Context, id: Id) -> Outcome {
    Object(id).set_opacity_by_class(cx, true, true)
}

#[vectorscript(SetOpacityByClassN)]
fn set_opacities_by_class(cx: &mut Context, id: Id, pen: bool, fill: bool) -> Outcome {
    Object(id).set_opacity_by_class(cx, pen, fill)
}

#[vectorscript(GetOpacityByClass)]
fn opacity_by_class(cx: &Context, id: Id, is_by_class: &mut bool) {
    opacities_by_class(cx, id, &mut false, is_by_class);
}

#[vectorscript(GetOpacityByClassN)]
fn opacities_by_class(cx: &Context, id: Id, pen: &mut bool, fill: &mut bool) {
    let by_class = cx.document[id].style.by_class;
    (*pen, *fill) = (by_class.has(Attribute::PenOpacity), by_class.has(Attribute::FillOpacity));
}
