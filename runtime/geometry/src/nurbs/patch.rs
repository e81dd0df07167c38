//! Evaluates surfaces, and divides them into triangles.

use glam::{DMat2, DVec2, DVec3, DVec4, dvec2};

use super::{Basis, position, velocity};
use crate::shapes::{Contour, Ends, Ring, Station, skin};
use crate::{Bounds, Fault, Mesh, triangulate};

#[derive(Clone, Debug, PartialEq)]
pub struct Patch {
    pub(super) bases: [Basis; 2],
    /// Multiplied by their weights. V runs fastest.
    pub(super) points: Vec<DVec4>,
}

/// The part of a convex polygon on one side of a line along an axis.
fn clip(polygon: &[DVec2], axis: usize, limit: f64, side: f64) -> Vec<DVec2> {
    let mut kept = Vec::new();
    for (&from, &to) in polygon.iter().zip(polygon.iter().cycle().skip(1)) {
        let [here, there] = [from, to].map(|point| (point[axis] - limit) * side);
        kept.extend((here >= 0.0).then_some(from));
        kept.extend((here * there < 0.0).then(|| from.lerp(to, here / (here - there))));
    }
    kept
}

impl Patch {
    pub fn domain(&self) -> Bounds {
        let [u, v] = self.bases.each_ref().map(Basis::domain);
        Bounds { min: dvec2(u[0], v[0]), max: dvec2(u[1], v[1]) }
    }

    /// The point, and the derivatives along U and V.
    pub fn evaluate(&self, at: DVec2) -> [DVec3; 3] {
        let [mut point, mut along_u, mut along_v] = [DVec4::ZERO; 3];
        let columns = self.bases[1].shares(at.y);
        for (row, u_share, u_change) in self.bases[0].shares(at.x) {
            for (column, v_share, v_change) in columns.clone() {
                let control = self.points[row * self.bases[1].count() + column];
                point += control * (u_share * v_share);
                along_u += control * (u_change * v_share);
                along_v += control * (u_share * v_change);
            }
        }
        [position(point), velocity(point, along_u), velocity(point, along_v)]
    }

    pub fn at(&self, at: DVec2) -> DVec3 {
        self.evaluate(at)[0]
    }

    /// At a pole it is taken from just beside.
    pub fn normal(&self, at: DVec2) -> Option<DVec3> {
        [at, at.lerp(self.domain().centre(), 1e-6)].into_iter().find_map(|at| {
            let [_, along_u, along_v] = self.evaluate(at);
            along_u.cross(along_v).try_normalize()
        })
    }

    /// Parameters at which to draw the surface. Fine nets need few steps to a span.
    pub(super) fn samples(&self, per_turn: usize) -> [Vec<f64>; 2] {
        self.bases.each_ref().map(|basis| {
            let spans = basis.samples(1).len() - 1;
            basis.samples((per_turn / spans).clamp(2, (per_turn / 4).max(2)))
        })
    }

    /// The parameters of the point nearest to `target`.
    pub fn nearest(&self, target: DVec3) -> DVec2 {
        let ([us, vs], domain) = (self.samples(16), self.domain());
        let distance = |at: DVec2| self.at(at).distance_squared(target);
        let grid = us.iter().flat_map(|&u| vs.iter().map(move |&v| dvec2(u, v)));
        let start = grid.map(|at| (distance(at), at)).min_by(|a, b| a.0.total_cmp(&b.0));
        let (mut least, mut at) = start.unwrap_or_default();
        for _ in 0..100 {
            let [point, u, v] = self.evaluate(at);
            let pull = dvec2(u.dot(target - point), v.dot(target - point));
            let metric = DMat2::from_cols(dvec2(u.dot(u), u.dot(v)), dvec2(u.dot(v), v.dot(v)));
            // Along a border only one parameter is free.
            let steps = [metric.inverse() * pull, DVec2::X * pull.x / u.dot(u), DVec2::Y * pull.y / v.dot(v)];
            let tries = steps.into_iter().filter(|step| step.is_finite()).flat_map(|step| {
                [1.0, 0.3, 0.05].map(|share| (at + step * share).clamp(domain.min, domain.max))
            });
            match tries.map(|next| (distance(next), next)).min_by(|a, b| a.0.total_cmp(&b.0)) {
                Some(better) if better.0 < least => (least, at) = better,
                _ => break,
            }
        }
        at
    }

    /// Faces the side of [`Patch::normal`]. `trims` are as in [`super::Surface`].
    pub fn mesh(&self, trims: &[Vec<DVec2>], per_turn: usize) -> Result<Mesh, Fault> {
        let [us, vs] = self.samples(per_turn);
        Fault::check_count(us.len().saturating_mul(2 * vs.len()))?;
        if !trims.is_empty() {
            return self.trimmed_mesh(trims, [&us, &vs]);
        }
        let is_fold = |direction: usize, at: f64| {
            let turns = |other: &f64| {
                let [before, after] = [at.next_down(), at].map(|at| {
                    self.evaluate(if direction == 0 { dvec2(at, *other) } else { dvec2(*other, at) })
                        [1 + direction]
                });
                before != DVec3::ZERO && crate::shapes::contour::is_corner(before, after)
            };
            self.bases[direction].may_break_at(at) && [&vs, &us][direction].iter().any(turns)
        };
        let mut rings: Vec<Ring> = (vs.iter())
            .map(|&v| Ring {
                points: us.iter().map(|&u| self.at(dvec2(u, v))).collect(),
                is_crease: is_fold(1, v),
            })
            .collect();
        close_seams(&mut rings);
        let stations = us.iter().map(|&u| Station { point: DVec3::ZERO, is_corner: is_fold(0, u) }).collect();
        skin(&[Contour { stations, closed: false }], &rings, Ends::Open)
    }

    fn trimmed_mesh(&self, trims: &[Vec<DVec2>], grid: [&[f64]; 2]) -> Result<Mesh, Fault> {
        let (fill, mut mesh) = (triangulate(trims), Mesh::default());
        // Rounding gives neighbouring cells the same points.
        let step = self.domain().size() / (1u64 << 32) as f64;
        let strips = |polygon: &[DVec2], axis: usize| -> Vec<Vec<DVec2>> {
            let strip = |cell: &[f64]| clip(&clip(polygon, axis, cell[0], 1.0), axis, cell[1], -1.0);
            grid[axis].windows(2).map(strip).filter(|strip| strip.len() > 2).collect()
        };
        for corners in &fill.triangles {
            let triangle = corners.map(|corner| fill.points[corner as usize]);
            for cell in strips(&triangle, 0).iter().flat_map(|strip| strips(strip, 1)) {
                let first = mesh.positions.len() as u32;
                mesh.positions.extend(cell.iter().map(|at| self.at((at / step).round() * step)));
                (2..cell.len() as u32)
                    .for_each(|last| mesh.add_triangle([first, first + last - 1, first + last], 0));
            }
            Fault::check_count(mesh.triangles.len())?;
        }
        Some(mesh.welded())
            .filter(|mesh| !mesh.is_empty())
            .ok_or(Fault::Degenerate("it is trimmed to nothing"))
    }
}

/// Makes borders that meet but for rounding meet exactly.
fn close_seams(rings: &mut [Ring]) {
    let all = crate::Bounds3::of(rings.iter().flat_map(|ring| ring.points.iter().copied()));
    let tolerance = 1e-10 * all.size().max_element();
    let pull =
        |point: &mut DVec3, to: DVec3| *point = if point.abs_diff_eq(to, tolerance) { to } else { *point };
    for ring in rings.iter_mut() {
        let first = ring.points[0];
        ring.points.iter_mut().for_each(|point| pull(point, first));
    }
    if let [first, .., last] = rings {
        last.points.iter_mut().zip(&first.points).for_each(|(point, &to)| pull(point, to));
    }
}
