//! Prints a syntax tree for `cadc dump`: a line for each declaration and statement, expressions in prefix form.

use std::fmt::Write;

use super::ast::{
    Declaration, Expression, ExpressionKind, Fields, Heading, Item, Parameter, Range, RoutineBody, Statement,
    StatementKind, Type, TypeKind,
};
use crate::{Sources, Span};

pub fn outline(items: &[Item], sources: &Sources) -> String {
    let mut printer = Printer { sources, out: String::new() };
    for item in items {
        match item {
            Item::Declaration(declaration) => printer.declaration(0, declaration),
            Item::Statement(statement) => printer.statement(0, statement),
        }
    }
    printer.out
}

struct Printer<'a> {
    sources: &'a Sources,
    out: String,
}

fn joined<T>(items: &[T], show: impl Fn(&T) -> String) -> String {
    items.iter().map(show).collect::<Vec<_>>().join(" ")
}

impl Printer<'_> {
    fn line(&mut self, level: usize, span: Span, text: String) {
        let at = self.sources.locate(span);
        let file = self.sources.file(at.file).path.file_name().unwrap_or_default().display();
        let text = format!("{:indent$}{text}", "", indent = 2 * level.min(40));
        let _ = writeln!(self.out, "{text:<70} ; {file}:{}", at.line);
    }

    fn declaration(&mut self, level: usize, declaration: &Declaration) {
        let text = |span| self.sources.text(span);
        let (span, line) = match declaration {
            Declaration::Label(label) => (label.span, format!("label {}", text(label.span))),
            Declaration::Constant(name, value) => {
                (name.span, format!("const {} {}", text(name.span), self.expression(value)))
            }
            Declaration::Type(name, ty) => (name.span, format!("type {} {}", text(name.span), self.ty(ty))),
            Declaration::Variables(fields) => (fields.ty.span, format!("var {}", self.fields(fields))),
            Declaration::Routine(routine) => (routine.heading.span, self.heading(&routine.heading)),
        };
        self.line(level, span, line);
        match declaration {
            Declaration::Routine(routine)
                if let RoutineBody::Block { declarations, statements } = &routine.body =>
            {
                declarations.iter().for_each(|inner| self.declaration(level + 1, inner));
                self.statements(level + 1, statements);
            }
            _ => {}
        }
    }

    fn heading(&self, heading: &Heading) -> String {
        let parameters = joined(&heading.parameters, |parameter| match parameter {
            Parameter::Data { is_var, fields } => {
                format!("({}{})", if *is_var { "var " } else { "" }, self.fields(fields))
            }
            Parameter::Routine(inner) => format!("({})", self.heading(inner)),
        });
        let result = heading.result.as_ref().map(|ty| format!(" : {}", self.ty(ty))).unwrap_or_default();
        format!("routine {} [{parameters}]{result}", self.sources.text(heading.name.span))
    }

    fn fields(&self, fields: &Fields) -> String {
        format!(
            "{} : {}",
            joined(&fields.names, |name| self.sources.text(name.span).to_owned()),
            self.ty(&fields.ty)
        )
    }

    fn ty(&self, ty: &Type) -> String {
        match &ty.kind {
            TypeKind::Named(name) => self.sources.text(name.span).to_owned(),
            TypeKind::Array(ranges, element) => {
                format!("(array {} {})", self.ranges(ranges), self.ty(element))
            }
            TypeKind::DynamicArray(dimensions, element) => {
                format!("(dynarray {dimensions} {})", self.ty(element))
            }
            TypeKind::Structure(members) => {
                format!("(structure {})", joined(members, |fields| format!("({})", self.fields(fields))))
            }
        }
    }

    fn ranges(&self, ranges: &[Range]) -> String {
        joined(ranges, |range| format!("{}..{}", self.expression(&range.low), self.expression(&range.high)))
    }

    fn statements(&mut self, level: usize, statements: &[Statement]) {
        statements.iter().for_each(|statement| self.statement(level, statement));
    }

    fn statement(&mut self, level: usize, statement: &Statement) {
        let show = |expression| self.expression(expression);
        let text = match &statement.kind {
            StatementKind::Empty => return,
            StatementKind::Block(statements) => return self.statements(level, statements),
            StatementKind::Assign(target, value) => format!("assign {} {}", show(target), show(value)),
            StatementKind::Call(call) => format!("call {}", show(call)),
            StatementKind::If(condition, ..) => format!("if {}", show(condition)),
            StatementKind::While(condition, _) => format!("while {}", show(condition)),
            StatementKind::Repeat(_, condition) => format!("repeat until {}", show(condition)),
            StatementKind::For { counter, range, is_downward, .. } => {
                let direction = if *is_downward { "downto" } else { "to" };
                format!("for {} {} {direction} {}", show(counter), show(&range.low), show(&range.high))
            }
            StatementKind::Case { subject, .. } => format!("case {}", show(subject)),
            StatementKind::Goto(label) => format!("goto {}", self.sources.text(label.span)),
            StatementKind::Labelled(label, _) => format!("at label {}", self.sources.text(label.span)),
            StatementKind::Allocate(array, ranges) => {
                format!("allocate {} {}", show(array), self.ranges(ranges))
            }
            StatementKind::TextBlock(content) => {
                format!("text {}", content.as_ref().map(show).unwrap_or_default())
            }
        };
        self.line(level, statement.span, text);
        match &statement.kind {
            StatementKind::If(_, then, otherwise) => {
                self.statement(level + 1, then);
                self.branch(level, "else", otherwise.as_deref().map_or(&[], std::slice::from_ref));
            }
            StatementKind::While(_, body)
            | StatementKind::For { body, .. }
            | StatementKind::Labelled(_, body) => {
                self.statement(level + 1, body);
            }
            StatementKind::Repeat(body, _) => self.statements(level + 1, body),
            StatementKind::Case { arms, otherwise, .. } => {
                for arm in arms {
                    let labels = joined(&arm.labels, |(low, high)| {
                        [Some(low), high.as_ref()]
                            .into_iter()
                            .flatten()
                            .map(|end| self.expression(end))
                            .collect::<Vec<_>>()
                            .join("..")
                    });
                    self.branch(level + 1, &format!("when {labels}"), std::slice::from_ref(&arm.body));
                }
                self.branch(level + 1, "otherwise", otherwise);
            }
            _ => {}
        }
    }

    fn branch(&mut self, level: usize, title: &str, body: &[Statement]) {
        if let Some(first) = body.first() {
            self.line(level, first.span, title.to_owned());
            self.statements(level + 1, body);
        }
    }

    fn expression(&self, expression: &Expression) -> String {
        let show = |inner: &Expression| self.expression(inner);
        match &expression.kind {
            ExpressionKind::Parenthesised(inner) => show(inner),
            ExpressionKind::Unary(operator, inner) => {
                format!("({} {})", format!("{operator:?}").to_lowercase(), show(inner))
            }
            ExpressionKind::Binary(operator, left, right) => {
                format!("({} {} {})", operator.sign(), show(left), show(right))
            }
            ExpressionKind::Call(callee, arguments) => {
                format!("({} {})", show(callee), joined(arguments, show))
            }
            ExpressionKind::Index(array, indices) => {
                format!("(index {} {})", show(array), joined(indices, show))
            }
            ExpressionKind::Member(whole, member) => format!("(member {} {})", show(whole), show(member)),
            ExpressionKind::In(subject, values) => format!("(in {} {})", show(subject), joined(values, show)),
            ExpressionKind::Set(members) => format!("(set {})", joined(members, show)),
            ExpressionKind::Angle(inner) => format!("(angle {})", show(inner)),
            ExpressionKind::Formatted { value, width, decimals } => {
                let [width, decimals] =
                    [width, decimals].map(|part| part.as_deref().map_or("_".to_owned(), show));
                format!("(format {} {width} {decimals})", show(value))
            }
            _ => self.sources.text(expression.span).replace('\n', " "),
        }
    }
}
