//! A surface, as it is edited.

use glam::{DAffine3, DVec2, DVec3, DVec4};
use serde::{Deserialize, Serialize};

use super::{Basis, Patch, even_parameters, homogeneous};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Direction {
    /// Of points.
    pub count: usize,
    pub degree: usize,
    /// Left empty, they run from 0 to 1.
    #[serde(default)]
    pub knots: Vec<f64>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Surface {
    /// U, then V.
    pub directions: [Direction; 2],
    /// V runs fastest.
    pub points: Vec<DVec4>,
    /// Whether the surface passes through its points, whose weights then play no part.
    pub interpolates: bool,
    /// Rings of parameters. If there are any, the surface is what they enclose by the even-odd rule.
    #[serde(default)]
    pub trims: Vec<Vec<DVec2>>,
}

impl Direction {
    pub fn new(count: usize, degree: usize) -> Self {
        Self { count, degree: degree.min(count.saturating_sub(1)), knots: Vec::new() }
    }

    pub fn of_basis(basis: &Basis) -> Self {
        Self { count: basis.count(), degree: basis.degree(), knots: basis.knots().to_vec() }
    }

    pub fn basis(&self, interpolates: bool) -> Option<Basis> {
        match (self.knots.is_empty(), interpolates) {
            (false, _) => {
                Basis::new(self.degree, self.knots.clone()).filter(|basis| basis.count() == self.count)
            }
            (true, false) => Basis::uniform(self.count, self.degree),
            (true, true) => Basis::averaging(&even_parameters(self.count), self.degree),
        }
    }
}

/// Makes each line of a grid along one direction pass through its points, at even steps of the parameter.
pub(super) fn interpolate_lines(points: &mut [DVec4], basis: &Basis, direction: usize) -> Option<()> {
    let (count, [low, high]) = (basis.count(), basis.domain());
    let lines = points.len() / count;
    let parameters: Vec<f64> =
        even_parameters(count).iter().map(|share| low + (high - low) * share).collect();
    for line in 0..lines {
        let index = |at: usize| if direction == 0 { at * lines + line } else { line * count + at };
        let solved = basis.interpolate(&parameters, (0..count).map(|at| points[index(at)]).collect())?;
        solved.into_iter().enumerate().for_each(|(at, point)| points[index(at)] = point);
    }
    Some(())
}

impl Surface {
    /// `point` takes the numbers of a point along U and V.
    pub fn new(
        directions: [Direction; 2],
        interpolates: bool,
        point: impl Fn(usize, usize) -> DVec3,
    ) -> Self {
        let (rows, columns) = (directions[0].count, directions[1].count);
        let points =
            (0..rows * columns).map(|index| point(index / columns, index % columns).extend(1.0)).collect();
        Self { directions, points, interpolates, trims: Vec::new() }
    }

    pub fn point_mut(&mut self, u: usize, v: usize) -> Option<&mut DVec4> {
        let [rows, columns] = [0, 1].map(|direction| self.directions[direction].count);
        self.points.get_mut((u < rows && v < columns).then(|| u.saturating_mul(columns).saturating_add(v))?)
    }

    /// Removes the points that have this number along a direction, unless fewer than two lines would be left.
    pub fn remove_line(&mut self, direction: usize, line: usize) -> bool {
        let (columns, old) = (self.directions[1].count.max(1), &mut self.directions[direction]);
        if line >= old.count || old.count <= 2 {
            return false;
        }
        *old = Direction::new(old.count - 1, old.degree);
        let mut numbers = (0..).map(|index| [index / columns, index % columns][direction]);
        self.points.retain(|_| numbers.next() != Some(line));
        true
    }

    pub fn transform(&mut self, map: &DAffine3) {
        self.points
            .iter_mut()
            .for_each(|point| *point = map.transform_point3(point.truncate()).extend(point.w));
    }

    /// `None` if the knots or the weights make no surface.
    pub fn patch(&self) -> Option<Patch> {
        let [u, v] = &self.directions;
        if u.count.checked_mul(v.count)? != self.points.len()
            || self.points.iter().any(|point| point.w <= 0.0)
        {
            return None;
        }
        let bases = [u.basis(self.interpolates)?, v.basis(self.interpolates)?];
        let weigh = |&point: &DVec4| if self.interpolates { point.with_w(1.0) } else { homogeneous(point) };
        let mut points: Vec<DVec4> = self.points.iter().map(weigh).collect();
        for (direction, basis) in bases.iter().enumerate().filter(|_| self.interpolates) {
            interpolate_lines(&mut points, basis, direction)?;
        }
        Some(Patch { bases, points })
    }
}
