//! The number formats, alignment, lettering and fills of cells.

use cadc_document::HorizontalAlignment::{self, Centre, Left, Right};
use cadc_document::{CellFill, Lettering, NumberFormat, NumberStyle, Pattern, VerticalAlignment};

use super::{format_at, range, reformat, short, worksheet};
use crate::vectorscript::prelude::*;
use crate::vectorscript::text::{face_of, numbered, set_face, vertical_alignment};

/// By their numbers. 9 and 10 are variants for Vectorworks' own use.
#[rustfmt::skip]
const STYLES: [NumberStyle; 15] = {
    use NumberStyle::*;
    [
        General, Decimal, DecimalWithCommas, Scientific, Fraction, Length, Angle, Date, Boolean, Fraction, Length,
        Area, Volume, Text, Percentage,
    ]
};

/// The reference numbers the general alignment 4 where it is set, and 0 where it is read.
const ALIGNMENTS: [Option<HorizontalAlignment>; 5] = [None, Some(Left), Some(Centre), Some(Right), None];

pub(super) fn number_of<T: PartialEq>(options: &[T], option: T) -> i32 {
    options.iter().position(|other| *other == option).unwrap_or(0) as i32
}

pub(super) fn number_format(style: i32, accuracy: i32, leader: &str, trailer: &str) -> Outcome<NumberFormat> {
    let (style, accuracy) = (numbered(&STYLES, 0, style, "number style")?, short(accuracy, "an accuracy")?);
    Ok(NumberFormat { style, accuracy, leader: leader.into(), trailer: trailer.into() })
}

#[vectorscript(SetWSCellNumberFormat)]
fn set_number_format(
    cx: &mut Context,
    id: Id,
    edges: [i32; 4],
    style: i32,
    accuracy: i32,
    leader: &str,
    trailer: &str,
) -> Outcome {
    let (number, range) = (number_format(style, accuracy, leader, trailer)?, range(cx, id, edges)?);
    let (worksheet, keeps_text) = (worksheet(cx, id)?, number.style == NumberStyle::Text);
    let changes_values =
        range.addresses().any(|address| worksheet.cell(address).format.keeps_text() != keeps_text);
    reformat(cx, id, edges, |format| format.number = number.clone())?;
    if changes_values {
        cx.document.follow_edit(id, range);
    }
    Ok(())
}

#[vectorscript(GetWSCellNumberFormat)]
fn get_number_format(
    cx: &Context,
    id: Id,
    cell: [i32; 2],
    style: &mut i32,
    accuracy: &mut i32,
    leader: &mut String,
    trailer: &mut String,
) -> Outcome {
    let number = format_at(cx, id, cell)?.number.clone();
    (*style, *accuracy) = (number_of(&STYLES, number.style), number.accuracy.into());
    (*leader, *trailer) = (number.leader, number.trailer);
    Ok(())
}

#[vectorscript(SetWSCellAlignment)]
fn set_alignment(cx: &mut Context, id: Id, edges: [i32; 4], number: i32) -> Outcome {
    let alignment = numbered(&ALIGNMENTS, 0, number, "alignment")?;
    reformat(cx, id, edges, |format| format.horizontal = alignment)
}

#[vectorscript(GetWSCellAlignment)]
fn alignment(cx: &Context, id: Id, cell: [i32; 2], number: &mut i32) -> Outcome {
    format_at(cx, id, cell).map(|format| *number = number_of(&ALIGNMENTS, format.horizontal))
}

#[vectorscript(SetWSCellVertAlignment)]
fn set_vertical(cx: &mut Context, id: Id, edges: [i32; 4], number: i32) -> Outcome {
    let alignment = vertical_alignment(number)?;
    reformat(cx, id, edges, |format| format.vertical = alignment)
}

#[vectorscript(GetWSCellVertAlignment)]
fn vertical(cx: &Context, id: Id, cell: [i32; 2], number: &mut i32) -> Outcome {
    *number = match format_at(cx, id, cell)?.vertical {
        VerticalAlignment::Top | VerticalAlignment::TopBaseline => 1,
        VerticalAlignment::Centre => 3,
        VerticalAlignment::BottomBaseline | VerticalAlignment::Bottom => 5,
    };
    Ok(())
}

#[vectorscript(SetWSCellWrapTextFlag)]
fn set_wraps(cx: &mut Context, id: Id, edges: [i32; 4], wraps: bool) -> Outcome {
    reformat(cx, id, edges, |format| format.wraps = wraps)
}

#[vectorscript(GetWSCellWrapTextFlag)]
fn wraps(cx: &Context, id: Id, cell: [i32; 2], wraps: &mut bool) -> Outcome {
    format_at(cx, id, cell).map(|format| *wraps = format.wraps)
}

/// Any angle but zero means 90 degrees.
#[vectorscript(SetWSTextAngle)]
fn set_text_angle(cx: &mut Context, id: Id, edges: [i32; 4], degrees: i32) -> Outcome {
    reformat(cx, id, edges, |format| format.is_turned = degrees != 0)
}

#[vectorscript(GetWSCellTextAngle)]
fn text_angle(cx: &Context, id: Id, cell: [i32; 2], degrees: &mut i32) -> Outcome {
    format_at(cx, id, cell).map(|format| *degrees = if format.is_turned { 90 } else { 0 })
}

#[vectorscript(SetWSCellTextFormat)]
fn set_lettering(cx: &mut Context, id: Id, edges: [i32; 4], font: i32, size: i32, face: i32) -> Outcome {
    if size < 1 {
        return Err(skip(format!("the size must be above zero, not {size}")));
    }
    let mut lettering = Lettering { size: size.into(), ..Lettering::default() };
    lettering.font.family = cx.vectorscript.text.family(font)?;
    set_face(&mut lettering, face);
    reformat(cx, id, edges, |format| format.lettering = lettering.clone())
}

#[vectorscript(GetWSCellTextFormat)]
fn lettering(
    cx: &mut Context,
    id: Id,
    cell: [i32; 2],
    font: &mut i32,
    size: &mut i32,
    face: &mut i32,
) -> Outcome {
    let lettering = format_at(cx, id, cell)?.lettering.clone();
    *font = cx.vectorscript.text.font_id(&lettering.font.family);
    (*size, *face) = (lettering.size as i32, face_of(lettering));
    Ok(())
}

#[vectorscript(SetWSCellTextColor)]
fn set_text_colour(cx: &mut Context, id: Id, edges: [i32; 4], index: i32) -> Outcome {
    let colour = cx.colour(ColourArgument::Index(index))?;
    reformat(cx, id, edges, |format| format.colour = colour)
}

#[vectorscript(GetWSCellTextColor)]
fn text_colour(cx: &mut Context, id: Id, cell: [i32; 2], index: &mut i32) -> Outcome {
    let colour = format_at(cx, id, cell)?.colour;
    *index = cx.document.setup.palette.index_of(colour);
    Ok(())
}

#[vectorscript(SetWSCellFill)]
fn set_fill(
    cx: &mut Context,
    id: Id,
    edges: [i32; 4],
    style: i32,
    back: i32,
    fore: i32,
    pattern: i32,
) -> Outcome {
    let (back, fore) = (cx.colour(ColourArgument::Index(back))?, cx.colour(ColourArgument::Index(fore))?);
    let fill = |pattern| Some(CellFill { back, fore, pattern });
    let fill = numbered(&[None, fill(None), fill(Some(pattern))], 0, style, "fill style")?;
    if style == 2 && !(0..=Pattern::LAST).contains(&pattern) {
        return Err(skip(format!("{pattern} is not a pattern; they run from 0 to {}", Pattern::LAST)));
    }
    reformat(cx, id, edges, |format| format.fill = fill)
}

#[vectorscript(GetWSCellFill)]
fn fill(
    cx: &mut Context,
    id: Id,
    cell: [i32; 2],
    style: &mut i32,
    back: &mut i32,
    fore: &mut i32,
    pattern: &mut i32,
) -> Outcome {
    let fill = format_at(cx, id, cell)?.fill;
    *style = fill.map_or(0, |fill| 1 + i32::from(fill.pattern.is_some()));
    [*back, *fore] = fill.map_or([0; 2], |fill| {
        [fill.back, fill.fore].map(|colour| cx.document.setup.palette.index_of(colour))
    });
    *pattern = fill.and_then(|fill| fill.pattern).unwrap_or(-1);
    Ok(())
}
