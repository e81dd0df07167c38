//! Lines drawn from a mesh: its cuts by planes, and its plan.

use glam::{DVec2, DVec3};
use rustc_hash::{FxHashMap, FxHashSet};

use super::Mesh;
use crate::Path;
use crate::shapes::contour::{Contour, chains, is_corner};

impl Mesh {
    /// Where the surface meets the plane of the points `p` with `p.dot(normal) == level`.
    pub fn cut(&self, normal: DVec3, level: f64) -> Vec<Contour> {
        let height = |corner: u32| self.positions[corner as usize].dot(normal) - level;
        // A plane through the lowest points cuts just above them, and any other just below its level.
        let is_lowest = (0..self.positions.len() as u32).all(|corner| height(corner) >= 0.0);
        let is_below = |corner| if is_lowest { height(corner) <= 0.0 } else { height(corner) < 0.0 };
        let (mut numbers, mut points) = (FxHashMap::default(), Vec::new());
        let mut crossing = |[below, above]: [u32; 2]| {
            *numbers.entry([below, above]).or_insert_with(|| {
                let share = height(below) / (height(below) - height(above));
                points.push(self.positions[below as usize].lerp(self.positions[above as usize], share));
                points.len() as u32 - 1
            })
        };
        let mut edges = Vec::new();
        for [a, b, c] in self.triangles.iter().map(|triangle| triangle.corners) {
            let find =
                |sides: [[u32; 2]; 3]| sides.into_iter().find(|&[from, to]| is_below(from) && !is_below(to));
            if let (Some(down), Some(up)) = (find([[b, a], [c, b], [a, c]]), find([[a, b], [b, c], [c, a]])) {
                edges.push([crossing(down), crossing(up)]);
            }
        }
        let contour = |chain: Vec<u32>| {
            let raw = Contour::of_corners(chain.into_iter().map(|index| points[index as usize]), false);
            let is_needed = |&index: &usize| {
                let [arriving, leaving] = raw.directions(index);
                let is_end = !raw.closed && (index == 0 || index + 1 == raw.stations.len());
                is_end || is_corner(arriving, leaving) || arriving.cross(leaving).length() > 1e-9
            };
            let stations = (0..raw.stations.len()).filter(is_needed).map(|index| raw.stations[index]);
            Contour { stations: stations.collect(), closed: raw.closed }
        };
        chains(edges).into_iter().map(contour).filter(|contour| contour.chord_count() > 0).collect()
    }

    /// The wireframe from above. Edges that cover each other are drawn once.
    pub fn plan(&self) -> Vec<Path> {
        let step = 1e-9 * self.bounds().size().max_element();
        let (mut numbers, mut points) = (FxHashMap::default(), Vec::<DVec2>::new());
        let mut number = |corner: u32| {
            let point = self.positions[corner as usize].truncate();
            *numbers.entry((point / step).round().as_i64vec2().to_array()).or_insert_with(|| {
                points.push(point);
                points.len() as u32 - 1
            })
        };
        let (mut seen, mut neighbours) = (FxHashSet::default(), FxHashMap::<u32, Vec<u32>>::default());
        let mut edges: Vec<[u32; 2]> =
            self.wireframe(DVec3::NEG_Z).iter().map(|ends| ends.map(&mut number)).collect();
        edges.retain(|&[a, b]| a != b && seen.insert([a.min(b), a.max(b)]));
        for [from, to] in edges.iter().flat_map(|&[a, b]| [[a, b], [b, a]]) {
            neighbours.entry(from).or_default().push(to);
        }
        let mut onward = |at: &u32| {
            let mut candidates = std::iter::from_fn(|| neighbours.get_mut(at)?.pop());
            candidates.find(|next| seen.remove(&[*at.min(next), *at.max(next)]))
        };
        let mut paths = Vec::new();
        for start in edges.iter().map(|edge| edge[0]) {
            while let Some(second) = onward(&start) {
                let mut chain = vec![start, second];
                while let Some(next) = chain.last().and_then(&mut onward) {
                    chain.push(next);
                }
                let closed = chain.pop_if(|last| *last == start).is_some();
                paths.push(Path::through(chain.iter().map(|&index| points[index as usize]), closed));
            }
        }
        paths
    }
}
