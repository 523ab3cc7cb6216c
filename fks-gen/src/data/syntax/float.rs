//! Floats, from a cell and as a literal.

use super::scalar::why_no_number;
use std::fmt::{Debug, LowerExp};
use std::str::FromStr;

/// `clippy::unreadable_literal` wants underscores in longer runs of digits.
const READABLE_DIGITS: usize = 5;

impl Float for f32 {}
impl Float for f64 {}

pub trait Float: FromStr + Copy + Debug + LowerExp + Into<f64> {
    fn parse(text: &str, decimal_comma: bool) -> Result<Self, String> {
        let with_point = match text {
            _ if decimal_comma && text.contains('.') => {
                return Err("it has a point, where the decimal mark is a comma".into());
            }
            // Rust source has only one NaN, so every back end gets that one.
            _ if text.eq_ignore_ascii_case("-nan") => "nan",
            _ if decimal_comma => &text.replace(',', "."),
            _ => text,
        };
        let value: Self = with_point.parse().map_err(|_| why_no_number(text))?;
        let wide: f64 = value.into();
        if (wide.is_infinite() || wide == 0.0) && !significant_digits(text).is_empty() {
            return Err("it is out of range".into());
        }
        Ok(value)
    }

    /// Whether `text`, from which it was parsed, has digits that it does not keep.
    fn rounds(self, text: &str) -> bool {
        let digits = significant_digits(text);
        let precision = digits.len().saturating_sub(1).min(u8::MAX.into());
        digits.len() > f32::DIGITS as usize
            && digits != significant_digits(&format!("{self:?}"))
            && digits != significant_digits(&format!("{self:.precision$e}"))
    }

    fn literal(self) -> String {
        let constant = |name| format!("{}::{name}", std::any::type_name::<Self>());
        match self.into() {
            f64::INFINITY => constant("INFINITY"),
            f64::NEG_INFINITY => constant("NEG_INFINITY"),
            wide if wide.is_nan() => constant("NAN"),
            // `Debug` writes the fewest digits that parse back to the same value.
            _ => group_digits(format!("{self:?}")),
        }
    }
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
