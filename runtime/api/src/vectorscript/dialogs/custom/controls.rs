//! The kinds of control, and the routines that create them.

use std::ops::Range;

use super::attributes::{Attribute, Attributes};
use super::browser::Browser;
use super::choices::{Choices, class_menu, layer_menu};
use super::fields::{number_field, real_quantity};
use super::gradients::Gradient;
use super::trees::Tree;
use super::{control, dialog};
use crate::vectorscript::dialogs::quantity::Quantity;
use crate::vectorscript::prelude::*;

pub struct Control {
    pub kind: Kind,
    /// The label, or what an edit field holds.
    pub text: String,
    pub is_enabled: bool,
    pub is_visible: bool,
    /// In characters.
    pub selected_text: Range<i32>,
}

pub enum Kind {
    /// A label, a picture or a frame.
    Static,
    Button,
    /// 0 is off, 1 on and 2 mixed.
    CheckBox {
        state: i32,
        has_three_states: bool,
    },
    Radio {
        is_on: bool,
    },
    Text,
    /// `exact` is the value that the script set, until the text changes.
    Number {
        quantity: Quantity,
        exact: Option<f64>,
    },
    Slider {
        position: i32,
        maximum: i32,
    },
    Choices(Choices),
    /// Tabs or swapped panes: their groups, and the shown one counted from 1.
    Panes {
        groups: Vec<i32>,
        shown: i32,
    },
    Attributes(Box<Attributes>),
    Gradient(Gradient),
    Tree(Tree),
    Browser(Box<Browser>),
}

impl Control {
    pub fn new(kind: Kind, text: &str) -> Self {
        Self { kind, text: text.into(), is_enabled: true, is_visible: true, selected_text: 0..0 }
    }
}

/// Declares routines that add a control, from its kind and its text.
macro_rules! creators {
    ($cx:ident; $($name:ident($($parameter:tt: $type:ty),*) => $control:expr;)*) => {$(
        const _: () = {
            #[vectorscript($name)]
            fn create($cx: &mut Context, id: i32, item: i32, $($parameter: $type),*) -> Outcome {
                let control = $control;
                dialog($cx, id)?.controls.insert(item, control);
                Ok(())
            }
        };
    )*};
}

fn unlabelled(kind: Kind) -> Control {
    Control::new(kind, "")
}

fn check_box(label: &str, has_three_states: bool) -> Control {
    Control::new(Kind::CheckBox { state: 0, has_three_states }, label)
}

fn radio_button(label: &str) -> Control {
    Control::new(Kind::Radio { is_on: false }, label)
}

fn menu() -> Control {
    unlabelled(Kind::Choices(Choices::menu(Vec::new(), None)))
}

fn popup(attribute: Attribute) -> Control {
    unlabelled(Kind::Attributes(Box::new(Attributes::new(attribute))))
}

fn numbered_kind(cx: &Context, kind: i32, data: i32) -> Outcome<Control> {
    Ok(match kind {
        1 => unlabelled(Kind::Static),
        2 => popup(Attribute::Rgb),
        3 => unlabelled(Kind::Slider { position: 0, maximum: data.max(0) }),
        10 => menu(),
        11 => unlabelled(Kind::Gradient(Gradient::default())),
        _ => return Err(cx.unsupported(format!("control type {kind}"))),
    })
}

creators! {
    cx;
    CreateStaticText(text: &str, _: i32) => Control::new(Kind::Static, text);
    CreateCenteredStaticText(text: &str, _: i32) => Control::new(Kind::Static, text);
    CreateRightStaticText(text: &str, _: i32) => Control::new(Kind::Static, text);
    CreateStyledStatic(text: &str, _: i32, _: i32) => Control::new(Kind::Static, text);
    CreateGroupBox(label: &str, _: bool) => Control::new(Kind::Static, label);
    CreateSeparator(_: i32) => unlabelled(Kind::Static);
    CreateStandardIconControl(_: i32) => unlabelled(Kind::Static);
    CreateCustomControl(_: i32, _: i32) => unlabelled(Kind::Static);
    CreateImageControl(_: i32, _: i32, _: Option<Id>) => unlabelled(Kind::Static);
    CreateImageControl2(_: i32, _: i32, _: &str) => unlabelled(Kind::Static);
    CreateSymbolDisplayControl(_: &str, _: i32, _: i32, _: i32, _: i32, _: i32) => unlabelled(Kind::Static);
    CreateSymDispCtrlN(_: &str, _: i32, _: i32, _: i32, _: i32, _: i32, _: i32, _: bool) => unlabelled(Kind::Static);

    CreatePushButton(label: &str) => Control::new(Kind::Button, label);
    CreateImagePushButton(_: i32, _: &str) => unlabelled(Kind::Button);
    CreateIconPushButton(_: i32, _: i32) => unlabelled(Kind::Button);
    CreateBorderlessBtn(label: &str, _: &str, toggles: bool) =>
        if toggles { check_box(label, false) } else { Control::new(Kind::Button, label) };
    CreateCheckBox(label: &str) => check_box(label, false);
    CreateCheckBox2(label: &str, _: &str) => check_box(label, false);
    CreateCheckBoxGroupBox(label: &str, _: bool) => check_box(label, false);
    CreateThreeStateCheckBox(label: &str) => check_box(label, true);
    CreateRadioButton(label: &str) => radio_button(label);
    CreateRadioButton2(label: &str, _: &str) => radio_button(label);
    CreateRadioButtonGroupBox(label: &str, _: bool) => radio_button(label);

    CreateEditText(text: &str, _: i32) => Control::new(Kind::Text, text);
    CreateEditTextBox(text: &str, _: i32, _: i32) => Control::new(Kind::Text, text);
    CreateEditColorText(_: i32, _: i32) => unlabelled(Kind::Text);
    CreateEditPassword(_: i32) => unlabelled(Kind::Text);
    CreateSearchEditBox(_: &str, _: i32) => unlabelled(Kind::Text);
    CreateEditInteger(value: i32, _: i32) => number_field(cx, Quantity::Whole, value.into());
    CreateEditReal(kind: i32, value: f64, _: i32) => number_field(cx, real_quantity(cx, kind)?, value);

    CreatePullDownMenu(_: i32) => menu();
    CreatePullDownSearch(_: i32) => menu();
    CreateEnhancedPullDownMenu(_: i32, _: bool) => menu();
    CreatePullDownMenuGroupBox(_: i32, label: &str, _: bool) => Control::new(menu().kind, label);
    CreateBorderlessMenu(label: &str, _: &str) => Control::new(menu().kind, label);
    CreateThumbnailPopup() => menu();
    CreateCustThumbPopup(_: i32) => menu();
    CreateListBox(_: i32, _: i32) => unlabelled(Kind::Choices(Choices::list(false)));
    CreateListBoxN(_: i32, _: i32, takes_several: bool) => unlabelled(Kind::Choices(Choices::list(takes_several)));
    CreateClassPullDownMenu(_: i32) => unlabelled(class_menu(cx));
    CreateLayerPDMenu(_: i32) => unlabelled(layer_menu(cx, None));
    CreateDesignLayerPullDownMenu(_: i32) => unlabelled(layer_menu(cx, Some(false)));
    CreateSheetLayerPullDownMenu(_: i32) => unlabelled(layer_menu(cx, Some(true)));

    CreateColorPopup(_: i32) => popup(Attribute::Colour);
    CreateLineAttributePopup() => popup(Attribute::LineWeight);
    CreateLineStylePopup() => popup(Attribute::LineStyle);
    CreateLineWeightPopup() => popup(Attribute::LineWeight);
    CreateMarkerPopup() => popup(Attribute::Marker);
    CreatePatternPopup() => popup(Attribute::Pattern);

    CreateTabControl() => unlabelled(Kind::Panes { groups: Vec::new(), shown: 1 });
    CreateSwapControl() => unlabelled(Kind::Panes { groups: Vec::new(), shown: 1 });
    CreateTreeControl(_: i32, _: i32) => unlabelled(Kind::Tree(Tree::default()));
    CreateLB(_: i32, _: i32) => unlabelled(Kind::Browser(Box::default()));
    CreateControl(kind: i32, _: &str, data: i32) => numbered_kind(cx, kind, data)?;
}

fn panes(cx: &mut Context, id: i32, item: i32) -> Outcome<(&mut Vec<i32>, &mut i32)> {
    match &mut control(cx, id, item)?.kind {
        Kind::Panes { groups, shown } => Ok((groups, shown)),
        _ => Err(skip(format!("item {item} is not a tab or swap control"))),
    }
}

#[vectorscript(CreateTabPane)]
fn add_tab(cx: &mut Context, id: i32, item: i32, group: i32) -> Outcome {
    panes(cx, id, item).map(|(groups, _)| groups.extend((!groups.contains(&group)).then_some(group)))
}

#[vectorscript(CreateSwapPane)]
fn add_pane(cx: &mut Context, id: i32, item: i32, group: i32) -> Outcome {
    add_tab(cx, id, item, group)
}

#[vectorscript(DisplayTabPane)]
fn show_tab(cx: &mut Context, id: i32, item: i32, number: i32) -> Outcome {
    let (groups, shown) = panes(cx, id, item)?;
    super::from_one(number)
        .filter(|&at| at < groups.len())
        .ok_or_else(|| skip(format!("there is no pane {number}")))?;
    *shown = number;
    Ok(())
}

#[vectorscript(DisplaySwapPane)]
fn show_pane(cx: &mut Context, id: i32, item: i32, number: i32) -> Outcome {
    show_tab(cx, id, item, number)
}

#[vectorscript(GetActivePane)]
fn shown_pane(cx: &mut Context, id: i32, item: i32) -> Outcome<i32> {
    panes(cx, id, item).map(|(_, shown)| *shown)
}
