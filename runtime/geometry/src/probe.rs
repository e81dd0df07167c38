//! Asks a mesh about one point.

use glam::{DVec2, DVec3, Vec3Swizzles};

use crate::Mesh;

/// The point of the line from `from` to `to` that is closest to `point`.
pub fn nearest_on_line(from: DVec3, to: DVec3, point: DVec3) -> DVec3 {
    let t = (point - from).dot(to - from) / from.distance_squared(to);
    if t > 0.0 { from.lerp(to, t.min(1.0)) } else { from }
}

impl Mesh {
    /// The height of the highest face above or below a point of the plan.
    pub fn top_at(&self, point: DVec2) -> Option<f64> {
        let height = |[a, b, c]: [DVec3; 3]| {
            let area = (b - a).xy().perp_dot((c - a).xy());
            let shares =
                [(b, c), (c, a), (a, b)].map(|(p, q)| (p.xy() - point).perp_dot(q.xy() - point) / area);
            let is_inside = shares.iter().all(|share| (-1e-12..=1.0 + 1e-12).contains(share));
            is_inside.then(|| a.z + shares[1] * (b.z - a.z) + shares[2] * (c.z - a.z))
        };
        self.triangles.iter().filter_map(|triangle| height(self.corners(triangle))).reduce(f64::max)
    }

    /// To the surface, also from inside.
    pub fn distance_to(&self, point: DVec3) -> f64 {
        let distance = |[a, b, c]: [DVec3; 3]| {
            let (normal, sides) = ((b - a).cross(c - a).normalize_or_zero(), [(a, b), (b, c), (c, a)]);
            if sides.iter().all(|&(from, to)| (to - from).cross(point - from).dot(normal) > 0.0) {
                return (point - a).dot(normal).abs();
            }
            sides
                .map(|(from, to)| nearest_on_line(from, to, point).distance(point))
                .into_iter()
                .fold(f64::INFINITY, f64::min)
        };
        self.triangles.iter().map(|triangle| distance(self.corners(triangle))).fold(f64::INFINITY, f64::min)
    }
}
