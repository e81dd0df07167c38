//! Floors, columns and slabs.

use cadc_document::{Construction, Form, Object, Slab};
use cadc_geometry::Region;
use glam::DAffine3;

use crate::vectorscript::figures::region_of;
use crate::vectorscript::figures::surfaces::figure_from;
use crate::vectorscript::prelude::*;
use crate::vectorscript::space::extrudes::from_profiles;
use crate::vectorscript::space::{begin, model_of};

#[vectorscript(BeginFloor)]
fn begin_floor(cx: &mut Context, thickness: f64) -> Outcome {
    begin(cx, Form::Floor { thickness }, "EndGroup")
}

#[vectorscript(BeginColumn)]
fn begin_column(cx: &mut Context, height: f64) -> Outcome {
    begin(cx, Form::Column { height }, "EndGroup")
}

/// The profile goes into the slab.
#[vectorscript(CreateSlab)]
fn create(cx: &mut Context, profile: Id) -> Outcome<Id> {
    let assembly = cx.new_assembly(Construction::Slab);
    from_profiles(cx, &[profile], Form::Slab(Box::new(Slab { assembly })))
}

#[vectorscript(SlabFromPoly)]
fn create_without_handle(cx: &mut Context, profile: Id) -> Outcome {
    create(cx, profile).map(drop)
}

/// Of the datum.
#[vectorscript(GetSlabHeight)]
fn level(cx: &Context, id: Id) -> Outcome<f64> {
    let slab = cx.document.model(id).filter(|model| matches!(model.form, Form::Slab(_)));
    Ok(slab.ok_or_else(|| wrong_kind("a slab"))?.placement.translation.z)
}

pub fn lift_to(cx: &mut Context, id: Id, level: f64) -> Outcome {
    let lift = DVec3::Z * (level - model_of(cx, id)?.placement.translation.z);
    cx.document.transform(id, &DAffine3::from_translation(lift));
    Ok(())
}

#[vectorscript(SetSlabHeight)]
fn set_level(cx: &mut Context, id: Id, new: f64) -> Outcome {
    level(cx, id).and_then(|_| lift_to(cx, id, new))
}

/// Uses up the shape. Each bit of the last argument stands for a component, and all must be set.
#[vectorscript(ModifySlab)]
fn modify(cx: &mut Context, id: Id, shape: Id, clips: bool, components: i32) -> Outcome<bool> {
    level(cx, id)?;
    if (0..super::assembly_of(cx, id)?.components.len().min(31)).any(|bit| components >> bit & 1 == 0) {
        return Err(cx.unsupported("changing only some components of a slab"));
    }
    let (tool, placement) = (region_of(cx, shape)?, model_of(cx, id)?.placement);
    let mut regions = cx.document.footprint(id).unwrap_or_default();
    regions = if clips {
        regions.iter().flat_map(|region| region.difference(&tool)).collect()
    } else {
        Region::union_of(&[regions, vec![tool]].concat())
    };
    if regions.is_empty() {
        return Ok(false);
    }
    cx.reserve_objects(regions.len())?;
    cx.document.delete(shape);
    while let Some(old) = cx.document[id].last_child() {
        cx.document.delete(old);
    }
    for region in &regions {
        let outline = cx.document.append(id, Object::new(Body::Figure(figure_from(region))));
        cx.document.transform(outline, &placement.inverse());
    }
    Ok(true)
}
