//! Variables of symbol instances and definitions.

use cadc_document::{Flag, Object};

use super::general::flag;
use crate::vectorscript::prelude::*;
use crate::vectorscript::setting::{Change, Setting, access, choice, choice_from};
use crate::vectorscript::symbols::insertion_mut;
use crate::vectorscript::text::numbered;

fn factors_of(object: &Object) -> Outcome<DVec3> {
    let Body::Symbol(symbol) = &object.body else { return Err(wrong_kind("a symbol instance")) };
    Ok(DVec3::from([0, 1, 2].map(|axis: u8| {
        let length = (symbol.placement.matrix3.col(axis.into()).length() * 1e12).round() / 1e12;
        if object.has_flag(Flag::Reversed(axis)) { -length } else { length }
    })))
}

fn set_factors(object: &mut Object, factors: DVec3) -> Outcome {
    let stretch = factors / factors_of(object)?;
    if !stretch.element_product().is_normal() {
        return Err(skip("a scale factor is zero or out of range"));
    }
    if let Body::Symbol(symbol) = &mut object.body {
        symbol.placement.matrix3 *= glam::DMat3::from_diagonal(stretch);
    }
    (0..3).for_each(|axis| object.set_flag(Flag::Reversed(axis), factors[axis.into()] < 0.0));
    Ok(())
}

/// Selector 101 says whether there are no factors (1), one for all axes (2) or one for each (3).
pub fn scale(cx: &mut Context, id: Id, selector: i32, change: Change) -> Outcome<Setting> {
    let object = &mut cx.document[id];
    let (mut factors, is_even) = (factors_of(object)?, object.has_flag(Flag::ScalesEvenly));
    if selector != 101 {
        let axis = selector as usize - 102;
        return access(change, factors[axis], |new| {
            factors[axis] = new;
            set_factors(object, if is_even { DVec3::splat(factors.x) } else { factors })
        });
    }
    let kind = match factors {
        _ if object.has_flag(Flag::ScalesUnevenly) || factors != DVec3::splat(factors.x) => 3,
        DVec3::ONE if !is_even => 1,
        _ => 2,
    };
    access(change, kind, |new| {
        set_factors(
            object,
            numbered(&[DVec3::ONE, DVec3::splat(factors.x), factors], 1, new, "scale type")?,
        )?;
        object.set_flag(Flag::ScalesEvenly, new == 2);
        object.set_flag(Flag::ScalesUnevenly, new == 3);
        Ok(())
    })
}

pub fn insertion(cx: &mut Context, id: Id, selector: i32, change: Change) -> Outcome<Setting> {
    if !matches!(cx.document[id].body, Body::SymbolDefinition) {
        return Err(wrong_kind("a symbol definition"));
    }
    let own_class = cx.document[id].class.unwrap_or(cx.document.none_class());
    match selector {
        125 => choice(change, &mut insertion_mut(cx, id).is_on_edge, &[false, true]),
        126 => choice_from(change, &mut insertion_mut(cx, id).wall_break, &[1, 2, 3, 4], 1),
        127 => flag(cx, id, Flag::InsertsAsGroup, true, change),
        128 => {
            let class = &mut insertion_mut(cx, id).class;
            access(change, class.is_some(), |new| {
                *class = new.then_some(class.unwrap_or(own_class));
                Ok(())
            })
        }
        _ => flag(cx, id, Flag::AvoidsWalls, false, change),
    }
}
