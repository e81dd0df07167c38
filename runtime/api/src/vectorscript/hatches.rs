//! Defines hatches, fills objects with them, and turns them into lines.

use cadc_document::{Attribute, Colour, Figure, Hatch, HatchLevel, Object, Style};
use cadc_geometry::{Path, Region, Ruling};
use glam::{DAffine2, dvec2};

use super::figures::region_of;
use super::figures::surfaces::enclosed_by_selection;
use super::prelude::*;

/// Scripts count on a hatch of this name, so it comes into being when one asks for it.
const DEFAULT_HATCH: &str = "Default Hatch";
const MOST_LEVELS: usize = 10_000;
const MOST_STATIC_LINES: usize = 1_000_000;

#[derive(Default)]
pub struct State {
    /// The hatch since `BeginVectorFillN`.
    unfinished: Option<Id>,
}

fn define(cx: &mut Context, name: &str, hatch: Hatch) -> Outcome<Id> {
    cx.reserve_objects(1)?;
    let (resources, object) = (cx.document.resources, Object::new(Body::Hatch(Box::new(hatch))));
    cx.document
        .append_named(resources, object, name)
        .map_err(|_| skip(format!("the name `{name}` is in use")))
}

fn named(cx: &mut Context, name: &str) -> Outcome<Id> {
    match cx.document.named(name) {
        Some(id) if cx.document.hatch(id).is_some() => Ok(id),
        None if name.eq_ignore_ascii_case(DEFAULT_HATCH) => {
            let step = direction(45.0) * 25.4;
            let ruling = Ruling { start: DVec2::ZERO, repeat: step, offset: step.perp() / -4.0, dash: 1.0 };
            let levels = vec![HatchLevel { ruling, line_weight: 1, colour: Colour::BLACK }];
            let hatch = Hatch {
                levels,
                is_on_paper: true,
                background: Colour::WHITE,
                is_transparent: false,
                rotates_in_walls: false,
            };
            define(cx, DEFAULT_HATCH, hatch)
        }
        _ => Err(skip(format!("there is no hatch named `{name}`"))),
    }
}

#[vectorscript(BeginVectorFillN)]
fn begin(
    cx: &mut Context,
    name: &mut String,
    is_on_paper: bool,
    rotates_in_walls: bool,
    background: i32,
) -> Outcome {
    let background = cx.colour(ColourArgument::Index(background))?;
    if name.is_empty() || cx.document.named(name).is_some() {
        *name = cx.document.unused_name(if name.is_empty() { "Hatch" } else { name });
    }
    let hatch =
        Hatch { levels: Vec::new(), is_on_paper, background, is_transparent: false, rotates_in_walls };
    cx.vectorscript.hatches.unfinished = Some(define(cx, name, hatch)?);
    Ok(())
}

/// The repeat and the offset lead from the start. On paper they are in inches.
#[vectorscript(AddVectorFillLayer)]
fn add_level(
    cx: &mut Context,
    x: f64,
    y: f64,
    repeat_x: f64,
    repeat_y: f64,
    offset_x: f64,
    offset_y: f64,
    dash: f64,
    mils: i32,
    colour: i32,
) -> Outcome {
    let colour = cx.colour(ColourArgument::Index(colour))?;
    let line_weight = u16::try_from(mils).map_err(|_| skip(format!("{mils} is not a line weight")))?;
    let unfinished = cx.vectorscript.hatches.unfinished.and_then(|id| cx.document.get_mut(id));
    let Some(Body::Hatch(hatch)) = unfinished.map(|object| &mut object.body) else {
        return Err(skip("`BeginVectorFillN` has not been called"));
    };
    let unit = if hatch.is_on_paper { 25.4 } else { 1.0 };
    let [start, repeat, offset] =
        [dvec2(x, y), dvec2(repeat_x, repeat_y), dvec2(offset_x, offset_y)].map(|step| step * unit);
    if !repeat.perp_dot(offset).is_normal() {
        return Err(skip("the offset must lead away from the line of the repeat"));
    }
    if hatch.levels.len() >= MOST_LEVELS {
        return Err(skip(format!("a hatch has at most {MOST_LEVELS} levels")));
    }
    hatch.levels.push(HatchLevel {
        ruling: Ruling { start, repeat, offset, dash: dash.clamp(0.0, 1.0) },
        line_weight,
        colour,
    });
    Ok(())
}

#[vectorscript(EndVectorFill)]
fn end(cx: &mut Context) -> Outcome {
    cx.vectorscript
        .hatches
        .unfinished
        .take()
        .map(drop)
        .ok_or_else(|| skip("`BeginVectorFillN` has not been called"))
}

#[vectorscript(DelVectorFill)]
fn delete(cx: &mut Context, name: &str) -> Outcome {
    named(cx, name).map(|id| cx.document.delete(id))
}

fn all(cx: &Context) -> impl Iterator<Item = Id> {
    cx.document.resources_where(|body| matches!(body, Body::Hatch(_)))
}

#[vectorscript(NumVectorFills)]
fn count(cx: &Context) -> usize {
    all(cx).count()
}

#[vectorscript(VectorFillList)]
fn name_at(cx: &Context, number: i32) -> Outcome<String> {
    let id = usize::try_from(number.saturating_sub(1)).ok().and_then(|index| all(cx).nth(index));
    Ok(cx.document[id.ok_or_else(|| skip(format!("there is no hatch {number}")))?].name().to_owned())
}

fn fill_with(style: &mut Style, hatch: Id) -> bool {
    (style.fill_pattern, style.fill_resource) = (1, Some(hatch));
    style.by_class.set(Attribute::FillPattern, false);
    true
}

fn read_fill(cx: &Context, style: &Style, name: &mut String) -> bool {
    let resource = style.fill_resource.and_then(|id| cx.document.get(id));
    *name = resource.map_or("", |resource| resource.name()).to_owned();
    resource.is_some()
}

#[vectorscript(SetVectorFill)]
fn set_fill(cx: &mut Context, id: Id, name: &str) -> Outcome<bool> {
    named(cx, name).map(|hatch| fill_with(&mut cx.document[id].style, hatch))
}

#[vectorscript(GetVectorFill)]
fn fill(cx: &Context, id: Id, name: &mut String) -> bool {
    read_fill(cx, &cx.document.style_of(id), name)
}

#[vectorscript(SetVectorFillDefault)]
fn set_default(cx: &mut Context, name: &str) -> Outcome<bool> {
    let hatch = named(cx, name)?;
    Ok(fill_with(&mut cx.document.default_style, hatch))
}

#[vectorscript(GetVectorFillDefault)]
fn default(cx: &Context, name: &mut String) -> bool {
    read_fill(cx, &cx.document.default_style, name)
}

/// A group of the lines that a hatch has in a region, with its origin at a point and turned about it.
fn lines_in(cx: &mut Context, region: &Region, name: &str, origin: DVec2, degrees: f64) -> Outcome<Id> {
    let (hatch, along) = (named(cx, name)?, direction(degrees));
    let surface: Vec<Path> = region.paths().cloned().collect();
    let mut lines = Vec::new();
    for level in cx
        .document
        .hatch(hatch)
        .into_iter()
        .flat_map(|hatch| hatch.levels_at(cx.document.paper_millimetre(cx.container())))
    {
        let ruling = level.ruling.transformed(&DAffine2::from_cols(along, along.perp(), origin));
        let dashes = ruling.clipped(&surface, MOST_STATIC_LINES - lines.len());
        let dashes = dashes
            .ok_or_else(|| skip(format!("the hatch would have more than {MOST_STATIC_LINES} lines")))?;
        lines.extend(dashes.into_iter().map(|ends| (ends, level.colour, level.line_weight)));
    }
    cx.reserve_objects(lines.len())?;
    let group = cx.create(Body::Group)?;
    for ([from, to], pen_fore, line_weight) in lines {
        let mut line = Object::new(Body::Figure(Figure::Line(from, to)));
        (line.style, line.class) =
            (Style { pen_fore, line_weight, ..Style::default() }, cx.document[group].class);
        cx.document.append(group, line);
    }
    Ok(group)
}

#[vectorscript(CreateStaticHatch)]
fn lines_in_enclosure(cx: &mut Context, name: &str, point: Coord, degrees: f64) -> Outcome<Option<Id>> {
    let region = enclosed_by_selection(cx, point.plain());
    region.map(|region| lines_in(cx, &region, name, point.plain(), degrees)).transpose()
}

#[vectorscript(CreateStaticHatchFromObject)]
fn lines_in_object(cx: &mut Context, id: Id, name: &str, origin: Coord, degrees: f64) -> Outcome<Id> {
    lines_in(cx, &region_of(cx, id)?, name, origin.plain(), degrees)
}
