//! The model as a list of parts: all that a three-dimensional exporter needs to know about objects.

use cadc_geometry::{Fault, Mesh};
use glam::{DAffine3, DVec3};

use super::Form;
use crate::{Body, Document, Id};

#[derive(Clone, Debug, PartialEq)]
pub enum Part {
    /// In its place. It is closed if the body is a solid, and never empty.
    Mesh(Mesh),
    /// A line in space through these points. One point is a locus.
    Wire(Vec<DVec3>),
    /// The parts of a symbol definition, placed.
    Instance { definition: Id, placement: DAffine3 },
    /// Stands for a body that cannot be built. The rest of the model is not affected.
    Fault(Fault),
}

impl Document {
    /// Calls `visit` with each visible part of an object and the object it comes from. When `id` is a layer, or
    /// the parent of the layers, heights include the layer's elevation.
    pub fn parts(&self, id: Id, visit: &mut dyn FnMut(Id, Part)) {
        let mut pending = vec![(id, 0.0)];
        while let Some((next, elevation)) = pending.pop() {
            let object = &self[next];
            pending.extend(object.next().filter(|_| next != id).map(|sibling| (sibling, elevation)));
            if next != id && !self.is_shown(next) {
                continue;
            }
            let lift = DAffine3::from_translation(DVec3::Z * elevation);
            let content = |elevation| object.first_child().map(|child| (child, elevation));
            match &object.body {
                Body::Root | Body::Group | Body::SymbolDefinition => pending.extend(content(elevation)),
                Body::Layer(layer) => pending.extend(content(layer.elevation)),
                Body::Symbol(symbol) if self.get(symbol.definition).is_some() => {
                    let placement = lift * symbol.placement;
                    visit(next, Part::Instance { definition: symbol.definition, placement });
                }
                Body::Model(model) => {
                    let Form::Generic(mesh) = &model.form;
                    visit(next, Part::Mesh(mesh.clone().transformed(&(lift * model.placement))));
                }
                _ => {}
            }
        }
    }
}
