//! The report of `fks explain`: how a table was built, and how one key is found in it.

mod bytes;
pub mod command;
mod trace;

pub use trace::trace;

use crate::data::literals::DatasetTable;
use crate::data::packing::literal_size;
use crate::generator::construct::Scheme;
use fks_runtime::internal::{Layout, SQUARES_PER_KEY};
use std::io::{self, Write};

const BAR_WIDTH: usize = 40;

/// The figures of a table. `requested` is the scheme that the user asked for.
pub struct Report<'a> {
    /// The table.
    pub source: &'a DatasetTable<'a>,
    /// The scheme asked for, which a fallback may have overridden.
    pub requested: Scheme,
}

impl Report<'_> {
    fn keys(&self) -> usize {
        self.source.table.order.len()
    }

    fn scheme(&self) -> Scheme {
        match self.source.table.view().layout {
            Layout::Textbook { .. } => Scheme::Textbook,
            _ => self.requested,
        }
    }

    /// The layout's name, and why it was chosen.
    fn layout(&self) -> (&'static str, String) {
        match self.source.table.view().layout {
            Layout::Direct { .. } if self.keys() == 0 => ("direct", "there are no keys".into()),
            Layout::Direct { .. } => {
                ("direct", "the keys fill most of their range, so each is its own slot".into())
            }
            Layout::OneLevel { bits } => (
                "one-level",
                format!("one function tells all keys apart within {} slots", 1 << bits),
            ),
            Layout::TwoLevel(levels) => {
                let reason = match self.requested {
                    Scheme::Compact => "it is the smallest",
                    _ => "the keys are too many or too long for one level",
                };
                let cells = 1_u64 << levels.window_bits;
                ("two-level", format!("{reason}; windows of {cells} cells are overlaid"))
            }
            Layout::Textbook { .. } if self.requested == Scheme::Textbook => {
                ("textbook", "as asked: 2n buckets, with X² cells for each".into())
            }
            Layout::Textbook { .. } => {
                ("textbook", format!("every draw of the {} scheme failed", self.requested))
            }
        }
    }

    /// The report as a JSON object.
    pub fn json(&self) -> serde_json::Value {
        let statistics = &self.source.table.statistics;
        let (layout, reason) = self.layout();
        serde_json::json!({
            "keys": self.keys(),
            "scheme": self.scheme().to_string(),
            "layout": layout,
            "reason": reason,
            "buckets": statistics.buckets(),
            "sum_of_squares": statistics.sum_of_squares(),
            "top_level_tries": statistics.top_level_tries,
            "secondary_tries": statistics.secondary_tries,
            "overlay_tries": statistics.overlay_tries,
            "slots": statistics.slots,
            "bytes": literal_size::of_keys(self.source),
            "bucket_sizes": statistics.bucket_sizes,
        })
    }

    /// Writes the report for a person to read.
    pub fn write(&self, out: &mut dyn Write) -> io::Result<()> {
        let statistics = &self.source.table.statistics;
        let n = self.keys();
        let per_key = |figure: u64| figure as f64 / n.max(1) as f64;
        let (layout, reason) = self.layout();
        let (squares, slots, bytes) =
            (statistics.sum_of_squares(), statistics.slots, literal_size::of_keys(self.source));

        writeln!(out, "keys             {n}")?;
        writeln!(out, "scheme           {}", self.scheme())?;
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
