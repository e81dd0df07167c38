//! Text as MTEXT, which unlike TEXT can escape every one of its own codes.

use std::fmt::Write;

use cadc_document::{HorizontalAlignment, TextRun};
use cadc_geometry::Typeface;
use glam::DVec2;

use super::{Look, Writer};
use crate::dxf::LINE_PITCH;

/// The most bytes in one value.
const CHUNK: usize = 250;

/// From baseline to baseline when MTEXT's spacing factor is 1, in ems.
const SINGLE_PITCH: f64 = LINE_PITCH * Typeface::CAP_HEIGHT;

impl Writer<'_> {
    /// Runs that are the lines of a paragraph stay one entity, so that they can be edited as one.
    pub(super) fn text(&mut self, runs: &[&TextRun]) {
        match paragraph(runs) {
            Some((content, pitch)) => self.mtext(runs[0], &content, pitch),
            None => runs.iter().for_each(|run| self.mtext(run, &escaped(&run.text), SINGLE_PITCH)),
        }
    }

    fn mtext(&mut self, first: &TextRun, content: &str, pitch: f64) {
        let (x, y) = (first.placement.x_axis, first.placement.y_axis);
        let direction = x.normalize_or_zero();
        let (em, is_mirrored) = (direction.perp_dot(y).abs(), direction.perp_dot(y) < 0.0);
        if em == 0.0 {
            return;
        }
        let (width, slant) = (x.length() / em, (direction.dot(y) / em).atan().to_degrees());
        let mut value = String::new();
        if (width - 1.0).abs() > 1e-6 || slant.abs() > 1e-6 {
            let _ = write!(value, "\\W{width:.6};\\Q{slant:.4};");
        }
        value.push_str(content);
        let style = self.tables.text_style(&first.font);
        let tags = self.entity("MTEXT", "AcDbMText", Look { colour: first.colour, ..Look::PLAIN });
        // The top of an MTEXT is the top of its capitals, and its height is theirs.
        let height = em * Typeface::CAP_HEIGHT;
        let up = direction.perp() * if is_mirrored { -height } else { height };
        let attachment = match first.alignment {
            HorizontalAlignment::Left => 1,
            HorizontalAlignment::Centre => 2,
            HorizontalAlignment::Right => 3,
        };
        tags.point(10, first.placement.translation + up).real(40, height).real(41, 0.0);
        tags.integer(71, attachment).integer(72, 1);
        let mut rest = value.as_str();
        while rest.len() > CHUNK {
            let chunk = rest[..rest.floor_char_boundary(CHUNK)].trim_end_matches('^');
            tags.text(3, chunk);
            rest = &rest[chunk.len()..];
        }
        tags.text(1, rest).text(7, &style);
        if is_mirrored {
            tags.fixed("210=0.0|220=0.0|230=-1.0");
        }
        tags.point(11, direction).integer(73, 2).real(44, pitch / SINGLE_PITCH);
    }
}

/// The escaped content and the pitch in ems, if the runs are evenly spaced lines that look alike.
fn paragraph(runs: &[&TextRun]) -> Option<(String, f64)> {
    let [first, _, ..] = runs else { return None };
    let to_ems = first.placement.matrix2.inverse();
    let step = |pair: &[&TextRun]| to_ems * (pair[0].placement.translation - pair[1].placement.translation);
    let pitch = runs.windows(2).map(|pair| step(pair).y).reduce(f64::min)?;
    (0.25..=4.0).contains(&(pitch / SINGLE_PITCH)).then_some(())?;
    let mut content = escaped(&first.text);
    for pair in runs.windows(2) {
        let (run, lines) = (pair[1], (step(pair).y / pitch).round());
        let looks_alike = (&run.font, run.colour, run.alignment, run.placement.matrix2)
            == (&first.font, first.colour, first.alignment, first.placement.matrix2);
        (looks_alike && lines < 1000.0 && step(pair).abs_diff_eq(DVec2::Y * lines * pitch, 1e-6))
            .then_some(())?;
        content += &"\\P".repeat(lines as usize);
        content += &escaped(&run.text);
    }
    Some((content, pitch))
}

/// An empty group, `{}`, keeps apart characters that would together make a code.
pub fn escaped(text: &str) -> String {
    let mut result = String::with_capacity(text.len());
    for (at, character) in text.char_indices() {
        let rest = &text[at + character.len_utf8()..];
        match character {
            '\\' if rest.get(1..2) == Some("+") => result.push_str("\\\\{}"),
            '\\' | '{' | '}' => result.extend(['\\', character]),
            '%' if rest.starts_with(['%', '<']) => result.push_str("%{}"),
            '^' => result.push_str("^ "),
            '\t' => result.push_str("^I"),
            _ if character.is_control() => result.push(' '),
            _ => result.push(character),
        }
    }
    result
}
