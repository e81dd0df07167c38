//! Lays a sheet out on paper or on pixels. The origin is at the top left, and y runs down.

use std::io;
use std::path::Path;

use cadc_document::{Document, TextRun};
use cadc_geometry::Bounds;
use glam::{DAffine2, DVec2, dvec2};

use crate::{ExportOptions, Job, Sheet, SheetLayer};

/// The longest side of a PDF page, in millimetres.
pub const LARGEST_PAPER: f64 = 5080.0;
/// The long side of A0.
const REDUCED_PAPER: f64 = 1189.0;
const PAPER_MARGIN: f64 = 5.0;

pub struct Page {
    pub size: DVec2,
    /// The page's units in a millimetre of the sheet.
    pub zoom: f64,
    /// The middle of the drawing, in millimetres of the sheet.
    centre: DVec2,
}

impl Page {
    /// In millimetres, just large enough for the drawing. One that would pass `limit` is reduced, with a warning.
    pub fn paper(sheet: &Sheet, job: &mut Job, limit: f64) -> io::Result<Self> {
        let bounds = bounds_on_paper(sheet, job)?;
        let (longest, mut zoom) = (bounds.size().max_element() + 2.0 * PAPER_MARGIN, 1.0);
        if longest > limit {
            let reduction = reduction_to_fit(longest);
            job.warn(format!(
                "at its scale the drawing would need {} m of paper, so it is reduced {} times; \
                 set the scale of its layers, or pass --scale",
                readable((longest / 100.0).round() / 10.0),
                readable(reduction)
            ));
            zoom /= reduction;
        }
        Ok(Self { size: bounds.size() * zoom + 2.0 * PAPER_MARGIN, zoom, centre: bounds.centre() })
    }

    /// In whole pixels, with the drawing filling the longer side.
    pub fn image(sheet: &Sheet, job: &mut Job) -> io::Result<Self> {
        let bounds = bounds_on_paper(sheet, job)?;
        let side = f64::from(job.options.image_size);
        let zoom = 0.94 * side / bounds.size().max_element();
        let (size, zoom) = if zoom.is_finite() {
            (bounds.size() * zoom + 0.06 * side, zoom)
        } else {
            (DVec2::splat(side), 1.0)
        };
        Ok(Self { size: size.round(), zoom, centre: bounds.centre() })
    }

    /// Takes a layer's document units to the page.
    pub fn map(&self, layer: &SheetLayer) -> DAffine2 {
        let flip = dvec2(self.zoom, -self.zoom);
        DAffine2::from_scale_angle_translation(
            flip / layer.paper_millimetre,
            0.0,
            self.size / 2.0 - self.centre * flip,
        )
    }
}

/// The first usual scale, from 1:1 on, at which the plan fits on A0.
pub fn fitting_scale(document: &Document) -> io::Result<f64> {
    let options = ExportOptions::default();
    let mut job = Job::new(document, &options, Path::new(""));
    let bounds = Sheet::plan(document).bounds(&mut job, |_| document.units().millimetres)?;
    Ok(Some(reduction_to_fit(bounds.size().max_element())).filter(|scale| scale.is_finite()).unwrap_or(1.0))
}

fn reduction_to_fit(length: f64) -> f64 {
    round_factor((length / (REDUCED_PAPER - 2.0 * PAPER_MARGIN)).max(1.0))
}

fn bounds_on_paper(sheet: &Sheet, job: &mut Job) -> io::Result<Bounds> {
    match sheet.bounds(job, |layer| layer.paper_millimetre.recip())? {
        bounds if bounds.is_empty() => Ok(Bounds::of([DVec2::ZERO])),
        bounds if bounds.size().is_finite() => Ok(bounds),
        _ => Err(io::Error::other("at the scale of its layers and symbols, the drawing has no finite size")),
    }
}

/// The next of 1, 2, 5, 10, 20 and so on.
fn round_factor(least: f64) -> f64 {
    let power = 10f64.powf(least.log10().floor());
    [1.0, 2.0, 5.0]
        .map(|step| step * power)
        .into_iter()
        .find(|&factor| factor >= least)
        .unwrap_or(10.0 * power)
}

fn readable(number: f64) -> String {
    if number < 1e9 { number.to_string() } else { format!("{number:.1e}") }
}

/// For the formats that draw text in the embedded font alone.
pub fn warn_of_missing_glyphs(run: &TextRun, job: &mut Job) {
    if !run.text.is_ascii() && run.font.typeface().glyphs(&run.text).iter().any(|glyph| glyph.id == 0) {
        job.warn("characters that the embedded font lacks show as empty boxes; SVG and DXF leave the font to the viewer");
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reductions_are_the_usual_scales() {
        assert_eq!([4.3, 5.0, 5.1, 10.0, 101.0].map(round_factor), [5.0, 5.0, 10.0, 10.0, 200.0]);
    }
}
