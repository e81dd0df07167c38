//! Filled areas: HATCH, SOLID and TRACE.

use cadc_document::{Body, Colour, Figure, Gradient, Hatch, HatchLevel, Id, Object, Style};
use cadc_geometry::{Polyline, Ruling};
use glam::{DAffine2, DVec2};

use super::records::{Fields, Record};
use super::tables::true_colour;
use super::{Reader, boundary, codes};

impl Reader<'_> {
    pub(super) fn hatch(&mut self, record: &Record) {
        let fields = record.fields();
        let Some(loops) = boundary::loops(fields).filter(|loops| !loops.is_empty()) else {
            return self.lose_damaged(record);
        };
        let plane = self.plane(fields, fields.real(30));
        // The styles are even-odd, outermost only, and ignoring islands.
        let deepest = [usize::MAX, 1, 0][fields.integer(75).clamp(0, 2) as usize];
        let regions = boundary::regions(loops.iter().map(|path| path.transformed(&plane)).collect(), deepest);
        let (style, _) = self.style_and_layer(fields);
        let resource = match (fields.has_flag(450, 1), fields.has_flag(70, 1)) {
            (true, _) => Some(self.gradient(fields)),
            (false, true) => None,
            (false, false) => match self.pattern(fields, &plane, &style) {
                None => return self.lose("a HATCH that comes without the lines of its pattern is left out"),
                found => found,
            },
        };
        for region in &regions {
            let id = self.add_fill(fields, Polyline::of_region(region));
            self.document[id].style.fill_resource = resource;
            self.bare_fill = (regions.len() == 1).then_some(id);
        }
    }

    /// Its corners come in the order of a Z.
    pub(super) fn solid(&mut self, fields: Fields) {
        let plane = self.plane(fields, fields.real(30));
        let given = [10, 11, 13, 12].into_iter().filter(|&code| fields.number(code).is_some());
        let mut corners: Vec<DVec2> = given.map(|code| plane.transform_point2(fields.pair(code))).collect();
        corners.dedup();
        self.add_fill(fields, Polyline::of_corners(corners, true));
    }

    fn add_fill(&mut self, fields: Fields, outline: Polyline) -> Id {
        let (style, layer) = self.style_and_layer(fields);
        let style =
            Style { fill_back: style.pen_fore, fill_pattern: 1, pen_pattern: 0, line_type: None, ..style };
        self.add_styled(fields, Body::Figure(Figure::Polyline(outline)), style, &layer)
    }

    /// The lines are given as they lie in the drawing, already scaled and turned.
    fn pattern(&mut self, fields: Fields, plane: &DAffine2, style: &Style) -> Option<Id> {
        let level = |ruling: Ruling| HatchLevel {
            ruling: ruling.transformed(plane),
            line_weight: style.line_weight,
            colour: style.pen_fore,
        };
        let levels: Vec<HatchLevel> =
            fields.starting_at(78).groups(53).flat_map(rulings).map(level).collect();
        (!levels.is_empty()).then_some(())?;
        let hatch = Hatch {
            levels,
            is_on_paper: false,
            background: Colour::WHITE,
            is_transparent: true,
            rotates_in_walls: false,
        };
        Some(self.fill_resource(fields.name(2), Body::Hatch(Box::new(hatch))))
    }

    fn gradient(&mut self, fields: Fields) -> Id {
        if !fields.name(470).eq_ignore_ascii_case("LINEAR") || fields.real(460) != 0.0 {
            self.lose("a gradient runs from left to right, whatever its shape and angle");
        }
        let mut gradient = Gradient::default();
        for (spot, colour) in gradient.spots.iter_mut().zip(fields.numbers(421)) {
            spot.colour = true_colour(colour);
        }
        self.fill_resource("Gradient", Body::Gradient(Box::new(gradient)))
    }

    /// Fills that look the same share a resource.
    fn fill_resource(&mut self, name: &str, body: Body) -> Id {
        let count = self.fill_resources.len();
        *self.fill_resources.entry(format!("{body:?}")).or_insert_with(|| {
            let id = self.document.append(self.document.resources, Object::new(body));
            let name = codes::unescaped(name);
            let name =
                if self.document.named(&name).is_some() { format!("{name}-{}", count + 1) } else { name };
            let _ = self.document.set_name(id, &self.document.unused_name(&name));
            id
        })
    }
}

/// One for each dash of a pattern's line.
fn rulings(line: Fields) -> Vec<Ruling> {
    let direction = DVec2::from_angle(line.real(53).to_radians());
    let [start, offset] = [43, 45].map(|code| DVec2::new(line.real(code), line.real(code + 1)));
    let (period, mut reached) = (line.numbers(49).map(f64::abs).sum::<f64>(), 0.0);
    if direction.perp_dot(offset) == 0.0 {
        return Vec::new();
    }
    if period == 0.0 {
        return vec![Ruling { start, repeat: direction * offset.length(), offset, dash: 1.0 }];
    }
    let dash = |length: f64| {
        let start = start + direction * reached;
        reached += length.abs();
        (length >= 0.0).then_some(Ruling { start, repeat: direction * period, offset, dash: length / period })
    };
    line.numbers(49).filter_map(dash).collect()
}
