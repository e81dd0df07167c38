//! Binary STL, in the document's units and axes.

use std::io::{self, Write};

use glam::DAffine3;

use super::precision::{in_single_precision, is_too_far_for_single};
use super::scene::Scene;
use crate::Job;

pub fn write(job: &mut Job, out: &mut dyn Write) -> io::Result<()> {
    let scene = Scene::of_meshes(job)?;
    // The count comes first and is known only after rounding. Rounding twice spares holding the whole file.
    let mut count = 0;
    let mut is_distorted = false;
    for (_, shape) in scene.flattened(&DAffine3::IDENTITY) {
        count += in_single_precision(&shape.mesh).triangles.len() as u32;
        is_distorted |= is_too_far_for_single(shape.bounds);
    }
    if is_distorted {
        job.warn("shapes this small and far from the origin lose detail in STL; OBJ, GLB and 3MF keep it");
    }
    // A header that starts with "solid" would be taken for the text form.
    write!(out, "{:80.80}", format!("cadc; one unit is {} mm", job.document.units().millimetres as f32))?;
    out.write_all(&count.to_le_bytes())?;
    for (_, shape) in scene.flattened(&DAffine3::IDENTITY) {
        let mesh = in_single_precision(&shape.mesh);
        for triangle in &mesh.triangles {
            let [a, b, c] = mesh.corners(triangle);
            let vectors = [mesh.area_vector(triangle).normalize_or_zero() + 0.0, a, b, c];
            let mut record = [0; 50];
            let numbers = vectors.iter().flat_map(|vector| vector.as_vec3().to_array());
            for (bytes, number) in record.chunks_exact_mut(4).zip(numbers) {
                bytes.copy_from_slice(&number.to_le_bytes());
            }
            out.write_all(&record)?;
        }
    }
    Ok(())
}
