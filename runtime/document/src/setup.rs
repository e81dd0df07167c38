//! The settings of a document, as opposed to its objects.

use serde::{Deserialize, Serialize};

use crate::{Notation, Palette, Units};

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct Setup {
    pub notation: Notation,
    pub palette: Palette,
}

impl Setup {
    pub fn new(units: Units) -> Self {
        Self { notation: Notation::usual_for(units), ..Self::default() }
    }
}
