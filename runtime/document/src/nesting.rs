//! Keeps symbol definitions from containing themselves or nesting without bound, so that code may recurse
//! through instances.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::{Body, Document, Id};

/// How many definitions a chain of instances may pass through.
pub const SYMBOL_NESTING_LIMIT: usize = 64;

type Edges = FxHashMap<Id, FxHashSet<Id>>;

/// Which definitions place which. It may list instances that have since been deleted.
#[derive(Clone, Debug, Default)]
pub(crate) struct Nesting {
    inner: Edges,
    outer: Edges,
}

/// The length of the longest chain from `from`, if that is at most `room`.
fn longest_chain(edges: &Edges, from: Id, room: usize, known: &mut FxHashMap<Id, usize>) -> Option<usize> {
    if let Some(&length) = known.get(&from) {
        return (length <= room).then_some(length);
    }
    let (room, mut rest) = (room.checked_sub(1)?, 0);
    for &next in edges.get(&from).into_iter().flatten() {
        rest = rest.max(longest_chain(edges, next, room, known)?);
    }
    known.insert(from, rest + 1);
    Some(rest + 1)
}

impl Nesting {
    /// False if it was known.
    fn insert(&mut self, outer: Id, inner: Id) -> bool {
        self.outer.entry(inner).or_default().insert(outer);
        self.inner.entry(outer).or_default().insert(inner)
    }

    /// A cycle shows as a chain without end. After a refusal the graph is of no more use.
    fn admit(&mut self, outer: Id, inner: Id) -> bool {
        let chain = |edges, from, room| longest_chain(edges, from, room, &mut FxHashMap::default());
        !self.insert(outer, inner)
            || chain(&self.inner, inner, SYMBOL_NESTING_LIMIT)
                .and_then(|below| chain(&self.outer, outer, SYMBOL_NESTING_LIMIT - below))
                .is_some()
    }
}

impl Document {
    /// The symbol definition that `id` is or lies in.
    pub fn enclosing_definition(&self, id: Id) -> Option<Id> {
        let mut outwards = std::iter::once(id).chain(self.ancestors(id));
        outwards.find(|&outer| matches!(self[outer].body, Body::SymbolDefinition))
    }

    /// Whether an instance of `definition` may go into `container`. Ask before every such placement.
    pub fn admit_instance(&mut self, definition: Id, container: Id) -> bool {
        let Some(outer) = self.enclosing_definition(container) else { return true };
        if self.nesting.as_mut().is_some_and(|nesting| nesting.admit(outer, definition)) {
            return true;
        }
        let mut exact = self.survey_nesting();
        self.nesting = exact.admit(outer, definition).then_some(exact);
        self.nesting.is_some()
    }

    /// Whether all the instances in an object may go into `container`.
    pub(crate) fn admit_content(&mut self, id: Id, container: Id) -> bool {
        if self.enclosing_definition(container).is_none() {
            return true;
        }
        let definitions: Vec<Id> = self.definitions_placed_in(id).collect();
        // A new survey forgets the admissions before it, so the second round notes them again.
        (0..2).all(|_| definitions.iter().all(|&definition| self.admit_instance(definition, container)))
    }

    /// For a document that was read from a file.
    pub fn symbols_are_well_nested(&self) -> bool {
        let (edges, mut known) = (self.survey_nesting().inner, FxHashMap::default());
        edges.keys().all(|&from| longest_chain(&edges, from, SYMBOL_NESTING_LIMIT, &mut known).is_some())
    }

    fn definitions_placed_in(&self, id: Id) -> impl Iterator<Item = Id> + '_ {
        self.descendants(id).chain([id]).filter_map(|inner| match &self[inner].body {
            Body::Symbol(symbol) => Some(symbol.definition),
            _ => None,
        })
    }

    fn survey_nesting(&self) -> Nesting {
        let mut nesting = Nesting::default();
        for outer in self.resources_where(|body| matches!(body, Body::SymbolDefinition)) {
            for inner in self.definitions_placed_in(outer) {
                nesting.insert(outer, inner);
            }
        }
        nesting
    }
}

#[cfg(test)]
mod tests {
    use glam::DAffine3;

    use super::*;
    use crate::{Object, Symbol, Units};

    fn place(document: &mut Document, definition: Id, container: Id) -> Option<Id> {
        let body = Body::Symbol(Box::new(Symbol { definition, placement: DAffine3::IDENTITY }));
        document.admit_instance(definition, container).then(|| document.append(container, Object::new(body)))
    }

    #[test]
    fn chains_are_bounded_from_either_end_and_never_close() {
        let mut document = Document::blank(Units::MILLIMETRES);
        let chain = [(); SYMBOL_NESTING_LIMIT + 1]
            .map(|()| document.append(document.resources, Object::new(Body::SymbolDefinition)));
        let links: Vec<_> =
            chain[1..].windows(2).map(|pair| place(&mut document, pair[1], pair[0])).collect();
        assert!(links.iter().all(Option::is_some));
        assert_eq!(place(&mut document, chain[1], chain[0]), None);
        assert_eq!(place(&mut document, chain[0], chain[SYMBOL_NESTING_LIMIT]), None);
        assert_eq!(place(&mut document, chain[1], chain[2]), None);
        assert_eq!(place(&mut document, chain[0], chain[0]), None);
        document.delete(links[0].unwrap());
        assert!(place(&mut document, chain[1], chain[2]).is_some() && document.symbols_are_well_nested());
    }
}
