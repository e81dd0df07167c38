//! The skeleton of a region: the centres of the circles inside it that touch its boundary twice.

use std::collections::BTreeMap;

use glam::DVec2;

use crate::{EllipticArc, Region, Segment, Triangulation, triangulate};

/// The spacing of the points that stand for the boundary, as a share of its length.
const SPACING: f64 = 1e-3;

impl Region {
    /// Lines that follow the axis to within about a thousandth of the boundary's length.
    pub fn medial_axis(&self) -> Vec<[DVec2; 2]> {
        let step = SPACING * self.paths().map(crate::Path::length).sum::<f64>();
        let samples = |(from, segment): (DVec2, Segment)| {
            let count = (segment.length(from) / step).ceil().max(1.0) as usize;
            (0..count).map(move |index| segment.at(from, index as f64 / count as f64))
        };
        let contours: Vec<Vec<DVec2>> =
            self.paths().map(|path| path.edges().flat_map(samples).collect()).collect();
        let Triangulation { points, triangles } = triangulate(&contours);
        let corners = |index: usize| triangles[index].map(|corner| points[corner as usize]);
        let centre = |index| {
            let [a, b, c] = corners(index);
            EllipticArc::through(a, b, c).map_or(a, |circle| circle.centre)
        };
        // The axis is the part of the Voronoi diagram that separates points from different stretches of boundary.
        let (mut sides, mut links) = (BTreeMap::new(), vec![Vec::new(); triangles.len()]);
        for (index, &[a, b, c]) in triangles.iter().enumerate() {
            for (from, to) in [(a, b), (b, c), (c, a)] {
                let Some(other) = sides.insert((from.min(to), from.max(to)), index) else { continue };
                let [from, to] = [from, to].map(|end| points[end as usize] - centre(index));
                if from.normalize_or_zero().dot(to.normalize_or_zero()) < 0.9 {
                    links[index].push(other);
                    links[other].push(index);
                }
            }
        }
        let mut lines = Vec::new();
        let mut starts: Vec<usize> = (0..links.len()).collect();
        let is_plain: Vec<bool> = links.iter().map(|links| links.len() == 2).collect();
        starts.sort_by_key(|&index| is_plain[index]);
        for start in starts {
            while !links[start].is_empty() {
                let (mut chain, mut at) = (vec![centre(start)], start);
                while let Some(next) = links[at].pop() {
                    links[next].retain(|&other| other != at);
                    chain.push(centre(next));
                    at = next;
                    if !is_plain[at] {
                        break;
                    }
                }
                add_straightened(&chain, step / 2.0, &mut lines);
            }
        }
        lines
    }
}

/// The method of Douglas and Peucker.
fn add_straightened(chain: &[DVec2], tolerance: f64, lines: &mut Vec<[DVec2; 2]>) {
    let mut pending = vec![chain];
    while let Some(chain @ &[from, .., to]) = pending.pop() {
        let line = Segment::Line(to);
        let gaps = chain.iter().map(|&point| line.at(from, line.nearest(from, point)).distance(point));
        match gaps.enumerate().max_by(|a, b| a.1.total_cmp(&b.1)).filter(|(_, gap)| *gap > tolerance) {
            Some((index, _)) => pending.extend([&chain[index..], &chain[..=index]]),
            None if from.distance(to) > tolerance / 100.0 => lines.push([from, to]),
            None => {}
        }
    }
}
