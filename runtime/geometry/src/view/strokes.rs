//! Turns a heap of line pieces into strokes, as a drafter would draw them: each line once, and in one go.

use std::f64::consts::PI;

use glam::DVec2;
use rustc_hash::FxHashMap;

use crate::Path;

/// Directions closer than this are the same.
const PARALLEL: f64 = 1e-6;

#[derive(Clone, Copy)]
pub(super) struct Piece {
    pub ends: [DVec2; 2],
    pub pen: u32,
}

pub(super) fn strokes(pieces: Vec<Piece>, tolerance: f64) -> Vec<(u32, Path)> {
    let mut pieces = without_overlaps(pieces, tolerance);
    pieces.sort_by_key(|piece| piece.pen);
    let of_one_pen = |pieces: &[Piece]| {
        let pen = pieces[0].pen;
        chained(pieces, tolerance).into_iter().map(move |path| (pen, path))
    };
    pieces.chunk_by(|a, b| a.pen == b.pen).flat_map(of_one_pen).collect()
}

/// Sorts `items` by `key`, and gives the runs in which neighbours differ by no more than `gap`.
fn clusters<T>(items: &mut [T], key: impl Fn(&T) -> f64, gap: f64) -> impl Iterator<Item = &mut [T]> {
    items.sort_by(|a, b| key(a).total_cmp(&key(b)));
    items.chunk_by_mut(move |a, b| key(b) - key(a) <= gap)
}

fn without_overlaps(pieces: Vec<Piece>, tolerance: f64) -> Vec<Piece> {
    // Angles wrap around at one radian, a direction that no model favours.
    let angle = |piece: &Piece| ((piece.ends[1] - piece.ends[0]).to_angle() - 1.0).rem_euclid(PI);
    let mut pieces: Vec<(f64, Piece)> = pieces.into_iter().map(|piece| (angle(&piece), piece)).collect();
    let mut merged: Vec<Piece> = Vec::new();
    for parallel in clusters(&mut pieces, |(angle, _)| *angle, PARALLEL) {
        let origin = parallel[0].1.ends[0];
        let longest = |a: DVec2, b: DVec2| if b.length_squared() > a.length_squared() { b } else { a };
        let vectors = parallel.iter().map(|(_, piece)| piece.ends[1] - piece.ends[0]);
        let direction = vectors.fold(DVec2::ZERO, longest).normalize_or_zero();
        let along = |point: DVec2| direction.dot(point - origin);
        for (_, piece) in parallel.iter_mut().filter(|(_, piece)| along(piece.ends[0]) > along(piece.ends[1]))
        {
            piece.ends.reverse();
        }
        let offset = |(_, piece): &(f64, Piece)| direction.perp_dot(piece.ends[0] - origin);
        for line in clusters(parallel, offset, tolerance) {
            line.sort_by(|a, b| along(a.1.ends[0]).total_cmp(&along(b.1.ends[0])));
            let first = merged.len();
            for &(_, piece) in &*line {
                let [from, to] = piece.ends;
                match merged[first..].last_mut().filter(|last| along(from) <= along(last.ends[1]) + tolerance)
                {
                    None => merged.push(piece),
                    Some(last) if along(to) <= along(last.ends[1]) + tolerance => {}
                    Some(last) if last.pen == piece.pen => last.ends[1] = to,
                    Some(&mut last) => merged.push(Piece { ends: [last.ends[1], to], ..piece }),
                }
            }
        }
    }
    merged
}

/// Joins pieces that share an end.
fn chained(pieces: &[Piece], tolerance: f64) -> Vec<Path> {
    // The odd offset keeps round coordinates off the borders of the cells.
    let cell = |point: DVec2| ((point - pieces[0].ends[0]) / tolerance + 0.37).floor().as_i64vec2();
    let mut ends_in: FxHashMap<_, Vec<(usize, usize)>> = FxHashMap::default();
    for (index, piece) in pieces.iter().enumerate() {
        for end in 0..2 {
            ends_in.entry(cell(piece.ends[end])).or_default().push((index, end));
        }
    }
    let mut is_used = vec![false; pieces.len()];
    let mut paths = Vec::new();
    for (index, piece) in pieces.iter().enumerate() {
        if std::mem::replace(&mut is_used[index], true) {
            continue;
        }
        let mut points = piece.ends.to_vec();
        for _ in 0..2 {
            while let Some((next, end)) = ends_in.get_mut(&cell(points[points.len() - 1])).and_then(Vec::pop)
            {
                if !std::mem::replace(&mut is_used[next], true) {
                    points.push(pieces[next].ends[1 - end]);
                }
            }
            points.reverse();
        }
        let closed = points.len() > 3 && cell(points[0]) == cell(points[points.len() - 1]);
        points.truncate(points.len() - usize::from(closed));
        paths.push(Path::through(points, closed));
    }
    paths
}
