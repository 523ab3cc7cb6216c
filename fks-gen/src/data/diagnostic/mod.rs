//! Errors and warnings, laid out like rustc's.

pub mod hidden;

use hidden::is_hidden;
use std::fmt::{self, Display, Formatter, Write};

/// The characters shown of a line, and of a text within a message.
pub const LINE_WIDTH: usize = 100;
const QUOTE_WIDTH: usize = 60;
/// The names shown of a list.
const LISTED: usize = 20;

/// Some text of the input, and the line on which it starts, from 1.
#[derive(Clone, Copy, Debug, Default)]
pub struct Place<'a> {
    pub line: u32,
    pub text: &'a str,
}

impl<'a> Place<'a> {
    /// Enough of the text to show it as a message would.
    pub fn excerpt(self) -> &'a str {
        if self.text.len() <= LINE_WIDTH {
            return self.text;
        }
        self.text.char_indices().nth(LINE_WIDTH + 1).map_or(self.text, |(cut, _)| &self.text[..cut])
    }
}

/// An error or a warning about a data file.
///
/// `{}` starts with `error: ` or `warning: `. `{:#}` leaves that out, for rustc and cargo to add.
#[derive(Clone, PartialEq, Eq)]
pub struct Diagnostic(Box<Parts>);

#[derive(Clone, PartialEq, Eq)]
struct Parts {
    severity: &'static str,
    message: String,
    file: Option<String>,
    /// Line numbers, each with its text as it is shown.
    excerpts: Vec<(u32, String)>,
    hints: Vec<String>,
}

impl Diagnostic {
    pub(crate) fn error(message: impl Into<String>) -> Self {
        Self::new("error", message.into())
    }

    pub(crate) fn warning(message: impl Into<String>) -> Self {
        Self::new("warning", message.into())
    }

    fn new(severity: &'static str, message: String) -> Self {
        Self(Box::new(Parts {
            severity,
            message,
            file: None,
            excerpts: Vec::new(),
            hints: Vec::new(),
        }))
    }

    /// The same, for a matter that does not stop the run.
    pub(crate) fn into_warning(mut self) -> Self {
        self.0.severity = "warning";
        self
    }

    pub(crate) fn at(mut self, place: Place<'_>) -> Self {
        self.0.excerpts.push((place.line, shorten(place.text, LINE_WIDTH)));
        self.0.excerpts.dedup();
        self
    }

    pub(crate) fn hint(mut self, hint: impl Into<String>) -> Self {
        self.0.hints.push(hint.into());
        self
    }

    /// Puts a hint before the others, since it is the likeliest to help.
    pub(crate) fn first_hint(mut self, hint: String) -> Self {
        self.0.hints.retain(|other| *other != hint);
        self.0.hints.insert(0, hint);
        self
    }

    pub(crate) fn in_file(mut self, file: &str) -> Self {
        self.0.file = Some(Escaped(file).to_string());
        self
    }
}

impl Display for Diagnostic {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let Parts { severity, message, file, excerpts, hints } = &*self.0;
        let width = excerpts.iter().map(|(line, _)| line.to_string().len()).max().unwrap_or(1);
        let margin = " ".repeat(width);

        if !f.alternate() {
            write!(f, "{severity}: ")?;
        }
        f.write_str(message)?;
        if let Some(file) = file {
            write!(f, "\n{margin}--> {file}")?;
        }
        if let Some((last_line, _)) = excerpts.last() {
            write!(f, ":{last_line}\n{margin} |")?;
            for (line, text) in excerpts {
                write!(f, "\n{line:>width$} | {text}")?;
            }
            write!(f, "\n{margin} |")?;
        }
        hints.iter().try_for_each(|hint| write!(f, "\n{margin} = help: {hint}"))
    }
}

/// The message itself, since that is what `unwrap` prints.
impl fmt::Debug for Diagnostic {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "{self}")
    }
}

impl std::error::Error for Diagnostic {}

/// Text with escapes for whatever a terminal would hide or obey. Nothing that is left can end a line
/// comment, or reorder how it is shown.
pub struct Escaped<'a>(pub &'a str);

impl Display for Escaped<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.0.chars().try_for_each(|character| {
            if is_hidden(character) {
                write!(f, "{}", character.escape_default())
            } else {
                f.write_char(character)
            }
        })
    }
}

/// Text of the input, fit to stand in a message.
pub fn quote(text: &str) -> String {
    format!("`{}`", shorten(text, QUOTE_WIDTH))
}

/// The first of some names, each in quotes.
pub fn quote_all(names: impl IntoIterator<Item = impl AsRef<str>>) -> String {
    let mut names = names.into_iter();
    let mut listed: Vec<_> = names.by_ref().take(LISTED).map(|name| quote(name.as_ref())).collect();
    listed.extend(names.next().map(|_| "…".to_owned()));
    listed.join(", ")
}

/// "1 row", "2 rows".
pub fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}

pub fn shorten(text: &str, width: usize) -> String {
    match text.char_indices().nth(width) {
        Some((cut, _)) => format!("{}…", Escaped(&text[..cut])),
        None => Escaped(text).to_string(),
    }
}
