//! Families of parallel lines, clipped to a surface.

use glam::{DAffine2, DVec2, dvec2};
use serde::{Deserialize, Serialize};

use crate::crossing::{bisect, turning_points};
use crate::{Bounds, Path, Segment};

/// A dash starts at `start + i * repeat + j * offset` for all whole `i` and `j`.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Ruling {
    pub start: DVec2,
    pub repeat: DVec2,
    pub offset: DVec2,
    /// The share of `repeat` that is drawn: 1 for unbroken lines, 0 for dots.
    pub dash: f64,
}

impl Ruling {
    pub fn transformed(&self, map: &DAffine2) -> Self {
        let [repeat, offset] = [self.repeat, self.offset].map(|step| map.transform_vector2(step));
        Self { start: map.transform_point2(self.start), repeat, offset, dash: self.dash }
    }

    /// The dashes inside closed paths, by the even-odd rule. `None` if there would be more than `limit`.
    pub fn clipped(&self, surface: &[Path], limit: usize) -> Option<Vec<[DVec2; 2]>> {
        // In the lattice, each line is level at a whole height and each dash starts at a whole number.
        let from_lattice = DAffine2::from_cols(self.repeat, self.offset, self.start);
        let to_lattice = Some(from_lattice.inverse()).filter(DAffine2::is_finite)?;
        let (mut crossings, mut dashes) = (Vec::new(), Vec::new());
        for path in surface {
            add_crossings(&path.transformed(&to_lattice), limit.saturating_mul(2), &mut crossings)?;
        }
        crossings.sort_by(|a, b| a.y.total_cmp(&b.y).then(a.x.total_cmp(&b.x)));
        for [enter, leave] in crossings.chunk_by(|a, b| a.y == b.y).flat_map(|line| line.as_chunks().0) {
            let mut add = |from: f64, to: f64| {
                let (from, to) = (from.max(enter.x), to.min(leave.x));
                if to - from > 1e-9 || (self.dash == 0.0 && from == to) {
                    dashes.push([from, to].map(|x| from_lattice.transform_point2(dvec2(x, enter.y))));
                }
                dashes.len() <= limit
            };
            let first = enter.x.floor();
            let fits = if self.dash >= 1.0 {
                add(enter.x, leave.x)
            } else {
                leave.x - first <= limit as f64
                    && (0..=(leave.x - first) as usize)
                        .all(|step| add(first + step as f64, first + step as f64 + self.dash))
            };
            fits.then_some(())?;
        }
        Some(dashes)
    }
}

/// Adds the points where a closed path passes a whole height. A level edge counts as below its line.
fn add_crossings(path: &Path, limit: usize, crossings: &mut Vec<DVec2>) -> Option<()> {
    let mut pieces = Vec::new();
    for (from, segment) in path.edges() {
        let is_line = matches!(segment, Segment::Line(_));
        let turns = if is_line { vec![0.0, 1.0] } else { turning_points(&|t| segment.direction(from, t).y) };
        pieces.extend(turns.array_windows().map(|&[first, last]| (from, segment, first, last)));
    }
    // Neighbours read their shared height from one place, so that rounding cannot lose a crossing.
    let height = |index: usize| {
        let (from, segment, first, _) = pieces[index % pieces.len()];
        (segment.at(from, first).y - 1e-9).ceil()
    };
    for (index, &(from, segment, first, last)) in pieces.iter().enumerate() {
        let (low, count) = (height(index).min(height(index + 1)), (height(index) - height(index + 1)).abs());
        (count + crossings.len() as f64 <= limit as f64).then_some(())?;
        let [start, end] = [first, last].map(|t| segment.at(from, t));
        let span = Bounds::of([start, end]);
        crossings.extend((0..count as usize).map(|step| {
            let y = low + step as f64;
            let t = match segment {
                _ if y <= span.min.y || y >= span.max.y => {
                    if (y - start.y).abs() < (y - end.y).abs() {
                        first
                    } else {
                        last
                    }
                }
                Segment::Line(_) => (y - start.y) / (end.y - start.y),
                _ => bisect(&|t| segment.at(from, t).y - y, first, last),
            };
            dvec2(segment.at(from, t).x, y)
        }));
    }
    Some(())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::EllipticArc;

    #[test]
    fn lines_end_on_the_true_circle_and_skip_its_hole() {
        let circle =
            |radius| Path::of_arc(EllipticArc::circular(DVec2::ZERO, radius, 0.0, std::f64::consts::TAU));
        let ruling = Ruling { start: DVec2::ZERO, repeat: DVec2::X, offset: DVec2::Y * 3.0, dash: 1.0 };
        let length = |ruling: Ruling| {
            let dashes = ruling.clipped(&[circle(5.0), circle(1.0)], 100).unwrap();
            dashes.iter().map(|[from, to]| from.distance(*to)).sum::<f64>()
        };
        assert!(
            (length(ruling) - 24.0).abs() < 1e-9
                && (length(Ruling { dash: 0.25, ..ruling }) - 6.0).abs() < 1e-9
        );
        assert_eq!(Ruling { offset: DVec2::Y * 1e-9, ..ruling }.clipped(&[circle(5.0)], 100), None);
    }
}
