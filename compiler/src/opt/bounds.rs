//! Uses the ranges of integers to remove checks that cannot fail, and wrapping that cannot happen.

use super::ranges::{Range, Ranges};
use crate::ir::{Cfg, Fault, Function, Op, Replacements, Type, Value};

pub fn run(function: &mut Function) {
    let cfg = Cfg::pruning(function);
    let ranges = Ranges::of(function, &cfg);
    let mut replacements = Replacements::default();
    for &block in &cfg.order {
        let mut insts = std::mem::take(&mut function[block].insts);
        insts.retain(|&inst| {
            let operands: Vec<Value> = function[inst].operands.iter().copied().take(2).collect();
            if operands.is_empty() || operands.iter().any(|&operand| function.ty(operand) != Type::Int) {
                return true;
            }
            let [a, b] = [operands[0], operands[operands.len() - 1]].map(|operand| ranges.at(operand, block));
            match function[inst].op {
                Op::Check(Fault::Index) => return a.low < 0 || a.high >= b.low,
                Op::Check(Fault::Divisor) => return a.low <= 0 && a.high >= 0,
                Op::Narrow if a.is_within(Range::SHORT) => replacements.insert(inst, operands[0]),
                Op::Absolute if a.low >= 0 => replacements.insert(inst, operands[0]),
                Op::Divide if a.low >= 0 && b.low >= 0 => function[inst].op = Op::DivideUnsigned,
                Op::Remainder if a.low >= 0 && b.low >= 0 => function[inst].op = Op::RemainderUnsigned,
                _ => {}
            }
            true
        });
        function[block].insts = insts;
    }
    replacements.apply(function);
}
