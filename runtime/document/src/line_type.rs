//! Line types: the dashes of a pen.

use serde::{Deserialize, Serialize};

use crate::{Body, Document, Id, Object};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct LineType {
    /// Lengths of dash and gap in turn, in millimetres on paper.
    pub dashes: Vec<f64>,
    /// Whether a heavy pen lengthens them.
    pub scales_with_weight: bool,
}

/// The weight, in thousandths of an inch, up to which dashes have their stated length.
const BASE_WEIGHT: f64 = 14.0;

/// Types 2 to 11 of ISO 128, in widths of a line a hundredth of an inch wide.
const STANDARD: [(&str, &[f64]); 10] = [
    ("ISO-02 Dashed", &[12.0, 3.0]),
    ("ISO-03 Dashed Spaced", &[12.0, 18.0]),
    ("ISO-04 Long Dashed Dotted", &[24.0, 3.0, 0.5, 3.0]),
    ("ISO-05 Long Dashed Double Dotted", &[24.0, 3.0, 0.5, 3.0, 0.5, 3.0]),
    ("ISO-06 Long Dashed Triple Dotted", &[24.0, 3.0, 0.5, 3.0, 0.5, 3.0, 0.5, 3.0]),
    ("ISO-07 Dotted", &[0.5, 3.0]),
    ("ISO-08 Long Dashed Short Dashed", &[24.0, 3.0, 6.0, 3.0]),
    ("ISO-09 Long Dashed Double Short Dashed", &[24.0, 3.0, 6.0, 3.0, 6.0, 3.0]),
    ("ISO-10 Dashed Dotted", &[12.0, 3.0, 0.5, 3.0]),
    ("ISO-11 Double Dashed Dotted", &[12.0, 3.0, 12.0, 3.0, 0.5, 3.0]),
];

impl LineType {
    /// For a pen of that weight, in thousandths of an inch.
    pub(crate) fn dashes_for(&self, weight: u16) -> Vec<f64> {
        let factor = if self.scales_with_weight { (f64::from(weight) / BASE_WEIGHT).max(1.0) } else { 1.0 };
        self.dashes.iter().map(|length| length * factor).collect()
    }

    fn is_like(&self, other: &Self) -> bool {
        self.scales_with_weight == other.scales_with_weight
            && self.dashes.len() == other.dashes.len()
            && self.dashes.iter().zip(&other.dashes).all(|(a, b)| (a - b).abs() < 1e-6)
    }
}

impl Document {
    pub fn line_type(&self, id: Id) -> Option<&LineType> {
        if let Body::LineType(line_type) = &self.get(id)?.body { Some(line_type) } else { None }
    }

    /// In the order of their creation.
    pub fn line_types(&self) -> impl Iterator<Item = Id> + '_ {
        self.resources_where(|body| matches!(body, Body::LineType(_)))
    }

    pub fn find_line_type(&self, wanted: &LineType) -> Option<Id> {
        self.line_types().find(|&id| self.line_type(id).is_some_and(|known| known.is_like(wanted)))
    }

    /// A name that is taken gets a number.
    pub fn add_line_type(&mut self, name: &str, line_type: LineType) -> Id {
        let object = Object::new(Body::LineType(Box::new(line_type)));
        let id = self.append(self.resources, object);
        self.set_name(id, &self.unused_name(name)).ok();
        id
    }

    /// Gives a document that has no line types the standard ones.
    pub fn ensure_line_types(&mut self) {
        if self.line_types().next().is_none() {
            for (name, widths) in STANDARD {
                let dashes = widths.iter().map(|count| count * 0.254).collect();
                self.add_line_type(name, LineType { dashes, scales_with_weight: true });
            }
        }
    }
}
