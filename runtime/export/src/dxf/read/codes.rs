//! Resolves the escapes and formatting codes in DXF text.

use super::decode::code_page;

/// Resolves `\U+00E4`, `\M+182A0` and carets, which any value may have.
pub fn unescaped(text: &str) -> String {
    let (mut result, mut rest) = (String::new(), text);
    while let Some(first) = rest.chars().next() {
        let length = match (first, rest.as_bytes().get(1)) {
            ('^', Some(&next @ (b' ' | b'@'..=b'_'))) => {
                result.push(if next == b' ' { '^' } else { char::from(next - b'@') });
                2
            }
            _ => {
                let (character, length) = escape(rest).unwrap_or((first, first.len_utf8()));
                result.push(character);
                length
            }
        };
        rest = &rest[length..];
    }
    result
}

/// The character that `text` starts with, and the length of its escape.
fn escape(text: &str) -> Option<(char, usize)> {
    let hex = |at: usize| u16::from_str_radix(text.get(at..at + 4)?, 16).ok();
    match text.get(..3)? {
        "\\U+" => {
            let second = text.get(7..10).filter(|&mark| mark == "\\U+").and_then(|_| hex(10));
            let character = char::decode_utf16([hex(3)?].into_iter().chain(second)).next()?.ok()?;
            Some((character, 7 * character.len_utf16()))
        }
        "\\M+" => {
            let page =
                [932, 950, 949, 1361, 936].get(text.get(3..4)?.parse::<usize>().ok()?.checked_sub(1)?)?;
            Some((code_page(*page)?.decode_without_bom_handling(&hex(4)?.to_be_bytes()).0.chars().next()?, 8))
        }
        _ => None,
    }
}

/// Takes a `%%` code off the start of `rest`, and gives the character that it stands for, if any.
fn percent_code(rest: &mut &str) -> Option<Option<char>> {
    let code = rest.strip_prefix("%%")?;
    let number = code.get(..3).and_then(|digits| digits.parse::<u8>().ok());
    let (character, length) = match code.chars().next()?.to_ascii_lowercase() {
        'c' => (Some('Ø'), 1),
        'd' => (Some('°'), 1),
        'p' => (Some('±'), 1),
        '%' => (Some('%'), 1),
        'k' | 'o' | 'u' => (None, 1),
        _ => (Some(number?.into()), 3),
    };
    *rest = &code[length..];
    Some(character)
}

fn take_character(rest: &mut &str) -> Option<char> {
    let first = rest.chars().next()?;
    *rest = &rest[first.len_utf8()..];
    Some(first)
}

/// The characters of a text, and what its codes say about them.
#[derive(Debug, Default, PartialEq)]
pub struct Content {
    pub text: String,
    /// A width factor and a slant in degrees that are set before the first character.
    pub width: Option<f64>,
    pub slant: Option<f64>,
    pub has_other_formatting: bool,
}

/// The value of a TEXT or an ATTRIB.
pub fn single_line(value: &str) -> Content {
    let (value, mut content) = (unescaped(value), Content::default());
    let mut rest = value.as_str();
    while !rest.is_empty() {
        let character = percent_code(&mut rest).unwrap_or_else(|| take_character(&mut rest));
        content.has_other_formatting |= character.is_none();
        content.text.extend(character);
    }
    content
}

/// The value of an MTEXT. Its lines end with a carriage return, as in the document.
pub fn multiple_lines(value: &str) -> Content {
    let (value, mut content) = (unescaped(value), Content::default());
    let mut rest = value.as_str();
    loop {
        if let Some(character) = percent_code(&mut rest) {
            content.text.extend(character);
            continue;
        }
        match take_character(&mut rest) {
            None => return content,
            Some('{' | '}') => {}
            Some('\\') => command(&mut rest, &mut content),
            Some('\n') => content.text.push('\r'),
            Some(character) => content.text.push(character),
        }
    }
}

fn command(rest: &mut &str, content: &mut Content) {
    let Some(letter) = take_character(rest) else { return };
    match letter {
        '\\' | '{' | '}' => content.text.push(letter),
        'P' | 'N' | 'X' => content.text.push('\r'),
        '~' => content.text.push('\u{a0}'),
        'L' | 'l' | 'O' | 'o' | 'K' | 'k' => content.has_other_formatting = true,
        'A' | 'C' | 'c' | 'F' | 'f' | 'H' | 'p' | 'Q' | 'S' | 'T' | 'W' => {
            let (argument, after) = rest.split_once(';').unwrap_or((rest, ""));
            // A number needs no semicolon after it.
            let digits = argument.find(|c: char| !c.is_ascii_digit() && !"+-.x".contains(c));
            let end = digits.filter(|_| !"FfpS".contains(letter));
            let (argument, after) = end.map_or((argument, after), |end| rest.split_at(end));
            let number = argument.trim_end_matches('x').parse().ok();
            match letter {
                'S' => {
                    let is_mixed = content.text.ends_with(|c: char| c.is_ascii_digit());
                    content.text.extend(is_mixed.then_some(' '));
                    content.text.push_str(argument.replace(['#', '^'], "/").trim_matches('/'));
                }
                'W' if content.text.is_empty() => content.width = number,
                'Q' if content.text.is_empty() => content.slant = number,
                'A' => {}
                _ => content.has_other_formatting = true,
            }
            *rest = after;
        }
        _ => content.text.extend(['\\', letter]),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::dxf::write::escaped;

    #[test]
    fn codes_become_characters() {
        assert_eq!(single_line(r"%%c10 %%P1%%d %%u5%%%").text, "Ø10 ±1° 5%");
        assert_eq!(single_line(r"\U+00E4\U+D83D\uDE \U+D83D\U+DE00\M+182A0 ^ ").text, r"ä\U+D83D\uDE 😀あ ^");
        let content = multiple_lines(r"\W0.8;{\fArial|b1;Bold}\P\C1red 1\S1#2; \{\\\}");
        assert_eq!((content.text.as_str(), content.width), ("Bold\rred 1 1/2 {\\}", Some(0.8)));
    }

    #[test]
    fn text_that_looks_like_codes_survives_the_trip() {
        for text in [r"\P", "%%d", "%%%", "^J^", r"\U+0041\M+182A0", r"{\C1;x}\", "a\tb", "%<\\AcVar Date>%"]
        {
            assert_eq!(multiple_lines(&escaped(text)), Content { text: text.into(), ..Content::default() });
        }
    }
}
