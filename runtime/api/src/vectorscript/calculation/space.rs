//! Heights, nearness and hidden lines of 3D objects.

use cadc_document::{Figure, Part};
use cadc_geometry::{Bounds3, Csg, HiddenLines, Operation, nearest_on_line, shapes};

use super::objects::find_where;
use crate::vectorscript::prelude::*;
use crate::vectorscript::space::refusal;

/// NIL stands for all that is visible.
#[vectorscript(GetZatXY)]
fn height(cx: &Context, id: Option<Id>, point: Coord, z: &mut f64) -> Outcome<bool> {
    let meshes = cx.document.meshes(id.unwrap_or(cx.document.layers)).map_err(refusal)?;
    let top = meshes.iter().filter_map(|mesh| mesh.top_at(point.plain())).reduce(f64::max);
    *z = top.unwrap_or_default();
    Ok(top.is_some())
}

#[vectorscript(FindObjAtPt_Create3D)]
fn find(
    cx: &mut Context,
    container: Option<Id>,
    filter: i32,
    depth: i32,
    Xyz(point): Xyz,
    radius: f64,
) -> Outcome<i32> {
    find_where(cx, container, filter, depth, &|document, id| {
        let mut is_near = document
            .meshes(id)
            .is_ok_and(|meshes| meshes.iter().any(|mesh| mesh.distance_to(point) <= radius));
        document.parts(id, &mut |_, part| {
            if let Part::Wire(points) = part {
                let mut lines = points.iter().zip(points.iter().skip(1).chain(points.last()));
                is_near |=
                    lines.any(|(from, to)| nearest_on_line(*from, *to, point).distance(point) <= radius);
            }
        });
        is_near
    })
}

/// What shows from above of the part below the cut, or of the part above it. Open surfaces are not cut.
#[vectorscript(GetObjectHiddenLine)]
fn hidden_lines(cx: &mut Context, id: Id, height: f64, keeps_bottom: bool) -> Outcome<Option<Id>> {
    let mut view = HiddenLines::default();
    for mesh in cx.document.meshes(id).map_err(refusal)? {
        let bounds = mesh.bounds();
        let margin = bounds.min.distance(bounds.max);
        let mut kept = Bounds3 { min: bounds.min - margin, max: bounds.max + margin };
        if keeps_bottom {
            kept.max.z = kept.max.z.min(height)
        } else {
            kept.min.z = kept.min.z.max(height)
        }
        if kept.min.z < bounds.max.z && bounds.min.z < kept.max.z {
            let cut = Csg::of(Operation::Intersection, [mesh.clone(), shapes::block(kept)]);
            view.add_mesh(&cut.unwrap_or(mesh), Some(0), |_| true);
        }
    }
    let paths = view.visible();
    let lines =
        paths.iter().flat_map(|(_, path)| path.edges()).map(|(from, edge)| Figure::Line(from, edge.end()));
    (!paths.is_empty()).then(|| cx.derive_group(id, lines)).transpose()
}
