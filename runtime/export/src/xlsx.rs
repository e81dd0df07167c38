//! Worksheets as an Excel workbook. Cells hold values, never formulas, with their formats.

use std::collections::HashSet;
use std::io::{self, Write};

use cadc_document::{
    Block, Border, CellValue, Colour, Document, HorizontalAlignment, NumberFormat, NumberStyle,
    VerticalAlignment, Worksheet,
};
use rust_xlsxwriter::{
    Color, DocProperties, ExcelDateTime, Format, FormatAlign, FormatBorder, FormatUnderline, Workbook,
    XlsxError,
};

use crate::Job;

const MAX_NAME: usize = 31;
const PIXELS_PER_POINT: f64 = 96.0 / 72.0;
/// Excel's number for the first of January 1904.
const FIRST_DAY: f64 = 1462.0;

pub fn write(job: &mut Job, out: &mut dyn Write) -> io::Result<()> {
    let document = job.document;
    let (mut workbook, mut names) = (Workbook::new(), HashSet::from(["history".to_owned()]));
    for (id, worksheet) in crate::csv::worksheets(document)? {
        let name = sheet_name(document[id].name(), &mut names);
        if name != document[id].name() {
            job.warn(format!(
                "Excel does not allow the name `{}`, so that sheet is `{name}`",
                document[id].name()
            ));
        }
        let sheet = workbook.add_worksheet().set_name(name);
        sheet.and_then(|sheet| fill(job, worksheet, sheet)).map_err(io::Error::other)?;
    }
    // With the time of day in it, the same input would not give the same bytes.
    let date = ExcelDateTime::from_ymd(2000, 1, 1).map_err(io::Error::other)?;
    workbook.set_properties(&DocProperties::new().set_creation_datetime(&date));
    out.write_all(&workbook.save_to_buffer().map_err(io::Error::other)?)
}

fn sheet_name(wanted: &str, taken: &mut HashSet<String>) -> String {
    let allowed = wanted.replace(|next: char| next.is_control() || "[]:*?/\\".contains(next), "_");
    let numbered = |number: usize| {
        let ending = if number == 1 { String::new() } else { format!(" ({number})") };
        let stem: String = allowed.chars().take(MAX_NAME - ending.len()).collect();
        format!("{}{ending}", stem.trim_matches('\''))
    };
    (1..usize::MAX)
        .map(numbered)
        .find(|name| !name.is_empty() && taken.insert(name.to_lowercase()))
        .unwrap_or_default()
}

fn fill(
    job: &mut Job,
    worksheet: &Worksheet,
    sheet: &mut rust_xlsxwriter::Worksheet,
) -> Result<(), XlsxError> {
    let document = job.document;
    sheet.set_screen_gridlines(worksheet.shows_grid);
    for (column, &width) in (0..).zip(worksheet.column_widths()) {
        sheet.set_column_width_pixels(column, (f64::from(width) * PIXELS_PER_POINT).round() as u32)?;
    }
    for (row, line) in (0..).zip(worksheet.lines(false)) {
        sheet.set_row_height(row, document.line_height(worksheet, line))?;
        for block in worksheet.blocks(line) {
            let (column, format) = (block.columns.start as u16, format_of(document, &block));
            if block.depth > 1 || block.columns.len() > 1 {
                sheet.merge_range(
                    row,
                    column,
                    row + block.depth as u32 - 1,
                    block.columns.end as u16 - 1,
                    "",
                    &format,
                )?;
            }
            match block.value {
                CellValue::Empty if block.format.is_plain() => continue,
                CellValue::Number(number) if block.format.number.style == NumberStyle::Boolean => {
                    sheet.write_boolean_with_format(row, column, *number != 0.0, &format)?
                }
                CellValue::Number(number) => {
                    let (number, code) = with_code(document, *number, &block.format.number);
                    sheet.write_number_with_format(row, column, number, &format.set_num_format(code))?
                }
                CellValue::Boolean(flag) => sheet.write_boolean_with_format(row, column, *flag, &format)?,
                value => {
                    let whole = value.to_string();
                    let text: String = whole.chars().take(CellValue::MAX_TEXT).collect();
                    if text.len() < whole.len() {
                        job.warn(format!(
                            "text is cut to the {} characters that a cell holds",
                            CellValue::MAX_TEXT
                        ));
                    } else if matches!(value, CellValue::Picture(_)) {
                        job.warn("the pictures in cells are left out");
                    }
                    // The prefix keeps the text from becoming a formula when someone edits the cell.
                    let format = if text.starts_with(['=', '+', '-', '@']) {
                        format.set_quote_prefix()
                    } else {
                        format
                    };
                    sheet.write_string_with_format(
                        row,
                        column,
                        text.replace("\r\n", "\n").replace('\r', "\n"),
                        &format,
                    )?
                }
            };
        }
    }
    Ok(())
}

/// The number to store, and Excel's code for its format.
fn with_code(document: &Document, number: f64, format: &NumberFormat) -> (f64, String) {
    let literal = |text: &str| -> String {
        text.chars().filter(|next| !next.is_control()).flat_map(|next| ['\\', next]).collect()
    };
    let decimal =
        |places: usize| if places == 0 { "0".to_owned() } else { format!("0.{}", "0".repeat(places)) };
    let (notation, millimetres) = (&document.setup.notation, document.units().millimetres);
    let measured = |power, unit: &cadc_document::MeasureFormat| {
        (number * millimetres.powi(power) / unit.size, decimal(unit.decimals.into()) + &literal(&unit.mark))
    };
    let digits = decimal(format.decimals());
    let (number, code) = match format.style {
        NumberStyle::General | NumberStyle::Text | NumberStyle::Boolean | NumberStyle::Length => {
            (number, "General".into())
        }
        NumberStyle::Decimal => (number, digits),
        NumberStyle::DecimalWithCommas => (number, format!("#,##{digits}")),
        NumberStyle::Scientific => (number, digits + "E+00"),
        NumberStyle::Percentage => (number, digits + "%"),
        NumberStyle::Fraction => (number, "# ??/??".into()),
        NumberStyle::Angle => (number, "General\\°".into()),
        NumberStyle::Date if number.fract() == 0.0 => (number + FIRST_DAY, "yyyy-mm-dd".into()),
        NumberStyle::Date => (number + FIRST_DAY, "yyyy-mm-dd hh:mm:ss".into()),
        NumberStyle::Area => measured(2, &notation.area),
        NumberStyle::Volume => measured(3, &notation.volume),
    };
    (number, [literal(&format.leader), code, literal(&format.trailer)].concat())
}

fn colour(colour: Colour) -> Color {
    let [red, green, blue] = colour.bytes();
    Color::RGB(u32::from_be_bytes([0, red, green, blue]))
}

fn line_of(border: Border) -> FormatBorder {
    match (border.weight, border.line_type.is_some()) {
        (..=14, true) => FormatBorder::Dashed,
        (_, true) => FormatBorder::MediumDashed,
        (..=14, false) => FormatBorder::Thin,
        (..=28, false) => FormatBorder::Medium,
        (_, false) => FormatBorder::Thick,
    }
}

fn format_of(document: &Document, Block { format: cell, borders, .. }: &Block) -> Format {
    let (font, effects) = (&cell.lettering.font, cell.lettering.effects);
    let mut format = Format::new()
        .set_font_name(if font.family.is_empty() { "Arial" } else { &font.family })
        .set_font_size(cell.lettering.size)
        .set_font_color(colour(cell.colour))
        .set_underline(if effects.underline { FormatUnderline::Single } else { FormatUnderline::None })
        .set_rotation(if cell.is_turned { 90 } else { 0 })
        .set_align(match cell.horizontal {
            None => FormatAlign::General,
            Some(HorizontalAlignment::Left) => FormatAlign::Left,
            Some(HorizontalAlignment::Centre) => FormatAlign::Center,
            Some(HorizontalAlignment::Right) => FormatAlign::Right,
        })
        .set_align(match cell.vertical {
            VerticalAlignment::Top | VerticalAlignment::TopBaseline => FormatAlign::Top,
            VerticalAlignment::Centre => FormatAlign::VerticalCenter,
            VerticalAlignment::BottomBaseline | VerticalAlignment::Bottom => FormatAlign::Bottom,
        });
    let switches = [Format::set_bold, Format::set_italic, Format::set_text_wrap];
    for (is_on, switch_on) in [font.bold, font.italic, cell.wraps].into_iter().zip(switches) {
        format = if is_on { switch_on(format) } else { format };
    }
    if let Some(fill) = cell.fill.and_then(|fill| document.fill(&fill.style())) {
        format = format.set_background_color(colour(fill.colour()));
    }
    let [top, right, bottom, left] =
        borders.map(|border| border.map(|border| (line_of(border), colour(border.colour))));
    format = top
        .into_iter()
        .fold(format, |format, (line, ink)| format.set_border_top(line).set_border_top_color(ink));
    format = right
        .into_iter()
        .fold(format, |format, (line, ink)| format.set_border_right(line).set_border_right_color(ink));
    format = bottom
        .into_iter()
        .fold(format, |format, (line, ink)| format.set_border_bottom(line).set_border_bottom_color(ink));
    left.into_iter()
        .fold(format, |format, (line, ink)| format.set_border_left(line).set_border_left_color(ink))
}

#[cfg(test)]
mod tests {
    use std::io::{Cursor, read_to_string};
    use std::path::Path;

    use cadc_document::{Address, Body, CellRange, Object, Units};

    use super::*;
    use crate::ExportOptions;

    #[test]
    fn text_stays_text_and_no_clock_is_read() {
        let mut worksheet = Worksheet::new(1, 2).unwrap();
        for (column, text) in [(1, "='=1+1'"), (2, "=6*7")] {
            let range = CellRange::single(Address { row: 1, column });
            worksheet.edit(range, |_, cell| cell.entry = Some(text.to_owned().into()));
        }
        let mut document = Document::blank(Units::MILLIMETRES);
        let object = Object::new(Body::Worksheet(Box::new(worksheet)));
        let id = document.append_named(document.resources, object, "'History'").unwrap();
        document.recalculate(id);

        let (options, mut bytes) = (ExportOptions::default(), Vec::new());
        write(&mut Job::new(&document, &options, Path::new("out.xlsx")), &mut bytes).unwrap();
        let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).unwrap();
        let mut part = |name| read_to_string(archive.by_name(name).unwrap()).unwrap();
        let cells = part("xl/worksheets/sheet1.xml");
        assert!(cells.contains("<v>42</v>") && !cells.contains("<f>"), "{cells}");
        assert!(part("xl/sharedStrings.xml").contains("<t>=1+1</t>"));
        assert!(part("xl/workbook.xml").contains(r#"name="History (2)""#));
        assert_eq!(part("docProps/core.xml").matches("2000-01-01T00:00:00Z").count(), 2);
    }
}
