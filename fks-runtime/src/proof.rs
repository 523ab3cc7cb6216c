//! Has the compiler confirm what a generator took its keys for, from their spelling alone.
//!
//! Users commit code that calls this, so nothing here may change its signature or its meaning.

/// The real `UncasedStr`.
#[cfg(feature = "uncased")]
pub type UncasedStr = uncased::UncasedStr;
/// The real `Ascii`.
#[cfg(feature = "unicase")]
pub type Ascii = unicase::Ascii<&'static str>;
/// The real `UniCase`.
#[cfg(feature = "unicase")]
pub type UniCase = unicase::UniCase<&'static str>;
/// The primitive type, whatever the program calls `str`.
pub type Str = str;
/// The primitive type, whatever the program calls `u8`.
pub type Byte = u8;

/// The range of an integer type, as its values hash: sign-extended to 128 bits.
#[diagnostic::on_unimplemented(
    message = "this key is an integer, but the table's type has `{Self}`"
)]
pub trait Integer {
    /// The least and the greatest.
    const RANGE: (i128, i128);
}

macro_rules! integers {
    ($($integer:ty)*) => {$(
        #[diagnostic::do_not_recommend]
        impl Integer for $integer {
            const RANGE: (i128, i128) = (Self::MIN as i128, Self::MAX as i128);
        }
    )*};
}

integers!(u8 u16 u32 u64 usize i8 i16 i32 i64 i128 isize);

#[diagnostic::do_not_recommend]
impl Integer for u128 {
    const RANGE: (i128, i128) = i128::RANGE;
}

/// `literal`, if its type can hold the `value` that was hashed. A literal that wrapped around would
/// be listed, yet never found, and only a lint would tell: lints are off in every dependency.
#[track_caller]
pub const fn fitting<T: Integer>(literal: T, value: i128) -> T {
    assert!(T::RANGE.0 <= value && value <= T::RANGE.1, "this key is out of range for its type");
    literal
}

/// Holds between a function and itself.
#[diagnostic::on_unimplemented(
    message = "this is named like a constructor of `unicase` or `uncased`, but is another function",
    label = "fks would hash its argument without regard to case, but cannot see what it returns",
    note = "if it returns a type of those crates, call theirs, as in `uncased::UncasedStr::new(\"a\")`",
    note = "if it returns a type of your own, rename that, or in a macro write `{{ Ascii::new(\"a\") }}`"
)]
pub trait Is<Function> {}

impl<Function> Is<Function> for Function {}

/// Compiles only if both are the same function, since each function has a type of its own.
///
/// The right type of result would not do. The function might change the text, and those types show
/// theirs to no `const fn`, so the key would be listed, yet never found.
pub const fn constructor<Real, Written: Is<Real>>(_: &Real, _: &Written) {}
