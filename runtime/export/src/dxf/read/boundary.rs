//! The loops around a hatch, and the regions that they make.

use cadc_geometry::{EllipticArc, Path, Region, Segment};
use glam::DVec2;

use super::curves::{bulged_path, bulged_vertex, sweep};
use super::records::Fields;
use super::spline;

/// `None` if any loop cannot be read, since the others would then fill the wrong part.
pub fn loops(fields: Fields) -> Option<Vec<Path>> {
    const IS_POLYLINE: i64 = 2;
    let read = |tags: Fields| {
        if tags.has_flag(92, IS_POLYLINE) {
            return Some(bulged_path(&tags.groups(10).map(bulged_vertex).collect::<Vec<_>>(), true));
        }
        let edges: Vec<Path> = tags.groups(72).map(edge).collect::<Option<_>>()?;
        Some(joined(edges))
    };
    let all: Vec<Option<Path>> =
        fields.starting_at(91).before(75).groups(92).map(read).collect::<Option<_>>()?;
    Some(all.into_iter().flatten().collect())
}

fn edge(tags: Fields) -> Option<Path> {
    // A clockwise edge measures its angles clockwise too.
    let side = if tags.number(73) == Some(0.0) { -1.0 } else { 1.0 };
    let [start, end] = [50, 51].map(|code| tags.real(code).to_radians());
    let arc = |u: DVec2, ratio: f64| {
        // The angles are true ones, not parameters.
        let [start, end] = [start, end].map(|angle| angle.sin().atan2(angle.cos() * ratio));
        let arc = EllipticArc {
            centre: tags.pair(10),
            u,
            v: u.perp() * ratio * side,
            start,
            sweep: sweep(start, end),
        };
        Some(Path { closed: false, ..Path::of_arc(arc) })
    };
    match tags.integer(72) {
        1 => Some(Path::through([tags.pair(10), tags.pair(11)], false)),
        2 => arc(DVec2::X * tags.real(40), 1.0),
        3 => arc(tags.pair(11), tags.real(40)),
        4 => {
            let [controls, fits] =
                [10, 11].map(|code| tags.groups(code).map(|point| point.pair(code)).collect::<Vec<_>>());
            let [knots, weights] = [40, 42].map(|code| tags.numbers(code).collect::<Vec<_>>());
            spline::path(tags.integer(94), &knots, &controls, &weights)
                .or_else(|| Some(spline::fitted(fits, false)?.path()))
        }
        _ => None,
    }
}

/// Some programs list an edge backwards, or leave a gap before it.
fn joined(edges: Vec<Path>) -> Option<Path> {
    let mut edges = edges.into_iter();
    let first = edges.next()?;
    let gap_to_next = |point: DVec2| {
        edges
            .as_slice()
            .first()
            .map_or(0.0, |next| point.distance(next.start).min(point.distance(next.end())))
    };
    let is_backwards = gap_to_next(first.start) < gap_to_next(first.end()) / 2.0;
    let mut whole = if is_backwards { first.reversed() } else { first };
    for edge in edges {
        let is_backwards = whole.end().distance(edge.end()) < whole.end().distance(edge.start);
        let edge = if is_backwards { edge.reversed() } else { edge };
        if whole.end().distance(edge.start) > 1e-9 * edge.bounds().size().length() {
            whole.segments.push(Segment::Line(edge.start));
        }
        whole.segments.extend(edge.segments);
    }
    Some(Path { closed: true, ..whole })
}

/// What the loops enclose by the even-odd rule. Loops that lie inside more than `deepest` others are ignored.
pub fn regions(mut loops: Vec<Path>, deepest: usize) -> Vec<Region> {
    loops.sort_by_cached_key(|path| std::cmp::Reverse(path.signed_area().abs().to_bits()));
    let bounds: Vec<_> = loops.iter().map(Path::bounds).collect();
    // For each loop, how deep it lies, and the region that it bounds.
    let (mut places, mut regions): (Vec<(usize, usize)>, Vec<Region>) = Default::default();
    for (index, path) in loops.iter().enumerate() {
        // A loop may touch the one around it, so several points vote.
        let points = path.flattened(8);
        let probes: Vec<DVec2> = points.iter().copied().step_by(points.len().div_ceil(5)).collect();
        let is_around = |&outer: &usize| {
            bounds[outer].meets(bounds[index], 0.0)
                && 2 * probes.iter().filter(|&&point| loops[outer].surrounds(point)).count() > probes.len()
        };
        let around = (0..index).rev().find(is_around).map(|outer| places[outer]);
        let (depth, region) = around.map_or((0, 0), |(depth, region)| (depth + 1, region));
        places.push((depth, if depth % 2 == 0 { regions.len() } else { region }));
        match depth {
            _ if depth > deepest => {}
            _ if depth % 2 == 0 => regions.push(Region { outline: path.clone(), holes: Vec::new() }),
            _ => regions[region].holes.push(path.clone()),
        }
    }
    regions
}
