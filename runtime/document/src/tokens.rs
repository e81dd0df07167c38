//! The words and signs of criteria and of worksheet formulas, which contain criteria.

use std::fmt;
use std::ops::Range;

use crate::Units;

/// Parsers and evaluators recurse once or twice for each level.
const MAX_NESTING: usize = 100;

/// Two-character signs come before the signs that they start with.
const SIGNS: [&str; 24] = [
    "<>", "<=", ">=", "..", "**", "(", ")", "[", "]", ",", ";", ":", ".", "&", "|", "=", "<", ">", "+", "-",
    "*", "/", "^", "#REF!",
];

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SyntaxError {
    /// In bytes from the start of the text.
    pub offset: usize,
    /// In characters, from 1.
    pub column: usize,
    pub message: String,
}

impl fmt::Display for SyntaxError {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "{} at character {}", self.message, self.column)
    }
}

impl std::error::Error for SyntaxError {}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Token<'a> {
    Number(f64),
    /// A number with a unit mark, in millimetres.
    Length(f64),
    Quoted(String),
    Word(&'a str),
    Sign(&'static str),
    End,
}

pub(crate) struct Tokens<'a> {
    text: &'a str,
    /// The last is always `End`.
    tokens: Vec<(Token<'a>, Range<usize>)>,
    position: usize,
    nesting: usize,
}

impl<'a> Tokens<'a> {
    pub fn new(text: &'a str) -> Result<Self, SyntaxError> {
        let mut tokens = Vec::new();
        let mut rest = text.trim_start();
        while !rest.is_empty() {
            let start = text.len() - rest.len();
            let (token, after) = first_token(rest).map_err(|message| error_at(text, start, message))?;
            tokens.push((token, start..text.len() - after.len()));
            rest = after.trim_start();
        }
        tokens.push((Token::End, text.len()..text.len()));
        Ok(Self { text, tokens, position: 0, nesting: 0 })
    }

    fn entry(&self, distance: usize) -> &(Token<'a>, Range<usize>) {
        &self.tokens[(self.position + distance).min(self.tokens.len() - 1)]
    }

    pub fn ahead(&self, distance: usize) -> &Token<'a> {
        &self.entry(distance).0
    }

    /// Where the next token lies in the text.
    pub fn span(&self) -> Range<usize> {
        self.entry(0).1.clone()
    }

    pub fn advance(&mut self, count: usize) {
        self.position += count;
    }

    /// Takes the next token if it is this sign, or this word in any letter case.
    pub fn take(&mut self, wanted: &str) -> bool {
        let found = matches!(self.ahead(0), Token::Sign(text) | Token::Word(text) if text.eq_ignore_ascii_case(wanted));
        self.advance(usize::from(found));
        found
    }

    pub fn expect(&mut self, sign: &str) -> Result<(), SyntaxError> {
        if self.take(sign) { Ok(()) } else { Err(self.expected(&format!("`{sign}`"))) }
    }

    /// A name in quotes, or a single word without them.
    pub fn name_ahead(&self, distance: usize) -> Option<&str> {
        match self.ahead(distance) {
            Token::Quoted(name) => Some(name),
            Token::Word(name) => Some(name),
            _ => None,
        }
    }

    /// An error at the next token.
    pub fn error(&self, message: String) -> SyntaxError {
        self.error_from(self.span().start, message)
    }

    pub fn error_from(&self, offset: usize, message: String) -> SyntaxError {
        error_at(self.text, offset, message)
    }

    pub fn expected(&self, what: &str) -> SyntaxError {
        self.error(match self.ahead(0) {
            Token::End => format!("expected {what}, but the text ends"),
            _ => format!("expected {what}, but found `{}`", &self.text[self.span()]),
        })
    }

    /// Starts a level of nesting, which [`Tokens::leave`] ends.
    pub fn enter(&mut self) -> Result<(), SyntaxError> {
        self.nesting += 1;
        if self.nesting > MAX_NESTING {
            return Err(self.error(format!("more than {MAX_NESTING} levels of nesting")));
        }
        Ok(())
    }

    pub fn leave(&mut self) {
        self.nesting -= 1;
    }
}

fn error_at(text: &str, offset: usize, message: String) -> SyntaxError {
    SyntaxError { offset, column: text[..offset].chars().count() + 1, message }
}

fn split_while(text: &str, belongs: impl Fn(char) -> bool) -> (&str, &str) {
    text.split_at(text.find(|character| !belongs(character)).unwrap_or(text.len()))
}

fn first_token(text: &str) -> Result<(Token<'_>, &str), String> {
    let mut characters = text.chars();
    let first = characters.next().unwrap_or_default();
    if let Some((number, rest)) = leading_number(text) {
        return with_unit(number, rest);
    }
    if matches!(first, '\'' | '"' | '‘' | '’') {
        return quoted(characters.as_str(), if first == '‘' { '’' } else { first });
    }
    // The dollar sign fixes a cell reference.
    let (word, rest) = split_while(text, |next| next.is_alphanumeric() || matches!(next, '_' | '$'));
    if !word.is_empty() {
        return Ok((Token::Word(word), rest));
    }
    let sign = SIGNS.iter().find_map(|sign| Some((Token::Sign(sign), text.strip_prefix(sign)?)));
    sign.ok_or_else(|| format!("unexpected `{}`", first.escape_debug()))
}

/// A quote that is written twice stands for itself.
fn quoted(mut rest: &str, quote: char) -> Result<(Token<'_>, &str), String> {
    let mut content = String::new();
    loop {
        let (part, after) = rest.split_once(quote).ok_or("a quote is never closed")?;
        content.push_str(part);
        let Some(after) = after.strip_prefix(quote) else { return Ok((Token::Quoted(content), after)) };
        content.push(quote);
        rest = after;
    }
}

fn leading_number(text: &str) -> Option<(f64, &str)> {
    let after_digits = |text| split_while(text, |digit| digit.is_ascii_digit()).1;
    let mut rest = after_digits(text);
    if let Some(fraction) = rest.strip_prefix('.').filter(|fraction| !fraction.starts_with('.')) {
        rest = after_digits(fraction);
    }
    let exponent =
        rest.strip_prefix(['e', 'E']).map(|signed| signed.strip_prefix(['+', '-']).unwrap_or(signed));
    if let Some(exponent) =
        exponent.filter(|exponent| exponent.starts_with(|first: char| first.is_ascii_digit()))
    {
        rest = after_digits(exponent);
    }
    Some((text[..text.len() - rest.len()].parse().ok()?, rest))
}

fn with_unit(number: f64, rest: &str) -> Result<(Token<'_>, &str), String> {
    if !number.is_finite() {
        return Err("the number is too large".into());
    }
    let (mark, after) =
        if rest.starts_with(['\'', '"']) { rest.split_at(1) } else { split_while(rest, char::is_alphabetic) };
    let Ok(units) = mark.parse::<Units>() else { return Ok((Token::Number(number), rest)) };
    let inches = leading_number(after).and_then(|(inches, end)| Some((inches, end.strip_prefix('"')?)));
    let (inches, after) = inches.filter(|_| mark == "'").unwrap_or((0.0, after));
    Ok((Token::Length(number * units.millimetres + inches * 25.4), after))
}
