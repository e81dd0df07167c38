//! The expressions of `$IF` and `$DEFINE`.

use std::cmp::Ordering;

use rustc_hash::FxHashMap;

use super::ast::{BinaryOperator, Expression, ExpressionKind, Item, StatementKind, UnaryOperator};
use super::{Lexeme, Token, parser};
use crate::{Span, Symbol, Symbols};

/// An undefined name is false, and unequal to everything.
#[derive(Clone, Debug, PartialEq)]
pub enum Setting {
    Undefined,
    Truth(bool),
    Number(f64),
    Text(String),
}

impl Setting {
    pub fn from_text(text: &str) -> Self {
        let truth = || text.to_ascii_lowercase().parse().map(Self::Truth);
        text.parse().map(Self::Number).or_else(|_| truth()).unwrap_or_else(|_| Self::Text(text.to_owned()))
    }

    pub fn is_true(&self) -> bool {
        !matches!(self, Self::Undefined | Self::Truth(false) | Self::Number(0.0))
    }

    fn number(&self) -> Option<f64> {
        if let Self::Number(number) = self { Some(*number) } else { None }
    }

    fn compare(&self, other: &Self) -> Option<Ordering> {
        match (self, other) {
            (Self::Truth(a), Self::Truth(b)) => a.partial_cmp(b),
            (Self::Text(a), Self::Text(b)) => a.partial_cmp(b),
            _ => self.number()?.partial_cmp(&other.number()?),
        }
    }
}

pub fn evaluate(
    tokens: Vec<Lexeme>,
    symbols: &mut Symbols,
    defined: &FxHashMap<Symbol, Setting>,
) -> Option<Setting> {
    // As the value of an assignment, the expression needs no parser of its own.
    let prefix = [Token::Name(symbols.intern("value")), Token::Assign]
        .map(|token| Lexeme { token, span: Span::default() });
    match &parser::parse_exactly(&[&prefix[..], &tokens].concat()).ok()?[..] {
        [Item::Statement(statement)] => match &statement.kind {
            StatementKind::Assign(_, expression) => value(expression, defined),
            _ => None,
        },
        _ => None,
    }
}

fn value(expression: &Expression, defined: &FxHashMap<Symbol, Setting>) -> Option<Setting> {
    Some(match &expression.kind {
        ExpressionKind::Integer(whole) => Setting::Number(f64::from(*whole)),
        ExpressionKind::Real(real) => Setting::Number(*real),
        ExpressionKind::Boolean(truth) => Setting::Truth(*truth),
        ExpressionKind::Text(text) => Setting::Text(text.to_string()),
        ExpressionKind::Name(name) => defined.get(name).cloned().unwrap_or(Setting::Undefined),
        ExpressionKind::Parenthesised(inner) => value(inner, defined)?,
        ExpressionKind::Unary(UnaryOperator::Not, inner) => Setting::Truth(!value(inner, defined)?.is_true()),
        ExpressionKind::Unary(UnaryOperator::Minus, inner) => {
            Setting::Number(-value(inner, defined)?.number()?)
        }
        ExpressionKind::Binary(operator, left, right) => {
            let (left, right) = (value(left, defined)?, value(right, defined)?);
            match operator {
                BinaryOperator::And | BinaryOperator::AndThen => {
                    Setting::Truth(left.is_true() && right.is_true())
                }
                BinaryOperator::Or | BinaryOperator::OrElse => {
                    Setting::Truth(left.is_true() || right.is_true())
                }
                BinaryOperator::Add => Setting::Number(left.number()? + right.number()?),
                BinaryOperator::Subtract => Setting::Number(left.number()? - right.number()?),
                BinaryOperator::Compare(comparison) => Setting::Truth(comparison.holds(left.compare(&right))),
                _ => return None,
            }
        }
        _ => return None,
    })
}
