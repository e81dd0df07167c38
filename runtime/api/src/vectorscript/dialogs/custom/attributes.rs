//! Pop-ups for colours, lines, patterns and markers, and the data of sliders.

use super::controls::Kind;
use super::{control, routines_on};
use crate::vectorscript::prelude::*;

/// What a pop-up is for, and so what an answer to it sets.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Attribute {
    #[default]
    Colour,
    Rgb,
    LineStyle,
    LineWeight,
    Marker,
    Pattern,
}

#[derive(Clone, Copy, Default)]
pub struct Marker {
    pub style: i32,
    pub angle: i32,
    pub length: f64,
    pub width: f64,
    pub basis: i32,
    pub thickness: f64,
}

#[derive(Default)]
pub struct Attributes {
    pub attribute: Attribute,
    pub is_by_class: bool,
    pub rgb: [i32; 3],
    colour: i32,
    line_style: i32,
    line_weight: i32,
    /// The pattern, then its two colours.
    pattern: [i32; 3],
    marker: Marker,
    marker_number: i32,
}

impl Attributes {
    pub fn new(attribute: Attribute) -> Self {
        Self { attribute, ..Self::default() }
    }

    /// The number that a user's choice changes.
    pub fn choice(&mut self) -> &mut i32 {
        match self.attribute {
            Attribute::Colour | Attribute::Rgb => &mut self.colour,
            Attribute::LineStyle => &mut self.line_style,
            Attribute::LineWeight => &mut self.line_weight,
            Attribute::Marker => &mut self.marker.style,
            Attribute::Pattern => &mut self.pattern[0],
        }
    }
}

fn attributes(cx: &mut Context, id: i32, item: i32) -> Outcome<&mut Attributes> {
    match &mut control(cx, id, item)?.kind {
        Kind::Attributes(attributes) => Ok(attributes),
        _ => Err(skip(format!("item {item} is not a pop-up for an attribute"))),
    }
}

routines_on! {
    attributes(id, item) as popup;
    SetColorChoice(colour: i32) { popup.colour = colour }
    GetColorChoice(colour: &mut i32) { *colour = popup.colour }
    SetColorButton(red: i32, green: i32, blue: i32) { popup.rgb = [red, green, blue] }
    GetColorButton(rgb: &mut Rgb) { rgb.0 = popup.rgb }
    SetLineStyleChoice(style: i32) { popup.line_style = style }
    GetLineStyleChoice(style: &mut i32) { *style = popup.line_style }
    SetLineTypeChoice(style: i32) { popup.line_style = style }
    GetLineTypeChoice(style: &mut i32) { *style = popup.line_style }
    SetLineWeightChoice(mils: i32) { popup.line_weight = mils }
    GetLineWeightChoice(mils: &mut i32) { *mils = popup.line_weight }
    SetLineAttributeData(style: i32, mils: i32) { (popup.line_style, popup.line_weight) = (style, mils) }
    GetLineAttributeData(style: &mut i32, mils: &mut i32) { (*style, *mils) = (popup.line_style, popup.line_weight) }
    SetLineTypeAttriData(style: i32, mils: i32) { (popup.line_style, popup.line_weight) = (style, mils) }
    GetLineTypeAttriData(style: &mut i32, mils: &mut i32) { (*style, *mils) = (popup.line_style, popup.line_weight) }
    SetPatternData(pattern: i32, fore: i32, back: i32) { popup.pattern = [pattern, fore, back] }
    GetPatternData(pattern: &mut i32, fore: &mut i32, back: &mut i32) { [*pattern, *fore, *back] = popup.pattern }
    SelectClassChoice(is_by_class: bool) { popup.is_by_class = is_by_class }
    IsClassChoiceSelected() -> bool { popup.is_by_class }

    SetMarkerValue(style: i32, angle: i32, length: f64, width: f64, basis: i32, thickness: f64) {
        popup.marker = Marker { style, angle, length, width, basis, thickness }
    }
    GetMarkerValue(style: &mut i32, angle: &mut i32, length: &mut f64, width: &mut f64, basis: &mut i32, thickness: &mut f64) {
        Marker { style: *style, angle: *angle, length: *length, width: *width, basis: *basis, thickness: *thickness } =
            popup.marker
    }
    SetMarkerChoice(number: i32, style: i32, angle: i32, length: f64) {
        (popup.marker_number, popup.marker) = (number, Marker { style, angle, length, ..popup.marker })
    }
    GetMarkerChoice(number: &mut i32, style: &mut i32, angle: &mut i32, length: &mut f64) {
        (*number, Marker { style: *style, angle: *angle, length: *length, .. }) = (popup.marker_number, popup.marker)
    }
}

// A colour button's data has a byte for each channel, red highest.
routines_on! {
    control(id, item) as control;
    SetControlData(data: i32) {
        match &mut control.kind {
            Kind::Slider { position, maximum } => *position = data.clamp(0, *maximum),
            Kind::Attributes(popup) => popup.rgb = [16, 8, 0].map(|shift| (data >> shift & 0xff) * 0x101),
            Kind::Static => {}
            _ => return Err(skip("the item is not a slider, a colour button or a picture")),
        }
    }
    GetControlData(data: &mut i32) {
        *data = match &control.kind {
            Kind::Slider { position, .. } => *position,
            Kind::Attributes(popup) => popup.rgb.iter().fold(0, |data, channel| data << 8 | channel >> 8 & 0xff),
            _ => return Err(skip("the item is not a slider or a colour button")),
        }
    }
}
