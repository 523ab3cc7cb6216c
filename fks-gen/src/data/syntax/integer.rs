//! Integers and code points, in decimal, in hex, or as IP addresses.

use super::scalar::{self, why_no_number};
use std::fmt::{self, Display};
use std::net::IpAddr;
use std::num::IntErrorKind;

/// One of the ten integer types of fixed width.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct IntegerType {
    /// Whether it is an `i` type.
    pub signed: bool,
    /// 8, 16, 32, 64 or 128.
    pub bits: u32,
}

impl IntegerType {
    pub(crate) const U32: Self = Self { signed: false, bits: 32 };
    pub(crate) const WIDEST: Self = Self { signed: false, bits: 128 };

    pub(crate) fn all() -> impl Iterator<Item = Self> {
        let widths = [8, 16, 32, 64, 128].into_iter();
        widths.flat_map(|bits| [false, true].map(|signed| Self { signed, bits }))
    }

    /// The magnitudes of its least and its greatest value.
    fn magnitudes(self) -> (u128, u128) {
        let all_ones = u128::MAX >> (u128::BITS - self.bits);
        if self.signed { (all_ones / 2 + 1, all_ones / 2) } else { (0, all_ones) }
    }
}

impl Display for IntegerType {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}{}", if self.signed { 'i' } else { 'u' }, self.bits)
    }
}

/// How the cells of an integer or a character are written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Notation {
    /// An integer in decimal, unless it starts with `0x`. A character as itself.
    Plain,
    /// Hex digits, with or without `0x` or `U+`.
    Hex,
    /// An IPv4 address for `u32`, and an IPv6 address for `u128`.
    Ip,
}

impl Notation {
    /// An integer, sign-extended.
    pub fn integer(self, text: &str, integer_type: IntegerType) -> Result<u128, String> {
        if let Self::Ip = self {
            return address(text, integer_type);
        }
        let (negative, unsigned) = match text.as_bytes() {
            [sign @ (b'-' | b'+'), ..] => (*sign == b'-', &text[1..]),
            _ => (false, text),
        };
        let (radix, digits) = match (unsigned.as_bytes(), self) {
            ([b'0', b'x' | b'X', ..], _) | ([b'U' | b'u', b'+', ..], Self::Hex) => {
                (16, &unsigned[2..])
            }
            (_, Self::Hex) => (16, unsigned),
            _ => (10, unsigned),
        };
        let (most_negative, most_positive) = integer_type.magnitudes();
        match u128::from_str_radix(digits, radix) {
            _ if matches!(digits.as_bytes(), [b'+', ..]) => Err(self.why_no_integer(text)),
            Ok(magnitude) if negative && magnitude <= most_negative => Ok(magnitude.wrapping_neg()),
            Ok(magnitude) if !negative && magnitude <= most_positive => Ok(magnitude),
            Err(error) if *error.kind() != IntErrorKind::PosOverflow => {
                Err(self.why_no_integer(text))
            }
            _ => {
                let minus = if integer_type.signed { "-" } else { "" };
                Err(format!("it is out of the range {minus}{most_negative} to {most_positive}"))
            }
        }
    }

    pub fn character(self, text: &str) -> Result<char, String> {
        char::from_u32(self.code_point(text)?)
            .ok_or_else(|| "it is a surrogate, which no `char` is".into())
    }

    /// That of a character, or of a surrogate.
    pub fn code_point(self, text: &str) -> Result<u32, String> {
        if self == Self::Plain {
            return scalar::character(text).map(u32::from);
        }
        let code = u32::try_from(self.integer(text, IntegerType::WIDEST)?).ok();
        code.filter(|&code| code <= char::MAX.into()).ok_or_else(|| "it is past U+10FFFF".into())
    }

    fn why_no_integer(self, text: &str) -> String {
        if self == Self::Hex && !text.is_empty() {
            return "it is not one number in hex digits".into();
        }
        if text.contains(['.', 'e', 'E']) && text.parse::<f64>().is_ok() {
            return "it has a decimal point or an exponent".into();
        }
        why_no_number(text)
    }
}

fn address(text: &str, integer_type: IntegerType) -> Result<u128, String> {
    match (text.parse(), integer_type) {
        (Ok(IpAddr::V4(address)), IntegerType::U32) => Ok(address.to_bits().into()),
        (Ok(IpAddr::V6(address)), IntegerType::WIDEST) => Ok(address.to_bits()),
        (_, IntegerType::U32) => Err("it is no IPv4 address".into()),
        _ => Err("it is no IPv6 address".into()),
    }
}
