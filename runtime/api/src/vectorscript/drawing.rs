//! The graphics pen, the coordinate modes, and where new objects go.

use cadc_document::Object;

use super::prelude::*;

#[derive(Default)]
pub struct State {
    pub pen: DVec2,
    pub is_relative: bool,
    /// From `NameObject`, for the next object.
    pub next_name: Option<String>,
    pub last_new: Option<Id>,
}

impl Context {
    /// Where a script's point lies, given the coordinate mode and the pen.
    pub(super) fn locate(&self, coord: Coord) -> DVec2 {
        let drawing = &self.vectorscript.drawing;
        match coord {
            Coord::Cartesian(point) if !drawing.is_relative => point,
            Coord::Cartesian(offset) | Coord::Polar(offset) => drawing.pen + offset,
        }
    }

    /// Moves the pen to a script's point, and says where that is.
    pub(super) fn move_pen(&mut self, coord: Coord) -> DVec2 {
        self.vectorscript.drawing.pen = self.locate(coord);
        self.vectorscript.drawing.pen
    }

    /// Fails if the document would outgrow the memory limit with `count` more objects.
    pub(super) fn reserve_objects(&self, count: usize) -> Outcome {
        if (self.document.object_count() + count) * size_of::<Object>() > self.settings.max_memory {
            return Err(cadc_value::OutOfMemory { limit: self.settings.max_memory }.into());
        }
        Ok(())
    }

    /// Adds a selected object with the active class and attributes, which becomes `LNewObj`.
    pub(super) fn create(&mut self, body: Body) -> Outcome<Id> {
        self.reserve_objects(1)?;
        if let Body::Symbol(symbol) = &body
            && !self.document.admit_instance(symbol.definition, self.container())
        {
            return Err(super::containers::bad_nesting());
        }
        let mut object = Object::new(body);
        object.style = self.document.new_style();
        object.class = Some(self.document.active_class);
        object.selected = true;
        object.site = self.site;
        let id = self.document.append(self.container(), object);
        self.document.take_class_textures(id);
        self.vectorscript.drawing.last_new = Some(id);
        if let Some(name) = self.vectorscript.drawing.next_name.take()
            && self.document.set_name(id, &name).is_err()
        {
            self.warn(&format!("the new object has no name, because `{name}` is in use"));
        }
        Ok(id)
    }
}

#[vectorscript(Absolute)]
fn absolute(cx: &mut Context) {
    cx.vectorscript.drawing.is_relative = false;
}

#[vectorscript(Relative)]
fn relative(cx: &mut Context) {
    cx.vectorscript.drawing.is_relative = true;
}

#[vectorscript(MoveTo)]
fn move_to(cx: &mut Context, to: Coord) -> Outcome {
    super::polys::move_unseen(cx, to)
}

#[vectorscript(Move)]
fn move_by(cx: &mut Context, offset: Coord) -> Outcome {
    super::polys::move_unseen(cx, Coord::Polar(offset.plain()))
}

#[vectorscript(PenLoc)]
fn pen_location(cx: &Context, location: &mut Xy) {
    location.0 = cx.vectorscript.drawing.pen;
}

#[vectorscript(LNewObj)]
fn last_new_object(cx: &Context) -> Option<Id> {
    cx.vectorscript.drawing.last_new.filter(|&id| cx.document.get(id).is_some())
}
