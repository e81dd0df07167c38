//! Turns variables into SSA values. Each member of a slot is a variable of its own, so this also splits structures.
//!
//! A slot qualifies if it is only loaded and stored at fixed offsets. Block parameters go on the iterated dominance
//! frontier of a variable's stores, as in Cytron et al.

use cranelift_entity::SecondaryMap;
use rustc_hash::{FxHashMap, FxHashSet};

use super::alias::Access;
use crate::ir::{Block, Cell, Cfg, Function, Op, Replacements, Value};

/// The addresses that a function uses for anything but a direct load or store.
pub fn escaping_addresses(function: &Function) -> FxHashSet<Op> {
    let operands = function
        .insts()
        .flat_map(|inst| &function[inst].operands[usize::from(Access::of(function, inst).is_some())..]);
    let uses = operands.copied().chain(function.blocks.values().flat_map(|block| block.exit.values()));
    uses.map(|value| function[value].op)
        .filter(|op| matches!(op, Op::SlotAddress(_) | Op::GlobalAddress(_)))
        .collect()
}

struct Variable {
    cell: Cell,
    stored_in: Vec<Block>,
    /// Whether some block reads it before storing it. Others need no parameters.
    crosses_blocks: bool,
}

pub fn run(function: &mut Function) {
    let escaping = escaping_addresses(function);
    let is_candidate = |op: Op| matches!(op, Op::SlotAddress(_)) && !escaping.contains(&op);
    if !function.all_uses().any(|value| is_candidate(function[value].op)) {
        return;
    }
    let cfg = Cfg::pruning(function);
    let mut variables: Vec<Variable> = Vec::new();
    let mut numbers = FxHashMap::default();
    let mut accessed: SecondaryMap<Value, Option<usize>> = SecondaryMap::new();
    for &block in &cfg.order {
        for &inst in &function[block].insts {
            let Some(access) =
                Access::of(function, inst).filter(|access| is_candidate(function[access.address].op))
            else {
                continue;
            };
            let number = *numbers.entry((access.address, access.offset, access.cell)).or_insert_with(|| {
                variables.push(Variable { cell: access.cell, stored_in: Vec::new(), crosses_blocks: false });
                variables.len() - 1
            });
            accessed[inst] = Some(number);
            let variable = &mut variables[number];
            match function[inst].op {
                _ if variable.stored_in.last() == Some(&block) => {}
                Op::Store(..) => variable.stored_in.push(block),
                _ => variable.crosses_blocks = true,
            }
        }
    }
    let parameters = place_parameters(function, &cfg, &variables);
    rename(function, &cfg, &variables, &accessed, &parameters);
}

type Parameters = SecondaryMap<Block, Vec<(usize, Value)>>;

fn place_parameters(function: &mut Function, cfg: &Cfg, variables: &[Variable]) -> Parameters {
    let mut frontiers: SecondaryMap<Block, Vec<Block>> = SecondaryMap::new();
    for &join in &cfg.order {
        for &from in cfg.predecessors(join) {
            let above = std::iter::successors(Some(from), |&block| cfg.dominator(block));
            for block in above.take_while(|&block| Some(block) != cfg.dominator(join)) {
                if frontiers[block].last() == Some(&join) {
                    break;
                }
                frontiers[block].push(join);
            }
        }
    }
    let mut parameters = Parameters::new();
    for (number, variable) in variables.iter().enumerate().filter(|(_, variable)| variable.crosses_blocks) {
        let mut pending = variable.stored_in.clone();
        while let Some(block) = pending.pop() {
            for &join in &frontiers[block] {
                if parameters[join].last().is_none_or(|&(placed, _)| placed != number) {
                    parameters[join].push((number, function.add_parameter(join, variable.cell.ty())));
                    pending.push(join);
                }
            }
        }
    }
    parameters
}

fn rename(
    function: &mut Function,
    cfg: &Cfg,
    variables: &[Variable],
    accessed: &SecondaryMap<Value, Option<usize>>,
    parameters: &Parameters,
) {
    // In dominator order, a definition that does not dominate one block dominates no later one.
    let mut definitions: Vec<Vec<(Block, Value)>> = vec![Vec::new(); variables.len()];
    let current =
        |definitions: &mut Vec<Vec<(Block, Value)>>, function: &mut Function, number: usize, block| {
            let stack = &mut definitions[number];
            while stack.pop_if(|(home, _)| !cfg.dominates(*home, block)).is_some() {}
            stack.last().map_or_else(|| function.zero(variables[number].cell.ty()), |&(_, value)| value)
        };
    let mut replacements = Replacements::default();
    for block in cfg.dominator_order() {
        parameters[block]
            .iter()
            .for_each(|&(number, parameter)| definitions[number].push((block, parameter)));
        let mut insts = std::mem::take(&mut function[block].insts);
        insts.retain(|&inst| match (accessed[inst], function[inst].op) {
            (None, _) => true,
            (Some(number), Op::Store(Cell::Short, _)) => {
                // The store would have dropped the high bits.
                let data = &mut function[inst];
                (data.op, data.ty) = (Op::Narrow, Some(Cell::Short.ty()));
                data.operands.remove(0);
                definitions[number].push((block, inst));
                true
            }
            (Some(number), Op::Store(..)) => {
                definitions[number].push((block, function[inst].operands[1]));
                false
            }
            (Some(number), _) => {
                replacements.insert(inst, current(&mut definitions, function, number, block));
                false
            }
        });
        function[block].insts = insts;
        for index in 0..function[block].exit.edges.len() {
            for &(number, _) in &parameters[function[block].exit.edges[index].target] {
                let value = current(&mut definitions, function, number, block);
                function[block].exit.edges[index].arguments.push(value);
            }
        }
    }
    replacements.apply(function);
}
