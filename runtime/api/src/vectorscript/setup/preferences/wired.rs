//! The preferences that stand for the state of the document or of the run.

use cadc_document::{Attribute, LineSpacing};

use super::{Change, Setting, access, choice, field, kept, lengths, read_only};
use crate::vectorscript::attributes::{self, Owner};
use crate::vectorscript::prelude::*;
use crate::vectorscript::setup::units::{angle_precision, angle_precision_number};
use crate::vectorscript::{dimensions, text, visibility};

fn positive(change: Change, place: &mut f64) -> Outcome<Setting> {
    access(change, *place, |new| text::positive(new, "value").map(|new| *place = new))
}

fn of_text(state: &mut text::State, selector: i32, change: Change) -> Option<Outcome<Setting>> {
    let defaults = &mut state.defaults;
    let (spacing, leading) = match defaults.spacing {
        LineSpacing::Leading(points) => (0, points),
        LineSpacing::Single => (2, 0.0),
        LineSpacing::OneAndAHalf => (3, 0.0),
        LineSpacing::Double => (4, 0.0),
    };
    Some(match selector {
        8 => access(change, !state.fills_behind, |new: bool| {
            state.fills_behind = !new;
            Ok(())
        }),
        57 => positive(change, &mut defaults.size),
        58 => field(change, &mut defaults.face),
        82 => access(change, defaults.justification, |new| {
            text::numbered(&[1, 2, 3, 4], 1, new, "justification").map(|new| defaults.justification = new)
        }),
        83 => access(change, defaults.vertical as i32 + 1, |new| {
            text::vertical_alignment(new).map(|new| defaults.vertical = new)
        }),
        // A custom spacing starts with its value, which is the next selector.
        84 => access(change, spacing, |new| match new {
            0 => Ok(()),
            _ => text::line_spacing(new).map(|new| defaults.spacing = new),
        }),
        85 => access(change, leading, |new| match new {
            0.0 => Ok(()),
            _ => text::positive(new, "leading").map(|new| defaults.spacing = LineSpacing::Leading(new)),
        }),
        100 => state.family(state.defaults.font).and_then(|family| {
            let family = if family.is_empty() { cadc_geometry::Typeface::FAMILY.into() } else { family };
            access(change, family, |new| {
                state.defaults.font = state.font_id(&new).max(0);
                Ok(())
            })
        }),
        _ => return None,
    })
}

fn origin(cx: &mut Context, axis: DVec2, change: Change) -> Outcome<Setting> {
    let layer = cx.document.active_layer;
    let old = cx.document.origin_of(layer).dot(axis);
    access(change, old, |new| {
        cx.document.shift_origin(layer, axis * (new - old));
        Ok(())
    })
}

pub fn preference(cx: &mut Context, selector: i32, change: Change) -> Outcome<Setting> {
    if let Some(outcome) = of_text(&mut cx.vectorscript.text, selector, change)
        .or_else(|| lengths::preference(cx, selector, change))
    {
        return outcome;
    }
    let setup = &mut cx.document.setup;
    match selector {
        10 => field(change, &mut setup.is_black_and_white),
        11 => field(change, &mut setup.uses_layer_colours),
        44 => access(change, !cx.vectorscript.dimensions.keeps_active_class, |new: bool| {
            cx.vectorscript.dimensions.keeps_active_class = !new;
            Ok(())
        }),
        65 => access(change, i32::from(setup.slash_weight), |new| {
            setup.slash_weight =
                u16::try_from(new).map_err(|_| skip(format!("{new} is not a line weight")))?;
            Ok(())
        }),
        71 => access(change, setup.dimension_standard as i32 + 1, |new| dimensions::set_standard(cx, new)),
        78 => positive(change, &mut setup.snap_grid.x),
        79 => positive(change, &mut setup.snap_grid.y),
        // The page is centred on the point that the origin is measured from.
        80 => read_only(change, 0.0 - setup.origin.x),
        81 => read_only(change, 0.0 - setup.origin.y),
        // The plan is never rotated, and no group is open for editing.
        92 | 591 | 6756 => read_only(change, false),
        93 | 592 => read_only(change, 0.0),
        120 => access(change, angle_precision_number(setup.notation.angle.precision), |new| {
            setup.notation.angle.precision = angle_precision(new);
            Ok(())
        }),
        121 => choice(change, &mut setup.notation.angle.unit, &lengths::ANGLE_UNITS),
        500 => positive(change, &mut setup.viewpoint.zoom),
        506 => {
            access(change, visibility::layer_options(cx) as i32, |new| visibility::set_layer_options(cx, new))
        }
        507 => {
            access(change, visibility::class_options(cx) as i32, |new| visibility::set_class_options(cx, new))
        }
        528 => access(change, Owner::Defaults.fill_number(cx)?, |new| {
            Owner::Defaults.set(cx, attributes::Change::FillPattern(new))
        }),
        534 => access(change, cx.document.default_style.by_class.has(Attribute::FillPattern), |new| {
            Owner::Defaults.set_by_class(cx, Attribute::FillPattern, new)
        }),
        546 => read_only(change, cx.document.name_index(cx.document.dimension_class())),
        1019 => positive(change, &mut setup.reference_grid.x),
        1020 => positive(change, &mut setup.reference_grid.y),
        6702 => origin(cx, DVec2::X, change),
        6703 => origin(cx, DVec2::Y, change),
        6757 => read_only(change, cx.document.scale_of(cx.document.active_layer)),
        _ => kept::preference(cx, selector, change),
    }
}
