//! An XML document in memory, and the paths such as `/order/item[2]` that name its elements.
//!
//! Elements are only ever appended, so among siblings a lower number comes first.

use std::collections::BTreeMap;

/// The codes that scripts get in place of 0.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum XmlError {
    Unknown = -1,
    InvalidPath = -2,
    NoElement = -3,
    NoAttribute = -4,
    NoCdata = -5,
    InvalidHandle = -21,
    Malformed = -23,
    NoChildOrSibling = -24,
    SecondRoot = -32,
    InvalidCharacter = -34,
    InvalidState = -40,
}

pub type XmlResult<T = ()> = Result<T, XmlError>;

#[derive(Clone, Debug, PartialEq)]
pub enum Content {
    Element(usize),
    Text(String),
    Cdata(String),
    /// A comment, a processing instruction or a document type, as it was written.
    Markup(String),
}

#[derive(Clone, Default)]
pub struct Element {
    pub name: String,
    pub attributes: Vec<(String, String)>,
    pub content: Vec<Content>,
    pub parent: usize,
    children_by_name: BTreeMap<String, Vec<usize>>,
}

#[derive(Clone)]
pub struct Tree {
    pub elements: Vec<Element>,
}

/// The nameless element that holds the root.
pub const TOP: usize = 0;

impl Default for Tree {
    fn default() -> Self {
        Self { elements: vec![Element::default()] }
    }
}

pub fn check_name(name: &str) -> XmlResult {
    let may_start = |character: char| character.is_alphabetic() || matches!(character, '_' | ':');
    let may_follow =
        |character: char| may_start(character) || matches!(character, '0'..='9' | '-' | '.' | '·');
    (name.starts_with(may_start) && name.chars().all(may_follow))
        .then_some(())
        .ok_or(XmlError::InvalidCharacter)
}

/// XML has no way to write most control characters.
pub fn check_text(text: &str) -> XmlResult {
    let is_allowed = |character| matches!(character, '\t' | '\n' | '\r' | ' '..='\u{fffd}' | '\u{10000}'..);
    text.chars().all(is_allowed).then_some(()).ok_or(XmlError::InvalidCharacter)
}

/// Each name of a path, with its position among the siblings of that name.
fn steps(path: &str) -> XmlResult<Vec<(&str, usize)>> {
    let names = path.split('/').filter(|step| !step.is_empty());
    let steps = names.map(|step| match step.strip_suffix(']').and_then(|step| step.split_once('[')) {
        Some((name, number)) => Some((name, number.trim().parse::<usize>().ok()?.checked_sub(1)?)),
        None => Some((step, 0)),
    });
    steps.collect::<Option<_>>().ok_or(XmlError::InvalidPath)
}

impl Element {
    pub fn children(&self) -> impl DoubleEndedIterator<Item = usize> {
        self.content
            .iter()
            .filter_map(|content| if let Content::Element(child) = content { Some(*child) } else { None })
    }

    fn children_named(&self, name: &str) -> &[usize] {
        self.children_by_name.get(name).map_or(&[], Vec::as_slice)
    }

    pub fn attribute(&self, name: &str) -> Option<&str> {
        self.attributes.iter().find(|(key, _)| key == name).map(|(_, value)| value.as_str())
    }

    pub fn set_attribute(&mut self, name: &str, value: &str) -> XmlResult {
        check_name(name).and(check_text(value))?;
        match self.attributes.iter_mut().find(|(key, _)| key == name) {
            Some((_, old)) => *old = value.into(),
            None => self.attributes.push((name.into(), value.into())),
        }
        Ok(())
    }

    pub fn push_text(&mut self, text: &str) {
        match self.content.last_mut() {
            Some(Content::Text(last)) => last.push_str(text),
            _ if text.is_empty() => {}
            _ => self.content.push(Content::Text(text.into())),
        }
    }

    /// Its own text; `None` if it has none.
    pub fn text(&self) -> Option<String> {
        self.joined(|content| if let Content::Text(text) = content { Some(text) } else { None })
    }

    pub fn cdata(&self) -> Option<String> {
        self.joined(|content| if let Content::Cdata(text) = content { Some(text) } else { None })
    }

    fn joined(&self, piece: fn(&Content) -> Option<&String>) -> Option<String> {
        self.content
            .iter()
            .filter_map(piece)
            .fold(None, |text, piece| Some(text.unwrap_or_default() + piece.as_str()))
    }
}

impl Tree {
    pub fn root(&self) -> Option<usize> {
        self.elements[TOP].children().next()
    }

    pub fn append(&mut self, parent: usize, name: &str) -> XmlResult<usize> {
        check_name(name)?;
        if parent == TOP && self.root().is_some() {
            return Err(XmlError::SecondRoot);
        }
        let child = self.elements.len();
        self.elements.push(Element { name: name.into(), parent, ..Element::default() });
        let parent = &mut self.elements[parent];
        parent.content.push(Content::Element(child));
        parent.children_by_name.entry(name.into()).or_default().push(child);
        Ok(child)
    }

    pub fn remove(&mut self, element: usize) {
        let Element { name, parent, .. } = std::mem::take(&mut self.elements[element]);
        let parent = &mut self.elements[parent];
        parent.content.retain(|content| *content != Content::Element(element));
        parent.children_by_name.entry(name).or_default().retain(|&child| child != element);
    }

    /// An empty path gives [`TOP`].
    pub fn find_from_top(&self, path: &str) -> XmlResult<usize> {
        steps(path)?.into_iter().try_fold(TOP, |parent, (name, position)| {
            self.elements[parent].children_named(name).get(position).copied().ok_or(XmlError::NoElement)
        })
    }

    pub fn find(&self, path: &str) -> XmlResult<usize> {
        Some(self.find_from_top(path)?).filter(|&element| element != TOP).ok_or(XmlError::InvalidPath)
    }

    /// Adds what the path lacks, with empty siblings before an element that has a position.
    pub fn find_or_add(&mut self, path: &str) -> XmlResult<&mut Element> {
        const LONGEST_GAP: usize = i16::MAX as usize;
        let steps = steps(path)?;
        steps.iter().try_for_each(|(name, _)| check_name(name))?;
        let mut element = TOP;
        for (name, position) in steps {
            let missing = (position + 1).saturating_sub(self.elements[element].children_named(name).len());
            if missing > LONGEST_GAP {
                return Err(XmlError::InvalidPath);
            }
            for _ in 0..missing {
                self.append(element, name)?;
            }
            element = self.elements[element].children_named(name)[position];
        }
        if element == TOP { Err(XmlError::InvalidPath) } else { Ok(&mut self.elements[element]) }
    }

    /// The last step of an element's path. It has a position if siblings share its name.
    pub fn step_to(&self, element: usize) -> String {
        let Element { name, parent, .. } = &self.elements[element];
        match self.elements[*parent].children_named(name) {
            [_] => name.clone(),
            namesakes => format!("{name}[{}]", namesakes.partition_point(|&other| other <= element)),
        }
    }

    pub fn path_to(&self, element: usize) -> String {
        let upwards = std::iter::successors(Some(element), |&child| Some(self.elements[child].parent));
        let steps: Vec<String> = upwards.take_while(|&at| at != TOP).map(|at| self.step_to(at)).collect();
        steps.iter().rev().flat_map(|step| ["/", step]).collect()
    }

    pub fn sibling(&self, element: usize, is_next: bool) -> Option<usize> {
        let groups = self.elements[self.elements[element].parent].children_by_name.values();
        if is_next {
            groups
                .filter_map(|group| group.get(group.partition_point(|&other| other <= element)))
                .min()
                .copied()
        } else {
            groups
                .filter_map(|group| group[..group.partition_point(|&other| other < element)].last())
                .max()
                .copied()
        }
    }

    /// The content below `start` in the order of the text, with the element that holds it. `None` ends an element.
    pub fn walk(&self, start: usize) -> impl Iterator<Item = (usize, Option<&Content>)> {
        let mut open = vec![(start, self.elements[start].content.iter())];
        std::iter::from_fn(move || {
            let (element, content) = open.last_mut().map(|(element, rest)| (*element, rest.next()))?;
            match content {
                Some(&Content::Element(child)) => open.push((child, self.elements[child].content.iter())),
                Some(_) => {}
                None => drop(open.pop()),
            }
            Some((element, content)).filter(|_| !open.is_empty())
        })
    }

    /// `start` and the elements below it, in the order of the text.
    pub fn descendants(&self, start: usize) -> impl Iterator<Item = usize> {
        let below = self.walk(start).filter_map(|(_, content)| {
            if let Content::Element(child) = content? { Some(*child) } else { None }
        });
        std::iter::once(start).chain(below)
    }
}
