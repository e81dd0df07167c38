//! Two-dimensional objects: making, measuring, reshaping and combining them.

pub mod conversions;
mod measures;
mod offsets;
pub mod primitives;
pub mod surfaces;

use cadc_document::{Figure, Mark};
use cadc_geometry::{Path, Region};

use super::prelude::*;

/// An angle as a script sees it, without the noise of converting it to radians and back.
pub fn degrees(radians: f64) -> f64 {
    (radians.to_degrees() * 1e11).round() / 1e11 + 0.0
}

/// Above -180 and up to 180.
pub fn degrees_of(vector: DVec2) -> f64 {
    let angle = degrees((vector + 0.0).to_angle());
    if angle == -180.0 { 180.0 } else { angle }
}

pub fn draw(cx: &mut Context, figure: Figure) -> Outcome {
    cx.create(Body::Figure(figure)).map(drop)
}

pub fn figure_of(cx: &Context, id: Id) -> Outcome<&Figure> {
    cx.document.figure(id).ok_or_else(|| wrong_kind("a 2D shape"))
}

pub fn region_of(cx: &Context, id: Id) -> Outcome<Region> {
    cx.document.figure(id).and_then(Figure::region).ok_or_else(|| wrong_kind("a 2D shape with a surface"))
}

/// All that an object draws with its pen, through groups and symbols. Text counts as its boxes.
pub fn outlines(cx: &Context, id: Id) -> Outcome<Vec<Path>> {
    const MOST_PATHS: usize = 1 << 20;
    if let Some(locus @ Figure::Locus(_)) = cx.document.figure(id) {
        return Ok(vec![locus.path()]);
    }
    let (mut paths, mut pending, mut visits) = (Vec::new(), vec![(id, glam::DAffine2::IDENTITY)], 0);
    while let Some((id, map)) = pending.pop() {
        cx.document.marks(id, &mut |_, mark| match mark {
            Mark::Shape(shape) => paths.extend(shape.strokes.iter().map(|path| path.transformed(&map))),
            Mark::Text(run) => paths.push(Path::through(run.corners(), true).transformed(&map)),
            Mark::Instance { definition, placement } => pending.push((definition, map * placement)),
        });
        visits += 1;
        if paths.len() + visits > MOST_PATHS {
            return Err(skip(format!("the object has more than {MOST_PATHS} parts")));
        }
    }
    Ok(paths)
}

/// A place in the drawing: a container, and the child to go behind.
#[derive(Clone, Copy)]
pub struct Place(pub Id, pub Option<Id>);

impl Context {
    pub(super) fn behind(&self, id: Id) -> Place {
        Place(self.document[id].parent().unwrap_or(self.document.scratch), Some(id))
    }

    /// What is made from an object outside the drawing, such as a hole, goes where new objects go.
    pub(super) fn in_front_of(&self, id: Id) -> Place {
        if self.document.ancestors(id).any(|outer| outer == self.document.scratch) {
            return Place(self.container(), None);
        }
        Place(self.behind(id).0, self.document[id].next())
    }

    /// Adds an object with the attributes, class, records and selection of `source`, but not its members.
    pub(super) fn derive(&mut self, source: Id, body: Body, Place(parent, before): Place) -> Outcome<Id> {
        self.reserve_objects(1)?;
        let mut object = self.document[source].twin();
        (object.body, object.site) = (body, self.site);
        let id = self.document.append(parent, object);
        if before.is_some() {
            self.document.move_to(id, parent, before);
        }
        Ok(id)
    }

    /// Adds a group of figures that look like `source`, in front of it. The group becomes `LNewObj`.
    pub(super) fn derive_group(
        &mut self,
        source: Id,
        figures: impl IntoIterator<Item = Figure>,
    ) -> Outcome<Id> {
        let group = self.derive(source, Body::Group, self.in_front_of(source))?;
        for figure in figures {
            self.reserve_objects(1)?;
            let mut member = cadc_document::Object::new(Body::Figure(figure));
            (member.style, member.class) = (self.document[source].style, self.document[source].class);
            self.document.append(group, member);
        }
        self.vectorscript.drawing.last_new = Some(group);
        Ok(group)
    }

    /// Like [`Context::derive_group`], but one figure stands alone and none gives NIL.
    pub(super) fn derive_figures(&mut self, source: Id, figures: Vec<Figure>) -> Outcome<Option<Id>> {
        match <[Figure; 1]>::try_from(figures) {
            Ok([only]) => {
                let id = self.derive(source, Body::Figure(only), self.in_front_of(source))?;
                self.vectorscript.drawing.last_new = Some(id);
                Ok(Some(id))
            }
            Err(none) if none.is_empty() => Ok(None),
            Err(several) => self.derive_group(source, several).map(Some),
        }
    }
}
