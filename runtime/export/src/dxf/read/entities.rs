//! Sends each entity to the code that reads it, and adds the result to the document.

use cadc_document::{Body, Colour, Figure, Id, Object, Style};
use glam::{DAffine2, DAffine3, DMat3, DVec2, DVec3, Vec3Swizzles};

use super::records::{Fields, Record, excerpt};
use super::tables::Layer;
use super::{Reader, curves};
use crate::open::OpenError;

/// Takes an entity's own coordinates to the world's. Its extrusion direction alone decides them.
pub fn own_axes(fields: Fields) -> DAffine3 {
    let normal = fields.point(210).try_normalize().unwrap_or(DVec3::Z);
    let is_near_pole = normal.xy().abs().max_element() < 1.0 / 64.0;
    let x = if is_near_pole { DVec3::Y } else { DVec3::Z }.cross(normal).normalize();
    DAffine3::from_mat3(DMat3::from_cols(x, normal.cross(x), normal))
}

impl Reader<'_> {
    pub(super) fn entity(&mut self, record: &Record) -> Result<(), OpenError> {
        let (fields, kind) = (record.fields(), record.kind.as_str());
        if fields.integer(67) == 1 || self.open_block.as_ref().is_some_and(|block| block.is_paper_space) {
            if !matches!(kind, "VIEWPORT" | "VERTEX" | "ATTRIB" | "SEQEND") {
                self.lose("what lies in paper space is left out");
            }
            return Ok(());
        }
        record.check_numbers()?;
        let fill = self.bare_fill.take();
        let figure = match kind {
            "LINE" => Some(Figure::Line(self.flat(fields.point(10)), self.flat(fields.point(11)))),
            "POINT" => Some(Figure::Locus(self.flat(fields.point(10)))),
            "ARC" | "CIRCLE" => curves::arc(fields, &self.plane(fields, fields.real(30))),
            "ELLIPSE" => curves::ellipse(fields, self.flat(fields.point(10))),
            "SPLINE" => self.spline(fields),
            "LWPOLYLINE" => self.light_polyline(fields),
            "POLYLINE" => {
                let vertices = self.records.all_next("VERTEX")?;
                let vertices: Vec<Fields> = vertices.iter().map(Record::fields).collect();
                if fields.has_flag(70, 16 | 64) {
                    self.polyline_mesh(record, &vertices);
                    return Ok(());
                }
                self.heavy_polyline(fields, &vertices)
            }
            _ => return self.other_entity(record),
        };
        if fields.real(39) != 0.0 {
            self.lose("the thickness of a flat entity is dropped");
        }
        match figure {
            Some(figure) => self.add_outline(fields, figure, fill),
            None => self.lose_damaged(record),
        }
        Ok(())
    }

    fn other_entity(&mut self, record: &Record) -> Result<(), OpenError> {
        match record.kind.as_str() {
            "INSERT" => self.insert(record)?,
            "DIMENSION" => self.dimension(record)?,
            "ACAD_TABLE" | "ARC_DIMENSION" | "LARGE_RADIAL_DIMENSION" => self.picture(record)?,
            "HATCH" => self.hatch(record),
            "SOLID" | "TRACE" => self.solid(record.fields()),
            "LEADER" => self.leader(record.fields()),
            "TEXT" | "MTEXT" => self.text(record),
            // Each instance has its own copy of an attribute, unless that is constant.
            "ATTDEF" if record.fields().has_flag(70, 2) => self.text(record),
            "ATTDEF" if self.open_block.is_some() => {}
            "SEQEND" => {}
            "3DFACE" | "MESH" => self.mesh(record),
            other => self.lose(format!("cadc has nothing like a {}, so it is left out", excerpt(other))),
        }
        Ok(())
    }

    /// A point of a figure, seen from above.
    pub(super) fn flat(&mut self, point: DVec3) -> DVec2 {
        self.has_height |= point.z.abs() > 1e-9;
        point.xy()
    }

    /// Takes the entity's own plane, at `elevation`, to the plan.
    pub(super) fn plane(&mut self, fields: Fields, elevation: f64) -> DAffine2 {
        let axes = own_axes(fields);
        DAffine2::from_cols(
            self.flat(axes.x_axis),
            self.flat(axes.y_axis),
            self.flat(axes.z_axis * elevation),
        )
    }

    /// Adds an unfilled object with the entity's pen.
    pub(super) fn add(&mut self, fields: Fields, body: Body) -> Id {
        let (mut style, layer) = self.style_and_layer(fields);
        if style.pen_fore == Colour::WHITE && !self.tables.is_from_cadc() {
            self.lose("a white pen, which is meant for a dark screen, becomes black");
            style.pen_fore = Colour::BLACK;
        }
        self.add_styled(fields, body, style, &layer)
    }

    pub(super) fn add_styled(&mut self, fields: Fields, body: Body, style: Style, layer: &Layer) -> Id {
        if std::mem::take(&mut self.has_height) {
            self.lose("a flat entity above or below the ground plane loses its height");
        }
        let mut object = Object::new(body);
        (object.style, object.class) = (style, Some(self.document.none_class()));
        object.hidden = fields.integer(60) == 1 || (self.open_block.is_some() && layer.hides_in_blocks);
        self.document.append(self.open_block.as_ref().map_or(layer.id, |block| block.definition), object)
    }

    /// A fill and the outline that follows it are one object, as they were before they were exported.
    fn add_outline(&mut self, fields: Fields, figure: Figure, fill: Option<Id>) {
        let id = self.add(fields, Body::Figure(figure));
        let Some(fill) = fill.filter(|&fill| self.document[id].previous() == Some(fill)) else { return };
        if let (Body::Figure(outline), Body::Figure(surface)) =
            (&self.document[id].body, &self.document[fill].body)
            && have_one_surface(outline, surface)
        {
            let Style { fill_fore, fill_back, fill_pattern, fill_resource, fill_opacity, .. } =
                self.document[fill].style;
            let style = &mut self.document[id].style;
            *style = Style { fill_fore, fill_back, fill_pattern, fill_resource, fill_opacity, ..*style };
            self.document.delete(fill);
        }
    }
}

fn have_one_surface(a: &Figure, b: &Figure) -> bool {
    let (a, b) = (a.surface(), b.surface());
    let ([a], [b]) = (a.as_slice(), b.as_slice()) else { return false };
    let (bounds, size) = ([a.bounds(), b.bounds()], a.bounds().size().length());
    let is_near = |p: DVec2, q| p.abs_diff_eq(q, 1e-6 * size);
    is_near(bounds[0].min, bounds[1].min)
        && is_near(bounds[0].max, bounds[1].max)
        && (a.signed_area().abs() - b.signed_area().abs()).abs() <= 1e-5 * size * size
        && a.centroid().zip(b.centroid()).is_some_and(|(p, q)| is_near(p, q))
}
