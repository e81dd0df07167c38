//! Numbers as text, always with a point as the decimal mark.

/// Calls `use_digits` with the decimal digits of `value`, without allocating.
pub fn with_integer<R>(value: i32, use_digits: impl FnOnce(&str) -> R) -> R {
    use_digits(itoa::Buffer::new().format(value))
}

/// What C's `%.{digits}g` prints, except that zero has no sign.
pub fn general(value: f64, digits: usize) -> String {
    if !value.is_finite() {
        return value.to_string().to_lowercase();
    }
    if value.fract() == 0.0 && value.abs() < 10f64.powi(digits.min(18) as i32) {
        return (value as i64).to_string();
    }
    let scientific = format!("{value:.*e}", digits.saturating_sub(1));
    let (mantissa, exponent) = scientific.split_once('e').unwrap_or((&scientific, "0"));
    let exponent: i32 = exponent.parse().unwrap_or(0);
    if exponent < -4 || exponent >= digits as i32 {
        let sign = if exponent < 0 { '-' } else { '+' };
        format!("{}e{sign}{:02}", without_trailing_zeros(mantissa), exponent.abs())
    } else {
        without_trailing_zeros(&format!("{value:.*}", (digits as i32 - 1 - exponent) as usize)).to_owned()
    }
}

/// `value` with exactly `decimals` places. An exact tie rounds away from zero, and zero has no sign.
pub fn fixed(value: f64, decimals: usize) -> String {
    let decimals = decimals.min(320);
    // A tie has one more binary place than `decimals`; Rust would round it to even.
    let is_tie = (value * 2f64.powi(decimals as i32)).fract().abs() == 0.5;
    let nudged = if is_tie && decimals < 15 { value.abs().next_up().copysign(value) } else { value };
    let text = format!("{nudged:.decimals$}");
    match text.strip_prefix('-') {
        Some(digits) if digits.bytes().all(|digit| matches!(digit, b'0' | b'.')) => digits.to_owned(),
        _ => text,
    }
}

pub fn without_trailing_zeros(number: &str) -> &str {
    if number.contains('.') { number.trim_end_matches('0').trim_end_matches('.') } else { number }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn general_matches_printf() {
        let cases = [
            (0.1 + 0.2, "0.3"),
            (-0.0, "0"),
            (1e15, "1e+15"),
            (999999999999999.0, "999999999999999"),
            (0.0001, "0.0001"),
            (0.00001234, "1.234e-05"),
            (-2.0 / 3.0, "-0.666666666666667"),
            (1e5_f64.next_down(), "100000"),
            (6.02e123, "6.02e+123"),
        ];
        for (value, text) in cases {
            assert_eq!(general(value, 15), text);
        }
    }

    #[test]
    fn fixed_rounds_ties_away_from_zero() {
        let cases =
            [(2.5, 0, "3"), (-0.125, 2, "-0.13"), (9.996, 2, "10.00"), (-0.001, 1, "0.0"), (1.5, 3, "1.500")];
        for (value, decimals, text) in cases {
            assert_eq!(fixed(value, decimals), text);
        }
    }
}
