//! The plan as a list of marks: all that a two-dimensional exporter needs to know about objects.

use cadc_geometry::{Bounds, Path};
use glam::DAffine2;

use crate::transform::in_plan;
use crate::{Body, Colour, Document, Fill, Font, HorizontalAlignment, Id, Pen, Style};

/// The fill is painted first, by the even-odd rule.
#[derive(Clone, Debug, PartialEq)]
pub struct Shape {
    pub surface: Vec<Path>,
    pub fill: Option<Fill>,
    pub strokes: Vec<Path>,
    pub pen: Option<Pen>,
    /// From 0 to 1.
    pub opacity: f64,
}

/// Text on one baseline in one font.
#[derive(Clone, Debug, PartialEq)]
pub struct TextRun {
    pub text: String,
    /// Takes the anchor on the baseline to its place, and one em to its size.
    pub placement: DAffine2,
    pub alignment: HorizontalAlignment,
    pub font: Font,
    pub colour: Colour,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Mark {
    Shape(Shape),
    Text(TextRun),
    /// The marks of a symbol definition, placed.
    Instance {
        definition: Id,
        placement: DAffine2,
    },
}

impl Document {
    /// Calls `draw` with each visible mark of an object and the object it comes from, from back to front.
    pub fn marks(&self, id: Id, draw: &mut dyn FnMut(Id, Mark)) {
        let mut pending = vec![id];
        while let Some(next) = pending.pop() {
            let object = &self[next];
            pending.extend(object.next().filter(|_| next != id));
            if next != id && !self.is_shown(next) {
                continue;
            }
            let style = self.style_of(next);
            match &object.body {
                Body::Root | Body::Layer(_) | Body::Group | Body::SymbolDefinition => {
                    pending.extend(object.first_child())
                }
                Body::Symbol(symbol) if self.get(symbol.definition).is_some() => {
                    draw(
                        next,
                        Mark::Instance {
                            definition: symbol.definition,
                            placement: in_plan(&symbol.placement),
                        },
                    );
                    self.linked_text_marks(next, symbol, &mut |mark| draw(next, mark));
                }
                Body::Text(_) if self.is_drawn_by_instances(next) => {}
                Body::Figure(crate::Figure::Locus(_)) => {}
                Body::BuildingMaterial(_) | Body::Light(_) => {}
                Body::Texture(_) | Body::TextureImage(_) | Body::TextureSpace(_) => {}
                Body::Figure(figure) => draw(next, self.shape(&style, figure.surface(), figure.strokes())),
                Body::Model(_) => self.model_marks(next, &style, &mut |mark| draw(next, mark)),
                Body::Text(text) => self.text_marks(text, &style, &mut |mark| draw(next, mark)),
                Body::Symbol(_) | Body::Class(_) => {}
                Body::Folder(_) | Body::Record(_) | Body::RecordFormat(_) | Body::Script(_) => {}
            }
        }
    }

    /// Neither the object nor its class is hidden.
    pub fn is_shown(&self, id: Id) -> bool {
        !self[id].hidden
            && !self[id].class.and_then(|class| self.get(class)).is_some_and(|class| class.hidden)
    }

    /// A mark with the pen and fill of `style`.
    pub fn shape(&self, style: &Style, surface: Vec<Path>, strokes: Vec<Path>) -> Mark {
        let fill = self.fill(style).filter(|_| !surface.is_empty());
        let opacity = if fill.is_some() { style.fill_opacity } else { style.pen_opacity };
        Mark::Shape(Shape {
            surface,
            fill,
            strokes,
            pen: self.pen(style),
            opacity: f64::from(opacity) / 100.0,
        })
    }

    /// The box around an object's marks, seen through `map`.
    pub fn plan_bounds(&self, id: Id, map: &DAffine2) -> Bounds {
        let mut all = Bounds::EMPTY;
        self.marks(id, &mut |_, mark| {
            all = all.union(match mark {
                Mark::Shape(shape) => {
                    let paths = if shape.strokes.is_empty() { &shape.surface } else { &shape.strokes };
                    paths.iter().map(|path| path.transformed(map).bounds()).fold(Bounds::EMPTY, Bounds::union)
                }
                Mark::Text(run) => Bounds::of(run.corners().map(|corner| map.transform_point2(corner))),
                Mark::Instance { definition, placement } => self.plan_bounds(definition, &(*map * placement)),
            });
        });
        all
    }
}
