//! The report of `fks explain`: how a table was built, and how one key is found in it.

mod bytes;
pub mod command;
mod ranges;
mod trace;

use crate::generator::construct::{ByLength, KeyKind, Scheme, Statistics, Table};
use crate::generator::pack::hashing::Tables;
use fks_runtime::internal::{Layout, SQUARES_PER_KEY};
use std::io::{self, Write};

const BAR_WIDTH: usize = 40;

/// The figures of a table.
pub struct Report<'a> {
    keys: usize,
    scheme: Scheme,
    /// The layout's name, and why it was chosen.
    layout: (&'static str, String),
    statistics: &'a Statistics,
    /// Those of the hash functions and the keys.
    bytes: u64,
}

impl<'a> Report<'a> {
    /// A fallback may have overridden the scheme that was `requested`.
    fn of_table(table: &'a Table, requested: Scheme, bytes: u64) -> Self {
        let (keys, layout) = (table.order.len(), table.view().layout);
        let scheme =
            if let Layout::Textbook { .. } = layout { Scheme::Textbook } else { requested };
        let layout = match layout {
            Layout::Direct { .. } if keys == 0 => ("direct", "there are no keys".into()),
            Layout::Direct { .. } => {
                ("direct", "the keys fill most of their range, so each is its own slot".into())
            }
            Layout::OneLevel { bits } => (
                "one-level",
                format!("one function tells all keys apart within {} slots", 1 << bits),
            ),
            Layout::TwoLevel(levels) => {
                let reason = match requested {
                    Scheme::Compact => "it is the smallest",
                    _ => "the keys are too many or too long for one level",
                };
                let cells = 1_u64 << levels.window_bits;
                ("two-level", format!("{reason}; windows of {cells} cells are overlaid"))
            }
            Layout::Textbook { .. } if requested == Scheme::Textbook => {
                ("textbook", "as asked: 2n buckets, with X² cells for each".into())
            }
            Layout::Textbook { .. } => {
                ("textbook", format!("every draw of the {requested} scheme failed"))
            }
        };
        Self { keys, scheme, layout, statistics: &table.statistics, bytes }
    }

    fn of_packed(tables: &'a Tables, requested: Scheme, bytes: u64) -> Self {
        let scheme = if requested == Scheme::Textbook { requested } else { Scheme::Compact };
        match tables {
            Tables::Flat(table) => {
                let mut report = Self::of_table(table, scheme, bytes);
                if report.layout.0 == "direct" && table.kind == KeyKind::Integers && report.keys > 0
                {
                    report.layout =
                        ("consecutive", "the keys have no gap, so none is stored".into());
                }
                report
            }
            Tables::ByLength(ByLength { order, statistics, groups, .. }) => {
                let longest = groups.lengths - 1;
                let reason = format!(
                    "two levels for each length up to {longest}, so no key needs an offset"
                );
                Self { keys: order.len(), scheme, layout: ("by-length", reason), statistics, bytes }
            }
        }
    }

    /// The report as a JSON object.
    pub fn json(&self) -> serde_json::Value {
        let Self { keys, scheme, layout: (layout, reason), statistics, bytes } = self;
        serde_json::json!({
            "keys": keys,
            "scheme": scheme.to_string(),
            "layout": layout,
            "reason": reason,
            "buckets": statistics.buckets(),
            "sum_of_squares": statistics.sum_of_squares(),
            "top_level_tries": statistics.top_level_tries,
            "secondary_tries": statistics.secondary_tries,
            "overlay_tries": statistics.overlay_tries,
            "slots": statistics.slots,
            "bytes": bytes,
            "bucket_sizes": statistics.bucket_sizes,
        })
    }

    /// Writes the report for a person to read.
    pub fn write(&self, out: &mut dyn Write) -> io::Result<()> {
        let &Self { keys: n, scheme, layout: (layout, ref reason), statistics, bytes } = self;
        let per_key = |figure: u64| figure as f64 / n.max(1) as f64;
        let (squares, slots) = (statistics.sum_of_squares(), statistics.slots);

        writeln!(out, "keys             {n}")?;
        writeln!(out, "scheme           {scheme}")?;
        writeln!(out, "layout           {layout}: {reason}")?;
        writeln!(out, "buckets          {}", statistics.buckets())?;
        let (ratio, bound) = (per_key(squares), SQUARES_PER_KEY * n as u64);
        writeln!(
            out,
            "ΣX²              {squares} = {ratio:.2}n, within {SQUARES_PER_KEY}n = {bound}"
        )?;
        writeln!(out, "top-level tries  {}", statistics.top_level_tries)?;
        write!(out, "secondary tries  {}", statistics.secondary_tries)?;
        if statistics.secondary_tries > 0 {
            let occupied = statistics.buckets() - statistics.bucket_sizes[0];
            let mean = statistics.secondary_tries as f64 / occupied as f64;
            write!(out, ", or {mean:.2} for each bucket that holds a key")?;
        }
        if statistics.overlay_tries > 0 {
            write!(
                out,
                "\noverlay tries    {} more, for windows that found no room",
                statistics.overlay_tries
            )?;
        }
        writeln!(out, "\nslots            {slots} = {:.2}n", per_key(slots as u64))?;
        let each = per_key(bytes);
        writeln!(out, "bytes            {bytes}, or {each:.1} bytes per key, without the values")?;

        writeln!(out, "\nsize    buckets")?;
        let tallest = statistics.bucket_sizes.iter().fold(1, |tallest, &count| count.max(tallest));
        for (size, &count) in statistics.bucket_sizes.iter().enumerate() {
            let bar = "█".repeat((count * BAR_WIDTH).div_ceil(tallest));
            writeln!(out, "{}", format!("{size:>4} {count:>10}  {bar}").trim_end())?;
        }
        Ok(())
    }
}
