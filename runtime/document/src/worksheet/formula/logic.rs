//! The functions of formulas that choose and look up.

use super::evaluate::{Table, compare};
use super::text::pattern;
use super::{Arguments, Function, MANY};
use crate::worksheet::value::Computed;
use crate::worksheet::{Address, CellError, CellRange, CellValue};

pub(super) static FUNCTIONS: &[Function] = &[
    Function("ActiveWorksheet", 0..=0, |call| Ok(call.scope.document[call.scope.worksheet].name().into())),
    Function("Exact", 2..=2, |call| Ok((call.text(0)? == call.text(1)?).into())),
    Function("FirstNonEmpty", 1..=MANY, first_non_empty),
    Function("FormatField", 2..=2, default_of_field),
    Function("If", 2..=3, |call| call.value(if call.value(0)?.is_true() { 1 } else { 2 })),
    Function("IfError", 2..=2, |call| call.value(0).or_else(|_| call.value(1))),
    Function("IfNA", 2..=2, |call| available(call.value(0)).unwrap_or_else(|| call.value(1))),
    Function("Ifs", 2..=MANY, first_that_holds),
    Function("IsError", 1..=1, |call| Ok(call.value(0).is_err().into())),
    Function("IsNA", 1..=1, |call| Ok(available(call.value(0)).is_none().into())),
    Function("Switch", 2..=MANY, switch),
    Function("VLookup", 4..=5, look_up_in_table),
    Function("XLookup", 4..=5, look_up_in_lists),
];

fn available(value: Computed) -> Option<Computed> {
    Some(value).filter(|value| *value != Err(CellError::NotAvailable))
}

fn first_non_empty(call: &Arguments) -> Computed {
    let mut values = (0..call.count()).filter_map(|index| available(call.value(index)));
    values
        .find(|value| value.as_ref().map_or(true, CellValue::is_true))
        .unwrap_or(Err(CellError::NotAvailable))
}

fn default_of_field(call: &Arguments) -> Computed {
    let document = call.scope.document;
    let field = document.field_named(&call.text(0)?, &call.text(1)?).and_then(|link| document.field(link));
    Ok((&field.ok_or(CellError::NotAvailable)?.default).into())
}

fn first_that_holds(call: &Arguments) -> Computed {
    for pair in 0..call.count() / 2 {
        if call.value(2 * pair)?.is_true() {
            return call.value(2 * pair + 1);
        }
    }
    Err(CellError::NotAvailable)
}

/// The last argument stands in for a choice that is not there.
fn switch(call: &Arguments) -> Computed {
    let (choice, last) = (call.number(0)? as usize, call.count() - 1);
    call.value(if (1..last).contains(&choice) { choice } else { last })
}

/// Where the first argument stands among `keys`. With five arguments, the second says whether it is a pattern.
fn position(call: &Arguments, keys: Table) -> Computed<Option<usize>> {
    let wanted = call.value(0)?;
    if call.count() == 5 && call.value(1)?.is_true() {
        let whole = pattern(&format!("^(?:{wanted})$"), true)?;
        return Ok(keys.values().position(|key| whole.is_match(&key.to_string())));
    }
    Ok(keys.values().position(|key| compare(key, &wanted).is_eq()))
}

fn look_up_in_table(call: &Arguments) -> Computed {
    let last = call.count() - 1;
    let mut keys = call.table(last)?;
    let CellRange { first, last: corner } = keys.range;
    let column = (first.column - 1).saturating_add(call.number(last - 2)? as usize);
    if !(first.column..=corner.column).contains(&column) {
        return Err(CellError::Reference);
    }
    keys.range.last.column = first.column;
    match position(call, keys)? {
        Some(offset) => Ok(keys.value(Address { row: first.row + offset, column }).clone()),
        None => call.value(last - 1),
    }
}

fn look_up_in_lists(call: &Arguments) -> Computed {
    let last = call.count() - 1;
    match position(call, call.table(last - 1)?)? {
        Some(offset) => call.table(last)?.values().nth(offset).cloned().ok_or(CellError::Reference),
        None => call.value(last - 2),
    }
}
