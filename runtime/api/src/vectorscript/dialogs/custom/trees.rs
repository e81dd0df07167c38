//! The tree control. Its items are numbered from 0 in the order of their insertion.

use super::controls::Kind;
use super::{control, from_zero, index_or_none, insertion_point, routines_on};
use crate::vectorscript::prelude::*;

struct Item {
    label: String,
    parent: Option<usize>,
    data: i32,
}

#[derive(Default)]
pub struct Tree {
    /// A removed item leaves a gap. A parent stands before its children.
    items: Vec<Option<Item>>,
    pub selected: Option<usize>,
}

impl Tree {
    fn get(&mut self, number: i32) -> Option<&mut Item> {
        self.items.get_mut(from_zero(number)?)?.as_mut()
    }

    fn item(&mut self, number: i32) -> Outcome<&mut Item> {
        self.get(number).ok_or_else(|| skip(format!("the tree has no item {number}")))
    }

    /// The item whose labels, from some ancestor down, are `path` with slashes between them.
    pub fn find(&self, path: &str) -> Option<usize> {
        let item = |at: usize| self.items.get(at)?.as_ref();
        (0..self.items.len()).find(|&at| {
            let mut labels =
                std::iter::successors(item(at), |child| item(child.parent?)).map(|item| &item.label);
            item(at).is_some_and(|item| item.label == path)
                || path.rsplit('/').all(|step| labels.next().is_some_and(|label| label == step))
        })
    }

    fn remove(&mut self, number: usize) {
        self.items[number] = None;
        for at in number..self.items.len() {
            let parent = self.items[at].as_ref().and_then(|item| item.parent);
            if parent.is_some_and(|parent| self.items[parent].is_none()) {
                self.items[at] = None;
            }
        }
        self.selected = self.selected.filter(|&at| self.items[at].is_some());
    }
}

fn tree(cx: &mut Context, id: i32, item: i32) -> Outcome<&mut Tree> {
    match &mut control(cx, id, item)?.kind {
        Kind::Tree(tree) => Ok(tree),
        _ => Err(skip(format!("item {item} is not a tree control"))),
    }
}

routines_on! {
    tree(id, item) as tree;
    InsertTreeControlItem(label: &str, parent: i32, _after: i32) -> usize {
        let (number, parent) = (insertion_point(-1, tree.items.len())?, tree.get(parent).map(|_| parent as usize));
        tree.items.push(Some(Item { label: label.into(), parent, data: 0 }));
        number
    }
    RemoveTreeControlItem(number: i32) -> bool { tree.get(number).is_some().then(|| tree.remove(number as usize)).is_some() }
    SelectTreeControlItem(number: i32) {
        tree.item(number)?;
        tree.selected = from_zero(number)
    }
    SetTreeControlItemData(number: i32, data: i32) { tree.item(number)?.data = data }
    GetTreeControlItemData(number: i32, data: &mut i32) { *data = tree.item(number)?.data }
    GetTreeControlItemText(number: i32, text: &mut String) -> bool {
        tree.get(number).map(|item| text.clone_from(&item.label)).is_some()
    }
    GetTreeControlSelectedItem(number: &mut i32) -> bool {
        *number = index_or_none(tree.selected);
        tree.selected.is_some()
    }
    GetTreeControlTextSelectedItem(text: &mut String) -> bool {
        tree.get(index_or_none(tree.selected)).map(|item| text.clone_from(&item.label)).is_some()
    }
}
