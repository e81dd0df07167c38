//! Variables of dimensions.

use cadc_document::{Dimension, DimensionKind, DimensionStandard, Fit, Precision, ToleranceKind};

use super::unknown;
use crate::vectorscript::dimensions::dimension_mut;
use crate::vectorscript::prelude::*;
use crate::vectorscript::setting::{
    Change, Setting, above_zero, access, choice, choice_from, converted, field, read_only,
};
use crate::vectorscript::text::{face_of, set_face, styles};

fn kind_number(kind: DimensionKind) -> i32 {
    match kind {
        DimensionKind::Linear { is_constrained, .. } => (!is_constrained).into(),
        DimensionKind::Ordinate { .. } => 2,
        DimensionKind::Radial { .. } => 3,
        DimensionKind::Diameter { .. } => 4,
        DimensionKind::Angular { .. } => 5,
    }
}

/// A flag that picks one of two values. Any other value reads as `off`.
fn either<T: PartialEq>(change: Change, place: &mut T, on: T, off: T) -> Outcome<Setting> {
    access(change, *place == on, |new| {
        if new != (*place == on) {
            *place = if new { on } else { off };
        }
        Ok(())
    })
}

fn standard_name(dimension: &mut Dimension, change: Change) -> Outcome<Setting> {
    let current = DimensionStandard::ALL.iter().find(|(standard, _)| *standard == dimension.standard);
    access(change, current.map_or("", |(_, name)| name).to_owned(), |new| {
        let found = DimensionStandard::ALL.iter().find(|(_, name)| name.eq_ignore_ascii_case(&new));
        dimension.standard = found.ok_or_else(|| skip(format!("there is no dimension standard `{new}`")))?.0;
        Ok(())
    })
}

fn precision(cx: &mut Context, id: Id, reading: usize, change: Change) -> Outcome<Setting> {
    let notation = &cx.document.setup.notation;
    let format = [&notation.primary, &notation.secondary][reading];
    let usual = if format.fractions {
        format.dimension_precision.halvings
    } else {
        format.dimension_precision.decimals
    };
    let own = &mut dimension_mut(cx, id)?.readings[reading].precision;
    access(change, i32::from(own.unwrap_or(usual)), |new| {
        let digits = u8::try_from(new).ok().filter(|&digits| digits <= Precision::MAX_DECIMALS);
        *own = Some(digits.ok_or_else(|| skip(format!("{new} is not a precision")))?);
        Ok(())
    })
}

fn font(cx: &mut Context, id: Id, change: Change) -> Outcome<Setting> {
    let family = dimension_mut(cx, id)?.lettering.font.family.clone();
    access(change, cx.vectorscript.text.font_id(&family), |new| {
        dimension_mut(cx, id)?.lettering.font.family = cx.vectorscript.text.family(new)?;
        Ok(())
    })
}

pub fn variable(cx: &mut Context, id: Id, selector: i32, change: Change) -> Outcome<Setting> {
    match selector {
        20 | 21 => return precision(cx, id, usize::from(selector == 21), change),
        28 => return font(cx, id, change),
        51 | 1248 => return access(change, styles::style(cx, id)?, |new| styles::set_style(cx, id, new)),
        _ => {}
    }
    let (unit, point, refusal) =
        (cx.document.units().millimetres, cx.document.paper_point(id), unknown(cx, selector));
    let dimension = dimension_mut(cx, id)?;
    let [primary, secondary] = &mut dimension.readings;
    let tolerance = &mut dimension.tolerance;
    match selector {
        0 => choice_from(
            change,
            &mut dimension.standard,
            &DimensionStandard::ALL.map(|(standard, _)| standard),
            1,
        ),
        3 => access(change, dimension.arrows != Fit::Outside, |inside| {
            dimension.arrows = if inside { Fit::Inside } else { Fit::Outside };
            Ok(())
        }),
        4 => converted(change, &mut dimension.offset, unit),
        5 => field(change, &mut primary.is_boxed),
        6 => either(change, &mut primary.hides_value, false, true),
        7 => field(change, &mut dimension.witnesses[0]),
        8 => field(change, &mut dimension.witnesses[1]),
        9 => field(change, &mut primary.leader),
        10 => field(change, &mut primary.trailer),
        11 => {
            use ToleranceKind::{Double, Limit, None, Single};
            choice(change, &mut tolerance.kind, &[None, Single, Double, Limit])
        }
        17 => converted(above_zero(change)?, &mut dimension.lettering.size, point * unit),
        19 => access(change, face_of(dimension.lettering.clone()), |new| {
            set_face(&mut dimension.lettering, new);
            Ok(())
        }),
        22 => field(change, &mut secondary.is_boxed),
        23 => either(change, &mut secondary.hides_value, false, true),
        24 => field(change, &mut secondary.leader),
        25 => field(change, &mut secondary.trailer),
        26 => read_only(change, kind_number(dimension.kind)),
        27 => standard_name(dimension, change),
        29 => either(change, &mut dimension.text, Fit::Automatic, Fit::Inside),
        30 => either(change, &mut dimension.text, Fit::Inside, Fit::Outside),
        34 | 35 => field(change, &mut tolerance.deviations[usize::from(selector == 35)]),
        36 | 37 => {
            let side = usize::from(selector == 37);
            access(change, tolerance.texts.clone().unwrap_or_default()[side].clone(), |new| {
                tolerance.texts.get_or_insert_default()[side] = new;
                Ok(())
            })
        }
        38 => access(change, tolerance.texts.is_some(), |new| {
            tolerance.texts = new.then(|| tolerance.texts.take().unwrap_or_default());
            Ok(())
        }),
        40 => field(above_zero(change)?, &mut dimension.lettering.size),
        41 => choice(change, &mut dimension.is_text_level, &[false, true]),
        // The gap above the line is fixed, so only the zero that puts the text on the line can be set.
        43 if matches!(change, Some(Setting::Real(0.0))) => {
            dimension.is_text_above = false;
            Ok(Setting::Real(0.0))
        }
        45 => field(change, &mut dimension.offset),
        1233 => field(change, &mut dimension.note),
        _ => Err(refusal),
    }
}
