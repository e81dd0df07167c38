//! Connected surfaces with holes.

use glam::DVec2;

use crate::{Path, Triangulation, triangulate};

/// The holes lie inside the outline and apart from each other. The paths may run either way.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Region {
    pub outline: Path,
    pub holes: Vec<Path>,
}

impl Region {
    /// The first path is the outline and the others are holes.
    pub fn of_paths(paths: impl IntoIterator<Item = Path>) -> Option<Self> {
        let mut paths = paths.into_iter().map(|path| Path { closed: true, ..path });
        Some(Self { outline: paths.next()?, holes: paths.collect() })
    }

    /// The outline, then the holes.
    pub fn paths(&self) -> impl Iterator<Item = &Path> {
        std::iter::once(&self.outline).chain(&self.holes)
    }

    /// The same region with a counter-clockwise outline and clockwise holes.
    pub fn oriented(&self) -> Self {
        let turned = |path: &Path, sign: f64| {
            if path.signed_area() * sign < 0.0 { path.reversed() } else { path.clone() }
        };
        Self {
            outline: turned(&self.outline, 1.0),
            holes: self.holes.iter().map(|hole| turned(hole, -1.0)).collect(),
        }
    }

    pub fn area(&self) -> f64 {
        self.holes.iter().fold(self.outline.signed_area().abs(), |area, hole| area - hole.signed_area().abs())
    }

    pub fn centroid(&self) -> Option<DVec2> {
        let (centre, area) = (self.outline.centroid()?, self.area());
        let missing = |hole: &Path| Some((hole.centroid()? - centre) * hole.signed_area().abs());
        (area > 0.0).then(|| centre - self.holes.iter().filter_map(missing).sum::<DVec2>() / area)
    }

    /// Curves get `per_turn` chords to a full circle.
    pub fn triangulated(&self, per_turn: usize) -> Triangulation {
        triangulate(&self.paths().map(|path| path.flattened(per_turn)).collect::<Vec<_>>())
    }
}
