//! The tops and bottoms of walls, and their peaks.

use cadc_document::Peak;

use super::walls::usual_height;
use super::{from_one, last_wall, wall_mut, wall_of};
use crate::vectorscript::prelude::*;
use crate::vectorscript::text::numbered;

/// Heights count from the wall's bottom.
#[vectorscript(HWallHeight)]
fn set_heights(cx: &mut Context, id: Id, at_start: f64, at_end: f64) -> Outcome {
    let [start, end] = &mut wall_mut(cx, id)?.ends;
    (start.levels[1], end.levels[1]) = (start.levels[0] + at_start, end.levels[0] + at_end);
    Ok(())
}

#[vectorscript(SetWallHeights)]
fn set_unstyled_heights(cx: &mut Context, id: Id, at_start: f64, at_end: f64) -> Outcome<bool> {
    if cx.document.assembly_style(id).is_some() {
        Ok(false)
    } else {
        set_heights(cx, id, at_start, at_end).map(|()| true)
    }
}

#[vectorscript(WallHeight)]
fn heights(cx: &Context, id: Id, at_start: &mut f64, at_end: &mut f64) -> Outcome {
    wall_of(cx, id).map(|wall| [*at_start, *at_end] = wall.ends.map(|end| end.levels[1] - end.levels[0]))
}

/// For each end, the top and then the bottom.
#[vectorscript(GetWallCornerHeights)]
fn corner_levels(cx: &Context, id: Id, start: &mut Xy, end: &mut Xy) -> Outcome {
    wall_of(cx, id)
        .map(|wall| [start.0, end.0] = wall.ends.map(|end| DVec2::new(end.levels[1], end.levels[0])))
}

#[vectorscript(GetWallHeight)]
fn levels(cx: &Context, id: Id, start: &mut Xy, end: &mut Xy) -> Outcome {
    corner_levels(cx, id, start, end)
}

#[vectorscript(SetWallCornerHeights)]
fn set_corner_levels(
    cx: &mut Context,
    id: Id,
    start_top: f64,
    start_bottom: f64,
    end_top: f64,
    end_bottom: f64,
) -> Outcome<bool> {
    let [start, end] = &mut wall_mut(cx, id)?.ends;
    (start.levels, end.levels) = ([start_bottom, start_top], [end_bottom, end_top]);
    Ok(true)
}

#[vectorscript(GetWallOverallHeights)]
fn overall_levels(cx: &Context, id: Id, top: &mut f64, bottom: &mut f64) -> Outcome {
    wall_of(cx, id).map(|wall| [*bottom, *top] = wall.overall_levels())
}

/// How far above a wall's layer a bound lies. `None` if the story or its level does not exist.
fn bound(cx: &Context, id: Id, kind: i32, story: i32, level_type: &str) -> Outcome<Option<f64>> {
    let (document, layer) = (&cx.document, cx.document.layer_of(id).unwrap_or(cx.document.active_layer));
    let step = numbered(&[0, 1, -1], 0, story, "story")?;
    let of_story = || {
        let (stories, (own, _)) = (document.stories(), document.story_of(layer)?);
        let (_, story) =
            stories.get(stories.iter().position(|(id, _)| *id == own)?.checked_add_signed(step)?)?;
        let level = document.level_elevation(story, &story.levels[story.level(level_type)?]);
        Some(story.elevation + level - document.layer(layer)?.elevation)
    };
    numbered(&[Some(0.0), Some(usual_height(cx, layer)), of_story()], 0, kind, "kind of bound")
}

/// The levels are worked out now, and do not follow later changes of the layer or the stories.
#[vectorscript(SetWallOverallHeights)]
#[expect(clippy::too_many_arguments)]
fn set_overall_levels(
    cx: &mut Context,
    id: Id,
    bottom_kind: i32,
    bottom_story: i32,
    bottom_level: &str,
    bottom_offset: f64,
    top_kind: i32,
    top_story: i32,
    top_level: &str,
    top_offset: f64,
) -> Outcome<bool> {
    let bounds = bound(cx, id, bottom_kind, bottom_story, bottom_level)?
        .zip(bound(cx, id, top_kind, top_story, top_level)?);
    let Some((bottom, top)) = bounds else { return Ok(false) };
    let wall = wall_mut(cx, id)?;
    let [low, high] = wall.overall_levels();
    let lifts = [bottom + bottom_offset - low, top + top_offset - high];
    wall.ends.iter_mut().for_each(|end| end.levels = [end.levels[0] + lifts[0], end.levels[1] + lifts[1]]);
    wall.peaks.iter_mut().for_each(|peak| peak.level += lifts[usize::from(peak.is_top)]);
    Ok(true)
}

fn add_peak(cx: &mut Context, id: Id, peak: Peak) -> Outcome {
    let wall = wall_mut(cx, id)?;
    if !(0.0..=wall.length()).contains(&peak.along) {
        cx.warn("the peak lies beyond the ends of the wall, and does not shape it");
    }
    let peaks = &mut wall_mut(cx, id)?.peaks;
    peaks.insert(peaks.partition_point(|known| known.along <= peak.along), peak);
    Ok(())
}

#[vectorscript(AddWallPeak)]
fn add_top_peak(cx: &mut Context, id: Id, along: f64, level: f64) -> Outcome {
    add_peak(cx, id, Peak { along, level, is_top: true })
}

#[vectorscript(AddWallBottomPeak)]
fn add_bottom_peak(cx: &mut Context, id: Id, along: f64, level: f64) -> Outcome {
    add_peak(cx, id, Peak { along, level, is_top: false })
}

#[vectorscript(WallPeak)]
fn add_peak_to_last(cx: &mut Context, along: f64, level: f64) -> Outcome {
    add_top_peak(cx, last_wall(cx)?, along, level)
}

#[vectorscript(ClearWallPeaks)]
fn clear_peaks(cx: &mut Context, id: Id) -> Outcome {
    wall_mut(cx, id).map(|wall| wall.peaks.clear())
}

#[vectorscript(GetNumWallPeaks)]
fn peak_count(cx: &Context, id: Id) -> Outcome<usize> {
    Ok(wall_of(cx, id)?.peaks.len())
}

/// Peaks count from 1, in their order along the wall.
fn peak_position(cx: &Context, id: Id, number: i32) -> Outcome<usize> {
    from_one(number, peak_count(cx, id)?).ok_or_else(|| skip(format!("the wall has no peak {number}")))
}

#[vectorscript(GetWallPeak)]
fn peak(cx: &Context, id: Id, number: i32, point: &mut Xyz) -> Outcome {
    let (wall, position) = (wall_of(cx, id)?, peak_position(cx, id, number)?);
    point.0 = wall.point(wall.peaks[position].along, 0.0).extend(wall.peaks[position].level);
    Ok(())
}

#[vectorscript(IsWallPeakTop)]
fn is_top_peak(cx: &Context, id: Id, number: i32) -> Outcome<bool> {
    Ok(wall_of(cx, id)?.peaks[peak_position(cx, id, number)?].is_top)
}

#[vectorscript(DeleteWallPeak)]
fn delete_peak(cx: &mut Context, id: Id, number: i32) -> Outcome {
    let position = peak_position(cx, id, number)?;
    wall_mut(cx, id)?.peaks.remove(position);
    Ok(())
}
