//! The document that a run starts from.

use std::path::Path;

use cadc_document::{Document, Units};
use cadc_export::{OpenError, Opened};
use cadc_report::{Label, Report};

use crate::RunOptions;

const SCRIPT_EXTENSIONS: [&str; 6] = ["vs", "vss", "px", "txt", "gdl", "shape"];

impl RunOptions {
    /// The script that `--open` names. The caller compiles it, and passes what it draws to [`run`](crate::run).
    pub fn script_to_open(&self) -> Option<&Path> {
        let path = self.open.as_deref()?;
        let extension = path.extension()?;
        SCRIPT_EXTENSIONS.iter().any(|known| extension.eq_ignore_ascii_case(known)).then_some(path)
    }

    pub(crate) fn blank_document(&self) -> Document {
        Document::blank(self.units.unwrap_or(Units::MILLIMETRES))
    }

    /// Applies `--select`.
    pub(crate) fn selected_in(&self, mut document: Document) -> Result<Document, Box<Report>> {
        match self.select.as_ref().map(|criteria| document.select_only(criteria)) {
            Some(Err(error)) => return Err(Report::error(format!("--select: {error}")).into()),
            Some(Ok(0)) => Report::warning("no object meets the criteria of --select").print(),
            _ => {}
        }
        Ok(document)
    }

    /// Prints what the document could not take over from the file.
    pub(crate) fn starting_document(&self) -> Result<Document, Box<Report>> {
        let Some(path) = &self.open else { return Ok(self.blank_document()) };
        let file = path.display().to_string();
        if self.script_to_open().is_some() {
            let report =
                Report::error(format!("cannot open {file}: a built executable cannot compile a script"));
            return Err(report
                .with_help(format!("save its drawing with `cadc run {file} -o drawing.json`, and open that"))
                .into());
        }
        match cadc_export::open(path, self.units) {
            Ok(Opened { document, warnings }) => {
                warnings.iter().for_each(|warning| Report::warning(format!("{file}: {warning}")).print());
                Ok(document)
            }
            Err(OpenError { place, message }) => {
                let mut report = Report::error(format!("cannot open {file}: {message}"));
                report.labels.extend(place.map(|(line, column)| Label {
                    file,
                    line: line as u32,
                    column: column as u32,
                    length: 1,
                    message: String::new(),
                    source_line: None,
                }));
                Err(report.into())
            }
        }
    }
}
