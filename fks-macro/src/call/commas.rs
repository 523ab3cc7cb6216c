//! Tells the commas that end an expression from those within it.
//!
//! Outside brackets, an expression has commas only between `<` and `>` or between a closure's bars.
//! Where the tokens around a comma rule those out, it is a separator. Everywhere else, only a parser
//! can tell `f::<A, B>()` from `a < b, c > d`, and we ask the compiler's.

use super::{Call, Stop};
use crate::tokens::attributes;
use crate::tokens::fragment::{flatten, pieces};
use crate::tokens::{contains, group, inside, is_punct, split_list, trees};
use proc_macro::{Delimiter, Punct, Spacing, TokenTree};

/// The first comma, if nothing before it could open generics or a closure's parameters.
pub fn plain(tokens: &[TokenTree]) -> Option<usize> {
    for (at, token) in tokens.iter().enumerate() {
        match token {
            TokenTree::Punct(punct) if punct.as_char() == ',' => return Some(at),
            TokenTree::Punct(punct) if matches!(punct.as_char(), '<' | '|') => break,
            _ => {}
        }
    }
    None
}

/// For each stretch between two arrows of a map, the comma between the value and the next key.
pub fn after_values(call: &mut Call, gaps: &[&[TokenTree]]) -> Result<Vec<Option<usize>>, Stop> {
    let (mut commas, mut doubtful, mut subjects) = (Vec::new(), Vec::new(), Vec::new());
    for &gap in gaps {
        let mut comma = plain(gap);
        if comma.is_none() {
            // A key is no closure, so a comma within it has a `>` after it.
            comma = gap.iter().rposition(|token| is_punct(token, ','));
            if comma.is_some_and(|last| contains(&gap[..last], ',') && contains(&gap[last..], '>'))
            {
                doubtful.push(commas.len());
                subjects.push(group(Delimiter::Brace, pieces(gap)));
            }
        }
        commas.push(comma);
    }
    if !subjects.is_empty() {
        for (value, &at) in call.ask("values", subjects)?.iter().zip(&doubtful) {
            commas[at] = Some(end_of(value, gaps[at]));
        }
    }
    Ok(commas)
}

/// The entries of a set. Two commas in a row give an empty one.
pub fn split_keys<'a>(
    call: &mut Call,
    mut tokens: &'a [TokenTree],
) -> Result<Vec<&'a [TokenTree]>, Stop> {
    let stretches = split_list(tokens);
    let opening = stretches.iter().position(|stretch| contains(stretch, '<'));
    let may_enclose_commas = opening.is_some_and(|opening| {
        stretches[opening + 1..].iter().any(|stretch| contains(stretch, '>'))
    });
    if !may_enclose_commas {
        return Ok(stretches);
    }
    let mut list = Vec::new();
    for stretch in stretches {
        // The parser would take a leading bar for a closure's.
        list.extend_from_slice(match attributes::split(stretch).1 {
            [bar, keys @ ..] if is_punct(bar, '|') => keys,
            keys => keys,
        });
        list.push(Punct::new(',', Spacing::Alone).into());
    }
    let mut entries = Vec::new();
    for key in call.ask("keys", vec![group(Delimiter::Brace, pieces(&list))])? {
        let mut len = tokens.iter().position(|token| is_punct(token, ',')).unwrap_or(tokens.len());
        if contains(&tokens[..len], '<') {
            len = end_of(&key, tokens);
        }
        entries.push(&tokens[..len]);
        tokens = tokens.get(len + 1..).unwrap_or_default();
    }
    // rust-analyzer answers even where it could not parse all.
    entries.append(&mut split_list(tokens));
    Ok(entries)
}

/// Where the expression that starts `tokens` ends, given what the compiler `parsed`, in brackets.
fn end_of(parsed: &TokenTree, tokens: &[TokenTree]) -> usize {
    let mut parsed = inside(parsed, Delimiter::Bracket).unwrap_or_default();
    // The compiler wraps it in an invisible group, and rust-analyzer in parentheses.
    if let [TokenTree::Group(wrapped)] = &parsed[..] {
        parsed = trees(wrapped.stream());
    }
    let mut within = count_commas(&parsed);
    for at in 0..tokens.len() {
        if within == 0 && is_punct(&tokens[at], ',') {
            return at;
        }
        within = within.saturating_sub(count_commas(&tokens[at..=at]));
    }
    tokens.len()
}

/// Those in fragments count too, since the compiler may have opened them.
fn count_commas(tokens: &[TokenTree]) -> usize {
    flatten(tokens).iter().filter(|token| is_punct(token, ',')).count()
}
