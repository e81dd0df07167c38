//! Lengths, angles, areas and volumes as text in the document's notation.

use crate::vectorscript::prelude::*;

#[vectorscript(Num2StrF)]
fn length_text(cx: &Context, length: f64) -> String {
    cx.document.length_text(length)
}

#[vectorscript(Angle2Str)]
fn angle_text(cx: &Context, degrees: f64) -> String {
    cx.document.angle_text(degrees)
}

#[vectorscript(Area2Str)]
fn area_text(cx: &Context, square_millimetres: f64) -> String {
    cx.document.area_text(square_millimetres)
}

#[vectorscript(Volume2Str)]
fn volume_text(cx: &Context, cubic_millimetres: f64) -> String {
    cx.document.volume_text(cubic_millimetres)
}

#[vectorscript(Str2Angle)]
fn parse_angle(cx: &Context, text: &str) -> Outcome<f64> {
    cx.document.parse_angle(text).ok_or_else(|| skip(format!("`{text}` is not an angle")))
}

#[vectorscript(Str2Area)]
fn parse_area(cx: &Context, text: &str) -> Outcome<f64> {
    cx.document.parse_area(text).ok_or_else(|| skip(format!("`{text}` is not an area")))
}

#[vectorscript(Str2Volume)]
fn parse_volume(cx: &Context, text: &str) -> Outcome<f64> {
    cx.document.parse_volume(text).ok_or_else(|| skip(format!("`{text}` is not a volume")))
}
