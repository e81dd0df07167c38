//! Layers.

use glam::DVec2;
use serde::{Deserialize, Serialize};

use crate::{Body, Document, Id};

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(default)]
pub struct Layer {
    /// 50 for 1:50.
    pub scale: f64,
    /// Added to the heights of the layer's objects.
    pub elevation: f64,
    /// The height of its walls.
    pub thickness: f64,
    /// In percent.
    pub transparency: f64,
    pub grayed: bool,
    /// Which level of a story it is for. May be empty.
    pub level_type: String,
    /// Only a sheet layer has an origin of its own.
    pub sheet_origin: Option<DVec2>,
}

impl Default for Layer {
    fn default() -> Self {
        Self {
            scale: 1.0,
            elevation: 0.0,
            thickness: 0.0,
            transparency: 0.0,
            grayed: false,
            level_type: String::new(),
            sheet_origin: None,
        }
    }
}

impl Layer {
    pub(crate) fn scale_lengths(&mut self, factor: f64) {
        self.elevation *= factor;
        self.thickness *= factor;
        self.sheet_origin = self.sheet_origin.map(|origin| origin * factor);
    }
}

impl Document {
    pub fn layer(&self, id: Id) -> Option<&Layer> {
        if let Body::Layer(layer) = &self.get(id)?.body { Some(layer) } else { None }
    }

    pub fn layer_mut(&mut self, id: Id) -> Option<&mut Layer> {
        if let Body::Layer(layer) = &mut self.get_mut(id)?.body { Some(layer) } else { None }
    }

    pub fn is_sheet(&self, id: Id) -> bool {
        self.layer(id).is_some_and(|layer| layer.sheet_origin.is_some())
    }

    /// What a drawing shows, from the bottom up: the active layer if it is a sheet, or else the visible design layers.
    pub fn plan_layers(&self) -> impl Iterator<Item = Id> + '_ {
        self.children(self.layers).filter(|&layer| match self.is_sheet(self.active_layer) {
            true => layer == self.active_layer,
            false => !self.is_sheet(layer) && self.is_shown(layer),
        })
    }

    /// The layer that `id` is or lies on. Resources have none.
    pub fn layer_of(&self, id: Id) -> Option<Id> {
        std::iter::once(id)
            .chain(self.ancestors(id))
            .find(|&outer| matches!(self[outer].body, Body::Layer(_)))
    }

    /// The scale of the layer of `id`; for resources, that of the active layer.
    pub fn scale_of(&self, id: Id) -> f64 {
        match &self[self.layer_of(id).unwrap_or(self.active_layer)].body {
            Body::Layer(layer) => layer.scale,
            _ => 1.0,
        }
    }

    /// How long, in document units, a millimetre on paper is where `id` lies.
    pub fn paper_millimetre(&self, id: Id) -> f64 {
        self.scale_of(id) / self.units().millimetres
    }
}
