//! Sets and reports the document's units.

use cadc_document::{AnglePrecision, LengthFormat, Notation, Precision, RoundingBase, Units};

use crate::vectorscript::prelude::*;
use crate::vectorscript::text::numbered;

/// The unit styles from 1, in millimetres. The first is feet and inches, and 0 is any other unit.
const STYLES: [f64; 10] = [25.4, 25.4, 304.8, 914.4, 1_609_344.0, 0.001, 1.0, 10.0, 1000.0, 1e6];

pub const BASES: [RoundingBase; 3] = [RoundingBase::One, RoundingBase::TwoAndAHalf, RoundingBase::Five];

pub fn style_of(format: &LengthFormat) -> i32 {
    match STYLES.iter().rposition(|&size| size == format.unit.millimetres) {
        Some(1) if format.feet_and_inches => 1,
        known => known.map_or(0, |index| index as i32 + 1),
    }
}

/// The usual format of a style. Style 0 is `old`.
pub fn format_of(style: i32, old: &LengthFormat) -> Outcome<LengthFormat> {
    Ok(match style {
        0 => old.clone(),
        1 => LengthFormat::feet_and_inches(),
        _ => LengthFormat::usual_for(Units { millimetres: numbered(&STYLES, 1, style, "unit style")? }),
    })
}

/// A size that is a standard one but for rounding becomes that one.
pub fn unit_from(per_inch: f64) -> Outcome<Units> {
    if !(1e-9..=1e9).contains(&per_inch) {
        return Err(skip(format!("{per_inch} is not a number of units to the inch")));
    }
    let size = Units::INCHES.millimetres / per_inch;
    let standard = STYLES.into_iter().find(|standard| (standard / size - 1.0).abs() < 1e-9);
    Ok(Units { millimetres: standard.unwrap_or(size) })
}

/// Objects and the pen keep their places. Areas and volumes follow a change between metric and imperial.
pub fn set_primary(cx: &mut Context, format: LengthFormat) {
    let old = cx.document.units();
    cx.vectorscript.drawing.pen *= old.millimetres / format.unit.millimetres;
    cx.document.set_units(format.unit);
    let notation = &mut cx.document.setup.notation;
    if old.is_imperial() != format.unit.is_imperial() {
        Notation { area: notation.area, volume: notation.volume, .. } = Notation::usual_for(format.unit);
    }
    notation.primary = format;
}

/// 0 is whole degrees, 1 minutes, 2 seconds, and 3 and more are one decimal and more.
pub fn angle_precision(number: i32) -> AnglePrecision {
    match number {
        1 => AnglePrecision::Minutes,
        2 => AnglePrecision::Seconds,
        _ => {
            AnglePrecision::Decimals(number.saturating_sub(2).clamp(0, Precision::MAX_DECIMALS.into()) as u8)
        }
    }
}

pub fn angle_precision_number(precision: AnglePrecision) -> i32 {
    match precision {
        AnglePrecision::Decimals(0) => 0,
        AnglePrecision::Minutes => 1,
        AnglePrecision::Seconds => 2,
        AnglePrecision::Decimals(decimals) => i32::from(decimals) + 2,
    }
}

/// 1 for fractions, plus 2 for feet and inches.
fn format_number(format: &LengthFormat) -> i32 {
    i32::from(format.fractions) + 2 * i32::from(format.feet_and_inches)
}

/// Halvings for fractions, and otherwise decimals.
fn digits(format: &LengthFormat, precision: Precision) -> i32 {
    if format.fractions { precision.halvings } else { precision.decimals }.into()
}

/// The style decides on feet and inches. The format number asks for fractions only of inches.
fn described(
    old: &LengthFormat,
    style: i32,
    digits: [i32; 2],
    number: i32,
    shows_mark: bool,
    fractions: bool,
) -> Outcome<LengthFormat> {
    let mut format = if style == style_of(old) { old.clone() } else { format_of(style, old)? };
    format.shows_mark = shows_mark;
    format.fractions = fractions || (number & 1 == 1 && format.unit == Units::INCHES);
    for (precision, digits) in
        [&mut format.precision, &mut format.dimension_precision].into_iter().zip(digits)
    {
        match format.fractions {
            true => precision.halvings = digits.clamp(0, Precision::MAX_HALVINGS.into()) as u8,
            false => precision.decimals = digits.clamp(0, Precision::MAX_DECIMALS.into()) as u8,
        }
    }
    Ok(format)
}

#[vectorscript(Units)]
fn set_style(cx: &mut Context, style: i32) -> Outcome {
    format_of(style, &cx.document.setup.notation.primary).map(|format| set_primary(cx, format))
}

#[vectorscript(PrimaryUnits)]
fn describe_primary(
    cx: &mut Context,
    style: i32,
    digits: i32,
    dimension_digits: i32,
    number: i32,
    angle_digits: i32,
    shows_mark: bool,
    fractions: bool,
) -> Outcome {
    let old = &cx.document.setup.notation.primary;
    let format = described(old, style, [digits, dimension_digits], number, shows_mark, fractions)?;
    set_primary(cx, format);
    cx.document.setup.notation.angle.precision = angle_precision(angle_digits);
    Ok(())
}

#[vectorscript(SecondaryUnits)]
fn describe_secondary(
    cx: &mut Context,
    style: i32,
    digits: i32,
    number: i32,
    shows_mark: bool,
    fractions: bool,
) -> Outcome {
    let format = &mut cx.document.setup.notation.secondary;
    *format = described(format, style, [digits; 2], number, shows_mark, fractions)?;
    Ok(())
}

#[vectorscript(GetPrimaryUnitInfo)]
fn primary(
    cx: &Context,
    style: &mut i32,
    display_digits: &mut i32,
    dimension_digits: &mut i32,
    number: &mut i32,
    angle_digits: &mut i32,
    shows_mark: &mut bool,
    fractions: &mut bool,
) {
    let Notation { primary: format, angle, .. } = &cx.document.setup.notation;
    (*style, *number, *angle_digits) =
        (style_of(format), format_number(format), angle_precision_number(angle.precision));
    [*display_digits, *dimension_digits] =
        [format.precision, format.dimension_precision].map(|precision| digits(format, precision));
    (*shows_mark, *fractions) = (format.shows_mark, format.fractions);
}

#[vectorscript(GetSecondaryUnitInfo)]
fn secondary(
    cx: &Context,
    style: &mut i32,
    dimension_digits: &mut i32,
    number: &mut i32,
    shows_mark: &mut bool,
    fractions: &mut bool,
) {
    let format = &cx.document.setup.notation.secondary;
    (*style, *number, *dimension_digits) =
        (style_of(format), format_number(format), digits(format, format.dimension_precision));
    (*shows_mark, *fractions) = (format.shows_mark, format.fractions);
}

#[vectorscript(GetRoundingBase)]
fn rounding_bases(cx: &Context, display: &mut i32, dimension: &mut i32, second: &mut i32) {
    let Notation { primary, secondary, .. } = &cx.document.setup.notation;
    [*display, *dimension, *second] =
        [primary.precision, primary.dimension_precision, secondary.dimension_precision]
            .map(|precision| precision.base as i32);
}

/// `steps` is how many of the smallest displayed step make a unit.
#[vectorscript(GetUnits)]
fn low_level(
    cx: &Context,
    millimetres: &mut i32,
    steps: &mut i32,
    number: &mut i32,
    per_inch: &mut f64,
    mark: &mut String,
    area_mark: &mut String,
) {
    let Notation { primary: format, area, .. } = &cx.document.setup.notation;
    *millimetres = format.unit.millimetres.round() as i32;
    *steps =
        if format.fractions { 2_i32 } else { 10 }.saturating_pow(digits(format, format.precision) as u32);
    (*number, *per_inch) = (format_number(format), Units::INCHES.millimetres / format.unit.millimetres);
    (*mark, *area_mark) = (format.mark.clone(), area.mark.clone());
}

/// Lengths are stored as reals, so the stored accuracy means nothing.
#[vectorscript(SetUnits)]
fn set_low_level(
    cx: &mut Context,
    _accuracy: i32,
    steps: i32,
    number: i32,
    per_inch: f64,
    mark: &str,
    area_mark: &str,
) -> Outcome {
    let (unit, old) = (unit_from(per_inch)?, &cx.document.setup.notation.primary);
    let mut format = if unit == old.unit { old.clone() } else { LengthFormat::usual_for(unit) };
    format.mark = mark.into();
    format.fractions = number & 1 == 1;
    format.feet_and_inches = number & 2 == 2 && unit == Units::INCHES;
    match format.fractions {
        true => format.precision.halvings = (steps.max(1).ilog2() as u8).min(Precision::MAX_HALVINGS),
        false => format.precision.decimals = steps.max(1).ilog10() as u8,
    }
    set_primary(cx, format);
    cx.document.setup.notation.area.mark = area_mark.into();
    Ok(())
}
