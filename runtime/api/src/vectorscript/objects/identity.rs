//! What identifies objects and ties them together, besides their names: UUIDs, tags and associations.

use cadc_document::Association;
use rustc_hash::FxHashMap;

use super::{fill_with_texts, texts_of};
use crate::vectorscript::prelude::*;

const ON_DELETE_DELETE: i32 = 4;
const ON_DELETE_RESET: i32 = 5;

#[derive(Default)]
pub struct State {
    /// By UUID. Built when first needed, since an opened drawing may bring some.
    owners: Option<FxHashMap<String, Id>>,
    issued: u128,
}

impl State {
    /// The same script gets the same UUIDs.
    fn next_uuid(&mut self) -> String {
        self.issued += 1;
        let bits = self.issued.wrapping_mul(0x2360_ed05_1fc6_5da4_4385_df64_9fcc_f645);
        format!("{:X}", uuid::Builder::from_random_bytes(bits.to_be_bytes()).into_uuid())
    }
}

fn owners(cx: &mut Context) -> &mut FxHashMap<String, Id> {
    let document = &cx.document;
    cx.vectorscript.objects.identity.owners.get_or_insert_with(|| {
        let roots = [document.layers, document.classes, document.resources];
        let objects = roots.into_iter().flat_map(|root| document.descendants(root));
        objects.filter_map(|id| Some((document[id].data().uuid.clone()?, id))).collect()
    })
}

#[vectorscript(GetObjectUuid)]
fn uuid_of(cx: &mut Context, id: Id) -> String {
    loop {
        if let Some(uuid) = &cx.document[id].data().uuid {
            return uuid.clone();
        }
        let uuid = cx.vectorscript.objects.identity.next_uuid();
        if !owners(cx).contains_key(&uuid) {
            owners(cx).insert(uuid.clone(), id);
            cx.document[id].data_mut().uuid = Some(uuid);
        }
    }
}

#[vectorscript(GetObjectByUuid)]
fn object_with_uuid(cx: &mut Context, uuid: &str) -> Option<Id> {
    let owner = owners(cx).get(&uuid.trim_matches(['{', '}']).to_ascii_uppercase()).copied();
    owner.filter(|&id| cx.document.get(id).is_some())
}

#[vectorscript(SetObjectTags)]
fn set_tags(cx: &mut Context, id: Id, tags: Array) -> Outcome<bool> {
    cx.document[id].data_mut().tags = texts_of(&tags)?;
    Ok(true)
}

#[vectorscript(GetObjectTags)]
fn tags_of(cx: &Context, id: Id, mut tags: ArrayMut) -> Outcome<bool> {
    fill_with_texts(&mut tags, &cx.document[id].data().tags).map(|()| true)
}

#[vectorscript(SetResourceTags)]
fn add_tags(cx: &mut Context, id: Id, tags: Array) -> Outcome {
    let known = &mut cx.document[id].data_mut().tags;
    for tag in texts_of(&tags)? {
        if !known.contains(&tag) {
            known.push(tag);
        }
    }
    Ok(())
}

#[vectorscript(GetResourceTags)]
fn resource_tags(cx: &Context, id: Id, tags: ArrayMut) -> Outcome {
    tags_of(cx, id, tags).map(drop)
}

#[vectorscript(GetNumResourceTags)]
fn tag_count(cx: &Context, id: Id) -> usize {
    cx.document[id].data().tags.len()
}

fn association(cx: &Context, kind: i32, target: Id) -> Outcome<Association> {
    match kind {
        ON_DELETE_DELETE | ON_DELETE_RESET => {
            Ok(Association { target, deletes_target: kind == ON_DELETE_DELETE })
        }
        _ => Err(cx.unsupported(format!("association kind {kind}"))),
    }
}

fn live_associations(cx: &Context, owner: Id) -> impl Iterator<Item = &Association> {
    cx.document[owner].data().associations.iter().filter(|tie| cx.document.get(tie.target).is_some())
}

#[vectorscript(AddAssociation)]
fn associate(cx: &mut Context, owner: Id, kind: i32, target: Id) -> Outcome<bool> {
    let tie = association(cx, kind, target)?;
    let ties = &mut cx.document[owner].data_mut().associations;
    if !ties.contains(&tie) {
        ties.push(tie);
    }
    Ok(true)
}

#[vectorscript(RemoveAssociation)]
fn dissociate(cx: &mut Context, owner: Id, kind: i32, target: Id) -> Outcome<bool> {
    let tie = association(cx, kind, target)?;
    let ties = &mut cx.document[owner].data_mut().associations;
    Ok(ties.extract_if(.., |other| *other == tie).count() > 0)
}

#[vectorscript(GetNumAssociations)]
fn association_count(cx: &Context, owner: Id) -> usize {
    live_associations(cx, owner).count()
}

/// Counts from 0. The two kinds that a script can add carry no value.
#[vectorscript(GetAssociation)]
fn association_at(cx: &Context, owner: Id, index: i32, kind: &mut i32, value: &mut i32) -> Outcome<Id> {
    let tie = live_associations(cx, owner).nth(index as usize);
    let tie = tie.ok_or_else(|| skip(format!("the object has no association {index}")))?;
    (*kind, *value) = (if tie.deletes_target { ON_DELETE_DELETE } else { ON_DELETE_RESET }, 0);
    Ok(tie.target)
}
