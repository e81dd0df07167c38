//! Faces and meshes in space.

use cadc_document::{Body, Colour, Form, Model};
use cadc_geometry::Mesh;
use glam::DVec3;

use super::Reader;
use super::records::{Fields, Record};

impl Reader<'_> {
    /// A 3DFACE, or the control mesh of a MESH.
    pub(super) fn mesh(&mut self, record: &Record) {
        let fields = record.fields();
        if record.kind == "3DFACE" {
            let corners =
                (10..14).filter(|&code| fields.number(code).is_some()).map(|code| fields.point(code));
            let corners: Vec<DVec3> = corners.collect();
            return self.add_faces(record, &corners, vec![(0..corners.len()).collect()]);
        }
        if fields.starting_at(71).before(92).integer(91) > 0 {
            self.lose("a smoothed MESH is read unsmoothed");
        }
        let positions: Vec<DVec3> = fields.starting_at(92).before(93).points(10).collect();
        let mut numbers = fields.starting_at(93).before(94).numbers(90).map(|number| number as usize);
        let faces = std::iter::from_fn(|| numbers.next().map(|count| numbers.by_ref().take(count).collect()));
        self.add_faces(record, &positions, faces.collect());
    }

    /// A polyface mesh, or a grid of M by N vertices.
    pub(super) fn polyline_mesh(&mut self, record: &Record, vertices: &[Fields]) {
        let fields = record.fields();
        // A face is a vertex with the flag 128 but not 64; 16 marks a point of a smooth surface's frame.
        let (faces, points): (Vec<Fields>, Vec<Fields>) =
            vertices.iter().partition(|vertex| vertex.integer(70) & 192 == 128);
        let drawn = points.iter().filter(|vertex| !vertex.has_flag(70, 16));
        let positions: Vec<DVec3> = drawn.map(|vertex| vertex.point(10)).collect();
        if fields.has_flag(70, 64) {
            // They count from 1, and the sign says whether the edge shows.
            let corners = |face: &Fields| {
                (71..75).filter_map(|code| (face.real(code).abs() as usize).checked_sub(1)).collect()
            };
            return self.add_faces(record, &positions, faces.iter().map(corners).collect());
        }
        let [m, n] =
            if fields.has_flag(70, 4) { [73, 74] } else { [71, 72] }.map(|code| fields.real(code) as usize);
        if m.checked_mul(n) != Some(positions.len()) || positions.is_empty() {
            return self.lose_damaged(record);
        }
        let [rows, columns] =
            [(m, 1), (n, 32)].map(|(count, closed)| count - usize::from(!fields.has_flag(70, closed)));
        let quad =
            |i, j| [(i, j), (i + 1, j), (i + 1, j + 1), (i, j + 1)].map(|(i, j)| i % m * n + j % n).to_vec();
        self.add_faces(
            record,
            &positions,
            (0..rows * columns).map(|cell| quad(cell / columns, cell % columns)).collect(),
        );
    }

    fn add_faces(&mut self, record: &Record, positions: &[DVec3], faces: Vec<Vec<usize>>) {
        let mut mesh = Mesh { positions: positions.to_vec(), ..Mesh::default() };
        for (face, patch) in faces.iter().zip(0..) {
            if face.iter().any(|&corner| corner >= positions.len()) {
                return self.lose_damaged(record);
            }
            for pair in face.windows(2).skip(1) {
                mesh.add_triangle([face[0], pair[0], pair[1]].map(|corner| corner as u32), patch);
            }
        }
        let mesh = mesh.welded();
        if mesh.is_empty() {
            return self.lose_damaged(record);
        }
        let id = self.add(record.fields(), Body::Model(Box::new(Model::new(Form::Generic(mesh)))));
        // Black is only the absence of a colour, and would hide the shading.
        let style = &mut self.document[id].style;
        (style.fill_pattern, style.fill_back) =
            (1, if style.pen_fore == Colour::BLACK { Colour::WHITE } else { style.pen_fore });
    }
}
