//! The control-flow graph of a function, with its dominators. A snapshot: edits to edges outdate it.

use cranelift_entity::{EntityRef, SecondaryMap};

use super::{Block, BlockData, Function};

#[derive(Clone, Default)]
struct Node {
    predecessors: Vec<Block>,
    /// The position in `order`, from 1; 0 for a block that nothing reaches.
    rank: u32,
    dominator: Option<Block>,
    /// The numbers that the block and those it dominates have in a preorder of the dominator tree.
    subtree: std::ops::Range<u32>,
}

pub struct Cfg {
    /// The reachable blocks in reverse postorder, where each follows its dominators.
    pub order: Vec<Block>,
    nodes: SecondaryMap<Block, Node>,
}

impl Cfg {
    pub fn of(function: &Function) -> Self {
        let successors =
            |block| function[Block::new(block)].exit.edges.iter().map(|edge| edge.target.index()).collect();
        let order: Vec<Block> = crate::graph::postorder(function.blocks.len(), 0, successors)
            .into_iter()
            .rev()
            .map(Block::new)
            .collect();
        let mut nodes: SecondaryMap<Block, Node> = SecondaryMap::with_capacity(function.blocks.len());
        for (rank, &block) in (1..).zip(&order) {
            nodes[block].rank = rank;
            function[block].exit.edges.iter().for_each(|edge| nodes[edge.target].predecessors.push(block));
        }
        let mut cfg = Self { order, nodes };
        cfg.find_dominators();
        cfg.number_subtrees();
        cfg
    }

    /// Also empties the blocks that nothing reaches.
    pub fn pruning(function: &mut Function) -> Self {
        let cfg = Self::of(function);
        function
            .blocks
            .iter_mut()
            .filter(|&(block, _)| cfg.rank(block) == 0)
            .for_each(|(_, data)| *data = BlockData::default());
        cfg
    }

    /// One for each edge.
    pub fn predecessors(&self, block: Block) -> &[Block] {
        &self.nodes[block].predecessors
    }

    pub fn rank(&self, block: Block) -> u32 {
        self.nodes[block].rank
    }

    pub fn dominator(&self, block: Block) -> Option<Block> {
        self.nodes[block].dominator
    }

    /// Every reachable block dominates itself.
    pub fn dominates(&self, above: Block, below: Block) -> bool {
        self.rank(below) != 0 && self.nodes[above].subtree.contains(&self.nodes[below].subtree.start)
    }

    /// The blocks in a preorder of the dominator tree.
    pub fn dominator_order(&self) -> Vec<Block> {
        let mut order = self.order.clone();
        order.sort_unstable_by_key(|&block| self.nodes[block].subtree.start);
        order
    }

    /// The iteration of Cooper, Harvey and Kennedy.
    fn find_dominators(&mut self) {
        let mut changed = true;
        while std::mem::take(&mut changed) {
            for &block in &self.order[1..] {
                // Latest first, so that the many exits of an ELSE IF chain share one climb.
                let known = self
                    .predecessors(block)
                    .iter()
                    .rev()
                    .copied()
                    .filter(|&from| from == Function::ENTRY || self.dominator(from).is_some());
                let dominator = known.reduce(|a, b| self.common_dominator(a, b));
                changed |= std::mem::replace(&mut self.nodes[block].dominator, dominator) != dominator;
            }
        }
    }

    fn common_dominator(&self, mut a: Block, mut b: Block) -> Block {
        while a != b {
            let later = if self.rank(a) > self.rank(b) { &mut a } else { &mut b };
            *later = self.dominator(*later).unwrap_or(Function::ENTRY);
        }
        a
    }

    fn number_subtrees(&mut self) {
        let mut sizes: SecondaryMap<Block, u32> = SecondaryMap::with_default(1);
        for &block in self.order.iter().rev() {
            if let Some(dominator) = self.dominator(block) {
                sizes[dominator] += sizes[block];
            }
        }
        let mut taken: SecondaryMap<Block, u32> = SecondaryMap::with_default(1);
        for &block in &self.order {
            let start = self.dominator(block).map_or(0, |dominator| {
                taken[dominator] += sizes[block];
                self.nodes[dominator].subtree.start + taken[dominator] - sizes[block]
            });
            self.nodes[block].subtree = start..start + sizes[block];
        }
    }
}
