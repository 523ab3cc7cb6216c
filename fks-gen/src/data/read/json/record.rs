//! One row of JSON: an element of an array, a member of an object, or a line of JSON Lines.

use super::pointer::{self, Lost};
use super::walk::{self, Member, first_members};
use crate::data::context::Context;
use crate::data::diagnostic::{Diagnostic, Place, quote, quote_all};
use crate::data::limits::{self, MAX_CELL_BYTES, MAX_COLUMNS, MAX_NESTING};
use crate::data::options::column::{Column, Pointer};
use crate::data::options::misspelling;
use crate::data::read::columns::{Columns, Origin};
use crate::data::read::lines::Locator;
use crate::data::read::names::Names;
use crate::data::read::row::{Cell, Row};
use crate::data::read::selection::{Address, Heading};
use std::borrow::Cow;

pub struct Record<'a> {
    member: Member<'a>,
    place: Place<'a>,
    /// After `split`, the names of an object's fields. An array has none.
    pub names: Names<'a>,
    /// After `split`, its fields or items, as JSON.
    pub values: Vec<&'a str>,
}

impl<'a> Record<'a> {
    /// `place` has all of the member's text.
    pub fn new(member: Member<'a>, place: Place<'a>) -> Self {
        Self { member, place, names: Names::default(), values: Vec::new() }
    }

    /// Finds its columns, which a row that is read whole can do without.
    pub fn split(&mut self) -> Result<(), Diagnostic> {
        let fields = first_members(self.member.value, MAX_COLUMNS + 1);
        if fields.len() > MAX_COLUMNS {
            return Err(limits::too_many_columns().at(self.place));
        }
        self.names = fields.iter().filter(|it| it.name.is_some()).map(|it| it.step(0)).collect();
        self.values = fields.iter().map(|field| field.value).collect();
        Ok(())
    }

    pub fn with_columns<T>(&self, origin: Origin, act: impl FnOnce(Columns<'_>) -> T) -> T {
        let width = self.values.len();
        act(Columns { origin, width, cells: width, names: &self.names })
    }

    pub fn not_a_record(&self) -> Diagnostic {
        let found = quote(self.member.value);
        let message = match self.member.name.map(|_| quote(&self.member.step(0))) {
            Some(name) => format!("the member {name} has no columns by name: it is {found}"),
            None => format!("expected a record, and found {found}"),
        };
        Diagnostic::error(message).at(self.place)
    }

    fn field(&self, name: &str) -> Result<Option<&'a str>, Diagnostic> {
        let found = self.names.find(name).map_err(|error| error.at(self.place))?;
        Ok(found.map(|at| self.values[at]))
    }

    /// The JSON in a column that is one value, if the row has it.
    fn find(&self, address: &Address) -> Result<Option<&'a str>, Diagnostic> {
        let json = self.member.value;
        match address {
            Address::Whole => Ok(Some(json)),
            Address::MemberName => Ok(self.member.name),
            Address::MemberValue if json.starts_with('{') => self.field(Column::MEMBER_VALUE),
            Address::MemberValue => Ok(Some(json)),
            _ if json == "null" => Ok(None),
            Address::Position(at) | Address::Rest(at) if json.starts_with('[') => {
                Ok(self.values.get(*at).copied())
            }
            Address::Field(name) if json.starts_with('{') => self.field(name),
            Address::Pointer(pointer) if walk::is_container(json) => {
                match pointer::follow(json, pointer) {
                    Err(Lost::Ambiguous(error)) => Err(error.at(self.place)),
                    found => Ok(found.ok()),
                }
            }
            Address::Position(_) | Address::Rest(_) if json.starts_with('{') => {
                let message = "expected an array, whose items go by number, and found an object";
                Err(Diagnostic::error(message).at(self.place).hint("choose its fields by name"))
            }
            _ => Err(self.not_a_record()),
        }
    }
}

impl Row for Record<'_> {
    fn place(&self) -> Place<'_> {
        self.place
    }

    fn cell(&self, column: &Heading) -> Result<Cell<'_>, Diagnostic> {
        Ok(match (self.find(&column.address)?, &column.address) {
            (None, _) => Cell::Missing,
            (Some(_), &Address::Rest(start)) => {
                Cell::List(self.values[start..].iter().map(|item| cell(item, 1)).collect())
            }
            (Some(json), _) => cell(json, 0),
        })
    }

    fn lacks(&self, column: &Heading, context: &Context<'_>) -> Diagnostic {
        if matches!(column.address, Address::Position(_)) {
            let message = format!("this row has too few items for {column}");
            return Diagnostic::error(message).at(self.place);
        }
        let name = column.name.as_deref().unwrap_or_default();
        let mut error =
            Diagnostic::error(format!("there is no column {} in this record", quote(name)))
                .at(self.place)
                .hint(self.with_columns(Origin::Elements, |columns| columns.describe()));
        let objects = self.names.iter().zip(&self.values);
        let nested: Vec<String> = objects
            .flat_map(|(name, json)| pointers(json, &Pointer::default().join(&**name)))
            .take(MAX_COLUMNS)
            .collect();
        if !nested.is_empty() {
            error = error.hint(format!("within them are {}", quote_all(&nested)));
        }
        let columns = self.names.iter().map(Cow::as_ref).chain(nested.iter().map(String::as_str));
        misspelling::suggest(error, name, &Vec::from_iter(columns), context.options)
    }

    fn place_of(&self, column: &Heading) -> Place<'_> {
        let Ok(Some(json)) = self.find(&column.address) else { return self.place };
        let Place { line, text } = self.place;
        let at = json.as_ptr().addr() - text.as_ptr().addr();
        let start = text[..at].rfind(['\n', '\r']).map_or(0, |end| end + 1);
        let shown = text[start..].split(['\n', '\r']).next().unwrap_or_default();
        Place { line: line - 1 + Locator::new(text).line_at(at), text: shown }
    }

    fn columns_within(&self, column: &Heading) -> Vec<String> {
        let Ok(Some(json)) = self.find(&column.address) else { return Vec::new() };
        match &column.address {
            Address::Field(name) => pointers(json, &Pointer::default().join(name)),
            Address::Pointer(pointer) => pointers(json, pointer),
            Address::Position(at) => pointers(json, &Pointer::default().join(at.to_string())),
            _ => field_names(json).map(Cow::into_owned).collect(),
        }
    }
}

fn field_names(json: &str) -> impl Iterator<Item = Cow<'_, str>> {
    let fields = if json.starts_with('{') { first_members(json, MAX_COLUMNS) } else { Vec::new() };
    fields.into_iter().map(|field| field.step(0))
}

/// The pointers to the fields of `json`, which is at `root`.
fn pointers(json: &str, root: &Pointer) -> Vec<String> {
    field_names(json).map(|name| root.join(name).to_string()).collect()
}

fn cell(json: &str, depth: usize) -> Cell<'_> {
    match json.as_bytes() {
        [b'"', ..] => {
            walk::string(json).map_or(Cell::Other("half of a surrogate pair"), Cell::Text)
        }
        [b'{', ..] => Cell::Other("a nested object"),
        [b'[', ..] if depth == MAX_NESTING => Cell::Other("a nested array"),
        [b'[', ..] if json.len() > MAX_CELL_BYTES => {
            Cell::Other("a nested array too long for a cell")
        }
        [b'[', ..] => {
            let items = first_members(json, usize::MAX).into_iter();
            Cell::List(items.map(|item| cell(item.value, depth + 1)).collect())
        }
        b"null" => Cell::Null,
        _ => Cell::text(json),
    }
}
