//! The named things that entities refer to, collected as they are first used.

use cadc_document::{Colour, Font, Id};
use rustc_hash::{FxHashMap, FxHashSet};

use super::frame::FIRST_FREE_HANDLE;
use super::tags::Handle;
use crate::dxf::palette;

/// A line type holds no more dashes and gaps.
const MOST_DASHES: usize = 12;

pub struct Layer {
    pub name: String,
    pub scale: Option<f64>,
}

/// Takes three handles in a row: its record, its beginning and its end.
#[derive(Clone)]
pub struct Block {
    pub name: String,
    pub record: Handle,
}

pub struct Tables {
    pub next_handle: Handle,
    /// The first is the layer 0, which every file has.
    pub layers: Vec<Layer>,
    pub line_types: Vec<(String, Vec<f64>)>,
    pub text_styles: Vec<(String, Font)>,
    pub blocks: Vec<Block>,
    /// Symbol definitions that are placed but not yet written, with the paper millimetre of their first use.
    pub unwritten: Vec<(Id, Block, f64)>,
    /// Names that had to change, and what they became.
    pub renamed: Vec<(String, String)>,
    layer_places: FxHashMap<String, usize>,
    line_type_places: FxHashMap<Vec<u64>, usize>,
    symbol_names: FxHashMap<Id, String>,
    /// Each table with a name in it, in upper case.
    taken: FxHashSet<(&'static str, String)>,
    colours: FxHashMap<Colour, u8>,
}

impl Default for Tables {
    fn default() -> Self {
        Self {
            next_handle: FIRST_FREE_HANDLE,
            layers: vec![Layer { name: "0".into(), scale: None }],
            line_types: Vec::new(),
            text_styles: vec![("Standard".into(), Font::default())],
            blocks: Vec::new(),
            unwritten: Vec::new(),
            renamed: Vec::new(),
            layer_places: [("0".to_owned(), 0)].into_iter().collect(),
            line_type_places: FxHashMap::default(),
            symbol_names: FxHashMap::default(),
            taken: [("LAYER", "0".to_owned()), ("STYLE", "STANDARD".to_owned())].into_iter().collect(),
            colours: FxHashMap::default(),
        }
    }
}

impl Tables {
    pub fn layer(&mut self, name: &str, scale: f64) -> usize {
        if let Some(&place) = self.layer_places.get(name) {
            self.layers[place].scale.get_or_insert(scale);
            return place;
        }
        let layer = Layer { name: self.users_name("LAYER", name), scale: Some(scale) };
        self.layer_places.insert(name.to_owned(), self.layers.len());
        self.layers.push(layer);
        self.layers.len() - 1
    }

    /// `dashes` are in millimetres on paper; each entity's line type scale takes them to the drawing.
    pub fn line_type(&mut self, dashes: &[f64]) -> &str {
        let key = dashes.iter().map(|length| length.to_bits()).collect();
        let place = *self.line_type_places.entry(key).or_insert_with(|| {
            let count = (dashes.len() * (1 + dashes.len() % 2)).min(MOST_DASHES);
            let lengths = dashes.iter().copied().cycle().take(count).collect();
            self.line_types.push((format!("Dashed-{}", self.line_types.len() + 1), lengths));
            self.line_types.len() - 1
        });
        &self.line_types[place].0
    }

    pub fn text_style(&mut self, font: &Font) -> String {
        if let Some((name, _)) = self.text_styles.iter().find(|(_, known)| known == font) {
            return name.clone();
        }
        let words = [
            if font.family.is_empty() { "Standard" } else { &font.family },
            if font.bold { " Bold" } else { "" },
            if font.italic { " Italic" } else { "" },
        ];
        let name = self.free_name("STYLE", &words.concat());
        self.text_styles.push((name.clone(), font.clone()));
        name
    }

    pub fn symbol(&mut self, definition: Id, name: &str, paper_millimetre: f64) -> String {
        if let Some(name) = self.symbol_names.get(&definition) {
            return name.clone();
        }
        let name = self.users_name("BLOCK", name);
        let block = self.block(name.clone());
        self.unwritten.push((definition, block, paper_millimetre));
        self.symbol_names.insert(definition, name.clone());
        name
    }

    pub fn block(&mut self, name: String) -> Block {
        let [record, _, _] = [(); 3].map(|()| self.next_handle.take());
        let block = Block { name, record };
        self.blocks.push(block.clone());
        block
    }

    /// The nearest numbered colour.
    pub fn nearest(&mut self, colour: Colour) -> u8 {
        *self.colours.entry(colour).or_insert_with(|| palette::nearest(colour))
    }

    fn users_name(&mut self, table: &'static str, wanted: &str) -> String {
        let name = self.free_name(table, wanted);
        if name != wanted && !wanted.is_empty() {
            self.renamed.push((wanted.to_owned(), name.clone()));
        }
        name
    }

    fn free_name(&mut self, table: &'static str, wanted: &str) -> String {
        let legal = |c: char| if c.is_control() || "<>/\\\":;?*|,=`^".contains(c) { '_' } else { c };
        let mut stem: String = wanted.trim().chars().take(240).map(legal).collect();
        // Readers take these for the two blocks that hold the drawing itself.
        if stem.is_empty() || ["$MODEL_SPACE", "$PAPER_SPACE"].contains(&stem.to_uppercase().as_str()) {
            stem.push('_');
        }
        let (mut name, mut number) = (stem.clone(), 1);
        while !self.taken.insert((table, name.to_uppercase())) {
            number += 1;
            name = format!("{stem}-{number}");
        }
        name
    }
}

pub fn true_colour(colour: Colour) -> u32 {
    let [red, green, blue] = colour.bytes();
    u32::from_be_bytes([0, red, green, blue])
}
