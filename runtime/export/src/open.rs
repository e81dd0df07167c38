//! Reads a drawing from a file.

use std::io;
use std::path::Path;

use cadc_document::{Document, Units};

use crate::{dxf, json};

pub struct Opened {
    pub document: Document,
    /// What the file has that the document does not.
    pub warnings: Vec<String>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct OpenError {
    /// The line and the column, from 1.
    pub place: Option<(usize, usize)>,
    /// Continues the sentence "cannot open FILE: ".
    pub message: String,
}

impl OpenError {
    pub fn at(line: usize, message: impl Into<String>) -> Self {
        Self { place: Some((line, 1)), message: message.into() }
    }

    pub fn new(message: impl Into<String>) -> Self {
        Self { place: None, message: message.into() }
    }
}

impl From<io::Error> for OpenError {
    fn from(error: io::Error) -> Self {
        Self::new(error.to_string())
    }
}

/// The drawing keeps its own unit unless `units` names another.
pub fn open(path: &Path, units: Option<Units>) -> Result<Opened, OpenError> {
    let extension = path.extension().unwrap_or_default().to_ascii_lowercase();
    let mut opened = match extension.to_str() {
        Some("dxf") => dxf::read(&std::fs::read(path)?, units)?,
        Some("json") => json::read(&std::fs::read(path)?)?,
        Some("dwg" | "vwx" | "mcd") => {
            return Err(OpenError::new("cadc cannot read this format; export it as DXF"));
        }
        _ => return Err(OpenError::new("its extension is not that of a drawing (dxf, json) or a script")),
    };
    if let Some(units) = units.filter(|&units| units != opened.document.units()) {
        opened.document.set_units(units);
    }
    Ok(opened)
}
