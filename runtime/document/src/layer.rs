//! Layers.

use serde::{Deserialize, Serialize};

use crate::{Body, Document, Id};

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Layer {
    /// 50 for 1:50.
    pub scale: f64,
    /// Added to the heights of the layer's objects.
    pub elevation: f64,
}

impl Default for Layer {
    fn default() -> Self {
        Self { scale: 1.0, elevation: 0.0 }
    }
}

impl Document {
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
