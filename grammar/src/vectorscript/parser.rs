//! Runs the grammar, and finds several syntax errors in one go by repairing each and parsing again.

use lalrpop_util::ParseError;

use super::ast::Item;
use super::grammar::ScriptParser;
use super::{Lexeme, Token};
use crate::{Diagnostic, Sources, Span};

const MAX_ERRORS: usize = 20;
/// How many tokens all attempts together may read.
const REPAIR_BUDGET: usize = 10_000_000;
/// How far a repair has to carry the parser to be believed.
const CONVINCING: usize = 2;

pub(super) enum Refusal {
    /// The index of the token that does not fit, and the terminals that would.
    Unexpected(usize, Vec<String>),
    TooDeep(Box<Diagnostic>),
}

pub(super) fn parse_exactly(tokens: &[Lexeme]) -> Result<Vec<Item>, Refusal> {
    let mut read = 0;
    let stream = tokens
        .iter()
        .inspect(|_| read += 1)
        .map(|Lexeme { token, span }| (span.start, token.clone(), span.end));
    ScriptParser::new().parse(stream).map_err(|error| match error {
        ParseError::UnrecognizedToken { expected, .. } => Refusal::Unexpected(read - 1, expected),
        ParseError::UnrecognizedEof { expected, .. } => Refusal::Unexpected(tokens.len(), expected),
        ParseError::User { error } => Refusal::TooDeep(error),
        ParseError::InvalidToken { .. } | ParseError::ExtraToken { .. } => {
            Refusal::Unexpected(read - 1, Vec::new())
        }
    })
}

/// Gives a tree whenever the repairs have lost nothing, so that the checker can go on to find other errors.
pub fn parse(mut tokens: Vec<Lexeme>, sources: &Sources, faults: &mut Vec<Diagnostic>) -> Option<Vec<Item>> {
    let (mut budget, mut is_whole) = (REPAIR_BUDGET, true);
    for _ in 0..MAX_ERRORS {
        let (at, expected) = match parse_exactly(&tokens) {
            Ok(items) => return is_whole.then_some(items),
            Err(Refusal::Unexpected(at, expected)) => (at, expected),
            Err(Refusal::TooDeep(fault)) => {
                faults.push(*fault);
                return None;
            }
        };
        let expected: Vec<&str> = expected.iter().map(|terminal| terminal.trim_matches('"')).collect();
        let mut best: Option<((bool, usize), Repair)> = None;
        for repair in candidates(&tokens, at, &expected) {
            let Some(left) = budget.checked_sub(tokens.len()) else { break };
            budget = left;
            let reach = repair.reach(&tokens);
            // A repair that keeps the statement beats one that drops it, however far that gets.
            let merit = (repair.removed.len() <= 1, reach);
            if reach >= repair.removed.end + CONVINCING
                && best.as_ref().is_none_or(|(highest, _)| merit > *highest)
            {
                best = Some((merit, repair));
            }
        }
        faults.push(describe(&tokens, at, &expected, best.as_ref().map(|(_, repair)| repair), sources));
        let (_, repair) = best?;
        is_whole &= repair.removed.len() <= 1 && repair.inserted != Some(Token::End);
        tokens = repair.applied_to(&tokens);
    }
    None
}

struct Repair {
    removed: std::ops::Range<usize>,
    inserted: Option<Token>,
}

impl Repair {
    fn applied_to(&self, tokens: &[Lexeme]) -> Vec<Lexeme> {
        let span = end_of_previous(tokens, self.removed.start);
        let inserted = self.inserted.clone().map(|token| Lexeme { token, span });
        [&tokens[..self.removed.start], inserted.as_slice(), &tokens[self.removed.end..]].concat()
    }

    /// The index, in the original tokens, of the next error.
    fn reach(&self, tokens: &[Lexeme]) -> usize {
        match parse_exactly(&self.applied_to(tokens)) {
            Err(Refusal::Unexpected(at, _)) => {
                (at + self.removed.len()).saturating_sub(self.inserted.iter().count())
            }
            _ => usize::MAX,
        }
    }
}

/// In order of preference.
fn candidates(tokens: &[Lexeme], at: usize, expected: &[&str]) -> Vec<Repair> {
    use Token::{Assign, Begin, CloseBracket, CloseParen, Colon, Comma, Do, End, Equal, Of, Semicolon, Then};

    let fits = |token: &Token| expected.contains(&token.terminal());
    let mistaken_for: &[Token] = match tokens.get(at).map(|lexeme| &lexeme.token) {
        Some(Equal) => &[Assign, Colon],
        Some(Assign) => &[Equal, Colon],
        Some(Comma | Colon) => &[Semicolon],
        Some(Semicolon) => &[Comma],
        Some(Do) => &[Then],
        Some(Then) => &[Do],
        _ => &[],
    };
    let replacements = mistaken_for
        .iter()
        .filter(|token| fits(token))
        .cloned()
        .map(|token| Repair { removed: at..at + 1, inserted: Some(token) });
    let forgotten = [Semicolon, Then, Do, Of, Comma, CloseParen, CloseBracket, Colon, Begin, End];
    let mut repairs: Vec<Repair> = replacements
        .chain(
            forgotten.into_iter().filter(fits).map(|token| Repair { removed: at..at, inserted: Some(token) }),
        )
        .collect();
    if at > 0
        && tokens[at - 1].token == Semicolon
        && tokens.get(at).is_some_and(|next| next.token == Token::Else)
    {
        repairs.insert(0, Repair { removed: at - 1..at, inserted: None });
    }
    if at < tokens.len() {
        let is_boundary =
            |lexeme: &Lexeme| matches!(lexeme.token, Semicolon | Begin | End | Token::Var | Token::Const);
        let start = tokens[..at].iter().rposition(is_boundary).map_or(0, |before| before + 1);
        let end = tokens[at..].iter().position(is_boundary).map_or(tokens.len(), |after| at + after);
        repairs.extend(
            [start..end, start..(end + 1).min(tokens.len())]
                .map(|removed| Repair { removed, inserted: None }),
        );
    }
    repairs
}

fn end_of_previous(tokens: &[Lexeme], at: usize) -> Span {
    let end = at.checked_sub(1).map_or(0, |previous| tokens[previous].span.end);
    Span::new(end, end)
}

fn describe(
    tokens: &[Lexeme],
    at: usize,
    expected: &[&str],
    repair: Option<&Repair>,
    sources: &Sources,
) -> Diagnostic {
    let found = match tokens.get(at) {
        None => "the end of the script".to_owned(),
        Some(Lexeme { token: Token::Text(_), .. }) => "a string".to_owned(),
        Some(lexeme) => format!("`{}`", sources.text(lexeme.span)),
    };
    let span = tokens.get(at).map_or_else(|| end_of_previous(tokens, at), |lexeme| lexeme.span);
    match repair {
        Some(Repair { removed, inserted: Some(token) }) => {
            let wanted = token.terminal();
            let message = format!("expected `{wanted}`, found {found}");
            let gap = if *token == Token::Begin { span } else { end_of_previous(tokens, at) };
            if !removed.is_empty() {
                return Diagnostic::error(span, message).label(format!("write `{wanted}` instead"));
            }
            let error = Diagnostic::error(gap, message).label(format!("add `{wanted}` here"));
            let is_on_later_line = sources.text(Span::new(gap.end, span.start)).contains('\n');
            if is_on_later_line { error.also(span, "before this") } else { error }
        }
        Some(Repair { removed, .. }) if removed.end == at && tokens[at].token == Token::Else => {
            Diagnostic::error(span, "this ELSE has no IF")
                .also(tokens[at - 1].span, "this `;` ends the IF; remove it")
        }
        _ => {
            let error = Diagnostic::error(span, format!("expected {}, found {found}", summarise(expected)));
            let is_keyword = Token::keyword(sources.text(span)).is_some() && expected == ["name"];
            if is_keyword { error.label("this is a reserved word") } else { error }
        }
    }
}

fn summarise(expected: &[&str]) -> String {
    const OPERATORS: [&str; 20] = [
        "+", "-", "*", "/", "^", "•", "&", "|", "=", "<>", "<", "<=", ">", ">=", "DIV", "MOD", "AND", "OR",
        "IN", ".",
    ];
    if expected.contains(&"GOTO") {
        return "a statement".to_owned();
    }
    if expected.contains(&"NIL") {
        return "an expression".to_owned();
    }
    let follows_operand = expected.contains(&"*");
    let is_noise =
        |terminal: &str| follows_operand && (OPERATORS.contains(&terminal) || matches!(terminal, "(" | "["));
    let name = |terminal: &&str| match *terminal {
        "integer" => "a number".to_owned(),
        "name" | "string" => format!("a {terminal}"),
        _ => format!("`{terminal}`"),
    };
    let mut names: Vec<String> = expected.iter().filter(|terminal| !is_noise(terminal)).map(name).collect();
    names.extend(follows_operand.then(|| "an operator".to_owned()));
    match names.split_last() {
        Some((last, [])) => last.clone(),
        Some((last, others)) => format!("{} or {last}", others.join(", ")),
        None => "the end of the script".to_owned(),
    }
}
