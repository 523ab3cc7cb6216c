//! From a query to the position of its entry: fingerprint, find the candidate, compare one key.
//!
//! A table's parameters are known only at run time. So there is a search for each way of reading a
//! string and of storing a header. A table picks its own once, and a program with a static table
//! links only that one. The commonest, of a short string among groups, is inlined instead.

use super::cell::Implied;
use super::fields::piece;
use super::groups::Groups;
use super::head::{Arrangement, Head};
use super::place::Place;
use crate::key::PhfHash;
use crate::lookup::hash::bytes::range;
use crate::lookup::hash::parts::PartHash;
use crate::lookup::hash::words::{Case, Words, is_long};
use crate::lookup::probe::{Probe, same};
use crate::lookup::slot::positions::Positions;
use crate::lookup::v2::fingerprint::Fingerprint;
use crate::lookup::v2::layout::{Header, Layout, Levels};

/// Takes a table's head, its bytes, those that hold its keys, and a string. Gives its position.
type Find = fn(&Head, &[u8], &[u8], &[u8]) -> Option<u32>;

/// The search for a string in one table.
#[derive(Clone, Copy)]
pub struct Search {
    /// The groups in which a search is inlined.
    short: Groups,
    others: Find,
}

impl Search {
    /// That of a table whose keys are not strings.
    pub const NONE: Self = Self { short: Groups::NONE, others: |_, _, _, _| None };

    /// That of a table of strings.
    #[inline]
    pub const fn of(head: &Head) -> Self {
        const fn pick<const IGNORE_CASE: bool>(head: &Head) -> Find {
            match (head.usual_header(), head.many_tiny) {
                (Some(Header::Narrow), false) => short::<IGNORE_CASE, false, false>,
                (Some(Header::Narrow), true) => short::<IGNORE_CASE, false, true>,
                (Some(_), false) => short::<IGNORE_CASE, true, false>,
                (Some(_), true) => short::<IGNORE_CASE, true, true>,
                (None, _) => any::<IGNORE_CASE>,
            }
        }
        let others = match (head.arrangement, head.function.case, head.many_tiny) {
            (Arrangement::ByLength(groups), Case::Exact, false) => {
                return Self { short: groups.short(), others: grouped_long };
            }
            (Arrangement::ByLength(_), Case::Exact, true) => grouped::<false, true>,
            (Arrangement::ByLength(_), Case::IgnoreAscii, false) => grouped::<true, false>,
            (Arrangement::ByLength(_), Case::IgnoreAscii, true) => grouped::<true, true>,
            (_, Case::Exact, _) => pick::<false>(head),
            (_, Case::IgnoreAscii, _) => pick::<true>(head),
        };
        Self { others, ..Self::NONE }
    }

    /// The place of `key`. The table's `strings` are its text, or for byte strings its `bytes`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn find(&self, head: &Head, bytes: &[u8], strings: &[u8], key: &[u8]) -> Option<Place> {
        let position = if self.short.has(key) {
            hit(self.short.find_short::<false, false>(&head.function, bytes, strings, key))
        } else {
            (self.others)(head, bytes, strings, key)
        }?;
        Some(head.place(bytes, position, key.len() as u32))
    }
}

impl Head {
    /// The place of the only key that `query` can be.
    #[inline(always)]
    pub fn candidate<T: PhfHash + ?Sized>(&self, bytes: &[u8], query: &T) -> Option<Place> {
        let h = self.function.key(query);
        let (position, len) = match &self.arrangement {
            Arrangement::Flat(_) => (self.position(bytes, h)?, 0),
            Arrangement::Consecutive { first } => (self.counted_from(*first, h)?, 0),
            Arrangement::ByLength(groups) => groups.candidate_of(&self.function, bytes, query)?,
        };
        Some(self.place(bytes, position, len))
    }

    /// The same where the keys are numbers of up to 64 bits. It reads the key, through no node.
    #[inline(always)]
    pub fn number_candidate<T: PhfHash + ?Sized>(&self, bytes: &[u8], query: &T) -> Option<Place> {
        let h = self.function.key(query);
        let (position, key) = match &self.arrangement {
            Arrangement::Consecutive { first } => (self.counted_from(*first, h)?, h),
            _ => {
                let position = self.position(bytes, h)?;
                (position, self.key_node.number(bytes, position))
            }
        };
        Some(Place { position, key: Some(Implied(key)) })
    }

    /// The position of `key` among consecutive keys.
    #[inline(always)]
    fn counted_from(&self, first: u64, key: u64) -> Option<u32> {
        let position = key.wrapping_sub(first);
        (position < self.entries.into()).then_some(position as u32)
    }

    /// The form of the headers, if there are two levels and the entries stand in slot order.
    #[inline(always)]
    const fn usual_header(&self) -> Option<Header> {
        match (&self.arrangement, self.position_width) {
            (Arrangement::Flat(Layout::TwoLevel(levels)), 0) => Some(levels.header),
            _ => None,
        }
    }

    /// The only position at which a key with the fingerprint `h` can be.
    #[inline(always)]
    fn position(&self, bytes: &[u8], h: u64) -> Option<u32> {
        match self.usual_header() {
            Some(Header::Narrow) => self.usual_position::<false>(bytes, h),
            Some(_) => self.usual_position::<true>(bytes, h),
            None => self.rare_position(bytes, h),
        }
    }

    /// The steps of [`Layout::slot`], but a query that the screen stops ends there.
    #[inline(always)]
    fn usual_position<const SCREENED: bool>(&self, bytes: &[u8], h: u64) -> Option<u32> {
        let Arrangement::Flat(Layout::TwoLevel(levels)) = &self.arrangement else { return None };
        let header = if SCREENED { Header::Screened } else { Header::Narrow };
        let levels = Levels { header, ..*levels };
        let ((bucket, x), width) = (levels.split(&self.function, h), levels.header_bytes() as u32);
        let start = (bucket as u32).wrapping_mul(width).wrapping_add(self.headers.start);
        let window = levels.window(piece(bytes, start, width)?, 0)?;
        (!SCREENED || window.passes(x)).then(|| window.start.wrapping_add(levels.cell(window.a, x)))
    }

    #[inline(never)]
    fn rare_position(&self, bytes: &[u8], h: u64) -> Option<u32> {
        let Arrangement::Flat(layout) = &self.arrangement else { return None };
        let positions = Positions { width: self.position_width, bytes: self.positions.of(bytes) };
        let position = positions.of(layout.slot(&self.function, self.headers.of(bytes), h));
        (position < self.entries as usize).then_some(position as u32)
    }

    /// The key at `position`, if it has the length `len`. That rejects most misses unread.
    #[inline(always)]
    fn string_at<'a>(
        &self,
        bytes: &[u8],
        strings: &'a [u8],
        position: u32,
        len: usize,
    ) -> Option<&'a [u8]> {
        let (start, stored_len) = self.key_node.span(bytes, position);
        if stored_len as usize == len { range(strings, start as usize, len) } else { None }
    }
}

#[inline(always)]
fn hit(probe: Probe) -> Option<u32> {
    probe.found.then_some(probe.position as u32)
}

#[inline]
fn grouped<const IGNORE_CASE: bool, const MANY_TINY: bool>(
    head: &Head,
    bytes: &[u8],
    strings: &[u8],
    key: &[u8],
) -> Option<u32> {
    let Arrangement::ByLength(groups) = &head.arrangement else { return None };
    hit(groups.find::<IGNORE_CASE, MANY_TINY>(&head.function, bytes, strings, key))
}

#[inline]
fn grouped_long(head: &Head, bytes: &[u8], strings: &[u8], key: &[u8]) -> Option<u32> {
    let Arrangement::ByLength(groups) = &head.arrangement else { return None };
    hit(groups.find_long::<false>(&head.function, bytes, strings, key))
}

/// It is quick for short strings, and hands the others on.
#[inline]
fn short<const IGNORE_CASE: bool, const SCREENED: bool, const MANY_TINY: bool>(
    head: &Head,
    bytes: &[u8],
    strings: &[u8],
    key: &[u8],
) -> Option<u32> {
    if is_long(key) {
        return any::<IGNORE_CASE>(head, bytes, strings, key);
    }
    let case = Case::ignoring(IGNORE_CASE);
    let words = if MANY_TINY { Words::short_or_tiny } else { Words::short };
    let query = words(key, case);
    let position = head.usual_position::<SCREENED>(bytes, head.function.short(query))?;
    let stored = head.string_at(bytes, strings, position, key.len())?;
    let is_same = if IGNORE_CASE { words(stored, case).equal(query) } else { stored == key };
    is_same.then_some(position)
}

#[inline(never)]
fn any<const IGNORE_CASE: bool>(
    head: &Head,
    bytes: &[u8],
    strings: &[u8],
    key: &[u8],
) -> Option<u32> {
    if key.len() as u64 > head.longest.into() {
        return None;
    }
    let function = Fingerprint { case: Case::ignoring(IGNORE_CASE), ..head.function };
    let position = head.position(bytes, function.bytes(key))?;
    let stored = head.string_at(bytes, strings, position, key.len())?;
    let is_same =
        if IGNORE_CASE { same(stored, key, function.case, function.blocks) } else { stored == key };
    is_same.then_some(position)
}
