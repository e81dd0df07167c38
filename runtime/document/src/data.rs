//! What only a few objects carry, and so lives outside [`Object`].

use serde::{Deserialize, Serialize};

use crate::{AmbientLight, FieldLink, Finish, Object, Record};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct ObjectData {
    /// For a layer.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub ambient_light: Option<AmbientLight>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub finish: Option<Box<Finish>>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub records: Vec<Record>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub tags: Vec<String>,
    /// For a text in a symbol definition.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub linked_field: Option<FieldLink>,
}

static NO_DATA: std::sync::LazyLock<ObjectData> = std::sync::LazyLock::new(ObjectData::default);

impl Object {
    pub fn data(&self) -> &ObjectData {
        self.data.as_deref().unwrap_or(&NO_DATA)
    }

    pub fn data_mut(&mut self) -> &mut ObjectData {
        self.data.get_or_insert_default()
    }
}
