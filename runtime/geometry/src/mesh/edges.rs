//! How the triangles of a mesh meet: creases, smooth edges and borders.

use glam::DVec3;

use super::{Mesh, Triangle};

/// The cosine of the sharpest bend that can be smooth, 65 degrees.
const SHARPEST_SMOOTH: f64 = 0.42;
/// The cosine of a bend too slight to see. Flush faces of different operands meet at it.
const FLAT: f64 = 1.0 - 1e-7;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Edge {
    /// Indices of positions, the lower first.
    pub ends: [u32; 2],
    /// The index of a triangle that has the edge.
    pub triangle: u32,
    /// The triangle on the other side. There is none on a border, or where more than two meet.
    pub neighbour: Option<u32>,
    /// A line of the shape itself, and not of its division into triangles. Borders are creases.
    pub is_crease: bool,
}

/// The mixing step of SplitMix64.
fn scrambled(from: u32, to: u32) -> u64 {
    let mut bits = u64::from(from) << 32 | u64::from(to);
    bits = (bits ^ bits >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    bits = (bits ^ bits >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
    bits ^ bits >> 31
}

impl Mesh {
    /// Each side of each triangle as its ends in ascending order and the number of its first corner, sorted.
    fn sides(&self) -> Vec<([u32; 2], u32)> {
        let mut sides = Vec::with_capacity(self.triangles.len() * 3);
        for triangle in &self.triangles {
            for corner in 0..3 {
                let [from, to] = [triangle.corners[corner], triangle.corners[(corner + 1) % 3]];
                sides.push(([from.min(to), from.max(to)], sides.len() as u32));
            }
        }
        sides.sort_unstable();
        sides
    }

    /// Whether each edge is walked equally often in both directions, as on the skin of a solid.
    pub fn is_closed(&self) -> bool {
        // Every operand of a boolean is asked, so this adds up scrambled numbers instead of sorting the edges.
        let mut balance = 0u64;
        for &Triangle { corners: [a, b, c], .. } in &self.triangles {
            for (from, to) in [(a, b), (b, c), (c, a)] {
                balance = balance.wrapping_add(scrambled(from, to)).wrapping_sub(scrambled(to, from));
            }
        }
        !self.is_empty() && balance == 0
    }

    /// Each edge once.
    pub fn edges(&self) -> Vec<Edge> {
        let normals: Vec<DVec3> =
            self.triangles.iter().map(|triangle| self.area_vector(triangle).normalize_or_zero()).collect();
        let is_crease = |a: u32, b: u32| {
            let [a, b] = [a as usize, b as usize];
            let is_same_patch = self.triangles[a].patch == self.triangles[b].patch;
            if normals[a] == DVec3::ZERO || normals[b] == DVec3::ZERO {
                return !is_same_patch;
            }
            normals[a].dot(normals[b]) < if is_same_patch { SHARPEST_SMOOTH } else { FLAT }
        };
        let edge = |sides: &[([u32; 2], u32)]| {
            let (ends, triangle) = (sides[0].0, sides[0].1 / 3);
            let neighbour = (sides.len() == 2).then(|| sides[1].1 / 3);
            Edge {
                ends,
                triangle,
                neighbour,
                is_crease: neighbour.is_none_or(|other| is_crease(triangle, other)),
            }
        };
        self.sides().chunk_by(|a, b| a.0 == b.0).map(edge).collect()
    }

    /// The edges that an eye looking along `direction` would see if the mesh were of glass: creases and outlines.
    pub fn wireframe(&self, direction: DVec3) -> Vec<[u32; 2]> {
        let faces_eye = |triangle: u32| {
            let normal = self.area_vector(&self.triangles[triangle as usize]);
            normal.dot(direction) < -1e-7 * normal.length()
        };
        let is_drawn = |edge: &Edge| {
            edge.is_crease || edge.neighbour.is_some_and(|other| faces_eye(other) != faces_eye(edge.triangle))
        };
        self.edges().into_iter().filter(is_drawn).map(|edge| edge.ends).collect()
    }
}
