//! Sizes, volumes and moments.

use cadc_geometry::{Bounds3, Mass, Mesh};

use super::refusal;
use crate::vectorscript::prelude::*;

/// A flat object lies in the ground plane.
pub fn bounds_of(cx: &Context, id: Id) -> Outcome<Bounds3> {
    let bounds = cx.document.model_bounds(id).map_err(refusal)?;
    if !bounds.is_empty() {
        return Ok(bounds);
    }
    let flat = Some(cx.document.extent(id)).filter(|flat| !flat.is_empty());
    flat.map(|flat| Bounds3::of([flat.min, flat.max].map(|corner| corner.extend(0.0))))
        .ok_or_else(|| skip("the object has no extent"))
}

#[vectorscript(Get3DCntr)]
fn centre(cx: &Context, id: Id, centre: &mut Xyz) -> Outcome {
    bounds_of(cx, id).map(|bounds| centre.0 = bounds.centre())
}

#[vectorscript(Get3DInfo)]
fn size(cx: &Context, id: Id, along_y: &mut f64, along_x: &mut f64, along_z: &mut f64) -> Outcome {
    bounds_of(cx, id).map(|bounds| [*along_x, *along_y, *along_z] = bounds.size().to_array())
}

#[vectorscript(CalcVolume)]
fn volume(cx: &Context, id: Id) -> Outcome<f64> {
    Ok(cx.document.volume_and_area(id).map_err(refusal)?[0])
}

#[vectorscript(CalcSurfaceArea)]
fn area(cx: &Context, id: Id) -> Outcome<f64> {
    Ok(cx.document.volume_and_area(id).map_err(refusal)?[1])
}

#[vectorscript(ObjVolume)]
fn volume_in_volume_units(cx: &Context, id: Id) -> Outcome<f64> {
    Ok(volume(cx, id)? * cx.document.units().millimetres.powi(3) / cx.document.setup.notation.volume.size)
}

/// World coordinates are millimetres.
#[vectorscript(ObjSurfAreaInWorldC)]
fn area_in_square_millimetres(cx: &Context, id: Id) -> Outcome<f64> {
    Ok(area(cx, id)? * cx.document.units().millimetres.powi(2))
}

#[vectorscript(ObjSurfaceArea)]
fn area_in_area_units(cx: &Context, id: Id) -> Outcome<f64> {
    Ok(area_in_square_millimetres(cx, id)? / cx.document.setup.notation.area.size)
}

/// False, with zeroes, for what is no solid.
fn of_mass(cx: &Context, id: Id, result: &mut Xyz, take: impl FnOnce(Mass) -> DVec3) -> Outcome<bool> {
    let mass = cx.document.meshes(id).and_then(Mesh::joined).map_err(refusal)?.mass();
    result.0 = mass.map_or(DVec3::ZERO, take);
    Ok(mass.is_some())
}

#[vectorscript(Centroid3D)]
fn centroid(cx: &Context, id: Id, centroid: &mut Xyz) -> Outcome<bool> {
    of_mass(cx, id, centroid, |mass| mass.centroid)
}

#[vectorscript(Moments3D)]
fn moments(cx: &Context, id: Id, moments: &mut Xyz) -> Outcome<bool> {
    of_mass(cx, id, moments, |mass| {
        mass.second_moments.diagonal().element_sum() - mass.second_moments.diagonal()
    })
}

#[vectorscript(Products3D)]
fn products(cx: &Context, id: Id, products: &mut Xyz) -> Outcome<bool> {
    of_mass(cx, id, products, |Mass { second_moments: sums, .. }| {
        DVec3::new(sums.x_axis.y, sums.y_axis.z, sums.z_axis.x)
    })
}
