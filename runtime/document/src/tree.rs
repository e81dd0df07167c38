//! The tree of objects. Inserting, moving and unlinking take constant time.

use std::ops::{Index, IndexMut};

use serde::{Deserialize, Serialize};
use slotmap::{Key, KeyData};

use crate::{Body, Document, ObjectData, Style};

slotmap::new_key_type! {
    /// Carries a generation, so the id of a deleted object never finds another.
    pub struct Id;
}

impl Id {
    /// Never zero, which scripts use for no object.
    pub fn to_bits(self) -> u64 {
        self.data().as_ffi()
    }

    pub fn from_bits(bits: u64) -> Self {
        KeyData::from_ffi(bits).into()
    }
}

#[derive(Clone, Copy, Debug, Default)]
struct Links {
    parent: Option<Id>,
    previous: Option<Id>,
    next: Option<Id>,
    first: Option<Id>,
    last: Option<Id>,
}

/// Drawings hold millions of these: what is large or rare belongs in a box.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Object {
    pub body: Body,
    #[serde(default, skip_serializing_if = "is_default")]
    pub style: Style,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub class: Option<Id>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub selected: bool,
    #[serde(default, skip_serializing_if = "is_default")]
    pub hidden: bool,
    /// Commands that work on the selection leave the object alone.
    #[serde(default, skip_serializing_if = "is_default")]
    pub locked: bool,
    /// The place in the script that made the object, for warnings that come up later. Zero if unknown.
    #[serde(skip)]
    pub site: u32,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) name: Option<Box<str>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) data: Option<Box<ObjectData>>,
    #[serde(skip)]
    links: Links,
}

fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}

impl Object {
    pub fn new(body: Body) -> Self {
        let (style, links) = Default::default();
        Self {
            body,
            style,
            class: None,
            selected: false,
            hidden: false,
            locked: false,
            site: 0,
            name: None,
            data: None,
            links,
        }
    }

    /// Empty if the object has none.
    pub fn name(&self) -> &str {
        self.name.as_deref().unwrap_or_default()
    }

    pub fn parent(&self) -> Option<Id> {
        self.links.parent
    }

    pub fn previous(&self) -> Option<Id> {
        self.links.previous
    }

    pub fn next(&self) -> Option<Id> {
        self.links.next
    }

    pub fn first_child(&self) -> Option<Id> {
        self.links.first
    }

    pub fn last_child(&self) -> Option<Id> {
        self.links.last
    }
}

/// Panics on a deleted object; [`Document::get`] is for ids that may be stale.
impl Index<Id> for Document {
    type Output = Object;

    fn index(&self, id: Id) -> &Object {
        &self.objects[id]
    }
}

impl IndexMut<Id> for Document {
    fn index_mut(&mut self, id: Id) -> &mut Object {
        &mut self.objects[id]
    }
}

impl Document {
    pub fn get(&self, id: Id) -> Option<&Object> {
        self.objects.get(id)
    }

    pub fn get_mut(&mut self, id: Id) -> Option<&mut Object> {
        self.objects.get_mut(id)
    }

    pub fn object_count(&self) -> usize {
        self.objects.len()
    }

    /// Adds an unnamed object in front of the other children of `parent`.
    pub fn append(&mut self, parent: Id, object: Object) -> Id {
        let id = self.objects.insert(Object { name: None, links: Links::default(), ..object });
        self.link(id, parent, None);
        id
    }

    /// Moves `id` under `parent`, behind the child `before` or else in front of all. Refuses to make a cycle,
    /// in the tree or among symbols.
    pub fn move_to(&mut self, id: Id, parent: Id, before: Option<Id>) -> bool {
        let misplaced = before.is_some_and(|before| before == id || self[before].parent() != Some(parent));
        if misplaced || parent == id || self.ancestors(parent).any(|ancestor| ancestor == id) {
            return false;
        }
        if self[id].parent() != Some(parent) && !self.admit_content(id, parent) {
            return false;
        }
        self.unlink(id);
        self.link(id, parent, before);
        true
    }

    /// Copies an object and all that it contains, without their names, to a place given as for
    /// [`Document::move_to`]. Refuses to make a cycle among symbols.
    pub fn duplicate(&mut self, id: Id, parent: Id, before: Option<Id>) -> Option<Id> {
        if before.is_some_and(|before| self[before].parent() != Some(parent))
            || !self.admit_content(id, parent)
        {
            return None;
        }
        if matches!(self[id].body, Body::SymbolDefinition | Body::Folder(_)) {
            self.nesting = None;
        }
        // The copy joins the tree last, because it may go inside the original.
        let copy = self.objects.insert(Object { name: None, links: Links::default(), ..self[id].twin() });
        let mut pending = vec![(id, copy)];
        while let Some((original, copy)) = pending.pop() {
            let mut next = self[original].first_child();
            while let Some(child) = next {
                let twin = self.append(copy, self[child].twin());
                pending.extend(self[child].first_child().map(|_| (child, twin)));
                next = self[child].next();
            }
        }
        self.link(copy, parent, before);
        Some(copy)
    }

    /// False for what a document cannot do without: the roots, the only layer, the classes None and Dimension.
    pub fn can_delete(&self, id: Id) -> bool {
        let object = &self[id];
        match object.body {
            Body::Root => false,
            Body::Layer(_) => object.previous().or(object.next()).is_some(),
            Body::Class(_) => self.children(self.classes).take(2).all(|class| class != id),
            _ => true,
        }
    }

    /// Removes an object and all that it contains, if [`Document::can_delete`] allows. A neighbour takes over
    /// from the active layer, and the class None from any class.
    pub fn delete(&mut self, id: Id) {
        if !self.can_delete(id) {
            return;
        }
        if id == self.active_layer {
            self.active_layer = self[id].previous().or(self[id].next()).unwrap_or(id);
        }
        if let (Body::Class(_), Some(none)) = (&self[id].body, self[self.classes].first_child()) {
            let users = self.objects.values_mut().filter_map(|object| object.class.as_mut());
            users
                .chain([&mut self.active_class])
                .filter(|class| **class == id)
                .for_each(|class| *class = none);
        }
        self.unlink(id);
        let doomed: Vec<Id> = self.descendants(id).chain([id]).collect();
        for id in doomed {
            self.clear_name(id);
            self.objects.remove(id);
        }
    }

    /// From back to front.
    pub fn children(&self, id: Id) -> impl Iterator<Item = Id> + '_ {
        std::iter::successors(self[id].first_child(), |&child| self[child].next())
    }

    /// From the parent outwards.
    pub fn ancestors(&self, id: Id) -> impl Iterator<Item = Id> + '_ {
        std::iter::successors(self[id].parent(), |&ancestor| self[ancestor].parent())
    }

    /// Everything inside `root`, each container before its content.
    pub fn descendants(&self, root: Id) -> impl Iterator<Item = Id> + '_ {
        std::iter::successors(self[root].first_child(), move |&id| {
            let outwards = std::iter::once(id).chain(self.ancestors(id)).take_while(|&outer| outer != root);
            self[id].first_child().or_else(|| outwards.filter_map(|outer| self[outer].next()).next())
        })
    }

    /// The resources whose body is `wanted`, in whatever folder.
    pub fn resources_where(&self, wanted: impl Fn(&Body) -> bool) -> impl Iterator<Item = Id> {
        let mut pending: Vec<Id> = self[self.resources].first_child().into_iter().collect();
        let all = std::iter::from_fn(move || {
            let id = pending.pop()?;
            pending.extend(self[id].next());
            pending.extend(self[id].first_child().filter(|_| matches!(self[id].body, Body::Folder(_))));
            Some(id)
        });
        all.filter(move |&id| wanted(&self[id].body))
    }

    pub(crate) fn link(&mut self, id: Id, parent: Id, next: Option<Id>) {
        let previous = next.map_or(self[parent].links.last, |next| self[next].links.previous);
        self[id].links = Links { parent: Some(parent), previous, next, ..self[id].links };
        self.join(parent, previous, Some(id));
        self.join(parent, Some(id), next);
    }

    fn unlink(&mut self, id: Id) {
        let links = self[id].links;
        if let Some(parent) = links.parent {
            self.join(parent, links.previous, links.next);
        }
        self[id].links = Links { parent: None, previous: None, next: None, ..links };
    }

    fn join(&mut self, parent: Id, behind: Option<Id>, ahead: Option<Id>) {
        match behind {
            Some(behind) => self[behind].links.next = ahead,
            None => self[parent].links.first = ahead,
        }
        match ahead {
            Some(ahead) => self[ahead].links.previous = behind,
            None => self[parent].links.last = behind,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Units;

    #[test]
    fn objects_move_and_go_with_their_content() {
        let mut document = Document::blank(Units::MILLIMETRES);
        let layer = document.active_layer;
        let [a, b, c] = [(); 3].map(|()| document.append(layer, Object::new(Body::Group)));
        assert!(document.move_to(c, layer, Some(a)) && document.move_to(b, c, None));
        assert!(!document.move_to(c, b, None), "a group cannot go inside itself");
        assert_eq!(document.descendants(layer).collect::<Vec<_>>(), [c, b, a]);
        document.delete(c);
        let reused = document.append(layer, Object::new(Body::Group));
        assert_eq!(document.children(layer).collect::<Vec<_>>(), [a, reused]);
        assert!(document.get(b).is_none() && document.get(c).is_none());
    }
}
