//! Turns objects into 3D polygons, meshes and sections.

use cadc_document::{CHORDS_PER_TURN, Form, Part, Profile};
use cadc_geometry::nurbs::Curve;
use cadc_geometry::shapes::{Contour, fill};
use cadc_geometry::{Faces, Fault, Mesh};

use super::{add_members, checked, refusal, replace_body};
use crate::vectorscript::objects::graphic;
use crate::vectorscript::prelude::*;

/// The faces of an object and of the members of its groups. `outline` gives those of a flat shape.
fn polygons_of(
    cx: &Context,
    id: Id,
    outline: impl Fn(Profile) -> Vec<Vec<DVec3>>,
) -> Outcome<Vec<Vec<DVec3>>> {
    let (document, mut polygons) = (&cx.document, Vec::new());
    for member in document.with_members(graphic(cx, id)?) {
        match (&document[member].body, document.model(member).map(|model| (&model.form, model.placement))) {
            (Body::Group, _) => {}
            (Body::Figure(figure), _) => {
                polygons.extend(Profile::of(figure).map(&outline).unwrap_or_default())
            }
            (_, Some((Form::Polygon(points), _))) => polygons.push(points.clone()),
            (_, Some((Form::Mesh(faces), placement))) => {
                polygons.extend(faces.transformed(&placement).polygons())
            }
            _ => document
                .placed_parts(member, &mut |part, map| match part {
                    Part::Mesh(mesh) => polygons.extend(mesh.clone().transformed(map).polygons()),
                    Part::Wire(points) if points.len() > 1 => polygons.extend(
                        points
                            .windows(2)
                            .map(|pair| pair.iter().map(|&point| map.transform_point3(point)).collect()),
                    ),
                    _ => {}
                })
                .map_err(refusal)?,
        }
        Fault::check_count(polygons.len()).map_err(refusal)?;
    }
    Ok(polygons)
}

/// Holes become polygons of their own.
#[vectorscript(ConvertTo3DPolys)]
pub fn to_polygons(cx: &mut Context, id: Id) -> Outcome<Id> {
    let traced = |profile: Profile| {
        profile
            .paths()
            .iter()
            .map(|path| Contour::of_path(path, CHORDS_PER_TURN).points().collect())
            .collect()
    };
    let polygons = polygons_of(cx, id, traced)?;
    if polygons.is_empty() {
        return Err(skip("the object has no faces or outlines"));
    }
    replace_body(cx, id, Body::Group);
    add_members(cx, id, polygons.into_iter().map(Form::Polygon).collect())
}

#[vectorscript(MeshToGroup)]
fn mesh_to_polygons(cx: &mut Context, id: Id) -> Outcome<Id> {
    if matches!(cx.document.form(id), Some(Form::Mesh(_))) {
        to_polygons(cx, id)
    } else {
        Err(wrong_kind("a mesh"))
    }
}

#[vectorscript(GroupToMesh)]
pub fn to_mesh(cx: &mut Context, id: Id) -> Outcome<Id> {
    let filled = |profile: Profile| {
        let rings: Vec<Vec<DVec3>> =
            profile.section().iter().flatten().map(|contour| contour.points().collect()).collect();
        let points = rings.concat();
        let triangle = |corners: [u32; 3]| corners.map(|corner| points[corner as usize]).to_vec();
        if rings.len() == 1 { rings } else { fill(&rings).into_iter().map(triangle).collect() }
    };
    let faces = Faces::of_polygons(polygons_of(cx, id, filled)?);
    replace_body(cx, id, Form::Mesh(faces).into());
    checked(cx, id)
}

/// A group of curves, where parallel planes at this spacing cut the object. A spacing of zero means one plane.
#[vectorscript(CreateContourCurves)]
fn contours(
    cx: &mut Context,
    id: Id,
    spacing: f64,
    Xyz(on_plane): Xyz,
    Xyz(normal): Xyz,
) -> Outcome<Option<Id>> {
    let normal = normal.try_normalize().ok_or_else(|| skip("the normal has no length"))?;
    let mesh = cx.document.meshes(id).and_then(Mesh::joined).map_err(refusal)?;
    let (base, spacing) = (on_plane.dot(normal), spacing.abs());
    let steps = mesh.positions.iter().map(|point| (point.dot(normal) - base) / spacing);
    let (first, last) = match spacing {
        0.0 => (0.0, 0.0),
        _ => (steps.clone().fold(f64::MAX, f64::min).ceil(), steps.fold(f64::MIN, f64::max).floor()),
    };
    let count = (last - first + 1.0) as usize;
    Fault::check_count(count.saturating_mul(mesh.triangles.len())).map_err(refusal)?;
    let cuts = (0..count).flat_map(|step| mesh.cut(normal, base + (first + step as f64) * spacing));
    let curves: Vec<Form> = cuts.map(|cut| Form::Curve(vec![Curve::new(cut.trace(), 1, false)])).collect();
    if curves.is_empty() {
        return Ok(None);
    }
    let group = cx.create(Body::Group)?;
    add_members(cx, group, curves).map(Some)
}
