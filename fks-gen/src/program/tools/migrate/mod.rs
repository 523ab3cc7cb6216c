//! Rewrites the tables that phf_codegen wrote in a Rust file as ours, and leaves the rest alone.

pub mod command;
mod declared;
mod edits;
mod entry;
mod key;
mod keys;
mod literal;
mod problem;
mod proofs;
mod table_kind;
mod write;

pub use problem::Problem;

use crate::generator::construct::{BuildError, Options, Scheme, build};
use crate::program::tokens::{self, NotRust, Tokens, tokenize};
use declared::{Declarations, Scope};
use keys::Keys;
use literal::Literal;
use problem::Cause;
use std::ops::Range;
use write::{Layout, Row};

/// How deep tables may stand within tables: far beyond any real file, and far within the stack.
const MAX_DEPTH: usize = 32;

/// A file with its tables rewritten.
#[derive(Debug, Default)]
pub struct Migration {
    /// The new text.
    pub source: String,
    /// The line on which each table stood, from 1.
    pub lines: Vec<u32>,
    /// What had to be assumed.
    pub warnings: Vec<Problem>,
}

/// Rewrites every table in `source`, or says of each that cannot be converted why not.
pub fn migrate(source: &str, scheme: Scheme) -> Result<Migration, Vec<Problem>> {
    if !literal::may_occur_in(source) {
        return Ok(Migration { source: source.to_owned(), ..Migration::default() });
    }
    let tokens = tokenize(source).map_err(|NotRust(line)| vec![Cause::NotRust.at(line)])?;
    let mut file = File {
        source,
        scheme,
        declarations: Declarations::new(&tokens),
        lines: Vec::new(),
        warnings: Vec::new(),
        errors: Vec::new(),
    };
    let source = file.rewrite(&tokens, 0..source.len(), None);
    let File { lines, warnings, errors, .. } = file;
    if errors.is_empty() { Ok(Migration { source, lines, warnings }) } else { Err(errors) }
}

struct File<'a> {
    source: &'a str,
    scheme: Scheme,
    declarations: Declarations<'a>,
    lines: Vec<u32>,
    warnings: Vec<Problem>,
    errors: Vec<Problem>,
}

impl<'a> File<'a> {
    /// The text of `bytes`, which hold `tokens`, with its tables converted. `outer` is the scope
    /// of the table of which this is a value.
    fn rewrite(
        &mut self,
        tokens: Tokens<'a>,
        bytes: Range<usize>,
        outer: Option<&Scope>,
    ) -> String {
        let mut text = String::new();
        let (mut next, mut copied) = (0, bytes.start);
        while let Some(found) = literal::find(tokens, next, self.source, &self.declarations) {
            let table = tokens::bytes(&tokens[found.tokens.clone()]);
            let line = tokens[found.tokens.start].line;
            let scope = outer.map_or_else(|| self.declarations.scope(table.start), Scope::inner);
            self.lines.push(line);
            text += &self.source[copied..table.start];
            match found.literal.and_then(|literal| self.convert(&literal, &scope)) {
                Ok(converted) => text += &converted,
                Err(cause) => self.errors.push(cause.at(line)),
            }
            (next, copied) = (found.tokens.end, table.end);
        }
        text + &self.source[copied..bytes.end]
    }

    fn convert(&mut self, literal: &Literal<'a>, scope: &Scope) -> Result<String, Cause> {
        if scope.depth >= MAX_DEPTH {
            return Err(Cause::TooDeep);
        }
        let Literal { kind, first, ref entries, .. } = *literal;
        let declared = |arrays| self.declarations.element_types(kind, arrays, scope);
        let mut keys = Keys::read(entries, declared)?;
        proofs::prove_ranges(&literal.runtime, &mut keys);
        proofs::prove_constructors(literal, &mut keys, self.source, &self.declarations)?;
        let Keys { values: keys, edits, assumed_bytes, .. } = keys;
        if assumed_bytes {
            self.warnings.push(Cause::AssumedBytes.at(first.line));
        }

        let (scheme, ordered) = (self.scheme, kind.is_ordered());
        let options = Options { scheme, ordered, listed: true, ..Options::default() };
        let table = build(&keys, &options).map_err(|error| match error {
            BuildError::Duplicate(places) => Cause::RepeatedKey(entries[places.second].excerpt()),
            other => Cause::Construction(other),
        })?;

        let rows = entries.iter().map(|entry| Row {
            entry,
            key: edits.apply(self.source, tokens::bytes(entry.key)),
            value: self.rewrite(entry.value, entry.value_bytes.clone(), Some(scope)),
        });
        let rows: Vec<Row> = rows.collect();
        Ok(write::table(literal, &table, &keys, &rows, Layout::around(first, self.source)))
    }
}
