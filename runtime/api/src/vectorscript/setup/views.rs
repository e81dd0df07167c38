//! The view that a window would show, and saved views. Pictures go by `--view` instead.

use cadc_document::{Object, SavedView, ViewProjection};

use crate::vectorscript::layers::layer;
use crate::vectorscript::prelude::*;
use crate::vectorscript::text::numbered;

const PROJECTIONS: [ViewProjection; 7] = {
    use ViewProjection::*;
    [Orthogonal, Perspective, Cavalier45, Cavalier30, Cabinet45, Cabinet30, Plan]
};

fn render_mode(mode: i32) -> Outcome<u8> {
    u8::try_from(mode).map_err(|_| skip(format!("{mode} is not a render mode")))
}

fn leave_plan(cx: &mut Context) {
    let viewpoint = &mut cx.document.setup.viewpoint;
    if viewpoint.projection == ViewProjection::Plan && viewpoint.degrees.truncate() != DVec2::ZERO {
        viewpoint.projection = ViewProjection::Orthogonal;
    }
}

#[vectorscript(GetView)]
fn view(cx: &Context, degrees: &mut Xyz, offset: &mut Xyz) {
    (degrees.0, offset.0) = (cx.document.setup.viewpoint.degrees, cx.document.setup.viewpoint.offset);
}

#[vectorscript(SetView)]
fn set_view(cx: &mut Context, degrees: Xyz, offset: Xyz) {
    (cx.document.setup.viewpoint.degrees, cx.document.setup.viewpoint.offset) = (degrees.0, offset.0);
    leave_plan(cx);
}

#[vectorscript(SetViewVector)]
fn look_at(cx: &mut Context, eye: Xyz, target: Xyz, up: Xyz) -> Outcome {
    let aimed = cx.document.setup.viewpoint.look_at(eye.0, target.0, up.0);
    aimed
        .map(|()| leave_plan(cx))
        .ok_or_else(|| skip("the location, the target and the up direction lie on one line"))
}

/// The distance and the clipping rectangle only shape a perspective on screen.
#[vectorscript(Projection)]
fn set_projection(
    cx: &mut Context,
    projection: i32,
    mode: i32,
    _distance: f64,
    _corner: Coord,
    _opposite: Coord,
) -> Outcome {
    let viewpoint = &mut cx.document.setup.viewpoint;
    (viewpoint.projection, viewpoint.render_mode) =
        (numbered(&PROJECTIONS, 0, projection, "projection")?, render_mode(mode)?);
    if viewpoint.projection == ViewProjection::Plan {
        (viewpoint.degrees, viewpoint.offset) = Default::default();
    }
    Ok(())
}

#[vectorscript(GetProjection)]
fn projection(cx: &Context, id: Id) -> Outcome<i32> {
    layer(cx, id)?;
    Ok(if cx.document.is_sheet(id) { ViewProjection::Plan } else { cx.document.setup.viewpoint.projection }
        as i32)
}

#[vectorscript(GetLayerRenderMode)]
fn layer_render_mode(cx: &Context, id: Id) -> Outcome<i32> {
    layer(cx, id).map(|_| cx.document.setup.viewpoint.render_mode.into())
}

#[vectorscript(SetLayerRenderMode)]
fn set_layer_render_mode(
    cx: &mut Context,
    id: Id,
    mode: i32,
    _waits: bool,
    _shows_progress: bool,
) -> Outcome {
    layer(cx, id)?;
    render_mode(mode).map(|mode| cx.document.setup.viewpoint.render_mode = mode)
}

#[vectorscript(GetZoom)]
fn zoom(cx: &Context) -> f64 {
    cx.document.setup.viewpoint.zoom * 100.0
}

#[vectorscript(SetZoom)]
fn set_zoom(cx: &mut Context, percent: i32) -> Outcome {
    if percent < 1 {
        return Err(skip("the zoom must be above zero"));
    }
    cx.document.setup.viewpoint.zoom = f64::from(percent) / 100.0;
    Ok(())
}

#[vectorscript(GetVCenter)]
fn centre(cx: &Context, centre: &mut Xy) {
    centre.0 = cx.document.setup.viewpoint.centre;
}

#[vectorscript(SetVCenter)]
fn set_centre(cx: &mut Context, centre: Coord) {
    cx.document.setup.viewpoint.centre = centre.plain();
}

fn saved<'a>(cx: &'a Context, name: &str) -> Outcome<(Id, &'a SavedView)> {
    match cx.document.named(name).map(|id| (id, &cx.document[id].body)) {
        Some((id, Body::SavedView(view))) => Ok((id, view)),
        _ => Err(skip(format!("there is no saved view named `{name}`"))),
    }
}

fn saved_names(cx: &Context) -> impl Iterator<Item = &str> {
    cx.document.resources_where(|body| matches!(body, Body::SavedView(_))).map(|id| cx.document[id].name())
}

/// Replaces a saved view of the same name.
#[vectorscript(SaveSheet)]
fn save_parts(cx: &mut Context, name: &str, viewpoint: bool, classes: bool, layers: bool) -> Outcome {
    let now = cx.document.current_view();
    let body = Body::SavedView(Box::new(SavedView {
        viewpoint: now.viewpoint.filter(|_| viewpoint),
        classes: now.classes.filter(|_| classes),
        layers: now.layers.filter(|_| layers),
    }));
    if let Ok((id, _)) = saved(cx, name) {
        cx.document[id].body = body;
        return Ok(());
    }
    cx.reserve_objects(1)?;
    if name.is_empty() || cx.document.append_named(cx.document.resources, Object::new(body), name).is_err() {
        return Err(skip(format!("the name `{name}` is empty or in use")));
    }
    Ok(())
}

#[vectorscript(VSave)]
fn save(cx: &mut Context, name: &str) -> Outcome {
    save_parts(cx, name, true, true, true)
}

#[vectorscript(VRestore)]
fn restore(cx: &mut Context, name: &str) -> Outcome {
    let view = saved(cx, name)?.1.clone();
    cx.document.restore_view(&view);
    Ok(())
}

#[vectorscript(VDelete)]
fn delete(cx: &mut Context, name: &str) -> Outcome {
    cx.document.delete(saved(cx, name)?.0);
    Ok(())
}

#[vectorscript(SheetNum)]
fn saved_count(cx: &Context) -> usize {
    saved_names(cx).count()
}

#[vectorscript(SheetList)]
fn saved_name(cx: &Context, position: i32) -> Outcome<&str> {
    numbered(&saved_names(cx).collect::<Vec<_>>(), 1, position, "saved view")
}
