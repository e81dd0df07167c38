//! Routines that take an array of any type.

use std::cmp::Ordering;

use super::prelude::*;

#[vectorscript(GetArrayDimensions)]
fn bounds(
    array: Array,
    first_row: &mut i32,
    last_row: &mut i32,
    first_column: &mut i32,
    last_column: &mut i32,
) {
    let ends = |extent: cadc_value::Extent| (extent.low, extent.high() as i32);
    let is_unallocated = array.rows() == cadc_value::Extent::default();
    (*first_row, *last_row) = if is_unallocated { (0, 0) } else { ends(array.rows()) };
    (*first_column, *last_column) = array.columns().filter(|_| !is_unallocated).map_or((0, 0), ends);
}

/// Structures are sorted by a member, counted from 1. Equal elements keep their order.
#[vectorscript(SortArray)]
fn sort(mut array: ArrayMut, count: i32, member: i32) -> Outcome {
    if array.columns().is_some() {
        return Err(fail("`SortArray` takes an array of one dimension"));
    }
    let field = if array.field_count() == 1 { 0 } else { member.max(1) as usize - 1 };
    let count = array.element_count().min(count.max(0) as usize);
    let key = |index| array.get(index, field).filter(|key| !matches!(key, Value::Handle(_)));
    let keys: Vec<Value> = (0..count).map(key).collect::<Option<_>>().ok_or_else(|| {
        fail(format!("`SortArray` cannot sort by member {member}: it is not a number, a string or a BOOLEAN"))
    })?;
    array.sort_by(&keys, |a, b| match (a, b) {
        (Value::Real(a), Value::Real(b)) => (a + 0.0).total_cmp(&(b + 0.0)),
        _ => a.partial_cmp(b).unwrap_or(Ordering::Equal),
    });
    Ok(())
}
