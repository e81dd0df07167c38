//! Lays out and draws the lines, markers and label of a dimension.

use cadc_geometry::{EllipticArc, Path, Region};
use glam::{DAffine2, DVec2};

use super::label::Label;
use super::{Dimension, DimensionKind, DimensionStandard, Fit};
use crate::{Document, Mark, Marker, MarkerShape, MarkerWeight, Style, Text};

// In millimetres on paper.
const ARROW: f64 = 3.0;
/// Between an object and its witness line, and between the witness line's end and the dimension line.
const GAP: f64 = 1.5;
const TEXT_GAP: f64 = 0.4;

/// Left to right, or else upwards.
fn readable(direction: DVec2) -> DVec2 {
    if direction.x < -1e-9 || (direction.x <= 1e-9 && direction.y < 0.0) { -direction } else { direction }
}

struct Layout<'a> {
    dimension: &'a Dimension,
    label: Label,
    /// The lengths of a millimetre on paper and of an em.
    millimetre: f64,
    em: f64,
    /// The dimension line, and what else the label may break.
    lines: Vec<Path>,
    witnesses: Vec<Path>,
    /// Each marker's tip, and the direction that it points in.
    tips: Vec<(DVec2, DVec2)>,
    /// The label's centre, and the direction in which it reads.
    text: (DVec2, DVec2),
    /// From the centre of the label to the top of the note, in ems.
    note_drop: f64,
}

impl Layout<'_> {
    fn has_slashes(&self) -> bool {
        matches!(self.dimension.kind, DimensionKind::Linear { .. })
            && matches!(self.dimension.standard, DimensionStandard::Arch | DimensionStandard::Sia)
    }

    fn reading_direction(&self, along: DVec2) -> DVec2 {
        if self.dimension.is_text_level { DVec2::X } else { readable(along) }
    }

    /// How far a label that reads one way reaches from its centre in another.
    fn reach(&self, reads: DVec2, towards: DVec2) -> f64 {
        DVec2::new(reads.dot(towards), reads.perp_dot(towards)).abs().dot(self.label.size) * self.em / 2.0
    }

    /// Puts the label on or above a point of a line.
    fn place_label(&mut self, point: DVec2, along: DVec2) {
        let (reads, up) = (self.reading_direction(along), readable(along).perp());
        let lift = self.reach(reads, up) + TEXT_GAP * self.millimetre;
        self.text = (if self.dimension.is_text_above { point + up * lift } else { point }, reads);
    }

    fn add_witness(&mut self, index: usize, foot: DVec2) {
        let (point, gap) = (self.dimension.points[index], GAP * self.millimetre);
        if self.dimension.witnesses[index] && point.distance(foot) > gap {
            let step = (foot - point).normalize() * gap;
            self.witnesses.push(Path::through([point + step, foot + step], false));
        }
    }

    /// Places markers and label along the dimension line, and extends it to those that go outside.
    fn add_line(&mut self, line: Path, shift: f64) {
        let length = line.length();
        let station = |distance: f64| {
            let inner = distance.max(0.0).min(length);
            let (point, along) = line.station(inner).unwrap_or((line.start, DVec2::X));
            (point + along * (distance - inner), along)
        };
        let half = |along| self.reach(self.reading_direction(along), along);
        let arrow = if self.has_slashes() { 0.0 } else { ARROW * self.millimetre };
        let is_inside = |fit, needed| fit == Fit::Inside || (fit == Fit::Automatic && needed <= length);
        let has_arrows_inside = arrow == 0.0 || is_inside(self.dimension.arrows, 2.5 * arrow);
        let mut beyond = [if has_arrows_inside { 0.0 } else { 2.0 * arrow }; 2];
        if self.has_slashes() {
            beyond = [GAP * self.millimetre; 2];
        }
        let taken = if has_arrows_inside && !self.dimension.is_text_above { 2.0 * arrow } else { 0.0 };
        let position = if is_inside(self.dimension.text, 2.0 * half(station(length / 2.0).1) + taken) {
            length / 2.0 + if self.dimension.text == Fit::Automatic { 0.0 } else { shift }
        } else {
            let half = half(station(length).1);
            let position = length + beyond[1].max(GAP * self.millimetre) + half;
            beyond[1] = position - length + if self.dimension.is_text_above { half } else { -half };
            position
        };
        let mut whole = Path::starting_at(station(-beyond[0]).0);
        whole.line_to(line.start);
        whole.segments.extend(&line.segments);
        whole.line_to(station(length + beyond[1]).0);
        let sign = if has_arrows_inside { 1.0 } else { -1.0 };
        let ([(start, leaving), (end, arriving)], (point, along)) =
            ([0.0, length].map(station), station(position));
        self.tips.extend([(start, -leaving * sign), (end, arriving * sign)]);
        self.lines.push(whole.simplified());
        self.place_label(point, along);
    }

    /// A line to the rim, and a leader on from there to the label.
    fn add_leader(&mut self, shoulder: f64) {
        let [from, rim] = self.dimension.points;
        let (outwards, is_radial) = (
            (rim - from).normalize_or(DVec2::X),
            matches!(self.dimension.kind, DimensionKind::Radial { .. }),
        );
        if self.dimension.offset <= 0.0 || self.dimension.text == Fit::Inside {
            self.add_line(Path::through([from, rim], false), 0.0);
        } else {
            let is_inside = self.dimension.arrows != Fit::Outside;
            let (bend, side) = (rim + outwards * self.dimension.offset, DVec2::X * outwards.x.signum());
            let mut line = Path::through([if is_inside { from } else { rim }, bend], false);
            line.line_to(bend + side * shoulder.abs());
            let (onwards, reads) =
                if shoulder == 0.0 { (outwards, self.reading_direction(outwards)) } else { (side, DVec2::X) };
            self.text = (line.end() + onwards * self.reach(reads, onwards), reads);
            self.witnesses.push(line);
            self.tips.extend(is_inside.then_some((from, -outwards)));
            self.tips.push((rim, if is_inside { outwards } else { -outwards }));
        }
        if is_radial {
            self.tips.retain(|(tip, _)| tip.distance(rim) < tip.distance(from));
        }
    }

    fn arrange(&mut self) {
        let dimension = self.dimension;
        let feet = dimension.feet().unwrap_or(dimension.points);
        match dimension.kind {
            DimensionKind::Linear { .. } => {
                (0..2).for_each(|index| self.add_witness(index, feet[index]));
                self.add_line(Path::through(feet, false), dimension.text_shift * self.millimetre);
            }
            DimensionKind::Ordinate { normal } => {
                self.add_witness(1, feet[1]);
                let outwards = (feet[1] - dimension.points[1]).normalize_or(normal);
                let reads = self.reading_direction(outwards);
                self.text =
                    (feet[1] + outwards * (GAP * self.millimetre + self.reach(reads, outwards)), reads);
            }
            DimensionKind::Radial { shoulder } | DimensionKind::Diameter { shoulder } => {
                self.add_leader(shoulder)
            }
            DimensionKind::Angular { centre } => {
                let (start, radius) = ((dimension.points[0] - centre).to_angle(), dimension.offset.abs());
                let arc = EllipticArc::circular(centre, radius, start, dimension.value().to_radians());
                self.add_witness(0, arc.first());
                self.add_witness(1, arc.last());
                self.add_line(Path::of_arc(arc), dimension.text_shift * radius);
            }
        }
        self.note_drop = self.label.size.y / 2.0 + 2.0 * TEXT_GAP * self.millimetre / self.em;
    }

    fn label_placement(&self) -> DAffine2 {
        let (centre, reads) = self.text;
        DAffine2::from_cols(reads * self.em, reads.perp() * self.em, centre)
    }
}

impl Document {
    fn dimension_layout<'a>(&self, dimension: &'a Dimension, millimetre: f64) -> Layout<'a> {
        let mut layout = Layout {
            dimension,
            label: self.dimension_label(dimension),
            millimetre,
            em: dimension.lettering.size * millimetre * 25.4 / 72.0,
            lines: Vec::new(),
            witnesses: Vec::new(),
            tips: Vec::new(),
            text: (dimension.points[0], DVec2::X),
            note_drop: 0.0,
        };
        layout.arrange();
        layout
    }

    /// The centre of a dimension's label, where a millimetre on paper is so long.
    pub fn dimension_label_centre(&self, dimension: &Dimension, millimetre: f64) -> DVec2 {
        self.dimension_layout(dimension, millimetre).text.0
    }

    /// The object's own markers, where it has them, take the place of the standard's.
    pub(crate) fn dimension_marks(
        &self,
        dimension: &Dimension,
        style: &Style,
        millimetre: f64,
        draw: &mut dyn FnMut(Mark),
    ) {
        let layout = self.dimension_layout(dimension, millimetre);
        let placement = layout.label_placement();
        let mut strokes = layout.witnesses.clone();
        let gap = Region::of_paths([layout.label.outline().transformed(&placement)]);
        match gap.filter(|_| !dimension.is_text_above && !layout.label.texts.is_empty()) {
            Some(gap) => strokes.extend(
                layout.lines.iter().flat_map(|line| line.divided_by(&gap).into_iter().take(1).flatten()),
            ),
            None => strokes.extend(layout.lines.iter().cloned()),
        }
        strokes.extend(layout.label.boxes.iter().map(|outline| outline.transformed(&placement)));
        draw(self.shape(style, Vec::new(), strokes));
        let arrow = Marker { length: (ARROW / 25.4) as f32, ..Marker::default() };
        let slash =
            Marker { shape: MarkerShape::Slash, weight: MarkerWeight::DimensionSlash, angle: 45, ..arrow };
        let usual = if layout.has_slashes() { slash } else { arrow };
        for (&(tip, direction), own) in layout.tips.iter().rev().zip(style.markers.iter().rev()) {
            self.marker_marks(
                if own.visible { own } else { &usual },
                style,
                tip,
                direction * layout.millimetre,
                draw,
            );
        }
        let note = Label::of(dimension.note.clone(), &dimension.lettering, 1.0);
        let below = DAffine2::from_translation(DVec2::NEG_Y * (layout.note_drop + note.size.y / 2.0));
        for (texts, placement) in [(layout.label.texts, placement), (note.texts, placement * below)] {
            for text in texts {
                self.text_marks(&Text { placement: placement * text.placement, ..text }, style, draw);
            }
        }
    }
}
