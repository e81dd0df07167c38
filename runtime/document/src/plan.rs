//! The plan as a list of marks: all that a two-dimensional exporter needs to know about objects.

use cadc_geometry::{Bounds, Path};
use glam::DAffine2;

use crate::transform::in_plan;
use crate::{Body, Colour, Document, Font, HorizontalAlignment, Id, Style};

#[derive(Clone, Debug, PartialEq)]
pub struct Pen {
    pub colour: Colour,
    /// In millimetres on paper.
    pub width: f64,
    /// Lengths of dash and gap in turn, in millimetres on paper. Empty for a solid line.
    pub dashes: Vec<f64>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Fill {
    Solid(Colour),
}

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

fn paint(pattern: i32, fore: Colour, back: Colour) -> Option<Colour> {
    match pattern {
        0 => None,
        1 => Some(back),
        _ => Some(fore),
    }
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
                }
                Body::Figure(crate::Figure::Locus(_)) => {}
                Body::Figure(figure) => draw(next, self.shape(&style, figure.surface(), figure.strokes())),
                Body::Model(_) => self.model_marks(next, &style, &mut |mark| draw(next, mark)),
                Body::Text(text) => self.text_marks(text, &style, &mut |mark| draw(next, mark)),
                Body::Symbol(_) | Body::Class(_) => {}
                Body::Folder(_) | Body::Record(_) | Body::RecordFormat(_) => {}
            }
        }
    }

    /// Neither the object nor its class is hidden.
    pub fn is_shown(&self, id: Id) -> bool {
        !self[id].hidden
            && !self[id].class.and_then(|class| self.get(class)).is_some_and(|class| class.hidden)
    }

    /// The attributes that the object is drawn with.
    pub fn style_of(&self, id: Id) -> Style {
        self[id].style
    }

    /// A mark with the pen and fill of `style`.
    pub fn shape(&self, style: &Style, surface: Vec<Path>, strokes: Vec<Path>) -> Mark {
        let width = f64::from(style.line_weight) * 0.0254;
        let pen = paint(style.pen_pattern, style.pen_fore, style.pen_back).filter(|_| width > 0.0);
        let fill =
            paint(style.fill_pattern, style.fill_fore, style.fill_back).filter(|_| !surface.is_empty());
        Mark::Shape(Shape {
            surface,
            fill: fill.map(Fill::Solid),
            strokes,
            pen: pen.map(|colour| Pen { colour, width, dashes: Vec::new() }),
            opacity: f64::from(style.opacity) / 100.0,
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
