//! Turns a report into the text that people read.

use std::io::{IsTerminal, Write};
use std::ops::Range;

use annotate_snippets::{AnnotationKind, Group, Level, Origin, Renderer, Snippet};

use crate::{Label, Report, Severity};

impl Report {
    pub fn render(&self, coloured: bool) -> String {
        let level = match self.severity {
            Severity::Error => Level::ERROR,
            Severity::Warning => Level::WARNING,
        };
        let mut group = Group::with_title(level.primary_title(&self.message));
        for (index, label) in self.labels.iter().enumerate() {
            let kind = if index == 0 { AnnotationKind::Primary } else { AnnotationKind::Context };
            group = match &label.source_line {
                Some(text) => {
                    let message = Some(label.message.as_str()).filter(|message| !message.is_empty());
                    let snippet = Snippet::source(text).path(&label.file).line_start(label.line as usize);
                    group.element(snippet.annotation(kind.span(underlined(label, text)).label(message)))
                }
                None => group.element(
                    Origin::path(&label.file).line(label.line as usize).char_column(label.column as usize),
                ),
            };
        }
        let notes = self.notes.iter().map(|note| Level::NOTE.message(printable(note)));
        let help = self.help.iter().map(|help| Level::HELP.message(printable(help)));
        let renderer = if coloured { Renderer::styled() } else { Renderer::plain() };
        renderer.render(&[group.elements(notes.chain(help))])
    }

    /// Writes the report to standard error, in colour on a terminal.
    pub fn print(&self) {
        let mut stream = std::io::stderr().lock();
        let coloured = stream.is_terminal() && std::env::var_os("NO_COLOR").is_none();
        // With standard error closed there is nowhere left to complain.
        let _ = writeln!(stream, "{}\n", self.render(coloured));
    }
}

fn underlined(label: &Label, text: &str) -> Range<usize> {
    let offset =
        |characters: u32| text.char_indices().nth(characters as usize).map_or(text.len(), |(at, _)| at);
    let start = label.column.saturating_sub(1);
    offset(start)..offset(start.saturating_add(label.length))
}

/// Notes quote scripts, and the renderer would pass their escape sequences on to the terminal.
fn printable(text: &str) -> String {
    text.replace(|character: char| character.is_control() && character != '\n', "\u{fffd}")
}

#[cfg(test)]
mod tests {
    use super::*;

    fn report(source_line: Option<&str>) -> Report {
        let mut report = Report::error("no such name").with_help("try \u{1b}[2J");
        report.labels.push(Label {
            file: "a.vs".into(),
            line: 7,
            column: 6,
            length: 3,
            message: "here".into(),
            source_line: source_line.map(str::to_owned),
        });
        report
    }

    #[test]
    fn columns_count_characters() {
        let text = report(Some("{ü}  abc;")).render(false);
        assert!(text.contains("a.vs:7:6") && text.contains("|      ^^^ here"), "{text}");
    }

    #[test]
    fn the_place_is_named_without_the_source() {
        let text = report(None).render(false);
        assert!(text.contains("a.vs:7:6") && !text.contains('\u{1b}'), "{text}");
    }
}
