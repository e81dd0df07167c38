//! Commands that combine, convert and smooth flat shapes.

use cadc_document::{Figure, Mark, Object};
use cadc_geometry::{Bounds, Path, Polyline, Segment, VertexKind};

use super::subjects;
use crate::vectorscript::dialogs::pointer::click;
use crate::vectorscript::figures::conversions::{RESOLUTION, flattened};
use crate::vectorscript::figures::{figure_of, surfaces};
use crate::vectorscript::objects::editing::duplicate_beside;
use crate::vectorscript::objects::selection::deselect_all;
use crate::vectorscript::prelude::*;
use crate::vectorscript::symbols;

/// `None` for a command of another menu.
pub fn run(cx: &mut Context, name: &str, _item: i32) -> Option<Outcome> {
    Some(match name {
        "add surface" => add(cx),
        "arc smoothing" => smooth(cx, VertexKind::Fillet { radius: 0.0 }),
        "bezier spline smoothing" => smooth(cx, VertexKind::Bezier),
        "clip surface" => clip(cx),
        "combine into surface" => combine(cx),
        "compose curve" => compose(cx),
        "convert copy to lines" => convert(cx, lines, true),
        "convert copy to polygons" => convert(cx, polygons, true),
        "convert to lines" => convert(cx, lines, false),
        "convert to polygons" => convert(cx, polygons, false),
        "cubic spline smoothing" => smooth(cx, VertexKind::Cubic),
        "decompose curve" => decompose(cx),
        "intersect surface" => intersect(cx),
        "no smoothing" => smooth(cx, VertexKind::Corner),
        _ => return None,
    })
}

pub fn outlined(cx: &Context) -> Outcome<Vec<Id>> {
    subjects(
        cx,
        "2D shape",
        |body| matches!(body, Body::Figure(figure) if !matches!(figure, Figure::Locus(_))),
    )
}

/// The frontmost selected surface, and the other shapes.
fn tool_and_subjects(cx: &Context) -> Outcome<(Id, Vec<Id>)> {
    let mut shapes = outlined(cx)?;
    let tool = shapes
        .pop()
        .filter(|_| !shapes.is_empty())
        .ok_or_else(|| skip("fewer than two shapes are selected"))?;
    Ok((tool, shapes))
}

fn has_surface(cx: &Context, id: Id) -> bool {
    cx.document.figure(id).is_some_and(|figure| figure.region().is_some())
}

/// Shapes that touch no other stay as they are.
fn add(cx: &mut Context) -> Outcome {
    let mut merged: Vec<Id> = Vec::new();
    for mut shape in outlined(cx)?.into_iter().filter(|&id| has_surface(cx, id)).collect::<Vec<Id>>() {
        for earlier in std::mem::take(&mut merged) {
            let [a, b] = [earlier, shape].map(|id| cx.document.extent(id));
            match if a.meets(b, a.tolerance()) { surfaces::add(cx, earlier, shape)? } else { None } {
                Some(both) => shape = both,
                None => merged.push(earlier),
            }
        }
        merged.push(shape);
    }
    Ok(())
}

fn clip(cx: &mut Context) -> Outcome {
    let (cutter, shapes) = tool_and_subjects(cx)?;
    shapes.into_iter().try_for_each(|shape| surfaces::clip(cx, shape, cutter).map(drop))
}

/// The selection passes to the new surfaces.
fn intersect(cx: &mut Context) -> Outcome {
    let (tool, shapes) = tool_and_subjects(cx)?;
    for shape in shapes {
        if has_surface(cx, shape) {
            surfaces::intersect(cx, shape, tool)?;
        }
        cx.document[shape].selected = false;
    }
    cx.document[tool].selected = false;
    Ok(())
}

fn combine(cx: &mut Context) -> Outcome {
    let point = click(cx)?.truncate();
    let made = surfaces::fill_enclosure(cx, Coord::Cartesian(point))?;
    let made = made.ok_or_else(|| skip("the selected objects do not enclose the point"))?;
    deselect_all(cx);
    cx.document[made].selected = true;
    Ok(())
}

fn smooth(cx: &mut Context, kind: VertexKind) -> Outcome {
    for id in subjects(cx, "polygon or polyline", |body| matches!(body, Body::Figure(Figure::Polyline(_))))? {
        if let Body::Figure(Figure::Polyline(polyline)) = &mut cx.document[id].body {
            polyline.vertices.iter_mut().for_each(|vertex| vertex.kind = kind);
        }
    }
    Ok(())
}

fn compose(cx: &mut Context) -> Outcome {
    let shapes = outlined(cx)?;
    let paths =
        shapes.iter().map(|&id| figure_of(cx, id).map(Figure::path)).collect::<Outcome<Vec<Path>>>()?;
    let tolerance = paths.iter().map(Path::bounds).fold(Bounds::EMPTY, Bounds::union).size().length() * 1e-7;
    for (chain, pieces) in Path::composed(&paths, tolerance) {
        if let [first, _, ..] = pieces[..] {
            cx.document[shapes[first]].body = Body::Figure(Figure::Polyline(Polyline::of_path(&chain)));
            pieces.iter().skip(1).for_each(|&piece| cx.document.delete(shapes[piece]));
            cx.vectorscript.drawing.last_new = Some(shapes[first]);
        }
    }
    Ok(())
}

/// A figure for each visible segment.
fn segments(figure: &Figure) -> Vec<Figure> {
    let alone = |(start, segment): (DVec2, Segment)| {
        let closed = matches!(segment, Segment::Arc(arc) if arc.is_full());
        Figure::of_path(&Path { start, segments: vec![segment], closed })
    };
    figure.strokes().iter().flat_map(Path::edges).map(alone).collect()
}

fn decompose(cx: &mut Context) -> Outcome {
    for id in outlined(cx)? {
        let pieces = segments(figure_of(cx, id)?);
        if pieces.len() > 1 {
            become_figures(cx, id, pieces)?;
            cx.vectorscript.drawing.last_new = cx.document.ungroup(id).pop();
        }
    }
    Ok(())
}

fn lines(figure: &Figure) -> Vec<Figure> {
    let chords =
        |path: &Path| Figure::Polyline(Polyline::of_corners(path.flattened(RESOLUTION), path.closed));
    figure.strokes().iter().flat_map(|path| segments(&chords(path))).collect()
}

fn polygons(figure: &Figure) -> Vec<Figure> {
    vec![flattened(figure, RESOLUTION)]
}

/// The selection passes to the converted objects.
fn convert(cx: &mut Context, conversion: fn(&Figure) -> Vec<Figure>, keeps_original: bool) -> Outcome {
    for mut id in subjects(cx, "object", |_| true)? {
        if keeps_original {
            let copy = duplicate_beside(cx, id)?;
            cx.document[std::mem::replace(&mut id, copy)].selected = false;
        }
        convert_members(cx, id, conversion)?;
        cx.vectorscript.drawing.last_new = Some(id);
    }
    Ok(())
}

/// Text and loci stay as they are. What is not a figure gives the outlines that it draws in the plan.
fn convert_members(cx: &mut Context, id: Id, conversion: fn(&Figure) -> Vec<Figure>) -> Outcome {
    let mut pending = vec![id];
    while let Some(member) = pending.pop() {
        let figures = match &cx.document[member].body {
            Body::Text(_) | Body::Figure(Figure::Locus(_)) => continue,
            Body::Group => {
                pending.extend(cx.document.children(member));
                continue;
            }
            Body::Symbol(_) => {
                symbols::expand(cx, member, false)?;
                pending.push(member);
                continue;
            }
            Body::Figure(figure) => conversion(figure),
            _ => drawn_outlines(cx, member).iter().flat_map(conversion).collect(),
        };
        become_figures(cx, member, figures)?;
    }
    Ok(())
}

fn drawn_outlines(cx: &Context, id: Id) -> Vec<Figure> {
    let mut outlines = Vec::new();
    cx.document.marks(id, &mut |_, mark| {
        if let Mark::Shape(shape) = mark {
            outlines.extend(shape.strokes.iter().map(Figure::of_path));
        }
    });
    outlines
}

/// Turns an object into a figure, or a group of several, under the same handle.
fn become_figures(cx: &mut Context, id: Id, mut figures: Vec<Figure>) -> Outcome {
    cx.reserve_objects(figures.len())?;
    let document = &mut cx.document;
    document.children(id).collect::<Vec<Id>>().into_iter().for_each(|child| document.delete(child));
    let is_alone = figures.len() == 1;
    document[id].body = figures.pop_if(|_| is_alone).map_or(Body::Group, Body::Figure);
    for figure in figures {
        let mut member = Object::new(Body::Figure(figure));
        (member.style, member.class) = (document[id].style, document[id].class);
        document.append(id, member);
    }
    Ok(())
}
