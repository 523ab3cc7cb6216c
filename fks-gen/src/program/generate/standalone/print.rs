//! Writes some of a file's tokens, in its layout and without its comments.
//!
//! The examples in doc comments would run as the user's tests.

use crate::program::tokens::{Token, Tokens};

const WIDEST_LINE: usize = 110;

pub struct Printer<'a> {
    source: &'a str,
    last: Option<Token<'a>>,
    /// Whether the next token goes on this line, wherever it stood.
    joins: bool,
    pub text: String,
}

impl<'a> Printer<'a> {
    pub fn new(source: &'a str) -> Self {
        Self { source, last: None, joins: false, text: String::new() }
    }

    /// A copy exports no macro: two copies in one crate would clash.
    pub fn attributes(&mut self, attributes: Tokens<'a>) {
        if attributes.iter().all(|token| token.text != "macro_export") {
            self.tokens(attributes);
        }
    }

    pub fn tokens(&mut self, tokens: Tokens<'a>) {
        for token in tokens {
            let before = &self.source[..token.start];
            match self.last {
                _ if self.joins => self.text.push(' '),
                Some(last) if last.line == token.line => {
                    // Where tokens are left out, `(a | b)` must become `(a)` or `(b)`.
                    if self.source[last.end()..].starts_with(' ') && before.ends_with(' ') {
                        self.text.push(' ');
                    }
                }
                _ => {
                    let line = before.rsplit('\n').next().unwrap_or(before);
                    self.text.push('\n');
                    self.text += &line[..line.len() - line.trim_start().len()];
                }
            }
            self.text += token.text;
            (self.last, self.joins) = (Some(*token), false);
        }
    }

    /// Writes text that the file does not have, on this line.
    pub fn insert(&mut self, text: &str) {
        self.text += &format!(" {text}");
        self.join();
    }

    /// Puts all that was written from the byte `start` on in one line, if that is a short one.
    pub fn try_one_line(&mut self, start: usize) {
        let written = &self.text[start..];
        let indent = &written[..written.len() - written.trim_start().len()];
        let lines = Vec::from_iter(written.trim_start().lines().map(str::trim_start));
        let line = format!("{indent}{}", lines.join(" ").replace(", }", " }"));
        if line.len() <= WIDEST_LINE {
            self.text.replace_range(start.., &line);
        }
    }

    /// Keeps the next token on this line.
    pub fn join(&mut self) {
        self.joins = true;
    }
}
