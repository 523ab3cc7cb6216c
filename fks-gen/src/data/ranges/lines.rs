//! Speaks of ranges in the terms of their file: by its lines, and in its notation.

use crate::data::diagnostic::{Diagnostic, count, quote};
use crate::data::options::settings::OnDuplicate;
use crate::data::options::types::Type;
use crate::data::rows::Origins;
use crate::data::syntax::integer::{IntegerType, Notation};
use crate::generator::construct::Duplicate;
use crate::generator::ranges::{KeyNumber, RangeRow};
use std::net::{Ipv4Addr, Ipv6Addr};

pub struct RangeLines {
    pub origins: Origins,
    /// That of each end.
    pub key_type: Type,
}

impl RangeLines {
    /// `row` stands at `place` among the file's ranges.
    pub fn reversed(&self, place: usize, row: &RangeRow) -> Diagnostic {
        let range = self.range(row);
        Diagnostic::error(format!("the range {} ends before it starts", quote(&range)))
            .at(self.origins.place(place, &range))
            .hint("write its least key first")
    }

    /// `key` is the least that the two have.
    pub fn overlap(&self, rows: &[RangeRow], pair: Duplicate, key: KeyNumber) -> Diagnostic {
        let [earlier, later] = [pair.first, pair.second].map(|place| self.range(&rows[place]));
        let above = self.origins.place(pair.first, &earlier);
        let below = self.origins.place(pair.second, &later);
        Diagnostic::error(format!(
            "the ranges {} on line {} and {} on line {} overlap at {}",
            quote(&earlier),
            above.line,
            quote(&later),
            below.line,
            quote(&self.key(key)),
        ))
        .at(above)
        .at(below)
    }

    /// `row`, at `place`, is the first of so many `losers`.
    pub fn lost(
        &self,
        place: usize,
        row: &RangeRow,
        losers: usize,
        which: OnDuplicate,
    ) -> Diagnostic {
        let ranges = count(losers, "range");
        Diagnostic::warning(format!("dropped duplicate keys from {ranges}, keeping the {which}"))
            .at(self.origins.place(place, &self.range(row)))
    }

    fn range(&self, &RangeRow { first, last, .. }: &RangeRow) -> String {
        match first == last {
            true => self.key(first),
            false => format!("{}..{}", self.key(first), self.key(last)),
        }
    }

    fn key(&self, key: KeyNumber) -> String {
        let number = key.ordinal();
        let (sign, magnitude) =
            if key.is_negative() { ("-", number.wrapping_neg()) } else { ("", number) };
        match self.key_type {
            Type::Char(Notation::Plain) => char::from_u32(number as u32).into_iter().collect(),
            Type::Integer(IntegerType::U32, Notation::Ip) => {
                Ipv4Addr::from(number as u32).to_string()
            }
            Type::Integer(_, Notation::Ip) => Ipv6Addr::from(number).to_string(),
            Type::Integer(_, Notation::Plain) => format!("{sign}{magnitude}"),
            _ => format!("{sign}{magnitude:04X}"),
        }
    }
}
