//! Gives an innermost counting loop a twin without its index checks, for when one test before the loop shows that
//! none of them would fail. The original stays for all other cases, and reports the error.

use cranelift_entity::SecondaryMap;
use rustc_hash::{FxHashMap, FxHashSet};

use super::copy::Excerpt;
use super::hoist::loops_with_preheaders;
use crate::ir::{Block, Cell, Cfg, Condition, Edge, ExitKind, Fault, Function, Loop, Op, Site, Type, Value};

const LARGEST_BODY: usize = 300;
const DEEPEST_INDEX: usize = 6;

struct Plan {
    cycle: Loop,
    preheader: Block,
    /// Whether the checks are sure to pass.
    guard: Value,
    checks: FxHashSet<Value>,
}

pub fn run(function: &mut Function) {
    if !function.insts().any(|inst| function[inst].op == Op::Check(Fault::Index)) {
        return;
    }
    let (cfg, loops) = loops_with_preheaders(function);
    let homes = function.homes();
    let headers: FxHashSet<Block> = loops.iter().map(|cycle| cycle.header).collect();
    let innermost =
        loops.into_iter().filter(|cycle| !cycle.blocks[1..].iter().any(|block| headers.contains(block)));
    let plans: Vec<Plan> = innermost.filter_map(|cycle| plan(function, &cfg, &homes, cycle)).collect();
    pass_results_through_slots(function, &cfg, &homes, &plans);
    for Plan { cycle, preheader, guard, checks } in plans {
        let twin = Excerpt::of(function, &cycle.blocks).paste(function, FxHashMap::default());
        let removed: FxHashSet<Value> = checks.iter().map(|check| twin.values[check]).collect();
        twin.blocks.values().for_each(|&block| function[block].insts.retain(|inst| !removed.contains(inst)));
        let exit = &mut function[preheader].exit;
        exit.edges.insert(
            0,
            Edge { target: twin.blocks[&cycle.header], arguments: exit.edges[0].arguments.clone() },
        );
        (exit.kind, exit.operand) = (ExitKind::Branch, Some(guard));
    }
}

/// A header parameter that moves by `step` on each pass, while its next value is short of `limit`.
struct Counter<'a> {
    parameter: Value,
    start: Value,
    step: i32,
    limit: Value,
    is_invariant: &'a dyn Fn(Value) -> bool,
}

impl<'a> Counter<'a> {
    fn of(
        function: &Function,
        cycle: &Loop,
        preheader: Block,
        is_invariant: &'a dyn Fn(Value) -> bool,
    ) -> Option<Self> {
        let &[latch] = &cycle.latches[..] else { return None };
        let exit = &function[latch].exit;
        let test = &function[exit
            .operand
            .filter(|_| exit.kind == ExitKind::Branch && exit.edges[0].target == cycle.header)?];
        let (step, next, limit) = match (test.op, &test.operands[..]) {
            (Op::Compare(Condition::Less), &[next, limit]) => (1, next, limit),
            (Op::Compare(Condition::Greater), &[next, limit]) => (-1, next, limit),
            _ => return None,
        };
        let (Op::Add, &[parameter, addend]) = (function[next].op, &function[next].operands[..]) else {
            return None;
        };
        let index = function[cycle.header].parameters.iter().position(|&candidate| candidate == parameter)?;
        let counts = function.ty(next) == Type::Int
            && function.constant(addend) == Some(step.into())
            && exit.edges[0].arguments[index] == next;
        let start = function[preheader].exit.edges[0].arguments[index];
        (counts && is_invariant(limit)).then_some(Self { parameter, start, step, limit, is_invariant })
    }

    /// How much `value` changes when the counter grows by one, if that is -1, 0 or 1.
    fn slope(&self, function: &Function, value: Value, depth: usize) -> Option<i32> {
        let operand =
            |index: usize| self.slope(function, function[value].operands[index], depth.checked_sub(1)?);
        let slope = match function[value].op {
            _ if value == self.parameter => 1,
            _ if (self.is_invariant)(value) => 0,
            Op::Add => operand(0)? + operand(1)?,
            Op::Subtract => operand(0)? - operand(1)?,
            _ => return None,
        };
        (slope.abs() <= 1).then_some(slope)
    }

    /// Computes in `block` what a value with a slope is when the counter is `position`.
    fn evaluate(&self, function: &mut Function, block: Block, value: Value, position: Value) -> Value {
        if value == self.parameter || (self.is_invariant)(value) {
            return if value == self.parameter { position } else { value };
        }
        let operands =
            [0, 1].map(|index| self.evaluate(function, block, function[value].operands[index], position));
        function.append(block, function[value].op, &operands, Site::NONE)
    }
}

fn plan(
    function: &mut Function,
    cfg: &Cfg,
    homes: &SecondaryMap<Value, Option<Block>>,
    cycle: Loop,
) -> Option<Plan> {
    let preheader = cycle.entries(cfg).next()?;
    let is_invariant = |value: Value| homes[value].is_none_or(|home| !cycle.contains(home));
    let counter = Counter::of(function, &cycle, preheader, &is_invariant)?;
    let body: Vec<Value> =
        cycle.blocks.iter().flat_map(|&block| function[block].insts.iter().copied()).collect();
    let removable = |&inst: &Value| match (function[inst].op, &function[inst].operands[..]) {
        (Op::Check(Fault::Index), &[offset, count, _]) if is_invariant(count) => {
            Some((inst, counter.slope(function, offset, DEEPEST_INDEX)?))
        }
        _ => None,
    };
    let checks: Vec<(Value, i32)> = body.iter().filter_map(removable).collect();
    // Next to a call, a check costs too little to be worth a second loop.
    let calls = body
        .iter()
        .any(|&inst| function[inst].op.runs_script() || matches!(function[inst].op, Op::CallRuntime(_)));
    if checks.is_empty() || calls || body.len() > LARGEST_BODY {
        return None;
    }

    let append = |function: &mut Function, op, operands: [Value; 2]| {
        function.append(preheader, op, &operands, Site::NONE)
    };
    let step = function.int(counter.step);
    let last = append(function, Op::Subtract, [counter.limit, step]);
    let onwards = if counter.step > 0 { Condition::Less } else { Condition::Greater };
    let mut guard = append(function, Op::Compare(onwards), [counter.start, counter.limit]);
    for &(check, slope) in &checks {
        let [offset, count] = [0, 1].map(|index| function[check].operands[index]);
        let ends = if slope * counter.step > 0 { [counter.start, last] } else { [last, counter.start] };
        let [lowest, highest] = ends.map(|position| counter.evaluate(function, preheader, offset, position));
        // With both ends in range and in order, the offset cannot have wrapped between them.
        for (condition, operands) in [
            (Condition::Below, [lowest, count]),
            (Condition::Below, [highest, count]),
            (Condition::LessOrEqual, [lowest, highest]),
        ] {
            let holds = append(function, Op::Compare(condition), operands);
            guard = append(function, Op::And, [guard, holds]);
        }
    }
    Some(Plan { preheader, guard, checks: checks.into_iter().map(|(check, _)| check).collect(), cycle })
}

/// A value that is used after its loop is about to have two definitions. Promotion will merge them again.
fn pass_results_through_slots(
    function: &mut Function,
    cfg: &Cfg,
    homes: &SecondaryMap<Value, Option<Block>>,
    plans: &[Plan],
) {
    let loop_of: FxHashMap<Block, Block> = plans
        .iter()
        .flat_map(|plan| plan.cycle.blocks.iter().map(|&block| (block, plan.cycle.header)))
        .collect();
    let mut slots: FxHashMap<Value, Value> = FxHashMap::default();
    for &block in cfg.order.iter().filter(|_| !plans.is_empty()) {
        let mut loads = FxHashMap::default();
        for value in function.uses(block).collect::<Vec<_>>() {
            let Some(home) = homes[value]
                .filter(|home| loop_of.get(home).is_some_and(|own| loop_of.get(&block) != Some(own)))
            else {
                continue;
            };
            let cell = Cell::of(function.ty(value));
            let slot = *slots.entry(value).or_insert_with(|| {
                let slot = function.slots.push(8);
                let address = function.floating(Op::SlotAddress(slot), Type::Word);
                function.append(home, Op::Store(cell, 0), &[address, value], Site::NONE);
                address
            });
            loads.entry(value).or_insert_with(|| {
                let load = function.create(Op::Load(cell, 0), &[slot], Some(cell.ty()), Site::NONE);
                function[block].insts.insert(0, load);
                load
            });
        }
        function.map_uses(block, |value| loads.get(&value).copied().unwrap_or(value));
    }
}
