//! Parses cells as numbers, characters and booleans. An error says what is wrong with the text.

use crate::dataset::IntegerType;
use std::fmt::{Debug, LowerExp};
use std::num::IntErrorKind;
use std::str::FromStr;

/// `clippy::unreadable_literal` wants underscores in longer runs of digits.
const READABLE_DIGITS: usize = 5;

/// A decimal or `0x` integer, sign-extended.
pub fn integer(text: &str, integer_type: IntegerType) -> Result<u128, String> {
    let (negative, unsigned) = match text.as_bytes() {
        [sign @ (b'-' | b'+'), ..] => (*sign == b'-', &text[1..]),
        _ => (false, text),
    };
    let (radix, digits) = match unsigned.as_bytes() {
        [b'0', b'x' | b'X', ..] => (16, &unsigned[2..]),
        _ => (10, unsigned),
    };
    let (most_negative, most_positive) = integer_type.magnitudes();
    match u128::from_str_radix(digits, radix) {
        _ if matches!(digits.as_bytes(), [b'+', ..]) => Err(why_no_integer(text)),
        Ok(magnitude) if negative && magnitude <= most_negative => Ok(magnitude.wrapping_neg()),
        Ok(magnitude) if !negative && magnitude <= most_positive => Ok(magnitude),
        Err(error) if *error.kind() != IntErrorKind::PosOverflow => Err(why_no_integer(text)),
        _ => {
            let minus = if integer_type.signed { "-" } else { "" };
            Err(format!("it is out of the range {minus}{most_negative} to {most_positive}"))
        }
    }
}

fn why_no_integer(text: &str) -> String {
    if text.contains(['.', 'e', 'E']) && text.parse::<f64>().is_ok() {
        return "it has a decimal point or an exponent".into();
    }
    why_no_number(text)
}

fn why_no_number(text: &str) -> String {
    let is_separator = |c: char| matches!(c, ',' | '.' | '\'' | '_') || c.is_whitespace();
    let digits: String = text.chars().filter(|&c| !is_separator(c)).collect();
    let why = if text.is_empty() {
        "it is empty"
    } else if text.chars().any(|c| c.is_numeric() && !c.is_ascii()) {
        "its digits are not ASCII"
    } else if !is_decimal(&digits) {
        "it is not a plain number"
    } else if has_decimal_comma(text) {
        "it has a decimal comma or a thousands separator"
    } else {
        "it has a thousands separator"
    };
    why.into()
}

/// Whether `text` is a number in digits, with at most a sign, a point and an exponent.
pub fn is_decimal(text: &str) -> bool {
    text.contains(|c: char| c.is_ascii_digit()) && text.parse::<f64>().is_ok()
}

pub fn has_decimal_comma(text: &str) -> bool {
    text.contains(',') && is_decimal(&text.replace(',', "."))
}

/// A text of exactly one character.
pub fn character(text: &str) -> Result<char, String> {
    text.parse().map_err(|_| format!("it has {} characters, not one", text.chars().count()))
}

pub fn boolean(text: &str) -> Result<bool, String> {
    match text {
        "1" => Ok(true),
        "0" => Ok(false),
        _ => text.to_ascii_lowercase().parse().map_err(|_| "it is not true, false, 1 or 0".into()),
    }
}

/// A float as Rust source.
pub struct Float {
    pub source: String,
    /// Whether the text has digits that the type does not keep.
    pub rounded: bool,
}

/// Parses a float of type `F`, which is `f32` or `f64`.
pub fn float<F>(text: &str, decimal_comma: bool) -> Result<Float, String>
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
