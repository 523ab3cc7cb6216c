//! Why a table cannot be converted, and what its owner can do.

use crate::data::diagnostic::quote;
use crate::generator::construct::BuildError;

/// What is wrong with a table, or with its file.
#[derive(Debug)]
pub struct Problem {
    /// The line on which the table starts, from 1.
    pub line: u32,
    cause: Cause,
}

/// A key as it is written.
#[derive(Debug)]
pub struct Excerpt {
    pub line: u32,
    pub text: String,
}

#[derive(Debug)]
pub enum Cause {
    NotRust,
    NoPath,
    EntriesElsewhere,
    SeveralEntries,
    /// The entry on this line.
    NotAPair(u32),
    SetWithValues,
    TooDeep,
    UnknownKey(Excerpt),
    MixedKeys(Excerpt),
    RepeatedKey(Excerpt),
    UnknownElements(Excerpt),
    /// Only a warning.
    AssumedBytes,
    Construction(BuildError),
}

impl Cause {
    pub fn at(self, line: u32) -> Problem {
        Problem { line, cause: self }
    }
}

impl Problem {
    /// What is wrong.
    pub fn message(&self) -> String {
        let key = |Excerpt { line, text }: &_| format!("the key {} on line {line}", quote(text));
        let reason = match &self.cause {
            Cause::NotRust => {
                return "a bracket, a quote or a comment on this line has no partner".into();
            }
            Cause::AssumedBytes => {
                return "the file does not give this table's type, so its keys are taken for bytes"
                    .into();
            }
            Cause::NoPath => "its name does not say which crate it is from".into(),
            Cause::EntriesElsewhere => "its entries are not written out in it".into(),
            Cause::SeveralEntries => "it has several lists of entries".into(),
            Cause::NotAPair(line) => format!("the entry on line {line} is not `(key, value)`"),
            Cause::SetWithValues => "it is a set, but has a value other than `()`".into(),
            Cause::TooDeep => "it is nested too deeply in other tables".into(),
            Cause::UnknownKey(at) => format!("only the program knows how {} hashes", key(at)),
            Cause::MixedKeys(at) => format!("{} is not of the first key's type", key(at)),
            Cause::RepeatedKey(at) => format!("{} is there twice", key(at)),
            Cause::UnknownElements(at) => format!("the integers in {} have no known type", key(at)),
            Cause::Construction(error) => error.to_string(),
        };
        format!("cannot convert this table: {reason}")
    }

    /// What to do about it.
    pub fn remedy(&self) -> &'static str {
        match self.cause {
            Cause::NotRust => "mend the file's syntax, and run this command again",
            Cause::NoPath => "write the path before the name, as in `phf::Map { … }`",
            Cause::SeveralEntries => "write a whole table under each `#[cfg]`",
            Cause::RepeatedKey(_) => "remove one of the two entries",
            Cause::UnknownElements(_) => "give one of them its suffix, as in `[1_u16, 2]`",
            Cause::AssumedBytes => {
                "for any other type it will not compile; then restore the file, \
                 give one integer its suffix, as in `[1_u16, 2]`, and run this command again"
            }
            _ => {
                "regenerate it with fks-gen in place of phf_codegen; \
                 if the generator needs the crate to compile, first make its entries `&[]` \
                 and run this command again"
            }
        }
    }
}
