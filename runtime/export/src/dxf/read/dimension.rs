//! Dimensions. Their points say what they measure, and their block says what they read.

use std::f64::consts::TAU;

use cadc_document::{Body, Dimension, DimensionKind, DimensionStandard, Reading, Text};
use glam::DVec2;

use super::records::{Fields, Record};
use super::{Reader, codes};
use crate::dxf::TICK_SIZE;
use crate::open::OpenError;

impl Reader<'_> {
    pub(super) fn dimension(&mut self, record: &Record) -> Result<(), OpenError> {
        let fields = record.fields();
        let parts = self.picture_of(fields).into_iter().flat_map(|picture| self.document.children(picture));
        let texts: Vec<&Text> = parts
            .filter_map(
                |part| if let Body::Text(text) = &self.document[part].body { Some(&**text) } else { None },
            )
            .collect();
        let Some(mut dimension) = geometry(fields).filter(|_| texts.len() < 2) else {
            return self.picture(record);
        };
        let has_ticks = fields.extended("ACAD").numbers(1070).any(|code| code == f64::from(TICK_SIZE));
        dimension.standard = if has_ticks { DimensionStandard::Arch } else { DimensionStandard::Iso };
        let template = fields.texts(1).next().filter(|template| !template.is_empty()).unwrap_or("<>");
        let plain = |text| codes::multiple_lines(text).text;
        let reading = match template.split_once("<>") {
            Some((before, after)) => {
                Reading { leader: plain(before), trailer: plain(after), ..Reading::default() }
            }
            None => fixed(plain(template)),
        };
        let em = texts.first().map(|text| text.em());
        dimension.readings[0] = match texts.first() {
            Some(text) => {
                dimension.lettering.font = text.font.clone();
                as_shown(reading, &text.content, dimension.value())
            }
            None => reading,
        };
        let id = self.add(fields, Body::Dimension(Box::new(dimension)));
        self.document[id].class = Some(self.document.dimension_class());
        self.dimension_ems.extend(em.map(|em| (id, em)));
        self.lose("a dimension is drawn anew, with the markers and text position of cadc");
        Ok(())
    }

    /// Their text is sized on paper, so this has to wait for the scale of the layers.
    pub(super) fn finish_dimensions(&mut self) {
        for &(id, em) in &self.dimension_ems {
            let size = self.document.get(id).map(|_| em / self.document.paper_point(id));
            if let (Some(size), Some(Body::Dimension(dimension))) =
                (size, self.document.get_mut(id).map(|object| &mut object.body))
            {
                dimension.lettering.size = size;
            }
        }
    }
}

fn fixed(text: String) -> Reading {
    Reading { hides_value: true, leader: text, ..Reading::default() }
}

/// A figure that is not the measured value, because of a scale factor or another unit, is kept as it stands.
fn as_shown(reading: Reading, shown: &str, value: f64) -> Reading {
    let figure = shown.strip_prefix(&reading.leader).and_then(|rest| rest.strip_suffix(&reading.trailer));
    let figure = figure.unwrap_or_default().trim_matches(['R', 'Ø', '⌀', '°', ' ']).replace(',', ".");
    let decimals = figure.split_once('.').map_or(0, |(_, fraction)| fraction.len().min(10) as u8);
    match figure.parse::<f64>() {
        Ok(number)
            if !reading.hides_value && (number - value).abs() <= 0.501 / 10f64.powi(decimals.into()) =>
        {
            Reading { precision: Some(decimals), ..reading }
        }
        _ => fixed(shown.to_owned()),
    }
}

/// `None` for the kinds that are better kept as their picture.
fn geometry(fields: Fields) -> Option<Dimension> {
    let [anchor, label, first, second, third] = [10, 11, 13, 14, 15].map(|code| fields.pair(code));
    let linear = |along: DVec2, is_constrained| {
        let normal = along.try_normalize()?.perp();
        Some(Dimension::new(
            DimensionKind::Linear { normal, is_constrained },
            [first, second],
            normal.dot(anchor - first),
        ))
    };
    let leader = || (third - anchor).normalize_or_zero().dot(label - third).max(0.0);
    match fields.integer(70) & 15 {
        _ if fields.point(210).try_normalize().is_some_and(|normal| normal.z < 1.0 - 1e-9) => None,
        0 => linear(DVec2::from_angle(fields.real(50).to_radians()), true),
        1 => linear(second - first, false),
        3 => Some(Dimension::new(DimensionKind::Diameter { shoulder: 0.0 }, [anchor, third], leader())),
        4 => Some(Dimension::new(DimensionKind::Radial { shoulder: 0.0 }, [anchor, third], leader())),
        5 => {
            let turn =
                |point: DVec2| ((point - third).to_angle() - (first - third).to_angle()).rem_euclid(TAU);
            let points = if turn(anchor) <= turn(second) { [first, second] } else { [second, first] };
            Some(Dimension::new(DimensionKind::Angular { centre: third }, points, third.distance(anchor)))
        }
        2 => between_lines([first, second], [third, anchor], fields.pair(16)),
        6 => {
            let normal = if fields.has_flag(70, 64) { DVec2::Y } else { DVec2::X };
            Some(Dimension::new(
                DimensionKind::Ordinate { normal },
                [anchor, first],
                normal.dot(second - anchor),
            ))
        }
        _ => None,
    }
}

/// Two lines make four angles; the one that is meant holds `on_arc`.
fn between_lines(a: [DVec2; 2], b: [DVec2; 2], on_arc: DVec2) -> Option<Dimension> {
    let (u, v) = (a[1] - a[0], b[1] - b[0]);
    let centre =
        Some(a[0] + u * (b[0] - a[0]).perp_dot(v) / u.perp_dot(v)).filter(|centre| centre.is_finite())?;
    let (reach, turn) = (on_arc - centre, u.perp_dot(v));
    let rays = [u * (reach.perp_dot(v) * turn).signum(), v * (u.perp_dot(reach) * turn).signum()];
    let mut points = [(a, rays[0]), (b, rays[1])].map(|(ends, ray)| {
        let farthest = ends.map(|end| (end - centre).dot(ray.normalize())).into_iter().fold(0.0, f64::max);
        centre + ray.normalize() * if farthest > 1e-9 * reach.length() { farthest } else { reach.length() }
    });
    if rays[0].perp_dot(rays[1]) < 0.0 {
        points.reverse();
    }
    Some(Dimension::new(DimensionKind::Angular { centre }, points, reach.length()))
}
