//! The constructors that the grammar uses. Each refuses a tree that is too deep.

use super::{
    Declaration, Expression, ExpressionKind, Heading, Name, Parameter, Routine, RoutineBody, Statement,
    StatementKind, Type, TypeKind,
};
use crate::depth::Depth;
use crate::vectorscript::Token;
use crate::{Diagnostic, Span};

type Built<T> = Result<T, lalrpop_util::ParseError<u32, Token, Box<Diagnostic>>>;

impl Expression {
    pub(crate) fn new(start: u32, kind: ExpressionKind, end: u32) -> Built<Self> {
        let below = match &kind {
            ExpressionKind::Parenthesised(inner) | ExpressionKind::Unary(_, inner) => inner.depth.nested(),
            ExpressionKind::Angle(inner) | ExpressionKind::Member(inner, _) => inner.depth,
            ExpressionKind::Binary(_, left, right) => left.depth.max(right.depth),
            ExpressionKind::Call(head, list)
            | ExpressionKind::Index(head, list)
            | ExpressionKind::In(head, list) => {
                Depth::deepest(list.iter().map(|item| item.depth)).nested().max(head.depth)
            }
            ExpressionKind::Set(list) => Depth::deepest(list.iter().map(|item| item.depth)).nested(),
            ExpressionKind::Formatted { value, width, decimals } => {
                Depth::deepest(width.iter().chain(decimals).chain([value]).map(|part| part.depth))
            }
            _ => Depth::default(),
        };
        let span = Span::new(start, end);
        Ok(Self { kind, span, depth: below.parent(span)? })
    }
}

impl Statement {
    pub(crate) fn new(start: u32, kind: StatementKind, end: u32) -> Built<Self> {
        let all =
            |statements: &[Self]| Depth::deepest(statements.iter().map(|statement| statement.depth)).nested();
        // `THEN BEGIN` is one level, not two.
        let body = |body: &Self| {
            if matches!(body.kind, StatementKind::Block(_)) { body.depth } else { body.depth.nested() }
        };
        let below = match &kind {
            StatementKind::Block(statements) | StatementKind::Repeat(statements, _) => all(statements),
            StatementKind::If(_, then, otherwise) => {
                otherwise.iter().fold(body(then), |depth, other| depth.max(other.depth))
            }
            StatementKind::While(_, inner) | StatementKind::For { body: inner, .. } => body(inner),
            StatementKind::Labelled(_, inner) => inner.depth,
            StatementKind::Case { arms, otherwise, .. } => {
                Depth::deepest(arms.iter().map(|arm| body(&arm.body))).max(all(otherwise))
            }
            _ => Depth::default(),
        };
        let span = Span::new(start, end);
        Ok(Self { kind, span, depth: below.parent(span)? })
    }
}

impl Type {
    pub(crate) fn new(start: u32, kind: TypeKind, end: u32) -> Built<Self> {
        let below = match &kind {
            TypeKind::Named(_) => Depth::default(),
            TypeKind::Array(_, element) | TypeKind::DynamicArray(_, element) => element.depth.nested(),
            TypeKind::Structure(members) => {
                Depth::deepest(members.iter().map(|fields| fields.ty.depth)).nested()
            }
        };
        let span = Span::new(start, end);
        Ok(Self { kind, span, depth: below.parent(span)? })
    }
}

impl Heading {
    pub(crate) fn new(
        span: Span,
        is_function: bool,
        name: Name,
        parameters: Vec<Parameter>,
        result: Option<Type>,
    ) -> Built<Self> {
        let inner = parameters.iter().filter_map(|parameter| match parameter {
            Parameter::Routine(heading) => Some(heading.depth),
            Parameter::Data { .. } => None,
        });
        let depth = Depth::deepest(inner).nested().parent(span)?;
        Ok(Self { name, parameters, result, is_function, span, depth })
    }
}

impl Routine {
    pub(crate) fn declare(heading: Heading, body: RoutineBody) -> Built<Declaration> {
        let declarations =
            if let RoutineBody::Block { declarations, .. } = &body { &declarations[..] } else { &[] };
        let inner = declarations.iter().filter_map(|declaration| match declaration {
            Declaration::Routine(routine) => Some(routine.depth),
            _ => None,
        });
        let depth = Depth::deepest(inner).nested().parent(heading.span)?;
        Ok(Declaration::Routine(Box::new(Self { heading, body, depth })))
    }
}
