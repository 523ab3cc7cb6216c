//! Types the cells that give a table its values.

use super::cells::{Cells, Piece};
use super::variants::Variants;
use crate::data::context::Context;
use crate::data::dataset::{ByteStrings, Ends, Enums, Meaning, Numbers, Texts, Values};
use crate::data::diagnostic::{Diagnostic, quote};
use crate::data::hints::misfit::Misfit;
use crate::data::hints::subject::Role;
use crate::data::limits::MAX_NESTING;
use crate::data::options::row_type::RowType;
use crate::data::options::types::Type;
use crate::data::read::row::Row;
use crate::data::read::selection::{Heading, Selection};
use crate::data::syntax::float::Float;
use crate::data::syntax::{base64, rust, scalar};
use crate::data::warnings::zeros::LeadingZeros;
use std::{iter, mem};

/// The one column of the values, or one for each field of their struct.
pub struct ValueColumns<'a> {
    row_type: Option<&'a RowType>,
    columns: Vec<Column<'a>>,
    variants: Variants,
}

struct Column<'a> {
    cells: Cells<'a>,
    /// Those of the options and lists at each depth.
    ends: [Ends; MAX_NESTING],
    scalars: Scalars<'a>,
}

/// What stands within all the options and lists of a column.
struct Scalars<'a> {
    scalar_type: Type,
    heading: Heading,
    zeros: LeadingZeros,
    context: &'a Context<'a>,
    /// The type decides which of these three is filled.
    texts: Texts,
    bytes: ByteStrings,
    numbers: Numbers,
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
            if let Type::Enum(name, _) = cell_type.scalar() {
                variants.declare(name);
            }
            let scalars = Scalars {
                scalar_type: cell_type.scalar().clone(),
                heading: cells.subject.heading.clone(),
                zeros: LeadingZeros::default(),
                context,
                texts: Texts::default(),
                bytes: ByteStrings::default(),
                numbers: Numbers::default(),
            };
            Column { cells, ends: Default::default(), scalars }
        };
        let columns = cells.into_iter().map(column).collect();
        Some(Self { row_type: options.row.as_ref(), columns, variants })
    }

    pub fn split_cells(&self) -> bool {
        self.columns.iter().any(|column| column.cells.splits_cells())
    }

    pub fn text_start(&self) -> Option<usize> {
        self.columns.iter().find_map(|column| column.cells.text_start())
    }

    /// Adds the value of a row, and gives about its size in the file.
    pub fn push(&mut self, row: &dyn Row) -> Result<usize, Diagnostic> {
        let mut bytes = 0;
        for Column { cells, ends, scalars } in &mut self.columns {
            cells.read(row, &mut |piece| match piece {
                Piece::Scalar(text) => {
                    bytes += text.len();
                    scalars.push(text, row, &mut self.variants)
                }
                Piece::End { depth, len } => {
                    bytes += 1 + len;
                    ends[depth].push(len);
                    Ok(())
                }
            })?;
        }
        Ok(bytes)
    }

    pub fn finish(self) -> (Values, Enums) {
        let mut columns =
            self.columns.into_iter().map(|Column { cells, mut ends, mut scalars }| {
                let subject = cells.finish();
                mem::take(&mut scalars.zeros).finish(&subject);
                scalars.finish(&subject.cell_type, &mut ends, &self.variants)
            });
        let values = match self.row_type {
            Some(RowType { name, fields }) => {
                let names = fields.iter().map(|field| field.name.clone());
                Values::Struct(name.clone(), names.zip(columns).collect())
            }
            None => columns.next().expect("values that are no structs have one column"),
        };
        (values, self.variants.finish())
    }
}

impl Scalars<'_> {
    fn push(&mut self, text: &str, row: &dyn Row, variants: &mut Variants) -> Result<(), Misfit> {
        let invalid = Misfit::invalid(text);
        let place = || row.place_of(&self.heading);
        let number = match self.scalar_type {
            Type::Str | Type::Option(_) | Type::List(_) | Type::Range(_) => {
                self.texts.push(text);
                return Ok(());
            }
            Type::Base64 => {
                self.bytes.push(&base64::decode(text).map_err(invalid)?);
                return Ok(());
            }
            Type::Expr(_) => {
                self.texts.push(&rust::check::<syn::Expr>(text).map_err(invalid)?);
                return Ok(());
            }
            Type::Enum(ref name, spelling) => {
                variants.number(name, spelling, text, || place().line)? as u128
            }
            Type::Char(notation) => notation.character(text).map_err(invalid)?.into(),
            Type::Integer(integer_type, notation) => {
                let integer = notation.integer(text, integer_type).map_err(invalid)?;
                self.zeros.see(text, integer, place);
                integer
            }
            Type::Bool => scalar::boolean(text).map_err(invalid)?.into(),
            Type::F32 => self.float::<f32>(text, row)?.to_bits().into(),
            Type::F64 => self.float::<f64>(text, row)?.to_bits().into(),
        };
        self.numbers.push(number);
        Ok(())
    }

    fn float<F: Float>(&self, text: &str, row: &dyn Row) -> Result<F, Misfit> {
        let value =
            F::parse(text, self.context.options.decimal_comma).map_err(Misfit::invalid(text))?;
        if value.rounds(text) {
            self.context.warn_unless_exact(|| {
                let (text, value) = (quote(text), value.literal());
                Diagnostic::warning(format!("{} rounds {text} to `{value}`", self.scalar_type))
                    .at(row.place_of(&self.heading))
            });
        }
        Ok(value)
    }

    /// The column of this type. `ends` are those of its options and lists, outermost first.
    fn finish(mut self, cell_type: &Type, ends: &mut [Ends], variants: &Variants) -> Values {
        self.texts.shrink_to_fit();
        self.bytes.shrink_to_fit();
        self.numbers.shrink_to_fit();
        let meaning = match cell_type {
            Type::Option(inner) | Type::List(inner) => {
                let wrap =
                    if let Type::List(_) = cell_type { Values::List } else { Values::Option };
                let items = self.finish(inner, &mut ends[1..], variants);
                ends[0].0.shrink_to_fit();
                return wrap(mem::take(&mut ends[0]), items.into());
            }
            Type::Str | Type::Range(_) => return Values::Str(self.texts),
            Type::Base64 => return Values::Bytes(self.bytes),
            Type::Expr(rust_type) => return Values::Expr(rust_type.clone(), self.texts),
            Type::Enum(name, _) => Meaning::Variant(name.clone(), variants.names(name)),
            Type::Char(_) => Meaning::Char,
            Type::Integer(integer_type, _) => Meaning::Integer(*integer_type),
            Type::Bool => Meaning::Bool,
            Type::F32 => Meaning::F32,
            Type::F64 => Meaning::F64,
        };
        Values::Numbers(meaning, self.numbers)
    }
}
