//! Viewports: the plan of chosen layers and classes, shown elsewhere at another scale.

use cadc_geometry::Region;
use glam::{DAffine2, DAffine3};
use serde::{Deserialize, Serialize};

use crate::look::Look;
use crate::transform::in_plan;
use crate::{Body, Document, Id, Mark, Style, Visibility};

/// Its children are two groups, the crop and the annotations, in the coordinates of the layers that it shows.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct Viewport {
    /// Takes the layers to their place.
    pub placement: DAffine2,
    /// Layers and classes that are not listed are hidden.
    pub visibilities: Vec<(Id, Visibility)>,
    /// A class's style here replaces its own. A layer's gives its objects their colours and opacity.
    pub overrides: Vec<(Id, Style)>,
}

impl Viewport {
    pub fn visibility(&self, id: Id) -> Visibility {
        let listed = self.visibilities.iter().find(|(other, _)| *other == id);
        listed.map_or(Visibility::Hidden, |&(_, visibility)| visibility)
    }

    pub fn set_visibility(&mut self, id: Id, visibility: Visibility) {
        self.visibilities.retain(|(other, _)| *other != id);
        self.visibilities.push((id, visibility));
    }

    pub fn style_for(&self, id: Id) -> Option<&Style> {
        self.overrides.iter().find(|(other, _)| *other == id).map(|(_, style)| style)
    }

    pub(crate) fn magnification(&self) -> f64 {
        self.placement.matrix2.determinant().abs().sqrt()
    }
}

/// What lies inside `crop`. Text is not cut: it stays if its anchor does.
fn cropped(mark: Mark, crop: &Region) -> Option<Mark> {
    let mut shape = match mark {
        Mark::Shape(shape) => shape,
        Mark::Text(ref run) => return crop.contains(run.placement.translation).then_some(mark),
        Mark::Instance { placement, .. } => return crop.contains(placement.translation).then_some(mark),
    };
    let divided = shape.strokes.iter().map(|path| path.divided_by(crop));
    shape.strokes = divided.flat_map(|[_, inside]| inside).collect();
    let filled = shape.fill.as_ref().and_then(|_| Region::of_paths(shape.surface.iter().cloned()));
    let inside = filled.map_or(Vec::new(), |region| region.intersection(crop));
    shape.surface = inside.iter().flat_map(Region::paths).cloned().collect();
    shape.fill.take_if(|_| inside.is_empty());
    (shape.fill.is_some() || !shape.strokes.is_empty()).then_some(Mark::Shape(shape))
}

impl Document {
    pub fn viewport(&self, id: Id) -> Option<&Viewport> {
        if let Body::Viewport(viewport) = &self.get(id)?.body { Some(viewport) } else { None }
    }

    pub fn viewport_mut(&mut self, id: Id) -> Option<&mut Viewport> {
        if let Body::Viewport(viewport) = &mut self.get_mut(id)?.body { Some(viewport) } else { None }
    }

    /// 50 for 1:50.
    pub fn viewport_scale(&self, id: Id) -> Option<f64> {
        Some(self.scale_of(id) / self.viewport(id)?.magnification())
    }

    /// The origin of the layers stays in its place.
    pub fn set_viewport_scale(&mut self, id: Id, scale: f64) -> Option<()> {
        let factor = self.viewport_scale(id)? / scale;
        self.viewport_mut(id)?.placement.matrix2 *= factor;
        Some(())
    }

    pub fn crop_of(&self, viewport: Id) -> Option<Id> {
        self[self[viewport].first_child()?].first_child()
    }

    /// Keeps every viewport looking the same after the design layers have been taken through `map`.
    pub(crate) fn refit_viewports(&mut self, map: &DAffine3) {
        let viewports: Vec<Id> = self.objects.keys().filter(|&id| self.viewport(id).is_some()).collect();
        for id in viewports {
            if let Some(viewport) = self.viewport_mut(id) {
                viewport.placement *= in_plan(map).inverse();
            }
            for group in self.children(id).collect::<Vec<_>>() {
                self.transform(group, map);
            }
        }
    }

    /// A viewport in a symbol, or seen through another viewport, shows nothing: it could show itself.
    pub(crate) fn viewport_marks(&self, outer: &Look, id: Id, draw: &mut dyn FnMut(Mark)) {
        let Some(viewport) =
            self.viewport(id).filter(|_| !outer.is_in_viewport() && self.layer_of(id).is_some())
        else {
            return;
        };
        let crop = self.crop_of(id).and_then(|crop| match &self[crop].body {
            Body::Figure(figure) => Region::of_paths(figure.surface()),
            _ => None,
        });
        let is_shown =
            |&layer: &Id| !self.is_sheet(layer) && viewport.visibility(layer) != Visibility::Hidden;
        for layer in self.children(self.layers).filter(is_shown) {
            self.marks_with(&Look::through(self, id, viewport, Some(layer)), layer, &mut |_, mark| {
                let kept = match &crop {
                    Some(crop) => cropped(mark, crop),
                    None => Some(mark),
                };
                kept.into_iter().for_each(|mark| draw(mark.transformed(&viewport.placement)));
            });
        }
        if let Some(annotations) = self.children(id).nth(1) {
            let look = Look::through(self, id, viewport, None);
            self.marks_with(&look, annotations, &mut |_, mark| draw(mark.transformed(&viewport.placement)));
        }
    }
}
