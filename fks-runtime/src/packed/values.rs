//! How Rust's own types are stored in a packed table.

use crate::key::for_tuples;
use crate::lookup::packed::cell::Cell;
use crate::lookup::packed::read::Packed;
use crate::lookup::packed::types::Type;
use crate::lookup::packed::write::{Packable, Writer};

/// Implements both traits for types that are stored as one number.
macro_rules! numbers {
    ($($($rust:ident $(as $name:ident)?)|+ => |$value:ident| $write:expr, |$number:ident| $read:expr;)*) => {$($(
        impl Packable for $rust {
            const FKS_TYPE: Type = Type::Number([$(stringify!($name),)? stringify!($rust)][0]);

            #[inline]
            fn fks_write(&self, out: Writer<'_>) {
                let $value = *self;
                out.number($write);
            }
        }

        impl Packed<'_> for $rust {
            type Value = Self;

            #[inline(always)]
            fn fks_read(cell: Cell<'_>) -> Option<Self> {
                let $number = cell.number();
                $read
            }
        }
    )+)*};
}

numbers! {
    u16 | u32 | u64 | i8 | i16 | i32 | i64 => |value| value as u64, |number| Some(number as Self);
    // A file is the same on every target.
    usize as u64 | isize as i64 => |value| value as u64,
        |number| Some(number as Self).filter(|&value| value as u64 == number);
    f32 => |value| value.to_bits().into(), |number| Some(Self::from_bits(number as u32));
    f64 => |value| value.to_bits(), |number| Some(Self::from_bits(number));
    bool => |value| value.into(), |number| Some(number != 0);
    // `min` shows the compiler that no number becomes the niche of an `Option`. It would otherwise
    // decode this field, wanted or not, to see whether the row around it is `None`.
    char => |value| value.into(), |number| {
        Some(Self::from_u32((number as u32).min(Self::MAX as u32)).unwrap_or(Self::REPLACEMENT_CHARACTER))
    };
}

impl Packable for u8 {
    const FKS_TYPE: Type = Type::Number("u8");
    const FKS_SLICE_TYPE: Type = Type::Bytes;

    #[inline]
    fn fks_write(&self, out: Writer<'_>) {
        out.number((*self).into());
    }

    #[inline]
    fn fks_write_slice(bytes: &[u8], out: Writer<'_>) {
        out.string(bytes);
    }
}

impl Packed<'_> for u8 {
    type Value = Self;

    #[inline(always)]
    fn fks_read(cell: Cell<'_>) -> Option<Self> {
        Some(cell.number() as Self)
    }
}

macro_rules! wide_integers {
    ($($rust:ident)*) => {$(
        impl Packable for $rust {
            const FKS_TYPE: Type = Type::Wide(stringify!($rust));

            #[inline]
            fn fks_write(&self, out: Writer<'_>) {
                (*self as u64, (*self >> 64) as u64).fks_write(out);
            }
        }

        impl Packed<'_> for $rust {
            type Value = Self;

            #[inline(always)]
            fn fks_read(cell: Cell<'_>) -> Option<Self> {
                <(u64, u64)>::fks_read(cell).map(|(low, high)| low as Self | (high as Self) << 64)
            }
        }
    )*};
}

wide_integers!(u128 i128);

impl Packable for str {
    const FKS_TYPE: Type = Type::Str;

    #[inline]
    fn fks_write(&self, out: Writer<'_>) {
        out.string(self.as_bytes());
    }
}

impl<'a> Packed<'a> for &str {
    type Value = &'a str;

    #[inline(always)]
    fn fks_read(cell: Cell<'a>) -> Option<&'a str> {
        Some(cell.text())
    }
}

impl<T: Packable> Packable for [T] {
    const FKS_TYPE: Type = T::FKS_SLICE_TYPE;

    fn fks_write(&self, out: Writer<'_>) {
        T::fks_write_slice(self, out);
    }
}

impl<'a> Packed<'a> for &[u8] {
    type Value = &'a [u8];

    #[inline(always)]
    fn fks_read(cell: Cell<'a>) -> Option<&'a [u8]> {
        Some(cell.bytes())
    }
}

/// Stores a pointer as what it points to.
macro_rules! packs_as {
    ($([$($generics:tt)*] $pointer:ty => $target:ty;)*) => {$(
        impl<$($generics)*> Packable for $pointer {
            const FKS_TYPE: Type = <$target>::FKS_TYPE;

            #[inline]
            fn fks_write(&self, out: Writer<'_>) {
                <$target>::fks_write(self, out);
            }
        }
    )*};
}
#[allow(unused_imports, reason = "only `std` adds pointers")]
pub(super) use packs_as;

packs_as! {
    [T: Packable + ?Sized] &T => T;
    [T: Packable, const N: usize] [T; N] => [T];
}

impl<T: Packable> Packable for Option<T> {
    const FKS_TYPE: Type = Type::Option(&T::FKS_TYPE);

    fn fks_write(&self, out: Writer<'_>) {
        out.items(self.iter());
    }
}

impl<'a, T: Packed<'a>> Packed<'a> for Option<T> {
    type Value = Option<T::Value>;

    #[inline(always)]
    fn fks_read(cell: Cell<'a>) -> Option<Self::Value> {
        let (item, len) = cell.items();
        if len == 0 { Some(None) } else { T::fks_read(item).map(Some) }
    }
}

macro_rules! tuple {
    ($(($index:tt $field:ident $query:ident))*) => {
        impl<$($field: Packable),*> Packable for ($($field,)*) {
            const FKS_TYPE: Type = Type::Tuple(&[$($field::FKS_TYPE),*]);

            #[inline]
            fn fks_write(&self, out: Writer<'_>) {
                out.first_field()$(.field(&self.$index))*;
            }
        }

        impl<'a, $($field: Packed<'a>),*> Packed<'a> for ($($field,)*) {
            type Value = ($($field::Value,)*);

            #[inline(always)]
            fn fks_read(cell: Cell<'a>) -> Option<Self::Value> {
                let _fields = &mut cell.first_field();
                Some(($(_fields.field::<$field::Value>()?,)*))
            }
        }
    };
}

tuple!();
for_tuples!(tuple);
