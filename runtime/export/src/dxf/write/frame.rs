//! The parts of the file around the entities: header, tables, and the objects that AutoCAD insists on.

use cadc_document::{Font, Units};
use cadc_geometry::{Bounds, Typeface};
use glam::DVec2;

use super::tables::{Block, Tables};
use super::tags::{Handle, Tags};
use crate::dxf::{APPLICATION, UNITS};

// Handles 1 to 9 are the tables, and A to 11 the objects of `closing`.
pub const MODEL_SPACE: Handle = Handle(0x20);
const PAPER_SPACE: Handle = Handle(0x23);
pub const FIRST_FREE_HANDLE: Handle = Handle(0x30);

/// Each with the handle of its layout.
fn spaces() -> [(Block, &'static str); 2] {
    [("*Model_Space", MODEL_SPACE, "10"), ("*Paper_Space", PAPER_SPACE, "11")]
        .map(|(name, record, layout)| (Block { name: name.into(), record }, layout))
}

/// All that comes before the blocks of the drawing.
pub fn opening(tables: &Tables, units: Units, extents: Bounds) -> Tags {
    let extents = if extents.is_empty() { Bounds::of([DVec2::ZERO]) } else { extents };
    let mut writer = TableWriter { tags: Tags::default(), table: Handle(0), next_handle: tables.next_handle };
    writer.tables(tables, extents);
    let code = UNITS.iter().find(|(_, length)| (length / units.millimetres - 1.0).abs() < 1e-9);
    let code = code.map_or(0, |&(code, _)| code);
    let mut tags = Tags::default();
    tags.fixed("0=SECTION|2=HEADER|9=$ACADVER|1=AC1021|9=$DWGCODEPAGE|3=ANSI_1252");
    tags.text(9, "$EXTMIN").point(10, extents.min).text(9, "$EXTMAX").point(10, extents.max);
    tags.text(9, "$INSUNITS").integer(70, code);
    tags.text(9, "$MEASUREMENT").flag(70, !matches!(code, 1..=3 | 8..=10));
    tags.text(9, "$HANDSEED").handle(5, writer.next_handle);
    tags.fixed("9=$LTSCALE|40=1.0|9=$LWDISPLAY|290=1|0=ENDSEC|0=SECTION|2=CLASSES");
    for (record, class) in [
        ("ACDBDICTIONARYWDFLT", "AcDbDictionaryWithDefault"),
        ("ACDBPLACEHOLDER", "AcDbPlaceHolder"),
        ("LAYOUT", "AcDbLayout"),
    ] {
        tags.text(0, "CLASS")
            .text(1, record)
            .text(2, class)
            .fixed("3=ObjectDBX Classes|90=0|91=0|280=0|281=0");
    }
    tags.fixed("0=ENDSEC|0=SECTION|2=TABLES").0.append(&mut writer.tags.0);
    tags.fixed("0=ENDSEC|0=SECTION|2=BLOCKS");
    for (space, _) in spaces() {
        begin_block(&mut tags, &space);
        end_block(&mut tags, &space);
    }
    tags
}

pub fn between() -> Tags {
    let mut tags = Tags::default();
    tags.fixed("0=ENDSEC|0=SECTION|2=ENTITIES");
    tags
}

pub fn closing() -> Tags {
    let mut tags = Tags::default();
    tags.fixed("0=ENDSEC|0=SECTION|2=OBJECTS|0=DICTIONARY|5=A|330=0|100=AcDbDictionary|281=1")
        .fixed("3=ACAD_GROUP|350=B|3=ACAD_LAYOUT|350=C|3=ACAD_PLOTSTYLENAME|350=D")
        .fixed("0=DICTIONARY|5=B|330=A|100=AcDbDictionary|281=1")
        .fixed("0=DICTIONARY|5=C|330=A|100=AcDbDictionary|281=1|3=Layout1|350=11|3=Model|350=10")
        .fixed("0=ACDBDICTIONARYWDFLT|5=D|330=A|100=AcDbDictionary|281=1|3=Normal|350=E")
        .fixed("100=AcDbDictionaryWithDefault|340=E|0=ACDBPLACEHOLDER|5=E|330=D");
    for (tab, ((space, handle), name)) in spaces().into_iter().zip(["Model", "Layout1"]).enumerate() {
        tags.text(0, "LAYOUT").text(5, handle).fixed("330=C|100=AcDbPlotSettings|1=|4=A3|6=");
        tags.fixed("40=0.0|41=0.0|42=0.0|43=0.0|44=420.0|45=297.0|46=0.0|47=0.0|48=0.0|49=0.0");
        tags.fixed("140=0.0|141=0.0|142=1.0|143=1.0").integer(70, if tab == 0 { 1024 } else { 0 });
        tags.fixed("72=1|73=0|74=5|7=|75=16|147=1.0|148=0.0|149=0.0|100=AcDbLayout").text(1, name);
        tags.integer(70, 1).integer(71, tab).fixed("10=0.0|20=0.0|11=420.0|21=297.0");
        for code in [12, 14, 15] {
            tags.point(code, DVec2::ZERO);
        }
        tags.real(146, 0.0).point(13, DVec2::ZERO).point(16, DVec2::X).point(17, DVec2::Y);
        tags.integer(76, 1).handle(330, space.record);
    }
    tags.fixed("0=ENDSEC|0=EOF");
    tags
}

pub fn begin_block(tags: &mut Tags, block: &Block) {
    tags.text(0, "BLOCK").handle(5, Handle(block.record.0 + 1)).handle(330, block.record);
    tags.fixed("100=AcDbEntity|8=0|100=AcDbBlockBegin").text(2, &block.name);
    tags.flag(70, block.name.starts_with("*D")).point(10, DVec2::ZERO).text(3, &block.name).text(1, "");
}

pub fn end_block(tags: &mut Tags, block: &Block) {
    tags.text(0, "ENDBLK").handle(5, Handle(block.record.0 + 2)).handle(330, block.record);
    tags.fixed("100=AcDbEntity|8=0|100=AcDbBlockEnd");
}

struct TableWriter {
    tags: Tags,
    table: Handle,
    next_handle: Handle,
}

impl TableWriter {
    fn table(&mut self, name: &str, count: usize) -> &mut Tags {
        if self.table.take().0 > 0 {
            self.tags.text(0, "ENDTAB");
        }
        self.tags.text(0, "TABLE").text(2, name).handle(5, self.table);
        // The count is only a hint, and has 16 bits.
        self.tags.fixed("330=0|100=AcDbSymbolTable").integer(70, count.min(32767))
    }

    fn entry_at(&mut self, handle: Handle, kind: &str, class: &str, name: &str) -> &mut Tags {
        self.tags.text(0, kind).handle(if kind == "DIMSTYLE" { 105 } else { 5 }, handle);
        self.tags.handle(330, self.table).text(100, "AcDbSymbolTableRecord");
        self.tags.text(100, &format!("AcDb{class}TableRecord")).text(2, name)
    }

    fn entry(&mut self, kind: &str, class: &str, name: &str) -> &mut Tags {
        let handle = self.next_handle.take();
        self.entry_at(handle, kind, class, name).integer(70, 0)
    }

    fn tables(&mut self, tables: &Tables, extents: Bounds) {
        self.table("VPORT", 1);
        self.viewport(extents);
        self.table("LTYPE", tables.line_types.len() + 3);
        let standard = ["ByBlock", "ByLayer", "Continuous"].map(|name| (name.to_owned(), Vec::new()));
        for (name, lengths) in standard.iter().chain(&tables.line_types) {
            let tags = self.entry("LTYPE", "Linetype", name).fixed("3=|72=65");
            tags.integer(73, lengths.len()).real(40, lengths.iter().sum());
            for (length, sign) in lengths.iter().zip([1.0, -1.0].into_iter().cycle()) {
                tags.real(49, length * sign).integer(74, 0);
            }
        }
        self.table("LAYER", tables.layers.len());
        for layer in &tables.layers {
            let tags = self.entry("LAYER", "Layer", &layer.name).fixed("62=7|6=Continuous|370=-3|390=E");
            if let Some(scale) = layer.scale {
                tags.text(1001, APPLICATION).real(1040, scale);
            }
        }
        self.table("STYLE", tables.text_styles.len());
        for (name, font) in &tables.text_styles {
            self.text_style(name, font);
        }
        self.table("VIEW", 0);
        self.table("UCS", 0);
        self.table("APPID", 2);
        for name in ["ACAD", APPLICATION] {
            self.entry("APPID", "RegApp", name);
        }
        self.table("DIMSTYLE", 1).text(100, "AcDbDimStyleTable");
        // In millimetres on paper: arrows, the gaps at witness lines, text above the line, two decimals without zeros.
        self.entry("DIMSTYLE", "DimStyle", "Standard")
            .fixed("40=1.0|41=3.0|42=1.5|44=1.5|140=2.5|147=0.6|73=0|74=0|77=1|78=8|271=2|278=46");
        self.table("BLOCK_RECORD", tables.blocks.len() + 2);
        for (space, layout) in spaces() {
            self.entry_at(space.record, "BLOCK_RECORD", "Block", &space.name).text(340, layout);
        }
        for block in &tables.blocks {
            self.entry_at(block.record, "BLOCK_RECORD", "Block", &block.name).fixed("340=0|70=0|280=1|281=0");
        }
        self.tags.text(0, "ENDTAB");
    }

    /// Makes the drawing fill the window when it is opened.
    fn viewport(&mut self, extents: Bounds) {
        const ASPECT: f64 = 1.5;
        let height = 1.1 * extents.size().y.max(extents.size().x / ASPECT);
        let tags = self.entry("VPORT", "Viewport", "*Active").fixed("10=0.0|20=0.0|11=1.0|21=1.0");
        tags.pair(12, extents.centre()).fixed("13=0.0|23=0.0|14=1.0|24=1.0|15=1.0|25=1.0");
        tags.fixed("16=0.0|26=0.0|36=1.0|17=0.0|27=0.0|37=0.0");
        tags.real(40, if height > 0.0 { height } else { 1.0 }).real(41, ASPECT);
        tags.fixed("42=50.0|43=0.0|44=0.0|50=0.0|51=0.0|71=0|72=1000|73=1|74=3|75=0|76=0|77=0|78=0");
    }

    /// A TrueType font is found by the family in the extended data; the file name is a fallback.
    fn text_style(&mut self, name: &str, font: &Font) {
        let family = if font.family.is_empty() { Typeface::FAMILY } else { &font.family };
        let family: String = family.chars().filter(|c| !c.is_control()).take(60).collect();
        let file: String = family.chars().filter(|c| c.is_alphanumeric()).collect();
        let tags = self.entry("STYLE", "TextStyle", name).fixed("40=0.0|41=1.0|50=0.0|71=0|42=2.5");
        tags.text(3, &format!("{file}.ttf")).text(4, "").text(1001, "ACAD").text(1000, &family);
        tags.integer(1071, 34 | u32::from(font.italic) << 24 | u32::from(font.bold) << 25);
    }
}
