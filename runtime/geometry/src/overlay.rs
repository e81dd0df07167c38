//! Adds, subtracts and intersects regions, and cuts paths. Curves stay curves.

use glam::{DAffine2, DVec2};
use i_overlay::core::fill_rule::FillRule;
use i_overlay::core::overlay::{IntOverlayOptions, Overlay, ShapeType};
use i_overlay::core::overlay_rule::OverlayRule;
use i_overlay::core::solver::Solver;
use i_overlay::string::overlay::StringOverlay;
use i_overlay::string::rule::StringRule;

use crate::arrangement::{Arrangement, cuts};
use crate::crossing::Edge;
use crate::{Bounds, Path, Region};

/// The first `subject_count` paths are the subject, and the rest the clip. Both fill by the non-zero rule.
fn overlay_paths(paths: &[&Path], subject_count: usize, rule: OverlayRule) -> Vec<Region> {
    let Some(arrangement) = Arrangement::new(paths) else { return Vec::new() };
    let mut overlay = Overlay::new_custom(0, IntOverlayOptions::keep_all_points(), Solver::default());
    for (index, chain) in arrangement.chains.iter().enumerate() {
        overlay.add_contour(
            &chain[1..],
            if index < subject_count { ShapeType::Subject } else { ShapeType::Clip },
        );
    }
    let shapes = overlay.overlay(rule, FillRule::NonZero);
    shapes.iter().filter_map(|shape| arrangement.region(shape)).filter_map(Region::without_slivers).collect()
}

fn overlay(subjects: &[Region], clips: &[Region], rule: OverlayRule) -> Vec<Region> {
    let regions: Vec<Region> = subjects.iter().chain(clips).map(Region::oriented).collect();
    let paths: Vec<&Path> = regions.iter().flat_map(Region::paths).collect();
    overlay_paths(&paths, subjects.iter().flat_map(Region::paths).count(), rule)
}

impl Region {
    fn without_slivers(mut self) -> Option<Self> {
        let is_solid = |path: &Path| path.signed_area().abs() > path.bounds().tolerance() * path.length();
        self.holes.retain(is_solid);
        is_solid(&self.outline).then_some(self)
    }

    /// Holes that are clear of `other` stay out of the computation, so drilling one more does not redo the rest.
    fn combined(&self, other: &Self, rule: OverlayRule) -> Vec<Self> {
        let reach = other.outline.bounds();
        let (near, far) =
            self.holes.iter().cloned().partition(|hole| hole.bounds().meets(reach, reach.tolerance()));
        let subject = Self { outline: self.outline.clone(), holes: near };
        let mut pieces = overlay(&[subject], std::slice::from_ref(other), rule);
        let is_whole = pieces.len() == 1;
        for hole in if rule == OverlayRule::Intersect { Vec::new() } else { far } {
            if let Some(piece) = pieces.iter_mut().find(|piece| is_whole || piece.contains(hole.start)) {
                piece.holes.push(hole);
            }
        }
        pieces
    }

    pub fn union(&self, other: &Self) -> Vec<Self> {
        self.combined(other, OverlayRule::Union)
    }

    pub fn difference(&self, other: &Self) -> Vec<Self> {
        self.combined(other, OverlayRule::Difference)
    }

    pub fn intersection(&self, other: &Self) -> Vec<Self> {
        self.combined(other, OverlayRule::Intersect)
    }

    pub fn union_of(regions: &[Self]) -> Vec<Self> {
        overlay(regions, &[], OverlayRule::Subject)
    }

    /// What closed contours fill by the non-zero rule.
    pub fn filled_by(contours: &[Path]) -> Vec<Self> {
        overlay_paths(&contours.iter().collect::<Vec<_>>(), contours.len(), OverlayRule::Subject)
    }

    /// The face around `point` of the pattern that paths make, unless they leave it open.
    pub fn enclosing(paths: &[Path], point: DVec2) -> Option<Self> {
        let bounds = paths.iter().map(Path::bounds).reduce(Bounds::union)?;
        let margin = bounds.size().max_element();
        let frame =
            Path::through(Bounds { min: bounds.min - margin, max: bounds.max + margin }.corners(), true);
        let arrangement = Arrangement::new(&std::iter::once(&frame).chain(paths).collect::<Vec<_>>())?;
        let mut overlay = StringOverlay::new(0);
        overlay.options = IntOverlayOptions::keep_all_points();
        overlay.add_shape_contour(&arrangement.chains[0][1..]);
        for chord in arrangement.chains[1..].iter().flat_map(|chain| chain.array_windows()) {
            overlay.add_string_line(*chord);
        }
        let faces = overlay
            .build_graph_view(FillRule::NonZero)?
            .extract_shapes_custom(StringRule::Slice, IntOverlayOptions::keep_all_points());
        let is_bounded = |face: &Self| face.outline.bounds().size().max_element() < 2.0 * margin;
        faces
            .iter()
            .filter_map(|face| arrangement.region(face))
            .find(|face| is_bounded(face) && face.contains(point))
    }

    /// All that the region passes over as it moves by `offset`. Curves get `per_turn` chords to a full circle.
    pub fn swept(&self, offset: DVec2, per_turn: usize) -> Vec<Self> {
        let shift = DAffine2::from_translation(offset);
        let flat: Vec<Path> =
            self.paths().map(|path| Path::through(path.flattened(per_turn), true)).collect();
        let bands = flat.iter().flat_map(Path::edges).map(|(from, edge)| {
            Self::of_paths([Path::through([from, edge.end(), edge.end() + offset, from + offset], true)])
        });
        let ends =
            [Self::of_paths(flat.clone()), Self::of_paths(flat.iter().map(|path| path.transformed(&shift)))];
        Self::union_of(&ends.into_iter().chain(bands).flatten().collect::<Vec<_>>())
    }

    /// The boundary counts as inside.
    pub fn contains(&self, point: DVec2) -> bool {
        let tolerance = self.outline.bounds().tolerance();
        let near = || self.paths().filter(|path| path.bounds().meets(Bounds::of([point]), tolerance));
        near().filter(|path| path.surrounds(point)).count() % 2 == 1
            || near().any(|path| path.nearest(point).distance(point) <= tolerance)
    }
}

impl Path {
    /// The stretches of the path that lie outside a region, and those inside it.
    pub fn divided_by(&self, region: &Region) -> [Vec<Self>; 2] {
        let own = self.edges().count();
        let edges: Vec<Edge> = self.edges().chain(region.paths().flat_map(Self::edges)).collect();
        let tolerance = self.bounds().union(region.outline.bounds()).tolerance();
        let (mut sides, mut previous) = ([Vec::<Self>::new(), Vec::new()], None);
        for (&(from, segment), cuts) in
            edges[..own].iter().zip(cuts(&edges, tolerance, |a, b| (a < own) != (b < own)))
        {
            for &[(first, start), (last, _)] in cuts.array_windows() {
                let side = usize::from(region.contains(segment.at(from, first.midpoint(last))));
                let piece = segment.part(from, first, last);
                match sides[side].last_mut().filter(|_| previous == Some(side)) {
                    Some(stretch) => stretch.segments.push(piece),
                    None => sides[side].push(Self { start, segments: vec![piece], closed: false }),
                }
                previous = Some(side);
            }
        }
        sides.map(|stretches| stretches.iter().map(Self::simplified).collect())
    }
}

#[cfg(test)]
mod tests {
    use std::f64::consts::{PI, TAU};

    use glam::dvec2;

    use super::*;
    use crate::{EllipticArc, Polyline, Segment};

    fn disc(x: f64, y: f64, radius: f64) -> Region {
        Region::of_paths([Path::of_arc(EllipticArc::circular(dvec2(x, y), radius, 0.0, TAU))]).unwrap()
    }

    fn block(left: f64, bottom: f64, right: f64, top: f64) -> Region {
        Region::of_paths([Path::through(
            Bounds::of([dvec2(left, bottom), dvec2(right, top)]).corners(),
            true,
        )])
        .unwrap()
    }

    fn area(regions: &[Region]) -> f64 {
        regions.iter().map(Region::area).sum()
    }

    #[test]
    fn a_lens_is_two_true_arcs() {
        let lens = disc(0.0, 0.0, 1.0).intersection(&disc(1.0, 0.0, 1.0));
        assert!(matches!(lens[0].outline.segments[..], [Segment::Arc(_), Segment::Arc(_)]), "{lens:?}");
        assert!((area(&lens) - (TAU / 3.0 - 0.75f64.sqrt())).abs() < 1e-12);
    }

    #[test]
    fn edges_that_differ_by_rounding_join() {
        let whole = block(0.0, 0.0, 0.3, 1.0).union(&block(0.1 + 0.2, 0.0, 0.7, 1.0));
        assert_eq!(whole.iter().map(|region| region.outline.edges().count()).collect::<Vec<_>>(), [4]);
    }

    #[test]
    fn areas_add_up_on_a_lattice_full_of_tangents_and_shared_edges() {
        let mut seed = 7u32;
        let mut number = |range: u32| {
            seed = seed.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
            f64::from((seed >> 16) % range)
        };
        for round in 0..300 {
            let map = DAffine2::from_scale_angle_translation(
                dvec2(0.1, 0.1 + number(2) * 0.2),
                number(3),
                dvec2(7.3, 0.1),
            );
            let [a, b] = [(); 2].map(|()| {
                let (x, y, size) = (number(4), number(4), 1.0 + number(3));
                let shape = if number(2) == 0.0 {
                    disc(x, y, size)
                } else {
                    block(x, y, x + size, y + 1.0 + number(3))
                };
                Region::of_paths([shape.outline.transformed(&map)]).unwrap()
            });
            let (common, rest) = (area(&a.intersection(&b)), a.difference(&b));
            assert!((area(&a.union(&b)) + common - a.area() - b.area()).abs() < 1e-9, "round {round}");
            let stored = |path: &Path| Polyline::of_path(path).path();
            let rest: Vec<Region> =
                rest.iter().filter_map(|piece| Region::of_paths(piece.paths().map(stored))).collect();
            assert!((area(&rest) + common - a.area()).abs() < 1e-9, "round {round}");
        }
    }

    #[test]
    fn loose_curves_enclose_a_face() {
        let chord = Path::through([dvec2(-5.0, 0.0), dvec2(5.0, 0.0)], false);
        let stub = Path::through([dvec2(1.0, -1.0), dvec2(1.0, 0.5)], false);
        let paths = [disc(0.0, 0.0, 2.0).outline, chord, stub, block(-0.5, 0.5, 0.5, 1.0).outline];
        assert!(
            (Region::enclosing(&paths, dvec2(0.0, 1.5)).unwrap().area() - (2.0 * PI - 0.5)).abs() < 1e-12
        );
        assert_eq!(Region::enclosing(&paths, dvec2(3.0, 1.0)), None);
    }
}
