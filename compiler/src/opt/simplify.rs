//! Folds constants, applies identities, and removes operations and checks that an earlier one has already done.

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::fold::fold;
use crate::ir::{Block, Cfg, Exit, ExitKind, Fault, Function, Op, Replacements, Type, Value};

type Computation = (Op, SmallVec<[Value; 4]>);

enum Outcome {
    Keep,
    Same(Value),
    Remove,
    /// A check that is sure to fail.
    Fails,
}

pub fn run(function: &mut Function) {
    let cfg = Cfg::pruning(function);
    let mut replacements = Replacements::default();
    let mut known: FxHashMap<Computation, (Block, Value)> = FxHashMap::default();
    let mut has_lost_edges = false;
    for block in cfg.dominator_order() {
        let mut insts = std::mem::take(&mut function[block].insts);
        let mut has_failed = false;
        insts.retain(|&inst| {
            if has_failed {
                return false;
            }
            function[inst].operands.iter_mut().for_each(|operand| *operand = replacements.resolve(*operand));
            let mut outcome = simplify(function, inst);
            let op = function[inst].op;
            if matches!(outcome, Outcome::Keep) && (op.is_pure() || matches!(op, Op::Check(_))) {
                let earlier = known.entry((op, function[inst].operands.clone())).or_insert((block, inst));
                if !cfg.dominates(earlier.0, block) {
                    *earlier = (block, inst);
                } else if earlier.1 != inst {
                    outcome = Outcome::Same(earlier.1);
                }
            }
            if let Outcome::Same(value) = outcome {
                replacements.insert(inst, value);
            }
            has_failed = matches!(outcome, Outcome::Fails);
            matches!(outcome, Outcome::Keep | Outcome::Fails)
        });
        function[block].insts = insts;
        let edge_count = function[block].exit.edges.len();
        if has_failed {
            // What follows may use a wild constant address, which hoisting would take to be readable.
            function[block].exit =
                Exit::new(ExitKind::Return, function.result.map(|ty| function.zero(ty)), []);
        }
        function[block].exit.values_mut().for_each(|value| *value = replacements.resolve(*value));
        simplify_exit(function, block);
        has_lost_edges |= function[block].exit.edges.len() != edge_count;
    }
    if has_lost_edges {
        Cfg::pruning(function);
    }
}

fn simplify(function: &mut Function, inst: Value) -> Outcome {
    let (op, operands) = (function[inst].op, function[inst].operands.clone());
    let constants: Option<SmallVec<[i64; 4]>> =
        operands.iter().map(|&operand| function.constant(operand)).collect();
    let operand_type = operands.first().map_or(Type::Int, |&first| function.ty(first));
    if let (Some(bits), Some(ty)) =
        (constants.as_ref().and_then(|all| fold(op, operand_type, all)), function[inst].ty)
    {
        return Outcome::Same(function.floating(Op::Constant(bits), ty));
    }
    match (op, &operands[..]) {
        (Op::Check(fault), _) if let Some(all) = constants => {
            if passes(fault, operand_type, &all) {
                Outcome::Remove
            } else {
                Outcome::Fails
            }
        }
        (Op::Select, &[condition, then, otherwise]) => match function.constant(condition) {
            Some(truth) => Outcome::Same(if truth != 0 { then } else { otherwise }),
            None => Outcome::Keep,
        },
        (Op::Offset(_) | Op::Element(_) | Op::Load(..) | Op::Store(..), _) => {
            simplify_address(function, inst)
        }
        (_, &[operand]) => match (op, function[operand].op) {
            (Op::Not, Op::Not) | (Op::Round | Op::Truncate, Op::ToReal) => {
                Outcome::Same(function[operand].operands[0])
            }
            (Op::Narrow, Op::Narrow) => Outcome::Same(operand),
            _ => Outcome::Keep,
        },
        (Op::Add | Op::Multiply | Op::And | Op::Or, &[left, right]) if function.constant(left).is_some() => {
            rewrite(function, inst, op, &[right, left])
        }
        (_, &[left, right]) => match function.constant(right) {
            Some(bits) => simplify_with_constant(function, inst, left, bits),
            None => Outcome::Keep,
        },
        _ => Outcome::Keep,
    }
}

fn rewrite(function: &mut Function, inst: Value, op: Op, operands: &[Value]) -> Outcome {
    (function[inst].op, function[inst].operands) = (op, SmallVec::from_slice(operands));
    simplify(function, inst)
}

fn passes(fault: Fault, ty: Type, operands: &[i64]) -> bool {
    let real = f64::from_bits(operands[0] as u64);
    match fault {
        Fault::Index => (operands[0] as u32) < operands[1] as u32,
        Fault::Divisor if ty == Type::Real => real != 0.0,
        Fault::Divisor => operands[0] != 0,
        Fault::Root => real >= 0.0,
    }
}

fn simplify_with_constant(function: &mut Function, inst: Value, left: Value, bits: i64) -> Outcome {
    const FRACTION_BITS: i64 = (1 << 52) - 1;
    let (whole, real) = (bits as i32, f64::from_bits(bits as u64));
    match (function[inst].op, function.ty(left), bits) {
        (Op::Add, Type::Int, 0)
        | (Op::Multiply | Op::Divide, Type::Int, 1)
        | (Op::And, _, 1)
        | (Op::Or, _, 0) => Outcome::Same(left),
        (Op::Multiply, Type::Int, 0) | (Op::And, _, 0) | (Op::Or, _, 1) => {
            Outcome::Same(function[inst].operands[1])
        }
        (Op::Subtract, Type::Int, _) => {
            let negated = function.int(whole.wrapping_neg());
            rewrite(function, inst, Op::Add, &[left, negated])
        }
        (Op::Add, Type::Int, _) if function[left].op == Op::Add => {
            let [base, addend] = [0, 1].map(|index| function[left].operands[index]);
            let Some(earlier) = function.constant(addend) else { return Outcome::Keep };
            let sum = function.int(whole.wrapping_add(earlier as i32));
            rewrite(function, inst, Op::Add, &[base, sum])
        }
        // Only the reciprocal of a power of two is exact.
        (Op::Divide, Type::Real, _)
            if bits & FRACTION_BITS == 0 && real.is_normal() && real.recip().is_normal() =>
        {
            let reciprocal = function.real(real.recip());
            rewrite(function, inst, Op::Multiply, &[left, reciprocal])
        }
        _ => Outcome::Keep,
    }
}

/// Moves constant parts of an address into the access.
fn simplify_address(function: &mut Function, inst: Value) -> Outcome {
    let mut operands = function[inst].operands.clone();
    let op = match (function[inst].op, function[operands[0]].op) {
        (Op::Offset(0), _) => return Outcome::Same(operands[0]),
        (Op::Element(stride), _) => {
            let bytes = function
                .constant(operands[1])
                .and_then(|index| i32::try_from(index * i64::from(stride)).ok());
            return match bytes {
                Some(bytes) => rewrite(function, inst, Op::Offset(bytes), &operands[..1]),
                None => Outcome::Keep,
            };
        }
        (Op::Offset(own), Op::Offset(inner)) => own.checked_add(inner).map(Op::Offset),
        (Op::Load(cell, own), Op::Offset(inner)) => {
            own.checked_add(inner).map(|offset| Op::Load(cell, offset))
        }
        (Op::Store(cell, own), Op::Offset(inner)) => {
            own.checked_add(inner).map(|offset| Op::Store(cell, offset))
        }
        _ => None,
    };
    let Some(op) = op else { return Outcome::Keep };
    operands[0] = function[operands[0]].operands[0];
    rewrite(function, inst, op, &operands)
}

fn simplify_exit(function: &mut Function, block: Block) {
    let Some(operand) = function[block].exit.operand else { return };
    let taken = match (&function[block].exit.kind, function[operand].op) {
        (ExitKind::Branch, Op::Constant(truth)) => usize::from(truth == 0),
        (ExitKind::Switch(cases), Op::Constant(value)) => {
            cases.iter().position(|&case| i64::from(case) == value).unwrap_or(cases.len())
        }
        (ExitKind::Branch, Op::Not) => {
            function[block].exit.operand = Some(function[operand].operands[0]);
            return function[block].exit.edges.swap(0, 1);
        }
        _ => return,
    };
    let edge = function[block].exit.edges.swap_remove(taken);
    function[block].exit = Exit::jump(edge.target, edge.arguments);
}
