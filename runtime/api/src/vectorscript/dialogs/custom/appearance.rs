//! Routines whose whole job is on screen. Those that are functions still tell whether their target exists.

use super::browser::browser;
use super::{dialog, routines_on};
use crate::vectorscript::prelude::*;

routines_on! {
    dialog(id) as dialog;
    AdjustComponentPixelPos(item: i32, _across: i32, _down: i32) -> bool { dialog.controls.contains_key(&item) }
    SetComponentSize(item: i32, _width: i32, _height: i32) -> bool { dialog.controls.contains_key(&item) }
    SetComponentIndeterminate(item: i32, _is_mixed: bool) -> bool { dialog.controls.contains_key(&item) }
    SetImageControlPath(item: i32, _path: &str) -> bool { dialog.controls.contains_key(&item) }
    UpdateImageControl3(item: i32, _path: &str) -> bool { dialog.controls.contains_key(&item) }
    EnableLBDragAndDrop(item: i32, _is_enabled: bool) -> bool { dialog.controls.contains_key(&item) }
    EnableLBClickAllDataChange(item: i32, _is_enabled: bool) -> bool { dialog.controls.contains_key(&item) }
}

routines_on! {
    browser(id, item) as list;
    EnsureLBItemIsVisible(row: i32) -> bool { list.row_index(row).is_some() }
    EnableLBDropOnIndices(first: i32, _last: i32, _is_enabled: bool) -> bool { list.row_index(first).is_some() }
    SetLBDragDropColumn(column: i32) -> bool { list.column_index(column).is_some() }
    SetLBColumnImage(column: i32, _image: i32) -> bool { list.column_index(column).is_some() }
    SetLBItemInteracType(row: i32, column: i32, _kind: i32) -> bool { list.cell(row, column).is_some() }
    SetLBItemTextColorN(row: i32, column: i32, _tint: i32) -> bool { list.cell(row, column).is_some() }
    SetLBImageIndexes(row: i32, column: i32, _first: &str, _second: &str, _third: &str) -> bool {
        list.cell(row, column).is_some()
    }
}

no_effect!(
    AddListBoxTabStop,
    AlignItemEdge,
    ExpandTreeControlItem,
    NotifyPullDownClicked,
    RefreshItem,
    RemoveListBoxTabStop,
    SetBelowItem,
    SetEdgeBinding,
    SetFirstGroupItem,
    SetFirstLayoutItem,
    SetHelpString,
    SetHelpText,
    SetImageControlHandle,
    SetItemToolTipText,
    SetListBoxTabStops,
    SetProportionalBinding,
    SetRightItem,
    SetSliderLiveUpdate,
    SetStaticTextColor,
    SetStaticTextColorN,
    SetStaticTextStyle,
    ShowByClassChoice,
    ShowEnhancedPullDownMenuGroupIcon,
    UpdateImageControl2,
    UpdateImagePushButton,
    UpdateSymDispCtrlN,
    UpdateSymbolDisplayControl,
);
