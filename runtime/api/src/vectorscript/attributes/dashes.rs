//! Line types. Current routines name one by minus its name index; older ones by minus its place among them.

use cadc_document::LineType;

use super::Change;
use super::Owner::{self, Class, Defaults, Object};
use crate::vectorscript::prelude::*;

const INCH: f64 = 25.4;
const MOST_PAIRS: usize = 5;

/// The sign of `place` is ignored.
fn at_place(cx: &mut Context, place: i32) -> Option<Id> {
    cx.document.ensure_line_types();
    cx.document.line_types().nth((place.unsigned_abs() as usize).checked_sub(1)?)
}

fn place_of(cx: &Context, id: Id) -> Option<i32> {
    cx.document.line_types().position(|other| other == id).map(|index| -1 - index as i32)
}

fn at_index(cx: &Context, index: i32) -> Option<Id> {
    cx.document.at_name_index(index.saturating_abs()).filter(|&id| cx.document.line_type(id).is_some())
}

fn found(id: Option<Id>, number: i32) -> Outcome<Id> {
    id.ok_or_else(|| skip(format!("there is no dash style {number}")))
}

fn set_old_pen(cx: &mut Context, owner: Owner, number: i32) -> Outcome {
    if number >= 0 {
        return owner.set(cx, Change::PenPattern(number));
    }
    let id = found(at_place(cx, number), number)?;
    owner.set(cx, Change::PenPattern(-cx.document.name_index(id)))
}

fn old_pen(cx: &Context, owner: Owner) -> Outcome<i32> {
    let style = owner.style(cx)?;
    Ok(style.line_type.and_then(|id| place_of(cx, id)).unwrap_or(style.pen_pattern))
}

#[vectorscript(PenPat)]
fn set_default_pen(cx: &mut Context, number: i32) -> Outcome {
    set_old_pen(cx, Defaults, number)
}

#[vectorscript(FPenPat)]
fn default_pen(cx: &Context) -> Outcome<i32> {
    old_pen(cx, Defaults)
}

#[vectorscript(SetLS)]
fn set_object_pen(cx: &mut Context, id: Id, number: i32) -> Outcome {
    set_old_pen(cx, Object(id), number)
}

#[vectorscript(GetLS)]
fn object_pen(cx: &Context, id: Id) -> Outcome<i32> {
    old_pen(cx, Object(id))
}

#[vectorscript(SetClLS)]
fn set_class_pen(cx: &mut Context, class: &str, number: i32) -> Outcome {
    set_old_pen(cx, Class(class), number)
}

#[vectorscript(GetClLS)]
fn class_pen(cx: &Context, class: &str) -> Outcome<i32> {
    old_pen(cx, Class(class))
}

/// Pairs of dash and gap, in inches on paper. A count of zero takes all that are given.
fn described(scales_with_weight: bool, count: i32, pairs: &[Coord]) -> Outcome<LineType> {
    let count = if count > 0 { count as usize } else { MOST_PAIRS };
    let pairs = pairs.iter().map(|pair| pair.plain()).take(count.min(MOST_PAIRS));
    let dashes: Vec<f64> =
        pairs.take_while(|&pair| pair != DVec2::ZERO).flat_map(|pair| (pair * INCH).to_array()).collect();
    if dashes.is_empty() || dashes.iter().any(|length| !(0.0..=100.0 * INCH).contains(length)) {
        return Err(skip("a dash style needs a dash and a gap, from 0 to 100 inches each"));
    }
    Ok(LineType { dashes, scales_with_weight })
}

fn find_or_add(cx: &mut Context, line_type: LineType) -> Outcome<Id> {
    cx.reserve_objects(1)?;
    cx.document.ensure_line_types();
    Ok(match cx.document.find_line_type(&line_type) {
        Some(id) => id,
        None => cx
            .document
            .add_line_type(&format!("Line Type-{}", cx.document.line_types().count() + 1), line_type),
    })
}

#[vectorscript(GetDashStyleIndexN)]
fn index_for(cx: &mut Context, scales: bool, count: i32, pairs: Vec<Coord>) -> Outcome<i32> {
    let id = find_or_add(cx, described(scales, count, &pairs)?)?;
    Ok(-cx.document.name_index(id))
}

#[vectorscript(GetDashStyleIndex)]
fn place_for(cx: &mut Context, scales: bool, count: i32, pairs: Vec<Coord>) -> Outcome<i32> {
    let id = find_or_add(cx, described(scales, count, &pairs)?)?;
    Ok(place_of(cx, id).unwrap_or(0))
}

#[vectorscript(GetDashStyleN)]
fn activate_for_index(cx: &mut Context, scales: bool, count: i32, pairs: Vec<Coord>) -> Outcome<i32> {
    let index = index_for(cx, scales, count, pairs)?;
    Defaults.set(cx, Change::PenPattern(index)).map(|()| index)
}

#[vectorscript(GetDashStyle)]
fn activate_for_place(cx: &mut Context, scales: bool, count: i32, pairs: Vec<Coord>) -> Outcome<i32> {
    activate_for_index(cx, scales, count, pairs)?;
    default_pen(cx)
}

#[vectorscript(SetDashStyle)]
fn activate(cx: &mut Context, scales: bool, count: i32, pairs: Vec<Coord>) -> Outcome {
    activate_for_index(cx, scales, count, pairs).map(drop)
}

/// Redefines a line type that has the name already.
#[vectorscript(SetDashStyleN)]
fn activate_named(cx: &mut Context, name: &str, scales: bool, count: i32, pairs: Vec<Coord>) -> Outcome {
    if name.is_empty() {
        return activate(cx, scales, count, pairs);
    }
    let line_type = described(scales, count, &pairs)?;
    cx.reserve_objects(1)?;
    cx.document.ensure_line_types();
    let id = cx.document.named(name).unwrap_or_else(|| cx.document.add_line_type(name, line_type.clone()));
    let Body::LineType(stored) = &mut cx.document[id].body else {
        return Err(skip(format!("`{name}` names something that is not a line type")));
    };
    **stored = line_type;
    Defaults.set(cx, Change::PenPattern(-cx.document.name_index(id)))
}

#[vectorscript(NumDashStyles)]
fn count(cx: &mut Context) -> usize {
    cx.document.ensure_line_types();
    cx.document.line_types().count()
}

/// Declares the routines that read and name a line type, for one way of numbering them.
macro_rules! by_number {
    ($find:ident: $count:ident $pair:ident $name:ident $rename:ident) => {
        const _: () = {
            #[vectorscript($count)]
            fn pair_count(cx: &mut Context, number: i32, scales: &mut bool) -> Outcome<usize> {
                let id = found($find(cx, number), number)?;
                let line_type = cx.document.line_type(id);
                *scales = line_type.is_some_and(|line_type| line_type.scales_with_weight);
                Ok(line_type.map_or(0, |line_type| line_type.dashes.len() / 2))
            }

            #[vectorscript($pair)]
            fn pair(cx: &mut Context, number: i32, position: i32, dash: &mut f64, gap: &mut f64) -> bool {
                let line_type = $find(cx, number).and_then(|id| cx.document.line_type(id));
                let pairs = line_type.into_iter().flat_map(|line_type| line_type.dashes.as_chunks().0);
                let pair = pairs.zip(1..).find(|&(_, at)| at == position).map(|(&pair, _)| pair);
                [*dash, *gap] = pair.unwrap_or([0.0; 2]).map(|length| length / INCH);
                pair.is_some()
            }

            #[vectorscript($name)]
            fn name(cx: &mut Context, number: i32) -> Outcome<String> {
                let id = found($find(cx, number), number)?;
                Ok(cx.document[id].name().to_owned())
            }

            #[vectorscript($rename)]
            fn rename(cx: &mut Context, number: i32, name: &str) -> Outcome<bool> {
                let id = found($find(cx, number), number)?;
                Ok(!name.is_empty() && cx.document.set_name(id, name).is_ok())
            }
        };
    };
}

by_number!(at_place: GetNumDashDataPairs GetDashDataValPairAt GetDashStyleName SetDashStyleName);
by_number!(at_index: GetNumDashDataPairsN GetDashDataValPrAtN GetDashLineTypeName SetDashLineTypeName);

#[vectorscript(GetPseudoIndFromDash)]
fn index_to_place(cx: &Context, index: i32, place: &mut i32) -> bool {
    *place = at_index(cx, index).and_then(|id| place_of(cx, id)).unwrap_or(0);
    *place != 0
}

#[vectorscript(GetDashFromPseudoInd)]
fn place_to_index(cx: &mut Context, place: i32, index: &mut i32) -> bool {
    *index = at_place(cx, place).map_or(0, |id| -cx.document.name_index(id));
    *index != 0
}
