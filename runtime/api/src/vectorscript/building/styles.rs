//! Wall, slab and roof styles, and the settings for new objects.

use cadc_document::{Construction, Object};

use super::walls::move_sideways;
use super::{assembly_of, wall_of};
use crate::vectorscript::prelude::*;

fn create(cx: &mut Context, name: &str, construction: Construction) -> Outcome<Id> {
    cx.reserve_objects(1)?;
    let name = cx.document.unused_name(if name.is_empty() { "Style" } else { name });
    let style = Object::new(Body::Assembly(Box::new(cx.plain_assembly(construction))));
    cx.document.append_named(cx.document.resources, style, &name).map_err(|_| skip("the name is in use"))
}

fn unstyle(cx: &mut Context, id: Id) -> Outcome {
    assembly_of(cx, id)?;
    cx.document.assembly_mut(id).into_iter().for_each(|assembly| assembly.style = None);
    Ok(())
}

fn style_index(cx: &Context, id: Id) -> Outcome<i32> {
    assembly_of(cx, id)
        .map(|_| cx.document.assembly_style(id).map_or(0, |style| cx.document.name_index(style)))
}

/// Zero leaves the style.
fn set_style_index(cx: &mut Context, id: Id, index: i32) -> Outcome {
    match cx.document.at_name_index(index) {
        _ if index == 0 => unstyle(cx, id),
        Some(style) if cx.document.apply_style(id, style) => Ok(()),
        _ => Err(skip(format!("{index} is not the index of a style for such an object"))),
    }
}

/// The routines of slabs and of roofs, which know their styles by index.
macro_rules! by_index {
    ($($kind:ident: $create:ident $preferences:ident $get:ident $set:ident $unstyle:ident $get_usual:ident $set_usual:ident;)*) => {$(const _: () = {
        #[vectorscript($create)]
        fn new_style(cx: &mut Context, name: &str) -> Outcome<Id> {
            create(cx, name, Construction::$kind)
        }

        #[vectorscript($preferences)]
        fn preferences(cx: &mut Context) -> Id {
            cx.preferences(Construction::$kind)
        }

        #[vectorscript($get)]
        fn get(cx: &Context, id: Id) -> Outcome<i32> {
            style_index(cx, id)
        }

        #[vectorscript($set)]
        fn set(cx: &mut Context, id: Id, index: i32) -> Outcome {
            set_style_index(cx, id, index)
        }

        #[vectorscript($unstyle)]
        fn leave(cx: &mut Context, id: Id) -> Outcome {
            unstyle(cx, id)
        }

        #[vectorscript($get_usual)]
        fn get_usual(cx: &mut Context) -> Outcome<i32> {
            let id = preferences(cx);
            style_index(cx, id)
        }

        #[vectorscript($set_usual)]
        fn set_usual(cx: &mut Context, index: i32) -> Outcome {
            let id = preferences(cx);
            set_style_index(cx, id, index)
        }
    };)*};
}

by_index! {
    Slab: CreateSlabStyle GetSlabPreferences GetSlabStyle SetSlabStyle ConvertToUnstyledSlab
        GetSlabPreferencesStyle SetSlabPreferencesStyle;
    Roof: CreateRoofStyle GetRoofPreferences GetRoofStyle SetRoofStyle ConvToUnstyledRoof
        GetRoofPrefStyle SetRoofPrefStyle;
}

#[vectorscript(CreateWallStyle)]
fn create_wall_style(cx: &mut Context, name: &str) -> Outcome<Id> {
    create(cx, name, Construction::Wall)
}

#[vectorscript(GetWallPreferences)]
fn wall_preferences(cx: &mut Context) -> Id {
    cx.preferences(Construction::Wall)
}

#[vectorscript(GetWallStyle)]
fn wall_style(cx: &Context, id: Id) -> Outcome<String> {
    assembly_of(cx, id)
        .map(|_| cx.document.assembly_style(id).map_or("", |style| cx.document[style].name()).to_owned())
}

fn apply_named(cx: &mut Context, id: Id, name: &str) -> bool {
    cx.document.named(name).is_some_and(|style| cx.document.apply_style(id, style))
}

/// The line at one offset to the left of the old centre becomes that at another from the new.
#[vectorscript(SetWallStyle)]
fn set_wall_style(cx: &mut Context, id: Id, name: &str, old_offset: f64, new_offset: f64) -> Outcome<bool> {
    wall_of(cx, id)?;
    let is_applied = apply_named(cx, id, name);
    if is_applied && old_offset != new_offset {
        move_sideways(cx, id, new_offset - old_offset)?;
    }
    Ok(is_applied)
}

#[vectorscript(ConvertToUnstyledWall)]
fn unstyle_wall(cx: &mut Context, id: Id) -> Outcome<bool> {
    unstyle(cx, id).map(|()| true)
}

#[vectorscript(GetWallPrefStyle)]
fn usual_wall_style(cx: &mut Context) -> Outcome<String> {
    let id = wall_preferences(cx);
    wall_style(cx, id)
}

#[vectorscript(SetWallPrefStyle)]
fn set_usual_wall_style(cx: &mut Context, name: &str) -> Outcome<bool> {
    let id = wall_preferences(cx);
    if name.is_empty() { unstyle_wall(cx, id) } else { Ok(apply_named(cx, id, name)) }
}
