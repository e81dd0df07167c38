//! Tidies the control flow: bypasses empty blocks, drops parameters that always get one value, and joins blocks.

use cranelift_entity::SecondaryMap;

use crate::ir::{Block, Cfg, Edge, Exit, ExitKind, Function, Replacements, Value};

pub fn run(function: &mut Function) {
    const ROUNDS: usize = 4;
    bypass_empty_blocks(function);
    let cfg = Cfg::pruning(function);
    for _ in 0..ROUNDS {
        if !drop_trivial_parameters(function, &cfg) {
            break;
        }
    }
    join_blocks(function, &cfg);
}

fn bypass_empty_blocks(function: &mut Function) {
    // In postorder, the block after an empty one has been bypassed already.
    for block in Cfg::of(function).order.into_iter().rev() {
        for index in 0..function[block].exit.edges.len() {
            let target = &function[function[block].exit.edges[index].target];
            if target.insts.is_empty() && target.parameters.is_empty() && target.exit.kind == ExitKind::Jump {
                function[block].exit.edges[index] = target.exit.edges[0].clone();
            }
        }
        let exit = &mut function[block].exit;
        if let [first, second] = &exit.edges[..]
            && first == second
        {
            *exit = Exit::jump(first.target, first.arguments.clone());
        }
    }
}

fn incoming_edges(function: &Function) -> SecondaryMap<Block, Vec<&Edge>> {
    let mut incoming: SecondaryMap<Block, Vec<&Edge>> = SecondaryMap::new();
    function
        .blocks
        .values()
        .flat_map(|block| &block.exit.edges)
        .for_each(|edge| incoming[edge.target].push(edge));
    incoming
}

fn drop_trivial_parameters(function: &mut Function, cfg: &Cfg) -> bool {
    let incoming = incoming_edges(function);
    let mut replacements = Replacements::default();
    for &block in &cfg.order {
        for (index, &parameter) in function[block].parameters.iter().enumerate() {
            let arguments = incoming[block].iter().map(|edge| replacements.resolve(edge.arguments[index]));
            let only: Option<Value> = {
                let mut others = arguments.filter(|&argument| argument != parameter);
                others.next().filter(|&first| others.all(|other| other == first))
            };
            if let Some(only) = only {
                replacements.insert(parameter, only);
            }
        }
    }
    replacements.apply(function)
}

fn join_blocks(function: &mut Function, cfg: &Cfg) {
    for &block in &cfg.order {
        while let [Edge { target, ref arguments }] = function[block].exit.edges[..]
            && arguments.is_empty()
            && target != block
            && cfg.predecessors(target).len() == 1
        {
            let absorbed = std::mem::take(&mut function[target]);
            function[block].insts.extend(absorbed.insts);
            function[block].exit = absorbed.exit;
        }
    }
}
