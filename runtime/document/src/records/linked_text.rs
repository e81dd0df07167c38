//! Text in a symbol definition that shows a field of each instance's record.

use crate::editing::make_readable;
use crate::transform::in_plan;
use crate::{Body, Document, Id, Mark, Symbol, Text};

impl Document {
    /// A linked text as it reads in `instance`: empty if that lacks the record.
    pub(crate) fn linked_text(&self, id: Id, instance: Id) -> Option<Text> {
        let (Body::Text(text), Some(link)) = (&self[id].body, self[id].data().linked_field) else {
            return None;
        };
        let mut text = Text::clone(text);
        let whole = 0..text.content.chars().count();
        text.replace(&[whole], &self.field_text(instance, link).unwrap_or_default());
        Some(text)
    }

    /// Whether the object is drawn by each instance, and so not with the rest of its definition.
    pub(crate) fn is_drawn_by_instances(&self, id: Id) -> bool {
        self[id].data().linked_field.is_some() && self.enclosing_definition(id).is_some()
    }

    pub(crate) fn linked_text_marks(&self, instance: Id, symbol: &Symbol, draw: &mut dyn FnMut(Mark)) {
        if self.records(instance).next().is_none() {
            return;
        }
        for member in self.with_members(symbol.definition) {
            if let Some(mut text) = self.linked_text(member, instance).filter(|_| self.is_shown(member)) {
                text.placement = in_plan(&symbol.placement) * text.placement;
                make_readable(&mut text);
                self.text_marks(&text, &self.style_of(member), draw);
            }
        }
    }
}
