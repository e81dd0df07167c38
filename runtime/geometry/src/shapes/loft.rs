//! Joins contours of different shapes with straight lines.

use glam::DVec3;

use super::{Contour, Ends, Ring, Station, skin};
use crate::nurbs::{Basis, chord_parameters, even_parameters};
use crate::{Bounds3, Fault, Mesh};

/// More contours, on smooth curves through these.
pub fn smoothed(contours: &[Contour], wraps: bool, per_turn: usize) -> Result<Vec<Contour>, Fault> {
    let given = matched(contours)?;
    let spans = given.len() - usize::from(!wraps);
    let steps = spans * (per_turn / 8).max(1);
    Fault::check_count(steps.saturating_mul(2 * given[0].stations.len()))?;
    let parameters = even_parameters(spans + 1);
    let basis = Basis::averaging(&parameters, spans.min(3));
    let mut between = vec![given[0].clone(); steps + usize::from(!wraps)];
    for index in 0..given[0].stations.len() {
        let targets =
            given.iter().cycle().take(spans + 1).map(|contour| contour.stations[index].point.extend(1.0));
        let solved = basis
            .as_ref()
            .and_then(|basis| Some((basis, basis.interpolate(&parameters, targets.collect())?)));
        let (basis, controls) = solved.ok_or(Fault::Degenerate("it is too large to compute"))?;
        for (step, contour) in between.iter_mut().enumerate() {
            let shares = basis.shares(step as f64 / steps as f64);
            contour.stations[index].point =
                shares.map(|(control, share, _)| controls[control].truncate() * share).sum();
        }
    }
    Ok(between)
}

/// The contours lie in their places, in order. The surface has a crease at each if `has_creases`.
pub fn loft(contours: &[Contour], has_creases: bool, ends: Ends) -> Result<Mesh, Fault> {
    let contours = matched(contours)?;
    let ring = |contour: &Contour| Ring { points: contour.points().collect(), is_crease: has_creases };
    skin(&contours[..1], &contours.iter().map(ring).collect::<Vec<_>>(), ends)
}

/// The same curves with equally many points, where the points of one number belong together. They are closed only
/// if all were. A contour may be a single point.
pub fn matched(contours: &[Contour]) -> Result<Vec<Contour>, Fault> {
    let mut contours: Vec<Contour> =
        contours.iter().filter(|contour| !contour.stations.is_empty()).cloned().collect();
    if contours.len() < 2 {
        return Err(Fault::Degenerate("it needs at least two profiles"));
    }
    let curves: Vec<usize> =
        (0..contours.len()).filter(|&index| contours[index].stations.len() > 1).collect();
    let closed = curves.iter().all(|&index| contours[index].closed);
    let count = contours.iter().map(|contour| contour.stations.len()).max().unwrap_or(0);
    let is_alike = curves
        .iter()
        .all(|&index| contours[index].stations.len() == count && contours[index].closed == closed);
    for pair in curves.windows(2).filter(|_| closed) {
        let before = contours[pair[0]].clone();
        align(&mut contours[pair[1]], &before);
    }
    if !is_alike {
        let mut cuts: Vec<f64> = curves.iter().flat_map(|&index| fractions(&contours[index])).collect();
        cuts.sort_by(f64::total_cmp);
        cuts.dedup_by(|next, kept| *next - *kept < 1e-9);
        cuts.truncate(cuts.len() - usize::from(closed));
        Fault::check_count(cuts.len().saturating_mul(2 * contours.len()))?;
        for &index in &curves {
            contours[index].stations = resampled(&contours[index], &cuts);
        }
    }
    let corners: Vec<bool> = (0..curves.first().map_or(0, |&first| contours[first].stations.len()))
        .map(|at| curves.iter().any(|&index| contours[index].stations[at].is_corner))
        .collect();
    let finish = |contour: &Contour| {
        let stations = contour.stations.iter().cycle().zip(&corners);
        let stations = stations.map(|(station, &is_corner)| Station { point: station.point, is_corner });
        Contour { stations: stations.collect(), closed }
    };
    Ok(contours.iter().map(finish).collect())
}

/// Makes a closed contour run as `before` does, and start on the same side.
fn align(contour: &mut Contour, before: &Contour) {
    contour.face(before.area_vector());
    let bearings = |contour: &Contour| {
        let bounds = Bounds3::of(contour.points());
        let size = bounds.size().max(DVec3::splat(1e-6 * bounds.size().max_element()));
        contour
            .points()
            .map(|point| ((point - bounds.centre()) / size).normalize_or_zero())
            .collect::<Vec<_>>()
    };
    let (own, theirs) = (bearings(contour), bearings(before));
    let compared = if own.len() == theirs.len() { own.len() } else { 1 };
    let misfit = |shift: usize| -> f64 {
        let samples = (0..compared).step_by(compared.div_ceil(64));
        samples.map(|at| own[(at + shift) % own.len()].distance_squared(theirs[at])).sum()
    };
    let best = (0..own.len()).map(|shift| (misfit(shift), shift)).min_by(|a, b| a.0.total_cmp(&b.0));
    contour.stations.rotate_left(best.map_or(0, |best| best.1));
}

/// How far along the contour each point of its trace lies, from 0 to 1.
fn fractions(contour: &Contour) -> Vec<f64> {
    chord_parameters(&contour.trace())
}

fn resampled(contour: &Contour, cuts: &[f64]) -> Vec<Station> {
    let (fractions, trace) = (fractions(contour), contour.trace());
    let station = |&cut: &f64| {
        let at = fractions.partition_point(|&fraction| fraction < cut - 1e-9).min(trace.len() - 1);
        if at == 0 || fractions[at] < cut + 1e-9 {
            return contour.stations[at % contour.stations.len()];
        }
        let share = (cut - fractions[at - 1]) / (fractions[at] - fractions[at - 1]);
        Station { point: trace[at - 1].lerp(trace[at], share), is_corner: false }
    };
    cuts.iter().map(station).collect()
}
