//! Vectorworks' shaders: records attached to a texture, whose fields overrule its material.

use crate::{Colour, Document, Field, FieldKind, FieldValue, Id, Material, RecordFormat};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shader {
    PlainColour,
    ImageColour,
    PlainTransparency,
}

impl Shader {
    pub const ALL: [Self; 3] = [Self::PlainColour, Self::ImageColour, Self::PlainTransparency];

    /// A texture has one shader of a family at most.
    pub fn family_and_prototype(self) -> [i32; 2] {
        match self {
            Self::PlainColour => [1, 40],
            Self::ImageColour => [1, 41],
            Self::PlainTransparency => [3, 10],
        }
    }

    pub fn format_name(self) -> &'static str {
        match self {
            Self::PlainColour => "NNAMaxon Plain Color",
            Self::ImageColour => "NNAMaxon Image Color",
            Self::PlainTransparency => "NNAMaxon Plain Transparency",
        }
    }

    fn settings(self) -> &'static [&'static str] {
        match self {
            Self::PlainColour => &["Color", "Color G", "Color B"],
            Self::ImageColour => &["Filter_Color", "Filter_Color G", "Filter_Color B"],
            Self::PlainTransparency => &["Opacity"],
        }
    }

    /// The settings start as white and opaque.
    pub fn format(self) -> RecordFormat {
        let field = |name: &str, kind, default: i32| Field {
            name: name.into(),
            kind,
            display: 0,
            default: FieldValue::Number(default.into()),
            choices: Vec::new(),
        };
        let [family, prototype] = self.family_and_prototype();
        let header = [("Family", family), ("Prototype", prototype), ("Version", 1)];
        let header = header.map(|(name, value)| field(name, FieldKind::Integer, value));
        let settings = self.settings().iter().map(|name| match self {
            Self::PlainTransparency => field(name, FieldKind::Number, 1),
            _ => field(name, FieldKind::Integer, 255),
        });
        RecordFormat { fields: header.into_iter().chain(settings).collect() }
    }
}

impl Document {
    fn shader_setting(&self, texture: Id, shader: Shader, index: usize) -> Option<f64> {
        let link = self.field_named(shader.format_name(), shader.settings()[index])?;
        match self.field_value(texture, link)? {
            FieldValue::Number(number) => Some(*number),
            _ => None,
        }
    }

    /// What a texture looks like on an object filled with `fill`.
    pub fn texture_material(&self, id: Id, fill: Colour) -> Option<Material> {
        let texture = self.texture(id)?;
        let colour_of = |shader| {
            let channel = |index| self.shader_setting(id, shader, index).map(|level| level.round() as u8);
            Some(Colour::from_bytes([channel(0)?, channel(1)?, channel(2)?]))
        };
        let own = if texture.takes_fill_colour { fill } else { texture.material.colour };
        Some(Material {
            colour: colour_of(Shader::PlainColour).or_else(|| colour_of(Shader::ImageColour)).unwrap_or(own),
            opacity: self
                .shader_setting(id, Shader::PlainTransparency, 0)
                .unwrap_or(texture.material.opacity),
            ..texture.material
        })
    }
}
