//! Blocks as symbol definitions, and the entities that place them.

use cadc_document::{
    Body, Colour, Field, FieldKind, FieldLink, FieldValue, Figure, Id, Object, RecordFormat, Symbol,
};
use glam::{DAffine3, DVec3};
use rustc_hash::FxHashSet;

use super::entities::own_axes;
use super::records::{Fields, Record, excerpt};
use super::{Reader, codes};
use crate::open::OpenError;

/// The most objects that arrays of blocks and copies of dimension pictures may add.
const MOST_COPIES: usize = 2_000_000;

pub struct Block {
    definition: Id,
    name: String,
    /// Where it is first mentioned.
    line: usize,
    is_defined: bool,
    /// Whether some of its entities take their colour from each instance.
    inherits_colour: bool,
    /// The record format of its attributes.
    format: Option<Id>,
}

impl Block {
    fn is_internal(&self) -> bool {
        self.name.starts_with(['*', '_'])
            || ["$model_space", "$paper_space"].contains(&self.name.to_lowercase().as_str())
    }
}

pub struct OpenBlock {
    pub definition: Id,
    pub is_paper_space: bool,
    pub inherits_colour: bool,
    key: String,
    base: DVec3,
}

impl Reader<'_> {
    /// A block can be placed before it is defined.
    fn block(&mut self, name: &str) -> &mut Block {
        let (name, line) = (codes::unescaped(name), self.line);
        self.blocks.entry(name.to_lowercase()).or_insert_with(|| {
            let definition =
                self.document.append(self.document.resources, Object::new(Body::SymbolDefinition));
            Block { definition, name, line, is_defined: false, inherits_colour: false, format: None }
        })
    }

    pub(super) fn begin_block(&mut self, record: &Record) -> Result<(), OpenError> {
        record.check_numbers()?;
        self.end_block();
        let fields = record.fields();
        let block = self.block(fields.name(2));
        block.is_defined = true;
        let (definition, key) = (block.definition, block.name.to_lowercase());
        let is_paper_space = key.trim_start_matches(['*', '$']).starts_with("paper_space");
        self.open_block = Some(OpenBlock {
            definition,
            is_paper_space,
            inherits_colour: false,
            key,
            base: fields.point(10),
        });
        if fields.has_flag(70, 4) {
            self.lose(format!("the external reference `{}` is not loaded", excerpt(fields.name(1))));
        }
        Ok(())
    }

    pub(super) fn end_block(&mut self) {
        let Some(OpenBlock { definition, inherits_colour, key, base, .. }) = self.open_block.take() else {
            return;
        };
        if base != DVec3::ZERO {
            self.document.transform(definition, &DAffine3::from_translation(-base));
        }
        self.blocks.entry(key).and_modify(|block| block.inherits_colour = inherits_colour);
    }

    /// Names the symbols, and removes the blocks that only served the file's own purposes.
    pub(super) fn finish_blocks(&mut self) {
        self.end_block();
        let mut blocks: Vec<Block> = self.blocks.drain().map(|(_, block)| block).collect();
        blocks.sort_by_key(|block| block.line);
        // The arrowheads in the pictures of dimensions are not placed once those pictures are gone.
        let kept = blocks.iter().filter(|block| !block.is_internal()).map(|block| block.definition);
        let mut pending: Vec<Id> = kept.chain([self.document.layers]).collect();
        let mut needed: FxHashSet<Id> = pending.iter().copied().collect();
        while let Some(container) = pending.pop() {
            for id in self.document.descendants(container) {
                if let Body::Symbol(symbol) = &self.document[id].body
                    && needed.insert(symbol.definition)
                {
                    pending.push(symbol.definition);
                }
            }
        }
        for block in blocks {
            self.line = block.line;
            if !block.is_defined {
                self.lose(format!("the block `{}` is used but not defined", excerpt(&block.name)));
            }
            if !needed.contains(&block.definition) {
                self.document.delete(block.definition);
            } else {
                // The star of an anonymous block is not allowed in a name.
                let name = Some(block.name.trim_start_matches('*')).filter(|name| !name.is_empty());
                let name = self.document.unused_name(name.unwrap_or("Block"));
                let _ = self.document.set_name(block.definition, &name);
            }
        }
    }

    pub(super) fn insert(&mut self, record: &Record) -> Result<(), OpenError> {
        let (fields, attributes) = (record.fields(), self.records.all_next("ATTRIB")?);
        let block = self.block(fields.name(2));
        let (definition, inherits_colour) = (block.definition, block.inherits_colour);
        if let Some(outer) = &self.open_block
            && !self.document.admit_instance(definition, outer.definition)
        {
            self.lose("a block that contains itself, or lies too deep in others, is left out there");
            return Ok(());
        }
        let [columns, rows] = [70, 71].map(|code| (fields.real(code) as usize).max(1));
        self.allow_copies(columns.saturating_mul(rows) - 1)?;
        let scale = DVec3::from(
            [41, 42, 43].map(|code| fields.number(code).filter(|factor| *factor != 0.0).unwrap_or(1.0)),
        );
        let grid = own_axes(fields)
            * DAffine3::from_translation(fields.point(10))
            * DAffine3::from_rotation_z(fields.real(50).to_radians());
        for cell in 0..columns * rows {
            let offset = DVec3::new(
                (cell % columns) as f64 * fields.real(44),
                (cell / columns) as f64 * fields.real(45),
                0.0,
            );
            let placement = grid * DAffine3::from_translation(offset) * DAffine3::from_scale(scale);
            let id = self.add(fields, Body::Symbol(Box::new(Symbol { definition, placement })));
            if cell == 0 {
                attributes
                    .iter()
                    .for_each(|attribute| self.set_field(id, fields.name(2), attribute.fields()));
                if inherits_colour && self.document[id].style.pen_fore != Colour::BLACK {
                    self.lose("a symbol cannot take its colour from where it is placed, and stays black");
                }
            }
        }
        attributes.iter().for_each(|attribute| self.text(attribute));
        Ok(())
    }

    fn allow_copies(&mut self, count: usize) -> Result<(), OpenError> {
        self.copy_count = self.copy_count.saturating_add(count);
        let refusal = || {
            OpenError::at(self.line, format!("its blocks are repeated into more than {MOST_COPIES} objects"))
        };
        (self.copy_count <= MOST_COPIES).then_some(()).ok_or_else(refusal)
    }

    /// Keeps an attribute as a field of a record, so that criteria and worksheets can use it.
    fn set_field(&mut self, instance: Id, block_name: &str, attribute: Fields) {
        let format = self.block(block_name).format.unwrap_or_else(|| {
            let name = self.document.unused_name(&format!("{} Attributes", codes::unescaped(block_name)));
            let format = self
                .document
                .append(self.document.resources, Object::new(Body::RecordFormat(RecordFormat::default())));
            let _ = self.document.set_name(format, &name);
            *self.block(block_name).format.insert(format)
        });
        let (name, Some(record)) =
            (codes::unescaped(attribute.name(2)), self.document.record_format_mut(format))
        else {
            return;
        };
        let field = record.position(&name).unwrap_or_else(|| {
            let default = FieldValue::Text(String::new());
            record.fields.push(Field {
                name,
                kind: FieldKind::Text,
                display: 0,
                default,
                choices: Vec::new(),
            });
            record.fields.len() - 1
        });
        let value = codes::single_line(attribute.texts(1).next().unwrap_or_default()).text;
        self.document.attach_record(instance, format);
        self.document.set_field_value(instance, FieldLink { format, field }, FieldValue::Text(value));
    }

    pub(super) fn picture_of(&self, fields: Fields) -> Option<Id> {
        let block = self.blocks.get(&codes::unescaped(fields.name(2)).to_lowercase())?;
        block.is_defined.then_some(block.definition)
    }

    /// A dimension or a table, which comes with a block that shows it.
    pub(super) fn picture(&mut self, record: &Record) -> Result<(), OpenError> {
        let fields = record.fields();
        let Some(definition) = self.picture_of(fields) else {
            self.lose(format!("a {} that comes without its picture is left out", record.kind));
            return Ok(());
        };
        self.allow_copies(self.document.descendants(definition).count())?;
        // The loci are the definition points.
        let is_drawn = |&id: &Id| !matches!(self.document[id].body, Body::Figure(Figure::Locus(_)));
        let parts: Vec<Id> = self.document.children(definition).filter(is_drawn).collect();
        let group = self.add(fields, Body::Group);
        for part in parts {
            self.document.duplicate(part, group, None);
        }
        let shift = fields.point(if record.kind == "ACAD_TABLE" { 10 } else { 12 });
        self.document.transform(group, &DAffine3::from_translation(shift));
        self.lose(format!("a {} becomes a group of plain lines and text", record.kind));
        Ok(())
    }
}
