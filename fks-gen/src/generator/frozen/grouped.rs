//! A big table of strings. Its keys stand grouped by length, as those of a packed table do.

use crate::generator::construct::ByLength;
use fks_runtime::PhfHash;
use fks_runtime::internal::{Case, Fingerprint, Group, Groups, Probe, Words};

#[derive(Clone)]
pub struct Grouped {
    function: Fingerprint,
    groups: Groups,
    /// Those of the groups in which a lookup is inlined.
    short: Groups,
    others: fn(&Self, &[u8]) -> Probe,
    /// The headers and the directory.
    bytes: Box<[u8]>,
    /// The keys, end to end.
    text: Box<[u8]>,
}

impl Grouped {
    /// Gives it, and for each position the key's place in the input.
    pub fn new<K: PhfHash>(table: ByLength, keys: &[K]) -> (Self, Box<[u32]>) {
        let ByLength { order, function, groups, bytes, .. } = table;
        let mut text = Vec::new();
        for &key in &order {
            text.extend_from_slice(keys[key as usize].fks_bytes().unwrap_or_default());
        }
        let (short, others): (_, fn(&Self, &[u8]) -> _) = match function.case {
            Case::Exact => (groups.short(), Self::find_long),
            Case::IgnoreAscii => (Groups::NONE, Self::find_caseless),
        };
        (Self { function, groups, short, others, bytes: bytes.into(), text: text.into() }, order)
    }

    #[inline]
    pub fn heap_bytes(&self) -> usize {
        self.bytes.len() + self.text.len()
    }

    #[inline(always)]
    pub fn find(&self, key: &[u8]) -> Probe {
        match self.short.has(key) {
            true => {
                self.short.find_short::<false, false>(&self.function, &self.bytes, &self.text, key)
            }
            false => (self.others)(self, key),
        }
    }

    #[inline]
    fn find_long(&self, key: &[u8]) -> Probe {
        self.groups.find_long::<false>(&self.function, &self.bytes, &self.text, key)
    }

    #[inline]
    fn find_caseless(&self, key: &[u8]) -> Probe {
        self.groups.find::<true, false>(&self.function, &self.bytes, &self.text, key)
    }

    /// The same, with no branch on the outcome for a short key. What the screen stops goes to the
    /// first key of its group, which stays in the cache.
    #[inline]
    pub fn find_without_branch(&self, key: &[u8]) -> Probe {
        let probe = || {
            let (len, query) = (key.len() as u32, Words::short(key, Case::Exact));
            let group = self.short.group(&self.bytes, len)?;
            let (bucket, x) = group.split(Group::key(self.function.words(query)));
            let bucket = self.short.bucket(&self.bytes, group, bucket)?;
            let screened = Probe { found: bucket.passes(x), ..Probe::MISS };
            let position = screened.choose(bucket.start + group.cell(bucket, x), group.first);
            let stored =
                self.text.get(group.start_of(position, len) as usize..)?.get(..key.len())?;
            let found = screened.found & Words::short(stored, Case::Exact).equal(query);
            Some(Probe { position: position as usize, found })
        };
        if self.short.has(key) { probe().unwrap_or(Probe::MISS) } else { self.find(key) }
    }

    /// The only position at which `query` can be. Inlined, it is a constant for a query that is no string.
    #[inline(always)]
    pub fn candidate<T: PhfHash + ?Sized>(&self, query: &T) -> Option<usize> {
        Some(self.groups.candidate_of(&self.function, &self.bytes, query)?.0 as usize)
    }
}
