//! Joins walls. A join shapes the two once and for all; they do not follow each other afterwards.

use glam::DVec2;

use super::{Gap, Wall};

/// Where the lines at two distances to the left of two walls cross, as distances along each, near a guess.
fn meet(walls: [&Wall; 2], lefts: [f64; 2], mut alongs: [f64; 2]) -> Option<[f64; 2]> {
    let tolerance = 1e-10 * (walls[0].length() + walls[1].length() + walls[0].ends[0].point.length());
    for _ in 0..50 {
        let gap = walls[1].point(alongs[1], lefts[1]) - walls[0].point(alongs[0], lefts[0]);
        if gap.length() <= tolerance {
            return Some(alongs);
        }
        let [a, b] = [0, 1].map(|which| walls[which].direction(alongs[which]));
        let sine = Some(a.perp_dot(b)).filter(|sine| sine.abs() > 1e-6)?;
        alongs = [alongs[0] + gap.perp_dot(b) / sine, alongs[1] + gap.perp_dot(a) / sine];
    }
    None
}

impl Wall {
    /// Lengthens or shortens the wall, so that its start (0) or end (1) lies at `along`.
    fn end_at(&mut self, end: usize, along: f64) {
        let (point, length) = (self.point(along, 0.0), self.length());
        if point.distance(self.ends[end].point) > 1e-12 * length {
            self.sweep *= (if end == 0 { length - along } else { along }) / length;
            self.ends[end].point = point;
        }
        if end == 0 {
            self.peaks.iter_mut().for_each(|peak| peak.along -= along);
            self.gaps.iter_mut().for_each(|gap| gap.span = gap.span.map(|at| at - along));
        }
    }

    /// Ends the wall at `along`, and its left and right face at `faces`.
    fn finish(&mut self, end: usize, along: f64, faces: [f64; 2], is_capped: bool) {
        self.end_at(end, along);
        let end = (&mut self.ends[end], if end == 0 { -1.0 } else { 1.0 });
        (end.0.reaches, end.0.is_capped, end.0.is_round) =
            (faces.map(|face| (face - along) * end.1), is_capped, false);
    }

    /// Where the centre lines cross, as distances along each, near two points.
    pub fn crossing(&self, other: &Self, near: [DVec2; 2]) -> Option<[f64; 2]> {
        meet([self, other], [0.0; 2], [self.locate(near[0]).x, other.locate(near[1]).x])
    }

    /// The end to give up at a crossing, so that the stretch on the side of `kept` stays.
    pub fn end_facing(&self, crossing: f64, kept: DVec2) -> usize {
        let margin = 1e-9 * self.length();
        let is_inside = (margin..self.length() - margin).contains(&crossing);
        usize::from(if is_inside { self.locate(kept).x < crossing } else { crossing > margin })
    }

    /// Mitres an end of each wall. False if they would not meet, or only in a spike.
    pub fn join_at_corner(
        &mut self,
        other: &mut Self,
        ends: [usize; 2],
        crossing: [f64; 2],
        is_capped: bool,
    ) -> bool {
        let mut theirs = other.faces();
        if ends[0] == ends[1] {
            theirs.reverse();
        }
        let limit = 20.0 * self.assembly.thickness().max(other.assembly.thickness());
        let corner = |side: usize| {
            let found = meet([self, other], [self.faces()[side], theirs[side]], crossing);
            found.filter(|found| (found[0] - crossing[0]).abs() <= limit)
        };
        let is_straight = self.direction(crossing[0]).perp_dot(other.direction(crossing[1])).abs() <= 1e-6;
        let (left, right) = match (corner(0), corner(1)) {
            (Some(left), Some(right)) => (left, right),
            _ if is_straight => (crossing, crossing),
            _ => return false,
        };
        self.finish(ends[0], crossing[0], [left[0], right[0]], is_capped);
        other.finish(
            ends[1],
            crossing[1],
            if ends[0] == ends[1] { [right[1], left[1]] } else { [left[1], right[1]] },
            is_capped,
        );
        true
    }

    /// Butts an end against the nearer face of `other`. False if it would miss.
    pub fn join_to_side(
        &mut self,
        other: &mut Self,
        end: usize,
        crossing: [f64; 2],
        is_capped: bool,
    ) -> bool {
        let inwards = self.direction(crossing[0]) * if end == 0 { 1.0 } else { -1.0 };
        let is_right = other.direction(crossing[1]).perp_dot(inwards) < 0.0;
        let face = other.faces()[usize::from(is_right)];
        let [Some(left), Some(right)] = self.faces().map(|own| meet([self, other], [own, face], crossing))
        else {
            return false;
        };
        if !(0.0..=other.length()).contains(&crossing[1]) {
            return false;
        }
        self.finish(end, crossing[0], [left[0], right[0]], is_capped);
        other.gaps.extend(
            (!is_capped).then_some(Gap { span: [left[1].min(right[1]), left[1].max(right[1])], is_right }),
        );
        true
    }

    /// Opens the faces of two walls where they pass through each other. False if they do not.
    pub fn join_across(&mut self, other: &mut Self, crossing: [f64; 2], is_capped: bool) -> bool {
        let corners =
            self.faces().map(|own| other.faces().map(|theirs| meet([self, other], [own, theirs], crossing)));
        let [[Some(a), Some(b)], [Some(c), Some(d)]] = corners else { return false };
        if !(0.0..=self.length()).contains(&crossing[0]) || !(0.0..=other.length()).contains(&crossing[1]) {
            return false;
        }
        let gap = |from: f64, to: f64, is_right| Gap { span: [from.min(to), from.max(to)], is_right };
        self.gaps.extend([gap(a[0], b[0], false), gap(c[0], d[0], true)]);
        if !is_capped {
            other.gaps.extend([gap(a[1], c[1], false), gap(b[1], d[1], true)]);
        }
        true
    }
}
