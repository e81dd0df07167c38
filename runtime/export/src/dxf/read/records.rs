//! Splits DXF text into records: a code 0 that names the kind, and the tags up to the next.

use glam::{DVec2, DVec3};

use crate::open::OpenError;

/// What the value of a group code is.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Text,
    Real,
    Byte,
    Short,
    Long,
    Huge,
    Chunk,
}

impl Kind {
    pub fn of(code: i16) -> Self {
        match code {
            10..=59 | 110..=149 | 210..=239 | 460..=469 | 1010..=1059 => Self::Real,
            290..=299 => Self::Byte,
            60..=79 | 170..=179 | 270..=289 | 370..=389 | 400..=409 | 1060..=1070 => Self::Short,
            90..=99 | 420..=429 | 440..=459 | 1071 => Self::Long,
            160..=169 => Self::Huge,
            310..=319 | 1004 => Self::Chunk,
            _ => Self::Text,
        }
    }
}

#[derive(Clone, Copy)]
pub struct Tag<'a> {
    pub code: i16,
    pub text: &'a str,
    /// `None` for text, and for what should be a finite number but is not.
    pub number: Option<f64>,
    line: usize,
}

/// Some tags, in which the first with a code counts.
#[derive(Clone, Copy)]
pub struct Fields<'r, 'a>(pub &'r [Tag<'a>]);

impl<'r, 'a> Fields<'r, 'a> {
    fn all(self, code: i16) -> impl Iterator<Item = &'r Tag<'a>> {
        self.0.iter().filter(move |tag| tag.code == code)
    }

    pub fn texts(self, code: i16) -> impl Iterator<Item = &'a str> {
        self.all(code).map(|tag| tag.text)
    }

    pub fn name(self, code: i16) -> &'a str {
        self.texts(code).next().unwrap_or_default().trim()
    }

    pub fn numbers(self, code: i16) -> impl Iterator<Item = f64> {
        self.all(code).filter_map(|tag| tag.number)
    }

    pub fn number(self, code: i16) -> Option<f64> {
        self.numbers(code).next()
    }

    pub fn real(self, code: i16) -> f64 {
        self.number(code).unwrap_or(0.0)
    }

    pub fn integer(self, code: i16) -> i64 {
        self.real(code) as i64
    }

    pub fn has_flag(self, code: i16, flag: i64) -> bool {
        self.integer(code) & flag != 0
    }

    pub fn pair(self, code: i16) -> DVec2 {
        DVec2::new(self.real(code), self.real(code + 10))
    }

    pub fn point(self, code: i16) -> DVec3 {
        self.pair(code).extend(self.real(code + 20))
    }

    /// The stretches that each start with `code`, such as the vertices of a polyline.
    pub fn groups(self, code: i16) -> impl Iterator<Item = Self> {
        self.starting_at(code).0.chunk_by(move |_, next| next.code != code).map(Fields)
    }

    pub fn points(self, code: i16) -> impl Iterator<Item = DVec3> {
        self.groups(code).map(move |group| group.point(code))
    }

    fn position(self, code: i16) -> usize {
        self.0.iter().position(|tag| tag.code == code).unwrap_or(self.0.len())
    }

    pub fn before(self, code: i16) -> Self {
        Self(&self.0[..self.position(code)])
    }

    pub fn starting_at(self, code: i16) -> Self {
        Self(&self.0[self.position(code)..])
    }

    /// The extended data of one application.
    pub fn extended(self, application: &str) -> Self {
        self.groups(1001).find(|data| data.name(1001) == application).unwrap_or(Self(&[]))
    }
}

pub struct Record<'a> {
    /// In capitals.
    pub kind: String,
    pub line: usize,
    tags: Vec<Tag<'a>>,
}

impl<'a> Record<'a> {
    /// Without an embedded object, which repeats the codes of its owner.
    pub fn fields(&self) -> Fields<'_, 'a> {
        Fields(&self.tags).before(101)
    }

    /// For a record that we use; a damaged number elsewhere does no harm.
    pub fn check_numbers(&self) -> Result<(), OpenError> {
        let is_bad =
            |tag: &&Tag| tag.number.is_none() && !matches!(Kind::of(tag.code), Kind::Text | Kind::Chunk);
        self.tags.iter().find(is_bad).map_or(Ok(()), |tag| {
            let (kind, code, found) = (excerpt(&self.kind), tag.code, excerpt(tag.text));
            Err(OpenError::at(
                tag.line,
                format!("group code {code} of this {kind} needs a number, not `{found}`"),
            ))
        })
    }
}

/// Makes a piece of the file fit to be quoted in a message.
pub fn excerpt(text: &str) -> String {
    text.trim()
        .chars()
        .take(60)
        .map(|c| if c.is_control() { char::REPLACEMENT_CHARACTER } else { c })
        .collect()
}

/// Lines end with a line feed, a carriage return and a line feed, or in a file without line feeds a carriage return.
pub fn lines(text: &str) -> impl Iterator<Item = &str> {
    let has_line_feeds = text.trim_end().contains('\n');
    text.split_terminator(if has_line_feeds { '\n' } else { '\r' })
        .map(|line| line.trim_end_matches(['\r', '\n']))
}

pub struct Records<'a> {
    lines: Box<dyn Iterator<Item = (&'a str, usize)> + 'a>,
    /// The tag that starts the next record.
    ahead: Option<Tag<'a>>,
    /// The last line that was read.
    pub line: usize,
}

impl<'a> Records<'a> {
    pub fn new(text: &'a str) -> Result<Self, OpenError> {
        let mut records = Self { lines: Box::new(lines(text).zip(1..)), ahead: None, line: 1 };
        let first = records.tag().ok().flatten();
        records.ahead = first.filter(|tag| tag.code == 0 && tag.text.trim().eq_ignore_ascii_case("SECTION"));
        match records.ahead {
            Some(_) => Ok(records),
            None => Err(OpenError::at(records.line, "it is not a DXF file, which starts with a SECTION")),
        }
    }

    fn tag(&mut self) -> Result<Option<Tag<'a>>, OpenError> {
        const COMMENT: i16 = 999;
        loop {
            let Some((code, line)) = self.lines.find(|(code, _)| !code.trim().is_empty()) else {
                return Ok(None);
            };
            self.line = line;
            let Ok(code) = code.trim().parse() else {
                return Err(OpenError::at(
                    line,
                    format!("expected a group code, but found `{}`", excerpt(code)),
                ));
            };
            let Some((text, line)) = self.lines.next() else { return Ok(None) };
            if code != COMMENT {
                let number = if Kind::of(code) == Kind::Text { None } else { number(text.trim()) };
                return Ok(Some(Tag { code, text, number, line }));
            }
        }
    }

    /// Ends at the record EOF, whatever follows it.
    pub fn next(&mut self) -> Result<Option<Record<'a>>, OpenError> {
        let Some(start) = self.ahead.take() else { return Ok(None) };
        let kind =
            start.text.trim_matches(|c: char| c.is_whitespace() || c.is_control()).to_ascii_uppercase();
        let mut record = Record { kind, line: start.line, tags: Vec::new() };
        while record.kind != "EOF"
            && self.ahead.is_none()
            && let Some(tag) = self.tag()?
        {
            if tag.code == 0 { self.ahead = Some(tag) } else { record.tags.push(tag) }
        }
        Ok(Some(record))
    }

    /// The records that follow for as long as they are of this kind, such as the vertices of a polyline.
    pub fn all_next(&mut self, kind: &str) -> Result<Vec<Record<'a>>, OpenError> {
        let mut all = Vec::new();
        while self.ahead.is_some_and(|tag| tag.text.trim().eq_ignore_ascii_case(kind)) {
            all.extend(self.next()?);
        }
        all.iter().try_for_each(Record::check_numbers).map(|()| all)
    }
}

/// Some programs write the decimal comma of their locale. None writes thousands separators.
fn number(text: &str) -> Option<f64> {
    text.parse().or_else(|_| text.replace(',', ".").parse()).ok().filter(|number: &f64| number.is_finite())
}
