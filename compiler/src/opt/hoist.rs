//! Moves what is the same on every pass out of loops: arithmetic, loads of memory that the loop leaves alone, and
//! checks that would be the first thing to happen anyway.

use super::alias::{Access, Aliases, Exposure};
use super::copy::retarget;
use crate::ir::{Block, Cfg, Exit, ExitKind, Function, Loop, Op, Type, Value};

/// Each load is compared with each write.
const MOST_WRITES: usize = 200;

pub fn run(function: &mut Function, exposure: &Exposure) {
    let (cfg, loops) = loops_with_preheaders(function);
    let aliases = Aliases::new(function, exposure);
    let mut homes = function.homes();
    for cycle in loops {
        let Some(preheader) = cycle.entries(&cfg).next() else { continue };
        let insts = cycle.blocks.iter().flat_map(|&block| function[block].insts.iter().copied());
        let writes: Vec<Value> = insts.filter(|&inst| Aliases::may_write(function[inst].op)).collect();
        for &block in &cycle.blocks {
            // Whether the instruction is sure to be reached before anything fails or shows.
            let mut comes_first = block == cycle.header;
            let runs_every_pass = cycle.latches.iter().all(|&latch| cfg.dominates(block, latch));
            let mut insts = std::mem::take(&mut function[block].insts);
            insts.retain(|&inst| {
                let op = function[inst].op;
                let is_invariant = function[inst]
                    .operands
                    .iter()
                    .all(|&operand| homes[operand].is_none_or(|home| !cycle.contains(home)));
                let may_move = is_invariant
                    && match (op, Access::of(function, inst)) {
                        (Op::Load(..), Some(access)) => {
                            (comes_first || is_always_readable(function, access))
                                && writes.len() <= MOST_WRITES
                                && !writes.iter().any(|&write| aliases.clobbers(function, write, access))
                        }
                        (Op::Check(_), _) => comes_first,
                        _ => {
                            op.is_pure()
                                && (comes_first
                                    || !may_trap(function, inst) && (runs_every_pass || !is_costly(op)))
                        }
                    };
                if may_move {
                    function[preheader].insts.push(inst);
                    homes[inst] = Some(preheader);
                }
                comes_first &= may_move || op.is_pure() || matches!(op, Op::Load(..) | Op::Store(..));
                !may_move
            });
            function[block].insts = insts;
        }
    }
}

/// Gives each loop a block that is its only way in and leads nowhere else.
pub fn loops_with_preheaders(function: &mut Function) -> (Cfg, Vec<Loop>) {
    let cfg = Cfg::pruning(function);
    let loops = Loop::find_all(&cfg);
    let block_count = function.blocks.len();
    for cycle in &loops {
        let entries: Vec<Block> = cycle.entries(&cfg).collect();
        if !matches!(entries[..], [only] if function[only].exit.kind == ExitKind::Jump) {
            let preheader = function.add_block();
            let parameters = function[cycle.header].parameters.clone();
            let arguments = parameters
                .into_iter()
                .map(|parameter| function.add_parameter(preheader, function.ty(parameter)))
                .collect();
            function[preheader].exit = Exit::jump(cycle.header, arguments);
            entries.into_iter().for_each(|entry| retarget(function, entry, cycle.header, preheader));
        }
    }
    if function.blocks.len() == block_count {
        return (cfg, loops);
    }
    let cfg = Cfg::of(function);
    let loops = Loop::find_all(&cfg);
    (cfg, loops)
}

/// Variables and what parameters point to are always there; an element is only once its index is checked.
fn is_always_readable(function: &Function, access: Access) -> bool {
    function[access.address].op.is_floating()
        || function[Function::ENTRY].parameters.contains(&access.address)
}

fn may_trap(function: &Function, inst: Value) -> bool {
    let divides =
        matches!(function[inst].op, Op::Divide | Op::Remainder | Op::DivideUnsigned | Op::RemainderUnsigned);
    divides
        && function.ty(inst) == Type::Int
        && function.constant(function[inst].operands[1]).is_none_or(|divisor| divisor == 0)
}

fn is_costly(op: Op) -> bool {
    matches!(op, Op::CallRuntime(_) | Op::Divide | Op::Remainder | Op::SquareRoot)
}
