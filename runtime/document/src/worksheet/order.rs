//! Puts formulas after those that they depend on, without recursion.

use std::hash::Hash;

use rustc_hash::FxHashMap;

pub(super) struct Step<N> {
    pub node: N,
    /// The node depends on one that waits for it.
    pub closes_cycle: bool,
}

/// The roots and all that they depend on, each once.
pub(super) fn dependencies_first<N: Copy + Eq + Hash, I: Iterator<Item = N>>(
    roots: impl IntoIterator<Item = N>,
    dependencies: impl Fn(N) -> I,
) -> Vec<Step<N>> {
    let mut is_done = FxHashMap::default();
    let mut order = Vec::new();
    let mut waiting = Vec::new();
    for root in roots {
        if is_done.contains_key(&root) {
            continue;
        }
        is_done.insert(root, false);
        waiting.push((Step { node: root, closes_cycle: false }, dependencies(root)));
        while let Some((mut step, mut rest)) = waiting.pop() {
            let next = rest.find(|node| {
                let state = is_done.get(node);
                step.closes_cycle |= state == Some(&false);
                state.is_none()
            });
            if let Some(node) = next {
                is_done.insert(node, false);
                waiting.extend([(step, rest), (Step { node, closes_cycle: false }, dependencies(node))]);
            } else {
                is_done.insert(step.node, true);
                order.push(step);
            }
        }
    }
    order
}
