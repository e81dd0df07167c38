//! Hidden-line removal: each edge is cut against the triangles that a spatial index finds in front of it.

use glam::{DVec3, Vec3Swizzles};
use rstar::RTree;

use super::occluders::{Face, Occluders};
use super::strokes::{Piece, strokes};
use super::{crossings, view_tolerance};
use crate::{Bounds3, Mesh, Path, Triangle};

/// Lines shorter than this many tolerances are left by the tolerance itself, and ends this close are joined.
const SPECK: f64 = 32.0;

/// Collects bodies in view space. A pen is any number by which the caller wants the lines told apart.
#[derive(Default)]
pub struct HiddenLines {
    faces: Vec<Face>,
    lines: Vec<([DVec3; 2], u32)>,
    body_bounds: Vec<Bounds3>,
    body_pens: Vec<Option<u32>>,
}

impl HiddenLines {
    /// With no pen the mesh only hides.
    pub fn add_mesh(&mut self, mesh: &Mesh, pen: Option<u32>, is_opaque: impl Fn(&Triangle) -> bool) {
        let body = self.body_pens.len() as u32;
        self.body_bounds.push(mesh.bounds());
        self.body_pens.push(pen);
        let opaque = mesh.triangles.iter().filter(|triangle| is_opaque(triangle));
        self.faces.extend(opaque.filter_map(|triangle| Face::new(mesh.corners(triangle), body)));
        let Some(pen) = pen else { return };
        let edges = mesh.wireframe(DVec3::NEG_Z).into_iter();
        self.lines.extend(edges.map(|ends| (ends.map(|end| mesh.positions[end as usize]), pen)));
    }

    pub fn add_wire(&mut self, points: &[DVec3], pen: u32) {
        self.lines.extend(points.windows(2).map(|pair| ([pair[0], pair[1]], pen)));
    }

    /// What the eye sees of creases, outlines, wires and the lines where bodies cross, in the order of the pens.
    /// Lines that lie on top of each other come once.
    pub fn visible(self) -> Vec<(u32, Path)> {
        let Self { faces, mut lines, body_bounds, body_pens } = self;
        let bounds = Bounds3::of(lines.iter().flat_map(|(ends, _)| *ends));
        let tolerance = view_tolerance(body_bounds.iter().copied().fold(bounds, Bounds3::union));
        let occluders = Occluders { faces: RTree::bulk_load(faces), tolerance };
        crossings::find(&occluders, &body_bounds, |ends, body| {
            lines.extend(body_pens[body as usize].map(|pen| (ends, pen)))
        });
        let is_long = |piece: &Piece| piece.ends[0].distance(piece.ends[1]) > SPECK * tolerance;
        let mut pieces = Vec::new();
        for (ends, pen) in lines {
            let [from, to] = ends.map(|end| end.xy());
            // The tolerance takes a little off a line where it meets a face in front. Its ends go back there.
            let reach = SPECK * tolerance / from.distance(to);
            if reach >= 1.0 {
                continue;
            }
            let piece = |[first, last]: [f64; 2]| {
                let start = if first < reach { from } else { from.lerp(to, first) };
                Piece { ends: [start, if last > 1.0 - reach { to } else { from.lerp(to, last) }], pen }
            };
            let spans = occluders.visible_spans(ends).into_iter().filter(|span| span[1] - span[0] > reach);
            pieces.extend(spans.map(piece).filter(is_long));
        }
        strokes(pieces, SPECK * tolerance)
    }
}

#[cfg(test)]
mod tests {
    use glam::{DAffine3, DMat3, dvec3};

    use super::*;

    fn block(min: DVec3, max: DVec3) -> Mesh {
        let mut mesh = Mesh { positions: Bounds3 { min, max }.corners().into(), triangles: Vec::new() };
        let sides = [[0, 2, 3, 1], [4, 5, 7, 6], [0, 1, 5, 4], [2, 6, 7, 3], [0, 4, 6, 2], [1, 3, 7, 5]];
        for ([a, b, c, d], patch) in sides.into_iter().zip(0..) {
            mesh.add_triangle([a, b, c], patch);
            mesh.add_triangle([a, c, d], patch);
        }
        mesh
    }

    fn seen(meshes: &[Mesh], view: DMat3) -> Vec<(u32, Path)> {
        let mut lines = HiddenLines::default();
        for (mesh, pen) in meshes.iter().zip(0..) {
            lines.add_mesh(&mesh.clone().transformed(&DAffine3::from_mat3(view)), Some(pen), |_| true);
        }
        lines.visible()
    }

    fn assert_length(strokes: &[(u32, Path)], expected: f64) {
        let edges = strokes.iter().flat_map(|(_, path)| path.edges());
        let length: f64 = edges.map(|(from, segment)| from.distance(segment.end())).sum();
        assert!((length - expected).abs() < 1e-4, "the lines are {length} long, not {expected}");
    }

    /// Each axis is shortened to the square root of two thirds.
    fn isometric() -> DMat3 {
        let axes = [dvec3(1.0, 1.0, 0.0), dvec3(-1.0, 1.0, 2.0), dvec3(1.0, -1.0, 1.0)].map(DVec3::normalize);
        DMat3::from_cols(axes[0], axes[1], axes[2]).transpose()
    }

    #[test]
    fn a_cube_is_one_square_from_above_and_nine_edges_from_a_corner() {
        for origin in [DVec3::ZERO, DVec3::splat(1e7)] {
            let cube = [block(origin, origin + 1.0)];
            let top = seen(&cube, DMat3::IDENTITY);
            assert!(matches!(&top[..], [(0, path)] if path.closed && path.segments.len() == 3), "{top:?}");
            assert_length(&top, 4.0);
            assert_length(&seen(&cube, isometric()), 9.0 * (2.0f64 / 3.0).sqrt());
        }
    }

    #[test]
    fn nothing_shows_through_the_seam_between_two_triangles() {
        let mut lines = HiddenLines::default();
        lines.add_mesh(&block(DVec3::ZERO, DVec3::ONE), Some(0), |_| true);
        lines.add_wire(&[dvec3(-1.0, -1.0, -1.0), dvec3(2.0, 2.0, -1.0)], 1);
        assert_length(&lines.visible(), 4.0 + 2.0 * 2f64.sqrt());
    }

    #[test]
    fn a_facet_seen_almost_edge_on_leaves_no_gap_in_the_outline() {
        let half_step = std::f64::consts::PI / 64.0;
        let mut tube = Mesh::default();
        for step in 0..64 {
            let (z, x) = (f64::from(2 * step + 1) * half_step).sin_cos();
            tube.positions.extend([dvec3(x, 0.0, z), dvec3(x, 2.0, z)]);
            let [a, b, c, d] = [0, 1, 2, 3].map(|corner| (2 * step + corner) % 128);
            tube.add_triangle([a, b, d], 0);
            tube.add_triangle([a, d, c], 0);
        }
        for turn in [0.0, 1e-8, 1e-6, 1e-4] {
            let strokes = seen(std::slice::from_ref(&tube), DMat3::from_rotation_y(turn));
            assert_length(&strokes, 4.0 + 4.0 * half_step.cos());
        }
    }

    #[test]
    fn glass_hides_nothing() {
        let mut lines = HiddenLines::default();
        let cube = block(DVec3::ZERO, DVec3::ONE).transformed(&DAffine3::from_mat3(isometric()));
        lines.add_mesh(&cube, Some(0), |_| false);
        assert_length(&lines.visible(), 12.0 * (2.0f64 / 3.0).sqrt());
    }

    #[test]
    fn a_post_through_a_slab_has_a_line_where_it_comes_out() {
        let slab = block(dvec3(0.0, 0.0, -1.0), dvec3(10.0, 10.0, 0.0));
        let post = block(dvec3(4.0, 4.0, -0.5), dvec3(5.0, 5.0, 2.0));
        let (of_slab, of_post) = (6.0 * 10.0 + 3.0, 4.0 + 3.0 * 2.0 + 2.0);
        assert_length(&seen(&[slab, post], isometric()), (of_slab + of_post) * (2.0f64 / 3.0).sqrt());
    }

    #[test]
    fn a_pile_of_cubes_is_a_grid_with_each_line_once() {
        let corner = |index: i32| dvec3((index % 4).into(), (index / 4 % 4).into(), (index / 16).into());
        let cubes: Vec<Mesh> = (0..64).map(|index| block(corner(index), corner(index) + 1.0)).collect();
        assert_length(&seen(&cubes, DMat3::IDENTITY), 10.0 * 4.0);
        assert_length(&seen(&cubes, isometric()), (3.0 * 10.0 - 3.0) * 4.0 * (2.0f64 / 3.0).sqrt());
    }

    #[test]
    fn spans_agree_with_rays_cast_at_random_blocks() {
        let mut seed = 7u64;
        let mut random = || {
            seed = seed.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
            (seed >> 11) as f64 / (1u64 << 53) as f64
        };
        let mut point = || dvec3(random(), random(), random()) * 4.0;
        let mut turned_block = || {
            let (min, turn) = (point(), DAffine3::from_axis_angle(point().normalize(), 0.4));
            block(min, min + point() / 3.0).transformed(&turn)
        };
        let all = Mesh::joined((0..20).map(|_| turned_block())).unwrap();
        let occluders = Occluders::new(all.triangles.iter().map(|triangle| all.corners(triangle)), 1e-9);
        let mut counts = [0; 2];
        for _ in 0..50 {
            let ends = [point(), point()];
            let spans = occluders.visible_spans(ends);
            for t in (1..20).map(|step| f64::from(step) / 20.0) {
                let at = ends[0].lerp(ends[1], t);
                let is_seen = spans.iter().any(|span| (span[0]..span[1]).contains(&t));
                assert_eq!(is_seen, !occluders.separate(at, at.with_z(100.0)));
                counts[usize::from(is_seen)] += 1;
            }
        }
        assert!(counts.iter().all(|&count| count > 100), "{counts:?}");
    }
}
