//! Reads formulas.

use super::{Expression, Formula, Function, MANY, Operator, Reference, function_named};
use crate::criteria::{Comparison, type_named};
use crate::tokens::{Token, Tokens};
use crate::worksheet::{Address, CellError, CellRange, CellValue};
use crate::{Criteria, Measure, SyntaxError};

type Parsed<T = Expression> = Result<T, SyntaxError>;

/// From the loosest binding to the tightest. `NOT` stands above comparisons, and a sign above powers.
const LEVELS: [&[(&str, Operator)]; 6] = [
    &[("|", Operator::Or), ("OR", Operator::Or)],
    &[("&", Operator::And), ("AND", Operator::And)],
    &[],
    &[("+", Operator::Add), ("-", Operator::Subtract)],
    &[
        ("*", Operator::Multiply),
        ("/", Operator::Divide),
        ("DIV", Operator::Quotient),
        ("MOD", Operator::Remainder),
    ],
    &[("^", Operator::Power), ("**", Operator::Power)],
];
const COMPARISONS: usize = 2;
const POWERS: usize = 5;

/// Functions that give an attribute, and its code in criteria.
const PROPERTIES: [(&str, &str); 12] = [
    ("Class", "C"),
    ("Layer", "L"),
    ("MaterialName", "MAT"),
    ("Name", "N"),
    ("ObjectHatchFill", "HFI"),
    ("ObjectLineType", "LT"),
    ("ObjectTexture", "TX"),
    ("RoofStyleName", "RST"),
    ("SlabStyleName", "SLST"),
    ("Story", "STO"),
    ("SymbolName", "S"),
    ("WallStyleName", "WST"),
];

impl Formula {
    /// `text` starts with `=`.
    pub fn parse(text: &str) -> Parsed<Self> {
        let mut parser = Parser { tokens: Tokens::new(text)?, references: Vec::new() };
        parser.tokens.expect("=")?;
        let root = parser.expression(0)?;
        match parser.tokens.ahead(0) {
            Token::End => Ok(Self { root, references: parser.references }),
            _ => Err(parser.tokens.expected("an operator")),
        }
    }
}

struct Parser<'a> {
    tokens: Tokens<'a>,
    references: Vec<Reference>,
}

impl Parser<'_> {
    /// Takes operators of level `least` and tighter.
    fn expression(&mut self, least: usize) -> Parsed {
        self.tokens.enter()?;
        let first = self.operand()?;
        let mut rest = Vec::new();
        while let Some((level, operator)) = self.operator(least) {
            rest.push((operator, self.expression(level + 1)?));
        }
        self.tokens.leave();
        Ok(if rest.is_empty() { first } else { Expression::Chain(Box::new(first), rest) })
    }

    fn operator(&mut self, least: usize) -> Option<(usize, Operator)> {
        if least <= COMPARISONS
            && let Some(comparison) = Comparison::read(&mut self.tokens)
        {
            return Some((COMPARISONS, Operator::Compare(comparison)));
        }
        LEVELS.iter().enumerate().skip(least).find_map(|(level, operators)| {
            operators.iter().find(|(sign, _)| self.tokens.take(sign)).map(|&(_, operator)| (level, operator))
        })
    }

    fn operand(&mut self) -> Parsed {
        let start = self.tokens.span().start;
        if self.tokens.take("-") {
            return Ok(Expression::Negate(Box::new(self.expression(POWERS)?)));
        } else if self.tokens.take("+") {
            return self.expression(POWERS);
        } else if self.tokens.take("NOT") {
            return Ok(Expression::Not(Box::new(self.expression(COMPARISONS)?)));
        } else if self.tokens.take("(") {
            let inner = self.expression(0)?;
            return self.tokens.expect(")").map(|()| inner);
        } else if let Some(reference) = self.reference()? {
            self.references.push(reference.clone());
            return Ok(Expression::Cells(reference));
        } else if let Some(property) = Criteria::read_property(&mut self.tokens)? {
            return Ok(Expression::Property(self.answerable(property, start)?, None));
        }
        let constant = match self.tokens.ahead(0) {
            &Token::Word(name) => return self.named(name),
            Token::Length(length) => Expression::Millimetres(*length),
            Token::Number(number) => Expression::Constant((*number).into()),
            Token::Quoted(text) => Expression::Constant(text.as_str().into()),
            Token::Sign("#REF!") => Expression::Constant(CellValue::Error(CellError::Reference)),
            _ => return Err(self.tokens.expected("a value")),
        };
        self.tokens.advance(1);
        Ok(constant)
    }

    fn address_ahead(&self, distance: usize) -> Option<Address> {
        let Token::Word(word) = self.tokens.ahead(distance) else { return None };
        Address::parse(word).filter(|_| *self.tokens.ahead(distance + 1) != Token::Sign("."))
    }

    fn corner(&mut self) -> Parsed<(Address, std::ops::Range<usize>)> {
        let address = self.address_ahead(0).ok_or_else(|| self.tokens.expected("a cell such as B2"))?;
        let span = self.tokens.span();
        self.tokens.advance(1);
        Ok((address, span))
    }

    fn reference(&mut self) -> Parsed<Option<Reference>> {
        let start = self.tokens.span().start;
        let mut worksheet = None;
        if self.address_ahead(0).is_none() {
            let (Some(name), Token::Sign(":")) = (self.tokens.name_ahead(0), self.tokens.ahead(1)) else {
                return Ok(None);
            };
            worksheet = Some(name.to_owned());
            self.tokens.advance(2);
        }
        let first = self.corner()?;
        let last =
            if self.tokens.take("..") || self.tokens.take(":") { self.corner()? } else { first.clone() };
        Ok(Some(Reference {
            worksheet,
            range: CellRange::between(first.0, last.0),
            start,
            corners: [first.1, last.1],
        }))
    }

    fn named(&mut self, name: &str) -> Parsed {
        let is = |word: &str| word.eq_ignore_ascii_case(name);
        if let Some(function) = function_named(name) {
            return self.call(function);
        } else if let Some(measure) = Measure::named(name) {
            return Ok(Expression::Measure(measure, self.criteria()?));
        } else if let Some((_, code)) = PROPERTIES.iter().find(|(known, _)| is(known)) {
            return Ok(Expression::Property(Criteria::parse(code)?, self.criteria()?));
        } else if is("Image") {
            return Ok(Expression::Picture(self.criteria()?));
        } else if is("Database") {
            return self
                .criteria()?
                .map(Expression::Database)
                .ok_or_else(|| self.tokens.expected("criteria"));
        }
        let constant = match type_named(name).filter(|_| *self.tokens.ahead(1) != Token::Sign("(")) {
            Some(number) => f64::from(number).into(),
            None if is("TRUE") || is("ELSE") => true.into(),
            None if is("FALSE") => false.into(),
            None => return Err(self.tokens.error(format!("unknown or unsupported function `{name}`"))),
        };
        self.tokens.advance(1);
        Ok(Expression::Constant(constant))
    }

    /// Reads a function's name, and the criteria that may follow it.
    fn criteria(&mut self) -> Parsed<Option<Criteria>> {
        self.tokens.advance(1);
        if !self.tokens.take("(") || self.tokens.take(")") {
            return Ok(None);
        }
        let start = self.tokens.span().start;
        let criteria = Criteria::read(&mut self.tokens)?;
        self.tokens.expect(")")?;
        self.answerable(criteria, start).map(Some)
    }

    fn answerable(&self, criteria: Criteria, start: usize) -> Parsed<Criteria> {
        criteria.check().map(|()| criteria).map_err(|error| self.tokens.error_from(start, error.to_string()))
    }

    fn call(&mut self, function: &'static Function) -> Parsed {
        let start = self.tokens.span().start;
        self.tokens.advance(1);
        let mut arguments = Vec::new();
        if self.tokens.take("(") && !self.tokens.take(")") {
            arguments.push(self.expression(0)?);
            while self.tokens.take(",") || self.tokens.take(";") {
                arguments.push(self.expression(0)?);
            }
            self.tokens.expect(")")?;
        }
        let Function(name, counts, _) = function;
        let wanted = match (*counts.start(), *counts.end()) {
            _ if counts.contains(&arguments.len()) => return Ok(Expression::Call(function, arguments)),
            (least, MANY) => format!("at least {least}"),
            (least, most) if least == most => least.to_string(),
            (least, most) => format!("{least} to {most}"),
        };
        Err(self
            .tokens
            .error_from(start, format!("`{name}` has {} arguments but takes {wanted}", arguments.len())))
    }
}
