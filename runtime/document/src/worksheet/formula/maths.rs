//! The mathematical functions of formulas. Angles are in radians.

use std::f64::consts::PI;

use super::{Arguments, Function, MANY, Operator};
use crate::worksheet::CellError;
use crate::worksheet::value::Computed;

pub(super) static FUNCTIONS: &[Function] = &[
    Function("Abs", 1..=1, |call| of_one(call, f64::abs)),
    Function("Acos", 1..=1, |call| of_one(call, f64::acos)),
    Function("Asin", 1..=1, |call| of_one(call, f64::asin)),
    Function("Atan", 1..=1, |call| of_one(call, f64::atan)),
    Function("Average", 1..=MANY, average),
    Function("Ceiling", 1..=2, |call| to_multiple(call, away_from_zero)),
    Function("Cos", 1..=1, |call| of_one(call, f64::cos)),
    Function("Deg2Rad", 1..=1, |call| of_one(call, f64::to_radians)),
    Function("Exp", 1..=1, |call| of_one(call, f64::exp)),
    Function("FloorNum", 1..=2, |call| to_multiple(call, f64::trunc)),
    Function("Gcd", 1..=MANY, |call| of_all(call, greatest_divisor)),
    Function("Int", 1..=1, |call| of_one(call, f64::floor)),
    Function("Lcm", 1..=MANY, |call| of_all(call, least_multiple)),
    Function("Ln", 1..=1, |call| of_one(call, f64::ln)),
    Function("Log", 1..=1, |call| of_one(call, f64::log10)),
    Function("LogX", 2..=2, |call| Ok(call.number(0)?.log(call.number(1)?).into())),
    Function("Max", 1..=MANY, |call| of_all(call, f64::max)),
    Function("Median", 1..=MANY, median),
    Function("Min", 1..=MANY, |call| of_all(call, f64::min)),
    Function("Pi", 0..=0, |_| Ok(PI.into())),
    Function("Power", 2..=2, |call| Operator::Power.apply(&call.value(0)?, &call.value(1)?)),
    Function("Quotient", 2..=2, |call| Operator::Quotient.apply(&call.value(0)?, &call.value(1)?)),
    Function("Rad2Deg", 1..=1, |call| of_one(call, f64::to_degrees)),
    Function("Round", 1..=2, |call| to_digits(call, f64::round)),
    Function("RoundDown", 1..=2, |call| to_digits(call, f64::trunc)),
    Function("RoundUp", 1..=2, |call| to_digits(call, away_from_zero)),
    Function("Sin", 1..=1, |call| of_one(call, f64::sin)),
    Function("Sqrt", 1..=1, |call| of_one(call, f64::sqrt)),
    Function("SqrtPi", 1..=1, |call| of_one(call, |number| (number * PI).sqrt())),
    Function("Sum", 1..=MANY, |call| of_all(call, |a, b| a + b)),
    Function("SumSq", 1..=MANY, |call| Ok(call.numbers()?.iter().map(|a| a * a).sum::<f64>().into())),
    Function("Tan", 1..=1, |call| of_one(call, f64::tan)),
    Function("Truncate", 1..=2, |call| to_digits(call, f64::trunc)),
];

fn of_one(call: &Arguments, apply: fn(f64) -> f64) -> Computed {
    Ok(apply(call.number(0)?).into())
}

fn of_all(call: &Arguments, combine: fn(f64, f64) -> f64) -> Computed {
    Ok(call.numbers()?.into_iter().reduce(combine).unwrap_or(0.0).into())
}

fn average(call: &Arguments) -> Computed {
    let numbers = call.numbers()?;
    Operator::Divide.apply(&numbers.iter().sum::<f64>().into(), &(numbers.len() as f64).into())
}

fn median(call: &Arguments) -> Computed {
    let mut numbers = call.numbers()?;
    numbers.sort_by(f64::total_cmp);
    let last = numbers.len().checked_sub(1).ok_or(CellError::OutOfRange)?;
    Ok(numbers[last / 2].midpoint(numbers[last.div_ceil(2)]).into())
}

fn greatest_divisor(a: f64, b: f64) -> f64 {
    let [mut a, mut b] = [a, b].map(|number| number.abs().trunc());
    while b > 0.0 {
        (a, b) = (b, a % b);
    }
    a
}

fn least_multiple(a: f64, b: f64) -> f64 {
    (a.trunc() * b.trunc()).abs() / greatest_divisor(a, b).max(1.0)
}

fn away_from_zero(number: f64) -> f64 {
    number.abs().ceil().copysign(number)
}

/// Drops binary noise, so that 1.1 * 100 does not round up to 111.
fn denoised(number: f64) -> f64 {
    format!("{number:.14e}").parse().unwrap_or(number)
}

fn to_digits(call: &Arguments, round: fn(f64) -> f64) -> Computed {
    let scale = 10f64.powi(call.number(1)?.clamp(-100.0, 100.0) as i32);
    Ok(denoised(round(denoised(call.number(0)? * scale)) / scale).into())
}

fn to_multiple(call: &Arguments, round: fn(f64) -> f64) -> Computed {
    let step = call.number_or(1, 1.0)?.abs();
    let steps = Operator::Divide.apply(&call.value(0)?, &step.into())?.to_number()?;
    Ok(denoised(round(denoised(steps)) * step).into())
}
