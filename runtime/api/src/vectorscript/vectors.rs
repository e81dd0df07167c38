//! Functions of vectors.

use super::prelude::*;

#[vectorscript(Norm)]
fn norm(vector: DVec3) -> f64 {
    vector.length()
}

#[vectorscript(DotProduct)]
fn dot_product(a: DVec3, b: DVec3) -> f64 {
    a.dot(b)
}

#[vectorscript(CrossProduct)]
fn cross_product(a: DVec3, b: DVec3) -> DVec3 {
    a.cross(b)
}

#[vectorscript(UnitVec)]
fn unit_vector(vector: DVec3) -> DVec3 {
    if vector == DVec3::ZERO { vector } else { vector / vector.length() }
}

/// A quarter turn clockwise, in the plan.
#[vectorscript(Perp)]
fn perpendicular(vector: DVec2) -> DVec2 {
    -vector.perp()
}

#[vectorscript(Ang2Vec)]
fn from_angle(degrees: f64, length: f64) -> DVec2 {
    direction(degrees) * length
}

/// The angle to the X axis, negative below it.
#[vectorscript(Vec2Ang)]
fn to_angle(vector: DVec3) -> f64 {
    let degrees = angle_between(vector, DVec3::X);
    match vector {
        DVec3::ZERO => -90.0,
        _ if vector.y < 0.0 => -degrees,
        _ => degrees,
    }
}

#[vectorscript(AngBVec)]
fn angle_between(a: DVec3, b: DVec3) -> f64 {
    a.cross(b).length().atan2(a.dot(b)).to_degrees()
}

#[vectorscript(Comp)]
fn components(vector: DVec3, axis: DVec3, along: &mut DVec3, across: &mut DVec3) {
    *along = if axis == DVec3::ZERO { axis } else { axis * (vector.dot(axis) / axis.length_squared()) };
    *across = vector - *along;
}
