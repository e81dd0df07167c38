//! Viewports: what they show, their crop and annotations, and the styles that they override.

use cadc_document::{Object, Viewport};

use super::layer;
use crate::vectorscript::attributes::{Change, Owner};
use crate::vectorscript::prelude::*;
use crate::vectorscript::text::numbered;
use crate::vectorscript::visibility::{numbered_visibility, visibility_number};

fn viewport(cx: &Context, id: Id) -> Outcome<&Viewport> {
    cx.document.viewport(id).ok_or_else(|| wrong_kind("a viewport"))
}

fn viewport_mut(cx: &mut Context, id: Id) -> Outcome<&mut Viewport> {
    cx.document.viewport_mut(id).ok_or_else(|| wrong_kind("a viewport"))
}

/// Puts back a group that a script has deleted.
fn groups(cx: &mut Context, id: Id) -> Outcome<[Id; 2]> {
    viewport(cx, id)?;
    cx.reserve_objects(2)?;
    Ok([0, 1].map(|index| {
        let group = cx.document.children(id).nth(index);
        group.unwrap_or_else(|| cx.document.append(id, Object::new(Body::Group)))
    }))
}

/// It starts at 1:1, with every layer and class hidden.
#[vectorscript(CreateVP)]
fn create(cx: &mut Context, parent: Id) -> Outcome<Id> {
    if !matches!(cx.document[parent].body, Body::Layer(_) | Body::Group)
        || cx.document.layer_of(parent).is_none()
    {
        return Err(wrong_kind("a layer, or a group on one"));
    }
    let id = cx.create(Body::Viewport(Box::default()))?;
    cx.document.move_to(id, parent, None);
    cx.document.set_viewport_scale(id, 1.0);
    groups(cx, id).map(|_| id)
}

// A viewport is never out of date.
no_effect!(UpdateVP);

fn set_visibility(cx: &mut Context, id: Id, subject: Id, number: i32) -> Outcome<bool> {
    viewport_mut(cx, id)?.set_visibility(subject, numbered_visibility(number)?);
    Ok(true)
}

fn visibility(cx: &Context, id: Id, subject: Id, number: &mut i32) -> Outcome<bool> {
    *number = visibility_number(viewport(cx, id)?.visibility(subject));
    Ok(true)
}

#[vectorscript(SetVPLayerVisibility)]
fn set_layer_visibility(cx: &mut Context, id: Id, shown: Id, number: i32) -> Outcome<bool> {
    layer(cx, shown)?;
    set_visibility(cx, id, shown, number)
}

#[vectorscript(GetVPLayerVisibility)]
fn layer_visibility(cx: &Context, id: Id, shown: Id, number: &mut i32) -> Outcome<bool> {
    layer(cx, shown).and_then(|_| visibility(cx, id, shown, number))
}

#[vectorscript(SetVPClassVisibility)]
fn set_class_visibility(cx: &mut Context, id: Id, class: &str, number: i32) -> Outcome<bool> {
    set_visibility(cx, id, cx.existing_class(class)?, number)
}

#[vectorscript(GetVPClassVisibility)]
fn class_visibility(cx: &Context, id: Id, class: &str, number: &mut i32) -> Outcome<bool> {
    visibility(cx, id, cx.existing_class(class)?, number)
}

/// 1 is the crop and 2 the annotations. There is no cache, which would be 3.
#[vectorscript(GetVPGroup)]
fn group(cx: &mut Context, id: Id, kind: i32) -> Outcome<Option<Id>> {
    let [crop, annotations] = groups(cx, id)?;
    numbered(&[Some(crop), Some(annotations), None], 1, kind, "group type")
}

#[vectorscript(GetVPGroupParent)]
fn group_parent(cx: &Context, group: Id) -> Option<Id> {
    cx.document[group].parent().filter(|&parent| cx.document.viewport(parent).is_some())
}

#[vectorscript(IsVPGroupContainedObject)]
fn is_in_group(cx: &Context, id: Id, kind: i32) -> bool {
    let is_wanted = |group: Id| {
        let siblings =
            group_parent(cx, group).into_iter().flat_map(|viewport| cx.document.children(viewport));
        siblings.zip(1..).any(|found| found == (group, kind))
    };
    cx.document.ancestors(id).any(is_wanted)
}

/// Only what lies on a layer can go in, and no viewport.
fn adopt(cx: &mut Context, member: Id, group: Id) -> bool {
    let is_drawn = cx.document.layer_of(member).is_some_and(|layer| layer != member);
    let is_free = cx.document.viewport(member).is_none() && group_parent(cx, member).is_none();
    is_drawn && is_free && cx.document.move_to(member, group, None)
}

#[vectorscript(AddVPAnnotationObject)]
fn annotate(cx: &mut Context, id: Id, annotation: Id) -> Outcome<bool> {
    let [_, annotations] = groups(cx, id)?;
    Ok(adopt(cx, annotation, annotations))
}

#[vectorscript(SetVPCropObject)]
fn set_crop(cx: &mut Context, id: Id, crop: Id) -> Outcome<bool> {
    let [group, _] = groups(cx, id)?;
    let has_surface = matches!(&cx.document[crop].body, Body::Figure(figure) if !figure.surface().is_empty());
    if !has_surface || !adopt(cx, crop, group) {
        return Ok(false);
    }
    while let Some(old) = cx.document[crop].previous() {
        cx.document.delete(old);
    }
    Ok(true)
}

#[vectorscript(GetVPCropObject)]
fn crop(cx: &Context, id: Id) -> Outcome<Option<Id>> {
    viewport(cx, id).map(|_| cx.document.crop_of(id))
}

#[vectorscript(VPHasCropObject)]
fn has_crop(cx: &Context, id: Id) -> Outcome<bool> {
    Ok(crop(cx, id)?.is_some())
}

fn add_override(cx: &mut Context, id: Id, subject: Id) -> Outcome {
    let style = cx.document[subject].style;
    let viewport = viewport_mut(cx, id)?;
    if viewport.style_for(subject).is_none() {
        viewport.overrides.push((subject, style));
    }
    Ok(())
}

fn remove_override(cx: &mut Context, id: Id, subject: Id) -> Outcome {
    viewport_mut(cx, id).map(|viewport| viewport.overrides.retain(|&(other, _)| other != subject))
}

/// The overridden layers or classes: those under `root` that still exist.
fn overridden(cx: &Context, id: Id, root: Id) -> Outcome<Vec<Id>> {
    let subjects = viewport(cx, id)?.overrides.iter().map(|&(subject, _)| subject);
    Ok(subjects
        .filter(|&subject| cx.document.get(subject).is_some_and(|object| object.parent() == Some(root)))
        .collect())
}

fn for_class(cx: &Context, viewport: Id, class: &str) -> Outcome<Owner<'static>> {
    Ok(Owner::Override { viewport, subject: cx.existing_class(class)? })
}

fn for_layer(cx: &Context, viewport: Id, subject: Id) -> Outcome<Owner<'static>> {
    layer(cx, subject).map(|_| Owner::Override { viewport, subject })
}

#[vectorscript(CreateVPClOvrd)]
fn add_class_override(cx: &mut Context, id: Id, class: &str) -> Outcome {
    add_override(cx, id, cx.existing_class(class)?)
}

#[vectorscript(RemoveVPClOvrd)]
fn remove_class_override(cx: &mut Context, id: Id, class: &str) -> Outcome {
    remove_override(cx, id, cx.existing_class(class)?)
}

#[vectorscript(GetVPClOvrdCount)]
fn class_override_count(cx: &Context, id: Id) -> Outcome<usize> {
    Ok(overridden(cx, id, cx.document.classes)?.len())
}

#[vectorscript(GetVPClOvrdName)]
fn overridden_class(cx: &Context, id: Id, index: i32) -> Outcome<&str> {
    Ok(cx.document[numbered(&overridden(cx, id, cx.document.classes)?, 0, index, "override")?].name())
}

#[vectorscript(CreateVPLrOvrd)]
fn add_layer_override(cx: &mut Context, id: Id, subject: Id) -> Outcome {
    layer(cx, subject)?;
    add_override(cx, id, subject)
}

#[vectorscript(RemoveVPLrOvrd)]
fn remove_layer_override(cx: &mut Context, id: Id, subject: Id) -> Outcome {
    remove_override(cx, id, subject)
}

#[vectorscript(GetVPLrOvrdCount)]
fn layer_override_count(cx: &Context, id: Id) -> Outcome<usize> {
    Ok(overridden(cx, id, cx.document.layers)?.len())
}

#[vectorscript(GetVPLrOvrdHandle)]
fn overridden_layer(cx: &Context, id: Id, index: i32) -> Outcome<Id> {
    numbered(&overridden(cx, id, cx.document.layers)?, 0, index, "override")
}

macro_rules! colours {
    ($($owner:ident($key:ty) $set:ident $get:ident: $change:ident $field:ident,)*) => {$(const _: () = {
        #[vectorscript($set)]
        fn set(cx: &mut Context, id: Id, key: $key, colour: ColourArgument) -> Outcome {
            $owner(cx, id, key)?.set(cx, Change::$change(colour))
        }

        #[vectorscript($get)]
        fn get(cx: &Context, id: Id, key: $key, channels: &mut Rgb) -> Outcome {
            *channels = $owner(cx, id, key)?.style(cx)?.$field.into();
            Ok(())
        }
    };)*};
}

colours! {
    for_class(&str) SetVPClOvrdPenFore GetVPClOvrdPenFore: PenFore pen_fore,
    for_class(&str) SetVPClOvrdPenBack GetVPClOvrdPenBack: PenBack pen_back,
    for_class(&str) SetVPClOvrdFillFore GetVPClOvrdFillFore: FillFore fill_fore,
    for_class(&str) SetVPClOvrdFillBack GetVPClOvrdFillBack: FillBack fill_back,
    for_layer(Id) SetVPLrOvrdPenFore GetVPLrOvrdPenFore: PenFore pen_fore,
    for_layer(Id) SetVPLrOvrdPenBack GetVPLrOvrdPenBack: PenBack pen_back,
    for_layer(Id) SetVPLrOvrdFillFore GetVPLrOvrdFillFore: FillFore fill_fore,
    for_layer(Id) SetVPLrOvrdFillBack GetVPLrOvrdFillBack: FillBack fill_back,
}

macro_rules! numbers {
    ($($owner:ident($key:ty) $set:ident $get:ident: $change:ident $read:ident,)*) => {$(const _: () = {
        #[vectorscript($set)]
        fn set(cx: &mut Context, id: Id, key: $key, number: i32) -> Outcome {
            $owner(cx, id, key)?.set(cx, Change::$change(number))
        }

        #[vectorscript($get)]
        fn get(cx: &Context, id: Id, key: $key) -> Outcome<i32> {
            $owner(cx, id, key)?.$read(cx)
        }
    };)*};
}

numbers! {
    for_class(&str) SetVPClOvrdLnWeight GetVPClOvrdLnWeight: LineWeight line_weight,
    for_class(&str) SetVPClOvrdLineStyle GetVPClOvrdLineStyle: PenPattern pen_number,
    for_class(&str) SetVPClOvrdFillStyle GetVPClOvrdFillStyle: FillPattern fill_number,
    for_class(&str) SetVPClOvrdPenOpty GetVPClOvrdPenOpty: PenOpacity pen_opacity,
    for_class(&str) SetVPClOvrdFillOpty GetVPClOvrdFillOpty: FillOpacity fill_opacity,
    for_layer(Id) SetVPLrOvrdOpty GetVPLrOvrdOpty: FillOpacity fill_opacity,
}
