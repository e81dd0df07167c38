//! Makes curves and surfaces, from nothing and from each other.

use cadc_document::{CHORDS_PER_TURN, Figure, Form, Profile};
use cadc_geometry::nurbs::{Curve, Direction, MAX_DEGREE, Surface, contour_of, even_parameters};
use cadc_geometry::shapes::{self, Contour, Ends};
use glam::DVec4;

use super::{contour_of_object, patch, pieces, pieces_like, splines, surface};
use crate::vectorscript::prelude::*;
use crate::vectorscript::space::{add_members, refusal, replace_body, reserve};

fn degree(given: i32) -> Outcome<usize> {
    let degree = usize::try_from(given).ok().filter(|degree| (1..=MAX_DEGREE).contains(degree));
    degree.ok_or_else(|| skip(format!("the degree must be from 1 to {MAX_DEGREE}, not {given}")))
}

fn directions(cx: &Context, counts: [i32; 2], degrees: [i32; 2]) -> Outcome<[Direction; 2]> {
    let direction = |which: usize| match (counts[which], degrees[which]) {
        (count, given) if count > given => degree(given).map(|degree| Direction::new(count as usize, degree)),
        (count, given) => Err(skip(format!("a degree of {given} needs more than {count} points"))),
    };
    let both = [direction(0)?, direction(1)?];
    reserve::<DVec4>(cx, both[0].count * both[1].count).map(|()| both)
}

fn create_surface(cx: &mut Context, surface: Surface) -> Outcome<Id> {
    cx.create(Form::Surface(Box::new(surface)).into())
}

#[vectorscript(CreateNurbsCurve)]
fn curve(cx: &mut Context, Xyz(first): Xyz, by_control_points: bool, given: i32) -> Outcome<Id> {
    cx.create(Form::Curve(vec![Curve::new([first], degree(given)?, !by_control_points)]).into())
}

/// All its points start at the origin.
#[vectorscript(CreateNurbsSurface)]
fn blank_surface(cx: &mut Context, u_count: i32, v_count: i32, u_degree: i32, v_degree: i32) -> Outcome<Id> {
    let directions = directions(cx, [u_count, v_count], [u_degree, v_degree])?;
    create_surface(cx, Surface::new(directions, false, |_, _| DVec3::ZERO))
}

/// Without a model it is the unit square.
#[vectorscript(CreateInterpolatedSurface)]
fn interpolated(
    cx: &mut Context,
    model: Option<Id>,
    u_count: i32,
    v_count: i32,
    u_degree: i32,
    v_degree: i32,
) -> Outcome<Id> {
    let directions = directions(cx, [u_count, v_count], [u_degree, v_degree])?;
    let [xs, ys] = directions.each_ref().map(|direction| even_parameters(direction.count));
    let surface = match model {
        Some(model) => patch(cx, model)?.resampled(directions, 0.0),
        None => Surface::new(directions, true, |u, v| DVec3::new(xs[u], ys[v], 0.0)),
    };
    create_surface(cx, surface)
}

/// Outlines become curves, and the faces of 3D objects flat surfaces. Several make a group.
#[vectorscript(ConvertToNURBS)]
pub fn convert(cx: &mut Context, id: Id, keeps_original: bool) -> Outcome<Id> {
    let (document, mut forms) = (&cx.document, Vec::new());
    for member in document.with_members(crate::vectorscript::objects::graphic(cx, id)?) {
        match (&document[member].body, document.form(member)) {
            (Body::Group | Body::Figure(Figure::Locus(_)), _) => {}
            (Body::Figure(figure), _) => {
                let paths = Profile::of(figure).map(Profile::paths).unwrap_or_default();
                forms.extend(paths.iter().map(|path| Form::Curve(Curve::of_path(path))));
            }
            (_, Some(Form::Polygon(_) | Form::Curve(_))) => forms.push(Form::Curve(pieces_like(cx, member)?)),
            (_, Some(surface @ Form::Surface(_))) => forms.push(surface.clone()),
            _ => {
                let faces =
                    document.meshes(member).map_err(refusal)?.into_iter().flat_map(|mesh| mesh.polygons());
                let surfaces = faces.filter_map(|face| Surface::spanning(&Contour::of_corners(face, true)));
                forms.extend(surfaces.map(|surface| Form::Surface(Box::new(surface))));
            }
        }
    }
    let body = match forms.len() {
        0 => return Err(skip("the object has no faces or outlines")),
        1 => forms.remove(0).into(),
        _ => Body::Group,
    };
    let made = if keeps_original { cx.derive(id, Body::Group, cx.in_front_of(id))? } else { id };
    replace_body(cx, made, body);
    add_members(cx, made, forms)
}

/// A curve moves within its plane: outwards, or to the right if it is straight.
#[vectorscript(CreateOffsetNurbsObjectHandle)]
fn offset(cx: &mut Context, id: Id, distance: f64) -> Outcome<Id> {
    if let Ok(original) = surface(cx, id) {
        let patch = patch(cx, id)?;
        let rescaled = |ring: &Vec<DVec2>| {
            ring.iter().map(|at| (at - patch.domain().min) / patch.domain().size()).collect()
        };
        let trims = original.trims.iter().map(rescaled).collect();
        return create_surface(cx, Surface { trims, ..patch.offset(distance, CHORDS_PER_TURN) });
    }
    pieces(cx, id)?;
    let contour = contour_of_object(cx, id, 2 * CHORDS_PER_TURN)?;
    let parallel = contour.offset(contour.area_vector().normalize_or(DVec3::Z), distance);
    cx.create(Form::Curve(Curve::of_contour(&parallel)).into())
}

/// The curve itself grows, by a piece.
#[vectorscript(ExtendNurbsCurve)]
fn extend(cx: &mut Context, id: Id, length: f64, at_start: bool, is_straight: bool) -> Outcome<Id> {
    let mut pieces = pieces(cx, id)?.to_vec();
    let length = crate::vectorscript::text::positive(length, "distance")?;
    let end = if at_start { pieces.first() } else { pieces.last() };
    let extension = end.and_then(|end| end.extension(at_start, length, is_straight));
    pieces.insert(
        if at_start { 0 } else { pieces.len() },
        extension.ok_or_else(|| skip("the curve has no direction at that end"))?,
    );
    cx.document[id].body = Form::Curve(pieces).into();
    Ok(id)
}

/// The curves stay.
#[vectorscript(CreateLoftSurfaces)]
fn loft(cx: &mut Context, group: Id, is_ruled: bool, wraps: bool, is_solid: bool) -> Outcome<Id> {
    if !matches!(cx.document[group].body, Body::Group) {
        return Err(wrong_kind("a group of curves"));
    }
    let curves = cx.document.children(group).map(|id| splines(cx, id)).collect::<Outcome<Vec<_>>>()?;
    let surface = Surface::loft(&curves, is_ruled, wraps, CHORDS_PER_TURN)
        .ok_or_else(|| skip("a loft needs at least two curves"))?;
    let mut contours: Vec<Contour> =
        curves.iter().map(|pieces| contour_of(pieces, CHORDS_PER_TURN)).collect();
    if !is_solid || !contours.iter().all(|contour| contour.closed) {
        return create_surface(cx, surface);
    }
    if !is_ruled {
        contours = shapes::smoothed(&contours, wraps, CHORDS_PER_TURN).map_err(refusal)?;
    }
    let mesh = shapes::loft(&contours, is_ruled, if wraps { Ends::Wrapped } else { Ends::Capped })
        .map_err(refusal)?;
    cx.create(Form::Generic(mesh).into())
}

#[vectorscript(RevolveWithRail)]
fn revolve(cx: &mut Context, profile: Id, rail: Id, axis: Id) -> Outcome<Id> {
    let axis = contour_of_object(cx, axis, 4)?.trace();
    let ends = [axis.first(), axis.last()].map(|end| end.copied().unwrap_or_default());
    let surface =
        Surface::revolved_on_rail(&splines(cx, profile)?, &splines(cx, rail)?, ends, CHORDS_PER_TURN);
    create_surface(cx, surface.ok_or_else(|| skip("the axis has no length, or the rail starts on it"))?)
}

/// The selected curves must join end to end in one ring.
#[vectorscript(CreateSurfacefromCurvesNetwork)]
fn span_selection(cx: &mut Context) -> Outcome<bool> {
    let curves = cx
        .selection()
        .into_iter()
        .map(|id| pieces(cx, id).and_then(|_| contour_of_object(cx, id, CHORDS_PER_TURN)));
    let ring = curves.collect::<Outcome<Vec<_>>>().ok().and_then(Contour::linked);
    let Some(surface) = ring.as_ref().and_then(Surface::spanning) else { return Ok(false) };
    create_surface(cx, surface).map(|_| true)
}

/// Keeps what the curve encloses, once it is laid on the surface and closed. A second curve cuts a hole.
#[vectorscript(TrimNurbsSurface)]
fn trim(cx: &mut Context, id: Id, curve: Id) -> Outcome<bool> {
    let patch = patch(cx, id)?;
    let ring: Vec<DVec2> =
        contour_of_object(cx, curve, CHORDS_PER_TURN)?.points().map(|point| patch.nearest(point)).collect();
    let encloses = cadc_geometry::Path::through(ring.iter().copied(), true).signed_area().abs() > 1e-12;
    if let (true, Some(Form::Surface(surface))) = (encloses, cx.document.form_mut(id)) {
        surface.trims.push(ring);
    }
    Ok(encloses)
}
