//! The shape of a wall.
//!
//! Places on a wall are given by how far they lie along its centre line from its start, and how far to the left.

use cadc_geometry::{EllipticArc, Fault, Path, Segment};
use glam::{DAffine3, DVec2, dvec2};
use serde::{Deserialize, Serialize};

use super::Assembly;
use crate::transform::in_plan;

#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct WallEnd {
    /// On the centre line.
    pub point: DVec2,
    /// Of the bottom and the top.
    pub levels: [f64; 2],
    /// How far the left and the right face reach beyond the point.
    pub reaches: [f64; 2],
    /// Whether the plan has a line across the end.
    pub is_capped: bool,
    pub is_round: bool,
}

/// A corner in the top or the bottom edge.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct Peak {
    pub along: f64,
    pub level: f64,
    pub is_top: bool,
}

/// A stretch of one face that the plan leaves open, where another wall meets it.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct Gap {
    pub span: [f64; 2],
    pub is_right: bool,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Wall {
    /// The start, then the end.
    pub ends: [WallEnd; 2],
    /// How far a round wall turns to the left. Zero for a straight one.
    pub sweep: f64,
    pub assembly: Assembly,
    #[serde(default)]
    pub peaks: Vec<Peak>,
    #[serde(default)]
    pub gaps: Vec<Gap>,
}

impl Wall {
    pub fn new(points: [DVec2; 2], sweep: f64, height: f64, assembly: Assembly) -> Self {
        let end = |point| WallEnd {
            point,
            levels: [0.0, height],
            reaches: [0.0; 2],
            is_capped: true,
            is_round: false,
        };
        Self { ends: points.map(end), sweep, assembly, peaks: Vec::new(), gaps: Vec::new() }
    }

    fn chord(&self) -> DVec2 {
        self.ends[1].point - self.ends[0].point
    }

    /// The centre of a round wall and its radius, which is negative if it turns to the right.
    pub fn circle(&self) -> Option<(DVec2, f64)> {
        let (sin, cos) = (self.sweep / 2.0).sin_cos();
        let centre = self.ends[0].point + (self.chord() + self.chord().perp() * cos / sin) / 2.0;
        (self.sweep != 0.0).then(|| (centre, self.chord().length() / (2.0 * sin)))
    }

    pub fn length(&self) -> f64 {
        self.circle().map_or(self.chord().length(), |(_, radius)| radius * self.sweep)
    }

    /// The unit direction of the centre line.
    pub fn direction(&self, along: f64) -> DVec2 {
        let turn = self.circle().map_or(0.0, |(_, radius)| along / radius - self.sweep / 2.0);
        DVec2::from_angle(turn).rotate(self.chord().normalize_or(DVec2::X))
    }

    pub fn point(&self, along: f64, left: f64) -> DVec2 {
        let direction = self.direction(along);
        match self.circle() {
            Some((centre, radius)) => centre + direction.perp() * (left - radius),
            None => self.ends[0].point + direction * along + direction.perp() * left,
        }
    }

    /// How far along and how far to the left a point lies.
    pub fn locate(&self, point: DVec2) -> DVec2 {
        let Some((centre, radius)) = self.circle() else {
            let (offset, direction) = (point - self.ends[0].point, self.direction(0.0));
            return dvec2(direction.dot(offset), direction.perp_dot(offset));
        };
        let middle = self.length() / 2.0;
        let turn = (self.point(middle, 0.0) - centre).angle_to(point - centre);
        dvec2(middle + turn * radius, radius - point.distance(centre).copysign(radius))
    }

    /// The line or arc between two places that lie equally far to the left.
    pub(super) fn segment(&self, [from, to]: [f64; 2], left: f64) -> Segment {
        let Some((centre, radius)) = self.circle() else { return Segment::Line(self.point(to, left)) };
        let spoke = self.point(from, left) - centre;
        Segment::Arc(EllipticArc::circular(centre, spoke.length(), spoke.to_angle(), (to - from) / radius))
    }

    pub(super) fn line(&self, span: [f64; 2], left: f64) -> Path {
        Path { start: self.point(span[0], left), segments: vec![self.segment(span, left)], closed: false }
    }

    pub fn centre_line(&self) -> Path {
        match self.circle() {
            Some(_) => self.line([0.0, self.length()], 0.0),
            None => Path::through(self.ends.map(|end| end.point), false),
        }
    }

    /// How far to the left the two faces lie.
    pub fn faces(&self) -> [f64; 2] {
        [0.5, -0.5].map(|side| side * self.assembly.thickness())
    }

    /// Likewise for a component.
    pub fn component_faces(&self, position: usize) -> [f64; 2] {
        [position, position + 1].map(|position| self.faces()[0] - self.assembly.depth_of(position))
    }

    /// Where the line at `left` starts and ends, round caps aside.
    pub fn span(&self, left: f64) -> [f64; 2] {
        let share =
            if self.assembly.thickness() > 0.0 { 0.5 - left / self.assembly.thickness() } else { 0.5 };
        let [start, end] = self.ends.map(|end| end.reaches[0] + (end.reaches[1] - end.reaches[0]) * share);
        [-start, self.length() + end]
    }

    /// The corners of the bottom or the top edge, as the distance along and the level, in order.
    pub fn edge(&self, is_top: bool, with_peaks: bool) -> Vec<DVec2> {
        let ([start, end], length) = (self.ends.map(|end| end.levels[usize::from(is_top)]), self.length());
        let counts =
            |peak: &&Peak| with_peaks && peak.is_top == is_top && (0.0..=length).contains(&peak.along);
        let peaks = self.peaks.iter().filter(counts).map(|peak| dvec2(peak.along, peak.level));
        let mut corners: Vec<DVec2> =
            [dvec2(0.0, start)].into_iter().chain(peaks).chain([dvec2(length, end)]).collect();
        corners.sort_by(|a, b| a.x.total_cmp(&b.x));
        corners
    }

    /// The lowest and the highest level.
    pub fn overall_levels(&self) -> [f64; 2] {
        let levels = |is_top| self.edge(is_top, true).into_iter().map(|corner| corner.y);
        [levels(false).fold(f64::MAX, f64::min), levels(true).fold(f64::MIN, f64::max)]
    }

    pub fn fault(&self) -> Option<Fault> {
        let [bottom, top] = self.overall_levels();
        let is_too_tight = self.circle().is_some_and(|(_, radius)| radius.abs() < self.faces()[0]);
        let reason = match self.length() {
            length if !length.is_normal() || self.sweep.abs() >= std::f64::consts::TAU => {
                "its length is zero"
            }
            _ if self.assembly.thickness() <= 0.0 => "its thickness is zero",
            _ if top <= bottom => "its top is not above its bottom",
            _ if is_too_tight => "its radius is less than half its thickness",
            _ => return None,
        };
        Some(Fault::Degenerate(reason))
    }

    /// Moves the wall to its left.
    pub fn shift(&mut self, left: f64) {
        let before = self.length();
        [self.ends[0].point, self.ends[1].point] = [0.0, before].map(|along| self.point(along, left));
        if self.sweep != 0.0 && before > 0.0 {
            self.stretch(self.length() / before);
        }
    }

    /// Keeps peaks and gaps in their places when the length changes by a factor.
    fn stretch(&mut self, factor: f64) {
        self.peaks.iter_mut().for_each(|peak| peak.along *= factor);
        self.gaps.iter_mut().for_each(|gap| gap.span = gap.span.map(|at| at * factor));
    }

    /// Swaps start and end. What was on the left is on the left again, and so changes sides in the drawing.
    fn turn_round(&mut self) {
        let length = self.length();
        self.ends.reverse();
        self.sweep = -self.sweep + 0.0;
        self.peaks.iter_mut().for_each(|peak| peak.along = length - peak.along);
        self.peaks.reverse();
        self.gaps.iter_mut().for_each(|gap| gap.span = [length - gap.span[1], length - gap.span[0]]);
    }

    /// The outline stays as it is, and the components change sides.
    pub fn reverse(&mut self) {
        self.turn_round();
        self.ends.iter_mut().for_each(|end| end.reaches.reverse());
        self.gaps.iter_mut().for_each(|gap| gap.is_right = !gap.is_right);
    }

    /// A wall stays upright. Its thickness changes only if all its sizes do.
    pub(crate) fn transform(&mut self, map: &DAffine3) {
        let (flat, before, up) = (in_plan(map), self.length(), map.z_axis.length());
        let rounded =
            |factor: f64| if (factor - 1.0).abs() < 1e-12 || !factor.is_finite() { 1.0 } else { factor };
        self.ends.iter_mut().for_each(|end| end.point = flat.transform_point2(end.point));
        let (along, up) = (rounded(self.length() / before), rounded(up));
        let across = if rounded(along / up) == 1.0 { up } else { 1.0 };
        self.assembly.scale(across, up);
        for end in &mut self.ends {
            end.levels = end.levels.map(|level| level * up + map.translation.z);
            end.reaches = end.reaches.map(|reach| reach * across);
        }
        self.peaks.iter_mut().for_each(|peak| peak.level = peak.level * up + map.translation.z);
        self.stretch(along);
        if flat.matrix2.determinant() < 0.0 {
            self.sweep = -self.sweep + 0.0;
            self.turn_round();
        }
    }
}
