//! Three-dimensional objects. They keep what defines them; a mesh is built when an output or a query asks.

mod parts;
mod plan;

use cadc_geometry::Mesh;
use glam::DAffine3;
use serde::{Deserialize, Serialize};

pub use parts::Part;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Model {
    pub form: Form,
    /// Takes the form, and the object's children, to their place.
    pub placement: DAffine3,
}

impl Model {
    pub fn new(form: Form) -> Self {
        Self { form, placement: DAffine3::IDENTITY }
    }
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Form {
    /// A solid with no history.
    Generic(Mesh),
}
