//! The gradient slider: at least two colour spots in order of position, counted from 1.

use super::controls::Kind;
use super::{control, from_one, insertion_point, routines_on};
use crate::vectorscript::prelude::*;

#[derive(Clone, Copy)]
struct Spot {
    position: f64,
    midpoint: f64,
    rgb: [i32; 3],
    opacity: i32,
}

impl Spot {
    fn new(position: f64, rgb: [i32; 3], opacity: i32) -> Self {
        Self { position: position.clamp(0.0, 1.0), midpoint: 0.5, rgb, opacity }
    }
}

const OPAQUE: i32 = 100;

pub struct Gradient {
    spots: Vec<Spot>,
    /// The spot, and which of its two markers.
    selected: (i32, i32),
}

impl Default for Gradient {
    fn default() -> Self {
        Self {
            spots: vec![Spot::new(0.0, [255; 3], OPAQUE), Spot::new(1.0, [0; 3], OPAQUE)],
            selected: (1, 1),
        }
    }
}

impl Gradient {
    fn index(&self, number: i32) -> Outcome<usize> {
        from_one(number)
            .filter(|&at| at < self.spots.len())
            .ok_or_else(|| skip(format!("there is no segment {number}")))
    }

    fn spot(&self, number: i32) -> Outcome<Spot> {
        self.index(number).map(|at| self.spots[at])
    }

    fn insert(&mut self, spot: Spot) -> Outcome<i32> {
        let before = self.spots.partition_point(|other| other.position <= spot.position);
        self.spots.insert(insertion_point(before as i32, self.spots.len())?, spot);
        Ok(before as i32 + 1)
    }

    /// Gives the spot's new number.
    fn replace(&mut self, number: i32, spot: Spot, midpoint: f64) -> Outcome<i32> {
        self.spots.remove(self.index(number)?);
        self.insert(Spot { midpoint: midpoint.clamp(0.0, 1.0), ..spot })
    }
}

fn gradient(cx: &mut Context, id: i32, item: i32) -> Outcome<&mut Gradient> {
    match &mut control(cx, id, item)?.kind {
        Kind::Gradient(gradient) => Ok(gradient),
        _ => Err(skip(format!("item {item} is not a gradient slider"))),
    }
}

routines_on! {
    gradient(id, item) as slider;
    GetNumGradientSliderSegments() -> usize { slider.spots.len() }
    ClearGradientSliderSegments() { *slider = Gradient::default() }
    InsertGradientSliderSegment(position: f64, red: i32, green: i32, blue: i32) -> i32 {
        slider.insert(Spot::new(position, [red, green, blue], OPAQUE))?
    }
    InsertGradientSliSeg(position: f64, red: i32, green: i32, blue: i32, opacity: i32) -> i32 {
        slider.insert(Spot::new(position, [red, green, blue], opacity))?
    }
    RemoveGradientSliderSegment(number: i32) {
        if slider.spots.len() <= 2 {
            return Err(skip("a gradient keeps at least two segments"));
        }
        slider.spots.remove(slider.index(number)?);
    }
    SetGradientSliderData(number: &mut i32, position: f64, midpoint: f64, red: i32, green: i32, blue: i32) {
        let spot = Spot::new(position, [red, green, blue], slider.spot(*number)?.opacity);
        *number = slider.replace(*number, spot, midpoint)?
    }
    SetGradientSlider(number: &mut i32, position: f64, midpoint: f64, red: i32, green: i32, blue: i32, opacity: i32) {
        *number = slider.replace(*number, Spot::new(position, [red, green, blue], opacity), midpoint)?
    }
    GetGradientSliderData(number: i32, position: &mut f64, midpoint: &mut f64, rgb: &mut Rgb) {
        Spot { position: *position, midpoint: *midpoint, rgb: rgb.0, .. } = slider.spot(number)?
    }
    GetGradientSlider(number: i32, position: &mut f64, midpoint: &mut f64, rgb: &mut Rgb, opacity: &mut i32) {
        Spot { position: *position, midpoint: *midpoint, rgb: rgb.0, opacity: *opacity } = slider.spot(number)?
    }
    SetGradientSliderSelectedMarker(number: i32, marker: i32) {
        slider.index(number)?;
        slider.selected = (number, marker)
    }
    GetGradientSliderSelectedMarker(number: &mut i32, marker: &mut i32) { (*number, *marker) = slider.selected }
}
