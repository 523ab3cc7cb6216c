//! Takes a column's cells apart as its type says: through options and lists, down to single texts.

use crate::data::context::Context;
use crate::data::diagnostic::Diagnostic;
use crate::data::hints::misfit::Misfit;
use crate::data::hints::subject::{Role, Subject};
use crate::data::limits::MAX_CELL_BYTES;
use crate::data::options::settings::ListSeparator;
use crate::data::options::types::Type;
use crate::data::read::lines::trim;
use crate::data::read::row::{Cell, Row};
use crate::data::read::selection::{Address, Heading};
use crate::data::warnings::absence::Absence;
use crate::data::warnings::range_keys::RangeKeys;
use crate::data::warnings::spaces::Spaces;
use crate::data::warnings::unsplit::Unsplit;

/// The pieces of a cell, in order.
#[derive(Clone, Copy)]
pub enum Piece<'t> {
    /// The end of an option or a list, which stands within `depth` others and has `len` items.
    End { depth: usize, len: usize },
    /// To be read as the type within all options and lists.
    Scalar(&'t str),
}

pub type Visit<'v> = dyn FnMut(Piece<'_>) -> Result<(), Misfit> + 'v;

pub struct Cells<'a> {
    pub subject: Subject<'a>,
    absence: Absence,
    range_keys: RangeKeys,
    spaces: Spaces,
    unsplit: Unsplit,
}

impl<'a> Cells<'a> {
    /// With no type given, cells are text, and `N..` is a list of texts.
    pub fn new(
        role: Role<'a>,
        heading: &Heading,
        given: Option<&Type>,
        context: &'a Context<'a>,
    ) -> Self {
        let mut cell_type = given.cloned().unwrap_or(Type::Str);
        // A list of keys makes the same type of table, so there the brackets may go unsaid.
        let may_wrap = match role {
            Role::Key | Role::Index(_) => !cell_type.has_list(),
            Role::KeyPart(_) => false,
            Role::Value | Role::Field(_) => given.is_none(),
        };
        if matches!(heading.address, Address::Rest(_)) && may_wrap {
            cell_type = Type::List(cell_type.into());
        }
        let subject = Subject { role, heading: heading.clone(), cell_type, context };
        Self {
            range_keys: RangeKeys::new(&subject),
            subject,
            absence: Absence::default(),
            spaces: Spaces::default(),
            unsplit: Unsplit::default(),
        }
    }

    /// Whether its type has a list whose items can stand within one cell.
    pub fn splits_cells(&self) -> bool {
        let is_rest = matches!(self.subject.heading.address, Address::Rest(_));
        self.subject.cell_type.list_depth() > usize::from(is_rest)
    }

    /// Where it starts, if it is the rest of the line as one text.
    pub fn text_start(&self) -> Option<usize> {
        let Subject { heading, cell_type, .. } = &self.subject;
        let Address::Rest(start) = heading.address else { return None };
        (!cell_type.has_list() && *cell_type.scalar() == Type::Str).then_some(start)
    }

    /// Calls `visit` with each piece of this column's cell.
    pub fn read(&mut self, row: &dyn Row, visit: &mut Visit<'_>) -> Result<(), Diagnostic> {
        let Subject { heading, cell_type, context, .. } = &self.subject;
        let rest = self.text_start().and_then(|at| row.rest_of_line(at, context.options.exact));
        let cell = if let Some(text) = rest { Cell::text(text) } else { row.cell(heading)? };
        self.spaces.see(&cell, row, &self.subject);
        self.absence.see(&cell, row, heading, context);
        if let Cell::Text(text) = &cell {
            self.range_keys.see(text, row, &self.subject);
            if cell_type.has_list() {
                self.unsplit.see(text, row, &self.subject);
            }
        }
        self.take_apart(&cell, cell_type, 0, context.options.list_separator.as_ref(), visit)
            .map_err(|misfit| misfit.explain(&self.subject, row))
    }

    /// Reports what only the whole column shows.
    pub fn finish(self) -> Subject<'a> {
        self.absence.finish(self.subject.context);
        self.spaces.finish(self.subject.context);
        self.unsplit.finish(&self.subject);
        self.subject
    }

    fn take_apart(
        &self,
        cell: &Cell<'_>,
        cell_type: &Type,
        depth: usize,
        separator: Option<&ListSeparator>,
        visit: &mut Visit<'_>,
    ) -> Result<(), Misfit> {
        let is_rest = matches!(self.subject.heading.address, Address::Rest(_));
        match (cell_type, cell) {
            (_, Cell::Text(text)) if text.len() > MAX_CELL_BYTES => Err(Misfit::TooLong),
            (Type::Option(_), _) if cell.is_empty() => visit(Piece::End { depth, len: 0 }),
            (Type::Option(inner), _) => {
                self.take_apart(cell, inner, depth + 1, separator, visit)?;
                visit(Piece::End { depth, len: 1 })
            }
            (Type::List(inner), Cell::List(items)) => {
                self.list(items, is_rest, inner, depth, separator, visit)
            }
            (Type::List(inner), Cell::Missing) if is_rest => {
                self.list(&[], true, inner, depth, None, visit)
            }
            // Within the items, blanks separate those of any inner list.
            (Type::List(inner), Cell::Text(text)) => {
                self.list(&self.split(text, separator, inner), true, inner, depth, None, visit)
            }
            (_, Cell::Text(text)) => visit(Piece::Scalar(text)),
            (_, Cell::Missing) => Err(Misfit::Missing),
            (_, Cell::Null) => Err(Misfit::Null),
            (_, Cell::List(_)) => Err(Misfit::List),
            (_, Cell::Other(what)) => Err(Misfit::Other(what)),
        }
    }

    /// Items that were `cut` from a line may be empty by accident, and then give no key.
    fn list(
        &self,
        items: &[Cell<'_>],
        cut: bool,
        item_type: &Type,
        depth: usize,
        separator: Option<&ListSeparator>,
        visit: &mut Visit<'_>,
    ) -> Result<(), Misfit> {
        let skips_empty = cut && self.subject.role.is_key();
        let mut len = 0;
        for item in items.iter().filter(|item| !(skips_empty && item.is_empty())) {
            self.take_apart(item, item_type, depth + 1, separator, visit)?;
            len += 1;
        }
        visit(Piece::End { depth, len })
    }

    fn split<'t>(
        &self,
        text: &'t str,
        separator: Option<&ListSeparator>,
        item_type: &Type,
    ) -> Vec<Cell<'t>> {
        let Some(ListSeparator::Text(separator)) = separator else {
            return text.split_ascii_whitespace().map(Cell::text).collect();
        };
        let exact = self.subject.context.options.exact;
        let tidy = |item| Cell::text(if exact { item } else { trim(item) });
        let mut items: Vec<Cell<'t>> = text.split(separator.as_str()).map(tidy).collect();
        // As after a row's last cell, a separator at the end adds nothing, unless that can be `None`.
        let ends_empty = items.last().is_some_and(Cell::is_empty);
        if ends_empty && (items.len() == 1 || !matches!(item_type, Type::Option(_))) {
            items.pop();
        }
        items
    }
}
