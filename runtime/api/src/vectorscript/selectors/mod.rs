//! Variables of objects, by selector. Each one stands for real state; the others are unsupported.

mod building;
mod dimensions;
mod general;
mod layers;
mod resources;
mod symbols;

use super::prelude::*;
use super::setting::{Change, Setting, Typed};
use crate::stop::Stop;

fn unknown(cx: &Context, selector: i32) -> Stop {
    cx.unsupported(format!("object selector {selector}"))
}

fn variable(cx: &mut Context, id: Id, selector: i32, change: Change) -> Outcome<Setting> {
    match selector {
        0..=49 | 51 | 1233 | 1248 if !matches!((&cx.document[id].body, selector), (Body::Light(_), 51)) => {
            dimensions::variable(cx, id, selector, change)
        }
        50..=62 => resources::light(cx, id, selector, change),
        83 | 85 => resources::worksheet(cx, id, selector, change),
        101..=104 => symbols::scale(cx, id, selector, change),
        125..=129 => symbols::insertion(cx, id, selector, change),
        150..=158 => layers::layer(cx, id, selector, change),
        170..=183 => building::slab(cx, id, selector, change),
        199 | 570 | 571 | 604..=616 => building::wall(cx, id, selector, change),
        450..=456 => layers::saved_view(cx, id, selector, change),
        511..=531 => resources::texture(cx, id, selector, change),
        540..=549 => resources::texture_space(cx, id, selector, change),
        630 => building::has_history(cx, id, change),
        660..=663 => resources::hatch(cx, id, selector, change),
        1003 | 1004 | 1024..=1026 => layers::viewport(cx, id, selector, change),
        _ => general::variable(cx, id, selector, change),
    }
}

macro_rules! routines {
    ($($get:ident $set:ident: $type:ty, $given:ty;)*) => {$(const _: () = {
        #[vectorscript($get)]
        fn read(cx: &mut Context, id: Id, selector: i32) -> Outcome<$type> {
            <$type>::from_setting(&variable(cx, id, selector, None)?)
        }

        #[vectorscript($set)]
        fn write(cx: &mut Context, id: Id, selector: i32, value: $given) -> Outcome {
            let value: $type = value.into();
            variable(cx, id, selector, Some(&value.setting())).map(drop)
        }
    };)*};
}

routines! {
    GetObjectVariableBoolean SetObjectVariableBoolean: bool, bool;
    GetObjectVariableInt SetObjectVariableInt: i32, i32;
    GetObjectVariableLongInt SetObjectVariableLongInt: i32, i32;
    GetObjectVariableReal SetObjectVariableReal: f64, f64;
    GetObjectVariableString SetObjectVariableString: String, &str;
}

/// The one documented selector gives the first item of attached data.
#[vectorscript(GetObjectVariableHandle)]
fn handle(cx: &mut Context, id: Id, selector: i32) -> Outcome<Option<Id>> {
    if selector == 703 { super::records::record_at(cx, id, 1) } else { Err(unknown(cx, selector)) }
}
