//! Statements. No IR value lives from one statement into another, so GOTO may lead anywhere.

use super::super::tree::{Case, Expression, ForLoop, Statement, StatementKind};
use super::super::types::Type;
use super::Lowerer;
use crate::ir::{Block, Cell, Condition, Exit, ExitKind, Op};

/// A wider range of CASE labels is tested by comparison.
const WIDEST_LISTED_RANGE: i64 = 64;

impl Lowerer<'_, '_> {
    pub fn statements(&mut self, statements: &[Statement]) {
        statements.iter().for_each(|statement| self.statement(statement));
    }

    fn statement(&mut self, statement: &Statement) {
        self.frame.recycle_temporaries();
        if !matches!(statement.kind, StatementKind::Block(_)) {
            self.at(statement.span);
        }
        match &statement.kind {
            StatementKind::Assign(target, value) => self.assign(target, value),
            StatementKind::Evaluate(call) => drop(self.evaluate(call)),
            StatementKind::Block(inner) => self.statements(inner),
            StatementKind::If(condition, then, otherwise) => {
                let (other, after) = (self.b.add_block(), self.b.add_block());
                self.require(condition, other);
                self.statement(then);
                self.b.jump(after);
                self.b.block = other;
                self.statement(otherwise);
                self.b.fall_into(after);
            }
            StatementKind::While(condition, body) => {
                let (test, after) = (self.start_block(), self.b.add_block());
                self.require(condition, after);
                self.statement(body);
                self.b.jump(test);
                self.b.block = after;
            }
            StatementKind::Repeat(body, condition) => {
                let start = self.start_block();
                self.statements(body);
                self.at(condition.span);
                self.require(condition, start);
            }
            StatementKind::For(for_loop) => self.for_loop(for_loop),
            StatementKind::Case(case) => self.case(case),
            StatementKind::Goto(label) => {
                self.b.jump(self.labels[*label]);
                self.b.block = self.b.add_block();
            }
            StatementKind::Labelled(label, body) => {
                self.b.fall_into(self.labels[*label]);
                self.statement(body);
            }
            StatementKind::Allocate(array, bounds) => {
                let path = self.path(array);
                let mut bounds: Vec<_> = bounds.iter().map(|bound| self.scalar(bound)).collect();
                bounds.resize(4, self.b.int(0));
                let element = self.types.array(array.ty).map_or(Type::ERROR, |(_, element)| element);
                let operands = [self.address(&path), self.layout(element)];
                self.at(statement.span);
                self.b.support("array_allocate", &[&operands[..], &bounds].concat());
            }
        }
    }

    fn start_block(&mut self) -> Block {
        let block = self.b.add_block();
        self.b.fall_into(block);
        block
    }

    /// The value is evaluated before the target's indices.
    fn assign(&mut self, target: &Expression, value: &Expression) {
        if self.append_in_place(target, value) {
            return;
        }
        let operand = self.evaluate(value);
        let operand = if target.has_effects { self.secure(value.ty, operand) } else { operand };
        let address = self.address_of(target);
        self.store(target.ty, address, operand);
    }

    /// The counter starts one step early and steps at the top, so it never has to pass its limit, which may be the
    /// end of its type.
    fn for_loop(&mut self, ForLoop { counter, first, last, is_downward, body }: &ForLoop) {
        let cell = counter.ty.cell().unwrap_or(Cell::Int);
        let (step, enters, goes_on) = if *is_downward {
            (-1, Condition::GreaterOrEqual, Condition::Greater)
        } else {
            (1, Condition::LessOrEqual, Condition::Less)
        };
        let (first, last, step) = (self.scalar(first), self.scalar(last), self.b.int(step));
        let limit = (!self.b[last].op.is_floating()).then(|| self.scratch(4));
        limit.into_iter().for_each(|limit| self.b.store(Cell::Int, limit, 0, last));
        let (runs, after) = (self.b.compare(enters, first, last), self.b.add_block());
        self.b.require(runs, after);
        let (before, address) = (self.b.op(Op::Subtract, [first, step]), self.address_of(counter));
        self.b.store(cell, address, 0, before);

        let top = self.start_block();
        let address = self.address_of(counter);
        let previous = self.b.load(cell, address, 0);
        let next = self.b.op(Op::Add, [previous, step]);
        self.b.store(cell, address, 0, next);
        self.statement(body);
        self.at(counter.span);
        let (current, last) =
            (self.scalar(counter), limit.map_or(last, |limit| self.b.load(Cell::Int, limit, 0)));
        let again = self.b.compare(goes_on, current, last);
        self.b.branch(again, top, after);
        self.b.block = after;
    }

    fn case(&mut self, Case { subject, labels, arms }: &Case) {
        let mut value = self.scalar(subject);
        if subject.ty == Type::BOOLEAN {
            let [one, zero] = [1, 0].map(|code| self.b.int(code));
            value = self.b.op(Op::Select, [value, one, zero]);
        }
        let blocks: Vec<Block> = arms.iter().map(|_| self.b.add_block()).collect();
        let (wide, listed): (Vec<_>, Vec<_>) = labels.iter().partition(|(range, _)| {
            i64::from(*range.end()) - i64::from(*range.start()) >= WIDEST_LISTED_RANGE
        });
        let (cases, targets): (Vec<i32>, Vec<Block>) = listed
            .into_iter()
            .flat_map(|(range, arm)| range.clone().map(|case| (case, blocks[*arm])))
            .unzip();
        let (unlisted, after) = (self.b.add_block(), self.b.add_block());
        self.b.exit(Exit::new(ExitKind::Switch(cases), Some(value), targets.into_iter().chain([unlisted])));
        self.b.block = unlisted;
        for (range, arm) in wide {
            let [low, span] =
                [*range.start(), range.end().wrapping_sub(*range.start())].map(|bound| self.b.int(bound));
            let offset = self.b.op(Op::Subtract, [value, low]);
            let is_outside = self.b.compare(Condition::Below, span, offset);
            self.b.require(is_outside, blocks[*arm]);
        }
        self.b.jump(blocks[arms.len() - 1]);
        for (arm, block) in arms.iter().zip(blocks) {
            self.b.block = block;
            self.statement(arm);
            self.b.jump(after);
        }
        self.b.block = after;
    }
}
