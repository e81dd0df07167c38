//! Measures of objects in the plan. Each is `None` for the kinds of object that do not have it.

use cadc_geometry::{Path, Polyline, Region, Segment};
use glam::{DAffine2, DVec2, Vec3Swizzles, dvec2};

use crate::{Body, Document, Figure, Id, Mark};

impl Figure {
    /// The simplest figure that traces the path.
    pub fn of_path(path: &Path) -> Self {
        match path.segments[..] {
            [Segment::Line(to)] if !path.closed => Self::Line(path.start, to),
            [Segment::Arc(arc)] if arc.radius().is_some() && path.closed == arc.is_full() => Self::Arc(arc),
            _ => Self::Polyline(Polyline::of_path(path)),
        }
    }

    /// The same shape as vertices.
    pub fn to_polyline(&self) -> Polyline {
        if let Self::Polyline(polyline) = self { polyline.clone() } else { Polyline::of_path(&self.path()) }
    }

    /// The map from the unit square, for the figures that fill a box.
    pub fn own_frame(&self) -> Option<DAffine2> {
        match self {
            Self::Rectangle(frame) | Self::RoundedRectangle(frame, _) | Self::Oval(frame) => Some(*frame),
            _ => None,
        }
    }
}

impl Document {
    pub fn figure(&self, id: Id) -> Option<&Figure> {
        if let Body::Figure(figure) = &self[id].body { Some(figure) } else { None }
    }

    /// The line or arc that an object runs along.
    pub fn course(&self, id: Id) -> Option<Path> {
        if let Some(dimension) = self.dimension(id).filter(|dimension| dimension.feet().is_some()) {
            return Some(Path::through(dimension.points, false));
        }
        if let Some(wall) = self.wall(id) {
            return Some(wall.centre_line());
        }
        self.figure(id).filter(|figure| matches!(figure, Figure::Line(..) | Figure::Arc(_))).map(Figure::path)
    }

    /// An arc encloses its sector, and an open polyline what a closing line would.
    pub fn plan_area(&self, id: Id) -> Option<f64> {
        let of_figure = self.figure(id).map(|figure| figure.region().map_or(0.0, |region| region.area()));
        of_figure.or_else(|| Some(self.footprint(id)?.iter().map(Region::area).sum()))
    }

    /// The length of the visible edges, those of holes included.
    pub fn perimeter(&self, id: Id) -> Option<f64> {
        let of_figure =
            self.figure(id).map(|figure| figure.strokes().iter().fold(0.0, |sum, path| sum + path.length()));
        of_figure.or_else(|| Some(self.footprint(id)?.iter().flat_map(Region::paths).map(Path::length).sum()))
    }

    /// The centre of an arc, or else of the upright box around the object.
    pub fn plan_centre(&self, id: Id) -> Option<DVec2> {
        if let Some([Segment::Arc(arc)]) = self.course(id).as_ref().map(|path| path.segments.as_slice()) {
            return Some(arc.centre);
        }
        let bounds = self.extent(id);
        (!bounds.is_empty()).then(|| bounds.centre())
    }

    /// A figure that fills a box has its own width and height, however it is turned.
    pub fn plan_size(&self, id: Id) -> Option<DVec2> {
        if let Some(frame) = self.figure(id).and_then(Figure::own_frame) {
            return Some(dvec2(frame.x_axis.length(), frame.y_axis.length()));
        }
        let bounds = self.extent(id);
        (!bounds.is_empty()).then(|| bounds.size())
    }

    /// The point that an object turns about, and the direction that it faces.
    pub fn heading(&self, id: Id) -> Option<(DVec2, DVec2)> {
        match &self[id].body {
            Body::Symbol(symbol) => Some((symbol.placement.translation.xy(), symbol.placement.x_axis.xy())),
            Body::Text(text) => Some((text.placement.translation, -text.placement.y_axis.perp())),
            Body::Figure(figure) if let Some(frame) = figure.own_frame() => {
                Some((frame.transform_point2(DVec2::splat(0.5)), frame.x_axis))
            }
            _ => self.course(id).map(|path| match path.segments[..] {
                [Segment::Arc(arc)] => (arc.centre, path.start - arc.centre),
                _ => (path.start, path.end() - path.start),
            }),
        }
    }

    /// Whether anything that an object draws comes within `radius` of a point. Symbols count as their boxes.
    pub fn is_near(&self, id: Id, point: DVec2, radius: f64) -> bool {
        let touches = |path: &Path| path.nearest(point).distance(point) <= radius + path.bounds().tolerance();
        let covers = |paths: Vec<Path>| {
            Region::of_paths(paths)
                .is_some_and(|region| region.contains(point) || region.paths().any(touches))
        };
        let mut is_near = self.figure(id).is_some_and(|figure| touches(&figure.path()));
        self.marks(id, &mut |_, mark| {
            is_near = is_near
                || match mark {
                    Mark::Shape(shape) => {
                        shape.strokes.iter().any(touches) || (shape.fill.is_some() && covers(shape.surface))
                    }
                    Mark::Text(run) => covers(vec![Path::through(run.corners(), true)]),
                    Mark::Instance { definition, placement } => {
                        let bounds = self.plan_bounds(definition, &placement);
                        !bounds.is_empty() && covers(vec![Path::through(bounds.corners(), true)])
                    }
                };
        });
        is_near
    }
}
