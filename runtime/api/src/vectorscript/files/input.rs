//! A file being read: takes numbers, fields, lines and bytes from its front.

use super::{END_OF_FILE, FileError, UNSPECIFIED};
use crate::abi::Value;

/// How far a string reaches.
#[derive(Clone, Copy, PartialEq)]
pub enum Strings {
    EndAtTab,
    EndAtLineEnd,
}

#[derive(Default)]
pub struct Input {
    /// UTF-8 from the first read of text on.
    bytes: Vec<u8>,
    position: usize,
    is_decoded: bool,
    guess: Option<&'static str>,
    /// A value was taken, and the separator after it was not.
    is_after_value: bool,
    has_just_read_numbers: bool,
}

fn ends_line(byte: u8) -> bool {
    matches!(byte, b'\r' | b'\n')
}

/// Files that went through a text-mode transfer twice end their lines with CR CR LF.
fn line_end_length(bytes: &[u8]) -> usize {
    match bytes {
        [b'\r', b'\r', b'\n', ..] => 3,
        [b'\r', b'\n', ..] => 2,
        [b'\r' | b'\n', ..] => 1,
        _ => 0,
    }
}

fn end_of_file() -> FileError {
    FileError { code: END_OF_FILE, message: "the file has ended".into() }
}

impl Input {
    pub fn new(bytes: Vec<u8>) -> Self {
        Self { bytes, ..Self::default() }
    }

    /// The code page that decoding guessed, once.
    pub fn take_guess(&mut self) -> Option<&'static str> {
        self.guess.take()
    }

    fn rest(&self) -> &[u8] {
        &self.bytes[self.position..]
    }

    /// Waits for the first read of text, because the file may be binary.
    fn decode(&mut self) {
        if !self.is_decoded {
            let decoded = cadc_value::decode(self.rest());
            let bytes = decoded.text.into_bytes();
            *self = Self { bytes, is_decoded: true, guess: decoded.guessed, ..Self::default() };
        }
    }

    /// Blank space after the last number or field does not count, or a loop over them would read once too often.
    pub fn is_at_end(&self) -> bool {
        match self.rest() {
            [0xef, 0xbb, 0xbf] | [0xff, 0xfe] | [0xfe, 0xff] => self.position == 0,
            rest if self.is_after_value || self.has_just_read_numbers => rest.trim_ascii_start().is_empty(),
            rest => rest.is_empty(),
        }
    }

    pub fn is_at_line_end(&mut self) -> bool {
        self.decode();
        let is_padding =
            |byte: u8| self.is_after_value && self.has_just_read_numbers && matches!(byte, b' ' | b'\t');
        self.rest().iter().find(|&&byte| !is_padding(byte)).is_none_or(|&byte| ends_line(byte))
    }

    pub fn take_bytes(&mut self, count: usize) -> Result<&[u8], FileError> {
        if count > self.rest().len() {
            self.position = self.bytes.len();
            return Err(end_of_file());
        }
        self.position += count;
        Ok(&self.bytes[self.position - count..self.position])
    }

    fn take_while(&mut self, belongs: impl Fn(u8) -> bool) -> &str {
        let start = self.position;
        self.position += self.rest().iter().take_while(|&&byte| belongs(byte)).count();
        str::from_utf8(&self.bytes[start..self.position]).unwrap_or_default()
    }

    pub fn skip_line(&mut self) {
        self.decode();
        self.take_while(|byte| !ends_line(byte));
        self.position += line_end_length(self.rest());
        self.is_after_value = false;
    }

    fn is_on_blank_line(&self) -> bool {
        self.rest().iter().find(|byte| !matches!(byte, b' ' | b'\t')).copied().is_some_and(ends_line)
    }

    /// Reads a value for each of `targets`, of the type that it has.
    pub fn read(&mut self, targets: &mut [Value], strings: Strings) -> Result<(), FileError> {
        self.decode();
        self.has_just_read_numbers = false;
        // Numbers pass over blank lines, so a row that has any must start on a line with something in it.
        if !self.is_after_value && targets.iter().any(is_number) && matches!(targets[0], Value::Text(_)) {
            while self.is_on_blank_line() {
                self.skip_line();
            }
        }
        for target in targets {
            match target {
                Value::Int16(whole) => {
                    *whole = self.whole(i16::MIN.into(), i16::MAX.into(), "an INTEGER")? as i16
                }
                Value::Int32(whole) => {
                    *whole = self.whole(i32::MIN.into(), i32::MAX.into(), "a LONGINT")? as i32
                }
                Value::Real(real) => *real = self.word("a number", number)?,
                Value::Bool(flag) => {
                    *flag = self.word("TRUE or FALSE", |word| word.to_lowercase().parse().ok())?
                }
                Value::Char(character) => *character = self.character()?,
                Value::Text(text) => *text = self.string(strings)?,
                Value::Handle(_) => {
                    return Err(FileError { code: UNSPECIFIED, message: "a file holds no handles".into() });
                }
            }
        }
        Ok(())
    }

    fn whole(&mut self, low: f64, high: f64, expected: &str) -> Result<f64, FileError> {
        self.word(expected, |word| number(word).map(f64::round).filter(|whole| (low..=high).contains(whole)))
    }

    fn word<T>(&mut self, expected: &str, parse: impl Fn(&str) -> Option<T>) -> Result<T, FileError> {
        self.take_while(|byte| byte.is_ascii_whitespace());
        (self.is_after_value, self.has_just_read_numbers) = (true, true);
        let word = self.take_while(|byte| !byte.is_ascii_whitespace());
        if word.is_empty() {
            return Err(end_of_file());
        }
        if let Some(value) = parse(word) {
            return Ok(value);
        }
        let hint = if word.contains([',', ';']) {
            "; the decimal mark is a point, and spaces or tabs separate values"
        } else {
            ""
        };
        let word: String = word.chars().take(40).collect();
        let message = format!("line {} has `{word}` where the script expects {expected}{hint}", self.line());
        Err(FileError { code: UNSPECIFIED, message })
    }

    fn line(&self) -> usize {
        let (mut line, mut at) = (1, 0);
        while at < self.position {
            let length = line_end_length(&self.bytes[at..]);
            line += usize::from(length > 0);
            at += length.max(1);
        }
        line
    }

    /// A line end reads as a space, as in Pascal.
    fn character(&mut self) -> Result<char, FileError> {
        self.is_after_value = false;
        if self.rest().first().copied().is_some_and(ends_line) {
            self.skip_line();
            return Ok(' ');
        }
        let front = self.rest()[..self.rest().len().min(4)].utf8_chunks().next().ok_or_else(end_of_file)?;
        let character = front.valid().chars().next();
        self.position += character.map_or(1, char::len_utf8);
        Ok(character.unwrap_or(char::REPLACEMENT_CHARACTER))
    }

    fn string(&mut self, strings: Strings) -> Result<String, FileError> {
        let ends_at_tab = strings == Strings::EndAtTab;
        if ends_at_tab && self.is_after_value {
            self.take_while(|byte| byte == b' ');
            match self.rest().first() {
                Some(b'\t') => self.position += 1,
                Some(b'\r' | b'\n') => self.skip_line(),
                _ => {}
            }
        }
        // The last line may lack its line end, and its last field may be empty.
        if self.rest().is_empty() && !self.is_after_value {
            return Err(end_of_file());
        }
        self.is_after_value = true;
        if ends_at_tab {
            self.take_while(|byte| byte == b' ');
        }
        Ok(self.take_while(|byte| !(ends_line(byte) || ends_at_tab && byte == b'\t')).to_owned())
    }
}

fn is_number(value: &Value) -> bool {
    matches!(value, Value::Int16(_) | Value::Int32(_) | Value::Real(_))
}

fn number(word: &str) -> Option<f64> {
    word.parse().ok().filter(|number: &f64| number.is_finite())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_encoding_and_line_end_gives_the_same_rows() {
        for line_end in ["\n", "\r", "\r\n", "\r\r\n"] {
            let text = format!("Tür\t2{line_end} \t{line_end}Fenster\t3{line_end}{line_end}");
            let utf16 = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
            let legacy = encoding_rs::WINDOWS_1252.encode(&text).0.into_owned();
            for bytes in [format!("\u{feff}{text}").into_bytes(), utf16, legacy] {
                let (mut input, mut rows) = (Input::new(bytes), Vec::new());
                while !input.is_at_end() {
                    let mut row = [Value::Text(String::new()), Value::Int16(0)];
                    assert!(input.read(&mut row, Strings::EndAtTab).is_ok());
                    input.skip_line();
                    rows.push(row);
                }
                let row = |name: &str, count| [Value::Text(name.into()), Value::Int16(count)];
                assert_eq!(rows, [row("Tür", 2), row("Fenster", 3)]);
            }
        }
    }
}
