//! Routines that find, count and measure the objects that meet criteria.

use cadc_document::{Document, Measure, SearchError};
use cadc_geometry::Fault;

use super::prelude::*;

fn parse(cx: &Context, Criteria(text): Criteria) -> Outcome<cadc_document::Criteria> {
    let shown = || text.chars().take(200).collect::<String>();
    let criteria = cadc_document::Criteria::parse(text)
        .map_err(|error| fail(format!("cannot read the criteria `{}`: {error}", shown())))?;
    match criteria.check() {
        Err(SearchError::Unanswerable(code)) => Err(cx.unsupported(format!("the search attribute `{code}`"))),
        _ => Ok(criteria),
    }
}

fn search(cx: &Context, criteria: Criteria) -> Outcome<Vec<Id>> {
    cx.document.search(&parse(cx, criteria)?).map_err(|error| fail(error.to_string()))
}

/// The matches are found first, so the callback may edit the document. Those that it deletes are passed over.
#[vectorscript(ForEachObject)]
fn for_each_object(cx: &mut Context, callback: Callback<(Id,)>, criteria: Criteria) -> Outcome {
    for id in search(cx, criteria)? {
        if cx.document.get(id).is_some() {
            callback.call(cx, &mut (id,))?;
        }
    }
    Ok(())
}

#[vectorscript(Count)]
fn count(cx: &Context, criteria: Criteria) -> Outcome<usize> {
    Ok(search(cx, criteria)?.len())
}

#[vectorscript(ObjectType)]
fn object_type(cx: &Context, criteria: Criteria) -> Outcome<i32> {
    Ok(cx.document.measure(Measure::Type, &search(cx, criteria)?) as i32)
}

#[vectorscript(Eval)]
fn evaluate(cx: &Context, id: Id, criteria: Criteria) -> Outcome<f64> {
    Ok(cx.document.evaluate(&parse(cx, criteria)?, id).to_number().unwrap_or(0.0))
}

#[vectorscript(EvalStr)]
fn evaluate_as_text(cx: &Context, id: Id, criteria: Criteria) -> Outcome<String> {
    let (criteria, document) = (parse(cx, criteria)?, &cx.document);
    let field = criteria.as_field().and_then(|(record, field)| document.field_named(record, field));
    Ok(field
        .and_then(|link| document.field_text(id, link))
        .unwrap_or_else(|| document.evaluate(&criteria, id).to_string()))
}

/// Objects without such a component add nothing.
fn of_components(
    cx: &Context,
    criteria: Criteria,
    number: i32,
    quantity: fn(&Document, Id, usize) -> Option<Result<f64, Fault>>,
) -> Outcome<f64> {
    let position = usize::try_from(number.saturating_sub(1)).map_err(|_| skip("components count from 1"))?;
    let mut quantities =
        search(cx, criteria)?.into_iter().filter_map(|id| quantity(&cx.document, id, position));
    quantities.try_fold(0.0, |sum, next| Ok(sum + next.map_err(super::space::refusal)?))
}

#[vectorscript(ComponentArea)]
fn component_area(cx: &Context, criteria: Criteria, number: i32) -> Outcome<f64> {
    of_components(cx, criteria, number, Document::component_area)
}

#[vectorscript(ComponentVolume)]
fn component_volume(cx: &Context, criteria: Criteria, number: i32) -> Outcome<f64> {
    of_components(cx, criteria, number, Document::component_volume)
}

macro_rules! flag_setters {
    ($($routine:ident $name:ident: $flag:ident = $value:literal,)*) => {$(
        #[vectorscript($routine)]
        fn $name(cx: &mut Context, criteria: Criteria) -> Outcome {
            search(cx, criteria)?.into_iter().for_each(|id| cx.document[id].$flag = $value);
            Ok(())
        }
    )*};
}

flag_setters! {
    DSelectObj deselect: selected = false,
    Hide hide: hidden = true,
    SelectObj select: selected = true,
    Show show: hidden = false,
}

fn overall(cx: &Context, measure: Measure, objects: &[Id]) -> f64 {
    cx.document.measure(measure, objects)
}

// The routines that were replaced in 2012 add up coordinates, or take the last, as their reference says.

fn sum(cx: &Context, measure: Measure, objects: &[Id]) -> f64 {
    objects.chunks(1).map(|one| overall(cx, measure, one)).sum()
}

fn last(cx: &Context, measure: Measure, objects: &[Id]) -> f64 {
    overall(cx, measure, objects.last().map_or(&[], std::slice::from_ref))
}

macro_rules! measures {
    ($($routine:ident $name:ident: $combine:ident $measure:ident,)*) => {$(
        #[vectorscript($routine)]
        fn $name(cx: &Context, criteria: Criteria) -> Outcome<f64> {
            Ok($combine(cx, Measure::$measure, &search(cx, criteria)?))
        }
    )*};
}

measures! {
    Angle angle: overall Angle,
    Area old_area: overall Area,
    AreaN area: overall Area,
    BotBound old_bottom: last Bottom,
    BotBoundN bottom: overall Bottom,
    CriteriaArea criteria_area: overall Area,
    CriteriaSurfaceArea criteria_surface_area: overall SurfaceArea,
    CriteriaVolume criteria_volume: overall Volume,
    Height height: overall Height,
    IsFlipped flipped_count: overall Flipped,
    LeftBound old_left: last Left,
    LeftBoundN left: overall Left,
    Length old_length: overall Length,
    LengthN length: overall Length,
    Perim old_perimeter: overall Perimeter,
    PerimN perimeter: overall Perimeter,
    RightBound old_right: sum Right,
    RightBoundN right: overall Right,
    RoofArea_Heated heated_roof_area: overall RoofHeatedArea,
    RoofArea_HeatedProj heated_roof_plan_area: overall RoofHeatedPlanArea,
    RoofArea_Total roof_area: overall RoofTotalArea,
    RoofArea_TotalProj roof_plan_area: overall RoofTotalPlanArea,
    SlabThickness slab_thickness: overall SlabThickness,
    SurfaceArea old_surface_area: overall SurfaceArea,
    SurfaceAreaN surface_area: overall SurfaceArea,
    TopBound old_top: sum Top,
    TopBoundN top: overall Top,
    Volume old_volume: overall Volume,
    VolumeN volume: overall Volume,
    WallArea_Gross gross_wall_area: overall WallGrossArea,
    WallArea_Net net_wall_area: overall WallNetArea,
    WallAverageHeight wall_height: overall WallHeight,
    WallThickness wall_thickness: overall WallThickness,
    Width width: overall Width,
    XCenter old_centre_x: sum CentreX,
    XCenterN centre_x: overall CentreX,
    XCoordinate x: overall X,
    YCenter old_centre_y: sum CentreY,
    YCenterN centre_y: overall CentreY,
    YCoordinate y: overall Y,
    ZCenter old_centre_z: sum CentreZ,
    ZCenterN centre_z: overall CentreZ,
    ZCoordinate z: overall Z,
}
