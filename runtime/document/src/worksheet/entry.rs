//! What is typed into a cell: text, a number, or a formula after `=`.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::formula::{Formula, Reference};
use super::{Address, CellError, CellValue, Shift};
use crate::SyntaxError;

/// Saved as its text. A copy shares the parsed formula.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(from = "String", into = "String")]
pub struct Entry(Arc<Parsed>);

#[derive(Debug)]
struct Parsed {
    text: String,
    formula: Option<Result<Formula, SyntaxError>>,
}

impl Entry {
    pub fn text(&self) -> &str {
        &self.0.text
    }

    pub fn syntax_error(&self) -> Option<&SyntaxError> {
        self.0.formula.as_ref()?.as_ref().err()
    }

    pub(super) fn formula(&self) -> Option<&Formula> {
        self.0.formula.as_ref()?.as_ref().ok()
    }

    pub(super) fn references(&self) -> &[Reference] {
        self.formula().map_or(&[], |formula| &formula.references)
    }

    /// The value of an entry that holds no readable formula.
    pub(super) fn literal(&self) -> CellValue {
        match self.syntax_error() {
            Some(_) => CellValue::Error(CellError::Syntax),
            None => CellValue::number_in(self.text()).map_or_else(|| self.text().into(), CellValue::Number),
        }
    }

    /// The entry whose references follow their cells through `shift`, if it has any that move. `is_affected`
    /// is given the worksheet that a reference names.
    pub(super) fn shifted(&self, shift: Shift, is_affected: impl Fn(Option<&str>) -> bool) -> Option<Self> {
        let mut text = self.text().to_owned();
        for reference in
            self.references().iter().rev().filter(|reference| is_affected(reference.worksheet.as_deref()))
        {
            let [first, last] = reference.corners.clone();
            match shift.range(reference.range) {
                Some(range) if range == reference.range => {}
                Some(range) => {
                    if first != last {
                        respell(&mut text, last, range.last);
                    }
                    respell(&mut text, first, range.first);
                }
                None => text.replace_range(reference.start..last.end, CellError::Reference.code()),
            }
        }
        (text != self.text()).then(|| text.into())
    }
}

/// Replaces an address and keeps its dollar signs.
fn respell(text: &mut String, span: std::ops::Range<usize>, address: Address) {
    let old = &text[span.clone()];
    let [column_mark, row_mark] =
        [old.starts_with('$'), old[1..].contains('$')].map(|is_fixed| if is_fixed { "$" } else { "" });
    text.replace_range(span, &format!("{column_mark}{}{row_mark}{}", address.letters(), address.row));
}

impl PartialEq for Entry {
    fn eq(&self, other: &Self) -> bool {
        self.text() == other.text()
    }
}

impl From<String> for Entry {
    fn from(text: String) -> Self {
        let formula = text.starts_with('=').then(|| Formula::parse(&text));
        Self(Arc::new(Parsed { text, formula }))
    }
}

impl From<Entry> for String {
    fn from(entry: Entry) -> Self {
        entry.text().into()
    }
}
