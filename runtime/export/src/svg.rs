//! The plan as SVG, in millimetres on paper.

use std::f64::consts::PI;
use std::fmt::{self, Display, Write as _};
use std::io::{self, Write};

use cadc_document::{Colour, HorizontalAlignment, Mark, Shape, TextRun};
use cadc_geometry::{Bounds, Path, Segment};
use glam::{DAffine2, DVec2, dvec2};

use crate::{Job, Sheet, SheetLayer};

const MARGIN: f64 = 5.0;

pub fn write(job: &mut Job, out: &mut dyn Write) -> io::Result<()> {
    let sheet = Sheet::of(job)?;
    let to_paper = |layer: &SheetLayer| DAffine2::from_scale(dvec2(1.0, -1.0) / layer.paper_millimetre);
    let mut bounds = Bounds::EMPTY;
    for layer in &sheet.layers {
        sheet.placed_marks(layer, &to_paper(layer), &mut |mark, map| {
            match mark {
                Mark::Shape(shape) => {
                    for path in shape.strokes.iter().chain(&shape.surface) {
                        bounds = bounds.union(path.transformed(map).bounds());
                    }
                }
                Mark::Text(run) => bounds = bounds.including((*map * run.placement).translation),
                _ => {}
            }
            Ok(())
        })?;
    }
    let bounds = if bounds.is_empty() { Bounds::of([DVec2::ZERO]) } else { bounds };
    let size = bounds.size() + 2.0 * MARGIN;
    writeln!(
        out,
        r#"<svg xmlns="http://www.w3.org/2000/svg" width="{:.3}mm" height="{:.3}mm" viewBox="{} {}" stroke-linecap="round" stroke-linejoin="round" fill-rule="evenodd" xml:space="preserve">"#,
        size.x,
        size.y,
        Pair(bounds.min - MARGIN),
        Pair(size)
    )?;
    for layer in &sheet.layers {
        writeln!(out, r#"<g data-layer="{}">"#, Escaped(&layer.name))?;
        sheet.placed_marks(layer, &to_paper(layer), &mut |mark, map| match mark {
            Mark::Shape(shape) => draw_shape(shape, map, out),
            Mark::Text(run) => draw_text(run, map, out),
            _ => Ok(()),
        })?;
        writeln!(out, "</g>")?;
    }
    writeln!(out, "</svg>")
}

fn draw_shape(shape: &Shape, map: &DAffine2, out: &mut dyn Write) -> io::Result<()> {
    let opacity =
        if shape.opacity < 1.0 { format!(r#" opacity="{}""#, shape.opacity) } else { String::new() };
    let mut fill = shape.fill.as_ref().map(|fill| Hex(fill.colour()));
    if let Some(colour) = fill.take_if(|_| shape.pen.is_none() || shape.surface != shape.strokes) {
        writeln!(out, r#"<path d="{}" fill="{colour}"{opacity}/>"#, Data(&shape.surface, map))?;
    }
    let Some(pen) = &shape.pen else { return Ok(()) };
    let fill = fill.map_or("none".to_owned(), |colour| colour.to_string());
    let data = Data(&shape.strokes, map);
    writeln!(
        out,
        r#"<path d="{data}" fill="{fill}" stroke="{}" stroke-width="{:.3}"{opacity}/>"#,
        Hex(pen.colour),
        pen.width
    )
}

fn draw_text(run: &TextRun, map: &DAffine2, out: &mut dyn Write) -> io::Result<()> {
    let placement = *map * run.placement;
    let size = placement.y_axis.length();
    let anchor = match run.alignment {
        HorizontalAlignment::Left => "start",
        HorizontalAlignment::Centre => "middle",
        HorizontalAlignment::Right => "end",
    };
    writeln!(
        out,
        r#"<text transform="matrix({} {} {})" font-family="DejaVu Sans, sans-serif" font-size="{size:.4}" text-anchor="{anchor}" fill="{}">{}</text>"#,
        Pair(placement.x_axis / size),
        Pair(-placement.y_axis / size),
        Pair(placement.translation),
        Hex(run.colour),
        Escaped(&run.text)
    )
}

struct Data<'a>(&'a [Path], &'a DAffine2);

impl Display for Data<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for path in self.0 {
            write!(f, "M{}", Pair(self.1.transform_point2(path.start)))?;
            for segment in &path.segments {
                match segment.transformed(self.1) {
                    Segment::Line(to) => write!(f, "L{}", Pair(to))?,
                    Segment::Cubic(a, b, to) => write!(f, "C{} {} {}", Pair(a), Pair(b), Pair(to))?,
                    Segment::Arc(arc) => {
                        // SVG gives an arc by its ends, which is ill-conditioned from a half turn on.
                        let arc = arc.principal();
                        let pieces = (arc.sweep.abs() / (0.7 * PI)).ceil().clamp(1.0, 3.0);
                        let (radii, turn) =
                            (Pair(dvec2(arc.u.length(), arc.v.length())), arc.u.to_angle().to_degrees());
                        for piece in 1..=pieces as u8 {
                            let end = Pair(arc.at(arc.start + arc.sweep * f64::from(piece) / pieces));
                            write!(f, "A{radii} {turn:.4} 0 {} {end}", u8::from(arc.sweep > 0.0))?;
                        }
                    }
                }
            }
            f.write_str(if path.closed { "Z" } else { "" })?;
        }
        Ok(())
    }
}

struct Pair(DVec2);

impl Display for Pair {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let rounded = (self.0 * 1e4).round() / 1e4 + 0.0;
        write!(f, "{} {}", rounded.x, rounded.y)
    }
}

struct Hex(Colour);

impl Display for Hex {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [red, green, blue] = self.0.bytes();
        write!(f, "#{red:02x}{green:02x}{blue:02x}")
    }
}

struct Escaped<'a>(&'a str);

impl Display for Escaped<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.chars().try_for_each(|character| match character {
            '<' => f.write_str("&lt;"),
            '>' => f.write_str("&gt;"),
            '&' => f.write_str("&amp;"),
            '"' => f.write_str("&quot;"),
            // XML cannot hold these even as references.
            '\0'..='\x08' | '\x0b'..='\x1f' | '\u{fffe}' | '\u{ffff}' => f.write_char('\u{fffd}'),
            other => f.write_char(other),
        })
    }
}
