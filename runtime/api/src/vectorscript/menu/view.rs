//! Commands for the view, and those that have nothing to do without a screen.

use cadc_document::{Others, ViewProjection};

use crate::vectorscript::prelude::*;
use crate::vectorscript::text::numbered;

/// They zoom, pick a way to render, or open a window in which nobody is there to change anything.
const ON_SCREEN_ONLY: [&str; 28] = [
    "application preferences",
    "arrow heads",
    "classes",
    "color palette",
    "custom rw options chunk",
    "dash styles",
    "document preferences",
    "fit to objects",
    "fit to window",
    "layers",
    "line render chunk",
    "line thickness",
    "next view",
    "normal scale",
    "opengl options chunk",
    "opengl render chunk",
    "organization",
    "patterns",
    "perspective chunk",
    "polygon render chunk",
    "previous view",
    "properties",
    "renderworks render chunk",
    "sketch chunk",
    "standard palettes chunk",
    "use full screen chunk",
    "wireframe render chunk",
    "workgroup references",
];

/// Where the eye is, in the order of the menu: the plan, the six sides, then the corners above and below.
#[rustfmt::skip]
const EYES: [[i8; 3]; 15] = [
    [0, 0, 1], [0, 0, 1], [0, -1, 0], [1, 0, 0], [0, 0, -1], [0, 1, 0], [-1, 0, 0],
    [1, -1, 1], [-1, -1, 1], [1, 1, 1], [-1, 1, 1], [1, -1, -1], [-1, -1, -1], [1, 1, -1], [-1, 1, -1],
];

const OTHERS: [Others; 6] =
    [Others::Hide, Others::Gray, Others::GraySnap, Others::Show, Others::ShowSnap, Others::ShowSnapModify];

const PROJECTIONS: [ViewProjection; 7] = {
    use ViewProjection::*;
    [Plan, Orthogonal, Perspective, Cavalier45, Cavalier30, Cabinet45, Cabinet30]
};

/// `None` for a command of another menu.
pub fn run(cx: &mut Context, name: &str, item: i32) -> Option<Outcome> {
    let setup = &mut cx.document.setup;
    Some(match name {
        "class options" => numbered(&OTHERS, 1, item, "item").map(|others| setup.other_classes = others),
        "layer options" => numbered(&OTHERS, 1, item, "item").map(|others| setup.other_layers = others),
        "projection" if item == 1 => standard_view(cx, 1),
        "projection" => numbered(&PROJECTIONS, 1, item, "item").map(|kind| setup.viewpoint.projection = kind),
        "standard views" => standard_view(cx, item),
        _ if ON_SCREEN_ONLY.contains(&name) => Ok(()),
        _ => return None,
    })
}

fn standard_view(cx: &mut Context, item: i32) -> Outcome {
    let eye = DVec3::from(numbered(&EYES, 1, item, "item")?.map(f64::from));
    let viewpoint = &mut cx.document.setup.viewpoint;
    viewpoint.look_at(
        eye,
        DVec3::ZERO,
        if eye.truncate() == DVec2::ZERO { DVec3::Y * eye.z } else { DVec3::Z },
    );
    (viewpoint.degrees, viewpoint.offset) = (viewpoint.degrees + 0.0, DVec3::ZERO);
    viewpoint.projection = match viewpoint.projection {
        _ if item == 1 => ViewProjection::Plan,
        ViewProjection::Plan => ViewProjection::Orthogonal,
        other => other,
    };
    Ok(())
}
