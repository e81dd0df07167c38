//! Compares what an object has with what criteria ask for. Letter case never counts.

use std::cmp::Ordering;

use super::{Comparison, Literal};
use crate::{CellValue, Units};

fn folded(text: &str) -> impl Iterator<Item = char> + Clone {
    text.chars().flat_map(char::to_lowercase)
}

pub(crate) fn order_names(a: &str, b: &str) -> Ordering {
    folded(a).cmp(folded(b))
}

/// Numbers that differ only by rounding errors are equal.
pub(crate) fn order_numbers(a: f64, b: f64) -> Ordering {
    if (a - b).abs() <= a.abs().min(b.abs()) * 1e-12 { Ordering::Equal } else { a.total_cmp(&b) }
}

/// `*` stands for any characters and `?` for one. Only the last star is ever retried, so no pattern is slow.
fn fits(text: &str, pattern: &str) -> bool {
    let (mut text, mut pattern) = (folded(text), folded(pattern));
    let mut retry = None;
    loop {
        let wanted = pattern.next();
        if wanted == Some('*') {
            retry = Some((text.clone(), pattern.clone()));
            continue;
        }
        match (wanted, text.next(), &mut retry) {
            (None, None, _) => return true,
            (Some(wanted), Some(found), _) if wanted == '?' || wanted == found => {}
            (_, Some(_), Some((rest, after_star))) => {
                rest.next();
                (text, pattern) = (rest.clone(), after_star.clone());
            }
            _ => return false,
        }
    }
}

impl Comparison {
    pub(crate) fn holds(self, order: Ordering) -> bool {
        match self {
            Self::Equal => order.is_eq(),
            Self::Unequal => order.is_ne(),
            Self::Less => order.is_lt(),
            Self::AtMost => order.is_le(),
            Self::Greater => order.is_gt(),
            Self::AtLeast => order.is_ge(),
        }
    }

    /// Values of different kinds are compared as numbers if both can be read so, and otherwise are just unequal.
    pub(super) fn accepts(self, value: &CellValue, literal: &Literal, units: Units) -> bool {
        let number = match (value, literal) {
            (CellValue::Text(text), Literal::Text(pattern)) => return self.accepts_name(text, pattern),
            (CellValue::Text(text), Literal::Boolean(flag)) => {
                return self.accepts_name(text, &flag.to_string());
            }
            (CellValue::Text(text), _) if text.is_empty() => None,
            (_, Literal::Text(pattern)) => match CellValue::number_in(pattern) {
                None if matches!(self, Self::Equal | Self::Unequal) => {
                    return self.accepts_name(&value.to_string(), pattern);
                }
                number => number,
            },
            (_, Literal::Number(number)) => Some(*number),
            (_, Literal::Millimetres(length)) => Some(length / units.millimetres),
            (_, Literal::Boolean(flag)) => Some(u8::from(*flag).into()),
        };
        let order = value.to_number().ok().zip(number).map(|(own, number)| order_numbers(own, number));
        order.map_or(self == Self::Unequal, |order| self.holds(order))
    }

    pub(super) fn accepts_name(self, name: &str, pattern: &str) -> bool {
        match self {
            Self::Equal | Self::Unequal => fits(name, pattern) == (self == Self::Equal),
            _ => self.holds(order_names(name, pattern)),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn fits_slowly(text: &[u8], pattern: &[u8]) -> bool {
        match pattern {
            [] => text.is_empty(),
            [b'*', rest @ ..] => (0..=text.len()).any(|skipped| fits_slowly(&text[skipped..], rest)),
            [wanted, rest @ ..] => {
                text.first().is_some_and(|found| [b'?', *found].contains(wanted))
                    && fits_slowly(&text[1..], rest)
            }
        }
    }

    fn words(letters: &str) -> Vec<String> {
        let longer = |words: &Vec<String>| {
            Some(
                words
                    .iter()
                    .flat_map(|word| letters.chars().map(move |next| format!("{word}{next}")))
                    .collect(),
            )
        };
        std::iter::successors(Some(vec![String::new()]), longer).take(5).flatten().collect()
    }

    #[test]
    fn wildcards_agree_with_their_definition() {
        for pattern in words("ab*?") {
            for text in words("ab") {
                assert_eq!(
                    fits(&text, &pattern),
                    fits_slowly(text.as_bytes(), pattern.as_bytes()),
                    "{text} {pattern}"
                );
            }
        }
        assert!(fits("Tür-ÉTAGE", "t?r*étage"));
    }
}
