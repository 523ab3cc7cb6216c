//! Which type would take a text that its own type refuses.

use crate::data::options::settings::ListSeparator;
use crate::data::options::types::Type;
use crate::data::syntax::integer::{IntegerType, Notation};
use crate::data::syntax::range;
use crate::data::syntax::scalar::is_decimal;

/// What people put between the items of a list, other than blanks.
pub const LIST_MARKS: [&str; 3] = [",", ";", "|"];

/// Whether `text` is a number or a character of this type.
fn fits(text: &str, scalar: &Type) -> bool {
    match *scalar {
        Type::Integer(integer_type, notation) => notation.integer(text, integer_type).is_ok(),
        Type::Char(notation) => notation.character(text).is_ok(),
        Type::F32 | Type::F64 => is_decimal(text),
        _ => false,
    }
}

/// The narrowest type of number that holds `text`, and all that `scalar` does.
pub fn wider(text: &str, scalar: &Type) -> Option<Type> {
    let (least, notation) = match *scalar {
        Type::Integer(_, Notation::Ip) => return None,
        Type::Integer(integer_type, notation) => (integer_type, notation),
        Type::Char(Notation::Hex) => (IntegerType { signed: false, bits: 16 }, Notation::Hex),
        _ => return None,
    };
    let integers = IntegerType::all()
        .filter(|other| other.bits > least.bits && (other.signed || !least.signed))
        .map(|other| Type::Integer(other, notation));
    let float = (notation == Notation::Plain && text.contains('.')).then_some(Type::F64);
    integers.chain(float).find(|other| fits(text, other))
}

/// The type of `text`, if it is an address, or a number where `scalar` is that of addresses.
pub fn address(text: &str, scalar: &Type) -> Option<Type> {
    let as_number = match *scalar {
        Type::Integer(integer_type, Notation::Ip) => {
            Some(Type::Integer(integer_type, Notation::Plain))
        }
        _ => None,
    };
    Type::ADDRESSES.into_iter().chain(as_number).find(|other| fits(text, other))
}

/// The type of `text`, if it is a range. Its ends are of the type `scalar`, if they fit that.
pub fn range(text: &str, scalar: &Type) -> Option<Type> {
    let (first, last) = range::split(text).or_else(|| {
        let (network, _) = text.split_once('/')?;
        address(network, &Type::Str).map(|_| (network, network))
    })?;
    let notation =
        if seems_hex(first) || seems_hex(last) { Notation::Hex } else { Notation::Plain };
    let others = match *scalar {
        Type::Integer(integer_type, _) => vec![Type::Integer(integer_type, notation)],
        Type::Str if notation == Notation::Plain => vec![],
        _ => vec![Type::Char(Notation::Hex)],
    };
    let wide = IntegerType::all().filter(|it| it.bits >= 32).map(|it| Type::Integer(it, notation));
    let mut types = [scalar.clone()].into_iter().chain(others).chain(wide).chain(Type::ADDRESSES);
    types.find(|ends| fits(first, ends) && fits(last, ends)).map(|ends| Type::Range(ends.into()))
}

/// What cuts `text` into items that fit.
pub fn separator(text: &str, scalar: &Type) -> Option<ListSeparator> {
    let all_fit = |items: Vec<&str>| {
        items != [text]
            && !items.is_empty()
            && items.iter().all(|item| fits(item.trim_ascii(), scalar))
    };
    if all_fit(text.split_ascii_whitespace().collect()) {
        return Some(ListSeparator::Blank);
    }
    let mut marks = LIST_MARKS.into_iter().chain([".."]);
    let mark = marks.find(|mark| all_fit(text.split_terminator(mark).collect()))?;
    Some(ListSeparator::Text(mark.to_owned()))
}

/// Whether only `hex:` reads it, or it is padded as hex usually is.
pub fn seems_hex(text: &str) -> bool {
    let is_plain =
        Notation::Plain.integer(text, IntegerType::WIDEST).is_ok() || text.starts_with('-');
    Notation::Hex.integer(text, IntegerType::WIDEST).is_ok()
        && (!is_plain || text.starts_with("00"))
}
