//! Paths cut wherever they meet, as chords for the polygon library and back as curves.
//!
//! The cuts are computed on the true curves, so chords meet only at their ends, and each chord of a result can be
//! traced to the curve that it came from.

use glam::DVec2;
use rustc_hash::FxHashMap;

use crate::crossing::{Edge, crossings};
use crate::grid::{Grid, GridPoint};
use crate::{Bounds, Path, Region, Segment};

/// How far a chord may be from its curve, as a share of the extent of all paths.
const FLATNESS: f64 = 1e-5;

/// For each edge, the parameters and points at which others meet it, in order and with its own ends.
pub(crate) fn cuts(
    edges: &[Edge],
    tolerance: f64,
    may_meet: impl Fn(usize, usize) -> bool,
) -> Vec<Vec<(f64, DVec2)>> {
    let bounds: Vec<Bounds> = edges.iter().map(|(from, segment)| segment.bounds(*from)).collect();
    let mut order: Vec<usize> = (0..edges.len()).collect();
    order.sort_by(|&a, &b| bounds[a].min.x.total_cmp(&bounds[b].min.x));
    let mut cuts: Vec<_> =
        edges.iter().map(|(from, segment)| vec![(0.0, *from), (1.0, segment.end())]).collect();
    for (rank, &a) in order.iter().enumerate() {
        let ahead = order[rank + 1..].iter().take_while(|&&b| bounds[b].min.x <= bounds[a].max.x + tolerance);
        for &b in ahead.filter(|&&b| may_meet(a, b) && bounds[a].meets(bounds[b], tolerance)) {
            for (point, parameters) in crossings(edges[a], edges[b], tolerance) {
                for (edge, t) in [a, b].into_iter().zip(parameters) {
                    if cuts[edge].iter().all(|(_, known)| known.distance(point) > 8.0 * tolerance) {
                        cuts[edge].push((t, point));
                    }
                }
            }
        }
    }
    cuts.iter_mut().for_each(|cuts| cuts.sort_by(|a, b| a.0.total_cmp(&b.0)));
    cuts
}

/// A stretch of an edge.
#[derive(Clone, Copy)]
struct Source {
    edge: usize,
    first: f64,
    last: f64,
}

pub(crate) struct Arrangement {
    edges: Vec<Edge>,
    grid: Grid,
    /// The points of each path. A closed path repeats its start.
    pub chains: Vec<Vec<GridPoint>>,
    /// Only for the chords of curves, in both directions.
    sources: FxHashMap<[GridPoint; 2], Source>,
}

fn chord_count((from, segment): Edge, span: f64, flatness: f64) -> usize {
    let (bend, turn) = match segment {
        Segment::Line(_) => return 1,
        Segment::Arc(arc) => (arc.u.length().max(arc.v.length()) * arc.sweep.powi(2), arc.sweep.abs()),
        Segment::Cubic(a, b, to) => {
            (6.0 * (from - 2.0 * a + b).length().max((a - 2.0 * b + to).length()), 2.0)
        }
    };
    ((span * (bend / (8.0 * flatness)).sqrt().max(4.0 * turn)).ceil() as usize).clamp(3, 4096)
}

impl Arrangement {
    /// `None` if the paths have no extent.
    pub fn new(paths: &[&Path]) -> Option<Self> {
        let bounds = paths.iter().map(|path| path.bounds()).fold(Bounds::EMPTY, Bounds::union);
        let numbered =
            paths.iter().enumerate().flat_map(|(index, path)| path.edges().map(move |edge| (index, edge)));
        let (owners, edges): (Vec<usize>, Vec<Edge>) = numbered.unzip();
        let mut chains: Vec<Vec<(DVec2, Option<Source>)>> =
            paths.iter().map(|path| vec![(path.start, None)]).collect();
        for (edge, cuts) in cuts(&edges, bounds.tolerance(), |_, _| true).iter().enumerate() {
            let (from, segment) = edges[edge];
            for &[(start, _), (end, end_point)] in cuts.array_windows() {
                let count = chord_count(edges[edge], end - start, FLATNESS * bounds.size().max_element());
                let t = |step| {
                    if step == count { end } else { start + (end - start) * step as f64 / count as f64 }
                };
                chains[owners[edge]].extend((1..=count).map(|step| {
                    let point = if step == count { end_point } else { segment.at(from, t(step)) };
                    (point, (count > 1).then(|| Source { edge, first: t(step - 1), last: t(step) }))
                }));
            }
        }
        let grid = Grid::around(chains.iter().flatten().map(|(point, _)| *point))?;
        let mut sources = FxHashMap::default();
        for [(from, _), (to, source)] in chains.iter().flat_map(|chain| chain.array_windows()) {
            if let Some(source) = *source {
                let (from, to) = (grid.snap(*from), grid.snap(*to));
                sources.insert([from, to], source);
                sources.insert([to, from], Source { first: source.last, last: source.first, ..source });
            }
        }
        let chains =
            chains.iter().map(|chain| chain.iter().map(|(point, _)| grid.snap(*point)).collect()).collect();
        Some(Self { edges, grid, chains, sources })
    }

    fn path(&self, contour: &[GridPoint]) -> Path {
        let chord = |index: usize| [contour[index], contour[(index + 1) % contour.len()]];
        let mut chords: Vec<_> =
            (0..contour.len()).map(chord).map(|ends| (ends, self.sources.get(&ends))).collect();
        type Chord<'a> = ([GridPoint; 2], Option<&'a Source>);
        let continues =
            |a: &Chord, b: &Chord| a.1.zip(b.1).is_some_and(|(a, b)| a.edge == b.edge && a.last == b.first);
        let start = (0..chords.len())
            .find(|&index| !continues(&chords[(index + chords.len() - 1) % chords.len()], &chords[index]));
        chords.rotate_left(start.unwrap_or(0));
        let segment = |run: &[Chord]| match (run[0], run[run.len() - 1]) {
            ((_, Some(first)), (_, Some(last))) => {
                let (from, curve) = self.edges[first.edge];
                curve.part(from, first.first, last.last)
            }
            (_, ([_, end], _)) => Segment::Line(self.grid.restore(end)),
        };
        let start = chords.first().map_or(DVec2::ZERO, |([start, _], _)| self.grid.restore(*start));
        Path { start, segments: chords.chunk_by(continues).map(segment).collect(), closed: true }.simplified()
    }

    /// The curves of an outline and its holes that are made of the arrangement's chords.
    pub fn region(&self, shape: &[Vec<GridPoint>]) -> Option<Region> {
        Region::of_paths(shape.iter().map(|contour| self.path(contour)))
    }
}

/// The one segment that two make, if the second goes on in the same line or ellipse.
fn joined((from, first): Edge, second: Segment) -> Option<Segment> {
    match (first, second) {
        (Segment::Line(middle), Segment::Line(to)) => {
            let (a, b) = (middle - from, to - middle);
            (a.dot(b) >= 0.0 && a.perp_dot(b).abs() <= 1e-9 * a.length() * b.length()).then_some(second)
        }
        (Segment::Arc(a), Segment::Arc(b)) => {
            let is_same = (a.centre, a.u, a.v) == (b.centre, b.u, b.v) && a.sweep * b.sweep > 0.0;
            is_same.then_some(Segment::Arc(crate::EllipticArc { sweep: a.sweep + b.sweep, ..a }))
        }
        _ => None,
    }
}

impl Path {
    /// The same curve without the vertices at which nothing changes.
    pub fn simplified(&self) -> Self {
        let mut edges: Vec<Edge> = Vec::new();
        for (from, segment) in self.edges() {
            match edges.last_mut().and_then(|last| Some((joined(*last, segment)?, last))) {
                Some((whole, last)) => last.1 = whole,
                None => edges.push((from, segment)),
            }
        }
        if let [first, .., last] = edges[..]
            && let Some(whole) = joined(last, first.1).filter(|_| self.closed)
        {
            edges[0] = (last.0, whole);
            edges.pop();
        }
        let start = edges.first().map_or(self.start, |(from, _)| *from);
        edges.pop_if(|(_, last)| self.closed && matches!(last, Segment::Line(_)));
        Self { start, segments: edges.into_iter().map(|(_, segment)| segment).collect(), closed: self.closed }
    }
}
