//! Fills polygons with triangles.

use glam::DVec2;
use i_overlay::core::fill_rule::FillRule;
use i_overlay::core::overlay::IntOverlayOptions;
use i_triangle::int::custom::IntCustomTriangulatable;
use i_triangle::int::validation::Validation;

use crate::grid::{Grid, GridPoint};

#[derive(Clone, Debug, Default)]
pub struct Triangulation {
    /// The contours' own points, and any where they cross, each once and in no particular order.
    pub points: Vec<DVec2>,
    /// Counter-clockwise. The edges that only one triangle has are the boundary.
    pub triangles: Vec<[u32; 3]>,
}

/// Fills closed contours by the even-odd rule. They may run either way, touch and cross.
pub fn triangulate(contours: &[Vec<DVec2>]) -> Triangulation {
    let Some(grid) = Grid::around(contours.iter().flatten().copied()) else {
        return Triangulation::default();
    };
    let snapped: Vec<Vec<GridPoint>> =
        contours.iter().map(|contour| contour.iter().map(|&point| grid.snap(point)).collect()).collect();
    let validation =
        Validation { fill_rule: FillRule::EvenOdd, options: IntOverlayOptions::keep_all_points() };
    let mesh = snapped.custom_triangulate(validation).into_delaunay().into_triangulation::<u32>();
    let mut distinct = mesh.points.clone();
    distinct.sort_unstable();
    distinct.dedup();
    let renumber = |index: u32| distinct.partition_point(|point| *point < mesh.points[index as usize]) as u32;
    Triangulation {
        triangles: mesh.indices.as_chunks().0.iter().map(|corners| corners.map(renumber)).collect(),
        points: distinct.iter().map(|&point| grid.restore(point)).collect(),
    }
}

#[cfg(test)]
mod tests {
    use glam::dvec2;

    use super::*;

    #[test]
    fn a_frame_keeps_its_points_and_its_hole() {
        let outline =
            vec![dvec2(0.1, 0.1), dvec2(0.1, 4.1), dvec2(4.1, 4.1), dvec2(4.1, 0.1), dvec2(2.3, 0.1)];
        let contours = [outline, vec![dvec2(1.0, 1.0), dvec2(1.0, 2.0), dvec2(3.0, 1.0)]];
        let Triangulation { points, triangles } = triangulate(&contours);
        assert!(points.len() == 8 && contours.iter().flatten().all(|point| points.contains(point)));
        let area = |corners: &[u32; 3]| {
            let [a, b, c] = corners.map(|index| points[index as usize]);
            (b - a).perp_dot(c - a) / 2.0
        };
        assert!((triangles.iter().map(area).sum::<f64>() - 15.0).abs() < 1e-12);
        assert!(triangulate(&[vec![], vec![DVec2::ZERO, DVec2::ONE]]).triangles.is_empty());
    }
}
