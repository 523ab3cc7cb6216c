//! The value of `where`: `COLUMN=A,B` or `COLUMN!=A,B`.

use super::column::Column;
use std::fmt::{self, Display, Formatter};
use std::str::FromStr;

#[derive(Clone, Debug)]
pub struct Filter {
    pub column: Column,
    /// Whether a row is dropped, and not kept, if its cell is one of the `texts`.
    pub negated: bool,
    /// At least one. An empty text stands for a missing cell too.
    pub texts: Vec<String>,
}

impl FromStr for Filter {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let (left, list) = text
            .split_once('=')
            .ok_or("write COLUMN=A,B or COLUMN!=A,B; `COLUMN!=` drops the empty cells")?;
        let column = left.strip_suffix('!');

        let mut texts: Vec<String> = Vec::new();
        for piece in list.split(',') {
            match texts.last_mut().filter(|last| last.ends_with('\\')) {
                Some(last) => last.replace_range(last.len() - 1.., &format!(",{piece}")),
                None => texts.push(piece.to_owned()),
            }
        }
        Ok(Self {
            column: column.unwrap_or(left).trim().parse()?,
            negated: column.is_some(),
            texts,
        })
    }
}

impl Display for Filter {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let texts: Vec<String> = self.texts.iter().map(|text| text.replace(',', "\\,")).collect();
        write!(f, "{}{}={}", self.column, if self.negated { "!" } else { "" }, texts.join(","))
    }
}
