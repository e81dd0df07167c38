//! Source lines as comments in dumps.

use cadc_grammar::{FileId, Sources};

use crate::ir::{Module, Site};

pub struct SourceMarker<'a> {
    sources: &'a Sources,
    shown: Option<(FileId, u32)>,
}

impl<'a> SourceMarker<'a> {
    pub fn new(sources: &'a Sources) -> Self {
        Self { sources, shown: None }
    }

    /// The line of a site, unless it is the one shown last.
    pub fn comment(&mut self, module: &Module, site: Site) -> Option<String> {
        let at = self.sources.locate(module.sites.get(site).filter(|_| site != Site::NONE)?.span);
        if self.shown.replace((at.file, at.line)) == self.shown {
            return None;
        }
        let file = self.sources.file(at.file);
        let text: String = file.line(at.line)?.trim().chars().take(160).collect();
        Some(format!(
            "; {}:{}  {}",
            file.path.file_name()?.display(),
            at.line,
            text.replace(char::is_control, " ")
        ))
    }
}
