//! A finished range table, less its values.

use super::search::BuiltSearch;
use super::stages::BuiltStages;
use super::{error::RangeError, number::KeyNumber, rows::RangeOptions, runs::Run};
use fks_runtime::internal::ranges::{Index, Layout, in_u64};
use fks_runtime::{RangeKey, ranges_v1};

#[derive(Clone, Debug)]
pub enum Built {
    Stages(BuiltStages),
    Search(BuiltSearch),
}

/// The index of a `RangeMap` or a `RangeSet`.
#[derive(Clone, Debug)]
pub struct RangeTable {
    /// What it was built with.
    pub options: RangeOptions,
    /// The number of its longest ranges.
    pub len: usize,
    pub(super) origin: KeyNumber,
    pub(super) last: KeyNumber,
    pub(super) built: Built,
}

impl RangeTable {
    /// All of its data.
    #[inline]
    pub fn bytes(&self) -> &[u8] {
        match &self.built {
            Built::Stages(stages) => &stages.bytes,
            Built::Search(search) => &search.bytes,
        }
    }

    /// The index as generated source has it, for a type that holds the keys.
    pub fn index<K: RangeKey>(&self) -> Index<'_, K> {
        self.between(K::from_ordinal(self.origin.ordinal()), K::from_ordinal(self.last.ordinal()))
    }

    /// The same, with offsets for keys.
    #[inline]
    pub(super) fn offsets(&self) -> Index<'_, u128> {
        self.between(0, self.last.offset_from(self.origin))
    }

    fn between<K>(&self, origin: K, last: K) -> Index<'_, K> {
        let layout = match &self.built {
            Built::Stages(BuiltStages { end, stages, bytes }) => {
                ranges_v1::stages(*end, stages, bytes)
            }
            Built::Search(search) => ranges_v1::search(search.last, search.root, &search.bytes),
        };
        match self.options.values {
            Some(values) => ranges_v1::map(origin, last, self.len, values, layout),
            None => ranges_v1::set(origin, last, self.len, layout),
        }
    }

    /// Has the runtime list the ranges, and look up both ends of each run.
    #[inline]
    pub(super) fn verify(&self, runs: &[Run<u128>]) -> Result<(), RangeError> {
        let index = self.offsets();
        let answers = |offset: u128, number: u32| match index.layout {
            Layout::Search(search) if index.last <= u64::MAX.into() && offset <= index.last => {
                in_u64::number(&search, offset as u64, index.absent) == Some(number)
            }
            _ if self.options.values.is_some() => {
                index.number(offset).unwrap_or(index.absent) == number
            }
            _ => index.holds(offset) == (number == 0),
        };
        let mut listed = index.ranges();
        let all_runs = runs.iter().enumerate().all(|(at, &Run { start, number })| {
            let last = runs.get(at + 1).map_or(index.last, |next| next.start - 1);
            answers(start, number)
                && answers(last, number)
                && (number == index.absent || listed.next() == Some((start..=last, number)))
        });
        let beyond = index.last.checked_add(1).is_none_or(|offset| answers(offset, index.absent));
        if all_runs && beyond { Ok(()) } else { Err(RangeError::Lost) }
    }
}
