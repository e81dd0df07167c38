//! The resources behind patterns and gradients.

use cadc_document::{Colour, Pattern, Ramp};
use cadc_geometry::Bounds;
use pdf_writer::types::{FunctionShadingType, MaskType, PaintType, TilingType};
use pdf_writer::{Content, Finish, Name, Rect, Ref};

use super::{File, POINTS_PER_MILLIMETRE, label};
use crate::marks::dots;

const SAMPLES: u16 = 256;

pub fn channels(colour: Colour) -> [f32; 3] {
    colour.0.map(|channel| f32::from(channel) / f32::from(u16::MAX))
}

pub fn tiling(file: &mut File, pattern: Pattern, fore: Colour, back: Colour) -> Ref {
    let ([fore, back], mut tile) = ([fore, back].map(channels), Content::new());
    tile.set_fill_rgb(back[0], back[1], back[2]).rect(0.0, 0.0, 8.0, 8.0).fill_nonzero();
    tile.set_fill_rgb(fore[0], fore[1], fore[2]);
    for [column, row] in dots(pattern) {
        tile.rect(column.into(), (7 - row).into(), 1.0, 1.0);
    }
    tile.fill_nonzero();
    let (id, dot) = (file.new_id(), (Pattern::DOT * POINTS_PER_MILLIMETRE) as f32);
    let mut tiling = file.pdf.tiling_pattern(id, tile.as_bytes());
    tiling.paint_type(PaintType::Colored).tiling_type(TilingType::ConstantSpacing);
    tiling.bbox(Rect::new(0.0, 0.0, 8.0, 8.0)).x_step(8.0).y_step(8.0).matrix([dot, 0.0, 0.0, dot, 0.0, 0.0]);
    tiling.resources();
    id
}

/// The colours of a ramp, in its own coordinates.
pub fn shading(file: &mut File, ramp: &Ramp) -> Ref {
    let sample = |index| ramp.colour_at(f64::from(index) / f64::from(SAMPLES - 1)).bytes();
    let samples: Vec<u8> = (0..SAMPLES).flat_map(sample).collect();
    let [function, id] = [(); 2].map(|()| file.new_id());
    let mut sampled = file.pdf.sampled_function(function, &samples);
    sampled.domain([0.0, 1.0]).range([0.0, 1.0].repeat(3)).size([SAMPLES.into()]).bits_per_sample(8);
    sampled.finish();
    let mut shading = file.pdf.function_shading(id);
    shading.shading_type(FunctionShadingType::Axial).color_space().device_rgb();
    shading.coords([0.0, 0.0, 1.0, 0.0]).extend([true; 2]).function(function);
    id
}

/// The graphics state that applies the opacities of a ramp within `reach`.
pub fn mask(file: &mut File, ramp: &Ramp, reach: Bounds) -> Ref {
    let mut greys = ramp.clone();
    greys.stops.iter_mut().for_each(|stop| stop.colour = Colour::BLACK.blend(Colour::WHITE, stop.opacity));
    let (greys, mut content) = (shading(file, &greys), Content::new());
    content.shading(Name(&label(greys)));
    let ([group, id], [min, max]) =
        ([(); 2].map(|()| file.new_id()), [reach.min, reach.max].map(|end| end.as_vec2()));
    let mut form = file.pdf.form_xobject(group, content.as_bytes());
    form.bbox(Rect::new(min.x, min.y, max.x, max.y)).resources().shadings().pair(Name(&label(greys)), greys);
    form.group().transparency().color_space().device_rgb();
    form.finish();
    file.pdf.ext_graphics(id).soft_mask().subtype(MaskType::Luminosity).group(group);
    id
}
