//! Natural loops. A cycle that GOTO enters from the side is not one, and is left alone.

use rustc_hash::FxHashSet;

use super::{Block, Cfg};

pub struct Loop {
    pub header: Block,
    /// In reverse postorder, so the header comes first.
    pub blocks: Vec<Block>,
    /// The blocks that jump back to the header.
    pub latches: Vec<Block>,
    members: FxHashSet<Block>,
}

impl Loop {
    /// Inner loops come before those around them. Very large ones are left out, to keep the work linear.
    pub fn find_all(cfg: &Cfg) -> Vec<Self> {
        cfg.order.iter().rev().filter_map(|&header| Self::headed_by(header, cfg)).collect()
    }

    fn headed_by(header: Block, cfg: &Cfg) -> Option<Self> {
        const LARGEST: usize = 1000;
        let latches: Vec<Block> =
            cfg.predecessors(header).iter().copied().filter(|&from| cfg.dominates(header, from)).collect();
        latches.first()?;
        let (mut members, mut pending) = (FxHashSet::from_iter([header]), latches.clone());
        while let Some(block) = pending.pop() {
            if members.insert(block) {
                pending.extend(cfg.predecessors(block));
            }
            if members.len() > LARGEST {
                return None;
            }
        }
        let mut blocks: Vec<Block> = members.iter().copied().collect();
        blocks.sort_unstable_by_key(|&block| cfg.rank(block));
        Some(Self { header, blocks, latches, members })
    }

    pub fn contains(&self, block: Block) -> bool {
        self.members.contains(&block)
    }

    /// The blocks outside that jump to the header, one for each edge.
    pub fn entries<'a>(&'a self, cfg: &'a Cfg) -> impl Iterator<Item = Block> + 'a {
        cfg.predecessors(self.header).iter().copied().filter(|&from| !self.contains(from))
    }
}
