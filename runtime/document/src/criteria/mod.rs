//! Search criteria: conditions on objects, such as `(T=RECT) & ('Part'.'Cost' > 100)`.
//!
//! Inline criteria, strings built at run time, worksheet formulas and `--select` all come through one parser.

mod parser;
mod vocabulary;

use std::str::FromStr;

use crate::SyntaxError;
use crate::tokens::{Token, Tokens};
use vocabulary::Attribute;

#[derive(Clone, Debug, PartialEq)]
pub struct Criteria {
    condition: Condition,
    /// Whether the search looks at the definition of each symbol that it meets.
    enters_symbols: bool,
}

#[derive(Clone, Debug, PartialEq)]
enum Condition {
    /// With no parts, always met.
    All(Vec<Condition>),
    Any(Vec<Condition>),
    Not(Box<Condition>),
    /// The subject has a value.
    Has(Subject),
    /// The comparison holds for one of the values.
    Compare(Subject, Comparison, Vec<Literal>),
}

/// What is asked of an object.
#[derive(Clone, Debug, PartialEq)]
enum Subject {
    Attribute(Attribute),
    Field { record: String, field: String },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Comparison {
    Equal,
    Unequal,
    Less,
    AtMost,
    Greater,
    AtLeast,
}

#[derive(Clone, Debug, PartialEq)]
enum Literal {
    Number(f64),
    Millimetres(f64),
    Boolean(bool),
    /// May hold the wildcards `*` and `?`.
    Text(String),
}

impl Criteria {
    pub fn parse(text: &str) -> Result<Self, SyntaxError> {
        let mut tokens = Tokens::new(text)?;
        let criteria = Self::read(&mut tokens)?;
        if *tokens.ahead(0) == Token::End { Ok(criteria) } else { Err(tokens.expected("`&` or `|`")) }
    }
}

impl FromStr for Criteria {
    type Err = SyntaxError;

    fn from_str(text: &str) -> Result<Self, SyntaxError> {
        Self::parse(text)
    }
}
