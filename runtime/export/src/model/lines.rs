//! The visible lines of the model, each in the pen of its object.

use std::io;

use cadc_document::{Id, Mark, Pen, Shape};
use cadc_geometry::{HiddenLines, Path};
use glam::DAffine3;
use rustc_hash::FxHashMap;

use super::scene::Scene;
use crate::{Content, Job, Sheet, SheetLayer};

/// A view holds every triangle in memory at once, at a few hundred bytes each.
const MOST_TRIANGLES: usize = 10_000_000;

pub struct Lines {
    pub layer: Id,
    pub pen: Pen,
    pub paths: Vec<Path>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Glass {
    Hides,
    Shows,
}

pub fn scene_to_view<'a>(job: &mut Job<'a>) -> io::Result<Scene<'a>> {
    let scene = Scene::of(job)?;
    if scene.weight() > MOST_TRIANGLES {
        return Err(io::Error::other("the model passes the limit of 10 million triangles in a view"));
    }
    if scene.placed.is_empty() && job.options.view.is_some() {
        job.warn("the drawing has no 3D objects, so the view is empty; `--view plan` shows 2D objects");
    }
    Ok(scene)
}

/// Layer by layer.
pub fn visible_lines(scene: &Scene, to_view: &DAffine3, glass: Glass) -> Vec<Lines> {
    let document = scene.document;
    let mut hidden_lines = HiddenLines::default();
    let mut pens: Vec<Lines> = Vec::new();
    let mut numbers = FxHashMap::default();
    for (placed, shape) in scene.flattened(to_view) {
        let pen = document.pen(&document.style_of(shape.object)).map(|pen| {
            let lengths: Vec<u64> = pen.dashes.iter().chain([&pen.width]).map(|at| at.to_bits()).collect();
            *numbers.entry((placed.layer, pen.colour, lengths)).or_insert_with(|| {
                pens.push(Lines { layer: placed.layer, pen, paths: Vec::new() });
                pens.len() as u32 - 1
            })
        });
        hidden_lines.add_mesh(&shape.mesh, pen, |triangle| {
            glass == Glass::Hides || scene.material(&shape, triangle).is_opaque
        });
        if let Some(pen) = pen {
            hidden_lines.add_wire(&shape.wire, pen);
        }
    }
    for (pen, path) in hidden_lines.visible() {
        pens[pen as usize].paths.push(path);
    }
    pens.retain(|lines| !lines.paths.is_empty());
    pens
}

/// All layers take the scale of the lowest that shows, since they are parts of one picture.
pub fn hidden_line_sheet<'a>(job: &mut Job<'a>, to_view: &DAffine3) -> io::Result<Sheet<'a>> {
    let document = job.document;
    let all = visible_lines(&scene_to_view(job)?, to_view, Glass::Hides);
    let mark = |lines: &Lines| {
        let (strokes, pen) = (lines.paths.clone(), Some(lines.pen.clone()));
        Mark::Shape(Shape { surface: Vec::new(), fill: None, strokes, pen, opacity: 1.0 })
    };
    let layers = all.chunk_by(|a, b| a.layer == b.layer).map(|of_layer| SheetLayer {
        name: document[of_layer[0].layer].name().to_owned(),
        paper_millimetre: document.paper_millimetre(all[0].layer),
        content: Content::Marks(of_layer.iter().map(mark).collect()),
    });
    Ok(Sheet { document, layers: layers.collect() })
}
