//! Solids made of others. The operands stay editable children, so a result is remembered together with a
//! fingerprint of what it was made from, and nobody has to say when it is out of date.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use cadc_geometry::{Bounds3, Csg, Fault, Mesh, Operation, Term};
use glam::DAffine3;
use serde::{Deserialize, Serialize};

use super::Form;
use crate::{Body, Document, Id};

type Remembered = Option<(u64, Arc<Mesh>)>;

#[derive(Debug, Serialize, Deserialize)]
pub struct Boolean {
    pub operation: Operation,
    /// Held the result when the solid was made.
    pub reach: Bounds3,
    #[serde(skip)]
    result: Mutex<Remembered>,
}

impl Boolean {
    /// `operands` are the boxes around the two, as [`Document::solid_reach`] gives them.
    pub fn new(operation: Operation, operands: [Bounds3; 2]) -> Self {
        let reach = match operation {
            Operation::Union => operands[0].union(operands[1]),
            Operation::Difference => operands[0],
            Operation::Intersection => operands[0].intersection(operands[1]),
        };
        Self { operation, reach, result: Mutex::default() }
    }

    fn result(&self) -> MutexGuard<'_, Remembered> {
        self.result.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl Clone for Boolean {
    fn clone(&self) -> Self {
        Self { result: self.result().clone().into(), ..*self }
    }
}

/// A term and its fingerprint.
type Operand = (Term, u64);

fn fingerprint(content: impl Hash, numbers: impl IntoIterator<Item = f64>) -> u64 {
    let mut hasher = DefaultHasher::new();
    content.hash(&mut hasher);
    numbers.into_iter().for_each(|number| hasher.write_u64(number.to_bits()));
    hasher.finish()
}

enum Step {
    Enter(Id),
    /// The operands from this position on are the object's.
    Leave(Id, usize),
}

impl Document {
    /// The shells of an object that is neither a group nor a boolean, closed and facing outwards.
    fn solid_shells(&self, id: Id) -> Result<Vec<Mesh>, Fault> {
        let mut shells: Vec<Mesh> = self.shells(id).into_iter().collect::<Result<_, _>>()?;
        if shells.is_empty() || !shells.iter().all(Mesh::is_closed) {
            return Err(Fault::NotSolid);
        }
        shells.iter_mut().filter(|shell| shell.volume() < 0.0).for_each(Mesh::turn_inside_out);
        Ok(shells)
    }

    /// A box around an object, if it can be an operand. No boolean is evaluated for this.
    pub fn solid_reach(&self, id: Id) -> Result<Bounds3, Fault> {
        let mut reach = Bounds3::EMPTY;
        for member in self.with_members(id).filter(|&member| !matches!(self[member].body, Body::Group)) {
            let model = self.model(member).ok_or(Fault::NotSolid)?;
            let own = match &model.form {
                Form::Boolean(boolean) => boolean.reach,
                _ => self.solid_shells(member)?.iter().map(Mesh::bounds).fold(Bounds3::EMPTY, Bounds3::union),
            };
            reach = reach.union(own.transformed(&model.placement));
        }
        if reach.is_empty() { Err(Fault::NotSolid) } else { Ok(reach) }
    }

    fn boolean(&self, id: Id) -> Option<&Boolean> {
        if let Form::Boolean(boolean) = self.form(id)? { Some(boolean) } else { None }
    }

    /// Before the object's placement.
    pub(super) fn evaluate_boolean(&self, root: Id) -> Result<Arc<Mesh>, Fault> {
        let (mut csg, mut operands) = (Csg::default(), Vec::<Operand>::new());
        let (mut steps, mut triangles) = (vec![Step::Enter(root)], 0);
        while let Some(step) = steps.pop() {
            let (id, first) = match step {
                Step::Leave(id, first) => (id, first),
                Step::Enter(id) if self.boolean(id).is_some() || matches!(self[id].body, Body::Group) => {
                    steps.push(Step::Leave(id, operands.len()));
                    let children =
                        std::iter::successors(self[id].last_child(), |&child| self[child].previous());
                    steps.extend(children.map(Step::Enter));
                    continue;
                }
                Step::Enter(id) => {
                    let first = operands.len();
                    for shell in self.solid_shells(id)? {
                        triangles += shell.triangles.len();
                        Fault::check_count(triangles)?;
                        let print = fingerprint(
                            &shell.triangles,
                            shell.positions.iter().flat_map(|at| at.to_array()),
                        );
                        operands.push((csg.solid(shell, DAffine3::IDENTITY), print));
                    }
                    (id, first)
                }
            };
            let boolean = self.boolean(id);
            let operation = boolean.map_or(Operation::Union, |boolean| boolean.operation);
            let (terms, prints): (Vec<Term>, Vec<u64>) = operands.drain(first..).unzip();
            let print = fingerprint((operation, prints), []);
            // An inner result is taken out: the outer one is about to replace it.
            let known = boolean.and_then(|boolean| boolean.result().take()).filter(|known| known.0 == print);
            if id == root {
                let mesh = match known {
                    Some((_, mesh)) => mesh,
                    None => {
                        let term = csg.combine(operation, terms, DAffine3::IDENTITY);
                        Arc::new(csg.evaluate(&term)?)
                    }
                };
                boolean.into_iter().for_each(|boolean| *boolean.result() = Some((print, mesh.clone())));
                return if mesh.is_empty() {
                    Err(Fault::Degenerate("nothing is left of it"))
                } else {
                    Ok(mesh)
                };
            }
            let placement = self.model(id).map_or(DAffine3::IDENTITY, |model| model.placement);
            let term = match known {
                Some((_, mesh)) => csg.solid(mesh, placement),
                None => csg.combine(operation, terms, placement),
            };
            operands.push((term, fingerprint(print, placement.to_cols_array())));
        }
        Err(Fault::BooleanFailed)
    }
}
