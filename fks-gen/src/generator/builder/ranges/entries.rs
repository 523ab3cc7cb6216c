//! What the two builders of range tables share.

use crate::generator::emit::element::write_element;
use crate::generator::emit::{Array, Slice};
use crate::generator::ranges::{KeyNumber, RangeCode, RangeError, RangeKeys, RangeOptions};
use crate::generator::ranges::{RangeRow, RangeTable, build_ranges};
use crate::generator::{construct::Scheme, error::Error, runtime_path};
use fks_runtime::RangeKey;
use std::borrow::Cow;
use std::collections::HashMap;
use std::fmt::{self, Display, Formatter};
use std::ops::Bound;

/// What a builder collects.
#[derive(Clone, Debug)]
pub struct Entries<'a> {
    rows: Vec<RangeRow>,
    /// The number of each distinct value. A set has `None`.
    values: Option<HashMap<String, u32>>,
    /// The type that gave an open range its end, which the table must then have too.
    key_type: Option<&'static str>,
    pub scheme: Scheme,
    pub runtime: Option<Cow<'a, str>>,
}

/// What a builder produces.
#[derive(Debug)]
pub struct Built<'a> {
    entries: &'a Entries<'a>,
    runtime: String,
    table: RangeTable,
}

impl Entries<'_> {
    #[inline]
    pub fn new(is_map: bool) -> Self {
        let values = is_map.then(HashMap::new);
        Self { rows: Vec::new(), values, key_type: None, scheme: Scheme::Fast, runtime: None }
    }

    /// A set ignores `value`.
    pub fn push<K: RangeKey>(&mut self, (start, end): (Bound<K>, Bound<K>), value: Cow<'_, str>) {
        let mut key = |bound, extreme, inward: fn(KeyNumber) -> Option<KeyNumber>| match bound {
            Bound::Included(key) => Some(KeyNumber::of(key)),
            Bound::Excluded(key) => inward(KeyNumber::of(key)),
            Bound::Unbounded => {
                self.key_type = Some(K::NAME);
                Some(KeyNumber::of(extreme))
            }
        };
        let (least, greatest) = K::EXTREMES;
        let ends = key(start, least, KeyNumber::next).zip(key(end, greatest, KeyNumber::previous));
        // A range with no key is reported as a reversed one is.
        let (first, last) = ends.unwrap_or((KeyNumber::of(1), KeyNumber::ZERO));
        let value = self.values.as_mut().map_or(0, |numbers| {
            let next = numbers.len() as u32;
            *numbers.entry(value.into_owned()).or_insert(next)
        });
        self.rows.push(RangeRow { first, last, value });
    }

    #[inline]
    pub fn try_build(&self, keys: RangeKeys) -> Result<Built<'_>, Error> {
        let values = self.values.as_ref().map(|values| values.len() as u32);
        let options = RangeOptions { keys, values, scheme: self.scheme };
        let table = build_ranges(&self.rows, &options).map_err(|cause| match cause {
            RangeError::Overlap { rows, key } => Error::twice(&keys.literal(key), rows, cause),
            _ => Error::other(cause),
        })?;
        let runtime = self.runtime.as_deref().map_or_else(runtime_path::find, str::to_owned);
        Ok(Built { entries: self, runtime, table })
    }
}

impl Display for Built<'_> {
    #[inline]
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let Self { entries, ref runtime, ref table } = *self;
        let mut values = Vec::from_iter(entries.values.iter().flatten());
        values.sort_by_key(|&(_, number)| number);
        let value = |number: usize, f: &mut Formatter<'_>| write_element(values[number].0, f);
        let values: &dyn Display = &Slice::of(Array(values.len(), value));
        let values = entries.values.is_some().then_some(values);
        RangeCode { runtime, table, key_type: entries.key_type, values }.fmt(f)
    }
}
