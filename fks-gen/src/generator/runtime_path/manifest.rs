//! Just enough TOML to read a dependency's name. A full parser would lengthen the cold build of
//! every user of the macros, and cargo has already checked the file's syntax.

use std::path::{Path, PathBuf};
use std::{fs, mem};

pub struct Manifest {
    pub file: PathBuf,
    /// Each key and table under its full dotted path, with its scalar or the scalars of its array.
    entries: Vec<(Vec<String>, Vec<String>)>,
}

enum Token {
    /// A key or a scalar, without its quotes.
    Text(String),
    Mark(char),
}

/// What the keys and scalars being read belong to.
enum Scope {
    Table(Vec<String>),
    /// An array, by its place among the entries.
    Array(usize),
    /// A table or an array within an array. Nothing is asked of those.
    Element,
}

impl Manifest {
    #[inline]
    pub fn read(directory: &Path) -> Option<Self> {
        let file = directory.join("Cargo.toml");
        let source = fs::read_to_string(&file).ok()?;
        let mut manifest = Self { file, entries: Vec::new() };
        manifest.parse(&source);
        Some(manifest)
    }

    #[inline]
    fn parse(&mut self, mut source: &str) {
        // The current [table], then each open inline table or array.
        let mut scopes = vec![Scope::Table(Vec::new())];
        let mut words: Vec<String> = Vec::new();
        let mut after_equals = false;

        while let Some(token) = next_token(&mut source) {
            let is_value = mem::take(&mut after_equals);
            let last = self.entries.len().saturating_sub(1);
            match (token, &scopes[..]) {
                (Token::Mark('='), [.., Scope::Table(table)]) => {
                    self.entries.push(([&table[..], &mem::take(&mut words)].concat(), Vec::new()));
                    after_equals = true;
                }
                (Token::Mark('{'), _) if is_value => {
                    scopes.push(Scope::Table(self.entries[last].0.clone()));
                }
                (Token::Mark('['), _) if is_value => scopes.push(Scope::Array(last)),
                (Token::Mark('{' | '['), [_, _, ..]) => scopes.push(Scope::Element),
                (Token::Mark('}' | ']'), [_, _, ..]) => {
                    scopes.pop();
                    words.clear();
                }
                (Token::Mark(']'), _) if !words.is_empty() => {
                    // A table may be empty, as `[workspace]` often is.
                    self.entries.push((words.clone(), Vec::new()));
                    scopes[0] = Scope::Table(mem::take(&mut words));
                }
                (Token::Mark('\n' | ','), _) => words.clear(),
                (Token::Mark(_), _) => {}
                (Token::Text(text), _) if is_value => self.entries[last].1.push(text),
                (Token::Text(text), &[.., Scope::Array(array)]) => self.entries[array].1.push(text),
                (Token::Text(text), _) => words.push(text),
            }
        }
    }

    #[inline]
    pub fn has(&self, path: &[&str]) -> bool {
        self.entries.iter().any(|(known, _)| known == path)
    }

    /// The scalar at `path`.
    #[inline]
    pub fn get(&self, path: &[&str]) -> Option<&str> {
        self.items(path).next()
    }

    /// The scalars of the array at `path`.
    #[inline]
    pub fn items<'a>(&'a self, path: &[&str]) -> impl Iterator<Item = &'a str> + use<'a> {
        let entry = self.entries.iter().find(|(known, _)| known == path);
        entry.map_or(&[][..], |(_, items)| items).iter().map(String::as_str)
    }

    /// The path of every key and table. None is empty.
    #[inline]
    pub fn paths(&self) -> impl Iterator<Item = Vec<&str>> {
        let paths = self.entries.iter().map(|(path, _)| path).filter(|path| !path.is_empty());
        paths.map(|path| path.iter().map(String::as_str).collect())
    }
}

#[inline]
fn next_token(source: &mut &str) -> Option<Token> {
    let mut rest = source.trim_start_matches([' ', '\t', '\r', '\u{feff}']);
    if rest.starts_with('#') {
        rest = &rest[rest.find('\n')?..];
    }
    let in_word = |character: char| character.is_alphanumeric() || matches!(character, '-' | '_');
    let (token, len) = match rest.chars().next()? {
        '"' | '\'' => quoted(rest)?,
        first if in_word(first) => {
            let len = rest.find(|character| !in_word(character)).unwrap_or(rest.len());
            (Token::Text(rest[..len].to_owned()), len)
        }
        mark => (Token::Mark(mark), mark.len_utf8()),
    };
    *source = &rest[len..];
    Some(token)
}

/// The string at the start of `source`, and its length with the quotes.
#[inline]
fn quoted(source: &str) -> Option<(Token, usize)> {
    let bytes = source.as_bytes();
    let quote = bytes[0];
    let fence = &bytes[..if bytes.starts_with(&[quote; 3]) { 3 } else { 1 }];
    let mut end = fence.len();
    // Before a closing fence of three, further quotes still belong to the string.
    while !bytes.get(end..)?.starts_with(fence)
        || (fence.len() == 3 && bytes.get(end + 3) == Some(&quote))
    {
        end += if quote == b'"' && bytes.get(end) == Some(&b'\\') { 2 } else { 1 };
    }
    let text = &source[fence.len()..end];
    // A `cfg` may have quotes in it, and a path backslashes. No name or path needs another escape.
    let text = match quote {
        b'"' => text.replace("\\\"", "\"").replace("\\\\", "\\"),
        _ => text.to_owned(),
    };
    Some((Token::Text(text), end + fence.len()))
}
