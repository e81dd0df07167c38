//! Reads DXF of any release, text or binary, in one pass.
//!
//! Layers become design layers and blocks become symbols. Whatever cannot be held is counted and reported.

mod blocks;
mod boundary;
mod codes;
mod curves;
mod decode;
mod dimension;
mod entities;
mod hatch;
mod meshes;
mod records;
mod spline;
mod tables;
mod text;

use std::collections::BTreeMap;

use cadc_document::{Document, Id, Units};
use rustc_hash::FxHashMap;

use self::records::{Fields, Record, Records};
use super::UNITS;
use crate::open::{OpenError, Opened};

/// A file that names no unit is taken to be in `units`.
pub fn read(bytes: &[u8], units: Option<Units>) -> Result<Opened, OpenError> {
    let (text, guess) = decode::decode(bytes)?;
    let mut reader = Reader {
        records: Records::new(&text)?,
        document: Document::blank(units.unwrap_or(Units::MILLIMETRES)),
        is_unit_known: units.is_some(),
        tables: tables::Tables::default(),
        blocks: FxHashMap::default(),
        open_block: None,
        bare_fill: None,
        has_height: false,
        copy_count: 0,
        fill_resources: FxHashMap::default(),
        dimension_ems: Vec::new(),
        losses: BTreeMap::new(),
        line: 1,
    };
    reader.sections()?;
    reader.finish_blocks();
    reader.finish_layers()?;
    reader.finish_dimensions();
    let unitless = "it names no unit, and is taken to be in millimetres; --units names another";
    let losses = reader.losses.into_iter().map(|(loss, (count, line))| match count {
        1 => format!("{loss} (at line {line})"),
        _ => format!("{loss} ({count} times, first at line {line})"),
    });
    let warnings = guess.into_iter().chain((!reader.is_unit_known).then(|| unitless.into())).chain(losses);
    Ok(Opened { warnings: warnings.collect(), document: reader.document })
}

struct Reader<'a> {
    records: Records<'a>,
    document: Document,
    is_unit_known: bool,
    tables: tables::Tables,
    /// By name in lower case.
    blocks: FxHashMap<String, blocks::Block>,
    /// The block whose entities are being read.
    open_block: Option<blocks::OpenBlock>,
    /// The object made from the entity before this one, if that was a fill that an outline may belong to.
    bare_fill: Option<Id>,
    /// Whether the entity in hand has been flattened into the plan.
    has_height: bool,
    copy_count: usize,
    /// Hatches and gradients, by their description.
    fill_resources: FxHashMap<String, Id>,
    /// The size of each dimension's text in the drawing.
    dimension_ems: Vec<(Id, f64)>,
    /// How often each loss occurs, and where first.
    losses: BTreeMap<String, (usize, usize)>,
    /// Where the record in hand starts.
    line: usize,
}

impl Reader<'_> {
    fn sections(&mut self) -> Result<(), OpenError> {
        let (mut section, mut is_complete) = (None, false);
        while let Some(record) = self.records.next()? {
            self.line = record.line;
            match (record.kind.as_str(), section.as_deref()) {
                ("SECTION", _) => {
                    section = Some(record.fields().name(2).to_ascii_uppercase());
                    self.header(record.fields());
                }
                ("ENDSEC", _) => is_complete |= section.take().is_some_and(|name| name == "ENTITIES"),
                ("EOF", _) => is_complete = true,
                (_, Some("TABLES")) => self.table_entry(&record)?,
                ("BLOCK", Some("BLOCKS")) => self.begin_block(&record)?,
                ("ENDBLK", Some("BLOCKS")) => self.end_block(),
                (_, Some("BLOCKS" | "ENTITIES")) => self.entity(&record)?,
                _ => {}
            }
        }
        if is_complete { Ok(()) } else { Err(OpenError::at(self.records.line, "the file ends too soon")) }
    }

    fn header(&mut self, variables: Fields) {
        for variable in variables.groups(9) {
            match variable.name(9) {
                "$INSUNITS" => {
                    let known = UNITS.iter().find(|&&(code, _)| i64::from(code) == variable.integer(70));
                    if let Some(&(_, millimetres)) =
                        known.filter(|_| self.tables.is_empty() && self.blocks.is_empty())
                    {
                        (self.document, self.is_unit_known) = (Document::blank(Units { millimetres }), true);
                    }
                }
                "$LTSCALE" => self.tables.line_type_scale = variable.number(40),
                "$CLAYER" => self.tables.current_layer = codes::unescaped(variable.name(8)),
                _ => {}
            }
        }
    }

    /// Notes something in the record in hand that the document does not get.
    fn lose(&mut self, loss: impl Into<String>) {
        self.losses.entry(loss.into()).or_insert((0, self.line)).0 += 1;
    }

    fn lose_damaged(&mut self, record: &Record) {
        self.lose(format!("a {} without a usable shape is left out", record.kind));
    }
}

#[cfg(test)]
mod tests;
