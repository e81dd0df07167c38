//! The preferences of the document's notation: selectors 150 to 191, and from 200 those of secondary units.

use cadc_document::{AngleUnit, LengthFormat, MeasureFormat, Precision, Units};

use super::{Change, Setting, access, choice, field, read_only};
use crate::vectorscript::prelude::*;
use crate::vectorscript::setup::units::{BASES, format_of, set_primary, style_of, unit_from};

pub const ANGLE_UNITS: [AngleUnit; 3] = [AngleUnit::Degrees, AngleUnit::Radians, AngleUnit::Gradians];

const INCH: f64 = Units::INCHES.millimetres;

fn digits(change: Change, place: &mut u8, most: u8) -> Outcome<Setting> {
    access(change, i32::from(*place), |new| {
        *place = new.clamp(0, most.into()) as u8;
        Ok(())
    })
}

/// By the selectors of primary units.
fn of_length(format: &mut LengthFormat, selector: i32, change: Change) -> Option<Outcome<Setting>> {
    let size = format.unit.millimetres;
    Some(match selector {
        150 => access(change, size, |new| unit_from(INCH / new).map(|unit| format.unit = unit)),
        152 => access(change, INCH / size, |new| unit_from(new).map(|unit| format.unit = unit)),
        153 => field(change, &mut format.name),
        154 => field(change, &mut format.mark),
        155 => field(change, &mut format.foot_mark),
        156 => field(change, &mut format.divider),
        157 => read_only(change, if format.feet_and_inches { 12 } else { 1 }),
        162 => digits(change, &mut format.precision.decimals, Precision::MAX_DECIMALS),
        163 => field(change, &mut format.shows_mark),
        164 => field(change, &mut format.leading_zero),
        165 => field(change, &mut format.trailing_zeros),
        167 => read_only(change, style_of(format) == 0),
        168 => field(change, &mut format.fractions),
        169 => digits(change, &mut format.dimension_precision.decimals, Precision::MAX_DECIMALS),
        170 => access(change, style_of(format), |new| {
            format_of(if new == style_of(format) { 0 } else { new }, format).map(|new| *format = new)
        }),
        171 => digits(change, &mut format.precision.halvings, Precision::MAX_HALVINGS),
        172 => digits(change, &mut format.dimension_precision.halvings, Precision::MAX_HALVINGS),
        173 => read_only(change, !format.unit.is_imperial()),
        175 => field(change, &mut format.only_exact_fractions),
        188 => choice(change, &mut format.precision.base, &BASES),
        189 => choice(change, &mut format.dimension_precision.base, &BASES),
        191 => field(change, &mut format.groups_thousands),
        _ => return None,
    })
}

/// Areas and volumes have four selectors each, in the same order.
fn of_measure(format: &mut MeasureFormat, power: i32, offset: i32, change: Change) -> Outcome<Setting> {
    match offset {
        0 => access(change, INCH.powi(power) / format.size, |new| {
            let size = Some(INCH.powi(power) / new).filter(|size| size.is_normal() && *size > 0.0);
            size.map(|size| format.size = size).ok_or_else(|| skip("the number of units must be above zero"))
        }),
        1 => field(change, &mut format.name),
        2 => field(change, &mut format.mark),
        _ => digits(change, &mut format.decimals, Precision::MAX_DECIMALS),
    }
}

pub fn preference(cx: &mut Context, selector: i32, change: Change) -> Option<Outcome<Setting>> {
    let notation = &mut cx.document.setup.notation;
    Some(match selector {
        158 => field(change, &mut notation.area.mark),
        160 => field(change, &mut notation.volume.mark),
        174 | 224 => choice(change, &mut notation.angle.unit, &ANGLE_UNITS),
        176..=179 => of_measure(&mut notation.area, 2, selector - 176, change),
        180..=183 => of_measure(&mut notation.volume, 3, selector - 180, change),
        186 => read_only(change, notation.area.size),
        187 => read_only(change, notation.volume.size),
        200..=225 => of_length(&mut notation.secondary, selector - 50, change)?,
        226 => of_length(&mut notation.secondary, 189, change)?,
        _ if change.is_none() => of_length(&mut notation.primary, selector, None)?,
        _ => {
            let mut format = notation.primary.clone();
            let outcome = of_length(&mut format, selector, change)?;
            format.feet_and_inches &= format.unit == Units::INCHES;
            set_primary(cx, format);
            outcome
        }
    })
}
