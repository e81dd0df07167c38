//! Where a window would look from, and views saved under a name.

use glam::{DMat3, DVec2, DVec3};
use serde::{Deserialize, Serialize};

use crate::{Document, Id, Others, Visibility};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum ViewProjection {
    Orthogonal,
    Perspective,
    Cavalier45,
    Cavalier30,
    Cabinet45,
    Cabinet30,
    #[default]
    Plan,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Viewpoint {
    /// The model turns about x, then y, then z, and is seen from +z. In degrees, so that they stay exact.
    pub degrees: DVec3,
    /// Moves the model once it has turned.
    pub offset: DVec3,
    pub projection: ViewProjection,
    /// Numbered as Vectorworks does; 0 is wireframe.
    pub render_mode: u8,
    /// 1 shows the page at its true size.
    pub zoom: f64,
    pub centre: DVec2,
}

impl Default for Viewpoint {
    fn default() -> Self {
        let (degrees, offset, projection, render_mode, centre) = Default::default();
        Self { degrees, offset, projection, render_mode, zoom: 1.0, centre }
    }
}

impl Viewpoint {
    /// Fails if `eye` is at the target, or `up` is along the line of sight.
    pub fn look_at(&mut self, eye: DVec3, target: DVec3, up: DVec3) -> Option<()> {
        let back = (eye - target).try_normalize()?;
        let right = up.cross(back).try_normalize()?;
        let up = back.cross(right);
        // From straight left or right, x and z turn about the same axis; x takes it all.
        let (x, z) = if back.x.abs() > 1.0 - 1e-12 {
            ((-up.z).atan2(up.y), 0.0)
        } else {
            (back.y.atan2(back.z), up.x.atan2(right.x))
        };
        self.degrees = DVec3::new(x, (-back.x).clamp(-1.0, 1.0).asin(), z).map(f64::to_degrees);
        self.offset = -(DMat3::from_cols(right, up, back).transpose() * eye);
        Some(())
    }

    pub(crate) fn scale_lengths(&mut self, factor: f64) {
        self.offset *= factor;
        self.centre *= factor;
    }
}

/// The state of the layers, or of the classes.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Visibilities {
    active: Id,
    others: Others,
    each: Vec<(Id, Visibility)>,
}

/// A part that is not saved stays as it is when the view is restored.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct SavedView {
    pub viewpoint: Option<Viewpoint>,
    pub layers: Option<Visibilities>,
    pub classes: Option<Visibilities>,
}

impl Document {
    pub fn current_view(&self) -> SavedView {
        let list = |root, active, others| {
            let each = self.children(root).map(|id| (id, self.visibility(id))).collect();
            Some(Visibilities { active, others, each })
        };
        SavedView {
            viewpoint: Some(self.setup.viewpoint),
            layers: list(self.layers, self.active_layer, self.setup.other_layers),
            classes: list(self.classes, self.active_class, self.setup.other_classes),
        }
    }

    pub fn restore_view(&mut self, view: &SavedView) {
        self.setup.viewpoint = view.viewpoint.unwrap_or(self.setup.viewpoint);
        if let Some(layers) = &view.layers {
            self.setup.other_layers = layers.others;
            self.active_layer = self.restore(layers).unwrap_or(self.active_layer);
        }
        if let Some(classes) = &view.classes {
            self.setup.other_classes = classes.others;
            self.active_class = self.restore(classes).unwrap_or(self.active_class);
        }
    }

    /// Gives the one that was active, if it still exists.
    fn restore(&mut self, saved: &Visibilities) -> Option<Id> {
        for &(id, visibility) in &saved.each {
            if self.get(id).is_some() {
                self.set_visibility(id, visibility);
            }
        }
        self.get(saved.active).map(|_| saved.active)
    }
}
