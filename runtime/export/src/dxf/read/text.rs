//! TEXT, MTEXT and the attributes of blocks.

use cadc_document::{Body, HorizontalAlignment, LineSpacing, Text, VerticalAlignment};
use cadc_geometry::Typeface;
use glam::{DAffine2, DVec2, Vec3Swizzles, dvec2};

use super::entities::own_axes;
use super::records::{Fields, Record};
use super::{Reader, codes};
use crate::dxf::LINE_PITCH;

const ALIGNMENTS: [HorizontalAlignment; 3] =
    [HorizontalAlignment::Left, HorizontalAlignment::Centre, HorizontalAlignment::Right];

/// Takes one em to letters whose capitals are `height` high.
fn lettering(height: f64, width: f64, slant_degrees: f64) -> DAffine2 {
    let em = height / Typeface::CAP_HEIGHT;
    let width = if width > 0.0 { width } else { 1.0 };
    DAffine2::from_cols(
        DVec2::X * em * width,
        dvec2(slant_degrees.clamp(-85.0, 85.0).to_radians().tan(), 1.0) * em,
        DVec2::ZERO,
    )
}

impl Reader<'_> {
    pub(super) fn text(&mut self, record: &Record) {
        let fields = record.fields();
        let style = self.tables.text_style(fields.name(7));
        let height = [fields.real(40), style.height].into_iter().find(|height| *height > 0.0);
        let Some(height) = height else { return self.lose_damaged(record) };
        let mut text = Text { font: style.font, ..Text::default() };
        let content = if record.kind == "MTEXT" {
            self.lay_out_block(fields, height, style.width, &mut text)
        } else {
            self.lay_out_line(record, height, &mut text)
        };
        if content.has_other_formatting {
            self.lose("formatting within a text, such as a change of font or colour, is dropped");
        }
        if !content.text.is_empty() {
            let id = self.add(fields, Body::Text(Box::new(Text { content: content.text, ..text })));
            self.document[id].hidden |= record.kind.starts_with("ATT") && fields.has_flag(70, 1);
        }
    }

    fn lay_out_line(&mut self, record: &Record, height: f64, text: &mut Text) -> codes::Content {
        const ALIGNED: i64 = 3;
        const MIDDLE: i64 = 4;
        const FIT: i64 = 5;
        let fields = record.fields();
        let content = codes::single_line(fields.texts(1).next().unwrap_or_default());
        let (across, up) = (fields.integer(72), fields.integer(if record.kind == "TEXT" { 73 } else { 74 }));
        let mut letters = lettering(height, fields.real(41), fields.real(51));
        let (mut anchor, mut angle) = (fields.pair(10), fields.real(50).to_radians());
        if matches!(across, ALIGNED | FIT) {
            let baseline = fields.pair(11) - anchor;
            let stretch = baseline.length() / (letters.x_axis.x * text.font.typeface().width(&content.text));
            if stretch.is_normal() {
                letters =
                    DAffine2::from_scale(dvec2(stretch, if across == FIT { 1.0 } else { stretch })) * letters;
                angle = baseline.to_angle();
            }
        } else if (across, up) != (0, 0) && fields.number(11).is_some() {
            anchor = fields.pair(11);
            text.horizontal = *ALIGNMENTS.get(across as usize).unwrap_or(&HorizontalAlignment::Centre);
        }
        let baseline = match if across == MIDDLE { 2 } else { up } {
            1 => Typeface::DESCENT,
            2 => -Typeface::CAP_HEIGHT / 2.0,
            3 => -Typeface::CAP_HEIGHT,
            _ => 0.0,
        };
        let flip = DVec2::from([2, 4].map(|flag| if fields.has_flag(71, flag) { -1.0 } else { 1.0 }));
        text.vertical = VerticalAlignment::TopBaseline;
        text.placement = self.plane(fields, fields.real(30))
            * DAffine2::from_scale_angle_translation(flip, angle, anchor)
            * letters
            * DAffine2::from_translation(DVec2::Y * baseline);
        content
    }

    fn lay_out_block(&mut self, fields: Fields, height: f64, width: f64, text: &mut Text) -> codes::Content {
        let content = codes::multiple_lines(&fields.texts(3).chain(fields.texts(1)).collect::<String>());
        let axes = own_axes(fields);
        let turned = axes.transform_vector3(DVec2::from_angle(fields.real(50).to_radians()).extend(0.0));
        let direction = fields.point(11).try_normalize().unwrap_or(turned);
        let up = axes.z_axis.cross(direction).xy();
        let attachment = fields.integer(71).clamp(1, 9) as usize - 1;
        let anchor = self.flat(fields.point(10)) - if attachment < 3 { up * height } else { DVec2::ZERO };
        let letters = lettering(height, content.width.unwrap_or(width), content.slant.unwrap_or(0.0));
        text.placement = DAffine2::from_cols(direction.xy(), up, anchor) * letters;
        text.horizontal = ALIGNMENTS[attachment % 3];
        text.vertical =
            [VerticalAlignment::TopBaseline, VerticalAlignment::Centre, VerticalAlignment::BottomBaseline]
                [attachment / 3];
        // MTEXT never breaks a word, however narrow its box.
        let longest_word =
            content.text.split_whitespace().map(|word| text.font.typeface().width(word)).fold(0.0, f64::max);
        text.wrap_width =
            (fields.real(41) > 0.0).then(|| longest_word.max(fields.real(41) / letters.x_axis.x));
        let factor = fields.number(44).unwrap_or(1.0).clamp(0.25, 4.0);
        text.spacing = LineSpacing::Leading(factor * LINE_PITCH * Typeface::CAP_HEIGHT);
        content
    }
}
