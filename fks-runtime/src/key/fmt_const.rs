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
    ($($unsigned:ty, $signed:ty;)*) => {$(
        impl FmtConst for $unsigned {
            #[inline]
            fn fmt_const(&self, f: &mut Formatter<'_>) -> fmt::Result {
                fmt_integer(false, *self as u128, f)
            }
        }

        impl FmtConst for $signed {
            #[inline]
            fn fmt_const(&self, f: &mut Formatter<'_>) -> fmt::Result {
                fmt_integer(*self < 0, self.unsigned_abs() as u128, f)
            }
        }
    )*};
}

integers! { u8, i8; u16, i16; u32, i32; u64, i64; u128, i128; usize, isize; }

/// `[u8]` hashes unlike other slices, so the first element carries `suffix`: a program that
/// expects another element type then fails to compile, where it would have missed its keys.
#[inline]
fn fmt_array(
    elements: &mut dyn Iterator<Item = &dyn FmtConst>,
    mut suffix: &str,
    f: &mut Formatter<'_>,
) -> fmt::Result {
    f.write_char('[')?;
    for (index, element) in elements.enumerate() {
        f.write_str(if index == 0 { "" } else { ", " })?;
        element.fmt_const(f)?;
        f.write_str(core::mem::take(&mut suffix))?;
    }
    f.write_char(']')
}

macro_rules! arrays {
    ($($element:ty: $suffix:literal),*) => {$(
        impl<const N: usize> FmtConst for [$element; N] {
            fn fmt_const(&self, f: &mut Formatter<'_>) -> fmt::Result {
                fmt_array(&mut self.iter().map(|element| element as _), $suffix, f)
            }
        }

        impl FmtConst for [$element] {
            // Inlined, so that only a build with such keys compiles it.
            #[inline]
            fn fmt_const(&self, f: &mut Formatter<'_>) -> fmt::Result {
                f.write_char('&')?;
                fmt_array(&mut self.iter().map(|element| element as _), $suffix, f)
            }
        }
    )*};
}

arrays! {
    u16: "_u16", u32: "_u32", u64: "_u64", u128: "_u128", usize: "_usize", bool: "", char: "",
    i8: "_i8", i16: "_i16", i32: "_i32", i64: "_i64", i128: "_i128", isize: "_isize"
}

impl FmtConst for [u8] {
    fn fmt_const(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "b\"{}\"", ByteLiteral(self))
    }
}

impl<const N: usize> FmtConst for [u8; N] {
    fn fmt_const(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_char('*')?;
        self.as_slice().fmt_const(f)
    }
}

macro_rules! tuple {
    ($(($index:tt $key:ident $query:ident))+) => {
        impl<$($key: FmtConst),+> FmtConst for ($($key,)+) {
            fn fmt_const(&self, f: &mut Formatter<'_>) -> fmt::Result {
                fmt_tuple(&[$(&self.$index),+], f)
            }
        }
    };
}

for_tuples!(tuple);

#[inline]
fn fmt_tuple(parts: &[&dyn FmtConst], f: &mut Formatter<'_>) -> fmt::Result {
    for (index, part) in parts.iter().enumerate() {
        f.write_str(if index == 0 { "(" } else { ", " })?;
        part.fmt_const(f)?;
    }
    f.write_str(if parts.len() == 1 { ",)" } else { ")" })
}
