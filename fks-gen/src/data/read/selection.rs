//! The columns that are read, once the file has shown where each one is.

use crate::data::context::Context;
use crate::data::diagnostic::quote;
use crate::data::options::ReadOptions;
use crate::data::options::column::{Column, Pointer};
use std::convert::Infallible;
use std::fmt::{self, Display, Formatter};
use std::iter;

/// Where in a row a cell is.
#[derive(Clone, Debug)]
pub enum Address {
    /// A line of a list, or a JSON value, is its own only cell.
    Whole,
    /// The name of a member of a JSON object.
    MemberName,
    /// Its value. If that is a record, the field of this column's name, which JSON-LD has.
    MemberValue,
    /// A cell of a table or an item of a JSON array, from 0.
    Position(usize),
    /// That one and all after it.
    Rest(usize),
    /// A field of a JSON record. These go by name, since their order may vary.
    Field(String),
    Pointer(Pointer),
}

/// A column that has been found.
#[derive(Clone, Debug)]
pub struct Heading {
    pub address: Address,
    /// As the header has it, or else as an option does. A bare number is no name.
    pub name: Option<String>,
}

impl Heading {
    pub const WHOLE: Self = Self { address: Address::Whole, name: None };

    pub fn member_name() -> Self {
        Self { address: Address::MemberName, name: Some(Column::MEMBER_NAME.to_owned()) }
    }

    /// The value of `where` that drops the rows that have `text` in this column.
    pub fn filter_against(&self, text: &str) -> Option<String> {
        let is_plain = |name: &&String| !name.contains('=') && name.parse::<usize>().is_err();
        match (self.name.as_ref().filter(is_plain), &self.address) {
            (Some(name), _) => Some(format!("{name}!={text}")),
            (None, Address::Position(position)) => Some(format!("{}!={text}", position + 1)),
            (None, Address::Field(name)) => {
                Some(format!("{}!={text}", Pointer(vec![name.clone()])))
            }
            (None, _) => None,
        }
    }

    /// A hint at the filter against empty cells.
    pub fn drop_empty_hint(&self, context: &Context<'_>) -> Option<String> {
        let flag = context.caller.flag("where", self.filter_against("")?);
        Some(format!("to drop the rows that have nothing there, use {flag}"))
    }

    /// " in column 2", or nothing where rows have no columns.
    pub fn mention(&self) -> String {
        if matches!(self.address, Address::Whole) { String::new() } else { format!(" in {self}") }
    }
}

impl Display for Heading {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match (&self.address, &self.name) {
            (Address::Position(at), Some(name)) => write!(f, "column {} ({})", at + 1, quote(name)),
            (Address::Position(at), None) => write!(f, "column {}", at + 1),
            (_, Some(name)) => write!(f, "column {}", quote(name)),
            (_, None) => f.write_str("the row"),
        }
    }
}

/// A heading for each column that is read. The lists are in the order of their options.
#[derive(Clone)]
pub struct Selection {
    /// One, the parts of a tuple, or the two ends of a range.
    pub keys: Vec<Heading>,
    pub value: Option<Heading>,
    pub fields: Vec<Heading>,
    pub indexes: Vec<Heading>,
    pub filters: Vec<Heading>,
    /// The column of `order_by`.
    pub number: Option<Heading>,
    /// Whether the number of columns decided on the key or the value, so that one more would be lost.
    pub by_width: bool,
}

impl Selection {
    /// Finds the columns of the other options. In a tuple, `key` is the first part.
    pub fn new<E>(
        key: Heading,
        value: Option<Heading>,
        options: &ReadOptions,
        find: impl Fn(&Column) -> Result<Heading, E>,
    ) -> Result<Self, E> {
        let fields = options.row.iter().flat_map(|row| &row.fields);
        Ok(Self {
            keys: iter::once(Ok(key))
                .chain(options.keys.iter().skip(1).chain(&options.key_end).map(&find))
                .collect::<Result<_, _>>()?,
            value,
            fields: fields.map(|field| find(&field.column)).collect::<Result<_, _>>()?,
            indexes: options.indexes.iter().map(|it| find(&it.column)).collect::<Result<_, _>>()?,
            filters: options.filters.iter().map(|it| find(&it.column)).collect::<Result<_, _>>()?,
            number: options.order_by.as_ref().map(&find).transpose()?,
            by_width: false,
        })
    }

    /// For a file with no rows, or rows with no columns: the options alone decide on the types.
    pub fn without_columns(context: &Context<'_>) -> Self {
        let options = context.options;
        let find = |column: Option<&Column>| match column.and_then(Column::rest) {
            Some(start) => Heading { address: Address::Rest(start), name: None },
            None => Heading::WHOLE,
        };
        let has_value = context.needs_values() && context.takes_value();
        let value = has_value.then(|| find(options.value.as_ref()));
        let Ok(selection) = Self::new(find(options.keys.first()), value, options, |column| {
            Ok::<_, Infallible>(find(Some(column)))
        });
        selection
    }

    /// The columns that go into the table.
    pub fn kept(&self) -> impl Iterator<Item = &Heading> {
        self.keys
            .iter()
            .chain(&self.value)
            .chain(&self.fields)
            .chain(&self.indexes)
            .chain(&self.number)
    }

    pub fn all(&self) -> impl Iterator<Item = &Heading> {
        self.kept().chain(&self.filters)
    }
}
