//! Chooses a key and a value where the options name none.

use crate::data::context::Context;
use crate::data::diagnostic::{Diagnostic, quote};
use crate::data::options::caller::Caller;
use crate::data::options::column::{Column, Pointer};
use crate::data::read::columns::{Columns, Origin};
use crate::data::read::names::same_name;
use crate::data::read::selection::{Address, Heading, Selection};

impl Columns<'_> {
    pub fn select(self, context: &Context<'_>) -> Result<Selection, Diagnostic> {
        let options = context.options;
        let find = |column: &Column| {
            self.warn_if_also_a_name(column, context);
            self.find(column, options)
        };
        let key = options.keys.first().map(find).transpose()?;
        let value = options.value.as_ref().map(find).transpose()?;
        let takes_value = context.takes_value();
        let needs_value = context.needs_values() && takes_value;
        let is_member_name = |key: &Heading| matches!(key.address, Address::MemberName);

        let (key, value, by_width) = match (key, value) {
            (Some(key), Some(value)) => (key, Some(value), false),
            (Some(key), None) if !needs_value => (key, None, false),
            (Some(key), None) if is_member_name(&key) => (key, Some(Heading::WHOLE), false),
            (Some(key @ Heading { address: Address::MemberValue, .. }), None) => {
                (key, Some(Heading::member_name()), false)
            }
            (None, value) if self.origin == Origin::Members => {
                (Heading::member_name(), value.or(takes_value.then_some(Heading::WHOLE)), false)
            }
            (key, value) => {
                let other = |given: &Heading| self.other_of_two(given);
                let chosen = match (key, value, self.width) {
                    (None, None, 1) if !needs_value => Some((self.at(0), None)),
                    (None, None, 2) => Some((self.at(0), takes_value.then(|| self.at(1)))),
                    (Some(key), None, 2)
                        if options.keys.len() == 1 && options.key_end.is_none() =>
                    {
                        other(&key).map(|value| (key, Some(value)))
                    }
                    (None, Some(value), 2) => other(&value).map(|key| (key, Some(value))),
                    _ => None,
                };
                let (key, value) = chosen.ok_or_else(|| self.must_choose(context))?;
                (key, value, true)
            }
        };
        Ok(Selection { by_width, ..Selection::new(key, value, options, find)? })
    }

    fn other_of_two(self, given: &Heading) -> Option<Heading> {
        let position = match &given.address {
            Address::Position(position) | Address::Rest(position) => *position,
            Address::Field(name) => self.names.find(name).ok()??,
            _ => return None,
        };
        Some(self.at(1_usize.checked_sub(position)?))
    }

    fn must_choose(self, context: &Context<'_>) -> Diagnostic {
        if self.width == 1 {
            let error = Diagnostic::error("there is one column, so there are no values");
            let flag = context.caller.flag("delimiter", "TEXT");
            return error.hint(match self.origin {
                Origin::Table => {
                    format!("make a set, or name what separates the cells with {flag}")
                }
                _ => format!("add a column of values, or make a set; {}", self.describe()),
            });
        }
        let [key, value] = ["key", "value"].map(|name| context.caller.flag(name, "COLUMN"));
        let (purpose, choice) = match context.caller {
            Caller::IncludeSet => ("", key),
            _ if !context.options.keys.is_empty() => (" for the values", value),
            _ if context.options.row.is_some() => (" for the keys", key),
            _ if context.needs_values() => ("", format!("{key} and {value}")),
            _ => ("", format!("{key} and, for a map, {value}")),
        };
        Diagnostic::error(format!("cannot tell which of {} columns to read{purpose}", self.width))
            .hint(format!("choose with {choice}; {}", self.describe()))
    }

    fn warn_if_also_a_name(self, column: &Column, context: &Context<'_>) {
        let Some(position) = column.position().filter(|&position| position < self.width) else {
            return;
        };
        let Some(named) = self.names.first_like(&column.0) else {
            return;
        };
        if !same_name(&self.names[position], &column.0) {
            context.warn(|| {
                let (written, taken, number) = (quote(&column.0), self.at(position), position + 1);
                let by_name = match self.origin {
                    Origin::Table => format!("+{}", named + 1),
                    _ => Pointer(vec![self.names[named].to_string()]).to_string(),
                };
                Diagnostic::warning(format!(
                    "{written} is both a name and a number, and is read as the number of {taken}"
                ))
                .hint(format!(
                    "write `+{number}` for that column, or {} for the one named {written}",
                    quote(&by_name),
                ))
            });
        }
    }
}
