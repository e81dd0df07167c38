//! Names of objects, which are unique whatever their letter case.

use rustc_hash::FxHashMap;

use crate::{Body, Document, Id, Object};

/// Layers have a name space of their own.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum NameSpace {
    Layers,
    Others,
}

/// The object that has the name already.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct NameTaken(pub Id);

fn key(body: &Body, name: &str) -> (NameSpace, String) {
    (if matches!(body, Body::Layer(_)) { NameSpace::Layers } else { NameSpace::Others }, name.to_lowercase())
}

/// The names in use.
#[derive(Clone, Debug, Default)]
pub(crate) struct Names {
    /// Keyed by the name in lower case. Holds the object and its place in `list`.
    owners: FxHashMap<(NameSpace, String), (Id, Option<usize>)>,
    /// All named objects but layers. A renamed object keeps its place, and a removed name leaves a gap.
    list: Vec<Option<Id>>,
}

impl Document {
    /// Finds anything but a layer.
    pub fn named(&self, name: &str) -> Option<Id> {
        self.names.owners.get(&(NameSpace::Others, name.to_lowercase())).map(|&(id, _)| id)
    }

    pub fn layer_named(&self, name: &str) -> Option<Id> {
        self.names.owners.get(&(NameSpace::Layers, name.to_lowercase())).map(|&(id, _)| id)
    }

    /// The number, from 1, by which scripts refer to a named object such as a hatch or a texture. It is good for
    /// one run, so store the id instead. Zero for a layer and for an unnamed or deleted object.
    pub fn name_index(&self, id: Id) -> i32 {
        let owner = self.get(id).and_then(|object| self.names.owners.get(&key(&object.body, object.name())));
        owner.and_then(|&(_, place)| place).map_or(0, |place| place as i32 + 1)
    }

    pub fn at_name_index(&self, index: i32) -> Option<Id> {
        *self.names.list.get(usize::try_from(index).ok()?.checked_sub(1)?)?
    }

    /// The highest name index so far.
    pub fn name_count(&self) -> usize {
        self.names.list.len()
    }

    /// An empty name removes the object's name.
    pub fn set_name(&mut self, id: Id, name: &str) -> Result<(), NameTaken> {
        let key = key(&self[id].body, name);
        if let Some(&(other, _)) = self.names.owners.get(&key).filter(|&&(other, _)| other != id) {
            return Err(NameTaken(other));
        }
        let old_place = self.release_name(id);
        if !name.is_empty() {
            let list = &mut self.names.list;
            let place = (key.0 == NameSpace::Others).then(|| old_place.unwrap_or(list.len()));
            match old_place {
                Some(place) => list[place] = Some(id),
                None => list.extend(place.map(|_| Some(id))),
            }
            self.names.owners.insert(key, (id, place));
            self[id].name = Some(name.into());
        }
        Ok(())
    }

    pub fn clear_name(&mut self, id: Id) {
        self.release_name(id);
    }

    /// Gives the place in the list that has become free.
    fn release_name(&mut self, id: Id) -> Option<usize> {
        let name = self[id].name.take()?;
        let place = self.names.owners.remove(&key(&self[id].body, &name))?.1?;
        self.names.list[place] = None;
        Some(place)
    }

    /// `stem` if no object but a layer has that name, or else the first free one of `stem-2`, `stem-3`...
    pub fn unused_name(&self, stem: &str) -> String {
        let numbered = (2u64..).map(|number| format!("{stem}-{number}"));
        let mut candidates = std::iter::once(stem.to_owned()).chain(numbered);
        candidates.find(|name| self.named(name).is_none()).unwrap_or_default()
    }

    /// Adds nothing if the name is taken.
    pub fn append_named(&mut self, parent: Id, object: Object, name: &str) -> Result<Id, NameTaken> {
        let id = self.append(parent, object);
        self.set_name(id, name).map(|()| id).inspect_err(|_| self.delete(id))
    }
}
