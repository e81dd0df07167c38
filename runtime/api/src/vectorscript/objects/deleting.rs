//! Deletes objects, with what depends on them.

use cadc_document::{Document, Figure};

use crate::vectorscript::prelude::*;

/// Deletes the instances of definitions that are gone, or leaves loci in their places.
fn clear_orphans(document: &mut Document, leaves_loci: bool) {
    let everything =
        [document.layers, document.resources, document.scratch].map(|root| document.descendants(root));
    let orphan = |id: Id| match &document[id].body {
        Body::Symbol(symbol) if document.get(symbol.definition).is_none() => {
            Some((id, symbol.placement.translation))
        }
        _ => None,
    };
    for (id, place) in everything.into_iter().flatten().filter_map(orphan).collect::<Vec<_>>() {
        if leaves_loci {
            document[id].body = Body::Figure(Figure::Locus(place.truncate()));
        } else {
            document.delete(id);
        }
    }
}

/// Takes associated objects with it. Those that are gone already are passed over.
pub fn delete_all(document: &mut Document, mut doomed: Vec<Id>) {
    let mut may_leave_orphans = false;
    while let Some(id) = doomed.pop() {
        let Some(object) = document.get(id).filter(|_| document.can_delete(id)) else { continue };
        doomed
            .extend(object.data().associations.iter().filter(|tie| tie.deletes_target).map(|tie| tie.target));
        may_leave_orphans |= matches!(object.body, Body::SymbolDefinition | Body::Folder(_));
        if let Body::Record(record) = object.body
            && document.get(record.owner).is_some()
        {
            document.detach_record(record.owner, record.format);
        }
        document.delete(id);
    }
    if may_leave_orphans {
        clear_orphans(document, true);
    }
}

#[vectorscript(DelObject)]
fn delete(cx: &mut Context, id: Id) -> Outcome {
    if !cx.document.can_delete(id) {
        return Err(skip(format!("the document cannot do without `{}`", cx.document[id].name())));
    }
    delete_all(&mut cx.document, vec![id]);
    Ok(())
}

#[vectorscript(DeleteObjs)]
pub fn delete_selection(cx: &mut Context) {
    let selection = cx.unlocked_selection();
    delete_all(&mut cx.document, selection);
}

#[vectorscript(DeleteSymbolDefinition)]
fn delete_definition(cx: &mut Context, definition: Id, deletes_instances: bool) -> Outcome {
    if !matches!(cx.document[definition].body, Body::SymbolDefinition) {
        return Err(wrong_kind("a symbol definition"));
    }
    cx.document.delete(definition);
    clear_orphans(&mut cx.document, !deletes_instances);
    Ok(())
}
