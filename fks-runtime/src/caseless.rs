//! The case-insensitive wrappers of the crates `unicase` and `uncased`, as keys.

use crate::lookup::hash::words::{BLOCK, Block};
use crate::{FmtConst, PhfHash};
use core::fmt;
use core::hash::{Hash, Hasher};

/// Regroups the folded bytes that a wrapper's `Hash` writes one by one, so that the fingerprint
/// takes them 16 at a time and does not depend on how a version of the wrapper splits them.
struct Regrouped<'a, H> {
    state: &'a mut H,
    pending: Block,
    len: usize,
}

impl<H: Hasher> Hasher for Regrouped<'_, H> {
    fn finish(&self) -> u64 {
        self.state.finish()
    }

    #[inline]
    fn write(&mut self, bytes: &[u8]) {
        // 0xff is never in UTF-8. Some versions of `unicase` end a string with it, and some do not.
        for &byte in bytes.iter().filter(|&&byte| byte != 0xff) {
            self.pending[self.len % BLOCK] = byte;
            self.len += 1;
            if self.len % BLOCK == 0 {
                self.state.write(&self.pending);
            }
        }
    }
}

macro_rules! caseless {
    (
        [$($generics:tt)*] $wrapper:ty,
        |$key:ident| hashes $folding:expr,
        by ASCII alone if $is_plain:expr,
        written $constructor:expr
    ) => {
        impl<$($generics)*> PhfHash for $wrapper {
            const FKS_CASELESS: bool = true;

            #[inline]
            fn phf_hash<H: Hasher>(&self, state: &mut H) {
                let mut folded = Regrouped { state, pending: [0; BLOCK], len: 0 };
                let $key = self;
                $folding.hash(&mut folded);
                folded.state.write(&folded.pending[..folded.len % BLOCK]);
            }

            #[inline(always)]
            fn fks_caseless(&self) -> Option<&[u8]> {
                let $key = self;
                $is_plain.then_some(str::as_bytes($key.as_ref()))
            }
        }

        impl<$($generics)*> FmtConst for $wrapper {
            fn fmt_const(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                let $key = self;
                write!(f, "{}(", $constructor)?;
                str::fmt_const($key.as_ref(), f)?;
                f.write_str(")")
            }
        }
    };
}

#[cfg(feature = "uncased")]
mod uncased {
    use super::*;
    use crate::PhfBorrow;
    use crate::key::traits::lends;
    use crate::key::tuple::{PartEq, sliced_parts};
    use ::uncased::UncasedStr;

    caseless!([] UncasedStr, |key| hashes key, by ASCII alone if true, written "UncasedStr::new");
    lends! { [] &UncasedStr => UncasedStr; }
    sliced_parts! { [] &UncasedStr => &UncasedStr; }
}

#[cfg(feature = "unicase")]
mod unicase {
    use super::*;
    use crate::PhfEq;
    use crate::lookup::hash::words::{Case, Words, is_long};
    use ::unicase::{Ascii, UniCase};

    /// That of `core` reads a short text byte by byte, and so branches on its length.
    #[inline(always)]
    fn is_ascii(text: &[u8]) -> bool {
        if is_long(text) {
            return text.is_ascii();
        }
        let Words { head, tail } = Words::short(text, Case::Exact);
        (head | tail) & 0x8080_8080_8080_8080 == 0
    }

    // `UniCase::ascii("É")` equals `UniCase::unicode("é")`, but hashes alike only when rewrapped.
    caseless! {
        [S: AsRef<str>] UniCase<S>,
        |key| hashes UniCase::new(key.as_ref()),
        by ASCII alone if is_ascii(key.as_ref().as_bytes()),
        written if key.is_ascii() { "UniCase::ascii" } else { "UniCase::unicode" }
    }
    caseless!([S: AsRef<str>] Ascii<S>, |key| hashes key, by ASCII alone if true, written "Ascii::new");

    macro_rules! asked_with_any_text {
        ($($wrapper:ident)*) => {$(
            impl<S: AsRef<str>, Q: AsRef<str>> PhfEq<$wrapper<Q>> for $wrapper<S> {
                #[inline]
                fn phf_eq(&self, other: &$wrapper<Q>) -> bool {
                    self == other
                }

                #[inline(always)]
                fn fks_text(&self) -> Option<&[u8]> {
                    Some(self.as_ref().as_bytes())
                }
            }
        )*};
    }
    asked_with_any_text!(UniCase Ascii);
}
