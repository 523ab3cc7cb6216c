//! The index that every table holds: its format, and the function that looks a query up in it.
//!
//! Where the compiler sees a table, the call through the pointer folds away. Where it cannot, each
//! call site is still small. Either way the linker keeps only the lookups that some table names.

use crate::compare::Probe;
use crate::hash::parts::PartHash;
use crate::key::{PhfEq, PhfHash};
use crate::v1::table as v1;
use crate::v2::table::{Listed, Stored, Table};
use crate::v2::{Constant, direct};

/// All of a table but its keys and values.
#[derive(Clone, Copy, Debug)]
pub struct Index(pub(crate) Kind);

#[derive(Clone, Copy, Debug)]
pub(crate) enum Kind {
    /// Strings that the table stores. The function is not given the table: a reference to it would
    /// keep the array of keys in the binary, even where nothing reads that.
    Stored(Table<'static>, fn(&[u8]) -> Probe),
    /// Strings that stand only in the array of keys.
    Listed(Table<'static>, fn(&Table<'static>, &[u8], Listed<'_, '_>) -> Probe),
    /// Keys of any other type. The function takes their fingerprint to the candidate.
    Others(Table<'static>, fn(&Table<'static>, u64) -> usize),
    Format1(v1::Table, &'static v1::Lookups),
}

/// The index of a table that stores its strings or byte strings.
pub const fn stored<T: Constant>() -> Index {
    Index(Kind::Stored(T::TABLE, find_stored::<T>))
}

/// The index of a table whose strings or byte strings stand only in its array of keys.
pub const fn listed<T: Constant>() -> Index {
    Index(Kind::Listed(T::TABLE, find_listed::<T>))
}

/// The index of a table of any other keys.
pub const fn others<T: Constant>() -> Index {
    Index(Kind::Others(T::TABLE, candidate::<T>))
}

/// The index of a table that const evaluation built, and which no type can therefore name.
pub const fn shared(table: Table<'static>, are_strings: bool) -> Index {
    Index(match are_strings {
        true => Kind::Listed(table, Table::find_listed),
        false => Kind::Others(table, Table::candidate),
    })
}

#[inline(always)]
fn find_stored<T: Constant>(key: &[u8]) -> Probe {
    const { &T::TABLE }.find_stored(key)
}

#[inline(always)]
fn find_listed<T: Constant>(_: &Table<'static>, key: &[u8], listed: Listed<'_, '_>) -> Probe {
    const { &T::TABLE }.find_listed(key, listed)
}

#[inline(always)]
fn candidate<T: Constant>(_: &Table<'static>, h: u64) -> usize {
    const { &T::TABLE }.candidate(h)
}

impl Index {
    /// The index of a table without keys.
    pub(crate) const EMPTY: Self = Self(Kind::Others(direct(0, 0), Table::candidate));

    /// Looks `query` up among `keys`, the keys that this index was built for.
    #[inline(always)]
    pub(crate) fn find<K: PhfEq<T>, T: PhfHash + ?Sized>(&self, keys: &[K], query: &T) -> Probe {
        self.find_by(keys, query, K::phf_eq, K::fks_lend)
    }

    /// Whether `key` is among `keys`. Not every type of key is a type of query too.
    #[inline]
    pub(crate) fn holds<K: PhfHash + Eq>(&self, keys: &[K], key: &K) -> bool {
        self.find_by(keys, key, K::eq, |key| Some(key)).found
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn find_by<K, T: PhfHash + ?Sized>(
        &self,
        keys: &[K],
        query: &T,
        equal: impl Fn(&K, &T) -> bool,
        lend: impl Fn(&K) -> Option<&T>,
    ) -> Probe {
        let position = match (&self.0, query.fks_bytes()) {
            (Kind::Stored(_, find), Some(key)) => return find(key),
            (Kind::Others(table, candidate), None) => candidate(table, table.function.key(query)),
            (Kind::Listed(table, find), Some(key)) => {
                return find(table, key, &move |position| lend(keys.get(position)?)?.fks_bytes());
            }
            _ => return self.find_otherwise(keys, query, equal),
        };
        Probe::among(keys, position, |key| equal(key, query))
    }

    /// Serves format 1, and queries that are strings where the keys are not, or the reverse.
    #[inline(never)]
    fn find_otherwise<K, T: PhfHash + ?Sized>(
        &self,
        keys: &[K],
        query: &T,
        equal: impl Fn(&K, &T) -> bool,
    ) -> Probe {
        let position = match (&self.0, query.fks_bytes()) {
            (Kind::Format1(table, lookups), Some(key)) if !table.records.records.is_empty() => {
                return (lookups.find)(table, key);
            }
            (Kind::Format1(table, lookups), _) => {
                (lookups.candidate)(table, &|mut state| query.phf_hash(&mut state))
            }
            (Kind::Others(table, candidate), _) => candidate(table, table.function.key(query)),
            (Kind::Stored(table, _) | Kind::Listed(table, _), None) => {
                table.candidate(table.function.key(query))
            }
            (Kind::Stored(..) | Kind::Listed(..), Some(_)) => return Probe::MISS,
        };
        Probe::among(keys, position, |key| equal(key, query))
    }

    /// Looks a string up in a table that has no array of keys.
    #[inline(always)]
    pub(crate) fn find_stored(&self, key: &[u8]) -> Probe {
        match &self.0 {
            Kind::Stored(_, find) => find(key),
            Kind::Format1(table, lookups) => (lookups.find)(table, key),
            Kind::Listed(..) | Kind::Others(..) => Probe::MISS,
        }
    }

    /// The same in const evaluation, which cannot call through a pointer.
    #[inline(always)]
    pub(crate) const fn find_stored_const(&self, key: &[u8]) -> Probe {
        match &self.0 {
            Kind::Stored(table, _) => table.find_stored(key),
            Kind::Format1(table, _) => table.find(key),
            Kind::Listed(..) | Kind::Others(..) => Probe::MISS,
        }
    }

    /// The table, if its strings stand only in the array of keys.
    #[inline(always)]
    pub(crate) const fn listed_strings(&self) -> Option<&Table<'static>> {
        match &self.0 {
            Kind::Listed(table, _) => Some(table),
            _ => None,
        }
    }

    /// The only position at which an integer can be, in const evaluation.
    #[inline(always)]
    pub(crate) const fn integer_candidate(&self, value: u128) -> usize {
        match &self.0 {
            Kind::Stored(table, _) | Kind::Listed(table, _) | Kind::Others(table, _) => {
                table.candidate(table.function.integer(value))
            }
            Kind::Format1(table, _) => table.integer_candidate(value),
        }
    }

    /// The index's own copy of the keys.
    #[inline(always)]
    pub(crate) const fn stored(&self) -> Stored<'static> {
        match &self.0 {
            Kind::Stored(table, _) => table.stored,
            Kind::Format1(table, _) => Stored::Records(table.records),
            Kind::Listed(..) | Kind::Others(..) => Stored::Nothing,
        }
    }
}
