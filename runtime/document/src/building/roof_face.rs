//! One slope of a roof.

use cadc_geometry::shapes::{self, Contour, Ends, Ring};
use cadc_geometry::{Fault, Mesh};
use glam::{DVec2, DVec3};
use serde::{Deserialize, Serialize};

use super::Assembly;

/// How the eave is cut.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Mitre {
    Vertical,
    Horizontal,
    /// Vertical at the top, and horizontal below that.
    Double,
    /// Square to the slope.
    Square,
}

/// The underside of a roof.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Slope {
    pub origin: DVec3,
    /// The unit direction in plan in which it rises.
    pub uphill: DVec2,
    /// Rise over run.
    pub pitch: f64,
}

impl Slope {
    pub(super) fn level(&self, point: DVec2) -> f64 {
        self.origin.z + self.uphill.dot(point - self.origin.truncate()) * self.pitch
    }

    /// How far up the top lies, for a thickness square to the slope.
    pub(super) fn depth(&self, thickness: f64) -> f64 {
        thickness * self.pitch.hypot(1.0)
    }

    /// The roof over a section in plan. The mitre shapes its lowest level edges, and `vertical` belongs to a double one.
    pub(super) fn slab(
        &self,
        section: &[Contour],
        thickness: f64,
        mitre: Mitre,
        vertical: f64,
    ) -> Result<Mesh, Fault> {
        let points = || section.iter().flat_map(Contour::points).map(DVec3::truncate);
        let underside: Vec<DVec3> = points().map(|point| point.extend(self.level(point))).collect();
        if thickness <= 0.0 {
            let mut sheet = Mesh { positions: underside, triangles: Vec::new() };
            let rings: Vec<Vec<DVec3>> = section.iter().map(|contour| contour.points().collect()).collect();
            shapes::fill(&rings).into_iter().for_each(|corners| sheet.add_triangle(corners, 0));
            return Ok(sheet);
        }
        let depth = self.depth(thickness);
        let outwards = match mitre {
            _ if self.pitch < 1e-3 => 0.0,
            Mitre::Vertical => 0.0,
            Mitre::Horizontal => depth / self.pitch,
            Mitre::Double => (depth - vertical.clamp(0.0, depth)) / self.pitch,
            Mitre::Square => thickness * self.pitch / self.pitch.hypot(1.0),
        };
        let lowest = points().map(|point| self.uphill.dot(point)).fold(f64::MAX, f64::min);
        // A corner of the eave slides along its other edge, which keeps a hip closed.
        let slide = |contour: &Contour, index: usize| {
            let [a, b] = contour.directions(index).map(DVec3::truncate);
            let (level, other) =
                if self.uphill.dot(a).abs() < self.uphill.dot(b).abs() { (a, b) } else { (b, a) };
            let above = self.uphill.dot(contour.stations[index].point.truncate()) - lowest;
            match self.uphill.dot(other) {
                _ if self.uphill.dot(level).abs() > 1e-6 || above > 1e-4 * thickness => DVec2::ZERO,
                climb if climb.abs() < 0.1 => -self.uphill * outwards,
                climb => -other / climb * outwards,
            }
        };
        let slides = section
            .iter()
            .flat_map(|contour| (0..contour.stations.len()).map(move |index| slide(contour, index)));
        let top: Vec<DVec3> = points()
            .zip(slides)
            .map(|(at, slide)| (at + slide).extend(self.level(at + slide) + depth))
            .collect();
        let knee = |(under, over): (&DVec3, &DVec3)| over.with_z(under.z);
        let knees = (mitre == Mitre::Double).then(|| underside.iter().zip(&top).map(knee).collect());
        let rings = [Some(underside), knees, Some(top)]
            .into_iter()
            .flatten()
            .map(|points| Ring { points, is_crease: true });
        shapes::skin(section, &rings.collect::<Vec<_>>(), Ends::Capped)
    }
}

/// Its profiles are its outline in plan. Its underside passes through the axis, in the ground plane.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct RoofFace {
    pub axis: [DVec2; 2],
    /// A point on the side of the axis where the roof is higher.
    pub upslope: DVec2,
    pub rise: f64,
    pub run: f64,
    pub mitre: Mitre,
    /// The height of the vertical part of a double mitre.
    pub vertical_part: f64,
    /// Of no thickness, it is a sheet.
    pub assembly: Assembly,
}

impl RoofFace {
    pub(crate) fn plane(&self) -> Result<Slope, Fault> {
        let left = (self.axis[1] - self.axis[0])
            .perp()
            .try_normalize()
            .ok_or(Fault::Degenerate("its axis has no length"))?;
        let pitch = Some(self.rise / self.run)
            .filter(|pitch| pitch.is_finite())
            .ok_or(Fault::Degenerate("its run is zero"))?;
        let uphill = left * (left.dot(self.upslope - self.axis[0]) * pitch).signum();
        Ok(Slope { origin: self.axis[0].extend(0.0), uphill, pitch: pitch.abs() })
    }

    pub(crate) fn mesh(&self, section: &[Contour]) -> Result<Mesh, Fault> {
        self.plane()?.slab(section, self.assembly.thickness(), self.mitre, self.vertical_part)
    }

    pub(crate) fn scale_lengths(&mut self, factor: f64) {
        (self.axis, self.upslope) = (self.axis.map(|point| point * factor), self.upslope * factor);
        [&mut self.rise, &mut self.run, &mut self.vertical_part]
            .into_iter()
            .for_each(|length| *length *= factor);
        self.assembly.scale_lengths(factor);
    }
}
