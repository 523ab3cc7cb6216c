//! What a type needs in order to be a key or a query. The traits keep phf's names.

use core::ffi::CStr;
use core::hash::Hasher;

/// A type that hashes alike on every target, so that a table built on one answers on another.
///
/// Write each field in turn. Keys that are equal must write the same parts, and keys that differ
/// must not. A key type of your own also needs `FmtConst`, and [`PhfBorrow`] or [`PhfEq`].
///
/// ```
/// use core::hash::Hasher;
/// # use fks_runtime::PhfHash;
///
/// struct Point(i16, i16);
///
/// impl PhfHash for Point {
///     fn phf_hash<H: Hasher>(&self, state: &mut H) {
///         self.0.phf_hash(state);
///         self.1.phf_hash(state);
///     }
/// }
/// ```
pub trait PhfHash {
    /// Whether `fks_caseless` ever gives anything. Asking this spares a debug build the code behind it.
    #[doc(hidden)]
    const FKS_CASELESS: bool = false;

    /// Writes this value's parts to `state`.
    fn phf_hash<H: Hasher>(&self, state: &mut H);

    /// Writes each element of `data` to `state`.
    fn phf_hash_slice<H: Hasher>(data: &[Self], state: &mut H)
    where
        Self: Sized,
    {
        for element in data {
            element.phf_hash(state);
        }
    }

    /// The bytes of a plain string or byte string, which tables compare without reading their keys.
    #[doc(hidden)]
    #[inline(always)]
    fn fks_bytes(&self) -> Option<&[u8]> {
        None
    }

    /// A plain integer, sign-extended, for which tables have a lookup of its own.
    #[doc(hidden)]
    #[inline(always)]
    fn fks_integer(&self) -> Option<u128> {
        None
    }

    /// The text of a key that ignores case, if folding it only lowers its ASCII letters.
    #[doc(hidden)]
    #[inline(always)]
    fn fks_caseless(&self) -> Option<&[u8]> {
        None
    }

    /// Tells `[u8]` from other slices.
    #[doc(hidden)]
    #[inline(always)]
    fn fks_slice_bytes(_: &[Self]) -> Option<&[u8]>
    where
        Self: Sized,
    {
        None
    }
}

/// Lends a key as the type that queries have, as `&str` lends `str`.
///
/// The key and what it lends must hash alike. This is `core::borrow::Borrow` without its blanket
/// implementations, which would tie a query to the key's `'static` lifetime.
pub trait PhfBorrow<B: ?Sized> {
    /// The key as a query.
    fn borrow(&self) -> &B;
}

/// Compares a stored key with a query. Every [`PhfBorrow`] type has it.
///
/// A key and a query that are equal must hash alike.
pub trait PhfEq<B: ?Sized> {
    /// Whether `other` asks for this key.
    fn phf_eq(&self, other: &B) -> bool;

    /// The key as a query, through which a table reaches the bytes of a string.
    #[doc(hidden)]
    #[inline(always)]
    fn fks_lend(&self) -> Option<&B> {
        None
    }

    /// The text of a key that lends nothing, if any text that differs only in ASCII case asks for it.
    #[doc(hidden)]
    #[inline(always)]
    fn fks_text(&self) -> Option<&[u8]> {
        None
    }

    /// Whether `fks_lend` gives anything.
    #[doc(hidden)]
    #[inline(always)]
    fn fks_lends() -> bool
    where
        Self: Sized,
    {
        false
    }
}

impl<K: PhfBorrow<B>, B: Eq + ?Sized> PhfEq<B> for K {
    #[inline(always)]
    fn phf_eq(&self, other: &B) -> bool {
        self.borrow() == other
    }

    #[inline(always)]
    fn fks_lend(&self) -> Option<&B> {
        Some(self.borrow())
    }

    #[inline(always)]
    fn fks_lends() -> bool {
        true
    }
}

// Each key type lends exactly one query type. The compiler then infers that type, and `&String`,
// `&&str` and every other smart pointer coerce to it. A second impl would end that.
macro_rules! lends {
    ($([$($generics:tt)*] $key:ty => $query:ty;)*) => {$(
        impl<$($generics)*> PhfBorrow<$query> for $key {
            #[inline(always)]
            fn borrow(&self) -> &$query {
                self
            }
        }
    )*};
}
#[allow(unused_imports, reason = "only some features add keys")]
pub(crate) use lends;

lends! {
    [] str => str;
    [] &str => str;
    [] &CStr => CStr;
    [] [u8] => [u8];
    [T] &[T] => [T];
    [T, const N: usize] [T; N] => [T];
    [T, const N: usize] &[T; N] => [T; N];
}

/// Hashes a pointer as what it points to.
macro_rules! hashes_as {
    ($([$($generics:tt)*] $pointer:ty => $target:ty;)*) => {$(
        impl<$($generics)*> PhfHash for $pointer {
            const FKS_CASELESS: bool = <$target>::FKS_CASELESS;

            #[inline(always)]
            fn phf_hash<H: Hasher>(&self, state: &mut H) {
                <$target>::phf_hash(self, state);
            }

            #[inline(always)]
            fn fks_bytes(&self) -> Option<&[u8]> {
                <$target>::fks_bytes(self)
            }

            #[inline(always)]
            fn fks_integer(&self) -> Option<u128> {
                <$target>::fks_integer(self)
            }

            #[inline(always)]
            fn fks_caseless(&self) -> Option<&[u8]> {
                <$target>::fks_caseless(self)
            }
        }
    )*};
}
#[allow(unused_imports, reason = "only some features add pointers")]
pub(super) use hashes_as;

hashes_as! {
    [T: PhfHash + ?Sized] &T => T;
    [T: PhfHash, const N: usize] [T; N] => [T];
}

impl PhfHash for str {
    #[inline(always)]
    fn phf_hash<H: Hasher>(&self, state: &mut H) {
        state.write(self.as_bytes());
    }

    #[inline(always)]
    fn fks_bytes(&self) -> Option<&[u8]> {
        Some(self.as_bytes())
    }
}

impl PhfHash for CStr {
    #[inline(always)]
    fn phf_hash<H: Hasher>(&self, state: &mut H) {
        state.write(self.to_bytes());
    }

    #[inline(always)]
    fn fks_bytes(&self) -> Option<&[u8]> {
        Some(self.to_bytes())
    }
}

impl<T: PhfHash> PhfHash for [T] {
    #[inline(always)]
    fn phf_hash<H: Hasher>(&self, state: &mut H) {
        if let Some(bytes) = self.fks_bytes() {
            state.write(bytes);
        } else {
            state.write_u64(self.len() as u64);
            T::phf_hash_slice(self, state);
        }
    }

    #[inline(always)]
    fn fks_bytes(&self) -> Option<&[u8]> {
        T::fks_slice_bytes(self)
    }
}

macro_rules! scalars {
    ($($scalar:ty => $write:ident $({ $extra:item })?),*) => {$(
        impl PhfHash for $scalar {
            #[inline(always)]
            fn phf_hash<H: Hasher>(&self, state: &mut H) {
                state.$write(*self as _);
            }

            #[inline(always)]
            fn fks_integer(&self) -> Option<u128> {
                Some(*self as u128)
            }

            $($extra)?
        }

        lends! { [] $scalar => $scalar; }
    )*};
}

scalars! {
    u8 => write_u8 {
        #[inline(always)]
        fn fks_slice_bytes(slice: &[u8]) -> Option<&[u8]> {
            Some(slice)
        }
    },
    u16 => write_u16, u32 => write_u32, u64 => write_u64, u128 => write_u128, usize => write_u64,
    i8 => write_i8, i16 => write_i16, i32 => write_i32, i64 => write_i64, i128 => write_i128,
    isize => write_i64, char => write_u32, bool => write_u8
}
