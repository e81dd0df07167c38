//! Revision clouds: billows along a path.

use crate::{Path, Segment};

/// The cosine of the least turn that counts as a corner.
const CORNER: f64 = 0.85;

impl Path {
    /// The stretches between the corners.
    fn smooth_stretches(&self) -> Vec<Self> {
        let edges: Vec<_> = self.edges().collect();
        let stretches = edges.chunk_by(|a, b| a.1.direction(a.0, 1.0).dot(b.1.direction(b.0, 0.0)) > CORNER);
        stretches
            .map(|edges| Self {
                start: edges[0].0,
                segments: edges.iter().map(|edge| edge.1).collect(),
                closed: false,
            })
            .collect()
    }

    /// Arcs that each turn by `sweep`, from point to point along the path, and never across a corner.
    /// `span` proposes the positive length that each arc covers; they are stretched to come out even.
    pub fn billowed(&self, sweep: f64, mut span: impl FnMut() -> f64) -> Self {
        let mut cloud = Self { closed: self.closed, ..Self::starting_at(self.start) };
        let stretches = self.smooth_stretches();
        let fewest = if self.closed && stretches.len() == 1 { 3 } else { 1 };
        for stretch in stretches {
            let (length, mut ends, mut reached, mut next) = (stretch.length(), Vec::new(), 0.0, span());
            while reached + next / 2.0 < length || ends.len() < fewest {
                reached += std::mem::replace(&mut next, span());
                ends.push(reached);
            }
            for (point, _) in ends.iter().filter_map(|end| stretch.station(end / reached * length)) {
                cloud.segments.push(Segment::bent(cloud.end(), point, sweep));
            }
        }
        cloud
    }
}
