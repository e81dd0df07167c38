//! Classes.

use crate::{Body, Document, Id, NameTaken, Object};

impl Document {
    pub fn class_named(&self, name: &str) -> Option<Id> {
        self.named(name).filter(|&id| matches!(self[id].body, Body::Class(_)))
    }

    /// Finds the class, or else adds it. Fails if something else has the name.
    pub fn ensure_class(&mut self, name: &str) -> Result<Id, NameTaken> {
        match self.class_named(name) {
            Some(class) => Ok(class),
            None => self.append_named(self.classes, Object::new(Body::Class(Default::default())), name),
        }
    }

    /// The class that starts as None, whatever it is called by now.
    pub fn none_class(&self) -> Id {
        self[self.classes].first_child().unwrap_or(self.active_class)
    }

    /// The class that starts as Dimension, whatever it is called by now.
    pub fn dimension_class(&self) -> Id {
        self.children(self.classes).nth(1).unwrap_or(self.active_class)
    }

    /// Deletes a class and moves its objects to None. Refuses the two classes that every document has.
    pub fn delete_class(&mut self, class: Id) -> bool {
        let none = self.none_class();
        if class == none || class == self.dimension_class() {
            return false;
        }
        for object in self.objects.values_mut().filter(|object| object.class == Some(class)) {
            object.class = Some(none);
        }
        if self.active_class == class {
            self.active_class = none;
        }
        self.delete(class);
        true
    }
}
