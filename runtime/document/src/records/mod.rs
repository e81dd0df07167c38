//! Record formats, and the values that objects hold in them.

mod linked_text;
mod notation;

use serde::{Deserialize, Serialize};

use crate::{Body, Document, Id};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum FieldKind {
    Integer,
    Boolean,
    Number,
    Text,
    Decimal,
    DecimalWithCommas,
    Scientific,
    Fraction,
    Length,
    /// In degrees.
    Angle,
    /// Held as the text that it was given.
    Date,
    Area,
    Volume,
    Percentage,
    /// Text, from a list of choices.
    Choice,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum FieldValue {
    Boolean(bool),
    Number(f64),
    Text(String),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Field {
    pub name: String,
    pub kind: FieldKind,
    /// How the value is shown. For most kinds of number, the count of decimals.
    pub display: i32,
    pub default: FieldValue,
    /// What a pop-up offers.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub choices: Vec<String>,
}

/// Fields are only ever added at the end, so a record's values keep their places.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct RecordFormat {
    pub fields: Vec<Field>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Record {
    pub format: Id,
    /// Shorter than the format if that has grown since; the other fields have their defaults.
    pub values: Vec<FieldValue>,
}

/// Stands for the record of one object, so that a script can hold a handle to it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct RecordHandle {
    pub owner: Id,
    pub format: Id,
}

/// Shows a field of the symbol instance in place of the text's own content.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct FieldLink {
    pub format: Id,
    pub field: usize,
}

impl Field {
    fn scale(&self, value: &mut FieldValue, factor: f64) {
        let power = match self.kind {
            FieldKind::Length => 1,
            FieldKind::Area => 2,
            FieldKind::Volume => 3,
            _ => 0,
        };
        if let FieldValue::Number(number) = value {
            *number *= factor.powi(power);
        }
    }
}

impl RecordFormat {
    /// The place of a field, named in any letter case.
    pub fn position(&self, name: &str) -> Option<usize> {
        let lower = |text| str::chars(text).flat_map(char::to_lowercase);
        self.fields.iter().position(|field| lower(&field.name).eq(lower(name)))
    }

    fn defaults(&self) -> impl Iterator<Item = FieldValue> + '_ {
        self.fields.iter().map(|field| field.default.clone())
    }
}

impl Document {
    pub fn record_format(&self, id: Id) -> Option<&RecordFormat> {
        match &self.get(id)?.body {
            Body::RecordFormat(format) => Some(format),
            _ => None,
        }
    }

    pub fn record_format_mut(&mut self, id: Id) -> Option<&mut RecordFormat> {
        match &mut self.get_mut(id)?.body {
            Body::RecordFormat(format) => Some(format),
            _ => None,
        }
    }

    pub fn record_format_named(&self, name: &str) -> Option<Id> {
        self.named(name).filter(|&id| self.record_format(id).is_some())
    }

    /// The format and the place in it of a field.
    pub fn field_named(&self, format: &str, field: &str) -> Option<FieldLink> {
        let format = self.named(format)?;
        Some(FieldLink { format, field: self.record_format(format)?.position(field)? })
    }

    pub fn field(&self, link: FieldLink) -> Option<&Field> {
        self.record_format(link.format)?.fields.get(link.field)
    }

    /// In the order they were attached. Those of a deleted format are left out.
    pub fn records(&self, id: Id) -> impl Iterator<Item = &Record> + '_ {
        self[id].data().records.iter().filter(|record| self.record_format(record.format).is_some())
    }

    pub fn has_record(&self, id: Id, format: Id) -> bool {
        self.records(id).any(|record| record.format == format)
    }

    /// Attaches a record with the format's defaults, unless the object has one.
    pub fn attach_record(&mut self, id: Id, format: Id) {
        if let Some(fields) = self.record_format(format).filter(|_| !self.has_record(id, format)) {
            let record = Record { format, values: fields.defaults().collect() };
            self[id].data_mut().records.push(record);
        }
    }

    pub fn detach_record(&mut self, id: Id, format: Id) {
        if self.has_record(id, format) {
            self[id].data_mut().records.retain(|record| record.format != format);
        }
    }

    /// `None` if the object has no such record. The format itself holds the defaults.
    pub fn field_value(&self, id: Id, link: FieldLink) -> Option<&FieldValue> {
        let default = &self.field(link)?.default;
        if id == link.format {
            return Some(default);
        }
        let record = self.records(id).find(|record| record.format == link.format)?;
        Some(record.values.get(link.field).unwrap_or(default))
    }

    /// False if the object has no such record.
    pub fn set_field_value(&mut self, id: Id, link: FieldLink, value: FieldValue) -> bool {
        self.field_value_mut(id, link).map(|place| *place = value).is_some()
    }

    fn field_value_mut(&mut self, id: Id, link: FieldLink) -> Option<&mut FieldValue> {
        if id == link.format {
            return Some(&mut self.record_format_mut(id)?.fields.get_mut(link.field)?.default);
        }
        let records = &self[id].data().records;
        let place = records.iter().position(|record| record.format == link.format)?;
        let added = self.record_format(link.format)?.fields.get(records[place].values.len()..);
        let added: Vec<_> = added.unwrap_or_default().iter().map(|field| field.default.clone()).collect();
        let values = &mut self[id].data_mut().records[place].values;
        values.extend(added);
        values.get_mut(link.field)
    }

    /// Follows a change of unit in an object's lengths, areas and volumes, or in a format's defaults.
    pub(crate) fn scale_fields(&mut self, id: Id, factor: f64) {
        if let Some(format) = self.record_format_mut(id) {
            for field in &mut format.fields {
                let mut default = field.default.clone();
                field.scale(&mut default, factor);
                field.default = default;
            }
        }
        let mut records: Vec<Record> = self.records(id).cloned().collect();
        for record in &mut records {
            let fields = self.record_format(record.format).into_iter().flat_map(|format| &format.fields);
            fields.zip(&mut record.values).for_each(|(field, value)| field.scale(value, factor));
        }
        if !records.is_empty() {
            self[id].data_mut().records = records;
        }
    }
}
