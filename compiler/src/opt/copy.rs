//! Duplicates blocks, for the passes that inline, rotate and version.

use rustc_hash::FxHashMap;

use crate::ir::{Block, BlockData, Function, Inst, Value};

/// Blocks with their instructions, taken out of a function so that they can be pasted into it or into another.
pub struct Excerpt {
    blocks: Vec<(Block, BlockData)>,
    insts: FxHashMap<Value, Inst>,
}

/// What each block and value of an excerpt has become.
pub struct Pasted {
    pub blocks: FxHashMap<Block, Block>,
    pub values: FxHashMap<Value, Value>,
}

impl Excerpt {
    pub fn of(function: &Function, blocks: &[Block]) -> Self {
        let defined =
            blocks.iter().flat_map(|&block| function[block].parameters.iter().chain(&function[block].insts));
        Self {
            blocks: blocks.iter().map(|&block| (block, function[block].clone())).collect(),
            insts: defined.map(|&value| (value, function[value].clone())).collect(),
        }
    }

    /// `values` says what outside values become; those it lacks, and edges that leave the excerpt, stay as they are.
    pub fn paste(mut self, function: &mut Function, mut values: FxHashMap<Value, Value>) -> Pasted {
        let blocks: FxHashMap<Block, Block> =
            self.blocks.iter().map(|&(block, _)| (block, function.add_block())).collect();
        for (block, mut data) in self.blocks {
            for value in data.parameters.iter_mut().chain(&mut data.insts) {
                if let Some(inst) = self.insts.remove(value) {
                    let copy = function.values.push(inst);
                    values.insert(std::mem::replace(value, copy), copy);
                }
            }
            data.exit
                .edges
                .iter_mut()
                .for_each(|edge| edge.target = blocks.get(&edge.target).copied().unwrap_or(edge.target));
            function[blocks[&block]] = data;
        }
        for &block in blocks.values() {
            function.map_uses(block, |value| values.get(&value).copied().unwrap_or(value));
        }
        Pasted { blocks, values }
    }
}

/// Sends the edges from `block` to `old` to `new` instead.
pub fn retarget(function: &mut Function, block: Block, old: Block, new: Block) {
    function[block]
        .exit
        .edges
        .iter_mut()
        .filter(|edge| edge.target == old)
        .for_each(|edge| edge.target = new);
}
