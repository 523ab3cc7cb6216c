//! Characters, booleans, and what looks like a number.

pub(super) fn why_no_number(text: &str) -> String {
    let is_separator = |c: char| matches!(c, ',' | '.' | '\'' | '_') || c.is_whitespace();
    let digits: String = text.chars().filter(|&c| !is_separator(c)).collect();
    let why = if text.is_empty() {
        "it is empty"
    } else if text.chars().any(|c| c.is_numeric() && !c.is_ascii()) {
        "its digits are not ASCII"
    } else if !is_decimal(&digits) {
        "it is not a plain number"
    } else if text.parse::<std::net::Ipv4Addr>().is_ok() {
        "it is an IP address"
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
