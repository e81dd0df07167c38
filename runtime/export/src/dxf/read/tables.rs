//! Layers, line types and text styles, and the look that they give an entity.

use cadc_document::{Body, Colour, Font, Id, LineType, Object, Style};
use cadc_geometry::Typeface;
use rustc_hash::FxHashMap;

use super::records::{Fields, Record};
use super::{Reader, codes};
use crate::dxf::{APPLICATION, palette};
use crate::open::OpenError;
use crate::page;

const BY_BLOCK: i64 = 0;
const BY_LAYER: i64 = 256;
/// What AutoCAD plots when nothing gives a weight, in hundredths of a millimetre.
const DEFAULT_WEIGHT: f64 = 25.0;

#[derive(Clone)]
pub struct Layer {
    pub id: Id,
    /// Entities of the layer 0 in a block go with the layer of each instance instead.
    pub hides_in_blocks: bool,
    colour: Colour,
    weight: f64,
    line_type: String,
    /// Only the files that cadc wrote have one.
    scale: Option<f64>,
}

#[derive(Clone, Default)]
pub struct TextStyle {
    pub font: Font,
    pub height: f64,
    pub width: f64,
}

/// All names are keys in lower case.
#[derive(Default)]
pub struct Tables {
    pub line_type_scale: Option<f64>,
    pub current_layer: String,
    layers: FxHashMap<String, Layer>,
    /// The scale of the first layer that has one, which stands in for those that have none.
    scale: Option<f64>,
    /// The name as it is written, and dash and gap in turn.
    line_types: FxHashMap<String, (String, Vec<f64>)>,
    /// A line type becomes a resource for each factor that it is used with.
    scaled_line_types: FxHashMap<(String, u64), Id>,
    text_styles: FxHashMap<String, TextStyle>,
}

fn key(name: &str) -> String {
    codes::unescaped(name).to_lowercase()
}

impl Tables {
    pub fn is_empty(&self) -> bool {
        self.layers.is_empty()
    }

    pub fn is_from_cadc(&self) -> bool {
        self.scale.is_some()
    }

    pub fn text_style(&self, name: &str) -> TextStyle {
        self.text_styles
            .get(&key(if name.is_empty() { "Standard" } else { name }))
            .cloned()
            .unwrap_or_default()
    }
}

pub fn true_colour(number: f64) -> Colour {
    let [_, red, green, blue] = (number as i64 as u32).to_be_bytes();
    Colour::from_bytes([red, green, blue])
}

fn own_colour(fields: Fields) -> Option<Colour> {
    let numbered = fields.number(62).and_then(|number| u8::try_from(number.abs() as i64).ok());
    fields.number(420).map(true_colour).or(numbered.map(palette::colour))
}

/// Signed lengths, positive for a dash and zero for a dot, as dash and gap in turn. Empty if there is no gap.
fn dashes_and_gaps(signed: impl Iterator<Item = f64>) -> Vec<f64> {
    let mut lengths: Vec<f64> = Vec::new();
    for length in signed {
        let is_gap_next = lengths.len() % 2 == 1;
        match lengths.last_mut() {
            Some(last) if (length < 0.0) != is_gap_next => *last += length.abs(),
            None if length < 0.0 => lengths.extend([0.0, -length]),
            _ => lengths.push(length.abs()),
        }
    }
    if lengths.len() % 2 == 1 {
        lengths[0] += lengths[lengths.len() - 1];
        lengths.pop();
    }
    lengths
}

fn text_style(fields: Fields) -> TextStyle {
    let extended = fields.extended("ACAD");
    let file = fields.name(3).rsplit(['/', '\\']).next().unwrap_or_default();
    let true_type = file.rsplit_once('.').filter(|(_, extension)| extension.eq_ignore_ascii_case("ttf"));
    let family =
        Some(extended.name(1000)).filter(|family| !family.is_empty()).or(true_type.map(|(stem, _)| stem));
    let font = Font {
        family: family.filter(|&family| family != Typeface::FAMILY).map(codes::unescaped).unwrap_or_default(),
        bold: extended.has_flag(1071, 1 << 25),
        italic: extended.has_flag(1071, 1 << 24),
    };
    TextStyle { font, height: fields.real(40), width: fields.real(41) }
}

impl Reader<'_> {
    pub(super) fn table_entry(&mut self, record: &Record) -> Result<(), OpenError> {
        let (fields, name) = (record.fields(), record.fields().name(2));
        match record.kind.as_str() {
            "LAYER" => _ = self.layer(name, fields),
            "LTYPE" => {
                let line_type = (codes::unescaped(name), dashes_and_gaps(fields.numbers(49)));
                self.tables.line_types.insert(key(name), line_type);
                if fields.numbers(74).any(|kind| kind != 0.0) {
                    self.lose("the shapes and letters in a line type are dropped");
                }
            }
            "STYLE" => _ = self.tables.text_styles.insert(key(name), text_style(fields)),
            _ => return Ok(()),
        }
        record.check_numbers()
    }

    /// Finds a layer, or adds it as `entry` describes it.
    fn layer(&mut self, name: &str, entry: Fields) -> Layer {
        let name = if name.is_empty() { "0" } else { name };
        if let Some(layer) = self.tables.layers.get(&key(name)) {
            return layer.clone();
        }
        let document = &mut self.document;
        let id = match self.tables.is_empty() {
            true => document.active_layer,
            false => document.append(document.layers, Object::new(Body::Layer(Box::default()))),
        };
        let _ = document.set_name(id, &codes::unescaped(name));
        // Off, or frozen.
        document[id].hidden = entry.real(62) < 0.0 || entry.has_flag(70, 1);
        let layer = Layer {
            id,
            hides_in_blocks: document[id].hidden && name != "0",
            colour: own_colour(entry).unwrap_or(Colour::BLACK),
            weight: entry.number(370).filter(|weight| *weight >= 0.0).unwrap_or(DEFAULT_WEIGHT),
            line_type: key(entry.name(6)),
            scale: entry.extended(APPLICATION).number(1040).filter(|scale| scale.is_normal() && *scale > 0.0),
        };
        self.tables.scale = self.tables.scale.or(layer.scale);
        self.tables.layers.insert(key(name), layer.clone());
        layer
    }

    pub(super) fn style_and_layer(&mut self, fields: Fields) -> (Style, Layer) {
        let layer = self.layer(fields.name(8), Fields(&[]));
        let [colour, weight, transparency] = [62, 370, 440].map(|code| fields.number(code));
        let colour = colour.map_or(BY_LAYER, |number| number as i64);
        if let Some(block) = &mut self.open_block {
            block.inherits_colour |= colour == BY_BLOCK || (colour == BY_LAYER && fields.name(8) == "0");
        }
        let weight = match weight {
            Some(weight @ 0.0..) => weight,
            None | Some(-1.0) => layer.weight,
            Some(_) => DEFAULT_WEIGHT,
        };
        let alpha = transparency
            .map(|number| number as u32)
            .filter(|bits| bits >> 24 == 2)
            .map_or(255, |bits| bits & 255);
        let opacity = ((alpha * 100 + 127) / 255) as u8;
        let style = Style {
            pen_fore: own_colour(fields).unwrap_or(layer.colour),
            // A weight of zero is the thinnest line in DXF, but no line here.
            line_weight: ((weight / 2.54).round() as u16).clamp(1, 255),
            line_type: self.line_type(fields, &layer),
            fill_pattern: 0,
            pen_opacity: opacity,
            fill_opacity: opacity,
            ..Style::default()
        };
        (style, layer)
    }

    fn line_type(&mut self, fields: Fields, layer: &Layer) -> Option<Id> {
        let own = key(fields.name(6));
        let chosen = if own.is_empty() || own == "bylayer" { &layer.line_type } else { &own };
        let (name, lengths) = self.tables.line_types.get(chosen)?;
        let factor = fields.number(48).unwrap_or(1.0)
            * self.tables.line_type_scale.unwrap_or(1.0)
            * self.document.units().millimetres
            / layer.scale.or(self.tables.scale).unwrap_or(1.0);
        let period = lengths.iter().sum::<f64>() * factor;
        (period.is_normal() && period > 0.0).then_some(())?;
        Some(*self.tables.scaled_line_types.entry((chosen.clone(), factor.to_bits())).or_insert_with(|| {
            let dashes = lengths.iter().map(|length| length * factor).collect();
            self.document.add_line_type(name, LineType { dashes, scales_with_weight: false })
        }))
    }

    /// Removes the layers that every file has, if they are empty, and gives the others their scale.
    pub(super) fn finish_layers(&mut self) -> Result<(), OpenError> {
        let (document, tables) = (&mut self.document, &self.tables);
        for layer in ["defpoints", "0"].iter().filter_map(|&name| tables.layers.get(name)) {
            if document[layer.id].first_child().is_none() {
                document.delete(layer.id);
            }
        }
        let current = document.layer_named(&tables.current_layer).into_iter();
        let top_down = std::iter::successors(document[document.layers].last_child(), |&layer| {
            document[layer].previous()
        });
        let shown = current.chain(top_down).find(|&layer| !document[layer].hidden);
        document.active_layer = shown.unwrap_or(document.active_layer);
        let fitted = if tables.scale.is_none() { page::fitting_scale(document)? } else { 1.0 };
        for layer in tables.layers.values() {
            if let Some(settings) = document.layer_mut(layer.id) {
                settings.scale = layer.scale.or(tables.scale).unwrap_or(fitted);
            }
        }
        // Dashes are measured on paper, and must keep their length in the drawing.
        for &id in tables.scaled_line_types.values() {
            if let Body::LineType(line_type) = &mut document[id].body {
                line_type.dashes.iter_mut().for_each(|length| *length /= fitted);
            }
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn dashes_and_gaps_alternate() {
        let read = |signed: &[f64]| dashes_and_gaps(signed.iter().copied());
        assert_eq!(read(&[5.0, -1.0, 0.0, -1.0]), [5.0, 1.0, 0.0, 1.0]);
        assert_eq!(read(&[5.0, -1.0, -2.0, 3.0]), [8.0, 3.0]);
        assert_eq!(read(&[5.0]), [0.0; 0]);
    }
}
