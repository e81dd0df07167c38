//! Area, volume, centre of gravity and inertia.

use glam::{DMat3, DVec3};

use super::Mesh;

/// Of a solid with a density of one.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Mass {
    pub volume: f64,
    pub centroid: DVec3,
    /// The integrals of x x, x y and so on, measured from the centroid.
    pub second_moments: DMat3,
}

fn outer(vector: DVec3) -> DMat3 {
    DMat3::from_cols(vector * vector.x, vector * vector.y, vector * vector.z)
}

impl Mesh {
    pub fn area(&self) -> f64 {
        self.triangles.iter().map(|triangle| self.area_vector(triangle).length()).sum()
    }

    /// The corners of each triangle from a point of the mesh, which keeps precision far from the origin, and six
    /// times the volume of the tetrahedron that they span.
    fn tetrahedra(&self) -> impl Iterator<Item = ([DVec3; 3], f64)> {
        self.triangles.iter().map(|triangle| {
            let [a, b, c] = self.corners(triangle).map(|corner| corner - self.positions[0]);
            ([a, b, c], a.dot(b.cross(c)))
        })
    }

    /// Negative for a closed mesh that is inside out, and meaningless for an open one.
    pub fn volume(&self) -> f64 {
        self.tetrahedra().map(|(_, sixfold)| sixfold).sum::<f64>() / 6.0
    }

    /// `None` unless the mesh encloses something.
    pub fn mass(&self) -> Option<Mass> {
        let volume = self.volume();
        if volume == 0.0 || !self.is_closed() {
            return None;
        }
        let (mut first, mut second) = (DVec3::ZERO, DMat3::ZERO);
        for ([a, b, c], sixfold) in self.tetrahedra() {
            first += (a + b + c) * sixfold;
            second += (outer(a) + outer(b) + outer(c) + outer(a + b + c)) * sixfold;
        }
        let centre = first / (24.0 * volume);
        Some(Mass {
            volume: volume.abs(),
            centroid: self.positions[0] + centre,
            second_moments: (second / 120.0 - outer(centre) * volume) * volume.signum(),
        })
    }
}
