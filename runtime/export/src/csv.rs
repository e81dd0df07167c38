//! Worksheets as comma-separated values: what each cell shows, with sub-rows in place of database rows.

use std::io::{self, Write};

use cadc_document::{CellValue, Document, Id, Worksheet};

use crate::Job;

/// The document's worksheets. Without any there is nothing to write.
pub(crate) fn worksheets(document: &Document) -> io::Result<Vec<(Id, &Worksheet)>> {
    let all: Vec<_> = document.worksheets().collect();
    if all.is_empty() {
        Err(io::Error::other("the document has no worksheet; `CreateWS` makes one"))
    } else {
        Ok(all)
    }
}

/// A spreadsheet program would take such text for a formula. The apostrophe tells it not to.
fn inert(text: String) -> String {
    let is_dashes = text.bytes().all(|byte| byte == b'-');
    let is_risky = text.starts_with(['\t', '\r']) || text.trim_start().starts_with(['=', '+', '-', '@']);
    if is_risky && !is_dashes { format!("'{text}") } else { text }
}

/// Several worksheets follow one another, each under its name and after an empty row.
pub fn write(job: &mut Job, out: &mut dyn Write) -> io::Result<()> {
    let (document, mut writer) = (job.document, ::csv::Writer::from_writer(out));
    let all = worksheets(document)?;
    let blank =
        vec![String::new(); all.iter().map(|(_, worksheet)| worksheet.column_count()).fold(1, usize::max)];
    for (index, &(id, worksheet)) in all.iter().enumerate() {
        if index > 0 {
            writer.write_record(&blank)?;
        }
        if all.len() > 1 {
            writer.write_record([inert(document[id].name().into())].iter().chain(&blank[1..]))?;
        }
        for line in worksheet.lines(false) {
            let mut fields = blank.clone();
            for block in worksheet.blocks(line) {
                let number = &block.format.number;
                let text = document.cell_text(block.value, number);
                let is_bare_number = matches!(block.value, CellValue::Number(_))
                    && number.leader.is_empty()
                    && number.trailer.is_empty();
                fields[block.columns.start] = if is_bare_number { text } else { inert(text) };
                if matches!(block.value, CellValue::Picture(_)) {
                    job.warn("the pictures in cells are left out");
                }
            }
            writer.write_record(&fields)?;
        }
    }
    writer.flush()
}
