//! The preferences that steer only a screen, a tool or an import dialog: kept, and read back.

use super::{Change, Setting, Typed};
use crate::vectorscript::prelude::*;

/// Checks a value, and converts it to the type of a preference.
type Conversion = fn(&Setting) -> Outcome<Setting>;

fn to<T: Typed>(setting: &Setting) -> Outcome<Setting> {
    T::from_setting(setting).map(T::setting)
}

#[rustfmt::skip]
fn is_switch(selector: i32) -> bool {
    matches!(selector,
        0..=9 | 12..=25 | 27..=41 | 43..=49 | 94..=97 | 99 | 101..=108 | 111 | 112 | 127..=139 | 142 | 240 | 241
        | 280 | 281 | 300 | 303 | 306..=309 | 311 | 313..=317 | 319..=328 | 331 | 334 | 338 | 339 | 341 | 344..=348
        | 407 | 410 | 411 | 450 | 460 | 541 | 542 | 544 | 552 | 555 | 558..=560 | 565 | 593..=599 | 601 | 602
        | 604..=609 | 685 | 705 | 1000 | 1001 | 1004..=1007 | 1013..=1016 | 1027..=1033 | 1035..=1039 | 1042 | 1044
        | 1046 | 1047 | 1049 | 1050 | 1053 | 1055 | 1057..=1064 | 1086 | 1088..=1099 | 1101 | 1102 | 1104 | 1106
        | 1107 | 1200 | 1210..=1213 | 1222..=1225 | 1227 | 1230..=1237 | 1240..=1243 | 1250..=1257 | 1260
        | 1280..=1282 | 1290..=1294 | 1296 | 1299 | 1300 | 1302 | 1303 | 1310..=1317 | 6704 | 6706..=6708 | 6712
        | 6719 | 6723 | 6724 | 6752..=6754 | 6770 | 6775 | 6776 | 6799 | 6802..=6804 | 6806..=6811 | 6816 | 6817
        | 6839 | 6840 | 6900 | 6901 | 6903 | 6904 | 7000..=7003 | 7009 | 7010 | 7014 | 7020 | 7021 | 7100 | 7102
        | 7301 | 9999 | 10100)
}

#[rustfmt::skip]
fn conversion(selector: i32) -> Option<Conversion> {
    Some(match selector {
        _ if is_switch(selector) => to::<bool>,
        26 | 50 | 52 | 54..=56 | 59..=64 | 67 | 74..=77 | 86..=88 | 91 | 98 | 270 | 301 | 305 | 312 | 318 | 330 | 335
        | 350 | 540 | 570 | 580..=582 | 590 | 1003 | 1054 | 1056 | 1117 | 1220 | 1221 | 1261 | 1318 | 1319
        | 6841..=6843 | 6902 | 6905 | 6906 => to::<i32>,
        53 | 70 | 72 | 73 | 89 | 302 | 304 | 310 | 340 | 538 | 539 | 543 | 1008..=1010 | 1021..=1026 | 1040 | 1041
        | 1043 | 1045 | 1048 | 1051 | 1052 | 1087 | 1214..=1216 | 1226 | 1262..=1269 | 1283 | 1295 | 1297 | 1301
        | 6725 | 6812 | 6813 => to::<f64>,
        329 | 349 | 351 | 554 | 1034 | 6798 => to::<String>,
        _ => return None,
    })
}

/// With no screen, its switches start off. Other preferences have no value until the script gives one.
fn initial(selector: i32) -> Option<Setting> {
    match selector {
        70 => Some(Setting::Real(1.0)),
        73 => Some(Setting::Real(0.0)),
        570 | 590 => Some(Setting::Whole(0)),
        _ => is_switch(selector).then_some(Setting::Flag(false)),
    }
}

pub fn preference(cx: &mut Context, selector: i32, change: Change) -> Outcome<Setting> {
    // Snapping to the grid and to objects have two selectors each.
    let selector = match selector {
        37 => 1311,
        38 => 1310,
        other => other,
    };
    let convert = conversion(selector).ok_or_else(|| cx.unsupported(format!("preference {selector}")))?;
    if let Some(new) = change {
        cx.vectorscript.preferences.0.insert(selector, convert(new)?);
    }
    let value = cx.vectorscript.preferences.0.get(&selector).cloned().or_else(|| initial(selector));
    value.ok_or_else(|| cx.unsupported(format!("reading preference {selector} before it is set")))
}
