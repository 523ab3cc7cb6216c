//! Floats, from a cell to a literal.

use super::scalar::why_no_number;
use std::fmt::{Debug, LowerExp};
use std::str::FromStr;

/// `clippy::unreadable_literal` wants underscores in longer runs of digits.
const READABLE_DIGITS: usize = 5;

/// A float as Rust source.
pub struct Float {
    pub source: String,
    /// Whether the text has digits that the type does not keep.
    pub rounded: bool,
}

/// Parses a float of type `F`, which is `f32` or `f64`.
pub fn parse<F>(text: &str, decimal_comma: bool) -> Result<Float, String>
where
    F: FromStr + Copy + Debug + LowerExp + Into<f64>,
{
    if decimal_comma && text.contains('.') {
        return Err("it has a point, where the decimal mark is a comma".into());
    }
    let with_point = if decimal_comma { &text.replace(',', ".") } else { text };
    let value: F = with_point.parse().map_err(|_| why_no_number(text))?;
    let (wide, digits) = (value.into(), significant_digits(with_point));
    if !digits.is_empty() && (wide.is_infinite() || wide == 0.0) {
        return Err("it is out of range".into());
    }

    let constant = |name| format!("{}::{name}", std::any::type_name::<F>());
    let source = match wide {
        f64::INFINITY => constant("INFINITY"),
        f64::NEG_INFINITY => constant("NEG_INFINITY"),
        _ if wide.is_nan() => constant("NAN"),
        // `Debug` writes the fewest digits that parse back to the same value.
        _ => group_digits(format!("{value:?}")),
    };
    let precision = digits.len().saturating_sub(1).min(u8::MAX.into());
    let rounded = digits.len() > f32::DIGITS as usize
        && digits != significant_digits(&source)
        && digits != significant_digits(&format!("{value:.precision$e}"));
    Ok(Float { source, rounded })
}

fn significant_digits(number: &str) -> String {
    let mantissa = number.split(['e', 'E']).next().unwrap_or(number);
    let digits: String = mantissa.chars().filter(char::is_ascii_digit).collect();
    digits.trim_matches('0').to_owned()
}

/// Puts an underscore every three digits from the point, in a literal that needs them.
fn group_digits(literal: String) -> String {
    let (mantissa, exponent) = literal.split_at(literal.find('e').unwrap_or(literal.len()));
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let (sign, whole) = whole.split_at(usize::from(whole.starts_with('-')));
    if whole.len().max(fraction.len()) <= READABLE_DIGITS {
        return literal;
    }
    let mut grouped = sign.to_owned();
    for (at, digit) in whole.char_indices() {
        let gap = if at > 0 && (whole.len() - at) % 3 == 0 { "_" } else { "" };
        grouped.extend(gap.chars().chain([digit]));
    }
    for (at, digit) in fraction.char_indices() {
        let gap = if at == 0 {
            "."
        } else if at % 3 == 0 {
            "_"
        } else {
            ""
        };
        grouped.extend(gap.chars().chain([digit]));
    }
    grouped + exponent
}
