//! Recognises `UniCase::ascii(…)` and its kin, under any leading path.

use crate::expression::{outside_generics, split_list};
use crate::key::Key;
use crate::tokens::{inside, is_punct};
use proc_macro::{Delimiter, TokenTree};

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
    /// The constructor that `tokens` call, and its argument.
    pub fn called_by(tokens: &[TokenTree]) -> Option<(Self, Vec<TokenTree>)> {
        let (call, path) = tokens.split_last()?;
        let (mut type_name, mut constructor) = (String::new(), String::new());
        for (_, token) in outside_generics(path) {
            match token {
                TokenTree::Ident(name) => {
                    (type_name, constructor) = (constructor, name.to_string())
                }
                _ if is_punct(token, ':') => {}
                _ => return None,
            }
        }
        let wrapper = match (type_name.as_str(), constructor.as_str()) {
            ("UniCase", "ascii") => Self::UniCaseAscii,
            ("UniCase", "unicode") => Self::UniCaseUnicode,
            ("UniCase", "new") => Self::UniCaseNew,
            ("Ascii", "new") => Self::Ascii,
            ("UncasedStr", "new") => Self::Uncased,
            _ => return None,
        };
        match split_list(&inside(call, Delimiter::Parenthesis)?)[..] {
            [argument] => Some((wrapper, argument.to_vec())),
            _ => None,
        }
    }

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
