//! The document's settings: its origin, page and grids here, and its units, views and preferences below.

mod notation;
mod preferences;
mod units;
mod views;

pub use preferences::Preferences;

use glam::dvec2;

use super::layers::layer;
use super::prelude::*;

#[vectorscript(GetOrigin)]
fn origin(cx: &Context, origin: &mut Xy) {
    origin.0 = cx.document.origin_of(cx.document.active_layer);
}

#[vectorscript(GetOriginInDocUnits)]
fn origin_in_document_units(cx: &Context, point: &mut Xy) {
    origin(cx, point);
}

#[vectorscript(SetOrigin)]
fn shift_origin(cx: &mut Context, x: f64, y: f64) {
    cx.document.shift_origin(cx.document.active_layer, dvec2(x, y));
}

#[vectorscript(SetOriginAbsolute)]
fn set_origin(cx: &mut Context, x: f64, y: f64) {
    let offset = dvec2(x, y) - cx.document.origin_of(cx.document.active_layer);
    shift_origin(cx, offset.x, offset.y);
}

#[vectorscript(GetSheetLayerUserOrigin)]
fn sheet_origin(cx: &Context, id: Id, origin: &mut Xy) -> Outcome<bool> {
    let own = layer(cx, id)?.sheet_origin;
    origin.0 = own.unwrap_or_default();
    Ok(own.is_some())
}

#[vectorscript(SetSheetLayerUserOrigin)]
fn set_sheet_origin(cx: &mut Context, id: Id, x: f64, y: f64) -> Outcome<bool> {
    Ok(layer(cx, id)?.sheet_origin.map(|old| cx.document.shift_origin(id, dvec2(x, y) - old)).is_some())
}

#[vectorscript(GetDrawingSizeRectN)]
fn page_on(cx: &Context, id: Id, top_left: &mut Xy, bottom_right: &mut Xy) -> Outcome {
    layer(cx, id)?;
    let document = &cx.document;
    let half = document.setup.page_size * document.setup.page_count * document.paper_millimetre(id) / 2.0;
    [top_left.0, bottom_right.0] = [-1.0, 1.0].map(|side| half * dvec2(side, -side) - document.origin_of(id));
    Ok(())
}

#[vectorscript(GetDrawingSizeRect)]
fn page(cx: &Context, top_left: &mut Xy, bottom_right: &mut Xy) -> Outcome {
    page_on(cx, cx.document.active_layer, top_left, bottom_right)
}

#[vectorscript(DrwSize)]
fn set_page_count(cx: &mut Context, rows: i32, columns: i32) -> Outcome {
    if rows < 1 || columns < 1 {
        return Err(skip("a drawing needs at least one page each way"));
    }
    cx.document.setup.page_count = dvec2(columns.into(), rows.into());
    Ok(())
}

fn grid(spacing: f64) -> Outcome<DVec2> {
    if spacing > 0.0 { Ok(DVec2::splat(spacing)) } else { Err(skip("the grid's spacing must be above zero")) }
}

#[vectorscript(PenGrid)]
fn set_snap_grid(cx: &mut Context, spacing: f64) -> Outcome {
    grid(spacing).map(|grid| cx.document.setup.snap_grid = grid)
}

#[vectorscript(GridLines)]
fn set_reference_grid(cx: &mut Context, spacing: f64) -> Outcome {
    grid(spacing).map(|grid| cx.document.setup.reference_grid = grid)
}

#[vectorscript(GetDefaultTextSize)]
fn default_text_size(cx: &Context) -> f64 {
    cx.vectorscript.text.defaults.size
}

#[vectorscript(GetFName)]
fn file_name(cx: &Context) -> String {
    let name = cx.settings.opened.as_deref().and_then(|path| path.file_name());
    name.map_or("Untitled 1".into(), |name| name.to_string_lossy().into())
}

/// A blank document has only its name.
#[vectorscript(GetFPathName)]
fn file_path(cx: &Context) -> String {
    cx.settings.opened.as_ref().map_or_else(|| file_name(cx), |path| path.display().to_string())
}
