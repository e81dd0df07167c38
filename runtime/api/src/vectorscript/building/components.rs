//! The components of walls, slabs and roofs, counted from 1. A routine gives FALSE if there is no such component.

use cadc_document::{Assembly, Attribute, Component, Construction, Style};
use cadc_geometry::Fault;

use super::{assembly_of, edit_assembly, from_one};
use crate::vectorscript::attributes::{FILLS, LINE_TYPES, paint};
use crate::vectorscript::prelude::*;

fn component(cx: &Context, id: Id, number: i32) -> Outcome<Option<&Component>> {
    let components = &assembly_of(cx, id)?.components;
    Ok(from_one(number, components.len()).map(|position| &components[position]))
}

fn read(cx: &Context, id: Id, number: i32, take: impl FnOnce(&Component)) -> Outcome<bool> {
    Ok(component(cx, id, number)?.map(take).is_some())
}

fn edit(cx: &mut Context, id: Id, number: i32, change: impl FnOnce(&mut Component)) -> Outcome<bool> {
    edit_assembly(cx, id, |Assembly { components, .. }| {
        from_one(number, components.len()).map(|at| change(&mut components[at]))
    })
}

fn length(width: f64) -> Outcome<f64> {
    if width >= 0.0 { Ok(width) } else { Err(skip(format!("the width must not be negative, as {width} is"))) }
}

fn weights(left: i32, right: i32) -> Outcome<[u16; 2]> {
    let weight = |mils: i32| u16::try_from(mils).map_err(|_| skip(format!("{mils} is not a line weight")));
    Ok([weight(left)?, weight(right)?])
}

fn pens(cx: &Context, left: i32, right: i32) -> Outcome<[(i32, Option<Id>); 2]> {
    Ok([paint(cx, left, 2, "a line type", &LINE_TYPES)?, paint(cx, right, 2, "a line type", &LINE_TYPES)?])
}

#[vectorscript(InsertNewComponentN)]
#[expect(clippy::too_many_arguments)]
fn insert(
    cx: &mut Context,
    id: Id,
    before: i32,
    width: f64,
    fill: i32,
    left_weight: i32,
    right_weight: i32,
    left_pen: i32,
    right_pen: i32,
) -> Outcome<bool> {
    let (fill_pattern, fill_resource) = paint(cx, fill, 1, "a fill", &FILLS)?;
    let (weights, pens) = (weights(left_weight, right_weight)?, pens(cx, left_pen, right_pen)?);
    let look = |side: usize| {
        let ((pen_pattern, line_type), line_weight) = (pens[side], weights[side]);
        Style { fill_pattern, fill_resource, pen_pattern, line_type, line_weight, ..Style::default() }
    };
    let component = Component { width: length(width)?, looks: [0, 1].map(look), ..Component::default() };
    edit_assembly(cx, id, |assembly| {
        from_one(before, assembly.components.len() + 1).map(|at| assembly.insert(at, component))
    })
}

#[vectorscript(InsertNewComponent)]
#[expect(clippy::too_many_arguments)]
fn insert_with_short_pens(
    cx: &mut Context,
    id: Id,
    before: i32,
    width: f64,
    fill: i32,
    left_weight: i32,
    right_weight: i32,
    left_pen: i32,
    right_pen: i32,
) -> Outcome<bool> {
    insert(cx, id, before, width, fill, left_weight, right_weight, left_pen, right_pen)
}

#[vectorscript(DeleteComponent)]
fn delete(cx: &mut Context, id: Id, number: i32) -> Outcome<bool> {
    edit_assembly(cx, id, |assembly| {
        from_one(number, assembly.components.len()).map(|at| assembly.remove(at))
    })
}

#[vectorscript(DeleteAllComponents)]
fn delete_all(cx: &mut Context, id: Id) -> Outcome<bool> {
    edit_assembly(cx, id, |assembly| {
        *assembly = Assembly::plain(assembly.construction, assembly.thickness());
        Some(())
    })
}

#[vectorscript(ClearCavities)]
fn clear_usual_components(cx: &mut Context) {
    let preferences = cx.preferences(Construction::Wall);
    if let Some(assembly) = cx.document.assembly_mut(preferences) {
        *assembly = Assembly::plain(Construction::Wall, assembly.thickness());
    }
}

#[vectorscript(GetNumberOfComponents)]
fn count(cx: &Context, id: Id, count: &mut i32) -> bool {
    *count = cx.document.assembly(id).map_or(0, |assembly| assembly.components.len() as i32);
    cx.document.assembly(id).is_some()
}

/// A getter and a setter for a value that is stored as it is given, or negated.
macro_rules! plain {
    ($($get:ident $set:ident: $type:ty, |$component:ident| $place:expr, $turned:expr;)*) => {$(const _: () = {
        #[vectorscript($get)]
        fn get(cx: &Context, id: Id, number: i32, value: &mut $type) -> Outcome<bool> {
            read(cx, id, number, |$component| *value = $turned($place))
        }

        #[vectorscript($set)]
        fn set(cx: &mut Context, id: Id, number: i32, value: $type) -> Outcome<bool> {
            edit(cx, id, number, |$component| $place = $turned(value))
        }
    };)*};
}

plain! {
    GetCompDatTopOfComp SetCompDatTopOfComp: bool, |own| own.has_datum_at_bottom, std::ops::Not::not;
    GetComponentFollowBottomWallPeaks SetComponentFollowBottomWallPeaks: bool, |own| own.ignores_peaks[0], std::ops::Not::not;
    GetComponentFollowTopWallPeaks SetComponentFollowTopWallPeaks: bool, |own| own.ignores_peaks[1], std::ops::Not::not;
    GetComponentWallBottomOffset SetComponentWallBottomOffset: f64, |own| own.lifts[0], f64::from;
    GetComponentWallTopOffset SetComponentWallTopOffset: f64, |own| own.lifts[1], f64::from;
}

/// A getter and a setter for whether the class decides some attributes of the left (0) or the right (1) look.
macro_rules! by_class {
    ($($get:ident $set:ident: $side:literal, $($attribute:ident)+;)*) => {$(const _: () = {
        #[vectorscript($get)]
        fn get(cx: &Context, id: Id, number: i32, is_by_class: &mut bool) -> Outcome<bool> {
            read(cx, id, number, |own| *is_by_class = $(own.looks[$side].by_class.has(Attribute::$attribute))&&+)
        }

        #[vectorscript($set)]
        fn set(cx: &mut Context, id: Id, number: i32, is_by_class: bool) -> Outcome<bool> {
            edit(cx, id, number, |own| { $(own.looks[$side].by_class.set(Attribute::$attribute, is_by_class);)+ })
        }
    };)*};
}

by_class! {
    GetComponentUseFillClassAttr SetComponentUseFillClassAttr: 0, FillPattern FillColours;
    GetCompUseClassFill SetCompUseClassFill: 0, FillPattern;
    GetCompUseClassFCl SetCompUseClassFCl: 0, FillColours;
    GetCompUseClassLPCl SetCompUseClassLPCl: 0, PenColours;
    GetCompUseClassLPS SetCompUseClassLPS: 0, PenPattern;
    GetCompUseClassLPW SetCompUseClassLPW: 0, LineWeight;
    GetCompUseClassRPCl SetCompUseClassRPCl: 1, PenColours;
    GetCompUseClassRPS SetCompUseClassRPS: 1, PenPattern;
    GetCompUseClassRPW SetCompUseClassRPW: 1, LineWeight;
}

const PEN: [Attribute; 3] = [Attribute::PenColours, Attribute::PenPattern, Attribute::LineWeight];

#[vectorscript(GetComponentUsePenClassAttr)]
fn are_pens_by_class(cx: &Context, id: Id, number: i32, left: &mut bool, right: &mut bool) -> Outcome<bool> {
    read(cx, id, number, |own| {
        [*left, *right] = own.looks.map(|look| PEN.iter().all(|&part| look.by_class.has(part)))
    })
}

#[vectorscript(SetComponentUsePenClassAttr)]
fn set_pens_by_class(cx: &mut Context, id: Id, number: i32, left: bool, right: bool) -> Outcome<bool> {
    edit(cx, id, number, |own| {
        for (look, is_by_class) in own.looks.iter_mut().zip([left, right]) {
            PEN.into_iter().for_each(|part| look.by_class.set(part, is_by_class));
        }
    })
}

#[vectorscript(GetComponentName)]
fn name(cx: &Context, id: Id, number: i32) -> Outcome<String> {
    Ok(component(cx, id, number)?.map(|own| own.name.clone()).unwrap_or_default())
}

#[vectorscript(SetComponentName)]
fn set_name(cx: &mut Context, id: Id, number: i32, name: &str) -> Outcome<bool> {
    edit(cx, id, number, |own| own.name = name.to_owned())
}

#[vectorscript(GetComponentWidth)]
fn width(cx: &Context, id: Id, number: i32, width: &mut f64) -> Outcome<bool> {
    read(cx, id, number, |own| *width = own.width)
}

#[vectorscript(SetComponentWidth)]
fn set_width(cx: &mut Context, id: Id, number: i32, width: f64) -> Outcome<bool> {
    length(width).and_then(|width| edit(cx, id, number, |own| own.width = width))
}

#[vectorscript(GetComponentFunction)]
fn function(cx: &Context, id: Id, number: i32, function: &mut i32) -> Outcome<bool> {
    read(cx, id, number, |own| *function = own.function.into())
}

#[vectorscript(SetComponentFunction)]
fn set_function(cx: &mut Context, id: Id, number: i32, function: i32) -> Outcome<bool> {
    let function = crate::vectorscript::text::numbered(&[0, 1, 2, 3, 4, 5], 0, function, "function")?;
    edit(cx, id, number, |own| own.function = function)
}

/// Zero stands for the class of the object.
#[vectorscript(GetComponentClass)]
fn class(cx: &Context, id: Id, number: i32, index: &mut i32) -> Outcome<bool> {
    read(cx, id, number, |own| *index = own.class.map_or(0, |class| cx.document.name_index(class)))
}

#[vectorscript(SetComponentClass)]
fn set_class(cx: &mut Context, id: Id, number: i32, index: i32) -> Outcome<bool> {
    let class =
        cx.document.at_name_index(index).filter(|&class| matches!(cx.document[class].body, Body::Class(_)));
    if class.is_none() && index > 0 {
        return Err(skip(format!("{index} is not the index of a class")));
    }
    edit(cx, id, number, |own| own.class = class)
}

#[vectorscript(GetComponentFill)]
fn fill(cx: &Context, id: Id, number: i32, fill: &mut i32) -> Outcome<bool> {
    read(cx, id, number, |own| *fill = cx.document.fill_number(&own.looks[0]))
}

#[vectorscript(SetComponentFill)]
fn set_fill(cx: &mut Context, id: Id, number: i32, fill: i32) -> Outcome<bool> {
    let fill = paint(cx, fill, 1, "a fill", &FILLS)?;
    edit(cx, id, number, |own| (own.looks[0].fill_pattern, own.looks[0].fill_resource) = fill)
}

#[vectorscript(GetComponentFillColors)]
fn fill_colours(cx: &mut Context, id: Id, number: i32, fore: &mut i32, back: &mut i32) -> Outcome<bool> {
    let Some([look, _]) = component(cx, id, number)?.map(|own| own.looks) else { return Ok(false) };
    [*fore, *back] =
        [look.fill_fore, look.fill_back].map(|colour| cx.document.setup.palette.index_of(colour));
    Ok(true)
}

#[vectorscript(SetComponentFillColors)]
fn set_fill_colours(cx: &mut Context, id: Id, number: i32, fore: i32, back: i32) -> Outcome<bool> {
    let colours = (cx.colour(ColourArgument::Index(fore))?, cx.colour(ColourArgument::Index(back))?);
    edit(cx, id, number, |own| (own.looks[0].fill_fore, own.looks[0].fill_back) = colours)
}

#[vectorscript(GetComponentPenColors)]
fn pen_colours(
    cx: &mut Context,
    id: Id,
    number: i32,
    left_fore: &mut i32,
    left_back: &mut i32,
    right_fore: &mut i32,
    right_back: &mut i32,
) -> Outcome<bool> {
    let Some([left, right]) = component(cx, id, number)?.map(|own| own.looks) else { return Ok(false) };
    let colours = [left.pen_fore, left.pen_back, right.pen_fore, right.pen_back];
    [*left_fore, *left_back, *right_fore, *right_back] =
        colours.map(|colour| cx.document.setup.palette.index_of(colour));
    Ok(true)
}

#[vectorscript(SetComponentPenColors)]
fn set_pen_colours(
    cx: &mut Context,
    id: Id,
    number: i32,
    left_fore: i32,
    left_back: i32,
    right_fore: i32,
    right_back: i32,
) -> Outcome<bool> {
    let [a, b, c, d] =
        [left_fore, left_back, right_fore, right_back].map(|index| cx.colour(ColourArgument::Index(index)));
    let colours = [a?, b?, c?, d?];
    edit(cx, id, number, |Component { looks: [left, right], .. }| {
        [left.pen_fore, left.pen_back, right.pen_fore, right.pen_back] = colours
    })
}

#[vectorscript(GetComponentPenWeights)]
fn pen_weights(cx: &Context, id: Id, number: i32, left: &mut i32, right: &mut i32) -> Outcome<bool> {
    read(cx, id, number, |own| [*left, *right] = own.looks.map(|look| look.line_weight.into()))
}

#[vectorscript(SetComponentPenWeights)]
fn set_pen_weights(cx: &mut Context, id: Id, number: i32, left: i32, right: i32) -> Outcome<bool> {
    let weights = weights(left, right)?;
    edit(cx, id, number, |Component { looks: [left, right], .. }| {
        [left.line_weight, right.line_weight] = weights
    })
}

#[vectorscript(GetCompPenStylesN)]
fn pen_styles(cx: &Context, id: Id, number: i32, left: &mut i32, right: &mut i32) -> Outcome<bool> {
    read(cx, id, number, |own| [*left, *right] = own.looks.map(|look| cx.document.pen_number(&look)))
}

#[vectorscript(SetCompPenStylesN)]
fn set_pen_styles(cx: &mut Context, id: Id, number: i32, left: i32, right: i32) -> Outcome<bool> {
    let pens = pens(cx, left, right)?;
    edit(cx, id, number, |Component { looks: [left, right], .. }| {
        [(left.pen_pattern, left.line_type), (right.pen_pattern, right.line_type)] = pens
    })
}

#[vectorscript(GetComponentPenStyles)]
fn short_pen_styles(cx: &Context, id: Id, number: i32, left: &mut i32, right: &mut i32) -> Outcome<bool> {
    pen_styles(cx, id, number, left, right)
}

#[vectorscript(SetComponentPenStyles)]
fn set_short_pen_styles(cx: &mut Context, id: Id, number: i32, left: i32, right: i32) -> Outcome<bool> {
    set_pen_styles(cx, id, number, left, right)
}

/// Zero for none.
#[vectorscript(GetCoreWallComponent)]
fn core(cx: &Context, id: Id) -> Outcome<usize> {
    Ok(assembly_of(cx, id)?.key_component.map_or(0, |position| position + 1))
}

#[vectorscript(SetCoreWallComponent)]
fn set_core(cx: &mut Context, id: Id, number: i32) -> Outcome {
    let position = from_one(number, assembly_of(cx, id)?.components.len());
    let is_set = edit_assembly(cx, id, |assembly| {
        (position.is_some() || number == 0).then(|| assembly.key_component = position)
    })?;
    if is_set {
        Ok(())
    } else {
        Err(skip(format!("there is no component {number}, or the object follows a style")))
    }
}

#[vectorscript(GetDatumSlabComponent)]
fn datum(cx: &Context, id: Id) -> Outcome<usize> {
    core(cx, id)
}

#[vectorscript(SetDatumSlabComponent)]
fn set_datum(cx: &mut Context, id: Id, number: i32) -> Outcome {
    set_core(cx, id, number)
}

fn quantity(number: i32, of: impl FnOnce(usize) -> Option<Result<f64, Fault>>) -> Outcome<f64> {
    let found = from_one(number, usize::MAX).and_then(of);
    found
        .ok_or_else(|| skip(format!("there is no component {number}")))?
        .map_err(crate::vectorscript::space::refusal)
}

#[vectorscript(GetComponentNetVolume)]
fn net_volume(cx: &Context, id: Id, number: i32) -> Outcome<f64> {
    quantity(number, |position| cx.document.component_volume(id, position))
}

#[vectorscript(GetComponentNetArea)]
fn net_area(cx: &Context, id: Id, number: i32) -> Outcome<f64> {
    quantity(number, |position| cx.document.component_area(id, position))
}
