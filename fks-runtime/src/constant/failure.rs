//! Why no table was built, as the message of a compile error.

use crate::message::{Message, valid_start};
use crate::rules::{CASE_WITHOUT_STRINGS, OUT_OF_DRAWS};

/// Keys are named by their place among those written, from 0.
#[derive(Clone, Copy)]
pub enum Failure {
    Duplicate(usize, usize),
    Unreadable(usize, &'static str),
    CaseWithoutStrings,
    OutOfDraws,
}

impl Failure {
    /// `spellings` has each key as it was written, on a line of its own.
    pub const fn message<'a>(self, spellings: &str, buffer: &'a mut [u8]) -> &'a str {
        let mut out = Message::new(buffer);
        match self {
            Self::Duplicate(first, second) => {
                out.say(&["duplicate key "]);
                say_key(spellings, second, &mut out);
                out.say(&[", which matches "]);
                say_key(spellings, first, &mut out);
                out.say(&["; remove one of the two"]);
            }
            Self::Unreadable(key, reason) => {
                out.say(&["the key "]);
                say_key(spellings, key, &mut out);
                out.say(&[" ", reason]);
            }
            Self::CaseWithoutStrings => out.say(&[CASE_WITHOUT_STRINGS]),
            Self::OutOfDraws => out.say(&[OUT_OF_DRAWS]),
        }
        out.text()
    }
}

const fn say_key(spellings: &str, key: usize, out: &mut Message<'_>) {
    let (mut rest, mut line, mut len) = (spellings.as_bytes(), 0, 0);
    while line < key {
        let [byte, later @ ..] = rest else { break };
        (rest, line) = (later, line + (*byte == b'\n') as usize);
    }
    while len < rest.len() && rest[len] != b'\n' {
        len += 1;
    }
    out.say(&["`", valid_start(rest, len), "` (key "]);
    say_number(key + 1, out);
    out.say(&[")"]);
}

const fn say_number(number: usize, out: &mut Message<'_>) {
    if number >= 10 {
        say_number(number / 10, out);
    }
    out.say(&[valid_start(&[b'0' + (number % 10) as u8], 1)]);
}
