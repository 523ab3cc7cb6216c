//! From the rows as they were given to the longest ranges, in order.

use super::{error::RangeError, number::KeyNumber};
use crate::generator::construct::{Duplicate, Scheme};
use crate::generator::emit::Constant;

/// The characters before and after the surrogates.
const BESIDE_SURROGATES: [char; 2] = ['\u{d7ff}', '\u{e000}'];

/// What the keys of a range table are. Its bytes do not depend on which integer type they have.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RangeKeys {
    /// Of any one type.
    Integers,
    /// Code points up to `char::MAX`. A row may have surrogates, which are then left out.
    Chars,
}

impl RangeKeys {
    /// `key` as a literal.
    #[inline]
    pub fn literal(self, key: KeyNumber) -> String {
        let character = u32::try_from(key.ordinal()).ok().and_then(char::from_u32);
        match character {
            Some(character) if self == Self::Chars => Constant(&character).to_string(),
            _ => key.to_string(),
        }
    }
}

/// All that decides a range table besides its rows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct RangeOptions {
    /// What the keys are.
    pub keys: RangeKeys,
    /// How many distinct values a map has. A set has `None`, and its rows have the value 0.
    pub values: Option<u32>,
    /// `Fast` or `Compact`.
    pub scheme: Scheme,
}

/// Some keys, and their value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct RangeRow {
    /// The least key.
    pub first: KeyNumber,
    /// The greatest, which is included.
    pub last: KeyNumber,
    /// Which of the distinct values they have, from 0.
    pub value: u32,
}

impl RangeRow {
    /// With both ends at characters, unless it has only surrogates.
    #[inline]
    fn of_chars(mut self) -> Option<Self> {
        let [before, after] = BESIDE_SURROGATES.map(KeyNumber::of);
        let is_surrogate = |key| before < key && key < after;
        if is_surrogate(self.first) {
            self.first = after;
        }
        if is_surrogate(self.last) {
            self.last = before;
        }
        (self.first <= self.last).then_some(self)
    }

    /// Whether `next` has the same value, and no key lies between the two.
    #[inline]
    fn goes_on_in(&self, next: &Self, keys: RangeKeys) -> bool {
        let across_surrogates = || {
            keys == RangeKeys::Chars
                && [self.last, next.first] == BESIDE_SURROGATES.map(KeyNumber::of)
        };
        self.value == next.value && (self.last.next() == Some(next.first) || across_surrogates())
    }
}

/// Sorts the rows, and joins those that go on in each other.
#[inline]
pub fn longest(rows: &[RangeRow], keys: RangeKeys) -> Result<Vec<RangeRow>, RangeError> {
    if let Some(reversed) = rows.iter().position(|row| row.first > row.last) {
        return Err(RangeError::Reversed(reversed));
    }
    let negative = rows.iter().position(|row| row.first.is_negative());
    let huge =
        negative.and_then(|_| rows.iter().position(|row| row.last > KeyNumber::of(i128::MAX)));
    if let (Some(negative), Some(huge)) = (negative, huge) {
        return Err(RangeError::NoCommonType { negative, huge });
    }

    let mut order: Vec<usize> = (0..rows.len()).collect();
    order.sort_by_key(|&place| rows[place].first);
    let (mut ranges, mut previous) = (Vec::<RangeRow>::new(), 0);
    for place in order {
        let row = if keys == RangeKeys::Chars { rows[place].of_chars() } else { Some(rows[place]) };
        let Some(row) = row else { continue };
        match ranges.last_mut() {
            Some(range) if row.first <= range.last => {
                let rows = Duplicate { first: previous.min(place), second: previous.max(place) };
                return Err(RangeError::Overlap { rows, key: row.first });
            }
            Some(range) if range.goes_on_in(&row, keys) => range.last = row.last,
            _ => ranges.push(row),
        }
        previous = place;
    }
    Ok(ranges)
}
