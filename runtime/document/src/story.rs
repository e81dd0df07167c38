//! Stories: sets of levels, and of the layers at those levels, that move up and down together.

use serde::{Deserialize, Serialize};

use crate::{Body, Document, Id};

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct Story {
    /// Ends the names of the layers that are made for the story.
    pub suffix: String,
    pub elevation: f64,
    pub levels: Vec<Level>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Level {
    /// No two levels of a story have the same.
    pub level_type: String,
    /// Above the story. A level that has a layer goes by the layer's elevation instead.
    pub elevation: f64,
    pub layer: Option<Id>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct LevelTemplate {
    /// Empty for a level without a layer.
    pub layer_name: String,
    pub scale: f64,
    pub level_type: String,
    pub elevation: f64,
    pub wall_height: f64,
}

impl Story {
    /// The position of the level of that type, in any letter case.
    pub fn level(&self, level_type: &str) -> Option<usize> {
        self.levels.iter().position(|level| level.level_type.to_lowercase() == level_type.to_lowercase())
    }

    pub(crate) fn scale_lengths(&mut self, factor: f64) {
        self.elevation *= factor;
        self.levels.iter_mut().for_each(|level| level.elevation *= factor);
    }
}

impl Document {
    pub fn story(&self, id: Id) -> Option<&Story> {
        if let Body::Story(story) = &self.get(id)?.body { Some(story) } else { None }
    }

    pub fn story_mut(&mut self, id: Id) -> Option<&mut Story> {
        if let Body::Story(story) = &mut self.get_mut(id)?.body { Some(story) } else { None }
    }

    /// From the bottom up; stories at one elevation are in the order of their creation.
    pub fn stories(&self) -> Vec<(Id, &Story)> {
        let mut stories: Vec<_> =
            self.children(self.resources).filter_map(|id| Some((id, self.story(id)?))).collect();
        stories.sort_by(|(_, a), (_, b)| a.elevation.total_cmp(&b.elevation));
        stories
    }

    /// The story that a layer belongs to, and the position of its level there.
    pub fn story_of(&self, layer: Id) -> Option<(Id, usize)> {
        self.children(self.resources).find_map(|id| {
            Some((id, self.story(id)?.levels.iter().position(|level| level.layer == Some(layer))?))
        })
    }

    /// How far a level lies above its story.
    pub fn level_elevation(&self, story: &Story, level: &Level) -> f64 {
        let layer = level.layer.and_then(|layer| self.layer(layer));
        layer.map_or(level.elevation, |layer| layer.elevation - story.elevation)
    }

    /// Replaces a story, and puts each of its layers at its level.
    fn store_story(&mut self, id: Id, story: Story) {
        for level in &story.levels {
            if let Some(layer) = level.layer.and_then(|layer| self.layer_mut(layer)) {
                layer.elevation = story.elevation + level.elevation;
                layer.level_type.clone_from(&level.level_type);
            }
        }
        self[id].body = Body::Story(Box::new(story));
    }

    /// Changes a story, and its layers follow. `change` sees the levels where they are now; `None` undoes it.
    pub fn edit_story<T>(&mut self, id: Id, change: impl FnOnce(&mut Story) -> Option<T>) -> Option<T> {
        let stored = self.story(id)?;
        let mut story = stored.clone();
        for level in &mut story.levels {
            level.elevation = self.level_elevation(stored, level);
            level.layer.take_if(|&mut layer| self.layer(layer).is_none());
        }
        let result = change(&mut story)?;
        self.store_story(id, story);
        Some(result)
    }
}
