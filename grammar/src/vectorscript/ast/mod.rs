//! The syntax tree of VectorScript. Names are not resolved, and nothing has a type yet.

mod build;

use std::cmp::Ordering;
use std::rc::Rc;

use crate::depth::Depth;
use crate::{Span, Symbol};

/// A script is a list of these. Most are one routine and a call of `Run`.
pub enum Item {
    Declaration(Declaration),
    Statement(Statement),
}

#[derive(Clone, Copy)]
pub struct Name {
    pub symbol: Symbol,
    pub span: Span,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum LabelName {
    Number(u32),
    Name(Symbol),
}

#[derive(Clone, Copy)]
pub struct Label {
    pub name: LabelName,
    pub span: Span,
}

pub enum Declaration {
    Label(Label),
    Constant(Name, Expression),
    Type(Name, Type),
    Variables(Fields),
    Routine(Box<Routine>),
}

pub struct Fields {
    pub names: Vec<Name>,
    pub ty: Type,
}

pub struct Type {
    pub kind: TypeKind,
    pub span: Span,
    depth: Depth,
}

pub enum TypeKind {
    Named(Name),
    Array(Vec<Range>, Box<Type>),
    /// With its number of dimensions.
    DynamicArray(usize, Box<Type>),
    Structure(Vec<Fields>),
}

pub struct Range {
    pub low: Expression,
    pub high: Expression,
}

pub struct Heading {
    pub name: Name,
    pub parameters: Vec<Parameter>,
    pub result: Option<Type>,
    pub is_function: bool,
    pub span: Span,
    depth: Depth,
}

pub enum Parameter {
    Data { is_var: bool, fields: Fields },
    Routine(Heading),
}

pub struct Routine {
    pub heading: Heading,
    pub body: RoutineBody,
    depth: Depth,
}

pub enum RoutineBody {
    Block {
        declarations: Vec<Declaration>,
        statements: Vec<Statement>,
    },
    /// A word in place of the block, which should be `FORWARD`.
    Directive(Name),
}

pub struct Statement {
    pub kind: StatementKind,
    pub span: Span,
    depth: Depth,
}

pub enum StatementKind {
    Empty,
    Assign(Expression, Expression),
    Call(Expression),
    Block(Vec<Statement>),
    If(Expression, Box<Statement>, Option<Box<Statement>>),
    While(Expression, Box<Statement>),
    Repeat(Vec<Statement>, Expression),
    For {
        counter: Box<Expression>,
        range: Box<Range>,
        is_downward: bool,
        body: Box<Statement>,
    },
    Case {
        subject: Expression,
        arms: Vec<CaseArm>,
        otherwise: Vec<Statement>,
    },
    Goto(Label),
    Labelled(Label, Box<Statement>),
    Allocate(Expression, Vec<Range>),
    /// What stands between `BeginText` and `EndText`.
    TextBlock(Option<Expression>),
}

pub struct CaseArm {
    /// Single values, and ranges with their upper ends.
    pub labels: Vec<(Expression, Option<Expression>)>,
    pub body: Statement,
}

pub struct Expression {
    pub kind: ExpressionKind,
    pub span: Span,
    depth: Depth,
}

pub enum ExpressionKind {
    Integer(u32),
    Real(f64),
    /// How many, and the millimetres in each.
    Length(f64, f64),
    Text(Rc<String>),
    Boolean(bool),
    Nil,
    Name(Symbol),
    Parenthesised(Box<Expression>),
    Unary(UnaryOperator, Box<Expression>),
    Binary(BinaryOperator, Box<Expression>, Box<Expression>),
    Call(Box<Expression>, Vec<Expression>),
    Index(Box<Expression>, Vec<Expression>),
    /// The member is a name; in criteria it may be a string.
    Member(Box<Expression>, Box<Expression>),
    /// `R IN ['a', 'b']`, in criteria.
    In(Box<Expression>, Vec<Expression>),
    /// An argument such as `[Bold, Italic]`.
    Set(Vec<Expression>),
    /// An argument after `#`.
    Angle(Box<Expression>),
    /// An argument with `:width:decimals`.
    Formatted {
        value: Box<Expression>,
        width: Option<Box<Expression>>,
        decimals: Option<Box<Expression>>,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum UnaryOperator {
    Plus,
    Minus,
    Not,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BinaryOperator {
    Add,
    Subtract,
    Multiply,
    Divide,
    Div,
    Mod,
    Power,
    DotProduct,
    And,
    Or,
    /// `&`, which stops early.
    AndThen,
    /// `|`, which stops early.
    OrElse,
    Compare(Comparison),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Comparison {
    Equal,
    NotEqual,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
}

impl Comparison {
    pub fn holds(self, order: Option<Ordering>) -> bool {
        match self {
            Self::Equal => order.is_some_and(Ordering::is_eq),
            Self::NotEqual => order.is_none_or(Ordering::is_ne),
            Self::Less => order.is_some_and(Ordering::is_lt),
            Self::LessOrEqual => order.is_some_and(Ordering::is_le),
            Self::Greater => order.is_some_and(Ordering::is_gt),
            Self::GreaterOrEqual => order.is_some_and(Ordering::is_ge),
        }
    }
}

impl BinaryOperator {
    pub fn sign(self) -> &'static str {
        match self {
            Self::Add => "+",
            Self::Subtract => "-",
            Self::Multiply => "*",
            Self::Divide => "/",
            Self::Div => "DIV",
            Self::Mod => "MOD",
            Self::Power => "^",
            Self::DotProduct => "•",
            Self::And => "AND",
            Self::Or => "OR",
            Self::AndThen => "&",
            Self::OrElse => "|",
            Self::Compare(Comparison::Equal) => "=",
            Self::Compare(Comparison::NotEqual) => "<>",
            Self::Compare(Comparison::Less) => "<",
            Self::Compare(Comparison::LessOrEqual) => "<=",
            Self::Compare(Comparison::Greater) => ">",
            Self::Compare(Comparison::GreaterOrEqual) => ">=",
        }
    }
}
