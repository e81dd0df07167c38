//! Dormers and skylights.
//!
//! Each is built in a frame of its own: the origin is on top of the roof at the middle of its front, X runs along
//! the eave, Y into the roof and Z up.

use cadc_geometry::shapes::{self, Contour};
use cadc_geometry::{Bounds3, Csg, Fault, Mesh, Operation};
use glam::{DAffine3, DMat3, DVec2, DVec3, dvec2, dvec3};
use serde::{Deserialize, Serialize};

use super::Roof;
use crate::Id;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum ElementKind {
    #[default]
    Skylight,
    Trapezium,
    Gable,
    Shed,
    Hip,
    Bat,
}

/// Each kind of dormer uses some of these.
#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct DormerShape {
    /// The height of the front if `is_height`, and otherwise the depth in plan.
    pub size: f64,
    pub is_height: bool,
    pub bottom_width: f64,
    pub top_width: f64,
    /// Whether a trapezium goes by its top width rather than by its side slopes.
    pub uses_top_width: bool,
    pub overhang: f64,
    /// Left and right.
    pub side_slopes: [f64; 2],
    /// Of the roof, or of a hip's front.
    pub top_slope: f64,
    /// The height of a bat's shoulders, and how far in from the sides they start to rise.
    pub base_height: f64,
    pub shoulder: f64,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(default)]
pub struct RoofElement {
    /// Stays the same when others are removed.
    pub number: i32,
    pub kind: ElementKind,
    pub edge: usize,
    /// From the start of the edge to the middle of the element.
    pub along: f64,
    /// From the edge in plan; or if `is_set_by_height`, from the eave up to the top of the dormer.
    pub offset: f64,
    pub is_set_by_height: bool,
    pub shape: DormerShape,
    /// The definition of the window.
    pub symbol: Option<Id>,
    pub centres_symbol: bool,
    /// From the top of the dormer down to the window's origin.
    pub symbol_drop: f64,
}

pub(super) struct Dormer {
    pub body: Mesh,
    /// The space inside, which is cut out of the roof.
    pub room: Mesh,
    pub cover: Mesh,
}

impl RoofElement {
    pub(super) fn scale_lengths(&mut self, factor: f64) {
        let DormerShape { size, bottom_width, top_width, overhang, base_height, shoulder, .. } =
            &mut self.shape;
        let own = [&mut self.along, &mut self.offset, &mut self.symbol_drop];
        [size, bottom_width, top_width, overhang, base_height, shoulder]
            .into_iter()
            .chain(own)
            .for_each(|length| *length *= factor);
    }

    /// The rise over run of the dormer's top, from front to back.
    fn top_pitch(&self) -> f64 {
        if matches!(self.kind, ElementKind::Gable | ElementKind::Hip) {
            0.0
        } else {
            self.shape.top_slope.tan()
        }
    }

    fn height(&self, roof_pitch: f64) -> f64 {
        if self.shape.is_height { self.shape.size } else { self.shape.size * (roof_pitch - self.top_pitch()) }
    }

    /// The top of the front, from left to right.
    fn skyline(&self, height: f64) -> Vec<DVec2> {
        let (shape, half) = (&self.shape, self.shape.bottom_width / 2.0);
        let [left, right] = shape.side_slopes.map(|slope| slope.tan().max(1e-6));
        let points = match self.kind {
            ElementKind::Gable | ElementKind::Hip => {
                let ridge = half * (right - left) / (left + right);
                let eaves = (height - (half + ridge) * left).max(0.0);
                vec![(-half, eaves), (ridge, height), (half, eaves)]
            }
            ElementKind::Trapezium => {
                let top = (shape.top_width / 2.0).clamp(0.0, half);
                let by_slopes = [(height / left - half).min(0.0), (half - height / right).max(0.0)];
                let [from, to] = if shape.uses_top_width { [-top, top] } else { by_slopes };
                vec![(-half, 0.0), (from, height), (to, height), (half, 0.0)]
            }
            ElementKind::Bat => {
                let (top, base) =
                    ((shape.top_width / 2.0).clamp(0.0, half), shape.base_height.clamp(0.0, height));
                let foot = (half - shape.shoulder).clamp(top, half);
                let eased =
                    |t: f64| (foot + (top - foot) * t, base + (height - base) * t * t * (3.0 - 2.0 * t));
                let side = [(half, base)].into_iter().chain((0..=8).map(|step| eased(f64::from(step) / 8.0)));
                side.clone().map(|(x, z)| (-x, z)).chain(side.rev()).collect()
            }
            ElementKind::Shed | ElementKind::Skylight => vec![(-half, height), (half, height)],
        };
        let mut skyline: Vec<DVec2> = points.into_iter().map(DVec2::from).collect();
        skyline.dedup();
        skyline
    }
}

/// An outline of the front, carried back from one Y to another at a pitch.
fn tunnel(front: impl IntoIterator<Item = DVec2>, span: [f64; 2], pitch: f64) -> Result<Mesh, Fault> {
    let upright = DMat3::from_cols(DVec3::X, DVec3::Z, DVec3::NEG_Y);
    let section = [Contour::of_corners(front.into_iter().map(|point| point.extend(0.0)), true)];
    shapes::prism(&section, span.map(|y| DAffine3::from_mat3_translation(upright, dvec3(0.0, y, y * pitch))))
}

/// All within `size` that lies above (1) or below (-1) the plane that rises at `pitch` from a level at the front.
fn beyond(level: f64, pitch: f64, side: f64, size: f64) -> Mesh {
    let shear = DMat3::from_cols(DVec3::X, dvec3(0.0, 1.0, pitch), DVec3::Z * side * (1.0 + pitch.abs()));
    let block = shapes::block(Bounds3 { min: dvec3(-size, -size, 0.0), max: DVec3::splat(size) });
    block.transformed(&DAffine3::from_mat3_translation(shear, DVec3::Z * level))
}

impl Roof {
    /// The frame of an element, and the pitch of its face.
    fn frame(&self, element: &RoofElement) -> Option<(DAffine3, f64)> {
        let (slope, edge) = (self.slope(element.edge)?, &self.edges[element.edge]);
        let depth = slope.depth(self.assembly.thickness());
        let by_height =
            || (element.offset - element.height(slope.pitch) - depth) / slope.pitch - edge.overhang;
        let inwards = if element.is_set_by_height { by_height() } else { element.offset };
        let along = -slope.uphill.perp();
        let origin = edge.point + along * element.along + slope.uphill * inwards;
        let axes = DMat3::from_cols(along.extend(0.0), slope.uphill.extend(0.0), DVec3::Z);
        Some((DAffine3::from_mat3_translation(axes, origin.extend(slope.level(origin) + depth)), slope.pitch))
    }

    /// Where an element's window goes, given the box around that window.
    pub fn window_placement(&self, element: &RoofElement, window: Bounds3) -> Option<DAffine3> {
        let (frame, pitch) = self.frame(element)?;
        if element.kind == ElementKind::Skylight {
            return Some(frame * DAffine3::from_rotation_x(pitch.atan()));
        }
        let (height, middle) =
            (element.height(pitch), if window.is_empty() { 0.0 } else { window.centre().z });
        let level = if element.centres_symbol { height / 2.0 - middle } else { height - element.symbol_drop };
        Some(frame * DAffine3::from_translation(dvec3(0.0, self.dormer_thicknesses[0] / 2.0, level)))
    }

    /// `None` for a skylight, and on a gable.
    pub(super) fn dormer(&self, element: &RoofElement) -> Option<Result<Dormer, Fault>> {
        let (frame, pitch) = self.frame(element).filter(|_| element.kind != ElementKind::Skylight)?;
        let placed = |Dormer { body, room, cover }| Dormer {
            body: body.transformed(&frame),
            room: room.transformed(&frame),
            cover: cover.transformed(&frame),
        };
        Some(self.dormer_in_frame(element, pitch).map(placed))
    }

    fn dormer_in_frame(&self, element: &RoofElement, pitch: f64) -> Result<Dormer, Fault> {
        let (shape, height, top_pitch) = (&element.shape, element.height(pitch), element.top_pitch());
        let [wall, roof] = self.dormer_thicknesses;
        if height <= 0.0 || wall <= 0.0 || roof <= 0.0 || shape.bottom_width <= 2.0 * wall {
            return Err(Fault::Degenerate("one of its dormers has no size"));
        }
        if top_pitch > pitch - 1e-3 {
            return Err(Fault::Degenerate("one of its dormers is as steep as the roof"));
        }
        let (skyline, half) = (element.skyline(height), shape.bottom_width / 2.0);
        let main = self.assembly.thickness() * pitch.hypot(1.0);
        let (overhang, back) = (shape.overhang.max(0.0), (height + 4.0 * roof) / (pitch - top_pitch));
        let size = 4.0 * (back + half + overhang + height + main);
        let floor = |half: f64, level: f64| [dvec2(half, level), dvec2(-half, level)];

        let mut eaves = skyline.clone();
        for (end, inner) in [(0, 1), (skyline.len() - 1, skyline.len() - 2)] {
            let outwards = skyline[end] - skyline[inner];
            eaves[end] +=
                if outwards.x == 0.0 { DVec2::ZERO } else { outwards * overhang / outwards.x.abs() };
        }
        let line = Contour::of_corners(eaves.iter().map(|point| point.extend(0.0)), false);
        let over: Vec<DVec2> = line.offset(DVec3::Z, -roof).points().map(DVec3::truncate).collect();
        let cover = tunnel(eaves.into_iter().chain(over.into_iter().rev()), [-overhang, back], top_pitch)?;
        let block = tunnel(skyline.iter().copied().chain(floor(half, -size / 4.0)), [0.0, back], top_pitch)?;
        let narrowed = skyline.iter().map(|point| *point * dvec2(1.0 - wall / half, 1.0));
        let room = tunnel(narrowed.chain(floor(half - wall, -size / 4.0)), [wall, back], top_pitch)?;

        let hip = |lift: f64| {
            let front = shape.top_slope.tan();
            (element.kind == ElementKind::Hip)
                .then(|| beyond(skyline[0].y + lift * front.hypot(1.0), front, 1.0, size))
        };
        let trimmed = |mesh: Mesh, below: f64, lift: f64| {
            Csg::of(
                Operation::Difference,
                [mesh, beyond(below, pitch, -1.0, size)].into_iter().chain(hip(lift)),
            )
        };
        let (cover, block) = (trimmed(cover, 0.0, roof)?, trimmed(block, 0.0, roof)?);
        let room = trimmed(room, -1.5 * main - roof, 0.0)?;
        let shell = Csg::of(Operation::Difference, [block, room.clone()])?;
        Ok(Dormer { body: Csg::of(Operation::Union, [shell, cover.clone()])?, room, cover })
    }
}
