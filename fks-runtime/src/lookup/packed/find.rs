//! From a query to the position of its entry: fingerprint, find the candidate, compare one key.
//!
//! A table's parameters are known only at run time. So there is a search for each way of reading a
//! string and of storing a header. A table picks its own once, and a program with a static table
//! links only that one.

use super::fields::piece;
use super::head::Head;
use crate::key::PhfHash;
use crate::lookup::hash::bytes::range;
use crate::lookup::hash::parts::PartHash;
use crate::lookup::hash::words::{Case, Words, is_long};
use crate::lookup::probe::same;
use crate::lookup::slot::positions::Positions;
use crate::lookup::v2::fingerprint::Fingerprint;
use crate::lookup::v2::layout::{Header, Layout, Levels};

/// Takes a table's head, its bytes, those that hold its keys, and a string. Gives its position.
pub type Search = fn(&Head, &[u8], &[u8], &[u8]) -> Option<u32>;

impl Head {
    /// The search for a string in this table.
    #[inline]
    pub const fn search(&self) -> Search {
        const fn pick<const IGNORE_CASE: bool>(head: &Head) -> Search {
            match (head.usual_header(), head.many_tiny) {
                (Some(Header::Narrow), false) => short::<IGNORE_CASE, false, false>,
                (Some(Header::Narrow), true) => short::<IGNORE_CASE, false, true>,
                (Some(_), false) => short::<IGNORE_CASE, true, false>,
                (Some(_), true) => short::<IGNORE_CASE, true, true>,
                (None, _) => any::<IGNORE_CASE>,
            }
        }
        match self.function.case {
            Case::Exact => pick::<false>(self),
            Case::IgnoreAscii => pick::<true>(self),
        }
    }

    /// The position of the only key that `query` can be.
    #[inline(always)]
    pub fn candidate<T: PhfHash + ?Sized>(&self, bytes: &[u8], query: &T) -> Option<u32> {
        self.position(bytes, self.function.key(query))
    }

    /// The form of the headers, if there are two levels and the entries stand in slot order.
    #[inline(always)]
    const fn usual_header(&self) -> Option<Header> {
        match (&self.layout, self.position_width) {
            (Layout::TwoLevel(levels), 0) => Some(levels.header),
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
        let Layout::TwoLevel(levels) = &self.layout else { return None };
        let header = if SCREENED { Header::Screened } else { Header::Narrow };
        let levels = Levels { header, ..*levels };
        let ((bucket, x), width) = (levels.split(&self.function, h), levels.header_bytes() as u32);
        let start = (bucket as u32).wrapping_mul(width).wrapping_add(self.headers.start);
        let window = levels.window(piece(bytes, start, width)?, 0)?;
        (!SCREENED || window.passes(x)).then(|| window.start.wrapping_add(levels.cell(window.a, x)))
    }

    #[inline(never)]
    fn rare_position(&self, bytes: &[u8], h: u64) -> Option<u32> {
        let positions = Positions { width: self.position_width, bytes: self.positions.of(bytes) };
        let position = positions.of(self.layout.slot(&self.function, self.headers.of(bytes), h));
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
