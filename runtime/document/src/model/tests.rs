use cadc_geometry::{Bounds3, Operation};
use glam::{DAffine3, DVec2, DVec3, dvec2, dvec3};

use super::{Boolean, Form};
use crate::{Assembly, Body, Construction, Document, Figure, Id, Object, Units, Wall};

fn block(document: &mut Document, parent: Id, size: DVec3) -> Id {
    let id = document.append(parent, Object::new(Form::Extrude { bottom: 0.0, top: size.z }.into()));
    let profile = Figure::Rectangle(Figure::frame(DVec2::ZERO, size.truncate()));
    document.append(id, Object::new(Body::Figure(profile)));
    id
}

fn difference(document: &mut Document, parent: Id) -> Id {
    let boolean = Boolean::new(Operation::Difference, [Bounds3::EMPTY; 2]);
    document.append(parent, Object::new(Form::Boolean(Box::new(boolean)).into()))
}

#[test]
fn booleans_nest_deeper_than_any_stack() {
    let mut document = Document::blank(Units::MILLIMETRES);
    let layer = document.active_layer;
    let outermost = difference(&mut document, layer);
    let innermost = (1..100_000).fold(outermost, |outer, _| difference(&mut document, outer));
    block(&mut document, innermost, DVec3::splat(2.0));
    block(&mut document, outermost, DVec3::ONE);
    assert_eq!(document.volume_and_area(outermost), Ok([7.0, 24.0]));
}

#[test]
fn a_change_of_units_keeps_sizes_and_reaches_the_profiles() {
    let mut document = Document::blank(Units::MILLIMETRES);
    let layer = document.active_layer;
    let solid = difference(&mut document, layer);
    let kept = block(&mut document, solid, DVec3::splat(20.0));
    block(&mut document, solid, DVec3::splat(10.0));
    document.transform(solid, &DAffine3::from_translation(DVec3::X * 50.0));
    let wall =
        Wall::new([DVec2::ZERO, dvec2(0.0, 40.0)], 0.0, 30.0, Assembly::plain(Construction::Wall, 20.0));
    document.append(layer, Object::new(Form::Wall(Box::new(wall)).into()));

    document.set_units(Units { millimetres: 10.0 });
    let bounds = document.model_bounds(layer).unwrap();
    assert!(
        bounds.min.abs_diff_eq(DVec3::NEG_X, 1e-12) && bounds.max.abs_diff_eq(dvec3(7.0, 4.0, 3.0), 1e-12)
    );
    assert!((document.volume_and_area(layer).unwrap()[0] - (7.0 + 24.0)).abs() < 1e-9);
    let profile = document[kept].first_child().unwrap();
    assert!((document.plan_area(profile).unwrap() - 4.0).abs() < 1e-12);
}
