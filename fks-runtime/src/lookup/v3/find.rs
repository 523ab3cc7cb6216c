//! From a query to its entry: fingerprint, find the candidate, compare one key.
//!
//! The parameters are known only at run time. So the commonest case is inlined, a short string in
//! a table of two levels, and all others share a function.

use super::cell::Cell;
use super::file::Parts;
use super::head::Head;
use crate::key::PhfHash;
use crate::lookup::hash::bytes::range;
use crate::lookup::hash::parts::PartHash;
use crate::lookup::hash::words::{Case, Words, is_long};
use crate::lookup::probe::same;
use crate::lookup::slot::positions::Positions;
use crate::lookup::v2::fingerprint::Fingerprint;
use crate::lookup::v2::layout::Layout;

impl Head {
    /// The cell of the only key that `query` can be.
    #[inline(always)]
    pub fn candidate<'a, T: PhfHash + ?Sized>(
        &self,
        parts: Parts<'a>,
        query: &T,
    ) -> Option<Cell<'a>> {
        self.position(parts.bytes, self.function.key(query))
            .map(|position| self.key(parts, position))
    }

    /// The cell of `key`, in a table whose keys stand in `strings`.
    #[inline(always)]
    pub fn find_string<'a>(
        &self,
        parts: Parts<'a>,
        strings: &[u8],
        key: &[u8],
    ) -> Option<Cell<'a>> {
        let bytes = parts.bytes;
        let position = match (self.function.case, is_long(key)) {
            (Case::Exact, false) => self.find_short(bytes, strings, key, Case::Exact),
            (Case::Exact, true) => self.find_rare::<false>(bytes, strings, key),
            (Case::IgnoreAscii, _) => self.find_rare::<true>(bytes, strings, key),
        };
        position.map(|position| self.key(parts, position))
    }

    #[inline(always)]
    fn find_short(&self, bytes: &[u8], strings: &[u8], key: &[u8], case: Case) -> Option<usize> {
        let words = |key| match self.many_tiny {
            true => Words::short_or_tiny(key, case),
            false => Words::short(key, case),
        };
        let query = words(key);
        let (position, stored) =
            self.string_at(bytes, strings, self.function.short(query), key.len())?;
        words(stored).equal(query).then_some(position)
    }

    #[inline(never)]
    fn find_rare<const IGNORES_CASE: bool>(
        &self,
        bytes: &[u8],
        strings: &[u8],
        key: &[u8],
    ) -> Option<usize> {
        let case = Case::ignoring(IGNORES_CASE);
        if key.len() as u64 > self.longest.into() {
            None
        } else if is_long(key) {
            let h = Fingerprint { case, ..self.function }.long(key);
            let (position, stored) = self.string_at(bytes, strings, h, key.len())?;
            same(stored, key, case, self.function.blocks).then_some(position)
        } else {
            self.find_short(bytes, strings, key, case)
        }
    }

    /// The candidate for the fingerprint `h` and its key, if that has the length `len`.
    #[inline(always)]
    fn string_at<'a>(
        &self,
        bytes: &[u8],
        strings: &'a [u8],
        h: u64,
        len: usize,
    ) -> Option<(usize, &'a [u8])> {
        let position = self.position(bytes, h)?;
        let (start, stored_len) = self.key_node.span(bytes, position);
        if stored_len == len { Some((position, range(strings, start, len)?)) } else { None }
    }

    /// The only position at which a key with the fingerprint `h` can be.
    #[inline(always)]
    fn position(&self, bytes: &[u8], h: u64) -> Option<usize> {
        let position = match (self.layout, self.position_width) {
            (layout @ Layout::TwoLevel(_), 0) => {
                layout.slot(&self.function, self.headers.of(bytes), h)?
            }
            _ => self.rare_position(bytes, h),
        };
        (position < self.entries as usize).then_some(position)
    }

    #[inline(never)]
    fn rare_position(&self, bytes: &[u8], h: u64) -> usize {
        let positions = Positions { width: self.position_width, bytes: self.positions.of(bytes) };
        positions.of(self.layout.slot(&self.function, self.headers.of(bytes), h))
    }
}
