//! What one cell of a list browser holds.

use super::super::attributes::Marker;
use super::super::routines_on;
use super::browser;
use crate::vectorscript::prelude::*;

#[derive(Clone)]
pub struct Cell {
    pub text: String,
    /// What the cell sorts by, if not by its text.
    pub number: Option<f64>,
    pub image: i32,
    pub is_read_only: bool,
    data: i32,
    /// Most cells have none.
    look: Option<Box<Look>>,
}

#[derive(Clone, Default)]
struct Look {
    drawn_as: i32,
    fill_fore: [i32; 3],
    fill_back: [i32; 3],
    pen_fore: [i32; 3],
    pen_back: [i32; 3],
    text_colour: [i32; 3],
    text_style: i32,
    justification: Option<i32>,
    images: [i32; 3],
    /// The style and the weight.
    line: (i32, i32),
    marker: Marker,
    pattern: i32,
    hatch: i32,
    tile: i32,
    gradient: i32,
    is_by_class: bool,
    is_marker_by_class: bool,
    uses_own_resources_only: bool,
}

impl Default for Cell {
    fn default() -> Self {
        Self::with_text("")
    }
}

impl Cell {
    pub fn with_text(text: &str) -> Self {
        Self { text: text.into(), number: None, image: -1, is_read_only: false, data: 0, look: None }
    }
}

fn find_cell(cx: &mut Context, id: i32, item: i32, row: i32, column: i32) -> Outcome<Option<&mut Cell>> {
    Ok(browser(cx, id, item)?.cell(row, column))
}

fn cell(cx: &mut Context, id: i32, item: i32, row: i32, column: i32) -> Outcome<&mut Cell> {
    find_cell(cx, id, item, row, column)?
        .ok_or_else(|| skip(format!("the list browser has no cell in row {row}, column {column}")))
}

fn find_look(cx: &mut Context, id: i32, item: i32, row: i32, column: i32) -> Outcome<Option<&mut Look>> {
    Ok(find_cell(cx, id, item, row, column)?.map(|cell| &mut **cell.look.get_or_insert_default()))
}

fn look(cx: &mut Context, id: i32, item: i32, row: i32, column: i32) -> Outcome<&mut Look> {
    Ok(cell(cx, id, item, row, column)?.look.get_or_insert_default())
}

routines_on! {
    find_cell(id, item, row, column) as found;
    SetLBItemInfo(text: &str, image: i32) -> bool {
        found.map(|cell| (cell.text, cell.number, cell.image) = (text.into(), None, image)).is_some()
    }
    SetLBNumericItemInfo(text: &str, number: f64, image: i32) -> bool {
        found.map(|cell| (cell.text, cell.number, cell.image) = (text.into(), Some(number), image)).is_some()
    }
    GetLBItemInfo(text: &mut String, image: &mut i32) -> bool {
        found.map(|cell| (*text, *image) = (cell.text.clone(), cell.image)).is_some()
    }
}

routines_on! {
    cell(id, item, row, column) as cell;
    SetLBItemData(data: i32) { cell.data = data }
    GetLBItemData(data: &mut i32) { *data = cell.data }
    SetLBItemReadOnly(is_read_only: bool) { cell.is_read_only = is_read_only }
    IsLBItemReadOnly() -> bool { cell.is_read_only }
}

routines_on! {
    look(id, item, row, column) as look;
    SetLBItemByClass(is_by_class: bool) { look.is_by_class = is_by_class }
    GetLBItemByClass() -> bool { look.is_by_class }
    SetLBResOnlyCurDoc(is_limited: bool) { look.uses_own_resources_only = is_limited }
    IsLBResOnlyCurDoc() -> bool { look.uses_own_resources_only }
    SetLBItemMkrChoice(style: i32, angle: i32, length: f64, width: f64, basis: i32, thickness: f64) {
        look.marker = Marker { style, angle, length, width, basis, thickness }
    }
    GetLBItemMkrChoice(style: &mut i32, angle: &mut i32, length: &mut f64, width: &mut f64, basis: &mut i32, thickness: &mut f64) {
        Marker { style: *style, angle: *angle, length: *length, width: *width, basis: *basis, thickness: *thickness } =
            look.marker
    }
}

/// Declares a setter and a getter for each field of [`Look`], whose parts the pattern names.
macro_rules! look_fields {
    ($($setter:ident $getter:ident $field:ident = $parts:tt ($($part:ident: $type:ty),*);)*) => {$(
        routines_on! {
            find_look(id, item, row, column) as found;
            $setter($($part: $type),*) -> bool { found.map(|look| look.$field = $parts).is_some() }
            $getter($($part: &mut $type),*) -> bool {
                let outputs = ($($part,)*);
                found.map(|look| {
                    let $parts = look.$field;
                    look_fields!(@store outputs $($part)*);
                }).is_some()
            }
        }
    )*};
    (@store $outputs:ident $a:ident) => { *$outputs.0 = $a };
    (@store $outputs:ident $a:ident $b:ident) => { (*$outputs.0, *$outputs.1) = ($a, $b) };
    (@store $outputs:ident $a:ident $b:ident $c:ident) => { (*$outputs.0, *$outputs.1, *$outputs.2) = ($a, $b, $c) };
}

look_fields! {
    SetLBItemFillForeColor GetLBItemFillForeColor fill_fore = [red, green, blue] (red: i32, green: i32, blue: i32);
    SetLBItemFillBackColor GetLBItemFillBackColor fill_back = [red, green, blue] (red: i32, green: i32, blue: i32);
    SetLBItemPenForeColor GetLBItemPenForeColor pen_fore = [red, green, blue] (red: i32, green: i32, blue: i32);
    SetLBItemPenBackColor GetLBItemPenBackColor pen_back = [red, green, blue] (red: i32, green: i32, blue: i32);
    SetLBItemTextColor GetLBItemTextColor text_colour = [red, green, blue] (red: i32, green: i32, blue: i32);
    SetLBMultImageIndexes GetLBMultImageIndexes images = [first, second, third] (first: i32, second: i32, third: i32);
    SetLBItemDashStyle GetLBItemDashStyle line = (style, mils) (style: i32, mils: i32);
    SetLBItemLineType GetLBItemLineType line = (style, mils) (style: i32, mils: i32);
    SetLBColumnOwnerDrawnType GetLBColumnOwnerDrawnType drawn_as = kind (kind: i32);
    SetLBItemTextStyle GetLBItemTextStyle text_style = style (style: i32);
    SetLBItemPatternIndex GetLBItemPatternIndex pattern = index (index: i32);
    SetLBItemHatchRefNum GetLBItemHatchRefNum hatch = index (index: i32);
    SetLBItemTileRefNum GetLBItemTileRefNum tile = index (index: i32);
    SetLBItemGradientOrImageRefNumber GetLBItemGradientOrImageRefNumber gradient = index (index: i32);
    SetLBItemMkrByClass GetLBItemMkrByClass is_marker_by_class = flag (flag: bool);
}

routines_on! {
    find_look(id, item, row, column) as found;
    SetLBItemTextJust(side: i32) -> bool { found.map(|look| look.justification = Some(side)).is_some() }
    GetLBItemTextJust(side: &mut i32) -> bool { found.map(|look| *side = look.justification.unwrap_or(1)).is_some() }
}
