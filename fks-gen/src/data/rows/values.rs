//! The values of a table: text as it is, and all else as Rust source.

use super::cells::{Cells, Part};
use super::misfit::Misfit;
use super::subject::Role;
use super::variants::Variants;
use super::zeros::LeadingZeros;
use crate::data::dataset::{Code, Enums, IntegerLiteral, Literal, Texts, Values};
use crate::data::options::row_type::RowType;
use crate::data::options::types::Type;
use crate::data::read::Diagnostic;
use crate::data::read::context::Context;
use crate::data::read::diagnostic::quote;
use crate::data::read::selection::{Heading, Selection};
use crate::data::read::sink::Row;
use crate::data::read::syntax::float::{self, Float};
use crate::data::read::syntax::{rust, scalar};
use std::fmt::{Display, Write};
use std::iter;

/// The one column of the values, or one for each field of their struct.
pub struct ValueColumns<'a> {
    row_type: Option<&'a RowType>,
    columns: Vec<Column<'a>>,
    variants: Variants,
    /// The value of the latest cell.
    latest: String,
}

struct Column<'a> {
    cells: Cells<'a>,
    scalars: Scalars<'a>,
    texts: Texts,
}

/// Writes the texts within a column's cells.
struct Scalars<'a> {
    scalar_type: Type,
    /// Whether text stays as it is, and becomes no literal.
    is_plain_text: bool,
    heading: Heading,
    zeros: LeadingZeros,
    context: &'a Context<'a>,
}

impl<'a> ValueColumns<'a> {
    /// `None` for a set.
    pub fn new(selection: &Selection, context: &'a Context<'a>) -> Option<Self> {
        let options = context.options;
        let cells = match &options.row {
            Some(row_type) => iter::zip(&row_type.fields, &selection.fields)
                .map(|(field, it)| {
                    Cells::new(Role::Field(&field.name), it, Some(&field.cell_type), context)
                })
                .collect(),
            None => {
                let heading = selection.value.as_ref()?;
                vec![Cells::new(Role::Value, heading, options.value_type.as_ref(), context)]
            }
        };

        let mut variants = Variants::default();
        let column = |cells: Cells<'a>| {
            let cell_type = &cells.subject.cell_type;
            if let Type::Enum(name) = cell_type.scalar() {
                variants.declare(name);
            }
            let scalars = Scalars {
                scalar_type: cell_type.scalar().clone(),
                is_plain_text: *cell_type == Type::Str && options.row.is_none(),
                heading: cells.subject.heading.clone(),
                zeros: LeadingZeros::default(),
                context,
            };
            Column { cells, scalars, texts: Texts::default() }
        };
        let columns = cells.into_iter().map(column).collect();
        Some(Self { row_type: options.row.as_ref(), columns, variants, latest: String::new() })
    }

    pub fn split_cells(&self) -> bool {
        self.columns.iter().any(|column| column.cells.splits_cells())
    }

    /// Adds the value of a row, and gives its size in bytes.
    pub fn push(&mut self, row: &dyn Row) -> Result<usize, Diagnostic> {
        let Self { columns, variants, latest, .. } = self;
        let mut bytes = 0;
        for Column { cells, scalars, texts } in columns {
            latest.clear();
            cells.read(row, &mut |part| {
                latest.push_str(match part {
                    Part::Scalar(text) => return scalars.write(text, row, variants, latest),
                    Part::None => "None",
                    Part::StartSome => "Some(",
                    Part::EndSome => ")",
                    Part::StartList => "&[",
                    Part::NextItem => ", ",
                    Part::EndList => "]",
                });
                Ok(())
            })?;
            texts.push(latest);
            bytes += latest.len();
        }
        Ok(bytes)
    }

    pub fn finish(self) -> (Values, Enums) {
        let mut columns = self.columns.into_iter().map(|Column { cells, scalars, mut texts }| {
            let subject = cells.finish();
            scalars.zeros.finish(&subject);
            texts.shrink_to_fit();
            Code { cell_type: subject.cell_type, expressions: texts }
        });
        let values = match self.row_type {
            Some(RowType { name, fields }) => {
                let names = fields.iter().map(|field| field.name.clone());
                Values::Struct { name: name.clone(), fields: names.zip(columns).collect() }
            }
            None => match columns.next().expect("values that are no structs have one column") {
                Code { cell_type: Type::Str, expressions } => Values::Str(expressions),
                code => Values::Code(code),
            },
        };
        (values, self.variants.finish())
    }
}

impl Scalars<'_> {
    fn write(
        &mut self,
        text: &str,
        row: &dyn Row,
        variants: &mut Variants,
        out: &mut String,
    ) -> Result<(), Misfit> {
        let (context, invalid) = (self.context, Misfit::invalid(text));
        let decimal_comma = context.options.decimal_comma;
        let place = || row.place_of(&self.heading);
        let unless_rounded = |Float { source, rounded }| {
            if rounded {
                context.warn_unless_exact(|| {
                    let message =
                        format!("{} rounds {} to `{source}`", self.scalar_type, quote(text));
                    Diagnostic::warning(message).at(place())
                });
            }
            source
        };
        let source: &dyn Display = match self.scalar_type {
            Type::Enum(ref name) => return variants.write(name, text, || place().line, out),
            Type::Str if self.is_plain_text => &text,
            Type::Str | Type::Option(_) | Type::List(_) => &Literal(text),
            Type::Char(notation) => &Literal(notation.character(text).map_err(invalid)?),
            Type::Integer(integer_type, notation) => {
                let integer = notation.integer(text, integer_type).map_err(invalid)?;
                self.zeros.see(text, integer, place);
                &IntegerLiteral(integer_type, integer)
            }
            Type::Bool => &scalar::boolean(text).map_err(invalid)?,
            Type::F32 => {
                &unless_rounded(float::parse::<f32>(text, decimal_comma).map_err(invalid)?)
            }
            Type::F64 => {
                &unless_rounded(float::parse::<f64>(text, decimal_comma).map_err(invalid)?)
            }
            Type::Expr(_) => &rust::check::<syn::Expr>(text).map_err(invalid)?,
        };
        write!(out, "{source}").expect("a `String` takes any text");
        Ok(())
    }
}
