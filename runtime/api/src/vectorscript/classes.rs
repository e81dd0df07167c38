//! The list of classes, and the class of an object.

use super::prelude::*;

impl Context {
    pub(super) fn existing_class(&self, name: &str) -> Outcome<Id> {
        self.document.class_named(name).ok_or_else(|| skip(format!("there is no class named `{name}`")))
    }

    /// Finds the class, or else adds it. `None` finds the first class even after it has been renamed.
    pub(super) fn ensure_class(&mut self, name: &str) -> Outcome<Id> {
        if name.is_empty() {
            return Err(skip("the class name is empty"));
        }
        if name.eq_ignore_ascii_case("None") && self.document.class_named(name).is_none() {
            return Ok(self.document.none_class());
        }
        self.reserve_objects(1)?;
        self.document
            .ensure_class(name)
            .map_err(|_| skip(format!("`{name}` names something that is not a class")))
    }
}

#[vectorscript(NameClass)]
fn activate_class(cx: &mut Context, name: &str) -> Outcome {
    cx.document.active_class = cx.ensure_class(name)?;
    Ok(())
}

#[vectorscript(ActiveClass)]
fn active_class(cx: &Context) -> &str {
    cx.document[cx.document.active_class].name()
}

#[vectorscript(ClassNum)]
fn class_count(cx: &Context) -> usize {
    cx.document.children(cx.document.classes).count()
}

/// In the order of their creation.
#[vectorscript(ClassList)]
fn class_at(cx: &Context, position: i32) -> Outcome<&str> {
    let class = cx.document.children(cx.document.classes).zip(1..).find(|&(_, at)| at == position);
    class.map(|(id, _)| cx.document[id].name()).ok_or_else(|| skip(format!("there is no class {position}")))
}

#[vectorscript(DelClass)]
fn delete_class(cx: &mut Context, name: &str) -> Outcome {
    let class = cx.existing_class(name)?;
    if cx.document.delete_class(class) {
        Ok(())
    } else {
        Err(skip(format!("every document needs the class `{name}`")))
    }
}

/// A name that is taken gets the next free number.
#[vectorscript(RenameClass)]
fn rename_class(cx: &mut Context, name: &str, new_name: &str) -> Outcome {
    let class = cx.existing_class(name)?;
    if new_name.is_empty() {
        return Err(skip("the new name is empty"));
    }
    let stem = new_name.trim_end_matches(|character: char| character.is_ascii_digit());
    let (stem, mut number) = match new_name[stem.len()..].parse::<u32>() {
        Ok(number) => (stem.to_owned(), u64::from(number)),
        Err(_) => (format!("{new_name}-"), 1),
    };
    let mut candidate = new_name.to_owned();
    while cx.document.set_name(class, &candidate).is_err() {
        number += 1;
        candidate = format!("{stem}{number}");
    }
    Ok(())
}

#[vectorscript(GetClass)]
fn class_of(cx: &Context, id: Id) -> &str {
    cx.document[id].class.and_then(|class| cx.document.get(class)).map_or("", |class| class.name())
}

#[vectorscript(SetClass)]
fn set_class(cx: &mut Context, id: Id, name: &str) -> Outcome {
    set_class_to_depth(cx, id, name, true)
}

#[vectorscript(SetClassN)]
fn set_class_to_depth(cx: &mut Context, id: Id, name: &str, enters_groups: bool) -> Outcome {
    let class = cx.ensure_class(name)?;
    for member in if enters_groups { cx.document.with_group_members(id) } else { vec![id] } {
        cx.document[member].class = Some(class);
        super::text::styles::follow_class(cx, member)?;
    }
    Ok(())
}

#[vectorscript(SetClUseGraphic)]
fn set_styles_new_objects(cx: &mut Context, name: &str, styles: bool) -> Outcome {
    let id = cx.existing_class(name)?;
    if let Body::Class(class) = &mut cx.document[id].body {
        class.styles_new_objects = styles;
    }
    Ok(())
}

#[vectorscript(GetClUseGraphic)]
fn styles_new_objects(cx: &Context, name: &str) -> Outcome<bool> {
    Ok(matches!(&cx.document[cx.existing_class(name)?].body, Body::Class(class) if class.styles_new_objects))
}

/// Layers and other objects can have a description too.
#[vectorscript(SetDescriptionText)]
fn set_description(cx: &mut Context, id: Id, description: &str) -> bool {
    description.clone_into(&mut cx.document[id].data_mut().description);
    true
}

#[vectorscript(GetDescriptionText)]
fn description(cx: &Context, id: Id, description: &mut String) {
    description.clone_from(&cx.document[id].data().description);
}
