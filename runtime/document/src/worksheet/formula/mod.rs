//! Formulas: their tree, their parser and their functions.

mod evaluate;
mod logic;
mod maths;
mod parser;
mod text;

use std::ops::{Range, RangeInclusive};

use evaluate::Arguments;
pub(super) use evaluate::Scope;

use super::value::Computed;
use super::{CellRange, CellValue};
use crate::criteria::Comparison;
use crate::{Criteria, Measure};

#[derive(Debug)]
pub(super) struct Formula {
    pub root: Expression,
    /// In the order of the text.
    pub references: Vec<Reference>,
}

#[derive(Clone, Debug)]
pub(super) struct Reference {
    /// The name of another worksheet.
    pub worksheet: Option<String>,
    pub range: CellRange,
    /// Where the reference, and the address of each corner, stand in the text.
    pub start: usize,
    pub corners: [Range<usize>; 2],
}

#[derive(Debug)]
pub(super) enum Expression {
    Constant(CellValue),
    Millimetres(f64),
    Cells(Reference),
    Negate(Box<Expression>),
    Not(Box<Expression>),
    /// Applied from left to right. A long sum is flat, so it does not deepen the recursion.
    Chain(Box<Expression>, Vec<(Operator, Expression)>),
    Call(&'static Function, Vec<Expression>),
    /// Of the objects that meet the criteria, or else of the object of a database row.
    Measure(Measure, Option<Criteria>),
    /// An attribute or a record field, of the same objects.
    Property(Criteria, Option<Criteria>),
    /// Of the first of the same objects.
    Picture(Option<Criteria>),
    Database(Criteria),
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Operator {
    Or,
    And,
    Compare(Comparison),
    Add,
    Subtract,
    Multiply,
    Divide,
    Quotient,
    Remainder,
    Power,
}

/// The name, how many arguments it takes, and what it does.
#[derive(Debug)]
pub(super) struct Function(&'static str, RangeInclusive<usize>, fn(&Arguments) -> Computed);

const MANY: usize = usize::MAX;

fn function_named(name: &str) -> Option<&'static Function> {
    let mut all = [logic::FUNCTIONS, maths::FUNCTIONS, text::FUNCTIONS].into_iter().flatten();
    all.find(|function| function.0.eq_ignore_ascii_case(name))
}
