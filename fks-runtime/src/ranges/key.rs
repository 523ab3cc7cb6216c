//! The types that can be keys of a range table.

/// An integer type, or `char`. No other type can implement this.
#[diagnostic::on_unimplemented(
    message = "the keys of a range table are integers or `char`, not `{Self}`"
)]
pub trait RangeKey: Copy + Ord + Ordinal {}

/// What the tables and their generator need to know of a key.
pub trait Ordinal: Sized {
    /// 0, or `'\0'`.
    const ZERO: Self;
    /// The least key and the greatest.
    const EXTREMES: (Self, Self);
    /// The greatest key less the least.
    const REACH: u128;
    /// The type's name.
    const NAME: &'static str;

    /// The key's number, sign-extended.
    fn to_ordinal(self) -> u128;

    /// The key with that number.
    fn from_ordinal(ordinal: u128) -> Self;
}

macro_rules! integers {
    ($($integer:ty)*) => {$(
        impl RangeKey for $integer {}

        impl Ordinal for $integer {
            const ZERO: Self = 0;
            const EXTREMES: (Self, Self) = (Self::MIN, Self::MAX);
            const REACH: u128 = Self::MAX.abs_diff(Self::MIN) as u128;
            const NAME: &'static str = stringify!($integer);

            #[inline(always)]
            fn to_ordinal(self) -> u128 {
                self as u128
            }

            #[inline]
            fn from_ordinal(ordinal: u128) -> Self {
                ordinal as Self
            }
        }
    )*};
}

integers!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);

impl RangeKey for char {}

impl Ordinal for char {
    const ZERO: Self = '\0';
    const EXTREMES: (Self, Self) = ('\0', char::MAX);
    const REACH: u128 = char::MAX as u128;
    const NAME: &'static str = "char";

    #[inline(always)]
    fn to_ordinal(self) -> u128 {
        self as u128
    }

    /// No range of a table starts or ends at a surrogate.
    #[inline]
    fn from_ordinal(ordinal: u128) -> Self {
        char::from_u32(ordinal as u32).unwrap_or(char::REPLACEMENT_CHARACTER)
    }
}
