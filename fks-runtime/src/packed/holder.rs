//! Who holds the bytes of a packed table.

use crate::lookup::hash::bytes::range;
use crate::lookup::packed::file::{Parts, Text};
use crate::lookup::packed::head::Head;

/// What holds a table's bytes: any `AsRef<[u8]>`, such as a `Vec` or a memory map, or [`Borrowed`].
/// It cannot be implemented for anything else.
pub trait Holder: sealed::Holder {}

impl<B: sealed::Holder> Holder for B {}

/// The bytes of a table that is compiled into the program, or that another table lends.
#[derive(Clone, Copy, Debug)]
pub struct Borrowed<'a> {
    parts: Parts<'a>,
    /// The static that has the text, if `parts` does not.
    text: Option<&'a &'a str>,
    /// The table's nodes: a piece of `parts`, or a copy of it.
    pub(super) nodes: &'a [u8],
}

impl<'a> Borrowed<'a> {
    #[inline]
    pub(super) const fn new(parts: Parts<'a>, head: &Head) -> Self {
        Self { parts, text: None, nodes: head.nodes.of(parts.bytes) }
    }

    pub(super) const fn text_in(mut self, text: &'a &'a str) -> Self {
        (self.parts.text, self.text) = (Text::Checked(""), Some(text));
        self
    }
}

mod sealed {
    use super::{Borrowed, Head, Parts, Text, range};

    pub trait Holder {
        fn fks_parts(&self, text_start: u32) -> Parts<'_>;

        /// The first `len` bytes of the nodes. One check for all of them spares one for each.
        #[inline(always)]
        fn fks_nodes<'a>(&'a self, parts: Parts<'a>, head: &Head, len: usize) -> Option<&'a [u8]> {
            range(parts.bytes, head.nodes.start as usize, len)
        }
    }

    impl<B: AsRef<[u8]>> Holder for B {
        #[inline(always)]
        fn fks_parts(&self, text_start: u32) -> Parts<'_> {
            Parts::of(self.as_ref(), text_start)
        }
    }

    impl Holder for Borrowed<'_> {
        #[inline(always)]
        fn fks_parts(&self, _: u32) -> Parts<'_> {
            self.text.map_or(self.parts, |text| Parts { text: Text::Checked(text), ..self.parts })
        }

        #[inline(always)]
        fn fks_nodes<'a>(&'a self, _: Parts<'a>, _: &Head, len: usize) -> Option<&'a [u8]> {
            self.nodes.get(..len)
        }
    }
}
