//! Writes keys as Rust source.

use super::tuple::for_tuples;
use core::ffi::CStr;
use core::fmt::{self, Display, Formatter, Write};

/// A type that can write itself as a constant expression. The builders ask this of their keys.
///
/// ```
/// use core::fmt;
/// # use fks_runtime::FmtConst;
///
/// struct Point(i16, i16);
///
/// impl FmtConst for Point {
///     fn fmt_const(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
///         write!(f, "Point({}, {})", self.0, self.1)
///     }
/// }
/// ```
pub trait FmtConst {
    /// Writes an expression that evaluates to this value.
    fn fmt_const(&self, f: &mut Formatter<'_>) -> fmt::Result;

    /// Writes a slice of this type, or with `by_value` an array.
    #[doc(hidden)]
    fn fks_fmt_all(elements: &[Self], by_value: bool, f: &mut Formatter<'_>) -> fmt::Result
    where
        Self: Sized,
    {
        fmt_list(elements.len(), by_value, &|at, f| elements[at].fmt_const(f), f)
    }

    /// Writes the same, but leaves the integers that the program gives a type to `_integer`.
    #[doc(hidden)]
    fn fks_fmt_with(&self, _integer: &mut FmtInteger<'_>, f: &mut Formatter<'_>) -> fmt::Result {
        self.fmt_const(f)
    }
}

/// Writes an integer, which it gets as itself and sign-extended.
type FmtInteger<'a> = dyn FnMut(&dyn FmtConst, i128, &mut Formatter<'_>) -> fmt::Result + 'a;

/// Writes the `&` that a reference to `target` needs. A string or a slice brings its own.
#[inline]
pub fn write_borrow<T: ?Sized>(_target: &T, f: &mut Formatter<'_>) -> fmt::Result {
    let is_sized = size_of::<&T>() == size_of::<&()>();
    f.write_str(if is_sized { "&" } else { "" })
}

/// Text as the inside of a string literal.
///
/// Only printable ASCII stands as itself. The source then trips no lint on invisible or
/// bidirectional characters, and does not vary with the compiler's Unicode tables.
#[derive(Debug)]
pub struct StrLiteral<'a>(pub &'a str);

impl Display for StrLiteral<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let mut plain_from = 0;
        for (at, character) in self.0.char_indices() {
            if !matches!(character, ' '..='~') || matches!(character, '"' | '\\') {
                f.write_str(&self.0[plain_from..at])?;
                character.escape_default().fmt(f)?;
                plain_from = at + character.len_utf8();
            }
        }
        f.write_str(&self.0[plain_from..])
    }
}

/// Bytes as the inside of a byte-string literal.
#[derive(Debug)]
pub struct ByteLiteral<'a>(pub &'a [u8]);

impl Display for ByteLiteral<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.0.escape_ascii().fmt(f)
    }
}

impl<T: FmtConst + ?Sized> FmtConst for &T {
    fn fmt_const(&self, f: &mut Formatter<'_>) -> fmt::Result {
        T::fmt_const(self, f)
    }

    fn fks_fmt_with(&self, integer: &mut FmtInteger<'_>, f: &mut Formatter<'_>) -> fmt::Result {
        T::fks_fmt_with(self, integer, f)
    }

    /// Without their `&`s, `[&u8]` would pass for `[u8]`, which hashes otherwise.
    fn fks_fmt_all(elements: &[Self], by_value: bool, f: &mut Formatter<'_>) -> fmt::Result {
        let element = |at: usize, f: &mut Formatter<'_>| {
            write_borrow(elements[at], f)?;
            elements[at].fmt_const(f)
        };
        fmt_list(elements.len(), by_value, &element, f)
    }
}

impl FmtConst for str {
    fn fmt_const(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "\"{}\"", StrLiteral(self))
    }
}

impl FmtConst for CStr {
    fn fmt_const(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "c\"{}\"", ByteLiteral(self.to_bytes()))
    }
}

impl FmtConst for char {
    fn fmt_const(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "'{}'", self.escape_default())
    }
}

impl FmtConst for bool {
    fn fmt_const(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "{self}")
    }
}

/// Long numbers get underscores, as `clippy::unreadable_literal` asks.
fn fmt_integer(negative: bool, magnitude: u128, f: &mut Formatter<'_>) -> fmt::Result {
    fn grouped(number: u128, f: &mut Formatter<'_>) -> fmt::Result {
        if number < 1000 {
            return write!(f, "{number}");
        }
        grouped(number / 1000, f)?;
        write!(f, "_{:03}", number % 1000)
    }
    if negative {
        f.write_char('-')?;
    }
    if magnitude < 100_000 { write!(f, "{}", magnitude as u32) } else { grouped(magnitude, f) }
}

macro_rules! integers {
    ($($integer:ident)*) => {$(
        impl FmtConst for $integer {
            #[inline]
            fn fmt_const(&self, f: &mut Formatter<'_>) -> fmt::Result {
                fmt_integer(self.cmp(&0).is_lt(), self.abs_diff(0) as u128, f)
            }

            #[inline]
            fn fks_fmt_with(&self, write: &mut FmtInteger<'_>, f: &mut Formatter<'_>) -> fmt::Result {
                write(self, *self as i128, f)
            }

            /// `[u8]` hashes unlike other slices, so the first element has a suffix: a program that
            /// expects bytes then fails to compile, where it would have missed its keys.
            #[inline]
            fn fks_fmt_all(all: &[Self], by_value: bool, f: &mut Formatter<'_>) -> fmt::Result {
                let element = |at: usize, f: &mut Formatter<'_>| {
                    all[at].fmt_const(f)?;
                    f.write_str(if at == 0 { concat!("_", stringify!($integer)) } else { "" })
                };
                fmt_list(all.len(), by_value, &element, f)
            }
        }
    )*};
}

integers!(u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);

impl FmtConst for u8 {
    #[inline]
    fn fmt_const(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "{self}")
    }

    #[inline]
    fn fks_fmt_with(&self, integer: &mut FmtInteger<'_>, f: &mut Formatter<'_>) -> fmt::Result {
        integer(self, (*self).into(), f)
    }

    #[inline]
    fn fks_fmt_all(bytes: &[u8], by_value: bool, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "{}b\"{}\"", if by_value { "*" } else { "" }, ByteLiteral(bytes))
    }
}

impl<T: FmtConst> FmtConst for [T] {
    fn fmt_const(&self, f: &mut Formatter<'_>) -> fmt::Result {
        T::fks_fmt_all(self, false, f)
    }
}

impl<T: FmtConst, const N: usize> FmtConst for [T; N] {
    fn fmt_const(&self, f: &mut Formatter<'_>) -> fmt::Result {
        T::fks_fmt_all(self, true, f)
    }
}

#[inline]
fn fmt_list(
    len: usize,
    by_value: bool,
    element: &dyn Fn(usize, &mut Formatter<'_>) -> fmt::Result,
    f: &mut Formatter<'_>,
) -> fmt::Result {
    f.write_str(if by_value { "[" } else { "&[" })?;
    for at in 0..len {
        f.write_str(if at == 0 { "" } else { ", " })?;
        element(at, f)?;
    }
    f.write_char(']')
}

macro_rules! tuple {
    ($(($index:tt $key:ident $query:ident))+) => {
        impl<$($key: FmtConst),+> FmtConst for ($($key,)+) {
            fn fmt_const(&self, f: &mut Formatter<'_>) -> fmt::Result {
                self.fks_fmt_with(&mut |integer, _, f| integer.fmt_const(f), f)
            }

            fn fks_fmt_with(&self, write: &mut FmtInteger<'_>, f: &mut Formatter<'_>) -> fmt::Result {
                fmt_tuple(&[$(&self.$index),+], write, f)
            }
        }
    };
}

for_tuples!(tuple);

#[inline]
fn fmt_tuple(
    parts: &[&dyn FmtConst],
    integer: &mut FmtInteger<'_>,
    f: &mut Formatter<'_>,
) -> fmt::Result {
    for (index, part) in parts.iter().enumerate() {
        f.write_str(if index == 0 { "(" } else { ", " })?;
        part.fks_fmt_with(integer, f)?;
    }
    f.write_str(if parts.len() == 1 { ",)" } else { ")" })
}
