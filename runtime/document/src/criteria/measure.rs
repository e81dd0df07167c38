//! The numbers that criteria routines and worksheet functions give for a set of objects.

use glam::DVec3;

use crate::{Body, Document, Figure, Form, Id};

macro_rules! measures {
    ($($variant:ident $function:literal,)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Measure { $($variant),* }

        impl Measure {
            /// By the name of its worksheet function.
            pub(crate) fn named(name: &str) -> Option<Self> {
                let all = [$(($function, Self::$variant)),*];
                all.into_iter().find(|(known, _)| known.eq_ignore_ascii_case(name)).map(|(_, measure)| measure)
            }
        }
    };
}

measures! {
    Angle "Angle",
    Area "Area",
    Bottom "BotBound",
    CentreX "XCenter",
    CentreY "YCenter",
    CentreZ "ZCenter",
    Count "Count",
    Flipped "IsFlipped",
    Height "Height",
    Left "LeftBound",
    Length "Length",
    Perimeter "Perim",
    Right "RightBound",
    RoofHeatedArea "RoofArea_Heated",
    RoofHeatedPlanArea "RoofArea_HeatedProj",
    RoofTotalArea "RoofArea_Total",
    RoofTotalPlanArea "RoofArea_TotalProj",
    SlabThickness "SlabThickness",
    SurfaceArea "SurfaceArea",
    Top "TopBound",
    Type "ObjectType",
    Volume "Volume",
    WallGrossArea "WallArea_Gross",
    WallHeight "WallAverageHeight",
    WallNetArea "WallArea_Net",
    WallThickness "WallThickness",
    Width "Width",
    X "XCoordinate",
    Y "YCoordinate",
    Z "ZCoordinate",
}

impl Document {
    /// The outermost of bounds, the mean of centres and of wall heights, the last of types, and otherwise the sum. Objects that have no
    /// such measure are left out, and with none left it is zero. Angles are in degrees.
    pub fn measure(&self, measure: Measure, objects: &[Id]) -> f64 {
        let values: Vec<f64> = objects.iter().filter_map(|&id| self.measure_one(measure, id)).collect();
        let combined = |combine: fn(f64, f64) -> f64| values.iter().copied().reduce(combine).unwrap_or(0.0);
        match measure {
            Measure::Bottom | Measure::Left => combined(f64::min),
            Measure::Right | Measure::Top => combined(f64::max),
            Measure::CentreX | Measure::CentreY | Measure::CentreZ | Measure::WallHeight => {
                combined(|a, b| a + b) / values.len().max(1) as f64
            }
            Measure::Type => combined(|_, last| last),
            _ => combined(|a, b| a + b),
        }
    }

    fn measure_one(&self, measure: Measure, id: Id) -> Option<f64> {
        let body = &self[id].body;
        let extent = || Some(self.extent(id)).filter(|bounds| !bounds.is_empty());
        Some(match (measure, body) {
            (Measure::Count, _) => 1.0,
            (Measure::Type, _) => self.type_number(id).into(),
            (Measure::Bottom, _) => extent()?.min.y,
            (Measure::Left, _) => extent()?.min.x,
            (Measure::Right, _) => extent()?.max.x,
            (Measure::Top, _) => extent()?.max.y,
            (Measure::Width, _) => extent()?.size().x,
            (Measure::Height, _) => extent()?.size().y,
            (Measure::CentreX, _) => extent()?.centre().x,
            (Measure::CentreY, _) => extent()?.centre().y,
            (Measure::CentreZ, _) => {
                self.model_bounds(id).ok().filter(|bounds| !bounds.is_empty())?.centre().z
            }
            (Measure::X, _) => self.insertion_point(id)?.x,
            (Measure::Y, _) => self.insertion_point(id)?.y,
            (Measure::Z, _) => self.insertion_point(id)?.z,
            (Measure::Angle, Body::Figure(Figure::Line(from, to))) => (to - from).to_angle().to_degrees(),
            (Measure::Angle, Body::Figure(Figure::Arc(arc))) => arc.sweep.to_degrees(),
            (Measure::Angle, _) => {
                self.wall(id).map(|wall| (wall.ends[1].point - wall.ends[0].point).to_angle().to_degrees())?
            }
            (Measure::Area, _) => self.plan_area(id)?,
            (Measure::Length, Body::Figure(Figure::Polyline(polyline))) if !polyline.closed => {
                self.perimeter(id)?
            }
            (Measure::Length, _) => self.course(id)?.length(),
            (Measure::Perimeter, _) => self.perimeter(id)?,
            (Measure::Flipped, Body::Model(model)) => {
                u8::from(model.placement.matrix3.determinant() < 0.0).into()
            }
            (Measure::Flipped, Body::Symbol(symbol)) => {
                u8::from(symbol.placement.matrix3.determinant() < 0.0).into()
            }
            (Measure::SlabThickness, Body::Model(model)) => match &model.form {
                Form::Floor { thickness } | Form::Column { height: thickness } => *thickness,
                Form::Wall(_) => return None,
                _ => self.assembly(id)?.thickness(),
            },
            (Measure::RoofHeatedArea, _) => self.roof_areas(id, false)?[0],
            (Measure::RoofHeatedPlanArea, _) => self.roof_areas(id, false)?[1],
            (Measure::RoofTotalArea, _) => self.roof_areas(id, true)?[0],
            (Measure::RoofTotalPlanArea, _) => self.roof_areas(id, true)?[1],
            (Measure::WallGrossArea, _) => self.wall(id)?.gross_area(),
            (Measure::WallHeight, _) => self.wall(id)?.average_height(),
            (Measure::WallNetArea, _) => self.wall_net_area(id)?,
            (Measure::WallThickness, _) => self.wall(id)?.assembly.thickness(),
            (Measure::SurfaceArea, Body::Model(_)) => self.volume_and_area(id).ok()?[1],
            (Measure::Volume, Body::Model(_)) => self.volume_and_area(id).ok()?[0],
            _ => return None,
        })
    }

    pub(super) fn insertion_point(&self, id: Id) -> Option<DVec3> {
        match &self[id].body {
            Body::Figure(Figure::Locus(point)) => Some(point.extend(0.0)),
            Body::Model(model) if matches!(model.form, Form::Locus) => Some(model.placement.translation),
            Body::Symbol(symbol) => Some(symbol.placement.translation),
            _ => None,
        }
    }
}
