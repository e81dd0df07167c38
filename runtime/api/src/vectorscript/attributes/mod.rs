//! Pens and fills: the document's defaults, and those of objects and classes.

mod classes;
mod colours;
mod dashes;
mod defaults;
mod gradients;
mod markers;
mod objects;

use cadc_document::{Attribute, Pattern, Style};

use super::prelude::*;

#[derive(Default)]
pub struct State {
    saved: Vec<defaults::Saved>,
}

/// Whose style a routine reads or changes.
#[derive(Clone, Copy)]
pub enum Owner<'a> {
    Defaults,
    Object(Id),
    Class(&'a str),
    /// The style that a viewport gives to a class or a layer.
    Override {
        viewport: Id,
        subject: Id,
    },
}

/// A new value for part of a style, as the script gave it.
#[derive(Clone, Copy)]
pub enum Change {
    PenFore(ColourArgument),
    PenBack(ColourArgument),
    FillFore(ColourArgument),
    FillBack(ColourArgument),
    PenPattern(i32),
    FillPattern(i32),
    LineWeight(i32),
    PenOpacity(i32),
    FillOpacity(i32),
}

fn no_override() -> crate::stop::Stop {
    wrong_kind("a viewport with that override")
}

impl Owner<'_> {
    /// With what the class decides filled in.
    pub fn style(self, cx: &Context) -> Outcome<Style> {
        let document = &cx.document;
        Ok(match self {
            Self::Defaults => document.resolved(document.default_style, Some(document.active_class)),
            Self::Object(id) => document.style_of(id),
            Self::Class(name) => document[cx.existing_class(name)?].style,
            Self::Override { viewport, subject } => *document
                .viewport(viewport)
                .and_then(|viewport| viewport.style_for(subject))
                .ok_or_else(no_override)?,
        })
    }

    fn stored(self, cx: &mut Context) -> Outcome<&mut Style> {
        let id = match self {
            Self::Defaults => return Ok(&mut cx.document.default_style),
            Self::Object(id) => id,
            Self::Class(name) => cx.existing_class(name)?,
            Self::Override { viewport, subject } => {
                let mut overrides = cx
                    .document
                    .viewport_mut(viewport)
                    .into_iter()
                    .flat_map(|viewport| &mut viewport.overrides);
                return overrides
                    .find(|(other, _)| *other == subject)
                    .map(|(_, style)| style)
                    .ok_or_else(no_override);
            }
        };
        Ok(&mut cx.document[id].style)
    }

    /// Takes `attribute` from `style`, and stops leaving it to the class.
    fn take(self, cx: &mut Context, attribute: Attribute, style: &Style) -> Outcome {
        let stored = self.stored(cx)?;
        stored.copy(attribute, style);
        stored.by_class.set(attribute, false);
        Ok(())
    }

    /// An attribute that stops following the class keeps the value it had from it.
    pub fn set_by_class(self, cx: &mut Context, attribute: Attribute, is_by_class: bool) -> Outcome {
        self.take(cx, attribute, &self.style(cx)?)?;
        self.stored(cx)?.by_class.set(attribute, is_by_class);
        Ok(())
    }

    pub fn set(self, cx: &mut Context, change: Change) -> Outcome {
        let mut style = self.style(cx)?;
        let percent = |value: i32| value.clamp(0, 100) as u8;
        match change {
            Change::PenFore(colour) => style.pen_fore = cx.colour(colour)?,
            Change::PenBack(colour) => style.pen_back = cx.colour(colour)?,
            Change::FillFore(colour) => style.fill_fore = cx.colour(colour)?,
            Change::FillBack(colour) => style.fill_back = cx.colour(colour)?,
            Change::PenPattern(number) => {
                (style.pen_pattern, style.line_type) = paint(cx, number, 2, "a line type", &LINE_TYPES)?
            }
            Change::FillPattern(number) => {
                (style.fill_pattern, style.fill_resource) = paint(cx, number, 1, "a fill", &FILLS)?
            }
            Change::LineWeight(mils) => {
                style.line_weight =
                    u16::try_from(mils).map_err(|_| skip(format!("{mils} is not a line weight")))?
            }
            Change::PenOpacity(value) => style.pen_opacity = percent(value),
            Change::FillOpacity(value) => style.fill_opacity = percent(value),
        }
        self.take(cx, change.attribute(), &style)
    }

    pub fn line_weight(self, cx: &Context) -> Outcome<i32> {
        Ok(self.style(cx)?.line_weight.into())
    }

    pub fn pen_number(self, cx: &Context) -> Outcome<i32> {
        Ok(cx.document.pen_number(&self.style(cx)?))
    }

    pub fn fill_number(self, cx: &Context) -> Outcome<i32> {
        Ok(cx.document.fill_number(&self.style(cx)?))
    }

    pub fn pen_opacity(self, cx: &Context) -> Outcome<i32> {
        Ok(self.style(cx)?.pen_opacity.into())
    }

    pub fn fill_opacity(self, cx: &Context) -> Outcome<i32> {
        Ok(self.style(cx)?.fill_opacity.into())
    }

    fn set_opacity(self, cx: &mut Context, pen: i32, fill: i32) -> Outcome {
        self.set(cx, Change::PenOpacity(pen))?;
        self.set(cx, Change::FillOpacity(fill))
    }

    fn opacity(self, cx: &Context, pen: &mut i32, fill: &mut i32) -> Outcome {
        (*pen, *fill) = (self.pen_opacity(cx)?, self.fill_opacity(cx)?);
        Ok(())
    }

    fn set_opacity_by_class(self, cx: &mut Context, pen: bool, fill: bool) -> Outcome {
        self.set_by_class(cx, Attribute::PenOpacity, pen)?;
        self.set_by_class(cx, Attribute::FillOpacity, fill)
    }
}

impl Change {
    fn attribute(self) -> Attribute {
        match self {
            Self::PenFore(_) | Self::PenBack(_) => Attribute::PenColours,
            Self::FillFore(_) | Self::FillBack(_) => Attribute::FillColours,
            Self::PenPattern(_) => Attribute::PenPattern,
            Self::FillPattern(_) => Attribute::FillPattern,
            Self::LineWeight(_) => Attribute::LineWeight,
            Self::PenOpacity(_) => Attribute::PenOpacity,
            Self::FillOpacity(_) => Attribute::FillOpacity,
        }
    }
}

/// Type numbers.
pub const LINE_TYPES: [i32; 1] = [96];
const HATCH: i32 = 66;
pub const FILLS: [i32; 2] = [HATCH, 120];

/// A pattern number as it is, and a negated name index as its resource over the pattern `plain`.
pub fn paint(cx: &Context, number: i32, plain: i32, noun: &str, types: &[i32]) -> Outcome<(i32, Option<Id>)> {
    match number {
        0..=Pattern::LAST => Ok((number, None)),
        _ if number > 0 => {
            Err(skip(format!("{number} is not a pattern; they run from 0 to {}", Pattern::LAST)))
        }
        _ => match cx.document.at_name_index(number.saturating_neg()) {
            Some(id) if types.contains(&cx.document.type_number(id)) => Ok((plain, Some(id))),
            _ => Err(skip(format!("{} is not the index of {noun}", number.unsigned_abs()))),
        },
    }
}
