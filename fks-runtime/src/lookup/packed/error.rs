//! Why some bytes do not open as a table.

use super::types::Type;
use crate::message::{Message, valid_start};
use core::fmt::{self, Debug, Display, Formatter};

/// The most of a file's description that an error holds. It has no allocator, and must stay small.
const EXCERPT: usize = 104;
/// Enough for any message, unless the program's type has a very long description.
pub(crate) const MESSAGE_BYTES: usize = 1024;

/// Why a table file does not open, or does not verify.
#[derive(Clone, Copy)]
pub struct Error {
    kind: ErrorKind,
    asked: Option<&'static Type>,
    /// The file's description, as far as the first zero.
    found: [u8; EXCERPT + 2 * "…".len()],
}

/// What is wrong with a table file.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// It does not start as a table file does.
    NotATable,
    /// A later release of fks wrote it, in a format that this one does not know.
    LaterFormat,
    /// It has fewer bytes than it says.
    Truncated,
    /// It has more bytes than it says.
    TooLong,
    /// Some of its bytes have changed.
    Damaged,
    /// Its keys or its values have another type than the program asks for.
    OtherTypes,
    /// It has no index of the name that the program asks for.
    NoSuchIndex,
}

/// Some of a file's bytes have changed.
pub const DAMAGED: Error = Error::new(ErrorKind::Damaged);

impl Error {
    #[inline]
    pub(crate) const fn new(kind: ErrorKind) -> Self {
        Self { kind, asked: None, found: [0; EXCERPT + 2 * "…".len()] }
    }

    /// Of a long description, it keeps the part around the byte at which the types `differ`.
    #[inline]
    pub(crate) const fn other_types(asked: &'static Type, found: &[u8], differ: usize) -> Self {
        let mut start = if found.len() <= EXCERPT { 0 } else { differ.saturating_sub(EXCERPT / 2) };
        while start > 0 && start < differ && found[start - 1] != b' ' {
            start += 1;
        }
        let excerpt = valid_start(found.split_at(start).1, EXCERPT);
        let (before, after) = (start > 0, start + excerpt.len() < found.len());

        let mut error = Self { asked: Some(asked), ..Self::new(ErrorKind::OtherTypes) };
        let pieces = [if before { "…" } else { "" }, excerpt, if after { "…" } else { "" }];
        Message::new(&mut error.found).say(&pieces);
        error
    }

    /// What is wrong.
    #[inline]
    pub const fn kind(&self) -> ErrorKind {
        self.kind
    }

    #[inline]
    const fn found(&self) -> &str {
        let mut len = 0;
        while len < self.found.len() && self.found[len] != 0 {
            len += 1;
        }
        valid_start(&self.found, len)
    }

    #[inline]
    pub(crate) const fn describe(&self, out: &mut Message<'_>) {
        out.say(&[match self.kind {
            ErrorKind::NotATable => "this is not a table file of fks; `fks pack` writes one",
            ErrorKind::LaterFormat => "the table file has a later format; update fks to read it",
            ErrorKind::Truncated => "the table file is truncated; copy it or pack it again",
            ErrorKind::TooLong => {
                "the table file has bytes after its end; copy it or pack it again"
            }
            ErrorKind::Damaged => "the table file is damaged; copy it or pack it again",
            ErrorKind::OtherTypes => "the table's keys and values have the types `",
            ErrorKind::NoSuchIndex => {
                "the table file has no such index; `fks explain` lists its indexes"
            }
        }]);
        if let Some(asked) = self.asked {
            out.say(&[self.found(), "`, but the program asks for `"]);
            asked.describe(out);
            out.say(&["`; make them agree, field by field and in the same order"]);
        }
    }
}

impl Display for Error {
    #[inline]
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let mut buffer = [0; MESSAGE_BYTES];
        let mut message = Message::new(&mut buffer);
        self.describe(&mut message);
        f.write_str(message.text())
    }
}

/// The message itself, since that is what `unwrap` and a `main` that returns errors print.
impl Debug for Error {
    #[inline]
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Display::fmt(self, f)
    }
}

/// Errors are equal if they are of one kind.
impl PartialEq for Error {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.kind == other.kind
    }
}

impl Eq for Error {}

impl core::error::Error for Error {}
