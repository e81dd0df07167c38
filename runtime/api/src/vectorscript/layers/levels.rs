//! The document's level types and level templates. Story layer templates are an older name for the latter.

use cadc_document::LevelTemplate;

use super::{checked_scale, unit};
use crate::vectorscript::prelude::*;

/// Scripts count both lists in an INTEGER.
fn check_room(count: usize) -> Outcome {
    if count < i16::MAX as usize { Ok(()) } else { Err(skip(format!("the list is full, at {count}"))) }
}

/// Positions count from 1; others give an index that no list has.
fn index(position: i32) -> usize {
    (position.max(0) as usize).wrapping_sub(1)
}

/// The level type as the document spells it.
pub fn known_type(cx: &Context, name: &str) -> Option<String> {
    let name = name.to_lowercase();
    cx.document.setup.level_types.iter().find(|known| known.to_lowercase() == name).cloned()
}

pub fn ensure_type(cx: &mut Context, name: &str) -> Outcome<String> {
    create_type(cx, name)?;
    Ok(known_type(cx, name).unwrap_or_default())
}

pub fn template(cx: &Context, position: i32) -> Option<&LevelTemplate> {
    cx.document.setup.level_templates.get(index(position))
}

#[vectorscript(CreateLayerLevelType)]
fn create_type(cx: &mut Context, name: &str) -> Outcome<bool> {
    let is_new = !name.is_empty() && known_type(cx, name).is_none();
    if is_new {
        check_room(type_count(cx))?;
        cx.document.setup.level_types.push(name.into());
    }
    Ok(is_new)
}

#[vectorscript(GetNumLayerLevelTypes)]
fn type_count(cx: &Context) -> usize {
    cx.document.setup.level_types.len()
}

#[vectorscript(GetLevelTypeName)]
fn type_name(cx: &Context, position: i32) -> Outcome<&str> {
    let name = cx.document.setup.level_types.get(index(position));
    name.map(String::as_str).ok_or_else(|| skip(format!("there is no level type {position}")))
}

/// Layers, levels and templates of the type follow.
#[vectorscript(SetLevelTypeName)]
fn rename_type(cx: &mut Context, position: i32, name: &str) -> Outcome<bool> {
    let old = type_name(cx, position)?.to_owned();
    if name.is_empty() || known_type(cx, name).is_some_and(|known| known != old) {
        return Ok(false);
    }
    let rename = |level_type: &mut String| {
        if *level_type == old {
            *level_type = name.into();
        }
    };
    let document = &mut cx.document;
    document.setup.level_types.iter_mut().for_each(rename);
    document.setup.level_templates.iter_mut().for_each(|template| rename(&mut template.level_type));
    for id in
        document.children(document.layers).chain(document.children(document.resources)).collect::<Vec<_>>()
    {
        match &mut document[id].body {
            Body::Layer(layer) => rename(&mut layer.level_type),
            Body::Story(story) => story.levels.iter_mut().for_each(|level| rename(&mut level.level_type)),
            _ => {}
        }
    }
    Ok(true)
}

/// Refuses a second template of one type at one elevation.
#[vectorscript(CreateLevelTemplateN)]
fn create_template(
    cx: &mut Context,
    layer: &str,
    scale: f64,
    level_type: &str,
    elevation: f64,
    wall_height: f64,
    position: &mut i32,
) -> Outcome<bool> {
    check_room(template_count(cx))?;
    let scale = if layer.is_empty() { scale } else { checked_scale(scale)? };
    let level_type = ensure_type(cx, level_type)?;
    let templates = &mut cx.document.setup.level_templates;
    if level_type.is_empty()
        || templates.iter().any(|other| other.level_type == level_type && other.elevation == elevation)
    {
        return Ok(false);
    }
    templates.push(LevelTemplate { layer_name: layer.into(), scale, level_type, elevation, wall_height });
    *position = templates.len() as i32;
    Ok(true)
}

#[vectorscript(GetLevelTmpltInfoN)]
fn template_data(
    cx: &Context,
    position: i32,
    layer: &mut String,
    scale: &mut f64,
    level_type: &mut String,
    elevation: &mut f64,
    wall_height: &mut f64,
) -> bool {
    let Some(template) = template(cx, position) else { return false };
    (*layer, *level_type) = (template.layer_name.clone(), template.level_type.clone());
    (*scale, *elevation, *wall_height) = (template.scale, template.elevation, template.wall_height);
    true
}

#[vectorscript(GetLevelTemplateInfo)]
fn template_data_in_millimetres(
    cx: &Context,
    position: i32,
    layer: &mut String,
    scale: &mut f64,
    level_type: &mut String,
    elevation: &mut f64,
    wall_height: &mut f64,
) -> bool {
    let exists = template_data(cx, position, layer, scale, level_type, elevation, wall_height);
    if exists {
        (*elevation, *wall_height) = (*elevation * unit(cx), *wall_height * unit(cx));
    }
    exists
}

fn template_count(cx: &Context) -> usize {
    cx.document.setup.level_templates.len()
}

macro_rules! template_routines {
    ($create:ident $count:ident $name:ident $rename:ident $delete:ident) => {
        const _: () = {
            #[vectorscript($create)]
            fn create(
                cx: &mut Context,
                layer: &str,
                scale: f64,
                level_type: &str,
                elevation: f64,
                wall_height: f64,
                position: &mut i32,
            ) -> Outcome<bool> {
                create_template(
                    cx,
                    layer,
                    scale,
                    level_type,
                    elevation / unit(cx),
                    wall_height / unit(cx),
                    position,
                )
            }

            #[vectorscript($count)]
            fn count(cx: &Context) -> usize {
                template_count(cx)
            }

            #[vectorscript($name)]
            fn name(cx: &Context, position: i32) -> Outcome<&str> {
                let name = template(cx, position).map(|template| template.layer_name.as_str());
                name.ok_or_else(|| skip(format!("there is no template {position}")))
            }

            #[vectorscript($rename)]
            fn rename(cx: &mut Context, position: i32, name: &str) -> Outcome<bool> {
                let Some(template) = cx.document.setup.level_templates.get_mut(index(position)) else {
                    return Ok(false);
                };
                checked_scale(template.scale)?;
                template.layer_name = name.into();
                Ok(true)
            }

            #[vectorscript($delete)]
            fn delete(cx: &mut Context, position: i32) -> bool {
                let exists = template(cx, position).is_some();
                if exists {
                    cx.document.setup.level_templates.remove(index(position));
                }
                exists
            }
        };
    };
}

template_routines!(CreateLevelTemplate GetNumLevelTemplates GetLevelTemplateName SetLevelTemplateName DeleteLevelTemplate);
template_routines!(CreateStoryLayerTemplate GetNumStoryLayerTemplates GetStoryLayerTemplateName SetDefStoryLayerName DeleteStoryLayerTemplate);
