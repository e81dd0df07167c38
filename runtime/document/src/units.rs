//! The unit that the document's lengths are in.

use std::str::FromStr;

use glam::{DAffine3, DVec3};
use serde::{Deserialize, Serialize};

use crate::{Body, Document, Id};

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Units {
    /// The length of one unit.
    pub millimetres: f64,
}

const KNOWN: [(f64, &[&str]); 9] = [
    (1.0, &["mm", "millimetres", "millimeters"]),
    (10.0, &["cm", "centimetres", "centimeters"]),
    (1000.0, &["m", "metres", "meters"]),
    (1e6, &["km", "kilometres", "kilometers"]),
    (0.001, &["um", "microns"]),
    (25.4, &["in", "inch", "inches", "\""]),
    (304.8, &["ft", "foot", "feet", "'"]),
    (914.4, &["yd", "yard", "yards"]),
    (1_609_344.0, &["mi", "mile", "miles"]),
];

impl Units {
    pub const MILLIMETRES: Self = Self { millimetres: 1.0 };
}

impl FromStr for Units {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let known = KNOWN.iter().find(|(_, names)| names.iter().any(|name| name.eq_ignore_ascii_case(text)));
        known.map(|&(millimetres, _)| Self { millimetres }).ok_or_else(|| {
            format!("`{text}` is not a unit; use one of {}", KNOWN.map(|(_, names)| names[0]).join(", "))
        })
    }
}

impl Document {
    pub fn units(&self) -> Units {
        self.units
    }

    /// Changes the unit and every stored length with it, so that objects keep their size.
    pub fn set_units(&mut self, units: Units) {
        let factor = self.units.millimetres / units.millimetres;
        self.units = units;
        if factor == 1.0 {
            return;
        }
        let scaling = DAffine3::from_scale(DVec3::splat(factor));
        for root in [self.layers, self.resources, self.scratch] {
            self.transform(root, &scaling);
            for id in self.descendants(root).collect::<Vec<Id>>() {
                self.scale_fields(id, factor);
                match &mut self[id].body {
                    Body::Layer(layer) => layer.elevation *= factor,
                    // The definition has been scaled too.
                    Body::Symbol(symbol) => symbol.placement.matrix3 /= factor,
                    _ => {}
                }
            }
        }
    }
}
