//! Just enough TOML to read a dependency's name. A full parser would lengthen the cold build of
//! every user of the macros, and cargo has already checked the file's syntax.

use std::fs;
use std::path::Path;

/// Each scalar of a manifest, under its full dotted path.
pub struct Manifest(Vec<(Vec<String>, String)>);

#[derive(Clone, Copy, PartialEq)]
enum Token<'a> {
    /// A key or a scalar, without its quotes. Escapes are left as they are.
    Text(&'a str),
    Mark(char),
}

impl Manifest {
    pub fn read(directory: &Path) -> Option<Self> {
        Some(Self::parse(&fs::read_to_string(directory.join("Cargo.toml")).ok()?))
    }

    fn parse(mut source: &str) -> Self {
        let mut scalars = Vec::new();
        // The path of the current [table], then that of each open inline table or array.
        let mut scopes = vec![Vec::new()];
        let mut words: Vec<&str> = Vec::new();
        // The full path of the key whose `=` has been read.
        let mut key: Option<Vec<&str>> = None;

        while let Some(token) = next_token(&mut source) {
            match (token, key.take()) {
                (Token::Text(value), Some(path)) => {
                    scalars.push((path.into_iter().map(str::to_owned).collect(), value.to_owned()));
                }
                (Token::Text(word), None) => words.push(word),
                (Token::Mark('='), _) => {
                    key = scopes.last().map(|scope| [&scope[..], &words[..]].concat());
                    words.clear();
                }
                (Token::Mark('{' | '['), Some(path)) => scopes.push(path),
                (Token::Mark('{' | '['), None) if scopes.len() > 1 => scopes.push(vec!["[]"]),
                (Token::Mark('}' | ']'), _) if scopes.len() > 1 => {
                    scopes.pop();
                    words.clear();
                }
                (Token::Mark(']'), _) if !words.is_empty() => {
                    scopes[0] = std::mem::take(&mut words);
                    // A table may be empty, as `[workspace]` often is.
                    scalars.push((
                        scopes[0].iter().map(|&word| word.to_owned()).collect(),
                        String::new(),
                    ));
                }
                (Token::Mark('\n' | ','), _) => words.clear(),
                (Token::Mark(_), _) => {}
            }
        }
        Self(scalars)
    }

    pub fn get(&self, path: &[&str]) -> Option<&str> {
        self.0.iter().find(|(known, _)| known == path).map(|(_, value)| value.as_str())
    }

    pub fn has(&self, table: &str) -> bool {
        self.paths().any(|path| path[0] == table)
    }

    /// The path of every scalar and table. None is empty.
    pub fn paths(&self) -> impl Iterator<Item = Vec<&str>> {
        let paths = self.0.iter().map(|(path, _)| path).filter(|path| !path.is_empty());
        paths.map(|path| path.iter().map(String::as_str).collect())
    }
}

fn next_token<'a>(source: &mut &'a str) -> Option<Token<'a>> {
    let mut rest = source.trim_start_matches([' ', '\t', '\r', '\u{feff}']);
    if rest.starts_with('#') {
        rest = &rest[rest.find('\n')?..];
    }
    let in_word = |character: char| character.is_alphanumeric() || matches!(character, '-' | '_');
    let (token, len) = match rest.chars().next()? {
        '"' | '\'' => quoted(rest)?,
        first if in_word(first) => {
            let len = rest.find(|character| !in_word(character)).unwrap_or(rest.len());
            (Token::Text(&rest[..len]), len)
        }
        mark => (Token::Mark(mark), mark.len_utf8()),
    };
    *source = &rest[len..];
    Some(token)
}

/// The string at the start of `source`, and its length with the quotes.
fn quoted(source: &str) -> Option<(Token<'_>, usize)> {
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
    Some((Token::Text(&source[fence.len()..end]), end + fence.len()))
}
