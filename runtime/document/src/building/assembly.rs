//! What walls, slabs and roofs are built up of, and the styles that share it.

use serde::{Deserialize, Serialize};

use crate::{Body, Document, Form, Id, Style};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Construction {
    Wall,
    Slab,
    Roof,
}

/// One leaf. A wall's are listed from left to right, and the others' from the top down.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct Component {
    pub name: String,
    pub width: f64,
    /// Without one, it has the class of its object.
    pub class: Option<Id>,
    /// Numbered as in Vectorworks: other, load-bearing, insulation, inner finish, outer finish, air gap.
    pub function: u8,
    /// The pens of its left and right lines. The first has its fill too.
    pub looks: [Style; 2],
    /// How far its bottom and its top lie above those of its wall.
    pub lifts: [f64; 2],
    /// Whether its bottom and its top pass by the wall's peaks.
    pub ignores_peaks: [bool; 2],
    /// Where it is a slab's datum, whether that is its bottom rather than its top.
    pub has_datum_at_bottom: bool,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Assembly {
    pub construction: Construction,
    /// The thickness as long as there are no components.
    pub plain_thickness: f64,
    #[serde(default)]
    pub components: Vec<Component>,
    /// The position of a wall's core, or of the component that a slab is levelled by.
    #[serde(default)]
    pub key_component: Option<usize>,
    /// The resource that this is a copy of, and follows.
    #[serde(default)]
    pub style: Option<Id>,
}

impl Assembly {
    pub fn plain(construction: Construction, plain_thickness: f64) -> Self {
        Self { construction, plain_thickness, components: Vec::new(), key_component: None, style: None }
    }

    pub fn thickness(&self) -> f64 {
        if self.components.is_empty() { self.plain_thickness } else { self.depth_of(self.components.len()) }
    }

    /// Components keep their shares.
    pub fn set_thickness(&mut self, thickness: f64) {
        let before = self.thickness();
        self.plain_thickness = thickness;
        let count = self.components.len() as f64;
        for component in &mut self.components {
            component.width = thickness * if before > 0.0 { component.width / before } else { 1.0 / count };
        }
    }

    /// How thick the components before this position are together.
    pub fn depth_of(&self, position: usize) -> f64 {
        self.components.iter().take(position).fold(0.0, |depth, component| depth + component.width)
    }

    pub fn insert(&mut self, position: usize, component: Component) {
        self.components.insert(position.min(self.components.len()), component);
        self.key_component = self.key_component.map(|key| key + usize::from(key >= position));
    }

    /// Removing the last one leaves the thickness as it was.
    pub fn remove(&mut self, position: usize) {
        self.plain_thickness = self.thickness();
        self.components.remove(position);
        self.key_component =
            self.key_component.filter(|&key| key != position).map(|key| key - usize::from(key > position));
    }

    pub(crate) fn scale_lengths(&mut self, factor: f64) {
        self.scale(factor, factor);
    }

    pub(super) fn scale(&mut self, across: f64, up: f64) {
        self.plain_thickness *= across;
        for component in &mut self.components {
            component.width *= across;
            component.lifts = component.lifts.map(|lift| lift * up);
        }
    }
}

/// Its datum lies in the ground plane of its placement.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Slab {
    pub assembly: Assembly,
}

impl Slab {
    /// Of its bottom and its top.
    pub fn levels(&self) -> [f64; 2] {
        let Self { assembly } = self;
        let datum = assembly.key_component.and_then(|key| Some((key, assembly.components.get(key)?)));
        let top = datum.map_or(0.0, |(key, component)| {
            assembly.depth_of(key + usize::from(component.has_datum_at_bottom))
        });
        [top - assembly.thickness(), top]
    }
}

impl Document {
    pub fn assembly(&self, id: Id) -> Option<&Assembly> {
        match (&self.get(id)?.body, self.form(id)) {
            (Body::Assembly(assembly), _) => Some(assembly),
            (_, Some(Form::Roof(roof))) => Some(&roof.assembly),
            (_, Some(Form::RoofFace(face))) => Some(&face.assembly),
            (_, Some(Form::Slab(slab))) => Some(&slab.assembly),
            (_, Some(Form::Wall(wall))) => Some(&wall.assembly),
            _ => None,
        }
    }

    /// After changing a style, call [`Document::spread_style`].
    pub fn assembly_mut(&mut self, id: Id) -> Option<&mut Assembly> {
        match &mut self.get_mut(id)?.body {
            Body::Assembly(assembly) => Some(assembly),
            Body::Model(model) => match &mut model.form {
                Form::Roof(roof) => Some(&mut roof.assembly),
                Form::RoofFace(face) => Some(&mut face.assembly),
                Form::Slab(slab) => Some(&mut slab.assembly),
                Form::Wall(wall) => Some(&mut wall.assembly),
                _ => None,
            },
            _ => None,
        }
    }

    /// The style that an object follows, if that still exists.
    pub fn assembly_style(&self, id: Id) -> Option<Id> {
        self.assembly(id)?.style.filter(|&style| self.get(style).is_some())
    }

    /// Makes an object follow a style. False unless that is a style for its kind of object.
    pub fn apply_style(&mut self, id: Id, style: Id) -> bool {
        let is_style = self.is_resource(style) && !self.is_resource(id);
        let copy = self.assembly(style).filter(|_| is_style).cloned();
        match (self.assembly_mut(id), copy) {
            (Some(own), Some(copy)) if own.construction == copy.construction => {
                *own = Assembly { style: Some(style), ..copy };
                true
            }
            _ => false,
        }
    }

    /// Brings the objects that follow a style up to date.
    pub fn spread_style(&mut self, style: Id) {
        let all = self.roots().into_iter().flat_map(|root| self.descendants(root));
        for user in all.filter(|&id| self.assembly_style(id) == Some(style)).collect::<Vec<Id>>() {
            self.apply_style(user, style);
        }
    }
}
