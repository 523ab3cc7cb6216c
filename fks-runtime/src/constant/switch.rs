//! The table of a `switch!` that has constants among its keys.

use super::built::Arrays;
use super::failure::Failure;
use super::lookups::find_string;
use super::plan::{Plan, Sizes};
use super::search::Search;
use crate::lookup::probe::{listed::Plain, same};
use crate::lookup::v2::table::Table;
use core::marker::PhantomData;

/// A type that an arm can have as its key.
#[diagnostic::on_unimplemented(
    message = "`switch!` takes strings and byte strings, and this is `{Self}`",
    label = "use `match` for this key"
)]
pub trait SwitchKey {
    /// Has a `const fn bytes`.
    type Text;
    /// A value of that type.
    const TEXT: Self::Text;
}

pub struct Text<K>(PhantomData<K>);

/// What gives the bytes of `key`.
pub const fn text<K: SwitchKey>(_key: &K) -> K::Text {
    K::TEXT
}

macro_rules! texts {
    ($([$($generics:tt)*] $type:ty, |$key:ident| $bytes:expr;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<'k, $($generics)*> SwitchKey for $type {
            type Text = Text<Self>;
            const TEXT: Text<Self> = Text(PhantomData);
        }

        impl<'k, $($generics)*> Text<$type> {
            pub const fn bytes(self, $key: &'k $type) -> &'k [u8] {
                $bytes
            }
        }
    )*};
}

texts! {
    [] &'k str, |key| key.as_bytes();
    [] &'k [u8], |key| key;
    [const N: usize] &'k [u8; N], |key| *key;
    [const N: usize] [u8; N], |key| key;
}

/// The keys of the arms. Those that `#[cfg]` leaves out are never added.
pub struct Arms<'k, const N: usize> {
    plan: Plan,
    keys: [&'k [u8]; N],
    len: usize,
    /// The position in `keys` of each key as written.
    positions: [usize; N],
    /// The first key that was written for each position.
    places: [usize; N],
    /// The positions that only conditional arms have so far, and which may therefore come again.
    open: [usize; N],
    open_len: usize,
}

impl<'k, const N: usize> Arms<'k, N> {
    /// No keys yet.
    pub const fn new(plan: Plan) -> Self {
        let none = [0; N];
        Self {
            plan,
            keys: [&[]; N],
            len: 0,
            positions: none,
            places: none,
            open: none,
            open_len: 0,
        }
    }

    /// Adds the key that was written at `place`.
    pub const fn add(&mut self, place: usize, key: &'k [u8], is_conditional: bool) {
        let mut at = 0;
        while at < self.open_len {
            let position = self.open[at];
            if same(self.keys[position], key, self.plan.case(), 1) {
                self.positions[place] = position;
                if !is_conditional {
                    self.open_len -= 1;
                    (self.open[at], self.places[position]) = (self.open[self.open_len], place);
                }
                return;
            }
            at += 1;
        }
        if is_conditional {
            self.open[self.open_len] = self.len;
            self.open_len += 1;
        }
        (self.keys[self.len], self.places[self.len], self.positions[place]) =
            (key, place, self.len);
        self.len += 1;
    }

    /// Builds the index.
    pub const fn index<const SLOTS: usize, const BYTES: usize, const R: usize>(
        &self,
        sizes: Sizes<N, SLOTS, BYTES, R>,
    ) -> Result<Indexed<'k, N, BYTES, R>, Failure> {
        let mut search = Search::<&[u8], N, SLOTS, BYTES, R>::new(self.plan, sizes, &[]);
        while let Some(key) = search.next(self.keys.split_at(self.len).0) {
            search.parts.bytes(key);
        }
        match search.finish() {
            Ok(arrays) => {
                Ok(Indexed { arrays, keys: self.keys, len: self.len, positions: self.positions })
            }
            Err(Failure::Duplicate(first, second)) => {
                Err(Failure::Duplicate(self.places[first], self.places[second]))
            }
            Err(failure) => Err(failure),
        }
    }
}

pub struct Indexed<'k, const N: usize, const BYTES: usize, const R: usize> {
    arrays: Arrays<BYTES, R>,
    keys: [&'k [u8]; N],
    len: usize,
    positions: [usize; N],
}

/// What a `switch!` looks its value up in.
pub struct Switch<'k> {
    table: Table<'k>,
    keys: &'k [&'k [u8]],
    positions: &'k [usize],
}

impl<'k> Switch<'k> {
    /// The table of these arms.
    pub const fn new<const N: usize, const BYTES: usize, const R: usize>(
        indexed: &'k Indexed<'k, N, BYTES, R>,
    ) -> Self {
        let Indexed { arrays, keys, len, positions } = indexed;
        Self { table: arrays.table(), keys: keys.split_at(*len).0, positions }
    }
}

/// The position of `value` among the keys, and that of each key as written. Up to the first
/// conditional arm, a key's position is its place.
#[inline(always)]
pub fn switch<'k, T: AsRef<[u8]> + ?Sized>(
    Switch { table, keys, positions }: &Switch<'k>,
    value: &T,
) -> Option<(usize, &'k [usize])> {
    Some((find_string(table, value.as_ref(), &Plain(keys)).hit()?, positions))
}
