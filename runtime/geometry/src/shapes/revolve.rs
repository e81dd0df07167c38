//! Surfaces of revolution and screws.

use std::f64::consts::{FRAC_PI_2, TAU};

use glam::{DAffine3, DVec2, DVec3, dvec2, dvec3};

use serde::{Deserialize, Serialize};

use super::{Contour, Ends, Ring, points_of, skin};
use crate::{Bounds3, EllipticArc, Fault, Mesh, Path};

/// A turn about the Z axis, from the X axis.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Turn {
    pub start: f64,
    pub sweep: f64,
    /// The angle of a facet. The last is shortened to fit.
    pub step: f64,
    /// The rise in a full turn.
    pub pitch: f64,
}

impl Turn {
    pub fn full(per_turn: usize) -> Self {
        Self { start: 0.0, sweep: TAU, step: TAU / per_turn as f64, pitch: 0.0 }
    }

    /// Without pitch, turning further than once around adds nothing.
    fn extent(&self) -> f64 {
        if self.pitch == 0.0 { self.sweep.abs().min(TAU) } else { self.sweep.abs() }
    }

    pub fn facet_count(&self) -> usize {
        (self.extent() / self.step.abs() - 1e-9).ceil().max(1.0) as usize
    }
}

/// Exact along the axes.
fn direction(angle: f64) -> DVec2 {
    DVec2::from_angle(angle).map(|part| if part.abs() < 1e-15 { 0.0 } else { part })
}

/// In the section, X is the distance from the axis and Y the height.
pub fn revolve(section: &[Contour], turn: Turn) -> Result<Mesh, Fault> {
    if turn.sweep == 0.0 || turn.step == 0.0 {
        return Err(Fault::Degenerate("its angle or its increment is zero"));
    }
    let facets = turn.facet_count();
    Fault::check_count(facets.saturating_mul(2 * points_of(section).count().max(1)))?;
    let wraps = turn.pitch == 0.0 && turn.extent() > TAU - 1e-9;
    let on_axis = 1e-10 * Bounds3::of(points_of(section)).size().max_element();
    let ring = |index: usize| {
        let angle = if index == facets { turn.extent() } else { index as f64 * turn.step.abs() };
        let (outwards, rise) = (direction(turn.start + angle.copysign(turn.sweep)), turn.pitch * angle / TAU);
        let place = |point: DVec3| {
            (outwards * if point.x.abs() < on_axis { 0.0 } else { point.x }).extend(point.y + rise)
        };
        Ring { points: points_of(section).map(place).collect(), is_crease: false }
    };
    let rings: Vec<Ring> = (0..facets + usize::from(!wraps)).map(ring).collect();
    let mut mesh = skin(section, &rings, if wraps { Ends::Wrapped } else { Ends::Capped })?;
    // An open profile with both ends on the axis gives a solid too.
    if wraps && mesh.volume() < 0.0 {
        mesh.turn_inside_out();
    }
    Ok(mesh)
}

fn dome(radius: f64, start: f64, per_turn: usize) -> Result<Mesh, Fault> {
    if radius == 0.0 {
        return Err(Fault::Degenerate("its radius is zero"));
    }
    let meridian = Path::of_arc(EllipticArc::circular(DVec2::ZERO, radius.abs(), start, FRAC_PI_2 - start));
    let mut outline = Path { closed: true, ..meridian };
    if start == 0.0 {
        outline.line_to(DVec2::ZERO);
    }
    revolve(&[Contour::of_path(&outline, per_turn)], Turn::full(per_turn))
}

/// About the origin.
pub fn sphere(radius: f64, per_turn: usize) -> Result<Mesh, Fault> {
    dome(radius, -FRAC_PI_2, per_turn)
}

/// Stands on the ground plane.
pub fn hemisphere(radius: f64, per_turn: usize) -> Result<Mesh, Fault> {
    dome(radius, 0.0, per_turn)
}

/// Stands on the ground plane. Equal radii give a cylinder.
pub fn cone(base_radius: f64, top_radius: f64, height: f64, per_turn: usize) -> Result<Mesh, Fault> {
    if height == 0.0 || (base_radius == 0.0 && top_radius == 0.0) {
        return Err(Fault::Degenerate("its radius or its height is zero"));
    }
    let outline = [DVec2::ZERO, dvec2(base_radius.abs(), 0.0), dvec2(top_radius.abs(), 1.0), DVec2::Y];
    let section = Contour::of_corners(outline.map(|point| point.extend(0.0)), true);
    Ok(revolve(&[section], Turn::full(per_turn))?.transformed(&DAffine3::from_scale(dvec3(1.0, 1.0, height))))
}
