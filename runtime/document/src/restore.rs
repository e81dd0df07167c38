//! Rebuilds a document from its saved parts, and refuses parts that break what the rest of the code relies on.

use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::{Body, Document, Id, Object};

/// How far the highest object number may exceed the number of objects. Every number below it takes memory.
const MOST_UNUSED_NUMBERS: usize = 1_000_000;

/// Nothing else in a document is a `u128`, so a writer can tell ids from other numbers, and renumber them.
impl Serialize for Id {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_u128(self.to_bits().into())
    }
}

/// Saved objects are numbered from 1, and 0 stands for any that has been deleted.
impl<'de> Deserialize<'de> for Id {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        u32::deserialize(deserializer).map(|number| Self::from_bits(number.into()))
    }
}

impl Id {
    /// The number that the object had in the file that it was restored from.
    pub fn saved_number(self) -> u32 {
        self.to_bits() as u32
    }
}

/// An object with its place in the tree. It comes after its parent, and after the siblings that lie behind it.
#[derive(Serialize, Deserialize)]
pub struct SavedObject<O = Object> {
    pub id: Id,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub parent: Option<Id>,
    pub object: O,
}

/// What is wrong, with the object that it is wrong with.
pub type Damage = (Option<Id>, String);

fn require(holds: bool, id: Option<Id>, complaint: &str) -> Result<(), Damage> {
    if holds { Ok(()) } else { Err((id, complaint.to_owned())) }
}

impl Document {
    pub fn roots(&self) -> [Id; 4] {
        [self.classes, self.resources, self.layers, self.scratch]
    }

    /// Every object, in an order that [`Document::restored`] accepts.
    pub fn saved_objects(&self) -> impl Iterator<Item = SavedObject<&Object>> {
        let all =
            self.roots().into_iter().flat_map(|root| std::iter::once(root).chain(self.descendants(root)));
        all.map(|id| SavedObject { id, parent: self[id].parent(), object: &self[id] })
    }

    /// Completes a document that has just been deserialised, and so has no objects yet.
    pub fn restored(mut self, saved: Vec<SavedObject>) -> Result<Self, Damage> {
        let highest = saved.iter().map(|entry| entry.id).max_by_key(|id| id.saved_number());
        let count = highest.map_or(0, Id::saved_number) as usize;
        require(count <= saved.len() + MOST_UNUSED_NUMBERS, highest, "has far too high an id")?;
        // A new map hands out its slots in order, so each object finds the slot of its number.
        self.objects.reserve(count);
        for _ in 0..count {
            self.objects.insert(Object::new(Body::Root));
        }
        let mut is_filled = vec![false; count + 1];
        for SavedObject { id, parent, mut object } in saved {
            let is_known = |id: Id| is_filled.get(id.saved_number() as usize) == Some(&true);
            require(id.saved_number() != 0, Some(id), "has an id that is kept for deleted objects")?;
            require(!is_known(id), Some(id), "is listed twice")?;
            require(parent.is_none_or(is_known), Some(id), "has a parent that is not listed before it")?;
            is_filled[id.saved_number() as usize] = true;
            let name = object.name.take().unwrap_or_default();
            self[id] = object;
            if let Some(parent) = parent {
                self.link(id, parent, None);
            }
            self.set_name(id, &name).map_err(|taken| {
                (Some(id), format!("has the same name, `{name}`, as object {}", taken.0.saved_number()))
            })?;
        }
        self.objects.retain(|id, _| is_filled[id.saved_number() as usize]);
        self.check_frame()?;
        self.objects
            .keys()
            .try_for_each(|id| self.check_object(id).map_err(|fault| (Some(id), fault.into())))?;
        require(
            self.symbols_are_well_nested(),
            None,
            "a symbol contains itself, or symbols nest too deeply",
        )?;
        Ok(self)
    }

    /// For a document that another script will go on with, to which the places in this one mean nothing.
    pub fn forget_sites(&mut self) {
        self.objects.values_mut().for_each(|object| object.site = 0);
    }

    fn check_frame(&self) -> Result<(), Damage> {
        let (roots, body) = (self.roots(), |id| self.get(id).map(|object| &object.body));
        let is_root = |(place, &id): (usize, &Id)| {
            matches!(body(id), Some(Body::Root)) && !roots[..place].contains(&id)
        };
        let complaint =
            "`classes`, `resources`, `layers` and `scratch` must be four different objects of the kind Root";
        require(roots.iter().enumerate().all(is_root), None, complaint)?;
        let is_in = |id, root| self.get(id).is_some_and(|object| object.parent() == Some(root));
        require(is_in(self.active_layer, self.layers), None, "`active_layer` is not a layer")?;
        require(is_in(self.active_class, self.classes), None, "`active_class` is not a class")?;
        require(
            self.children(self.classes).nth(1).is_some(),
            None,
            "the classes None and Dimension are missing",
        )?;
        require(is_size(self.units.millimetres), None, "the length of the unit is not a positive number")
    }

    fn check_object(&self, id: Id) -> Result<(), &'static str> {
        let require = |holds: bool, complaint| if holds { Ok(()) } else { Err(complaint) };
        let (object, body) = (&self[id], |id| self.get(id).map(|object| &object.body));
        let parent = object.parent();
        require(parent.is_none() == self.roots().contains(&id), "must have a parent, unless it is a root")?;
        require(parent.is_none() == matches!(object.body, Body::Root), "is a Root with a parent")?;
        let is_layer = matches!(object.body, Body::Layer(_));
        require(
            is_layer == (parent == Some(self.layers)),
            "is misplaced: the layers' root holds the layers",
        )?;
        let is_class = matches!(object.body, Body::Class(_));
        require(
            is_class == (parent == Some(self.classes)),
            "is misplaced: the classes' root holds the classes",
        )?;
        require(
            matches!(object.class.and_then(body), None | Some(Body::Class(_))),
            "has a class that is no class",
        )?;
        let is_format = |id| matches!(body(id), None | Some(Body::RecordFormat(_)));
        let records = &object.data().records;
        require(
            records.iter().all(|record| is_format(record.format)),
            "has a record without a record format",
        )?;
        match &object.body {
            Body::Folder(_) | Body::SymbolDefinition => require(
                parent == Some(self.resources) || matches!(parent.and_then(body), Some(Body::Folder(_))),
                "is misplaced: it belongs among the resources",
            ),
            Body::Layer(layer) => require(is_size(layer.scale), "has a scale that is not a positive number"),
            Body::Symbol(symbol) => require(
                matches!(body(symbol.definition), None | Some(Body::SymbolDefinition)),
                "places something that is not a symbol definition",
            ),
            Body::Text(text) => {
                require(text.spans.is_sorted_by_key(|span| span.start), "has spans out of order")
            }
            _ => Ok(()),
        }
    }
}

fn is_size(number: f64) -> bool {
    number.is_normal() && number > 0.0
}
