//! The borders of cells. A range is bordered as one block.

use cadc_document::{Border, Side};

use super::{format_at, range, short, worksheet_mut};
use crate::vectorscript::prelude::*;

#[derive(Clone, Copy)]
enum Edges {
    Outer(Side),
    BetweenRows,
    BetweenColumns,
}
use Edges::{BetweenColumns, BetweenRows, Outer};

const OUTLINE: [Edges; 4] = [Outer(Side::Top), Outer(Side::Left), Outer(Side::Bottom), Outer(Side::Right)];

fn set(cx: &mut Context, id: Id, edges: [i32; 4], which: Edges, border: Option<Border>) -> Outcome {
    let range = range(cx, id, edges)?;
    let (mut before, mut after) = (range, range);
    let parts = match which {
        Outer(side) => vec![(side.of(range), side)],
        BetweenRows => {
            (before.last.row, after.first.row) = (range.last.row - 1, range.first.row + 1);
            vec![(before, Side::Bottom), (after, Side::Top)]
        }
        BetweenColumns => {
            (before.last.column, after.first.column) = (range.last.column - 1, range.first.column + 1);
            vec![(before, Side::Right), (after, Side::Left)]
        }
    };
    let worksheet = worksheet_mut(cx, id)?;
    parts.into_iter().for_each(|(cells, side)| worksheet.set_borders(cells, side, border));
    Ok(())
}

/// Gives the top, left, bottom and right of a range a plain border, or none.
pub(super) fn set_outline(cx: &mut Context, id: Id, edges: [i32; 4], sides: [bool; 4]) -> Outcome {
    OUTLINE
        .into_iter()
        .zip(sides)
        .try_for_each(|(which, is_on)| set(cx, id, edges, which, is_on.then(Border::default)))
}

/// Unlike the newer routines, it borders each cell of the range; `outline` adds a border around all of it.
#[vectorscript(SetWSCellBorder)]
fn set_each(
    cx: &mut Context,
    id: Id,
    edges: [i32; 4],
    top: bool,
    left: bool,
    bottom: bool,
    right: bool,
    outline: bool,
) -> Outcome {
    set_all(
        cx,
        id,
        edges,
        top,
        left,
        bottom,
        right,
        i32::from(outline) + 2 * i32::from(top || bottom) + 4 * i32::from(left || right),
    )
}

#[vectorscript(SetWSCellBorders)]
fn set_all(
    cx: &mut Context,
    id: Id,
    edges: [i32; 4],
    top: bool,
    left: bool,
    bottom: bool,
    right: bool,
    bits: i32,
) -> Outcome {
    let [outline, between_rows, between_columns] = [1, 2, 4].map(|bit| bits & bit != 0);
    set_outline(cx, id, edges, [top, left, bottom, right].map(|is_on| is_on || outline))?;
    set(cx, id, edges, BetweenRows, between_rows.then(Border::default))?;
    set(cx, id, edges, BetweenColumns, between_columns.then(Border::default))
}

#[vectorscript(GetWSCellBorder)]
fn borders(
    cx: &Context,
    id: Id,
    cell: [i32; 2],
    top: &mut bool,
    left: &mut bool,
    bottom: &mut bool,
    right: &mut bool,
) -> Outcome {
    [*top, *right, *bottom, *left] = format_at(cx, id, cell)?.borders.map(|border| border.is_some());
    Ok(())
}

/// A negative style is minus the name index of a line type.
fn styled(cx: &Context, [style, weight, colour]: [i32; 3]) -> Outcome<Option<Border>> {
    let line_type =
        cx.document.at_name_index(style.saturating_neg()).filter(|&id| cx.document.type_number(id) == 96);
    if style < 0 && line_type.is_none() {
        return Err(skip(format!("{} is not the index of a line type", style.unsigned_abs())));
    }
    let (colour, weight) = (cx.colour(ColourArgument::Index(colour))?, short(weight, "a line weight")?);
    Ok((style != 0).then_some(Border { colour, weight, line_type }))
}

macro_rules! styled_borders {
    ($($routine:ident $name:ident: $which:expr,)*) => {$(
        #[vectorscript($routine)]
        fn $name(cx: &mut Context, id: Id, edges: [i32; 4], look: [i32; 3]) -> Outcome {
            let border = styled(cx, look)?;
            $which.into_iter().try_for_each(|which| set(cx, id, edges, which, border))
        }
    )*};
}

styled_borders! {
    SetWSCellBottomBN bottom_border: [Outer(Side::Bottom)],
    SetWSCellBottomBorder old_bottom_border: [Outer(Side::Bottom)],
    SetWSCellInsideHorizBorder old_row_borders: [BetweenRows],
    SetWSCellInsideHzBN row_borders: [BetweenRows],
    SetWSCellInsideVertBorder old_column_borders: [BetweenColumns],
    SetWSCellInsideVtBN column_borders: [BetweenColumns],
    SetWSCellLeftBN left_border: [Outer(Side::Left)],
    SetWSCellLeftBorder old_left_border: [Outer(Side::Left)],
    SetWSCellOutlineBN outline_border: OUTLINE,
    SetWSCellOutlineBorder old_outline_border: OUTLINE,
    SetWSCellRightBN right_border: [Outer(Side::Right)],
    SetWSCellRightBorder old_right_border: [Outer(Side::Right)],
    SetWSCellTopBN top_border: [Outer(Side::Top)],
    SetWSCellTopBorder old_top_border: [Outer(Side::Top)],
}
