//! Statements.

use std::collections::BTreeMap;

use cadc_grammar::vectorscript::ast::{self, CaseArm, Label, StatementKind as Syntax};
use cadc_grammar::{Diagnostic, Span};

use super::super::tree::{Case, Expression, ExpressionKind, ForLoop, Statement, StatementKind};
use super::super::types::Type;
use super::Checker;
use super::scope::LabelUse;

pub fn unless_empty(statement: Statement) -> Option<Statement> {
    (!matches!(&statement.kind, StatementKind::Block(inner) if inner.is_empty())).then_some(statement)
}

fn nothing(span: Span) -> Statement {
    Statement { kind: StatementKind::Block(Vec::new()), span }
}

impl Checker<'_> {
    pub fn statements(&mut self, statements: &[ast::Statement]) -> Vec<Statement> {
        statements.iter().filter_map(|statement| unless_empty(self.statement(statement))).collect()
    }

    pub fn statement(&mut self, statement: &ast::Statement) -> Statement {
        let outer = self.missing_routine.take();
        let mut kind = self.statement_kind(statement);
        if let Some(span) = std::mem::replace(&mut self.missing_routine, outer) {
            let skipped = ExpressionKind::Skipped(Some(self.text(span).into()), Vec::new());
            kind = StatementKind::Evaluate(Expression::new(skipped, Type::NOTHING, span));
        }
        Statement { kind, span: statement.span }
    }

    fn statement_kind(&mut self, statement: &ast::Statement) -> StatementKind {
        match &statement.kind {
            Syntax::Empty => StatementKind::Block(Vec::new()),
            Syntax::Block(inner) => StatementKind::Block(self.statements(inner)),
            Syntax::Assign(target, value) => self.assignment(target, value),
            Syntax::Call(call) => StatementKind::Evaluate(self.call_statement(call)),
            Syntax::If(condition, then, otherwise) => {
                let verified_outside = self.verified.len();
                let condition = self.condition(condition);
                let then = self.statement(then);
                let otherwise =
                    otherwise.as_ref().map_or(nothing(statement.span), |otherwise| self.statement(otherwise));
                self.verified.truncate(verified_outside);
                StatementKind::If(condition, then.into(), otherwise.into())
            }
            Syntax::While(condition, body) => {
                StatementKind::While(self.condition(condition), self.statement(body).into())
            }
            Syntax::Repeat(body, condition) => {
                StatementKind::Repeat(self.statements(body), self.condition(condition))
            }
            Syntax::For { counter, range, is_downward, body } => {
                self.for_loop(counter, range, *is_downward, body)
            }
            Syntax::Case { subject, arms, otherwise } => self.case(subject, arms, otherwise),
            Syntax::Goto(label) => StatementKind::Goto(self.label(*label).map_or(0, |found| {
                found.first_goto.get_or_insert(label.span);
                found.index
            })),
            Syntax::Labelled(label, body) => {
                let (index, earlier) = self
                    .label(*label)
                    .map_or((0, None), |found| (found.index, found.placed.replace(label.span)));
                if let Some(earlier) = earlier {
                    self.report(
                        Diagnostic::error(label.span, "two statements have this label")
                            .also(earlier, "the first is here"),
                    );
                }
                StatementKind::Labelled(index, self.statement(body).into())
            }
            Syntax::Allocate(array, ranges) => self.allocate(array, ranges),
            Syntax::TextBlock(None) => StatementKind::Block(Vec::new()),
            Syntax::TextBlock(Some(content)) => {
                StatementKind::Evaluate(self.text_block(content, statement.span))
            }
        }
    }

    fn assignment(&mut self, target: &ast::Expression, value: &ast::Expression) -> StatementKind {
        let (target, value) = (self.place(target, "assigned to"), self.value(value));
        let value = self.coerce(value, target.ty).unwrap_or_else(|fault| {
            let explanation = format!("this is {}", self.type_name(target.ty));
            self.refuse(fault.also(target.span, explanation))
        });
        StatementKind::Assign(target, value)
    }

    fn condition(&mut self, condition: &ast::Expression) -> Expression {
        self.value_of_type(condition, Type::BOOLEAN)
    }

    fn for_loop(
        &mut self,
        counter: &ast::Expression,
        range: &ast::Range,
        is_downward: bool,
        body: &ast::Statement,
    ) -> StatementKind {
        let mut counter = self.place(counter, "counted with");
        if !counter.ty.is_integer() && !matches!(counter.ty, Type::CHAR | Type::ERROR) {
            let message = format!(
                "a FOR loop counts with an INTEGER, LONGINT or CHAR, not with {}",
                self.type_name(counter.ty)
            );
            counter = self.refuse(Diagnostic::error(counter.span, message));
        }
        let [first, last] = [&range.low, &range.high].map(|limit| self.value_of_type(limit, counter.ty));
        StatementKind::For(ForLoop { counter, first, last, is_downward, body: self.statement(body) }.into())
    }

    fn case(
        &mut self,
        subject: &ast::Expression,
        arms: &[CaseArm],
        otherwise: &[ast::Statement],
    ) -> StatementKind {
        let subject = self.value(subject);
        let ty = match subject.ty {
            Type::CHAR | Type::BOOLEAN | Type::ERROR => subject.ty,
            _ if subject.is_whole => Type::LONGINT,
            // `CASE Copy(s, i, 1) OF` is the only way to branch on one character of a string.
            Type::TEXT => Type::CHAR,
            other => {
                let message = format!(
                    "CASE chooses by an INTEGER, LONGINT, CHAR or BOOLEAN, not by {}",
                    self.type_name(other)
                );
                self.refuse(Diagnostic::error(subject.span, message)).ty
            }
        };
        let mut taken: BTreeMap<i32, (i32, usize)> = BTreeMap::new();
        let mut bodies = Vec::new();
        for (index, arm) in arms.iter().enumerate() {
            for (low, high) in &arm.labels {
                let first = self.case_label(low, ty);
                let last = high.as_ref().map_or(first, |high| self.case_label(high, ty));
                if first.zip(last).is_some_and(|(first, last)| claim(&mut taken, first, last, index)) {
                    self.report(Diagnostic::warning(
                        low.span,
                        "an earlier label of this CASE has the same value, and wins",
                    ));
                }
            }
            bodies.push(self.statement(&arm.body));
        }
        bodies.push(Statement { kind: StatementKind::Block(self.statements(otherwise)), span: subject.span });
        let labels = taken.into_iter().map(|(first, (last, arm))| (first..=last, arm)).collect();
        StatementKind::Case(Case { subject: self.convert(subject, ty), labels, arms: bodies }.into())
    }

    fn case_label(&mut self, label: &ast::Expression, ty: Type) -> Option<i32> {
        let label = self.value(label);
        let problem = match label.constant() {
            _ if label.ty == Type::ERROR || ty == Type::ERROR => return None,
            None => "a CASE label must be a constant".to_owned(),
            Some(_) if label.ty == ty || label.ty.is_integer() && ty.is_integer() => {
                return label.constant_integer();
            }
            Some(_) => format!(
                "this label is {}, but the CASE chooses by {}",
                self.type_name(label.ty),
                self.type_name(ty)
            ),
        };
        self.report(Diagnostic::error(label.span, problem));
        None
    }

    pub fn declare_label(&mut self, label: Label) {
        let index = self.scopes.block.labels.len();
        self.scopes.block.labels.entry(label.name).or_insert(LabelUse {
            index,
            placed: None,
            first_goto: None,
        });
    }

    fn label(&mut self, label: Label) -> Option<&mut LabelUse> {
        if !self.scopes.block.labels.contains_key(&label.name) {
            let name = self.text(label.span);
            let error =
                Diagnostic::error(label.span, format!("the label {name} is not declared in this routine"));
            self.report(match self.scopes.is_outer_label(label.name) {
                true => error.note("GOTO cannot leave a routine"),
                false => error.help(format!("add `LABEL {name};` before the routine's BEGIN")),
            });
        }
        self.scopes.block.labels.get_mut(&label.name)
    }

    fn allocate(&mut self, array: &ast::Expression, ranges: &[ast::Range]) -> StatementKind {
        let array = self.place(array, "allocated");
        let name = self.type_name(array.ty);
        match self.types().array(array.ty).filter(|_| self.types().is_dynamic(array.ty)) {
            Some((dimensions, _)) if dimensions != ranges.len() => {
                self.report(Diagnostic::error(
                    array.span,
                    format!("ALLOCATE needs one range for each dimension of {name}"),
                ));
            }
            None if array.ty != Type::ERROR => {
                self.report(Diagnostic::error(array.span, format!("ALLOCATE needs a DYNARRAY, not {name}")))
            }
            _ => {}
        }
        let bounds = ranges.iter().flat_map(|range| [&range.low, &range.high]);
        StatementKind::Allocate(array, bounds.map(|bound| self.value_of_type(bound, Type::LONGINT)).collect())
    }
}

/// Gives an arm the values of a range that no other has yet. Says whether any were taken already.
fn claim(taken: &mut BTreeMap<i32, (i32, usize)>, first: i32, last: i32, arm: usize) -> bool {
    let mut overlapping: Vec<(i32, i32)> = taken
        .range(..=last)
        .rev()
        .map(|(&low, &(high, _))| (low, high))
        .take_while(|&(_, high)| high >= first)
        .collect();
    overlapping.reverse();
    let mut next = Some(first);
    for &(low, high) in &overlapping {
        if let Some(start) = next.filter(|&start| start < low) {
            taken.insert(start, (low - 1, arm));
        }
        next = high.checked_add(1);
    }
    if let Some(start) = next.filter(|&start| start <= last) {
        taken.insert(start, (last, arm));
    }
    !overlapping.is_empty()
}
