//! The value of `row`: `NAME { field: TYPE, other: TYPE = "COLUMN" }`.

use super::column::Column;
use super::types::{Type, type_name};
use crate::data::diagnostic::quote;
use crate::data::syntax::rust;
use crate::data::syntax::rust::unraw;
use std::collections::{HashMap, HashSet};
use std::fmt::{self, Display, Formatter};
use std::str::FromStr;

const SYNTAX: &str = r#"write NAME { field: TYPE, other: TYPE = "COLUMN" }"#;

#[derive(Clone, Debug)]
pub struct RowType {
    pub name: String,
    /// At least one.
    pub fields: Vec<Field>,
}

#[derive(Clone, Debug)]
pub struct Field {
    /// As Rust source, so a keyword has its `r#`.
    pub name: String,
    pub cell_type: Type,
    pub column: Column,
}

impl FromStr for RowType {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let (name, body) = text.split_once('{').ok_or(SYNTAX)?;
        let name = type_name(name.trim())?;
        let mut rest = body.trim_end().strip_suffix('}').ok_or(SYNTAX)?;
        let (mut fields, mut names, mut spellings) = (Vec::new(), HashSet::new(), HashMap::new());
        while fields.is_empty() || !rest.trim().is_empty() {
            let (written, after) = split_outside_brackets(rest, ',').unwrap_or((rest, ""));
            let field: Field = written.parse()?;
            if !names.insert(field.own_column().to_owned()) {
                return Err(format!("the field `{}` is there twice; rename one", field.name));
            }
            if matches!(field.cell_type.scalar(), Type::Enum(other, _) if *other == name) {
                return Err(format!("`{name}` names both the struct and an enum; rename one"));
            }
            if let Type::Enum(name, spelling) = field.cell_type.scalar() {
                if spellings.insert(name.clone(), *spelling).is_some_and(|other| other != *spelling)
                {
                    return Err(format!(
                        "give `{name}` `verbatim:` in all of its fields, or in none"
                    ));
                }
            }
            fields.push(field);
            rest = after;
        }
        Ok(Self { name, fields })
    }
}

impl Display for RowType {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let fields: Vec<String> = self.fields.iter().map(Field::to_string).collect();
        write!(f, "{} {{ {} }}", self.name, fields.join(", "))
    }
}

impl Field {
    /// The column that it reads unless it is given another.
    fn own_column(&self) -> &str {
        unraw(&self.name)
    }
}

impl FromStr for Field {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let (name, rest) = text.split_once(':').ok_or(SYNTAX)?;
        let name = name.trim();
        let identifier = rust::identifier_or_raw(name)
            .map_err(|problem| format!("{problem}; {SYNTAX} to read any column"))?;
        let (cell_type, column) = match split_outside_brackets(rest, '=') {
            Some((cell_type, column)) => (cell_type, unquote(column.trim())?),
            None => (rest, unraw(name).to_owned()),
        };
        let cell_type = cell_type.parse().map_err(|why| format!("in the field `{name}`, {why}"))?;
        Ok(Self { name: identifier, cell_type, column: column.parse()? })
    }
}

impl Display for Field {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "{}: {}", self.name, self.cell_type)?;
        if self.column.0 == self.own_column() {
            Ok(())
        } else {
            write!(f, " = {:?}", self.column.0)
        }
    }
}

/// A column is a Rust string literal, though a number, or `N..`, needs no quotes.
fn unquote(written: &str) -> Result<String, String> {
    let bare = Column(written.to_owned());
    if bare.is_numbered() {
        return Ok(bare.0);
    }
    let literal = rust::check::<syn::LitStr>(written).ok();
    let literal = literal.and_then(|source| syn::parse_str::<syn::LitStr>(&source).ok());
    literal.map(|literal| literal.value()).ok_or_else(|| {
        format!("put the column in double quotes, in place of {}; {SYNTAX}", quote(written))
    })
}

/// Splits at the first `separator` that is in no brackets and no string.
fn split_outside_brackets(text: &str, separator: char) -> Option<(&str, &str)> {
    let (mut depth, mut in_string) = (0_usize, false);
    let mut characters = text.char_indices();
    while let Some((at, character)) = characters.next() {
        match character {
            '\\' if in_string => _ = characters.next(),
            '"' => in_string = !in_string,
            _ if in_string => {}
            '<' | '[' | '(' | '{' => depth += 1,
            '>' if text[..at].ends_with('-') => {}
            '>' | ']' | ')' | '}' => depth = depth.saturating_sub(1),
            _ if character == separator && depth == 0 => {
                return Some((&text[..at], &text[at + 1..]));
            }
            _ => {}
        }
    }
    None
}
