//! Outlines as a drafter edits them: a list of vertices.

use glam::{DAffine2, DVec2};
use serde::{Deserialize, Serialize};

use crate::Path;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum VertexKind {
    Corner,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Vertex {
    pub point: DVec2,
    pub kind: VertexKind,
}

impl Vertex {
    pub fn corner(point: DVec2) -> Self {
        Self { point, kind: VertexKind::Corner }
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Polyline {
    pub vertices: Vec<Vertex>,
    pub closed: bool,
}

impl Polyline {
    pub fn of_corners(points: impl IntoIterator<Item = DVec2>, closed: bool) -> Self {
        Self { vertices: points.into_iter().map(Vertex::corner).collect(), closed }
    }

    pub fn path(&self) -> Path {
        Path::through(self.vertices.iter().map(|vertex| vertex.point), self.closed)
    }

    pub fn transform(&mut self, map: &DAffine2) {
        for vertex in &mut self.vertices {
            vertex.point = map.transform_point2(vertex.point);
        }
    }
}
