//! Markers at the ends of lines, by the numbers of the current routines and of three older sets.

use cadc_document::{
    Attribute, Marker, MarkerBase, MarkerFill, MarkerShape, MarkerSides, MarkerWeight, ThicknessUnit,
};

use super::Owner::{self, Class, Defaults, Object};
use crate::vectorscript::prelude::*;
use crate::vectorscript::text::numbered;

// A style number is the sum of a position in each of these, times 1, 128, 1024, 8192 and 32768.
const SHAPES: [MarkerShape; 13] = {
    use MarkerShape::*;
    [
        Arrow,
        CurvedArrow,
        Circle,
        Slash,
        Cross,
        Lasso,
        Hexagon,
        Chevron,
        Cone,
        TaperedChevron,
        Wave,
        Rectangle,
        DoubleLine,
    ]
};
const FILLS: [MarkerFill; 3] = [MarkerFill::Pen, MarkerFill::White, MarkerFill::None];
const BASES: [MarkerBase; 4] = [MarkerBase::Flat, MarkerBase::Open, MarkerBase::Notched, MarkerBase::Curved];
const SIDES: [MarkerSides; 4] = [MarkerSides::Both, MarkerSides::Both, MarkerSides::Left, MarkerSides::Right];

// So is a thickness basis, times 1 and 16.
const WEIGHTS: [MarkerWeight; 3] = [MarkerWeight::Line, MarkerWeight::DimensionSlash, MarkerWeight::Own];
const UNITS: [ThicknessUnit; 3] = [ThicknessUnit::Mils, ThicknessUnit::Points, ThicknessUnit::Millimetres];

/// The style numbers of the old styles: filled, empty and open arrow, filled and empty ball, slash and cross.
const OLD_STYLES: [i32; 7] = [0, 128, 1280, 2, 130, 259, 260];

/// `SetMarker` and `GetMarker` count in these to the inch.
const OLD_INCH: f64 = 16384.0;

fn position<T: PartialEq>(options: &[T], chosen: T) -> i32 {
    options.iter().position(|option| *option == chosen).unwrap_or(0) as i32
}

/// The decimal that a short number was rounded from.
fn widened(number: f32) -> f64 {
    number.to_string().parse().unwrap_or(number.into())
}

fn style_number(marker: &Marker) -> i32 {
    position(&SHAPES, marker.shape)
        + position(&FILLS, marker.fill) * 128
        + position(&BASES, marker.base) * 1024
        + position(&SIDES, marker.sides) * 8192
        + i32::from(marker.reversed) * 32768
}

/// Only the low 16 bits count, since a style that passed through an INTEGER has wrapped.
fn with_style(marker: Marker, style: i32, angle: i32, inches: f64) -> Outcome<Marker> {
    Ok(Marker {
        shape: numbered(&SHAPES, 0, style & 127, "marker's root type")?,
        fill: numbered(&FILLS, 0, style >> 7 & 7, "marker's fill, in steps of 128,")?,
        base: numbered(&BASES, 0, style >> 10 & 7, "marker's base, in steps of 1024,")?,
        sides: SIDES[(style >> 13 & 3) as usize],
        reversed: style & 32768 != 0,
        angle: angle.clamp(0, 90) as u8,
        length: inches.clamp(0.0, 2.0) as f32,
        ..marker
    })
}

fn set_markers(cx: &mut Context, owner: Owner, markers: [Marker; 2]) -> Outcome {
    let style = owner.stored(cx)?;
    style.markers = markers;
    style.by_class.set(Attribute::Markers, false);
    Ok(())
}

/// Declares the setter and the getter of one end. A class has no say in visibility, so that part is optional.
macro_rules! marker_routines {
    ($set:ident $get:ident, $end:literal, ($($key:ident: $type:ty)?) => $owner:expr $(, $visible:ident)?) => {
        const _: () = {
            #[vectorscript($set)]
            fn set(
                cx: &mut Context, $($key: $type,)?
                style: i32, angle: i32, length: f64, width: f64, basis: i32, thickness: f64, $($visible: bool,)?
            ) -> Outcome<bool> {
                let mut markers = $owner.style(cx)?.markers;
                markers[$end] = Marker {
                    width: width.clamp(0.0, 2.0) as f32,
                    weight: numbered(&WEIGHTS, 0, basis & 15, "thickness basis")?,
                    thickness_unit: numbered(&UNITS, 0, basis >> 4, "thickness unit, in steps of 16,")?,
                    thickness: thickness.clamp(0.0, 1000.0) as f32,
                    $(visible: $visible,)?
                    ..with_style(markers[$end], style, angle, length)?
                };
                set_markers(cx, $owner, markers).map(|()| true)
            }

            #[vectorscript($get)]
            fn get(
                cx: &Context, $($key: $type,)?
                style: &mut i32, angle: &mut i32, length: &mut f64, width: &mut f64,
                basis: &mut i32, thickness: &mut f64, $($visible: &mut bool,)?
            ) -> Outcome<bool> {
                let marker = $owner.style(cx)?.markers[$end];
                (*style, *angle) = (style_number(&marker), marker.angle.into());
                [*length, *width, *thickness] = [marker.length, marker.width, marker.thickness].map(widened);
                *basis = position(&WEIGHTS, marker.weight) + position(&UNITS, marker.thickness_unit) * 16;
                $(*$visible = marker.visible;)?
                Ok(true)
            }
        };
    };
}

marker_routines!(SetDefaultBeginningMarker GetDefaultBeginningMarker, 0, () => Defaults, visible);
marker_routines!(SetDefaultEndMarker GetDefaultEndMarker, 1, () => Defaults, visible);
marker_routines!(SetObjBeginningMarker GetObjBeginningMarker, 0, (id: Id) => Object(id), visible);
marker_routines!(SetObjEndMarker GetObjEndMarker, 1, (id: Id) => Object(id), visible);
marker_routines!(SetClassBeginningMarker GetClassBeginningMarker, 0, (class: &str) => Class(class));
marker_routines!(SetClassEndMarker GetClassEndMarker, 1, (class: &str) => Class(class));

/// The old routines know one marker, at either end or both.
#[derive(Clone, Copy)]
struct OldMarker {
    style: i32,
    inches: f64,
    angle: i32,
    ends: [bool; 2],
}

impl OldMarker {
    /// A style that the old routines lack reads as the first of the same shape, or else as a filled arrow.
    fn of(cx: &Context, owner: Owner) -> Outcome<Self> {
        let [start, end] = owner.style(cx)?.markers;
        let marker = if end.visible && !start.visible { end } else { start };
        let number = style_number(&marker);
        let exact = OLD_STYLES.iter().position(|&old| old == number);
        let style = exact.or(OLD_STYLES.iter().position(|old| old & 127 == number & 127)).unwrap_or(0) as i32;
        Ok(Self {
            style,
            inches: widened(marker.length),
            angle: marker.angle.into(),
            ends: [start.visible, end.visible],
        })
    }

    fn give_to(self, cx: &mut Context, owner: Owner) -> Outcome {
        let style = numbered(&OLD_STYLES, 0, self.style, "marker style")?;
        let marker = with_style(Marker::default(), style, self.angle, self.inches)?;
        set_markers(cx, owner, self.ends.map(|visible| Marker { visible, ..marker }))
    }
}

/// The two lowest bits of `style` turn on the start and the end.
#[vectorscript(Marker)]
fn set_default_marker(cx: &mut Context, style: i32, inches: f64, angle: i32) -> Outcome {
    OldMarker { style: style >> 2, inches, angle, ends: [style & 1 != 0, style & 2 != 0] }
        .give_to(cx, Defaults)
}

#[vectorscript(FMarker)]
fn default_marker(cx: &Context, style: &mut i32, inches: &mut f64, angle: &mut i32) -> Outcome {
    let marker = OldMarker::of(cx, Defaults)?;
    *style = marker.style * 4 + i32::from(marker.ends[0]) + i32::from(marker.ends[1]) * 2;
    (*inches, *angle) = (marker.inches, marker.angle);
    Ok(())
}

#[vectorscript(SetObjArrow)]
fn set_arrow(
    cx: &mut Context,
    id: Id,
    style: i32,
    inches: f64,
    angle: i32,
    start: bool,
    end: bool,
) -> Outcome {
    OldMarker { style, inches, angle, ends: [start, end] }.give_to(cx, Object(id))
}

#[vectorscript(GetObjArrow)]
fn arrow(
    cx: &Context,
    id: Id,
    style: &mut i32,
    inches: &mut f64,
    angle: &mut i32,
    start: &mut bool,
    end: &mut bool,
) -> Outcome {
    OldMarker { style: *style, inches: *inches, angle: *angle, ends: [*start, *end] } =
        OldMarker::of(cx, Object(id))?;
    Ok(())
}

#[vectorscript(SetClassArrow)]
fn set_class_arrow(cx: &mut Context, class: &str, style: i32, inches: f64, angle: i32) -> Outcome {
    OldMarker { style, inches, angle, ends: [false; 2] }.give_to(cx, Class(class))
}

#[vectorscript(GetClassArrow)]
fn class_arrow(cx: &Context, class: &str, style: &mut i32, inches: &mut f64, angle: &mut i32) -> Outcome {
    OldMarker { style: *style, inches: *inches, angle: *angle, .. } = OldMarker::of(cx, Class(class))?;
    Ok(())
}

/// NIL stands for the document's defaults.
#[vectorscript(SetMarker)]
fn set_marker(cx: &mut Context, id: Option<Id>, start: bool, end: bool, style: i32, size: f64) -> Outcome {
    let owner = id.map_or(Defaults, Object);
    OldMarker { style, inches: size / OLD_INCH, ends: [start, end], ..OldMarker::of(cx, owner)? }
        .give_to(cx, owner)
}

#[vectorscript(GetMarker)]
fn marker(
    cx: &Context,
    id: Option<Id>,
    start: &mut bool,
    end: &mut bool,
    style: &mut i32,
    size: &mut f64,
) -> Outcome {
    let marker = OldMarker::of(cx, id.map_or(Defaults, Object))?;
    ([*start, *end], *style, *size) = (marker.ends, marker.style, (marker.inches * OLD_INCH).round());
    Ok(())
}
