//! Embeds the part of a typeface that the text uses.
//!
//! Each character gets a code of its own, so that even one without a glyph can be searched for and copied.

use std::io;

use cadc_geometry::{Glyph, Typeface};
use pdf_writer::types::{CidFontType, FontFlags, SystemInfo, UnicodeCmap};
use pdf_writer::{Finish, Name, Rect, Ref, Str};
use rustc_hash::FxHashMap;
use subsetter::GlyphRemapper;

use super::File;

const SYSTEM: SystemInfo = SystemInfo { registry: Str(b"Adobe"), ordering: Str(b"Identity"), supplement: 0 };

/// PDF measures fonts in thousandths of an em.
fn thousandths(ems: f64) -> f32 {
    (ems * 1000.0) as f32
}

pub struct EmbeddedFont {
    pub id: Ref,
    face: Typeface,
    /// The glyphs of the codes from 1 on.
    glyphs: Vec<Glyph>,
    codes: FxHashMap<char, u16>,
}

impl EmbeddedFont {
    pub fn new(face: Typeface, id: Ref) -> Self {
        Self { id, face, glyphs: Vec::new(), codes: FxHashMap::default() }
    }

    pub fn encode(&mut self, text: &str) -> Vec<u8> {
        let mut code_of = |character: char| {
            *self.codes.entry(character).or_insert_with(|| {
                let Ok(code) = u16::try_from(self.glyphs.len() + 1) else { return 0 };
                self.glyphs.extend(self.face.glyphs(character.encode_utf8(&mut [0; 4])));
                code
            })
        };
        text.chars().flat_map(|character| code_of(character).to_be_bytes()).collect()
    }

    pub fn write(&self, file: &mut File) -> io::Result<()> {
        let (mut kept, mut characters) = (GlyphRemapper::new(), UnicodeCmap::new(Name(b"Custom"), SYSTEM));
        let mut glyph_of_code = vec![0; 2];
        for (glyph, code) in self.glyphs.iter().zip(1..=u16::MAX) {
            glyph_of_code.extend(kept.remap(glyph.id as u16).to_be_bytes());
            characters.pair(code, if glyph.character.is_control() { ' ' } else { glyph.character });
        }
        let program = subsetter::subset(self.face.data(), 0, &kept).map_err(io::Error::other)?;
        let program = file.stream(&program, |stream| _ = stream.pair(Name(b"Length1"), program.len() as i32));
        let glyph_of_code = file.stream(&glyph_of_code, |_| {});
        let characters = file.stream(characters.finish().as_slice(), |_| {});
        let (name, [descendant, descriptor]) = (self.name(), [(); 2].map(|()| file.new_id()));
        let name = Name(name.as_bytes());

        let mut font = file.pdf.type0_font(self.id);
        font.base_font(name).encoding_predefined(Name(b"Identity-H"));
        font.descendant_font(descendant).to_unicode(characters);
        font.finish();
        let mut font = file.pdf.cid_font(descendant);
        font.subtype(CidFontType::Type2).base_font(name).system_info(SYSTEM).font_descriptor(descriptor);
        font.cid_to_gid_map_stream(glyph_of_code);
        font.widths().consecutive(1, self.glyphs.iter().map(|glyph| thousandths(glyph.advance)));
        font.finish();
        let mut font = file.pdf.font_descriptor(descriptor);
        font.name(name).flags(FontFlags::SYMBOLIC).font_file2(program);
        font.bbox(Rect::new(-1100.0, -500.0, 2100.0, 1250.0)).stem_v(if self.face.bold {
            165.0
        } else {
            90.0
        });
        font.italic_angle(if self.face.italic { -11.0 } else { 0.0 }).ascent(thousandths(Typeface::ASCENT));
        font.descent(thousandths(-Typeface::DESCENT)).cap_height(thousandths(Typeface::CAP_HEIGHT));
        Ok(())
    }

    /// Six capitals tell this subset from others, should the PDF be merged with another.
    fn name(&self) -> String {
        let mix = |hash: u32, glyph: &Glyph| hash.wrapping_mul(16_777_619) ^ glyph.id;
        let hash = self.glyphs.iter().fold(2_166_136_261, mix);
        let tag: String =
            (0..6).map(|place| char::from(b'A' + (hash / 26u32.pow(place) % 26) as u8)).collect();
        let style = match (self.face.bold, self.face.italic) {
            (false, false) => "",
            (true, false) => "-Bold",
            (false, true) => "-Oblique",
            (true, true) => "-BoldOblique",
        };
        format!("{tag}+{}{style}", Typeface::FAMILY.replace(' ', ""))
    }
}
