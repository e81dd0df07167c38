//! What objects are made of. A building material gives its objects a fill and a texture.

use serde::{Deserialize, Serialize};

use crate::{Attribute, Body, Document, Id, Style};

/// Its fill is the style of its object.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct BuildingMaterial {
    pub texture: Option<Id>,
    pub is_fill_by_class: bool,
    pub is_compound: bool,
    /// The simple materials of a compound, each with its share. The first gives the compound its look.
    pub ingredients: Vec<(Id, f64)>,
}

impl Document {
    pub fn building_material(&self, id: Id) -> Option<&BuildingMaterial> {
        match &self.get(id)?.body {
            Body::BuildingMaterial(material) => Some(material),
            _ => None,
        }
    }

    pub fn building_material_of(&self, id: Id) -> Option<Id> {
        self[id].finish().building_material.filter(|&material| self.building_material(material).is_some())
    }

    /// The simple material that gives an object its look.
    pub fn primary_material_of(&self, id: Id) -> Option<Id> {
        let material = self.building_material_of(id)?;
        let mut ingredients = self.building_material(material)?.ingredients.iter().map(|&(simple, _)| simple);
        ingredients.find(|&simple| self.building_material(simple).is_some()).or(Some(material))
    }

    /// An object's own style, with the fill of its building material if it has one.
    pub(crate) fn filled_by_material(&self, id: Id) -> Style {
        let mut style = self[id].style;
        if let Some(material) = self[id].data.as_ref().and_then(|_| self.primary_material_of(id)) {
            let is_by_class =
                self.building_material(material).is_some_and(|material| material.is_fill_by_class);
            for attribute in [Attribute::FillColours, Attribute::FillPattern] {
                style.copy(attribute, &self[material].style);
                style.by_class.set(attribute, is_by_class);
            }
        }
        style
    }

    /// How much of an object is of `material`, from 0 to 1.
    pub fn material_share(&self, id: Id, material: Id) -> f64 {
        let own = self.building_material_of(id);
        if own == Some(material) {
            return 1.0;
        }
        let compound = own.and_then(|own| self.building_material(own));
        let mut ingredients = compound.into_iter().flat_map(|compound| &compound.ingredients);
        ingredients.find(|(simple, _)| *simple == material).map_or(0.0, |&(_, share)| share)
    }
}
