//! What the call graph says about each routine's variables.
//!
//! A routine that can never be active twice keeps its outer-visible and large variables in static memory. Only
//! the others need a frame that their nested routines reach through a static link.

use std::ops::Index;

use cranelift_entity::EntityRef;

use super::super::tree::{Program, RoutineId, StatementKind};
use crate::graph;

pub struct Facts {
    pub is_reentrant: bool,
    /// The nearest routine around this one that has a frame.
    pub link_target: Option<RoutineId>,
    pub has_frame: bool,
    pub takes_link: bool,
    /// Whether a call of it may move the elements of a dynamic array.
    pub may_resize: bool,
    /// Its static variables are still zero when it starts.
    pub runs_once: bool,
}

pub struct Nesting(Vec<Facts>);

impl Index<RoutineId> for Nesting {
    type Output = Facts;

    fn index(&self, id: RoutineId) -> &Facts {
        &self.0[id.index()]
    }
}

impl Nesting {
    pub fn of(program: &Program) -> Self {
        let routines = &program.routines;
        // One more node stands for whatever a routine parameter may be.
        let unknown = routines.len();
        let mut callees: Vec<Vec<usize>> = (routines.values())
            .map(|routine| {
                routine
                    .references
                    .iter()
                    .map(|id| id.index())
                    .chain(routine.calls_indirectly.then_some(unknown))
                    .collect()
            })
            .collect();
        callees.push(
            routines.iter().filter(|(_, routine)| routine.is_passed).map(|(id, _)| id.index()).collect(),
        );
        let is_reentrant = graph::on_cycles(&callees);

        let mut callers = vec![Vec::new(); unknown + 2];
        callees
            .iter()
            .enumerate()
            .for_each(|(caller, list)| list.iter().for_each(|&callee| callers[callee].push(caller)));
        callers[unknown + 1] =
            routines.iter().filter(|(_, routine)| routine.resizes_arrays).map(|(id, _)| id.index()).collect();
        let mut may_resize = vec![false; callers.len()];
        graph::postorder(callers.len(), unknown + 1, |node| callers[node].clone())
            .into_iter()
            .for_each(|node| may_resize[node] = true);

        let is_straight = routines[Program::SCRIPT]
            .body
            .iter()
            .all(|statement| matches!(statement.kind, StatementKind::Evaluate(_)));
        let mut all: Vec<Facts> = Vec::new();
        for (id, routine) in routines.iter() {
            let link_target = routine.parent.and_then(|parent| {
                if all[parent.index()].has_frame { Some(parent) } else { all[parent.index()].link_target }
            });
            all.push(Facts {
                is_reentrant: is_reentrant[id.index()],
                link_target,
                has_frame: is_reentrant[id.index()]
                    && routine.variables().any(|variable| program.variables[variable].is_captured),
                takes_link: routine.is_passed || link_target.is_some(),
                may_resize: may_resize[id.index()],
                runs_once: id == Program::SCRIPT
                    || is_straight && callers[id.index()] == [Program::SCRIPT.index()],
            });
        }
        Self(all)
    }
}
