//! The index that every table holds: its parameters, and the functions that look a query up in it.
//!
//! Where the compiler sees a table, a call through one of the pointers folds away. Where it cannot,
//! each call site is still small. Either way the linker keeps only the lookups that some table names.

pub mod v1;
pub mod v2;

use crate::key::{PhfBorrow, PhfEq, PhfHash};
use crate::lookup::hash::words::{Case, Words, is_long};
use crate::lookup::probe::listed::{Lent, LentText, Listed, Plain};
use crate::lookup::probe::{Probe, caseless_text};
use crate::lookup::slot::positions::NOWHERE;
use crate::lookup::v1::table as one;
use crate::lookup::v2::table::{Stored, Table};
use crate::lookup::v2::{fingerprint::Fingerprint, layout::Layout};

/// All of a table but its keys and values.
#[derive(Clone, Copy, Debug)]
pub struct Index {
    pub(crate) format: Format,
    /// Looks a string up. A table of integers has none.
    pub(crate) string: Option<FindString>,
    /// Takes an integer, sign-extended, to its candidate. A table of strings has none.
    pub(crate) integer: Option<fn(u128, &Index) -> usize>,
}

pub(crate) type FindString = fn(&[u8], &Index, Option<&dyn Listed>) -> Probe;

/// The parameters, and the function for a query that is neither a string nor an integer.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Format {
    /// The function takes the query to its candidate.
    One(one::Table, fn(one::Query<'_>, &one::Table) -> usize),
    /// The function takes its fingerprint there. Tables of strings or integers have none of their own.
    Two(Table<'static>, Option<fn(u64, &Table<'static>) -> usize>),
}

impl Index {
    /// The index of a table without keys.
    pub(crate) const EMPTY: Self = Self {
        format: Format::Two(
            Table::new(Fingerprint::IDENTITY, Layout::Direct { first: 0, last_slot: 0 }, &[]),
            None,
        ),
        string: None,
        integer: None,
    };

    /// Looks `query` up among `keys`, the keys that this index was built for.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn find<K: PhfEq<T>, T: PhfHash + ?Sized>(&self, keys: &&[K], query: &T) -> Probe {
        if T::FKS_CASELESS {
            return self.find_caseless(keys, query);
        }
        match query.fks_bytes() {
            Some(key) if K::fks_lends() => self.find_string(key, Some(&Lent::<K, T>::new(keys))),
            _ => Probe::among(keys, self.candidate(query), query),
        }
    }

    /// Looks up a query that ignores case. The letters of a short one in ASCII are found only once.
    #[inline]
    fn find_caseless<K: PhfEq<T>, T: PhfHash + ?Sized>(&self, keys: &[K], query: &T) -> Probe {
        let short = query.fks_caseless().filter(|text| !is_long(text));
        let (Some(text), Format::Two(table, Some(candidate))) = (short, &self.format) else {
            return self.find_apart(keys, query);
        };
        let asked = Words::short(text, Case::Exact);
        let case_bits = asked.case_bits();
        let lowered = asked.with(case_bits);
        let position = candidate(table.function.short(lowered), table);
        let Some(key) = keys.get(position) else { return Probe::MISS };
        let is_same = caseless_text(key).is_some_and(|stored| {
            stored.len() == text.len()
                && Words::short(stored, Case::Exact).with(case_bits).equal(lowered)
        });
        Probe { position, found: is_same || key.phf_eq(query) }
    }

    #[inline(never)]
    fn find_apart<K: PhfEq<T>, T: PhfHash + ?Sized>(&self, keys: &[K], query: &T) -> Probe {
        Probe::among(keys, self.candidate(query), query)
    }

    /// Looks up the string that has these bytes, if they are one.
    #[inline(always)]
    pub(crate) fn find_bytes<K: PhfBorrow<str>>(&self, keys: &&[K], key: &[u8]) -> Probe {
        self.find_string(key, Some(&LentText(keys)))
    }

    /// Whether `key` is among `keys`. Not every type of key is a type of query too.
    #[inline]
    pub(crate) fn holds<K: PhfHash + Eq>(&self, keys: &[K], key: &K) -> bool {
        match key.fks_bytes() {
            Some(key) => self.find_string(key, Some(&Plain(keys))).found,
            None => keys.get(self.candidate(key)) == Some(key),
        }
    }

    /// Looks a string up in a table that has no array of keys.
    #[inline(always)]
    pub(crate) fn find_stored(&self, key: &[u8]) -> Probe {
        self.find_string(key, None)
    }

    #[inline(always)]
    fn find_string(&self, key: &[u8], listed: Option<&dyn Listed>) -> Probe {
        let Some(find) = self.string else { return Probe::MISS };
        find(key, self, listed)
    }

    /// The only position at which `query` can be. It may lie past the end.
    #[inline(always)]
    fn candidate<T: PhfHash + ?Sized>(&self, query: &T) -> usize {
        match (query.fks_integer(), &self.format) {
            (Some(value), _) => self.integer.map_or(NOWHERE, |candidate| candidate(value, self)),
            (None, Format::Two(table, Some(candidate))) => {
                candidate(table.function.query(query), table)
            }
            (None, _) => self.rare_candidate(query),
        }
    }

    #[inline(never)]
    fn rare_candidate<T: PhfHash + ?Sized>(&self, query: &T) -> usize {
        match &self.format {
            Format::One(table, candidate) => table.ask(query, *candidate),
            Format::Two(table, _) => table.candidate(table.function.query(query)),
        }
    }

    /// [`find_stored`](Self::find_stored) in const evaluation, which cannot call through a pointer.
    #[inline(always)]
    pub(crate) const fn find_stored_const(&self, key: &[u8]) -> Probe {
        match &self.format {
            Format::One(table, _) => table.find(key),
            Format::Two(table, _) => table.find_stored(key),
        }
    }

    /// The only position at which an integer can be, in const evaluation.
    #[inline(always)]
    pub(crate) const fn integer_candidate(&self, value: u128) -> usize {
        match &self.format {
            Format::One(table, _) => table.integer_candidate(value),
            Format::Two(table, _) => table.candidate(table.function.integer(value)),
        }
    }

    /// The only position at which a string can be, and how to compare it there, in const evaluation.
    #[inline(always)]
    pub(crate) const fn string_candidate(&self, key: &[u8]) -> (usize, Case) {
        match &self.format {
            Format::One(table, _) => (table.string_candidate(key), table.case),
            Format::Two(table, _) => (table.string_candidate(key), table.function.case),
        }
    }

    /// The index's own copy of the keys.
    #[inline(always)]
    pub(crate) const fn stored(&self) -> Stored<'static> {
        match &self.format {
            Format::One(table, _) => Stored::Records(table.records),
            Format::Two(table, _) => table.stored,
        }
    }
}
