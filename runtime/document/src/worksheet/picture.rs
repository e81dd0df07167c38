//! Pictures of objects in cells, from the function `Image`. They show the object as the plan does.

use cadc_geometry::{Bounds, Path};
use glam::{DAffine2, DVec2};
use rustc_hash::FxHashSet;
use serde::{Deserialize, Serialize};

use crate::{Body, Document, Id, Mark};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum PictureSizing {
    #[default]
    FitsCell,
    Fixed,
    Scaled,
    LayerScale,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct PictureFormat {
    /// A rectangle with the object's pen and fill stands for it.
    pub is_swatch: bool,
    pub sizing: PictureSizing,
    /// The width and height when it is fixed.
    pub size: [u16; 2],
    /// 50 for 1:50.
    pub scale: f64,
    pub margin: u16,
    pub angle: f64,
}

impl Default for PictureFormat {
    fn default() -> Self {
        Self {
            is_swatch: false,
            sizing: PictureSizing::FitsCell,
            size: [48; 2],
            scale: 1.0,
            margin: 2,
            angle: 0.0,
        }
    }
}

impl Document {
    /// What is drawn for an object: a symbol's definition, or else itself. `None` if that is gone, or shows a
    /// worksheet or a viewport and so might show itself.
    fn pictured(&self, object: Id) -> Option<Id> {
        let subject =
            if let Body::Symbol(symbol) = &self.get(object)?.body { symbol.definition } else { object };
        self.get(subject)?;
        let (mut pending, mut seen) = (vec![subject], FxHashSet::default());
        while let Some(root) = pending.pop() {
            for id in self.descendants(root).chain([root]) {
                match &self[id].body {
                    Body::Viewport(_) | Body::WorksheetImage(_) => return None,
                    Body::Symbol(symbol)
                        if self.get(symbol.definition).is_some() && seen.insert(symbol.definition) =>
                    {
                        pending.push(symbol.definition)
                    }
                    _ => {}
                }
            }
        }
        Some(subject)
    }

    /// The size in points of a picture that does not take its size from its cell.
    fn picture_size(&self, object: Id, format: &PictureFormat) -> Option<DVec2> {
        let scale = match format.sizing {
            PictureSizing::FitsCell => return None,
            PictureSizing::Fixed => return Some(format.size.map(f64::from).into()),
            PictureSizing::Scaled => format.scale,
            PictureSizing::LayerScale => self.get(object).map(|_| self.scale_of(object))?,
        };
        let extent = self.plan_bounds(self.pictured(object)?, &DAffine2::from_angle(format.angle));
        (!extent.is_empty()).then(|| extent.size() * self.units().millimetres / scale * 72.0 / 25.4)
    }

    pub(super) fn picture_height(&self, object: Id, format: &PictureFormat) -> Option<f64> {
        Some(self.picture_size(object, format)?.y + 2.0 * f64::from(format.margin))
    }

    /// Draws the picture in the middle of `cell`, and no larger than it.
    pub(super) fn picture_marks(
        &self,
        object: Id,
        format: &PictureFormat,
        cell: Bounds,
        map: &DAffine2,
        draw: &mut dyn FnMut(Mark),
    ) {
        let Some(subject) = self.pictured(object) else { return };
        let room = (cell.size() - 2.0 * f64::from(format.margin)).max(DVec2::ZERO);
        let size = self.picture_size(object, format).map_or(room, |size| size.min(room));
        if format.is_swatch {
            let corners = Bounds::of([-0.5, 0.5].map(|half| cell.centre() + size * half)).corners();
            let outline = vec![Path::through(corners, true).transformed(map)];
            return draw(self.shape(&self.style_of(object), outline.clone(), outline));
        }
        let turn = DAffine2::from_angle(format.angle);
        let extent = self.plan_bounds(subject, &turn);
        let ratios = (size / extent.size()).to_array();
        let factor = ratios[0].min(ratios[1]);
        if factor.is_normal() {
            let offset = cell.centre() - extent.centre() * factor;
            let map = *map * DAffine2::from_scale_angle_translation(DVec2::splat(factor), 0.0, offset) * turn;
            self.marks(subject, &mut |_, mark| draw(mark.transformed(&map)));
        }
    }
}
