//! Why no table was built, as the message of a compile error.

use super::write;
use crate::rules::{CASE_WITHOUT_STRINGS, OUT_OF_DRAWS};

/// Keys are named by their place among those written, from 0.
#[derive(Clone, Copy)]
pub enum Failure {
    Duplicate(usize, usize),
    Unreadable(usize, &'static str),
    CaseWithoutStrings,
    OutOfDraws,
}

/// Const evaluation cannot format, but it can panic with any `&str`.
pub struct Message {
    bytes: [u8; 1024],
    len: usize,
}

impl Failure {
    /// `spellings` has each key as it was written, on a line of its own.
    pub const fn message(self, spellings: &str) -> Message {
        let message = Message { bytes: [0; 1024], len: 0 };
        match self {
            Self::Duplicate(first, second) => message
                .text("duplicate key ")
                .key(spellings, second)
                .text(", which matches ")
                .key(spellings, first)
                .text("; remove one of the two"),
            Self::Unreadable(key, reason) => {
                message.text("the key ").key(spellings, key).text(" ").text(reason)
            }
            Self::CaseWithoutStrings => message.text(CASE_WITHOUT_STRINGS),
            Self::OutOfDraws => message.text(OUT_OF_DRAWS),
        }
    }
}

impl Message {
    /// The text, less a character that was cut in two.
    pub const fn as_str(&self) -> &str {
        let mut len = self.len;
        loop {
            match core::str::from_utf8(self.bytes.split_at(len).0) {
                Ok(text) => return text,
                Err(error) => len = error.valid_up_to(),
            }
        }
    }

    const fn text(self, text: &str) -> Self {
        self.push(text.as_bytes())
    }

    const fn key(self, spellings: &str, key: usize) -> Self {
        let (mut rest, mut line, mut len) = (spellings.as_bytes(), 0, 0);
        while line < key {
            let [byte, later @ ..] = rest else { break };
            (rest, line) = (later, line + (*byte == b'\n') as usize);
        }
        while len < rest.len() && rest[len] != b'\n' {
            len += 1;
        }
        self.text("`").push(rest.split_at(len).0).text("` (key ").number(key + 1).text(")")
    }

    const fn number(self, number: usize) -> Self {
        let start = if number < 10 { self } else { self.number(number / 10) };
        start.push(&[b'0' + (number % 10) as u8])
    }

    const fn push(mut self, bytes: &[u8]) -> Self {
        let room = self.bytes.len() - self.len;
        let len = if bytes.len() < room { bytes.len() } else { room };
        write(&mut self.bytes, self.len, bytes, len);
        self.len += len;
        self
    }
}
