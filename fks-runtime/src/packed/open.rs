//! From bytes to a packed table: at run time, or while the program is compiled.

use super::holder::{Borrowed, Holder};
use super::map::PackedMap;
use crate::lookup::packed::error::{Error, MESSAGE_BYTES};
use crate::lookup::packed::file::{Parts, Preamble, Text};
use crate::lookup::packed::find::Search;
use crate::lookup::packed::head::Head;
use crate::lookup::packed::types::Type;
use crate::lookup::packed::write::{Packable, entry};
use crate::message::Message;
use core::marker::PhantomData;

impl<K: Packable, V, B> PackedMap<K, V, B> {
    const fn new(head: Head, text_start: u32, holder: B) -> Self {
        let search = match K::FKS_TYPE {
            Type::Str | Type::Bytes => Search::of(&head),
            _ => Search::NONE,
        };
        Self { head, search, text_start, holder, types: PhantomData }
    }
}

impl<K: Packable, V: Packable, B: AsRef<[u8]>> PackedMap<K, V, B> {
    /// Opens a table file that `fks pack` or `fks_gen::pack` wrote.
    ///
    /// It reads only the file's header, so it takes constant time, and a memory map stays untouched.
    /// The bytes need no alignment.
    ///
    /// No bytes can make a lookup panic. But **answers are right only for a file that fks wrote and
    /// that [`verify`](Self::verify) accepts**.
    ///
    /// # Errors
    ///
    /// If this is no table file, a truncated one, or one of a later format, or if its keys and values
    /// have other types than `K` and `V`.
    pub fn open(bytes: B) -> Result<Self, Error> {
        Self::open_index(bytes, "")
    }

    /// Opens the index that `fks pack --index NAME=COLUMN` added to a file.
    ///
    /// # Errors
    ///
    /// As for [`open`](Self::open), and if the file has no index of this name.
    pub fn open_index(bytes: B, name: &str) -> Result<Self, Error> {
        let file = bytes.as_ref();
        let preamble = Preamble::read(file, file.len())?;
        let parts = Parts::of(file, preamble.text_start);
        let head = Head::open(parts, name, entry::<K, V>())?;
        Ok(Self::new(head, preamble.text_start, bytes))
    }
}

impl<K: Packable, V: Packable> PackedMap<K, V> {
    /// Opens a table file while the program is compiled. It reads only the file's header.
    ///
    /// ```ignore
    /// static WORDS: fks::PackedMap<&str, u32> = fks::PackedMap::embed(include_bytes!("words.fks"));
    /// ```
    ///
    /// # Panics
    ///
    /// Where [`open`](Self::open) would fail. In a `static` or a `const`, that is a compile error.
    #[track_caller]
    pub const fn embed(bytes: &'static [u8]) -> Self {
        Self::embed_index(bytes, "")
    }

    /// As [`embed`](Self::embed), for the index that `fks pack --index NAME=COLUMN` added.
    ///
    /// # Panics
    ///
    /// Where [`open_index`](Self::open_index) would fail.
    #[track_caller]
    pub const fn embed_index(bytes: &'static [u8], name: &str) -> Self {
        match Preamble::read(bytes, bytes.len()) {
            Ok(preamble) => Self::of_parts(Parts::of(bytes, preamble.text_start), name),
            Err(error) => refuse(&error),
        }
    }

    /// What generated code calls: a file of any format, whose text is a string literal.
    #[doc(hidden)]
    #[track_caller]
    pub const fn v3(bytes: &'static [u8], text: &'static str, index: &str) -> Self {
        Self::of_parts(Parts { bytes, text: Text::Checked(text) }, index)
    }

    /// Reads the same text through a static, so that a `const` holds no copy of it.
    #[doc(hidden)]
    pub const fn text_in(mut self, text: &'static &'static str) -> Self {
        self.holder = self.holder.text_in(text);
        self
    }

    /// Reads the nodes from this copy, which another crate can see in a `const`.
    #[doc(hidden)]
    pub const fn nodes(mut self, nodes: &'static [u8]) -> Self {
        self.holder.nodes = nodes;
        self
    }

    #[track_caller]
    const fn of_parts(parts: Parts<'static>, name: &str) -> Self {
        match Head::open(parts, name, entry::<K, V>()) {
            Ok(head) => Self::new(head, 0, Borrowed::new(parts, &head)),
            Err(error) => refuse(&error),
        }
    }
}

#[inline]
#[track_caller]
const fn refuse(error: &Error) -> ! {
    let mut buffer = [0; MESSAGE_BYTES];
    let mut message = Message::new(&mut buffer);
    error.describe(&mut message);
    panic!("{}", message.text())
}

impl<K, V, B: Holder> PackedMap<K, V, B> {
    /// Reads every byte of the file, and checks it against the file's checksum.
    ///
    /// That finds damage, but not a file that was forged along with its checksum.
    ///
    /// # Errors
    ///
    /// If a byte has changed since the file was written.
    pub fn verify(&self) -> Result<(), Error> {
        self.parts().verify()
    }

    /// As [`verify`](Self::verify), and it lends a table that is quicker at giving text.
    ///
    /// An opened or embedded file checks each `&str` for UTF-8 as it gives it. This checks all of
    /// them at once.
    ///
    /// # Errors
    ///
    /// If a byte has changed since the file was written.
    pub fn verified(&self) -> Result<PackedMap<K, V, Borrowed<'_>>, Error> {
        self.verify()?;
        let holder = Borrowed::new(self.parts().checked()?, &self.head);
        let Self { head, search, types, .. } = *self;
        Ok(PackedMap { head, search, text_start: 0, holder, types })
    }
}
