//! Gathers the parts of a key, as `hash::parts` does where traits can be called.
//!
//! No program runs this, and `#[inline]` spares the compiler its machine code.

use crate::lookup::v2::fingerprint::Fingerprint;

/// The parts of one key so far.
pub struct Parts<'k> {
    pub(super) function: Fingerprint,
    pub(super) state: State<'k>,
    /// The text of each `UniCase` or its kin that is still to come. Those types show theirs to no
    /// `const fn`, so the macro hands over the arguments of their constructors.
    pub(super) caseless: &'k [&'k str],
}

#[derive(Clone, Copy)]
pub(super) enum State<'k> {
    Nothing,
    /// A first part that is a string, and not yet hashed.
    String(&'k [u8]),
    Hash(u64),
    /// Why the key cannot be read, as the end of a sentence about it.
    Refused(&'static str),
}

impl<'k> Parts<'k> {
    /// Adds an integer, sign-extended.
    #[inline]
    pub const fn integer(&mut self, value: u128) {
        self.absorb(self.function.integer(value));
    }

    /// A copy that can take the parts of a local value, for [`Self::resume`].
    #[inline]
    pub const fn fork(&self) -> Self {
        Self { ..*self }
    }

    /// Goes on from where `fork` has got to, and keeps nothing that it borrows.
    #[inline]
    pub const fn resume(&mut self, fork: Parts<'_>) {
        self.caseless = self.caseless.split_at(self.caseless.len() - fork.caseless.len()).1;
        self.state = match fork.state {
            State::Nothing => State::Nothing,
            State::String(bytes) => State::Hash(self.function.bytes(bytes)),
            State::Hash(hash) => State::Hash(hash),
            State::Refused(reason) => State::Refused(reason),
        };
    }

    #[inline]
    pub(super) const fn bytes(&mut self, bytes: &'k [u8]) {
        match self.state {
            State::Nothing => self.state = State::String(bytes),
            _ => self.absorb(self.function.bytes(bytes)),
        }
    }

    /// Adds the next caseless text, in the groups in which `key::caseless` writes it.
    #[cfg(any(feature = "unicase", feature = "uncased"))]
    #[inline]
    pub(super) const fn caseless(&mut self) {
        use crate::lookup::hash::words::{BLOCK, Case};

        let [text, later @ ..] = self.caseless else {
            return self.refuse(
                "hides its text from const evaluation; make the constant a `&str`, \
                 and wrap it in the key, as in `UniCase::ascii(NAME)`",
            );
        };
        let folding = Fingerprint { case: Case::IgnoreAscii, ..self.function };
        let mut text = text.as_bytes();
        while let Some((group, rest)) = text.split_at_checked(BLOCK) {
            self.absorb(folding.bytes(group));
            text = rest;
        }
        self.absorb(folding.bytes(text));
        self.caseless = later;
    }

    #[inline]
    pub(super) const fn refuse(&mut self, reason: &'static str) {
        self.state = State::Refused(reason);
    }

    /// The fingerprint of the whole key, or why it has none.
    #[inline]
    pub(super) const fn finish(&self) -> Result<u64, &'static str> {
        match self.state {
            State::Refused(reason) => Err(reason),
            _ if !self.caseless.is_empty() => {
                Err("calls a constructor that is not that of `unicase` or `uncased`; rename it")
            }
            State::Nothing => Ok(self.function.nothing()),
            State::String(bytes) => Ok(self.function.bytes(bytes)),
            State::Hash(hash) => Ok(hash),
        }
    }

    #[inline]
    const fn absorb(&mut self, part: u64) {
        self.state = State::Hash(match self.state {
            State::Nothing => part,
            State::String(first) => self.function.join(self.function.bytes(first), part),
            State::Hash(earlier) => self.function.join(earlier, part),
            State::Refused(_) => return,
        });
    }
}

/// The argument of a `UniCase`, whose folding beyond ASCII is not `const`.
#[track_caller]
#[inline]
pub const fn ascii(text: &str) -> &str {
    assert!(text.is_ascii(), "a constant in a `UniCase` key must be ASCII; write a literal there");
    text
}

/// The argument of a wrapper that folds only ASCII.
#[inline]
pub const fn any_text(text: &str) -> &str {
    text
}
