//! Cuts Rust source into tokens that know their bytes.
//!
//! proc-macro2 gives offsets only under a feature that has it keep every text that it ever parses,
//! which the readers of data files would pay for. Literals are only delimited here; syn reads them.

/// The line of a literal, a comment or a bracket that has no partner.
#[derive(Debug)]
pub struct NotRust(pub u32);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// An identifier or a keyword.
    Word,
    Literal,
    /// A bracket, and how many tokens later its partner stands.
    Open(usize),
    /// Punctuation, a closing bracket or a lifetime.
    Other,
}

#[derive(Clone, Copy, Debug)]
pub struct Token<'a> {
    pub kind: Kind,
    pub text: &'a str,
    /// The offset of its first byte in the file.
    pub start: usize,
    pub line: u32,
}

impl Token<'_> {
    pub fn end(&self) -> usize {
        self.start + self.text.len()
    }
}

/// The tokens of `source`, without blanks and comments. Their brackets are balanced.
pub fn tokenize(source: &str) -> Result<Vec<Token<'_>>, NotRust> {
    let mut tokens: Vec<Token> = Vec::new();
    let mut unclosed = Vec::new();
    let (mut start, mut line) = (shebang_len(source), 1_u32);
    while start < source.len() {
        let (kind, len) = next(&source[start..]).ok_or(NotRust(line))?;
        let text = &source[start..start + len];
        if let Some(kind) = kind {
            match text {
                "(" | "[" | "{" => unclosed.push(tokens.len()),
                ")" | "]" | "}" => {
                    let pairs = |&open: &usize| {
                        matches!((tokens[open].text, text), ("(", ")") | ("[", "]") | ("{", "}"))
                    };
                    let open = unclosed.pop().filter(pairs);
                    let open = open.ok_or(NotRust(line))?;
                    tokens[open].kind = Kind::Open(tokens.len() - open);
                }
                _ => {}
            }
            tokens.push(Token { kind, text, start, line });
        }
        start += len;
        line = line.saturating_add(text.matches('\n').count() as u32);
    }
    match unclosed.last() {
        Some(&open) => Err(NotRust(tokens[open].line)),
        None => Ok(tokens),
    }
}

fn shebang_len(source: &str) -> usize {
    if source.starts_with("#!/") { len_while(source, |c| c != '\n') } else { 0 }
}

/// The kind and length of the token that starts `text`. A blank or a comment has no kind.
fn next(text: &str) -> Option<(Option<Kind>, usize)> {
    let first = text.chars().next()?;
    let (kind, len) = match text.as_bytes() {
        _ if is_blank(first) => return Some((None, len_while(text, is_blank))),
        [b'/', b'/', ..] => return Some((None, len_while(text, |c| c != '\n'))),
        [b'/', b'*', ..] => return Some((None, block_comment_len(text)?)),
        [b'"', ..] => (Kind::Literal, quoted_len(text, 0)?),
        [b'b' | b'c', b'"', ..] | [b'b', b'\'', ..] => (Kind::Literal, quoted_len(text, 1)?),
        [b'\'', ..] if is_lifetime(&text[1..]) => (Kind::Other, 1 + len_while(&text[1..], in_word)),
        [b'\'', ..] => (Kind::Literal, quoted_len(text, 0)?),
        [b'0'..=b'9', ..] => (Kind::Literal, len_while(text, in_word)),
        [b':', b':', ..] | [b'-' | b'=', b'>', ..] => (Kind::Other, 2),
        _ if in_word(first) => word_or_raw_string(text)?,
        _ => (Kind::Other, first.len_utf8()),
    };
    Some((Some(kind), len))
}

fn is_blank(character: char) -> bool {
    character.is_whitespace() || matches!(character, '\u{feff}' | '\u{200e}' | '\u{200f}')
}

/// Outside literals and comments, whatever is neither ASCII nor blank belongs to an identifier.
fn in_word(character: char) -> bool {
    match character {
        'a'..='z' | 'A'..='Z' | '0'..='9' | '_' => true,
        _ => !character.is_ascii() && !is_blank(character),
    }
}

fn len_while(text: &str, keep: impl Fn(char) -> bool) -> usize {
    text.find(|character| !keep(character)).unwrap_or(text.len())
}

/// Whether an apostrophe before `text` starts a lifetime, and not a character.
fn is_lifetime(text: &str) -> bool {
    let mut characters = text.chars();
    characters.next().is_some_and(in_word) && characters.next() != Some('\'')
}

/// The length of a literal whose opening quote is at `open`.
fn quoted_len(text: &str, open: usize) -> Option<usize> {
    let bytes = text.as_bytes();
    let mut end = open + 1;
    while *bytes.get(end)? != bytes[open] {
        end += if bytes[end] == b'\\' { 2 } else { 1 };
    }
    Some(end + 1)
}

fn word_or_raw_string(text: &str) -> Option<(Kind, usize)> {
    let (word, rest) = text.split_at(len_while(text, in_word));
    let (fence, rest) = rest.split_at(len_while(rest, |c| c == '#'));
    match (word, fence, rest.strip_prefix('"')) {
        ("r" | "br" | "cr", _, Some(body)) => {
            let (_, after) = body.split_once(&format!("\"{fence}"))?;
            Some((Kind::Literal, text.len() - after.len()))
        }
        ("r", "#", None) => Some((Kind::Word, "r#".len() + len_while(rest, in_word))),
        _ => Some((Kind::Word, word.len())),
    }
}

fn block_comment_len(text: &str) -> Option<usize> {
    let (mut depth, mut end) = (1_usize, 2);
    while depth > 0 {
        match text.as_bytes().get(end..end + 2)? {
            b"/*" => (depth, end) = (depth + 1, end + 2),
            b"*/" => (depth, end) = (depth - 1, end + 2),
            _ => end += 1,
        }
    }
    Some(end)
}
