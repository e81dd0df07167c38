//! The figures of a dimension: values, tolerances and the boxes round them.

use cadc_geometry::{Bounds, Path};
use glam::{DAffine2, DVec2, dvec2};

use super::{Dimension, DimensionKind, DimensionStandard, ToleranceKind};
use crate::{
    AngleFormat, AnglePrecision, Document, HorizontalAlignment, Lettering, Precision, Text, VerticalAlignment,
};

/// The size of stacked tolerances, and the room at the sides of a reading, in ems.
const SMALL: f64 = 0.7;
const PADDING: f64 = 0.2;

/// In ems, about its centre.
#[derive(Default)]
pub(super) struct Label {
    pub texts: Vec<Text>,
    pub boxes: Vec<Path>,
    pub size: DVec2,
}

impl Label {
    pub fn of(content: String, lettering: &Lettering, size: f64) -> Self {
        if content.is_empty() {
            return Self::default();
        }
        let mut text = Text {
            content,
            placement: DAffine2::from_scale(DVec2::splat(size)),
            horizontal: HorizontalAlignment::Centre,
            vertical: VerticalAlignment::Centre,
            ..Text::default()
        };
        text.restyle(0..usize::MAX, |own| *own = Lettering { size: 1.0, ..lettering.clone() });
        Self { size: text.bounds().size() * size, texts: vec![text], boxes: Vec::new() }
    }

    /// Sets labels one after another, to the right or downwards.
    fn joined(parts: impl IntoIterator<Item = Self>, direction: DVec2) -> Self {
        let parts: Vec<Self> = parts.into_iter().collect();
        let length: f64 = parts.iter().map(|part| part.size.dot(direction.abs())).sum();
        let (mut whole, mut reached) =
            (Self { size: direction.abs() * length, ..Self::default() }, -length / 2.0);
        for part in parts {
            let extent = part.size.dot(direction.abs());
            let shift = DAffine2::from_translation(direction * (reached + extent / 2.0));
            whole.texts.extend(
                part.texts.into_iter().map(|text| Text { placement: shift * text.placement, ..text }),
            );
            whole.boxes.extend(part.boxes.iter().map(|outline| outline.transformed(&shift)));
            whole.size = whole.size.max(part.size);
            reached += extent;
        }
        whole
    }

    pub fn outline(&self) -> Path {
        Path::through(Bounds { min: -self.size / 2.0, max: self.size / 2.0 }.corners(), true)
    }
}

impl Document {
    /// A number in the notation of the first or the second reading.
    fn dimension_number(&self, dimension: &Dimension, reading: usize, number: f64) -> String {
        let (notation, digits) = (&self.setup.notation, dimension.readings[reading].precision);
        if let DimensionKind::Angular { .. } = dimension.kind {
            let precision = digits.map_or(notation.angle.precision, |digits| {
                AnglePrecision::Decimals(digits.min(Precision::MAX_DECIMALS))
            });
            return AngleFormat { precision, ..notation.angle }.write(number);
        }
        let format = if reading == 0 { &notation.primary } else { &notation.secondary };
        let precision = digits.map_or(format.dimension_precision, |digits| Precision {
            decimals: digits.min(Precision::MAX_DECIMALS),
            halvings: digits.min(Precision::MAX_HALVINGS),
            ..format.dimension_precision
        });
        format.write(number * (self.units().millimetres / format.unit.millimetres), precision)
    }

    /// What comes before the stacked figures, those two if there are any, and what comes after them.
    fn dimension_parts(
        &self,
        dimension: &Dimension,
        reading: usize,
    ) -> (String, Option<[String; 2]>, String) {
        let (own, tolerance, value) = (&dimension.readings[reading], &dimension.tolerance, dimension.value());
        let write = |number: f64| self.dimension_number(dimension, reading, number);
        let signed = |number: f64| format!("{}{}", if number < 0.0 { '-' } else { '+' }, write(number.abs()));
        let [over, under] = tolerance.deviations;
        let symbol = match dimension.kind {
            DimensionKind::Radial { .. } => "R",
            DimensionKind::Diameter { .. } => "Ø",
            _ => "",
        };
        let (figure, stack) = match tolerance.kind {
            ToleranceKind::None => (write(value), None),
            ToleranceKind::Single => (format!("{} ±{}", write(value), write(over.abs())), None),
            ToleranceKind::Double => (
                write(value),
                Some(tolerance.texts.clone().unwrap_or_else(|| [signed(over), signed(-under)])),
            ),
            ToleranceKind::Limit => (String::new(), Some([write(value + over), write(value - under)])),
        };
        match own.hides_value {
            true => (own.leader.clone(), None, own.trailer.clone()),
            false => (format!("{}{symbol}{figure}", own.leader), stack, own.trailer.clone()),
        }
    }

    /// The first reading on one line.
    pub fn dimension_caption(&self, dimension: &Dimension) -> String {
        let (before, stack, after) = self.dimension_parts(dimension, 0);
        let gap = if dimension.tolerance.kind == ToleranceKind::Double { " " } else { "" };
        format!(
            "{before}{}{after}",
            stack.map(|[top, bottom]| format!("{gap}{top}/{bottom}")).unwrap_or_default()
        )
    }

    fn reading_label(&self, dimension: &Dimension, reading: usize) -> Label {
        let (mut before, stack, mut after) = self.dimension_parts(dimension, reading);
        if reading == 1 && !(before.is_empty() && after.is_empty() && stack.is_none()) {
            (before, after) = (format!("[{before}"), format!("{after}]"));
        }
        let text = |content, size| Label::of(content, &dimension.lettering, size);
        let mut label = match stack {
            None => text(before + &after, 1.0),
            Some(stack) => {
                let size = if dimension.tolerance.kind == ToleranceKind::Limit { 1.0 } else { SMALL };
                Label::joined([text(before, 1.0), text(stack.join("\n"), size), text(after, 1.0)], DVec2::X)
            }
        };
        if !label.texts.is_empty() {
            label.size += dvec2(2.0 * PADDING, 0.0);
            label.boxes.extend(dimension.readings[reading].is_boxed.then(|| label.outline()));
        }
        label
    }

    pub(super) fn dimension_label(&self, dimension: &Dimension) -> Label {
        let direction = match dimension.standard {
            _ if matches!(dimension.kind, DimensionKind::Angular { .. }) => None,
            DimensionStandard::DualSideBySide => Some(DVec2::X),
            DimensionStandard::DualStacked => Some(DVec2::NEG_Y),
            _ => None,
        };
        match direction {
            Some(direction) => {
                Label::joined([0, 1].map(|reading| self.reading_label(dimension, reading)), direction)
            }
            None => self.reading_label(dimension, 0),
        }
    }
}
