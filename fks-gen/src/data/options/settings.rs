//! The values of the options that find the rows.

use std::fmt::{self, Display, Formatter};
use std::str::FromStr;

macro_rules! keywords {
    ($type:ident { $($variant:ident = $word:literal),* }) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum $type {
            $($variant),*
        }

        impl $type {
            pub const WORDS: &[&str] = &[$($word),*];
        }

        impl FromStr for $type {
            type Err = String;

            fn from_str(word: &str) -> Result<Self, String> {
                match word {
                    $($word => Ok(Self::$variant),)*
                    _ => Err(format!("use one of {}", Self::WORDS.join(", "))),
                }
            }
        }

        impl Display for $type {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                f.write_str(match self { $(Self::$variant => $word),* })
            }
        }
    };
}

keywords!(Format { Lines = "lines", Csv = "csv", Tsv = "tsv", Json = "json", Jsonl = "jsonl" });
keywords!(OnDuplicate { Error = "error", First = "first", Last = "last", Collect = "collect" });
keywords!(Quoting { On = "on", Off = "off" });

/// What starts a comment.
#[derive(Clone, Debug)]
pub struct CommentPrefix(pub String);

impl FromStr for CommentPrefix {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        if text.trim().is_empty() || text.contains(['\n', '\r']) {
            return Err("it cannot be blank, or span lines".into());
        }
        Ok(Self(text.to_owned()))
    }
}

impl Display for CommentPrefix {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

/// What stands between the items of a list within a cell.
#[derive(Clone, Debug)]
pub enum ListSeparator {
    /// Any run of white space.
    Blank,
    Text(String),
}

impl FromStr for ListSeparator {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        match text {
            "" => Err("it cannot be empty".into()),
            "blank" => Ok(Self::Blank),
            "tab" | "\\t" => Ok(Self::Text("\t".into())),
            _ => Ok(Self::Text(text.to_owned())),
        }
    }
}

impl Display for ListSeparator {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Blank => "blank",
            Self::Text(text) if text == "\t" => "tab",
            Self::Text(text) => text,
        })
    }
}

/// A number of lines.
#[derive(Clone, Copy, Debug)]
pub struct LineCount(pub u32);

impl FromStr for LineCount {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        text.parse().map(Self).map_err(|_| "use a number of lines, such as 1".into())
    }
}

impl Display for LineCount {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

#[derive(Clone, Copy, Debug)]
pub enum Encoding {
    Known(&'static encoding_rs::Encoding),
    /// UTF-16, in whichever byte order the file has.
    Utf16,
    /// Shift JIS under a name of Microsoft's, for which everyone has the same mapping.
    CodePage932,
}

impl FromStr for Encoding {
    type Err = String;

    fn from_str(label: &str) -> Result<Self, String> {
        let label = match label.trim().to_ascii_lowercase().as_str() {
            // The web's standard takes all of these for little-endian.
            "utf-16" | "utf16" | "unicode" | "csunicode" | "ucs-2" | "iso-10646-ucs-2" => {
                return Ok(Self::Utf16);
            }
            "cp932" | "ms932" | "windows-31j" => return Ok(Self::CodePage932),
            // Windows and Python know these code pages by names that the web's standard lacks.
            "cp936" => "gbk",
            "cp949" => "euc-kr",
            "cp950" => "big5",
            "latin-1" => "latin1",
            _ => label,
        };
        let known = encoding_rs::Encoding::for_label_no_replacement(label.as_bytes());
        known.map(Self::Known).ok_or_else(|| {
            "use a label such as utf-8, utf-16, windows-1252, shift_jis or gbk".into()
        })
    }
}

impl Display for Encoding {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::Known(encoding) => f.write_str(&encoding.name().to_ascii_lowercase()),
            Self::Utf16 => f.write_str("utf-16"),
            Self::CodePage932 => Self::Known(encoding_rs::SHIFT_JIS).fmt(f),
        }
    }
}
