//! Creates dimensions, and sets their texts and tolerances.

use cadc_document::{
    Dimension, DimensionKind, DimensionStandard, Figure, Fit, Reading, Tolerance, ToleranceKind,
};
use glam::dvec2;

use super::prelude::*;
use super::text::{default_lettering, numbered};

#[derive(Default)]
pub struct State {
    /// The dimension that tolerances go to.
    last: Option<Id>,
    /// Otherwise new dimensions go into the class Dimension.
    pub keeps_active_class: bool,
}

pub fn dimension_mut(cx: &mut Context, id: Id) -> Outcome<&mut Dimension> {
    if let Body::Dimension(dimension) = &mut cx.document[id].body {
        Ok(dimension)
    } else {
        Err(wrong_kind("a dimension"))
    }
}

fn fit(flags: i32) -> Fit {
    match flags & 3 {
        0 => Fit::Outside,
        2 => Fit::Inside,
        _ => Fit::Automatic,
    }
}

fn flagged(dimension: Dimension, arrows: i32, text: i32) -> Dimension {
    Dimension {
        witnesses: [arrows & 256 != 0, arrows & 512 != 0],
        arrows: fit(arrows),
        text: fit(text),
        is_text_above: text & 256 != 0,
        is_text_level: text & 1024 != 0 || text & 512 == 0,
        ..dimension
    }
}

/// With the document's standard and the current font.
fn body(cx: &mut Context, dimension: Dimension) -> Outcome<Body> {
    if dimension.value() == 0.0 && !matches!(dimension.kind, DimensionKind::Ordinate { .. }) {
        cx.warn("the dimension measures nothing: its two points coincide in the direction that it measures");
    }
    let (standard, lettering) = (cx.document.setup.dimension_standard, default_lettering(cx)?);
    Ok(Body::Dimension(Box::new(Dimension { standard, lettering, ..dimension })))
}

fn create(cx: &mut Context, dimension: Dimension) -> Outcome {
    let body = body(cx, dimension)?;
    let id = cx.create(body)?;
    if !cx.vectorscript.dimensions.keeps_active_class {
        cx.document[id].class = Some(cx.document.dimension_class());
    }
    cx.vectorscript.dimensions.last = Some(id);
    super::text::styles::start_with_class(cx, id)
}

fn aligned([from, to]: [DVec2; 2]) -> DimensionKind {
    DimensionKind::Linear { normal: (to - from).perp().normalize_or(DVec2::Y), is_constrained: false }
}

/// A positive offset leads up, to the right, or to the left of a sloping dimension.
#[vectorscript(LinearDim)]
fn linear(
    cx: &mut Context,
    from: Coord,
    to: Coord,
    offset: f64,
    kind: i32,
    arrows: i32,
    text: i32,
    shift: f64,
) -> Outcome {
    let points = [cx.locate(from), cx.locate(to)];
    let [level, upright] =
        [DVec2::Y, DVec2::X].map(|normal| DimensionKind::Linear { normal, is_constrained: true });
    let [x, y] = [DVec2::Y, DVec2::X].map(|normal| DimensionKind::Ordinate { normal });
    let kind = numbered(&[level, upright, x, y, aligned(points)], 0, kind, "dimension type")?;
    let text_shift = shift * cx.document.units().millimetres;
    create(cx, flagged(Dimension { text_shift, ..Dimension::new(kind, points, offset) }, arrows, text))
}

#[vectorscript(AngularDim)]
fn angular(
    cx: &mut Context,
    from: Coord,
    to: Coord,
    centre: Coord,
    radius: f64,
    arrows: i32,
    text: i32,
    degrees: f64,
) -> Outcome {
    let kind = DimensionKind::Angular { centre: cx.locate(centre) };
    let mut dimension = Dimension::new(kind, [cx.locate(from), cx.locate(to)], radius);
    if degrees != 0.0 {
        dimension.text_shift = (degrees - dimension.value() / 2.0).to_radians();
    }
    create(cx, flagged(dimension, arrows, text))
}

/// A radius runs from the centre of the box to the end point, or to the start if the end is that centre.
#[vectorscript(CircularDim)]
fn circular(
    cx: &mut Context,
    from: Coord,
    to: Coord,
    corner: Coord,
    opposite: Coord,
    leader: f64,
    kind: i32,
    arrows: i32,
    text: i32,
    shoulder: f64,
) -> Outcome {
    let [from, to, corner, opposite] = [from, to, corner, opposite].map(|point| cx.locate(point));
    let centre = corner.midpoint(opposite);
    let rim = if to.distance(centre) < from.distance(centre) / 2.0 { from } else { to };
    let kinds = [
        (DimensionKind::Diameter { shoulder }, [from, to]),
        (DimensionKind::Radial { shoulder }, [centre, rim]),
    ];
    let (kind, points) = numbered(&kinds, 0, kind, "dimension type")?;
    create(cx, flagged(Dimension::new(kind, points, leader), arrows, text))
}

/// Turns the last new object into the dimension that `measure` makes of it.
fn convert_last(cx: &mut Context, noun: &str, measure: fn(&Figure) -> Option<Dimension>) -> Outcome {
    let last = cx.vectorscript.drawing.last_new.filter(|&id| cx.document.get(id).is_some());
    let found = last.and_then(|id| Some((id, measure(cx.document.figure(id)?)?)));
    let (id, dimension) = found.ok_or_else(|| skip(format!("the last new object is not {noun}")))?;
    cx.document[id].body = body(cx, Dimension { witnesses: [false; 2], ..dimension })?;
    cx.vectorscript.dimensions.last = Some(id);
    Ok(())
}

#[vectorscript(DimText)]
fn convert_line(cx: &mut Context) -> Outcome {
    convert_last(cx, "a line", |figure| match *figure {
        Figure::Line(from, to) => Some(Dimension::new(aligned([from, to]), [from, to], 0.0)),
        _ => None,
    })
}

#[vectorscript(DimArcText)]
fn convert_arc(cx: &mut Context) -> Outcome {
    convert_last(cx, "an arc of less than a full circle", |figure| match *figure {
        Figure::Arc(arc) if !arc.is_full() => {
            let ends = if arc.is_counter_clockwise() {
                [arc.first(), arc.last()]
            } else {
                [arc.last(), arc.first()]
            };
            Some(Dimension::new(DimensionKind::Angular { centre: arc.centre }, ends, arc.radius()?))
        }
        _ => None,
    })
}

#[vectorscript(HasDim)]
fn is_dimension(cx: &Context, id: Id) -> bool {
    cx.document.dimension(id).is_some()
}

#[vectorscript(GetDimText)]
fn caption(cx: &Context, id: Id) -> Outcome<String> {
    Ok(cx.document.dimension_caption(cx.document.dimension(id).ok_or_else(|| wrong_kind("a dimension"))?))
}

/// The text takes the place of the value; an empty one brings the value back.
#[vectorscript(SetDimText)]
fn set_caption(cx: &mut Context, id: Id, text: &str) -> Outcome {
    let reading = &mut dimension_mut(cx, id)?.readings[0];
    (reading.leader, reading.trailer, reading.hides_value) =
        (text.to_owned(), String::new(), !text.is_empty());
    Ok(())
}

#[vectorscript(SetDimNote)]
fn set_note(cx: &mut Context, id: Id, note: &str) -> Outcome {
    dimension_mut(cx, id)?.note = note.to_owned();
    Ok(())
}

#[vectorscript(SetDimStd)]
pub fn set_standard(cx: &mut Context, number: i32) -> Outcome {
    cx.document.setup.dimension_standard =
        numbered(&DimensionStandard::ALL, 1, number, "dimension standard")?.0;
    Ok(())
}

fn reading(
    shows_value: bool,
    is_boxed: bool,
    leader: &str,
    trailer: &str,
    precision: Option<i32>,
) -> Reading {
    let precision = precision.and_then(|digits| u8::try_from(digits).ok());
    Reading {
        hides_value: !shows_value,
        is_boxed,
        leader: leader.to_owned(),
        trailer: trailer.to_owned(),
        precision,
    }
}

#[vectorscript(SetPrimaryDim)]
fn set_first(
    cx: &mut Context,
    id: Id,
    shows: bool,
    boxed: bool,
    leader: &str,
    trailer: &str,
    digits: i32,
) -> Outcome {
    dimension_mut(cx, id)?.readings[0] = reading(shows, boxed, leader, trailer, Some(digits));
    Ok(())
}

#[vectorscript(SetSecondaryDim)]
fn set_second(
    cx: &mut Context,
    id: Id,
    shows: bool,
    boxed: bool,
    leader: &str,
    trailer: &str,
    digits: i32,
) -> Outcome {
    dimension_mut(cx, id)?.readings[1] = reading(shows, boxed, leader, trailer, Some(digits));
    Ok(())
}

fn tolerate(
    cx: &mut Context,
    reading: Reading,
    kind: ToleranceKind,
    deviations: DVec2,
    texts: Option<[String; 2]>,
) -> Outcome {
    let last = cx.vectorscript.dimensions.last.filter(|&id| cx.document.get(id).is_some());
    let dimension = dimension_mut(cx, last.ok_or_else(|| skip("no dimension has been created"))?)?;
    dimension.readings[0] = Reading { precision: dimension.readings[0].precision, ..reading };
    dimension.tolerance = Tolerance { kind, deviations: deviations.into(), texts };
    Ok(())
}

#[vectorscript(SingleTolerance)]
fn single(cx: &mut Context, shows: bool, boxed: bool, leader: &str, trailer: &str, limit: f64) -> Outcome {
    tolerate(
        cx,
        reading(shows, boxed, leader, trailer, None),
        ToleranceKind::Single,
        DVec2::splat(limit),
        None,
    )
}

/// The lower deviation is below the value, whatever its sign.
#[vectorscript(DoubleTolerance)]
fn double(
    cx: &mut Context,
    shows: bool,
    boxed: bool,
    leader: &str,
    trailer: &str,
    over: f64,
    under: f64,
) -> Outcome {
    tolerate(
        cx,
        reading(shows, boxed, leader, trailer, None),
        ToleranceKind::Double,
        dvec2(over, under.abs()),
        None,
    )
}

#[vectorscript(DoubleFixedTolerance)]
fn worded(
    cx: &mut Context,
    shows: bool,
    boxed: bool,
    leader: &str,
    trailer: &str,
    top: &str,
    bottom: &str,
) -> Outcome {
    let texts = Some([top, bottom].map(str::to_owned));
    tolerate(cx, reading(shows, boxed, leader, trailer, None), ToleranceKind::Double, DVec2::ZERO, texts)
}

#[vectorscript(LimitTolerance)]
fn limits(
    cx: &mut Context,
    shows: bool,
    boxed: bool,
    leader: &str,
    trailer: &str,
    low: f64,
    high: f64,
) -> Outcome {
    tolerate(
        cx,
        reading(shows, boxed, leader, trailer, None),
        ToleranceKind::Limit,
        dvec2(high, low.abs()),
        None,
    )
}

/// The linear dimensions that an object is or holds, with the ends of their lines; `None` if it holds anything else.
fn links(cx: &Context, id: Id) -> Option<Vec<(Id, [DVec2; 2])>> {
    let members = if matches!(cx.document[id].body, Body::Group) {
        cx.document.children(id).collect()
    } else {
        vec![id]
    };
    let link = |id| {
        let dimension =
            cx.document.dimension(id).filter(|own| matches!(own.kind, DimensionKind::Linear { .. }))?;
        Some((id, dimension.feet()?))
    };
    members.into_iter().map(link).collect()
}

/// A chain is a group of dimensions that follow each other in one line. Others give NIL.
#[vectorscript(CreateChainDimension)]
fn chain(cx: &mut Context, first: Id, second: Id) -> Outcome<Option<Id>> {
    let adjoin = |[a, b]: [DVec2; 2], [c, d]: [DVec2; 2]| {
        let slack = 1e-9 * (a.distance(b) + c.distance(d));
        let is_in_line = (b - a).normalize_or_zero().perp_dot(d - c).abs() <= slack;
        is_in_line && [a, b].iter().any(|end| end.distance(c).min(end.distance(d)) <= slack)
    };
    let are_apart = first != second && cx.document[first].parent() == cx.document[second].parent();
    let Some((ours, theirs)) = links(cx, first).zip(links(cx, second)).filter(|_| are_apart) else {
        return Ok(None);
    };
    if !ours.iter().any(|(_, a)| theirs.iter().any(|(_, b)| adjoin(*a, *b))) {
        return Ok(None);
    }
    let chain = match cx.document[first].body {
        Body::Group => first,
        _ => cx.derive(first, Body::Group, cx.in_front_of(first))?,
    };
    for (link, _) in ours.iter().chain(&theirs) {
        cx.document.move_to(*link, chain, None);
        cx.document[*link].selected = false;
    }
    if matches!(cx.document[second].body, Body::Group) {
        cx.document.delete(second);
    }
    cx.vectorscript.drawing.last_new = Some(chain);
    Ok(Some(chain))
}
