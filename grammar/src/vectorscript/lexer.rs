//! Splits the text of one file into tokens and directives.
//!
//! Written by hand because tokens depend on their neighbours: a quote after a number is a foot mark, and letters
//! after `#` may be a bearing.

use std::rc::Rc;

use super::{Lexeme, Token, number};
use crate::{Diagnostic, Span, Symbols};

pub struct Directive<'a> {
    /// What follows the `$`.
    pub text: &'a str,
    pub text_start: u32,
    pub span: Span,
}

pub struct Lexer<'a> {
    rest: &'a str,
    /// The offset just past the text.
    end: u32,
}

fn continues_name(character: char) -> bool {
    character.is_alphanumeric() || character == '_'
}

impl<'a> Lexer<'a> {
    pub fn new(text: &'a str, base: u32) -> Self {
        Self { rest: text, end: base + text.len() as u32 }
    }

    fn offset(&self) -> u32 {
        self.end - self.rest.len() as u32
    }

    fn since(&self, start: u32) -> Span {
        Span::new(start, self.offset())
    }

    /// Adds tokens to `out`, up to the next directive or the end of the text.
    pub fn run(
        &mut self,
        symbols: &mut Symbols,
        out: &mut Vec<Lexeme>,
        faults: &mut Vec<Diagnostic>,
    ) -> Option<Directive<'a>> {
        loop {
            self.rest = self.rest.trim_ascii_start();
            let start = self.offset();
            let token = match self.rest.as_bytes() {
                [] => return None,
                [b'{', ..] | [b'(', b'*', ..] => match self.comment(faults) {
                    Some(directive) => return Some(directive),
                    None => continue,
                },
                [b'0'..=b'9', ..] | [b'.', b'0'..=b'9', ..] => self.number(faults),
                [b'\'', ..] => self.string(out, faults),
                [b'a'..=b'z' | b'A'..=b'Z' | b'_', ..] => self.word(symbols, out),
                _ => match self.sign() {
                    Some(token) => token,
                    None if self.rest.starts_with(char::is_alphabetic) => self.word(symbols, out),
                    None => {
                        faults.extend(self.stray());
                        continue;
                    }
                },
            };
            out.push(Lexeme { token, span: self.since(start) });
        }
    }

    /// Passes over text that is not compiled, up to its next directive.
    pub fn skip(&mut self) -> Option<Directive<'a>> {
        loop {
            self.rest = &self.rest[self.rest.find(['{', '(', '\''])?..];
            match self.rest.as_bytes() {
                [b'{', ..] | [b'(', b'*', ..] => {
                    if let Some(directive) = self.comment(&mut Vec::new()) {
                        return Some(directive);
                    }
                }
                _ => {
                    // A lone quote may be a foot mark, so only one that is closed on its line hides what follows.
                    let after = &self.rest[1..];
                    let closed = after
                        .find(['\'', '\n'])
                        .filter(|&at| after[at..].starts_with('\'') && !after[..at].contains("{$"));
                    self.rest =
                        closed.filter(|_| self.rest.starts_with('\'')).map_or(after, |at| &after[at + 1..]);
                }
            }
        }
    }

    fn comment(&mut self, faults: &mut Vec<Diagnostic>) -> Option<Directive<'a>> {
        let start = self.offset();
        let closer = if self.rest.starts_with('{') { "}" } else { "*)" };
        let Some((body, rest)) = self.rest[closer.len()..].split_once(closer) else {
            let opener = Span::new(start, start + closer.len() as u32);
            faults.push(
                Diagnostic::error(opener, "this comment is never closed")
                    .help(format!("end it with `{closer}`")),
            );
            self.rest = "";
            return None;
        };
        self.rest = rest;
        let text = body.trim_start().strip_prefix('$')?;
        Some(Directive {
            text,
            text_start: self.offset() - (closer.len() + text.len()) as u32,
            span: self.since(start),
        })
    }

    fn take_word(&mut self) -> &'a str {
        let ascii =
            self.rest.bytes().take_while(|byte| byte.is_ascii_alphanumeric() || *byte == b'_').count();
        let more = self.rest[ascii..].find(|next| !continues_name(next)).unwrap_or(self.rest.len() - ascii);
        let word;
        (word, self.rest) = self.rest.split_at(ascii + more);
        word
    }

    fn word(&mut self, symbols: &mut Symbols, before: &[Lexeme]) -> Token {
        let previous = before.last().map(|lexeme| &lexeme.token);
        if let Some((degrees, rest)) =
            previous.filter(|token| **token == Token::Hash).and_then(|_| number::bearing(self.rest))
        {
            self.rest = rest;
            return Token::Real(degrees);
        }
        let word = self.take_word();
        let follows_value = matches!(previous, Some(Token::Name(_) | Token::Text(_)));
        if follows_value && word.eq_ignore_ascii_case("in") && self.rest.trim_start().starts_with('[') {
            return Token::In;
        }
        Token::keyword(word).unwrap_or_else(|| Token::Name(symbols.intern(word)))
    }

    fn number(&mut self, faults: &mut Vec<Diagnostic>) -> Token {
        let start = self.offset();
        let token;
        (token, self.rest) = number::number(self.rest);
        if matches!(token, Token::Real(value) | Token::Length(value, _) if !value.is_finite()) {
            faults.push(Diagnostic::error(self.since(start), "this number is too large for a REAL"));
        }
        let (after_number, mark_start) = (self.rest, self.offset());
        match self.take_word() {
            "" => {}
            keyword if Token::keyword(keyword).is_some() => self.rest = after_number,
            mark => faults.push(
                Diagnostic::warning(
                    self.since(mark_start),
                    format!("`{mark}` is not a unit mark, and is ignored"),
                )
                .help("the marks are ' \" mm cm m km um in ft yd mi, and d r g for angles"),
            ),
        }
        token
    }

    fn string(&mut self, before: &[Lexeme], faults: &mut Vec<Diagnostic>) -> Token {
        let opener = Span::new(self.offset(), self.offset() + 1);
        let mut text = String::new();
        while let Some(inside) = self.rest.strip_prefix('\'') {
            text.extend((self.offset() != opener.start).then_some('\''));
            let Some((piece, rest)) = inside.split_once('\'') else {
                faults.push(Diagnostic::error(opener, "this string is never closed").help("end it with `'`"));
                self.rest = &inside[inside.find('\n').unwrap_or(inside.len())..];
                return Token::Text(Rc::default());
            };
            text.push_str(piece);
            self.rest = rest;
        }
        if !text.contains('\n') {
            return Token::Text(text.into());
        }
        if matches!(
            before,
            [.., Lexeme { token: Token::BeginText, .. }, Lexeme { token: Token::Semicolon, .. }]
        ) {
            return Token::Text(text.replace('\n', "\r").into());
        }
        let warning = Diagnostic::warning(opener, "this string goes on past the end of its line");
        faults.push(warning.note("each line break in it becomes a space"));
        Token::Text(text.replace('\n', " ").into())
    }

    fn sign(&mut self) -> Option<Token> {
        let (token, length) = match self.rest.as_bytes() {
            [b':', b'=', ..] => (Token::Assign, 2),
            [b'<', b'>', ..] => (Token::NotEqual, 2),
            [b'<', b'=', ..] => (Token::LessOrEqual, 2),
            [b'>', b'=', ..] => (Token::GreaterOrEqual, 2),
            [b'*', b'*', ..] => (Token::Power, 2),
            [b'.', b'.', ..] => (Token::DotDot, 2),
            _ => {
                let character = self.rest.chars().next()?;
                (single_sign(character)?, character.len_utf8())
            }
        };
        self.rest = &self.rest[length..];
        Some(token)
    }

    /// Passes over a character that starts no token, or over a string in the wrong quotes.
    fn stray(&mut self) -> Option<Diagnostic> {
        let start = self.offset();
        let character = self.rest.chars().next()?;
        self.rest = &self.rest[character.len_utf8()..];
        // Old editors end a file with NUL or Ctrl-Z, and web pages leave unbreakable spaces.
        if character.is_whitespace() || matches!(character, '\0' | '\x1a' | '\u{feff}' | '\u{200b}') {
            return None;
        }
        const QUOTES: [char; 5] = ['"', '‘', '’', '“', '”'];
        if !QUOTES.contains(&character) {
            return Some(Diagnostic::error(self.since(start), format!("{character:?} has no meaning here")));
        }
        let closer = self
            .rest
            .char_indices()
            .take_while(|&(_, next)| next != '\n')
            .find(|(_, next)| QUOTES.contains(next));
        self.rest = &self.rest[closer.map_or(0, |(at, quote)| at + quote.len_utf8())..];
        let kind = if character == '"' { "a double quote" } else { "a typographic quote" };
        let error = Diagnostic::error(
            self.since(start),
            format!("`{character}` is {kind}, which cannot start a string"),
        );
        Some(error.help("strings stand between plain single quotes: 'text'"))
    }
}

fn single_sign(character: char) -> Option<Token> {
    Some(match character {
        ';' => Token::Semicolon,
        ',' => Token::Comma,
        '(' => Token::OpenParen,
        ')' => Token::CloseParen,
        '[' => Token::OpenBracket,
        ']' => Token::CloseBracket,
        '+' => Token::Plus,
        '-' => Token::Minus,
        '*' => Token::Star,
        '/' => Token::Slash,
        '^' => Token::Power,
        '•' => Token::Bullet,
        '&' => Token::Ampersand,
        '|' => Token::Bar,
        '#' => Token::Hash,
        '=' => Token::Equal,
        '<' => Token::Less,
        '>' => Token::Greater,
        ':' => Token::Colon,
        '.' => Token::Dot,
        _ => return None,
    })
}
