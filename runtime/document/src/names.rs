//! Names of objects, which are unique whatever their letter case.

use crate::{Body, Document, Id, Object};

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum NameSpace {
    Layers,
    Others,
}

/// The object that has the name already.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct NameTaken(pub Id);

fn key(body: &Body, name: &str) -> (NameSpace, String) {
    (if matches!(body, Body::Layer(_)) { NameSpace::Layers } else { NameSpace::Others }, name.to_lowercase())
}

impl Document {
    /// Finds anything but a layer.
    pub fn named(&self, name: &str) -> Option<Id> {
        self.names.get(&(NameSpace::Others, name.to_lowercase())).copied()
    }

    pub fn layer_named(&self, name: &str) -> Option<Id> {
        self.names.get(&(NameSpace::Layers, name.to_lowercase())).copied()
    }

    /// An empty name removes the object's name.
    pub fn set_name(&mut self, id: Id, name: &str) -> Result<(), NameTaken> {
        let key = key(&self[id].body, name);
        if let Some(&other) = self.names.get(&key).filter(|&&other| other != id) {
            return Err(NameTaken(other));
        }
        self.clear_name(id);
        if !name.is_empty() {
            self.names.insert(key, id);
            self[id].name = Some(name.into());
        }
        Ok(())
    }

    pub fn clear_name(&mut self, id: Id) {
        if let Some(name) = self[id].name.take() {
            self.names.remove(&key(&self[id].body, &name));
        }
    }

    /// Adds nothing if the name is taken.
    pub fn append_named(&mut self, parent: Id, object: Object, name: &str) -> Result<Id, NameTaken> {
        let id = self.append(parent, object);
        self.set_name(id, name).map(|()| id).inspect_err(|_| self.delete(id))
    }
}
