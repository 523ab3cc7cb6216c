//! Recognises `UniCase::ascii(…)` and its kin, under any leading path.

use crate::tokens::fragment::flatten;
use crate::tokens::{inside, is_group, is_path, is_punct, split_last_comma, split_list};
use fks_gen::internal::Key;
use proc_macro::{Delimiter, TokenTree};
use std::fmt::{self, Display, Formatter};

/// The call of what is named like such a constructor. The compiler must confirm that it is one.
pub struct Wrapped {
    pub wrapper: Wrapper,
    pub callee: Vec<TokenTree>,
    /// The parentheses.
    pub arguments: TokenTree,
}

impl Wrapped {
    /// The call that flattened `tokens` are. A `&` or `&*` before it changes no hash.
    pub fn parse(tokens: &[TokenTree]) -> Option<Self> {
        let (arguments, mut callee) = tokens.split_last()?;
        while callee.first().is_some_and(|first| is_punct(first, '&') || is_punct(first, '*')) {
            callee = &callee[1..];
        }
        let [path @ .., _, _, constructor] = callee else { return None };
        let generics = path.iter().position(|token| is_punct(token, '<'));
        let path = &path[..generics.map_or(Some(path.len()), |at| at.checked_sub(2))?];
        let type_name = path.last()?;
        if !is_path(path) || !is_group(arguments, Delimiter::Parenthesis) {
            return None;
        }
        let wrapper = match (&*type_name.to_string(), &*constructor.to_string()) {
            ("UniCase", "ascii") => Wrapper::UniCaseAscii,
            ("UniCase", "unicode") => Wrapper::UniCaseUnicode,
            ("UniCase", "new") => Wrapper::UniCaseNew,
            ("Ascii", "new") => Wrapper::Ascii,
            ("UncasedStr", "new") => Wrapper::Uncased,
            _ => return None,
        };
        Some(Self { wrapper, callee: callee.to_vec(), arguments: arguments.clone() })
    }

    /// Adds the calls that are `key` itself or a part of its tuples, from left to right.
    pub fn find_all(key: &[TokenTree], calls: &mut Vec<Self>) {
        if let [TokenTree::Literal(_)] = key {
            return;
        }
        match &flatten(key)[..] {
            [single] => {
                for part in split_list(&inside(single, Delimiter::Parenthesis).unwrap_or_default())
                {
                    Self::find_all(part, calls);
                }
            }
            tokens => calls.extend(Self::parse(tokens)),
        }
    }

    pub fn argument(&self) -> Vec<TokenTree> {
        let tokens = inside(&self.arguments, Delimiter::Parenthesis).unwrap_or_default();
        split_last_comma(&tokens).0.to_vec()
    }
}

/// A constructor that makes its text match in either case.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Wrapper {
    UniCaseAscii,
    UniCaseUnicode,
    UniCaseNew,
    Ascii,
    Uncased,
}

impl Wrapper {
    /// Whether its keys hash with every letter folded, and not only those of ASCII.
    pub fn folds_unicode(self) -> bool {
        !matches!(self, Self::Ascii | Self::Uncased)
    }

    /// `text` with the letters folded that const evaluation cannot fold.
    pub fn fold(self, text: String) -> String {
        #[cfg(feature = "unicase")]
        if self.folds_unicode() {
            return unicase::UniCase::new(text).to_folded_case();
        }
        text
    }

    pub fn wrap(self, _text: String) -> Result<Key, &'static str> {
        match self {
            #[cfg(feature = "unicase")]
            Self::UniCaseUnicode => Ok(Key::UniCase(unicase::UniCase::unicode(_text))),
            #[cfg(feature = "unicase")]
            Self::UniCaseAscii => Ok(Key::UniCase(unicase::UniCase::ascii(_text))),
            #[cfg(feature = "unicase")]
            Self::Ascii => Ok(Key::Ascii(unicase::Ascii::new(_text))),
            #[cfg(not(feature = "unicase"))]
            Self::UniCaseUnicode | Self::UniCaseAscii | Self::Ascii => {
                Err("this key needs the feature `unicase` of fks; turn it on in Cargo.toml")
            }
            #[cfg(feature = "uncased")]
            Self::Uncased => Ok(Key::Uncased(_text.into())),
            #[cfg(not(feature = "uncased"))]
            Self::Uncased => {
                Err("this key needs the feature `uncased` of fks; turn it on in Cargo.toml")
            }
            Self::UniCaseNew => {
                Err("`UniCase::new` is not const; write `UniCase::unicode` or `UniCase::ascii`")
            }
        }
    }
}

/// Its path within `fks_runtime::proof`.
impl Display for Wrapper {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::UniCaseAscii => "UniCase::ascii",
            Self::UniCaseUnicode => "UniCase::unicode",
            Self::UniCaseNew => "UniCase::new",
            Self::Ascii => "Ascii::new",
            Self::Uncased => "UncasedStr::new",
        })
    }
}
