//! Dormers and skylights.

use cadc_document::{DormerShape, ElementKind, Object, RoofElement, Symbol};

use super::roofs::{edge_position, edit, roof_of};
use crate::vectorscript::containers::bad_nesting;
use crate::vectorscript::figures::degrees;
use crate::vectorscript::prelude::*;
use crate::vectorscript::space::{model_of, refusal};
use crate::vectorscript::text::positive;

/// Makes the roof's children anew: a symbol for each element that has one.
pub fn place_windows(cx: &mut Context, id: Id) -> Outcome {
    let (roof, placement) = (roof_of(cx, id)?, model_of(cx, id)?.placement);
    let mut windows = Vec::new();
    for element in &roof.elements {
        let Some(definition) = element.symbol.filter(|&definition| is_definition(cx, definition)) else {
            continue;
        };
        let own = roof.window_placement(element, cx.document.model_bounds(definition).map_err(refusal)?);
        windows.extend(own.map(|own| Symbol { definition, placement: placement * own }));
    }
    while let Some(old) = cx.document[id].last_child() {
        cx.document.delete(old);
    }
    for window in windows {
        if !cx.document.admit_instance(window.definition, id) {
            return Err(bad_nesting());
        }
        let mut object = Object::new(Body::Symbol(Box::new(window)));
        object.class = cx.document[id].class;
        cx.document.append(id, object);
    }
    Ok(())
}

fn is_definition(cx: &Context, id: Id) -> bool {
    cx.document.get(id).is_some_and(|object| matches!(object.body, Body::SymbolDefinition))
}

fn window(cx: &mut Context, index: i32) -> Option<Id> {
    let definition = cx.document.at_name_index(index).filter(|&id| is_definition(cx, id));
    if definition.is_none() && index != 0 {
        cx.warn(&format!("there is no window, because {index} is not the index of a symbol"));
    }
    definition
}

fn window_index(cx: &Context, element: &RoofElement) -> i32 {
    element.symbol.map_or(0, |definition| cx.document.name_index(definition))
}

fn position(cx: &Context, id: Id, number: i32, suits: impl Fn(ElementKind) -> bool) -> Outcome<usize> {
    let found =
        roof_of(cx, id)?.elements.iter().position(|element| element.number == number && suits(element.kind));
    found.ok_or_else(|| skip(format!("the roof has no element {number} of that kind")))
}

fn element(cx: &Context, id: Id, number: i32, suits: impl Fn(ElementKind) -> bool) -> Outcome<&RoofElement> {
    Ok(&roof_of(cx, id)?.elements[position(cx, id, number, suits)?])
}

fn shape(cx: &Context, id: Id, number: i32, kind: ElementKind) -> Outcome<DormerShape> {
    Ok(element(cx, id, number, |own| own == kind)?.shape)
}

fn set_shape(cx: &mut Context, id: Id, number: i32, kind: ElementKind, shape: DormerShape) -> Outcome {
    let position = position(cx, id, number, |own| own == kind)?;
    edit(cx, id, |roof| {
        roof.elements[position].shape = shape;
        Ok(())
    })
}

macro_rules! creators {
    ($($name:ident $kind:ident,)*) => {$(const _: () = {
        #[vectorscript($name)]
        fn create(cx: &mut Context, id: Id) -> Outcome<i32> {
            edit(cx, id, |roof| {
                let number = roof.elements.last().map_or(1, |last| last.number.saturating_add(1));
                roof.elements.push(RoofElement { number, kind: ElementKind::$kind, ..RoofElement::default() });
                Ok(number)
            })
        }
    };)*};
}

creators! {
    CreateBatDormer Bat,
    CreateGableDormer Gable,
    CreateHipDormer Hip,
    CreateShedDormer Shed,
    CreateSkylight Skylight,
    CreateTrapeziumDormer Trapezium,
}

#[vectorscript(RemoveRoofElement)]
fn remove(cx: &mut Context, id: Id, number: i32) -> Outcome {
    let position = position(cx, id, number, |_| true)?;
    edit(cx, id, |roof| Ok(roof.elements.remove(position))).map(drop)
}

#[vectorscript(GetNumRoofElements)]
fn count(cx: &Context, id: Id) -> Outcome<usize> {
    Ok(roof_of(cx, id)?.elements.len())
}

#[vectorscript(GetRoofElementType)]
fn kind(cx: &Context, id: Id, number: i32, edge: &mut i32, is_dormer: &mut bool, kind: &mut i32) -> Outcome {
    let element = element(cx, id, number, |_| true)?;
    (*edge, *is_dormer, *kind) = (element.edge as i32 + 1, is_a_dormer(element.kind), element.kind as i32);
    Ok(())
}

fn is_a_dormer(kind: ElementKind) -> bool {
    kind != ElementKind::Skylight
}

#[vectorscript(SetDormerThick)]
fn set_thicknesses(cx: &mut Context, id: Id, of_walls: f64, of_roofs: f64) -> Outcome {
    edit(cx, id, |roof| {
        roof.dormer_thicknesses = [positive(of_walls, "thickness")?, positive(of_roofs, "thickness")?];
        Ok(())
    })
}

#[vectorscript(GetDormerThick)]
fn thicknesses(cx: &Context, id: Id, of_walls: &mut f64, of_roofs: &mut f64) -> Outcome {
    roof_of(cx, id).map(|roof| [*of_walls, *of_roofs] = roof.dormer_thicknesses)
}

#[vectorscript(SetDormerAttributes)]
fn set_seat(
    cx: &mut Context,
    id: Id,
    number: i32,
    edge: i32,
    along: f64,
    is_in_plan: bool,
    offset: f64,
    symbol: i32,
    centres_symbol: bool,
    symbol_drop: f64,
) -> Outcome {
    let (position, symbol) = (position(cx, id, number, is_a_dormer)?, window(cx, symbol));
    edit(cx, id, |roof| {
        let (edge, old) = (edge_position(roof, edge)?, &mut roof.elements[position]);
        *old = RoofElement {
            edge,
            along,
            offset,
            is_set_by_height: !is_in_plan,
            symbol,
            centres_symbol,
            symbol_drop,
            ..*old
        };
        Ok(())
    })
}

#[vectorscript(GetDormerAttributes)]
fn seat(
    cx: &Context,
    id: Id,
    number: i32,
    edge: &mut i32,
    along: &mut f64,
    is_in_plan: &mut bool,
    offset: &mut f64,
    symbol: &mut i32,
    centres_symbol: &mut bool,
    symbol_drop: &mut f64,
) -> Outcome {
    let own = element(cx, id, number, is_a_dormer)?;
    (*edge, *along, *is_in_plan, *offset) =
        (own.edge as i32 + 1, own.along, !own.is_set_by_height, own.offset);
    (*symbol, *centres_symbol, *symbol_drop) = (window_index(cx, own), own.centres_symbol, own.symbol_drop);
    Ok(())
}

#[vectorscript(SetSkylight)]
fn set_skylight(
    cx: &mut Context,
    id: Id,
    number: i32,
    edge: i32,
    along: f64,
    offset: f64,
    symbol: i32,
) -> Outcome {
    let (position, symbol) = (position(cx, id, number, |kind| !is_a_dormer(kind))?, window(cx, symbol));
    edit(cx, id, |roof| {
        let (edge, old) = (edge_position(roof, edge)?, &mut roof.elements[position]);
        *old = RoofElement { edge, along, offset, symbol, ..*old };
        Ok(())
    })
}

#[vectorscript(GetSkylight)]
fn skylight(
    cx: &Context,
    id: Id,
    number: i32,
    edge: &mut i32,
    along: &mut f64,
    offset: &mut f64,
    symbol: &mut i32,
) -> Outcome {
    let own = element(cx, id, number, |kind| !is_a_dormer(kind))?;
    (*edge, *along, *offset, *symbol) = (own.edge as i32 + 1, own.along, own.offset, window_index(cx, own));
    Ok(())
}

/// The setter and the getter of a kind of dormer: after its size and width come these values, and then these angles.
macro_rules! shape_routines {
    ($kind:ident, $set:ident, $get:ident, ($($field:ident: $type:ty),*), |$shape:ident| ($($angle:ident: $place:expr),*)) => {
        const _: () = {
            #[vectorscript($set)]
            fn set(cx: &mut Context, id: Id, number: i32, is_height: bool, size: f64, bottom_width: f64, $($field: $type,)* $($angle: f64),*) -> Outcome {
                let mut $shape = DormerShape { is_height, size, bottom_width, $($field,)* ..DormerShape::default() };
                $($place = $angle.to_radians();)*
                set_shape(cx, id, number, ElementKind::$kind, $shape)
            }

            #[vectorscript($get)]
            fn get(cx: &Context, id: Id, number: i32, is_height: &mut bool, size: &mut f64, bottom_width: &mut f64, $($field: &mut $type,)* $($angle: &mut f64),*) -> Outcome {
                let $shape = shape(cx, id, number, ElementKind::$kind)?;
                (*is_height, *size, *bottom_width) = ($shape.is_height, $shape.size, $shape.bottom_width);
                $(*$field = $shape.$field;)*
                $(*$angle = degrees($place);)*
                Ok(())
            }
        };
    };
}

shape_routines!(Shed, SetShedAttributes, GetShedAttributes, (overhang: f64), |own| (top: own.top_slope));
shape_routines!(Gable, SetGableAttributes, GetGableAttributes, (overhang: f64),
    |own| (left: own.side_slopes[0], right: own.side_slopes[1]));
shape_routines!(Hip, SetHipAttributes, GetHipAttributes, (overhang: f64),
    |own| (left: own.side_slopes[0], right: own.side_slopes[1], front: own.top_slope));
shape_routines!(Trapezium, SetTrapeziumAttributes, GetTrapeziumAttributes, (uses_top_width: bool, top_width: f64),
    |own| (left: own.side_slopes[0], right: own.side_slopes[1], top: own.top_slope));
shape_routines!(Bat, SetBatAttributes, GetBatAttributes, (top_width: f64, base_height: f64, shoulder: f64),
    |own| (top: own.top_slope));
