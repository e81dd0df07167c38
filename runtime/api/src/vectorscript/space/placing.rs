//! Turns, flips and resizes objects in space. Angles apply about X, then Y, then Z.

use glam::{DAffine3, DMat2, DMat3, EulerRot};

use super::measures::bounds_of;
use crate::vectorscript::figures::degrees;
use crate::vectorscript::objects::editing::{about, scale_object, transform_spatial_members};
use crate::vectorscript::objects::graphic;
use crate::vectorscript::prelude::*;

/// Exact for right angles.
fn rotation(degrees: DVec3) -> DMat3 {
    let [x, y, z] = degrees.to_array().map(direction);
    let about_x = DMat3::from_cols(DVec3::X, DVec3::new(0.0, x.x, x.y), DVec3::new(0.0, -x.y, x.x));
    let about_y = DMat3::from_cols(DVec3::new(y.x, 0.0, -y.y), DVec3::Y, DVec3::new(y.y, 0.0, y.x));
    DMat3::from_mat2(DMat2::from_cols(z, z.perp())) * about_y * about_x
}

fn spatial(cx: &Context, id: Id) -> Outcome<Id> {
    if cx.document.dimensionality(graphic(cx, id)?).1 { Ok(id) } else { Err(wrong_kind("a 3D object")) }
}

fn turn(cx: &mut Context, id: Id, map: &DAffine3) -> Outcome {
    let tilts = !map.z_axis.abs_diff_eq(DVec3::Z, 1e-9);
    if tilts && cx.document.with_members(spatial(cx, id)?).any(|member| cx.document.wall(member).is_some()) {
        return Err(skip("a wall cannot be tilted"));
    }
    if tilts {
        transform_spatial_members(cx, id, map)
    } else {
        cx.document.transform(graphic(cx, id)?, map)
    }
    Ok(())
}

#[vectorscript(Set3DRot)]
fn rotate_by(cx: &mut Context, id: Id, Xyz(degrees): Xyz, Xyz(centre): Xyz) -> Outcome {
    turn(cx, id, &about(centre, rotation(degrees)))
}

/// How an object is turned, and whether it was mirrored in its ground plane before that.
fn orientation(cx: &Context, id: Id) -> Option<(DMat3, bool)> {
    let matrix = match &cx.document[id].body {
        Body::Model(model) => model.placement.matrix3,
        Body::Symbol(symbol) => symbol.placement.matrix3,
        _ => return None,
    };
    let x = matrix.x_axis.try_normalize()?;
    let y = matrix.y_axis.reject_from(x).try_normalize()?;
    Some((DMat3::from_cols(x, y, x.cross(y)), matrix.determinant() < 0.0))
}

#[vectorscript(SetRot3D)]
fn rotate_to(cx: &mut Context, id: Id, Xyz(degrees): Xyz, Xyz(centre): Xyz) -> Outcome {
    let (before, _) = orientation(cx, id).ok_or_else(|| wrong_kind("a 3D object"))?;
    turn(cx, id, &about(centre, rotation(degrees) * before.transpose()))
}

#[vectorscript(Get3DOrientation)]
fn angles(cx: &Context, id: Id, angles: &mut Xyz, is_mirrored: &mut bool) -> bool {
    let found = orientation(cx, id);
    let (turn, mirrored) = found.unwrap_or((DMat3::IDENTITY, false));
    (angles.0, *is_mirrored) = (DVec3::from(turn.to_euler(EulerRot::XYZEx)).map(degrees) + 0.0, mirrored);
    found.is_some()
}

#[vectorscript(Flip3DObj)]
fn flip(cx: &mut Context, id: Id, is_horizontal: bool) -> Outcome {
    let factors = if is_horizontal { DVec3::new(-1.0, 1.0, 1.0) } else { DVec3::new(1.0, -1.0, 1.0) };
    scale_object(cx, id, bounds_of(cx, spatial(cx, id)?)?.centre(), factors, false)
}

/// The middle of the underside stays where it is.
#[vectorscript(Set3DInfo)]
fn resize(cx: &mut Context, id: Id, along_y: f64, along_x: f64, along_z: f64) -> Outcome {
    let bounds = bounds_of(cx, spatial(cx, id)?)?;
    let is_flat = bounds.size().cmple(DVec3::splat(1e-12 * bounds.size().max_element()));
    let factors =
        DVec3::select(is_flat, DVec3::ONE, DVec3::new(along_x, along_y, along_z).abs() / bounds.size());
    scale_object(cx, id, bounds.centre().with_z(bounds.min.z), factors, false)
}

/// About its middle.
pub fn unrotate(cx: &mut Context, id: Id) -> Outcome {
    rotate_to(cx, id, Xyz(DVec3::ZERO), Xyz(bounds_of(cx, id)?.centre()))
}
