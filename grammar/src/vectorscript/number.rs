//! Numbers, with the marks of lengths and angles: `1E-6`, `14cm`, `1'2 1/2"`, `90d15'12"`, `N45dE`.
//!
//! Each function takes the text from where its form would start, and gives a value and the text after it.

use super::Token;

const INCH: f64 = 25.4;
const FOOT: f64 = 304.8;

fn digits(text: &str) -> (&str, &str) {
    text.split_at(text.bytes().take_while(u8::is_ascii_digit).count())
}

fn skip_blanks(text: &str) -> &str {
    text.trim_start_matches([' ', '\t'])
}

/// The letters of a mark. A name that goes on with other characters is none.
fn letters(text: &str) -> (&str, &str) {
    text.split_at(text.bytes().take_while(u8::is_ascii_alphabetic).count())
}

fn decimal(text: &str) -> Option<(f64, &str)> {
    let mut rest = digits(text).1;
    if let Some(fraction) = rest.strip_prefix('.').filter(|after| !after.starts_with('.')) {
        rest = digits(fraction).1;
    }
    if let Some(exponent) = rest.strip_prefix(['e', 'E']) {
        let (power, after) = digits(exponent.strip_prefix(['+', '-']).unwrap_or(exponent));
        rest = if power.is_empty() { rest } else { after };
    }
    Some((text[..text.len() - rest.len()].parse().ok()?, rest))
}

fn fraction(text: &str) -> Option<(f64, &str)> {
    let (numerator, rest) = digits(text);
    let (denominator, rest) = digits(rest.strip_prefix('/')?);
    let denominator = denominator.parse::<f64>().ok().filter(|denominator| *denominator != 0.0)?;
    Some((numerator.parse::<f64>().ok()? / denominator, rest))
}

fn length_mark(text: &str) -> Option<(f64, &str)> {
    const MARKS: [(&str, f64); 9] = [
        ("mm", 1.0),
        ("cm", 10.0),
        ("m", 1e3),
        ("km", 1e6),
        ("um", 1e-3),
        ("in", INCH),
        ("ft", FOOT),
        ("yd", 914.4),
        ("mi", 1_609_344.0),
    ];
    let (word, rest) = letters(text);
    match text.as_bytes().first()? {
        b'"' => Some((INCH, &text[1..])),
        b'\'' => Some((FOOT, &text[1..])),
        _ => MARKS
            .iter()
            .find(|(mark, _)| mark.eq_ignore_ascii_case(word))
            .map(|&(_, millimetres)| (millimetres, rest)),
    }
}

/// A count in any of the forms `5.5`, `1/2` and `5 1/2`, and the millimetres of its mark.
fn marked(text: &str) -> Option<(f64, f64, &str)> {
    let plain = decimal(text)?;
    let mixed = || fraction(skip_blanks(plain.1)).map(|(part, rest)| (plain.0 + part, rest));
    let (count, rest) = fraction(text).or_else(mixed).unwrap_or(plain);
    length_mark(rest).map(|(millimetres, rest)| (count, millimetres, rest))
}

fn length(text: &str) -> Option<(Token, &str)> {
    let (count, millimetres, rest) = marked(text)?;
    match marked(skip_blanks(rest)) {
        Some((inches, INCH, rest)) if millimetres == FOOT => {
            Some((Token::Length(count * 12.0 + inches, INCH), rest))
        }
        _ => Some((Token::Length(count, millimetres), rest)),
    }
}

/// In degrees.
fn angle(text: &str) -> Option<(f64, &str)> {
    let (value, rest) = decimal(text)?;
    let mark = rest.chars().next()?;
    let mut rest = &rest[mark.len_utf8()..];
    let mut degrees = match mark {
        'r' | 'R' => return Some((value.to_degrees(), rest)),
        'g' | 'G' => return Some((value * 0.9, rest)),
        'd' | 'D' | '°' | 'º' => value,
        _ => return None,
    };
    for (mark, per_degree) in [('\'', 60.0), ('"', 3600.0)] {
        if let Some((part, after)) =
            decimal(skip_blanks(rest)).and_then(|(part, after)| Some((part, after.strip_prefix(mark)?)))
        {
            (degrees, rest) = (degrees + part / per_degree, after);
        }
    }
    Some((degrees, rest))
}

fn ends_word(rest: &str) -> bool {
    !rest.starts_with(|next: char| next.is_alphanumeric() || next == '_')
}

/// A surveyor's bearing, as degrees counter-clockwise from east.
pub fn bearing(text: &str) -> Option<(f64, &str)> {
    let amount = skip_blanks(text.strip_prefix(['N', 'n', 'S', 's'])?);
    let (degrees, rest) = angle(amount).or_else(|| decimal(amount))?;
    let side = skip_blanks(rest);
    let rest = side.strip_prefix(['E', 'e', 'W', 'w']).filter(|rest| ends_word(rest))?;
    let (is_north, is_east) = (text.starts_with(['N', 'n']), side.starts_with(['E', 'e']));
    let pole = if is_north { 90.0 } else { 270.0 };
    Some((if is_north == is_east { pole - degrees } else { pole + degrees }, rest))
}

/// `text` starts with a digit, or a point and a digit. Whole numbers too large for a LONGINT are reals.
pub fn number(text: &str) -> (Token, &str) {
    let (whole, rest) = digits(text);
    let integer = whole.parse().ok().filter(|&value| value <= i32::MAX as u32);
    if let (Some(value), Some(b',' | b';' | b')' | b']')) = (integer, rest.bytes().next()) {
        return (Token::Integer(value), rest);
    }
    if let Some(found) = length(text) {
        return found;
    }
    if let Some((degrees, rest)) = angle(text).filter(|(_, rest)| ends_word(rest)) {
        return (Token::Real(degrees), rest);
    }
    match (integer, decimal(text)) {
        (Some(value), Some((_, after))) if after.len() == rest.len() => (Token::Integer(value), rest),
        (_, Some((value, after))) => (Token::Real(value), after),
        (_, None) => (Token::Real(0.0), rest),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn marks_belong_to_their_numbers() {
        let cases = [
            ("12..15", Token::Integer(12), "..15"),
            ("1/2;", Token::Integer(1), "/2;"),
            ("3 1/2+", Token::Integer(3), " 1/2+"),
            ("1E-006,", Token::Real(1e-6), ","),
            ("10DO", Token::Integer(10), "DO"),
            ("7mod 2", Token::Integer(7), "mod 2"),
            ("3000000000", Token::Real(3e9), ""),
            ("3/4\")", Token::Length(0.75, INCH), ")"),
            ("1' 2 1/2\"", Token::Length(14.5, INCH), ""),
            ("2',3\"", Token::Length(2.0, FOOT), ",3\""),
            (".5cm", Token::Length(0.5, 10.0), ""),
            ("90d30'36\"", Token::Real(90.51), ""),
            ("100g", Token::Real(90.0), ""),
        ];
        for (text, token, rest) in cases {
            assert_eq!(number(text), (token, rest), "{text}");
        }
    }

    #[test]
    fn bearings_count_from_the_pole() {
        let bearings =
            ["N30E", "N 30d W", "S30d0'0\"W", "s 30d e"].map(|text| bearing(text).map(|found| found.0));
        assert_eq!(bearings, [60.0, 120.0, 240.0, 300.0].map(Some));
        assert_eq!(bearing("N30Edge"), None);
    }
}
