//! Stories, and the levels and layers in them.

use cadc_document::{Layer, Level, Object, Story};

use super::levels::{known_type, template};
use super::{add, layer, layer_mut, like_active, unit};
use crate::vectorscript::prelude::*;

fn story(cx: &Context, id: Id) -> Outcome<&Story> {
    cx.document.story(id).ok_or_else(|| wrong_kind("a story"))
}

fn level<'a>(cx: &'a Context, id: Id, level_type: &str) -> Outcome<Option<&'a Level>> {
    story(cx, id).map(|story| story.levels.get(story.level(level_type)?))
}

/// Says whether `change` went through.
fn edit(cx: &mut Context, id: Id, change: impl FnOnce(&mut Story) -> Option<()>) -> Outcome<bool> {
    story(cx, id)?;
    Ok(cx.document.edit_story(id, change).is_some())
}

fn suffix_is_free(cx: &Context, suffix: &str, except: Option<Id>) -> bool {
    let mut stories = cx.document.stories().into_iter();
    suffix.is_empty() || stories.all(|(id, story)| Some(id) == except || story.suffix != suffix)
}

#[vectorscript(CreateStory)]
fn create(cx: &mut Context, name: &str, suffix: &str) -> Outcome<bool> {
    cx.reserve_objects(1)?;
    let story = Object::new(Body::Story(Box::new(Story { suffix: suffix.into(), ..Story::default() })));
    Ok(!name.is_empty()
        && suffix_is_free(cx, suffix, None)
        && cx.document.append_named(cx.document.resources, story, name).is_ok())
}

#[vectorscript(GetNumStories)]
fn count(cx: &Context) -> usize {
    cx.document.stories().len()
}

/// The story after `id` in `order`; for NIL the last of all.
fn next(mut order: impl Iterator<Item = Id>, id: Option<Id>) -> Option<Id> {
    match id {
        Some(id) => order.find(|&other| other == id).and_then(|_| order.next()),
        None => order.last(),
    }
}

#[vectorscript(GetStoryAbove)]
fn above(cx: &Context, id: Option<Id>) -> Option<Id> {
    next(cx.document.stories().into_iter().map(|(id, _)| id), id)
}

#[vectorscript(GetStoryBelow)]
fn below(cx: &Context, id: Option<Id>) -> Option<Id> {
    next(cx.document.stories().into_iter().rev().map(|(id, _)| id), id)
}

#[vectorscript(GetStorySuffix)]
fn suffix(cx: &Context, id: Id) -> Outcome<&str> {
    Ok(&story(cx, id)?.suffix)
}

#[vectorscript(SetStorySuffix)]
fn set_suffix(cx: &mut Context, id: Id, suffix: &str) -> Outcome<bool> {
    let is_free = suffix_is_free(cx, suffix, Some(id));
    edit(cx, id, |story| is_free.then(|| story.suffix = suffix.into()))
}

#[vectorscript(GetStoryElevationN)]
fn elevation(cx: &Context, id: Id) -> Outcome<f64> {
    Ok(story(cx, id)?.elevation)
}

#[vectorscript(GetStoryElevation)]
fn elevation_in_millimetres(cx: &Context, id: Id) -> Outcome<f64> {
    Ok(elevation(cx, id)? * unit(cx))
}

#[vectorscript(SetStoryElevationN)]
fn set_elevation(cx: &mut Context, id: Id, elevation: f64) -> Outcome<bool> {
    edit(cx, id, |story| {
        story.elevation = elevation;
        Some(())
    })
}

#[vectorscript(SetStoryElevation)]
fn set_elevation_in_millimetres(cx: &mut Context, id: Id, elevation: f64) -> Outcome<bool> {
    set_elevation(cx, id, elevation / unit(cx))
}

#[vectorscript(GetStoryOfLayer)]
fn story_of(cx: &Context, layer: Id) -> Option<Id> {
    cx.document.story_of(layer).map(|(story, _)| story)
}

#[vectorscript(GetLayerForStory)]
fn layer_at(cx: &Context, id: Id, level_type: &str) -> Outcome<Option<Id>> {
    Ok(level(cx, id, level_type)?
        .and_then(|level| level.layer)
        .filter(|&layer| cx.document.get(layer).is_some()))
}

#[vectorscript(GetLayerLevelType)]
fn level_type(cx: &Context, id: Id) -> Outcome<&str> {
    Ok(&layer(cx, id)?.level_type)
}

#[vectorscript(SetLayerLevelType)]
fn set_level_type(cx: &mut Context, id: Id, level_type: &str) -> Outcome<bool> {
    layer(cx, id)?;
    let Some(level_type) = known_type(cx, level_type) else { return Ok(false) };
    let Some((story, at)) = cx.document.story_of(id) else {
        layer_mut(cx, id)?.level_type = level_type;
        return Ok(true);
    };
    edit(cx, story, |story| {
        story
            .level(&level_type)
            .is_none_or(|other| other == at)
            .then(|| story.levels[at].level_type = level_type)
    })
}

/// The layer goes to the story's level of its type, or else makes that level where it lies.
#[vectorscript(AssociateLayerWithStory)]
fn associate(cx: &mut Context, id: Id, story: Id) -> Outcome<bool> {
    let Layer { level_type, elevation, .. } = layer(cx, id)?.clone();
    let old = cx.document.story_of(id);
    if level_type.is_empty() || layer_at(cx, story, &level_type)?.is_some_and(|other| other != id) {
        return Ok(false);
    }
    if let Some((old, at)) = old {
        cx.document.edit_story(old, |story| story.levels[at].layer.take());
    }
    edit(cx, story, |story| {
        match story.level(&level_type) {
            Some(at) => story.levels[at].layer = Some(id),
            None => story.levels.push(Level {
                level_type,
                elevation: elevation - story.elevation,
                layer: Some(id),
            }),
        }
        Some(())
    })
}

/// Refuses a second level of one type or at one elevation. `new_layer` is used if no layer has the name.
fn add_level(
    cx: &mut Context,
    id: Id,
    level_type: &str,
    elevation: f64,
    layer_name: &str,
    new_layer: Layer,
) -> Outcome<bool> {
    let story = story(cx, id)?;
    let is_taken = story.level(level_type).is_some()
        || story
            .levels
            .iter()
            .any(|level| (cx.document.level_elevation(story, level) - elevation).abs() < 1e-9);
    let mut layer = cx.document.layer_named(layer_name);
    if is_taken || level_type.is_empty() || layer.is_some_and(|layer| story_of(cx, layer).is_some()) {
        return Ok(false);
    }
    if layer.is_none() && !layer_name.is_empty() {
        layer = Some(add(cx, layer_name, new_layer)?);
    }
    let level_type = super::levels::ensure_type(cx, level_type)?;
    edit(cx, id, |story| {
        story.levels.push(Level { level_type, elevation, layer });
        Some(())
    })
}

#[vectorscript(AddStoryLevelN)]
fn add_named_level(cx: &mut Context, id: Id, level_type: &str, elevation: f64, layer: &str) -> Outcome<bool> {
    add_level(cx, id, level_type, elevation, layer, like_active(cx))
}

#[vectorscript(AddStoryLevel)]
fn add_level_in_millimetres(
    cx: &mut Context,
    id: Id,
    level_type: &str,
    elevation: f64,
    layer: &str,
) -> Outcome<bool> {
    add_named_level(cx, id, level_type, elevation / unit(cx), layer)
}

#[vectorscript(AddLevelFromTemplate)]
fn add_level_from_template(cx: &mut Context, id: Id, position: i32) -> Outcome<bool> {
    let Some(template) = template(cx, position).cloned() else { return Ok(false) };
    let name = match (template.layer_name.as_str(), suffix(cx, id)?) {
        (name @ "", _) | (name, "") => name.to_owned(),
        (name, suffix) => format!("{name}-{suffix}"),
    };
    let layer = Layer { scale: template.scale, thickness: template.wall_height, ..Layer::default() };
    add_level(cx, id, &template.level_type, template.elevation, &name, layer)
}

/// The document's only layer stays.
#[vectorscript(RemoveStoryLevel)]
fn remove_level(cx: &mut Context, id: Id, level_type: &str, deletes_layer: bool) -> Outcome<bool> {
    let doomed = layer_at(cx, id, level_type)?.filter(|_| deletes_layer);
    let removed = edit(cx, id, |story| story.level(level_type).map(|at| drop(story.levels.remove(at))))?;
    if let Some(layer) = doomed
        && let Some(neighbour) = cx.document[layer].previous().or(cx.document[layer].next())
    {
        if cx.document.active_layer == layer {
            cx.document.active_layer = neighbour;
        }
        cx.document.delete(layer);
    }
    Ok(removed)
}

#[vectorscript(GetLevelElevationN)]
fn level_elevation(cx: &Context, id: Id, level_type: &str) -> Outcome<f64> {
    let level =
        level(cx, id, level_type)?.ok_or_else(|| skip(format!("the story has no level `{level_type}`")))?;
    Ok(cx.document.level_elevation(story(cx, id)?, level))
}

#[vectorscript(GetLevelElevation)]
fn level_elevation_in_millimetres(cx: &Context, id: Id, level_type: &str) -> Outcome<f64> {
    Ok(level_elevation(cx, id, level_type)? * unit(cx))
}

#[vectorscript(SetLevelElevationN)]
fn set_level_elevation(cx: &mut Context, id: Id, level_type: &str, elevation: f64) -> Outcome<bool> {
    edit(cx, id, |story| story.level(level_type).map(|at| story.levels[at].elevation = elevation))
}

#[vectorscript(SetLevelElevation)]
fn set_level_elevation_in_millimetres(
    cx: &mut Context,
    id: Id,
    level_type: &str,
    elevation: f64,
) -> Outcome<bool> {
    set_level_elevation(cx, id, level_type, elevation / unit(cx))
}
