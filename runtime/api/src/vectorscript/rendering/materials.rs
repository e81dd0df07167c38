//! Building materials, simple and compound.

use cadc_document::{BuildingMaterial, Part};
use cadc_geometry::Mesh;
use rustc_hash::FxHashSet;

use super::{add, body_of_kind, textures};
use crate::vectorscript::attributes::{FILLS, paint};
use crate::vectorscript::prelude::*;

body_of_kind!(material, material_mut, BuildingMaterial, "a material");

fn named(cx: &Context, name: &str) -> Outcome<Id> {
    let id = cx.document.named(name).filter(|&id| cx.document.building_material(id).is_some());
    id.ok_or_else(|| skip(format!("there is no material named `{name}`")))
}

#[vectorscript(CreateMaterial)]
fn create_material(cx: &mut Context, name: &str, is_simple: bool) -> Outcome<Id> {
    let material = BuildingMaterial { is_compound: !is_simple, ..BuildingMaterial::default() };
    let id = add(cx, cx.document.resources, Body::BuildingMaterial(Box::new(material)))?;
    if name.is_empty() || cx.document.set_name(id, name).is_err() {
        cx.document.delete(id);
        return Err(skip(format!("the name `{name}` is empty or in use")));
    }
    Ok(id)
}

#[vectorscript(IsMaterialSimple)]
fn is_simple(cx: &Context, id: Id) -> Outcome<bool> {
    Ok(!material(cx, id)?.is_compound)
}

#[vectorscript(ForEachMaterial)]
fn for_each_material(cx: &mut Context, only_used: bool, action: Callback<(Id,)>) -> Outcome {
    let document = &cx.document;
    let mut all: Vec<Id> =
        document.resources_where(|body| matches!(body, Body::BuildingMaterial(_))).collect();
    if only_used {
        let objects = document.descendants(document.layers).chain(document.descendants(document.resources));
        let used: FxHashSet<Id> = objects.filter_map(|id| document.building_material_of(id)).collect();
        let compounds = used.iter().filter_map(|&id| document.building_material(id));
        let mixed: FxHashSet<Id> =
            compounds.flat_map(|compound| &compound.ingredients).map(|part| part.0).collect();
        all.retain(|id| used.contains(id) || mixed.contains(id));
    }
    for id in all {
        if cx.document.get(id).is_some() {
            action.call(cx, &mut (id,))?;
        }
    }
    Ok(())
}

/// The ingredients of a compound, a simple material, and its place among them.
type Recipe<'a> = (&'a mut Vec<(Id, f64)>, Id, Option<usize>);

fn recipe<'a>(cx: &'a mut Context, compound: Id, name: &str, share: f64) -> Outcome<Recipe<'a>> {
    let simple = named(cx, name)?;
    if is_simple(cx, compound)? || !is_simple(cx, simple)? {
        return Err(skip("only a simple material can be part of another, and only of a compound"));
    }
    if !(0.0..=1.0).contains(&share) {
        return Err(skip("the fraction must be from 0 to 1"));
    }
    let ingredients = &mut material_mut(cx, compound)?.ingredients;
    let place = ingredients.iter().position(|&(known, _)| known == simple);
    Ok((ingredients, simple, place))
}

#[vectorscript(AddSubMtrlToMtrl)]
fn add_ingredient(cx: &mut Context, compound: Id, name: &str, share: f64, is_primary: bool) -> Outcome<bool> {
    let (ingredients, simple, None) = recipe(cx, compound, name, share)? else { return Ok(false) };
    ingredients.insert(if is_primary { 0 } else { ingredients.len() }, (simple, share));
    Ok(true)
}

#[vectorscript(UpdateSubMtrlInMtrl)]
fn update_ingredient(
    cx: &mut Context,
    compound: Id,
    name: &str,
    share: f64,
    is_primary: bool,
) -> Outcome<bool> {
    let (ingredients, simple, Some(place)) = recipe(cx, compound, name, share)? else { return Ok(false) };
    ingredients.remove(place);
    ingredients.insert(if is_primary { 0 } else { place }, (simple, share));
    Ok(true)
}

#[vectorscript(RemoveSubMtrlFromMtl)]
fn remove_ingredient(cx: &mut Context, compound: Id, name: &str) -> Outcome<bool> {
    let (ingredients, _, place) = recipe(cx, compound, name, 0.0)?;
    Ok(place.map(|place| ingredients.remove(place)).is_some())
}

#[vectorscript(GetMaterialTexture)]
fn texture(cx: &Context, id: Id) -> Outcome<i32> {
    Ok(textures::index_of(cx, material(cx, id)?.texture))
}

#[vectorscript(SetMaterialTexture)]
fn set_texture(cx: &mut Context, id: &mut Option<Id>, index: i32) -> Outcome<bool> {
    // A skipped call would clear the script's handle.
    let (Some(id), Ok(texture)) = (*id, textures::at_index(cx, index)) else { return Ok(false) };
    Ok(material_mut(cx, id).map(|material| material.texture = texture).is_ok())
}

#[vectorscript(GetMaterialFillStyle)]
fn fill(cx: &Context, id: Id) -> Outcome<i32> {
    material(cx, id).map(|_| cx.document.fill_number(&cx.document[id].style))
}

/// A resource may be given by its index, or by minus that as `SetFPat` takes it.
#[vectorscript(SetMaterialFillStyle)]
fn set_fill(cx: &mut Context, id: Id, number: i32) -> Outcome<bool> {
    material(cx, id)?;
    let as_index = paint(cx, number.saturating_neg(), 1, "a fill", &FILLS).ok().filter(|_| number > 2);
    let fill = as_index.map_or_else(|| paint(cx, number, 1, "a fill", &FILLS), Ok)?;
    let style = &mut cx.document[id].style;
    (style.fill_pattern, style.fill_resource) = fill;
    Ok(true)
}

#[vectorscript(IsMtrlFillStyleByCls)]
fn is_fill_by_class(cx: &Context, id: Id) -> Outcome<bool> {
    Ok(material(cx, id)?.is_fill_by_class)
}

#[vectorscript(SetMtlFillStyleByCls)]
fn set_fill_by_class(cx: &mut Context, id: Id, is_by_class: bool) -> Outcome<bool> {
    material_mut(cx, id)?.is_fill_by_class = is_by_class;
    Ok(true)
}

macro_rules! colours {
    ($($Get:ident $get:ident, $Set:ident $set:ident: $field:ident;)*) => {$(
        #[vectorscript($Get)]
        fn $get(cx: &Context, id: Id, channels: &mut Rgb) -> Outcome {
            material(cx, id).map(|_| *channels = cx.document[id].style.$field.into())
        }

        #[vectorscript($Set)]
        fn $set(cx: &mut Context, id: Id, colour: ColourArgument) -> Outcome {
            material(cx, id)?;
            cx.document[id].style.$field = cx.colour(colour)?;
            Ok(())
        }
    )*};
}

colours! {
    GetMtlFillBackColor fill_back, SetMtlFillBackColor set_fill_back: fill_back;
    GetMtlFillForeColor fill_fore, SetMtlFillForeColor set_fill_fore: fill_fore;
}

#[vectorscript(GetObjMaterialHandle)]
fn material_of(cx: &Context, id: Id) -> Option<Id> {
    cx.document.building_material_of(id)
}

#[vectorscript(GetObjMaterialName)]
fn material_name_of(cx: &Context, id: Id, name: &mut String) -> bool {
    let material = material_of(cx, id);
    *name = material.map(|material| cx.document[material].name().into()).unwrap_or_default();
    material.is_some()
}

/// NIL takes the material off.
#[vectorscript(SetObjMaterialHandle)]
fn set_material(cx: &mut Context, id: &mut Option<Id>, new: Option<Id>) -> bool {
    let id = id.filter(|_| new.is_none_or(|new| cx.document.building_material(new).is_some()));
    id.map(|id| cx.document[id].finish_mut().building_material = new).is_some()
}

/// Sums over the meshes of an object. `measure` is given each with the share of it that is of the material.
fn measured(cx: &Context, id: Id, name: &str, measure: fn(&Mesh, f64) -> f64) -> Outcome<f64> {
    let material = named(cx, name)?;
    let mut sum = Ok(0.0);
    cx.document.parts(id, &mut |owner, part| match (part, &mut sum) {
        (Part::Mesh(mesh), Ok(sum)) => *sum += measure(&mesh, cx.document.material_share(owner, material)),
        (Part::Instance { .. }, _) => sum = Err(cx.unsupported("measuring the materials of a symbol")),
        _ => {}
    });
    sum
}

#[vectorscript(GetMaterialArea)]
fn area(cx: &Context, id: Id, name: &str) -> Outcome<f64> {
    measured(cx, id, name, |mesh, share| mesh.area() * share)
}

#[vectorscript(GetMaterialVolume)]
fn volume(cx: &Context, id: Id, name: &str) -> Outcome<f64> {
    measured(cx, id, name, |mesh, share| if mesh.is_closed() { mesh.volume().abs() * share } else { 0.0 })
}
