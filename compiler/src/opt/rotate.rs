//! Moves a loop's test to its end, behind a copy that guards the entry. Each pass then takes one jump, not two, and
//! the body is sure to run once the loop is entered, which lets loads be hoisted out of it.

use cranelift_entity::SecondaryMap;
use rustc_hash::FxHashMap;

use super::copy::{Excerpt, retarget};
use crate::ir::{Block, Cfg, ExitKind, Function, Loop};

const LARGEST_TEST: usize = 40;

pub fn run(function: &mut Function) {
    let cfg = Cfg::pruning(function);
    let homes = function.homes();
    let mut exports_values: SecondaryMap<Block, bool> = SecondaryMap::new();
    for &block in &cfg.order {
        function
            .uses(block)
            .filter_map(|value| homes[value])
            .filter(|&home| home != block)
            .for_each(|home| exports_values[home] = true);
    }
    for cycle in Loop::find_all(&cfg) {
        let header = &function[cycle.header];
        // Blocks that are new since the snapshot are copies of inner tests, and so inside the loop.
        let leaves =
            header.exit.edges.iter().any(|edge| cfg.rank(edge.target) != 0 && !cycle.contains(edge.target));
        let tests_last = cycle
            .latches
            .iter()
            .all(|&latch| function[latch].exit.edges.iter().any(|edge| !cycle.contains(edge.target)));
        if header.exit.kind == ExitKind::Branch
            && leaves
            && !tests_last
            && header.insts.len() <= LARGEST_TEST
            && !exports_values[cycle.header]
        {
            let test = Excerpt::of(function, &[cycle.header]).paste(function, FxHashMap::default()).blocks
                [&cycle.header];
            cycle.latches.iter().for_each(|&latch| retarget(function, latch, cycle.header, test));
        }
    }
}
