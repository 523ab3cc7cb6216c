//! The case-insensitive wrappers of the crates `unicase` and `uncased`, as keys.

use crate::{FmtConst, PhfHash};
use core::fmt;
use core::hash::{Hash, Hasher};

/// Regroups the folded bytes that a wrapper's `Hash` writes one by one, so that the fingerprint
/// takes them 16 at a time and does not depend on how a version of the wrapper splits them.
struct Regrouped<'a, H> {
    state: &'a mut H,
    pending: [u8; 16],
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
            self.pending[self.len] = byte;
            self.len += 1;
            if self.len == self.pending.len() {
                self.state.write(&self.pending);
                self.len = 0;
            }
        }
    }
}

macro_rules! caseless {
    ([$($generics:tt)*] $wrapper:ty, |$key:ident| hashes $folding:expr, written $constructor:expr) => {
        impl<$($generics)*> PhfHash for $wrapper {
            #[inline]
            fn phf_hash<H: Hasher>(&self, state: &mut H) {
                let mut folded = Regrouped { state, pending: [0; 16], len: 0 };
                let $key = self;
                $folding.hash(&mut folded);
                folded.state.write(&folded.pending[..folded.len]);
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

    caseless!([] UncasedStr, |key| hashes key, written "UncasedStr::new");
    lends! { [] &UncasedStr => UncasedStr; }
    sliced_parts! { [] &UncasedStr => &UncasedStr; }
}

#[cfg(feature = "unicase")]
mod unicase {
    use super::*;
    use crate::PhfEq;
    use ::unicase::{Ascii, UniCase};

    // `UniCase::ascii("É")` equals `UniCase::unicode("é")`, but hashes alike only when rewrapped.
    caseless! {
        [S: AsRef<str>] UniCase<S>,
        |key| hashes UniCase::new(key.as_ref()),
        written if key.is_ascii() { "UniCase::ascii" } else { "UniCase::unicode" }
    }
    caseless!([S: AsRef<str>] Ascii<S>, |key| hashes key, written "Ascii::new");

    impl<S: AsRef<str>, Q: AsRef<str>> PhfEq<UniCase<Q>> for UniCase<S> {
        #[inline]
        fn phf_eq(&self, other: &UniCase<Q>) -> bool {
            self == other
        }
    }

    impl<S: AsRef<str>, Q: AsRef<str>> PhfEq<Ascii<Q>> for Ascii<S> {
        #[inline]
        fn phf_eq(&self, other: &Ascii<Q>) -> bool {
            self == other
        }
    }
}
