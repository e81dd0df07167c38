//! Dimensions as DIMENSION entities, each with a block that shows it as cadc draws it.

use std::io;

use cadc_document::{Dimension, DimensionKind, DimensionStandard, Mark};
use cadc_geometry::Typeface;
use glam::DVec2;

use super::tags::Tags;
use super::text::escaped;
use super::{Look, Writer};

/// Says that the block belongs to this dimension alone.
const OWNS_BLOCK: u8 = 32;

impl Writer<'_> {
    pub(super) fn dimension(&mut self, dimension: &Dimension, marks: &[Mark]) -> io::Result<()> {
        let block = self.tables.block(format!("*D{}", self.tables.blocks.len() + 1));
        self.block(&block, |writer| writer.marks(marks))?;
        let millimetre = self.place.paper_millimetre;
        let label = self.sheet.document.dimension_label_centre(dimension, millimetre);
        let pen = marks
            .iter()
            .find_map(|mark| if let Mark::Shape(shape) = mark { shape.pen.as_ref() } else { None });
        let look = pen.map_or(Look::PLAIN, |pen| Look { colour: pen.colour, pen: Some(pen), opacity: 1.0 });
        let tags = self.entity("DIMENSION", "AcDbDimension", look).text(2, &block.name).text(3, "Standard");
        let (reading, (kind, anchor)) = (&dimension.readings[0], kind_and_anchor(dimension));
        tags.point(10, anchor).point(11, label).integer(70, kind + OWNS_BLOCK).integer(71, 5);
        let [leader, trailer] = [&reading.leader, &reading.trailer]
            .map(|text| escaped(&text.chars().take(50).collect::<String>()).replace("<>", "<{}>"));
        tags.text(1, &[leader.as_str(), if reading.hides_value { "" } else { "<>" }, &trailer].concat());
        measured_points(tags, dimension);
        style_overrides(tags, dimension, millimetre);
        Ok(())
    }
}

/// The number of the kind, and the definition point that all kinds have.
fn kind_and_anchor(dimension: &Dimension) -> (u8, DVec2) {
    let ([first, _], [_, foot]) = (dimension.points, dimension.feet().unwrap_or(dimension.points));
    match dimension.kind {
        DimensionKind::Linear { is_constrained, .. } => (u8::from(!is_constrained), foot),
        DimensionKind::Diameter { .. } => (3, first),
        DimensionKind::Radial { .. } => (4, first),
        DimensionKind::Angular { centre } => {
            let middle = (first - centre).to_angle() + dimension.value().to_radians() / 2.0;
            (5, centre + DVec2::from_angle(middle) * dimension.offset.abs())
        }
        // With 64 it measures along x.
        DimensionKind::Ordinate { normal } => {
            (if normal.y.abs() > normal.x.abs() { 6 + 64 } else { 6 }, first)
        }
    }
}

fn measured_points(tags: &mut Tags, dimension: &Dimension) {
    let ([first, second], [_, foot]) = (dimension.points, dimension.feet().unwrap_or(dimension.points));
    match dimension.kind {
        DimensionKind::Linear { normal, is_constrained } => {
            tags.text(100, "AcDbAlignedDimension").point(13, first).point(14, second);
            tags.real(50, normal.perp().to_angle().to_degrees().rem_euclid(180.0));
            if is_constrained { tags.text(100, "AcDbRotatedDimension") } else { tags }
        }
        DimensionKind::Diameter { .. } => {
            tags.text(100, "AcDbDiametricDimension").point(15, second).real(40, dimension.offset)
        }
        DimensionKind::Radial { .. } => {
            tags.text(100, "AcDbRadialDimension").point(15, second).real(40, dimension.offset)
        }
        DimensionKind::Angular { centre } => {
            tags.text(100, "AcDb3PointAngularDimension").point(13, first).point(14, second).point(15, centre)
        }
        DimensionKind::Ordinate { .. } => {
            tags.text(100, "AcDbOrdinateDimension").point(13, second).point(14, foot)
        }
    };
}

/// Keeps the dimension's size and ticks when another program draws it anew.
fn style_overrides(tags: &mut Tags, dimension: &Dimension, paper_millimetre: f64) {
    let capitals = dimension.lettering.size * 25.4 / 72.0 * Typeface::CAP_HEIGHT;
    tags.fixed("1001=ACAD|1000=DSTYLE|1002={|1070=40").real(1040, paper_millimetre);
    tags.integer(1070, 140).real(1040, capitals);
    if matches!(dimension.kind, DimensionKind::Linear { .. })
        && matches!(dimension.standard, DimensionStandard::Arch | DimensionStandard::Sia)
    {
        tags.integer(1070, crate::dxf::TICK_SIZE).real(1040, 1.5);
    }
    tags.text(1002, "}");
}
