//! What SVG, PDF, DXF and PNG draw: layers of marks in document units, from the plan or from a view of the model.

use std::io;
use std::rc::Rc;

use cadc_document::{Document, Id, Mark};
use glam::DAffine2;
use rustc_hash::FxHashMap;

use crate::Job;

/// Symbols within symbols multiply, so a small document can stand for more marks than any file could hold.
const MOST_MARKS: u64 = 50_000_000;

pub struct Sheet<'a> {
    pub document: &'a Document,
    /// From back to front.
    pub layers: Vec<SheetLayer>,
}

pub struct SheetLayer {
    pub name: String,
    /// How long a millimetre on paper is, in document units.
    pub paper_millimetre: f64,
    pub content: Content,
}

pub enum Content {
    /// The plan of a layer of the document. Its marks are made as they are drawn, and never held all at once.
    Plan(Id),
    /// From back to front.
    Marks(Vec<Mark>),
}

impl<'a> Sheet<'a> {
    /// The sheet that the options ask for.
    pub fn of(job: &mut Job<'a>) -> io::Result<Self> {
        let mut sheet = Self::plan(job.document);
        if let Some(scale) = job.options.scale {
            for layer in &mut sheet.layers {
                layer.paper_millimetre = scale / job.document.units().millimetres;
            }
        }
        Ok(sheet)
    }

    /// The visible layers, each at its own scale.
    pub fn plan(document: &'a Document) -> Self {
        let shown = document.children(document.layers).filter(|&layer| document.is_shown(layer));
        let layers = shown.map(|layer| SheetLayer {
            name: document[layer].name().to_owned(),
            paper_millimetre: document.paper_millimetre(layer),
            content: Content::Plan(layer),
        });
        Self { document, layers: layers.collect() }
    }

    /// Calls `draw` with each mark and the object that it comes from, if any. Symbols stay instances.
    pub(crate) fn marks(
        &self,
        content: &Content,
        draw: &mut dyn FnMut(Option<Id>, &Mark) -> io::Result<()>,
    ) -> io::Result<()> {
        match content {
            Content::Marks(marks) => marks.iter().try_for_each(|mark| draw(None, mark)),
            Content::Plan(container) => {
                let mut result = Ok(());
                self.document.marks(*container, &mut |id, mark| {
                    if result.is_ok() {
                        result = draw(Some(id), &mark);
                    }
                });
                result
            }
        }
    }

    /// Calls `draw` with each mark that is not an instance, and the map that places it: `map`, after its symbols'.
    pub(crate) fn placed_marks(
        &self,
        layer: &SheetLayer,
        map: &DAffine2,
        draw: &mut dyn FnMut(&Mark, &DAffine2) -> io::Result<()>,
    ) -> io::Result<()> {
        let mut definitions: FxHashMap<Id, Rc<[Mark]>> = FxHashMap::default();
        let mut marks_of = |definition| {
            let collect = || {
                let mut marks = Vec::new();
                self.document.marks(definition, &mut |_, mark| marks.push(mark));
                marks.into()
            };
            Rc::clone(definitions.entry(definition).or_insert_with(collect))
        };
        let mut count = 0;
        self.marks(&layer.content, &mut |_, mark| {
            let Mark::Instance { definition, placement, .. } = mark else { return draw(mark, map) };
            let mut open = vec![(marks_of(*definition), 0, *map * *placement)];
            while let Some((marks, next, map)) = open.pop() {
                let Some(mark) = marks.get(next) else { continue };
                open.push((Rc::clone(&marks), next + 1, map));
                count += 1;
                if count > MOST_MARKS {
                    return Err(io::Error::other(format!(
                        "the symbols of layer `{}` hold more than {MOST_MARKS} shapes in all",
                        layer.name
                    )));
                }
                match mark {
                    Mark::Instance { definition, placement, .. } => {
                        open.push((marks_of(*definition), 0, map * *placement));
                    }
                    _ => draw(mark, &map)?,
                }
            }
            Ok(())
        })
    }
}
