//! Edits as a drafter expects them: text stays readable, and objects keep their place in the stacking order.

use cadc_geometry::Polyline;
use glam::{DAffine2, DAffine3, DVec2};

use crate::{Body, Document, Figure, Id, Text};

/// Turns mirrored text the right way round, in the same box.
pub(crate) fn make_readable(text: &mut Text) {
    if text.placement.matrix2.determinant() < 0.0 {
        let along = text.placement.x_axis.normalize_or_zero();
        let reads_backwards = along.x < -1e-9 || (along.x < 1e-9 && along.y < 0.0);
        let flip = if reads_backwards { DVec2::new(-1.0, 1.0) } else { DVec2::new(1.0, -1.0) };
        let centre = text.bounds().centre();
        text.placement *= DAffine2::from_scale_angle_translation(flip, 0.0, centre - flip * centre);
    }
}

fn is_skewed(frame: &DAffine2) -> bool {
    frame.x_axis.normalize_or_zero().dot(frame.y_axis.normalize_or_zero()).abs() > 1e-9
}

impl Document {
    /// Like [`Document::transform`], for a map that may mirror or stretch. Text is never distorted, and changes
    /// its size only if `scales_text`. A rectangle that loses its right angles becomes a polygon.
    pub fn reshape(&mut self, id: Id, map: &DAffine3, scales_text: bool) {
        let members: Vec<Id> = self.with_members(id).collect();
        let size = |&member: &Id| if let Body::Text(text) = &self[member].body { text.em() } else { 0.0 };
        let sizes: Vec<f64> = members.iter().map(size).collect();
        self.transform(id, map);
        for (member, old_size) in members.into_iter().zip(sizes) {
            match &mut self[member].body {
                Body::Text(text) => {
                    let side = text.placement.matrix2.determinant().signum();
                    let along = text.placement.x_axis.normalize_or(DVec2::X)
                        * if scales_text { text.em() } else { old_size };
                    text.placement =
                        DAffine2::from_cols(along, along.perp() * side, text.placement.translation);
                    make_readable(text);
                }
                Body::Figure(figure) => {
                    if let Figure::Rectangle(frame) | Figure::RoundedRectangle(frame, _) = figure
                        && is_skewed(frame)
                    {
                        *figure = Figure::Polyline(Polyline::of_path(&figure.path()));
                    }
                }
                _ => {}
            }
        }
    }

    /// Puts the members of a group in its place, and lists them.
    pub fn ungroup(&mut self, group: Id) -> Vec<Id> {
        let Some(parent) = self[group].parent() else { return Vec::new() };
        let members: Vec<Id> = self.children(group).collect();
        let (selected, hidden) = (self[group].selected, self[group].hidden);
        for &member in &members {
            self.move_to(member, parent, Some(group));
            self[member].selected |= selected;
            self[member].hidden |= hidden;
        }
        self.delete(group);
        members
    }

    /// Turns a symbol instance into a group of copies, in which linked text shows the instance's values.
    pub fn expand_symbol(&mut self, id: Id) {
        let Body::Symbol(symbol) = &self[id].body else { return };
        let (definition, placement) = (symbol.definition, symbol.placement);
        let originals: Vec<Id> =
            self.get(definition).map(|_| self.children(definition).collect()).unwrap_or_default();
        self[id].body = Body::Group;
        for original in originals {
            self.duplicate(original, id, None);
        }
        for member in self.with_members(id).collect::<Vec<Id>>() {
            if let Some(text) = self.linked_text(member, id) {
                self[member].body = Body::Text(Box::new(text));
                self[member].data_mut().linked_field = None;
            }
        }
        self.reshape(id, &placement, true);
    }

    /// Moves an object one step, or all the way, to the front of its siblings.
    pub fn send_forward(&mut self, id: Id, all_the_way: bool) {
        if let (Some(parent), Some(next)) = (self[id].parent(), self[id].next()) {
            self.move_to(id, parent, self[next].next().filter(|_| !all_the_way));
        }
    }

    pub fn send_backward(&mut self, id: Id, all_the_way: bool) {
        if let (Some(parent), Some(previous)) = (self[id].parent(), self[id].previous()) {
            self.move_to(id, parent, if all_the_way { self[parent].first_child() } else { Some(previous) });
        }
    }
}
