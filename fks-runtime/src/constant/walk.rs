//! Reads a key of any type, though const evaluation cannot call a trait's method.
//!
//! It can read a trait's constant, and call the inherent methods of that. Those resolve only where
//! the type is concrete, so an expansion writes out `walk.reader().step(walk, parts)` many times
//! over. A walk is a stack in the type system: each step hashes its top, or replaces a tuple there
//! by the tuple's parts.

use super::parts::Parts;
use core::marker::PhantomData;

/// A type that can be a constant key.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be a key in a macro",
    label = "unsupported type of key",
    note = "put `#[derive(fks::Key)]` on an enum or struct of your own, with the feature `derive`",
    note = "or convert the key to a string, an integer or a tuple, or use `fks_gen` in build.rs"
)]
pub trait ConstKey {
    /// `AString` if `PhfHash::fks_bytes` gives this type's bytes, and otherwise `NoString`.
    type Kind: Kind;
    /// Has a `const fn step`, which writes the parts that `PhfHash` writes.
    type Reader;
    /// The reader.
    const READER: Self::Reader;
}

/// Tells plain strings from other keys in the type system, so that only they get room for records.
pub trait Kind {
    const IS_STRING: bool;
    type Records<const BYTES: usize>;
}

pub struct AString;

impl Kind for AString {
    const IS_STRING: bool = true;
    type Records<const BYTES: usize> = [u8; BYTES];
}

/// The kind of every key but plain strings and byte strings.
pub struct NoString;

impl Kind for NoString {
    const IS_STRING: bool = false;
    type Records<const BYTES: usize> = [u8; 0];
}

/// What is left to read of a key: a `K`, and then `rest`.
pub struct Walk<'k, K: ?Sized, Rest> {
    /// There is none for a field of another variant than the key's.
    pub key: Option<&'k K>,
    /// Another walk, or the end.
    pub rest: Rest,
}

impl<K: ?Sized, Rest: Copy> Copy for Walk<'_, K, Rest> {}

impl<K: ?Sized, Rest: Copy> Clone for Walk<'_, K, Rest> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<'k, K> Walk<'k, K, End> {
    /// The start of a walk.
    pub const fn over(key: &'k K) -> Self {
        Self { key: Some(key), rest: End }
    }
}

impl<K, Rest: Copy> Walk<'_, K, Rest> {
    /// What takes the next step.
    pub const fn reader(self) -> K::Reader
    where
        K: ConstKey,
    {
        K::READER
    }

    /// Whether no step is left.
    pub const fn is_over(self) -> bool {
        false
    }

    /// Follows the last step that the expansion has.
    pub const fn stop(self, parts: &mut Parts<'_>) {
        parts
            .refuse("has too many parts for a macro; group them in structs that derive `fks::Key`");
    }
}

/// A finished walk, on which further steps do nothing.
#[derive(Clone, Copy)]
pub struct End;

impl End {
    pub const fn reader(self) -> Self {
        self
    }

    pub const fn step(self, _: Self, _: &mut Parts<'_>) -> Self {
        self
    }

    pub const fn is_over(self) -> bool {
        true
    }

    pub const fn stop(self, _: &mut Parts<'_>) {}
}

/// `Field::<T>::START.over(field)` starts the walk of a derived key's field. A type that only the
/// builders take, such as `String`, gets the `START` of [`Unreadable`], so the derive still compiles.
pub struct Field<T: ?Sized>(PhantomData<T>);

impl<T: ConstKey> Field<T> {
    /// Starts a real walk.
    pub const START: Self = Self(PhantomData);

    /// The walk of `field`.
    pub const fn over<'k>(self, field: &'k T, _: &mut Parts<'_>) -> Walk<'k, T, End> {
        Walk::over(field)
    }
}

/// See [`Field`].
pub trait Unreadable {
    /// Refuses the key.
    const START: Refusal = Refusal;
}

impl<T: ?Sized> Unreadable for Field<T> {}

pub struct Refusal;

impl Refusal {
    pub const fn over<T: ?Sized>(self, _: &T, parts: &mut Parts<'_>) -> End {
        parts.refuse(
            "has a field that cannot be a key in a macro; \
             derive `fks::Key` for its type, or use `fks_gen` in build.rs",
        );
        End
    }
}
