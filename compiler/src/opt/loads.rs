//! Replaces a load with the value that an earlier load or store of the same place had.

use cranelift_entity::SecondaryMap;
use rustc_hash::FxHashSet;

use super::alias::{Access, Aliases, Exposure};
use crate::ir::{Block, Cell, Cfg, Function, Op, Replacements, Value};

/// These keep the pass linear, and values from staying in registers for too long.
const MOST_REMEMBERED: usize = 24;
const MOST_SEARCHED: usize = 32;

type Known = Vec<(Access, Value)>;

pub fn run(function: &mut Function, exposure: &Exposure) {
    let cfg = Cfg::pruning(function);
    let aliases = Aliases::new(function, exposure);
    let mut at_exit: SecondaryMap<Block, Known> = SecondaryMap::new();
    let mut replacements = Replacements::default();
    for &block in &cfg.order {
        let mut known = Known::new();
        if let Some(dominator) = cfg.dominator(block).filter(|&dominator| !at_exit[dominator].is_empty())
            && let Some(between) = blocks_between(&cfg, dominator, block)
        {
            known.clone_from(&at_exit[dominator]);
            between
                .iter()
                .flat_map(|&block| &function[block].insts)
                .for_each(|&inst| forget(function, &aliases, inst, &mut known));
        }
        for inst in function[block].insts.clone() {
            forget(function, &aliases, inst, &mut known);
            let Some(mut access) = Access::of(function, inst) else { continue };
            access.address = replacements.resolve(access.address);
            match (function[inst].op, known.iter().find(|(place, _)| *place == access)) {
                (Op::Load(..), Some(&(_, value))) => replacements.insert(inst, value),
                (Op::Load(..), None) => known.push((access, inst)),
                // The stored value may have more bits than the cell.
                (Op::Store(Cell::Short, _), _) => {}
                _ => known.push((access, function[inst].operands[1])),
            }
            if known.len() > MOST_REMEMBERED {
                known.remove(0);
            }
        }
        at_exit[block] = known;
    }
    replacements.apply(function);
}

fn forget(function: &Function, aliases: &Aliases, inst: Value, known: &mut Known) {
    if Aliases::may_write(function[inst].op) {
        known.retain(|&(access, _)| !aliases.clobbers(function, inst, access));
    }
}

/// The blocks that may run after `dominator` and before `block`; `None` if they are many.
fn blocks_between(cfg: &Cfg, dominator: Block, block: Block) -> Option<FxHashSet<Block>> {
    let (mut between, mut pending) = (FxHashSet::default(), cfg.predecessors(block).to_vec());
    while let Some(earlier) = pending.pop() {
        if earlier != dominator && between.insert(earlier) {
            pending.extend(cfg.predecessors(earlier));
        }
        if between.len() > MOST_SEARCHED {
            return None;
        }
    }
    Some(between)
}
