//! Walks over directed graphs whose nodes are numbers. None recurses, since scripts decide how deep a graph is.

/// The nodes reachable from `start`, each after its successors, cycles aside.
pub fn postorder(node_count: usize, start: usize, successors: impl Fn(usize) -> Vec<usize>) -> Vec<usize> {
    let mut order = Vec::new();
    visit(start, &mut vec![false; node_count], &successors, &mut order);
    order
}

fn visit(start: usize, seen: &mut [bool], successors: &impl Fn(usize) -> Vec<usize>, order: &mut Vec<usize>) {
    if std::mem::replace(&mut seen[start], true) {
        return;
    }
    let mut stack = vec![(start, successors(start))];
    while let Some((node, pending)) = stack.last_mut() {
        match pending.pop() {
            Some(next) if !std::mem::replace(&mut seen[next], true) => stack.push((next, successors(next))),
            Some(_) => {}
            None => {
                order.push(*node);
                stack.pop();
            }
        }
    }
}

/// For each node, whether it can reach itself.
pub fn on_cycles(successors: &[Vec<usize>]) -> Vec<bool> {
    let count = successors.len();
    let mut predecessors = vec![Vec::new(); count];
    for (node, nexts) in successors.iter().enumerate() {
        nexts.iter().for_each(|&next| predecessors[next].push(node));
    }
    let (mut seen, mut order) = (vec![false; count], Vec::new());
    (0..count).for_each(|node| visit(node, &mut seen, &|node| successors[node].clone(), &mut order));
    // Kosaraju: backwards from the node that finished last, each walk covers one strongly connected component.
    let (mut seen, mut cyclic) = (vec![false; count], vec![false; count]);
    for &root in order.iter().rev() {
        let mut component = Vec::new();
        visit(root, &mut seen, &|node| predecessors[node].clone(), &mut component);
        component
            .iter()
            .for_each(|&node| cyclic[node] = component.len() > 1 || successors[node].contains(&node));
    }
    cyclic
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_members_of_a_cycle_are_on_one() {
        let successors = [vec![1, 4], vec![2], vec![1, 3], vec![], vec![4, 3]];
        assert_eq!(on_cycles(&successors), [false, true, true, false, true]);
    }
}
