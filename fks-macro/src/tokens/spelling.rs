//! Quotes a key in a message as people write it. A macro is not told where the blanks were, and
//! `to_string` would put one between any two tokens.

use super::fragment::flatten;
use super::{is_punct, is_word};
use proc_macro::{Delimiter, Spacing, TokenTree};

pub fn spell(tokens: &[TokenTree]) -> String {
    let tokens = flatten(tokens);
    let (mut text, mut open_generics) = (String::new(), 0);
    let (mut after_operand, mut blank_may_follow) = (false, false);
    for (at, token) in tokens.iter().enumerate() {
        let (blank_before, blank_after, is_operand) = match token {
            TokenTree::Punct(punct) => match punct.as_char() {
                ',' => (false, true, false),
                ':' | '.' => (!after_operand, false, false),
                '<' if !after_operand || open_generics > 0 => {
                    open_generics += 1;
                    (!after_operand, false, false)
                }
                '>' if open_generics > 0 => {
                    open_generics -= 1;
                    (false, true, true)
                }
                '!' if after_operand && !tokens.get(at + 1).is_some_and(is_equals) => {
                    (false, false, false)
                }
                _ if punct.spacing() == Spacing::Joint && after_operand => (true, false, true),
                // Only a binary operator follows an operand.
                _ => (true, after_operand, false),
            },
            TokenTree::Group(group) => {
                (!after_operand || group.delimiter() == Delimiter::Brace, true, true)
            }
            _ => (true, true, !is_word(token, "as")),
        };
        if blank_may_follow && blank_before {
            text.push(' ');
        }
        // Within a group the compiler still knows the blanks, but it may break a long line.
        push_unbroken(&mut text, &token.to_string());
        (after_operand, blank_may_follow) = (is_operand, blank_after);
    }
    text
}

fn is_equals(token: &TokenTree) -> bool {
    is_punct(token, '=')
}

/// Appends `more`, with one blank for each line break and the indentation after it.
fn push_unbroken(text: &mut String, more: &str) {
    let mut after_break = false;
    for character in more.chars() {
        match character {
            ' ' if after_break => continue,
            '\n' => text.push(' '),
            _ => text.push(character),
        }
        after_break = character == '\n';
    }
}
