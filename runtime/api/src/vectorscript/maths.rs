//! Functions of numbers. The compiler expands the simplest ones in line, to the same results.

use super::prelude::*;

#[vectorscript(Abs)]
fn absolute(value: f64) -> f64 {
    value.abs()
}

#[vectorscript(Sqr)]
fn square(value: f64) -> f64 {
    value * value
}

#[vectorscript(Sqrt)]
fn square_root(value: f64) -> Outcome<f64> {
    if value < 0.0 { Err(fail("square root of a negative number")) } else { Ok(value.sqrt()) }
}

#[vectorscript(Sin)]
fn sine(radians: f64) -> f64 {
    radians.sin()
}

#[vectorscript(Cos)]
fn cosine(radians: f64) -> f64 {
    radians.cos()
}

#[vectorscript(Tan)]
fn tangent(radians: f64) -> f64 {
    radians.tan()
}

/// Forgives the rounding error of a quotient that should be exactly 1.
fn sine_or_cosine(value: f64) -> Outcome<f64> {
    if value.abs() > 1.0 + 1e-12 {
        return Err(fail(format!("no angle has a sine or cosine of {value}")));
    }
    Ok(value.clamp(-1.0, 1.0))
}

#[vectorscript(ArcSin)]
fn arc_sine(value: f64) -> Outcome<f64> {
    sine_or_cosine(value).map(f64::asin)
}

#[vectorscript(ArcCos)]
fn arc_cosine(value: f64) -> Outcome<f64> {
    sine_or_cosine(value).map(f64::acos)
}

#[vectorscript(ArcTan)]
fn arc_tangent(value: f64) -> f64 {
    value.atan()
}

#[vectorscript(Exp)]
fn exponential(value: f64) -> f64 {
    value.exp()
}

#[vectorscript(Ln)]
fn logarithm(value: f64) -> Outcome<f64> {
    if value <= 0.0 { Err(fail("logarithm of a number that is not positive")) } else { Ok(value.ln()) }
}

#[vectorscript(Deg2Rad)]
fn to_radians(degrees: f64) -> f64 {
    degrees.to_radians()
}

#[vectorscript(Rad2Deg)]
fn to_degrees(radians: f64) -> f64 {
    radians.to_degrees()
}

#[vectorscript(Min)]
fn smaller(a: f64, b: f64) -> f64 {
    if a < b { a } else { b }
}

#[vectorscript(Max)]
fn larger(a: f64, b: f64) -> f64 {
    if a > b { a } else { b }
}

#[vectorscript(Round)]
fn round(value: f64) -> i32 {
    value.round() as i32
}

#[vectorscript(Trunc)]
fn truncate(value: f64) -> i32 {
    value as i32
}

/// The state of SplitMix64. Every run starts alike, so that the same input gives the same output.
#[derive(Default)]
pub struct Random(u64);

impl Random {
    /// From 0 up to 1.
    pub fn fraction(&mut self) -> f64 {
        let state = &mut self.0;
        *state = state.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (*state ^ (*state >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        ((mixed ^ (mixed >> 31)) >> 11) as f64 / (1u64 << 53) as f64
    }
}

#[vectorscript(Random)]
fn random(cx: &mut Context) -> f64 {
    cx.vectorscript.random.fraction()
}
