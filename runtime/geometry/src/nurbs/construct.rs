//! Makes surfaces from curves and from other surfaces.

use glam::{DVec2, DVec3, DVec4, dvec2};

use super::surface::interpolate_lines;
use super::{Curve, Direction, Patch, Spline, Surface, contour_of, even_parameters, position};
use crate::Bounds;
use crate::shapes::{Contour, matched};

fn weighted(homogeneous: DVec4) -> DVec4 {
    position(homogeneous).extend(homogeneous.w)
}

/// The pieces as one spline: exactly if there is one piece, and otherwise as chords.
fn single(pieces: &[Spline], per_turn: usize) -> Option<Spline> {
    match pieces {
        [only] => Some(only.clone()),
        _ => Curve::new(contour_of(pieces, per_turn).trace(), 1, false).spline(),
    }
}

impl Surface {
    /// Passes through curves, each given as its pieces. V runs along them. Curves of one piece and the same knots
    /// are met exactly, and others by their chords.
    pub fn loft(curves: &[Vec<Spline>], is_ruled: bool, wraps: bool, per_turn: usize) -> Option<Self> {
        let first = curves.first()?.first()?;
        let mut rows: Vec<Spline> = curves.iter().flatten().cloned().collect();
        if rows.len() != curves.len() || rows.iter().any(|row| row.basis != first.basis) {
            let contours: Vec<Contour> = curves.iter().map(|pieces| contour_of(pieces, per_turn)).collect();
            let chords = |contour: &Contour| Curve::new(contour.trace(), 1, false).spline();
            rows = matched(&contours).ok()?.iter().map(chords).collect::<Option<_>>()?;
        }
        rows.extend(wraps.then(|| rows[0].clone()));
        let across = Direction::new(rows.len(), if is_ruled { 1 } else { 3 }).basis(true)?;
        let mut points: Vec<DVec4> = rows.iter().flat_map(|row| row.points.iter().copied()).collect();
        interpolate_lines(&mut points, &across, 0)?;
        let directions = [Direction::of_basis(&across), Direction::of_basis(&rows[0].basis)];
        Some(Self {
            directions,
            points: points.into_iter().map(weighted).collect(),
            interpolates: false,
            trims: Vec::new(),
        })
    }

    /// Turns a profile about an axis, and stretches it away from the axis as the rail does. U runs along the rail.
    pub fn revolved_on_rail(
        profile: &[Spline],
        rail: &[Spline],
        axis: [DVec3; 2],
        per_turn: usize,
    ) -> Option<Self> {
        let (profile, rail) = (single(profile, per_turn)?, single(rail, per_turn)?);
        let along = (axis[1] - axis[0]).try_normalize()?;
        let radial = |point: DVec3| (point - axis[0]).reject_from(along);
        let reach = Some(radial(rail.at(rail.basis.domain()[0])).length()).filter(|&reach| reach > 0.0)?;
        let point = |guide: DVec4, own: DVec4| {
            let outwards = radial(position(own));
            (position(own) - outwards + radial(position(guide)) * (outwards.length() / reach))
                .extend(guide.w * own.w)
        };
        let row = |&guide: &DVec4| profile.points.iter().map(move |&own| point(guide, own));
        Some(Self {
            directions: [Direction::of_basis(&rail.basis), Direction::of_basis(&profile.basis)],
            points: rail.points.iter().flat_map(row).collect(),
            interpolates: false,
            trims: Vec::new(),
        })
    }

    /// Spans a closed contour: a trimmed plane if it is flat, and otherwise a blend of its three or four sides.
    pub fn spanning(border: &Contour) -> Option<Self> {
        let normal = border.area_vector().try_normalize().filter(|_| border.closed)?;
        let (origin, across) =
            (border.stations[0].point, border.chord(0).reject_from(normal).try_normalize()?);
        let up = normal.cross(across);
        let flat: Vec<DVec2> =
            border.points().map(|point| dvec2(across.dot(point - origin), up.dot(point - origin))).collect();
        let bounds = Bounds::of(flat.iter().copied());
        if border.points().any(|point| normal.dot(point - origin).abs() > 1e-6 * bounds.size().max_element())
        {
            return Self::blend(border);
        }
        let corner = |u: usize, v: usize| {
            let at = bounds.min + bounds.size() * dvec2(u as f64, v as f64);
            origin + across * at.x + up * at.y
        };
        let plane = Self::new([Direction::new(2, 1), Direction::new(2, 1)], false, corner);
        Some(Self { trims: vec![flat.iter().map(|at| (at - bounds.min) / bounds.size()).collect()], ..plane })
    }

    /// A Coons patch.
    fn blend(border: &Contour) -> Option<Self> {
        const COUNT: usize = 17;
        let mut border = border.clone();
        let first_corner = border.stations.iter().position(|station| station.is_corner)?;
        border.stations.rotate_left(first_corner);
        let sides = Curve::of_contour(&border).iter().map(Curve::spline).collect::<Option<Vec<_>>>()?;
        let side =
            |index: usize, at: f64| sides.get(index).map_or(border.stations[0].point, |side| side.at(at));
        let point = |row: usize, column: usize| {
            let [u, v] = [row, column].map(|index| index as f64 / (COUNT - 1) as f64);
            let ruled = side(0, u).lerp(side(2, 1.0 - u), v) + side(3, 1.0 - v).lerp(side(1, v), u);
            ruled - side(0, 0.0).lerp(side(0, 1.0), u).lerp(side(2, 1.0).lerp(side(2, 0.0), u), v)
        };
        let directions = [Direction::new(COUNT, 3), Direction::new(COUNT, 3)];
        (3..=4).contains(&sides.len()).then(|| Self::new(directions, true, point))
    }
}

impl Patch {
    /// An interpolating surface through points at `offset` from this one, at even steps of its parameters.
    pub fn resampled(&self, directions: [Direction; 2], offset: f64) -> Surface {
        let ([us, vs], domain) =
            (directions.each_ref().map(|along| even_parameters(along.count)), self.domain());
        Surface::new(directions, true, |row, column| {
            let at = domain.min + domain.size() * dvec2(us[row], vs[column]);
            self.at(at) + self.normal(at).unwrap_or_default() * offset
        })
    }

    /// The parallel surface, to within what interpolation gives.
    pub fn offset(&self, distance: f64, per_turn: usize) -> Surface {
        let counts = self.samples(per_turn).map(|samples| samples.len());
        let degree = |direction: usize| if self.bases[direction].degree() == 1 { 1 } else { 3 };
        self.resampled([0, 1].map(|direction| Direction::new(counts[direction], degree(direction))), distance)
    }
}
