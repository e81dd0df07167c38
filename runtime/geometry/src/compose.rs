//! Joins open paths end to end.

use glam::DVec2;

use crate::Path;

impl Path {
    /// Chains the open paths whose ends are within `tolerance`. Each chain comes with the places in `paths` of its
    /// pieces, and is closed if it returns to its start.
    pub fn composed(paths: &[Self], tolerance: f64) -> Vec<(Self, Vec<usize>)> {
        // Sorted along a slant, so that ends in one row or column do not all tie.
        let rank = |point: DVec2| point.dot(DVec2::from_angle(1.0));
        let open = || paths.iter().enumerate().filter(|(_, path)| !path.closed);
        let mut ends: Vec<(DVec2, usize)> =
            open().flat_map(|(index, path)| [(path.start, index), (path.end(), index)]).collect();
        ends.sort_by(|a, b| rank(a.0).total_cmp(&rank(b.0)));
        let (mut is_used, mut chains) = (vec![false; paths.len()], Vec::new());
        let meet = |a: DVec2, b: DVec2| a.distance(b) <= tolerance;
        for (index, path) in open() {
            if std::mem::replace(&mut is_used[index], true) {
                continue;
            }
            let (mut chain, mut pieces) = (path.clone(), vec![index]);
            for _ in 0..2 {
                while !meet(chain.start, chain.end()) {
                    let tip = chain.end();
                    let from = ends.partition_point(|&(end, _)| rank(end) < rank(tip) - tolerance);
                    let mut near =
                        ends[from..].iter().take_while(|&&(end, _)| rank(end) <= rank(tip) + tolerance);
                    let Some(&(_, next)) = near.find(|&&(end, other)| !is_used[other] && meet(end, tip))
                    else {
                        break;
                    };
                    let piece = if meet(paths[next].start, tip) {
                        paths[next].clone()
                    } else {
                        paths[next].reversed()
                    };
                    chain.segments.extend(piece.segments);
                    is_used[next] = true;
                    pieces.push(next);
                }
                chain = chain.reversed();
            }
            if meet(chain.start, chain.end()) {
                chain.segments.pop_if(|last| matches!(last, crate::Segment::Line(_)));
                chain.closed = true;
            }
            chains.push((chain, pieces));
        }
        chains
    }
}

#[cfg(test)]
mod tests {
    use glam::dvec2;

    use super::*;

    #[test]
    fn pieces_join_in_any_order_and_direction() {
        let line = |from: [f64; 2], to: [f64; 2]| Path::through([from.into(), to.into()], false);
        let pieces = [
            line([3.0, 0.0], [3.0, 4.0]),
            line([9.0, 9.0], [8.0, 9.0]),
            line([3.0, 0.0], [0.0, 0.0]),
            line([0.0, 0.0], [3.0, 4.0]),
        ];
        let [(triangle, members), (stray, _)] = &Path::composed(&pieces, 1e-9)[..] else { panic!() };
        assert!(triangle.closed && triangle.length() == 12.0 && members.len() == 3);
        assert!(!stray.closed && stray.start == dvec2(9.0, 9.0));
    }
}
