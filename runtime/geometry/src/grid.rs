//! Takes points to the integers that the polygon libraries compute with, and back without loss.

use glam::DVec2;
use i_overlay::i_float::int::point::IntPoint;

pub(crate) type GridPoint = IntPoint<i64>;

/// Half the number of steps across the points' extent.
const STEPS: f64 = (1u64 << 46) as f64;
/// Coordinates closer than this share of the extent differ only by rounding, and become one.
const WELD: f64 = 1e-11;

struct Axis {
    origin: f64,
    /// The distinct coordinates, ascending.
    values: Vec<f64>,
}

pub(crate) struct Grid {
    axes: [Axis; 2],
    scale: f64,
}

impl Grid {
    /// `None` if the points have no extent, or one that is not finite.
    pub fn around(points: impl Iterator<Item = DVec2> + Clone) -> Option<Self> {
        let bounds = crate::Bounds::of(points.clone());
        let extent = bounds.size().max_element();
        let scale = STEPS / extent;
        if !(scale > 0.0 && scale.is_finite() && points.clone().all(DVec2::is_finite)) {
            return None;
        }
        let axes = [0, 1].map(|axis| {
            let mut values: Vec<f64> = points.clone().map(|point| point[axis]).collect();
            values.sort_by(f64::total_cmp);
            values.dedup_by(|next, kept| *next - *kept <= WELD * extent);
            Axis { origin: bounds.min[axis], values }
        });
        Some(Self { axes, scale })
    }

    fn steps(&self, axis: &Axis, value: f64) -> i64 {
        ((value - axis.origin) * self.scale).round() as i64
    }

    /// `point` is one of those that the grid was made around.
    pub fn snap(&self, point: DVec2) -> GridPoint {
        let [x, y] = [0, 1].map(|index| {
            let axis = &self.axes[index];
            let kept = axis.values.partition_point(|&value| value <= point[index]).saturating_sub(1);
            self.steps(axis, axis.values[kept])
        });
        IntPoint::new(x, y)
    }

    pub fn restore(&self, point: GridPoint) -> DVec2 {
        DVec2::from_array([(&self.axes[0], point.x), (&self.axes[1], point.y)].map(|(axis, steps)| {
            let known = axis.values.binary_search_by_key(&steps, |&value| self.steps(axis, value));
            known.map_or(axis.origin + steps as f64 / self.scale, |index| axis.values[index])
        }))
    }
}
