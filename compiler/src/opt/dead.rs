//! Removes instructions and block parameters that nothing with an effect depends on.

use cranelift_entity::SecondaryMap;

use crate::ir::{Cfg, Function, Op, Value};

pub fn run(function: &mut Function) {
    Cfg::pruning(function);
    let mut sources: SecondaryMap<Value, Vec<Value>> = SecondaryMap::new();
    for edge in function.blocks.values().flat_map(|block| &block.exit.edges) {
        let pairs = function[edge.target].parameters.iter().zip(&edge.arguments);
        pairs.for_each(|(&parameter, &argument)| sources[parameter].push(argument));
    }
    let has_effect =
        |&inst: &Value| !function[inst].op.is_pure() && !matches!(function[inst].op, Op::Load(..));
    let exits = function.blocks.values().filter_map(|block| block.exit.operand);
    let mut pending: Vec<Value> = function.insts().filter(has_effect).chain(exits).collect();
    let mut is_live: SecondaryMap<Value, bool> = SecondaryMap::with_capacity(function.values.len());
    while let Some(value) = pending.pop() {
        if !std::mem::replace(&mut is_live[value], true) {
            pending.extend(function[value].operands.iter().chain(&sources[value]));
        }
    }
    function.retain_insts(|inst, _| is_live[inst]);
    function.retain_parameters(|parameter| is_live[parameter]);
}
