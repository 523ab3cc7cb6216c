//! The comparison as a table with bars, or as JSON.

use super::{Comparison, Rates, Row};
use serde_json::{Value, json};
use std::io::{self, Write};

const BAR_WIDTH: usize = 12;

impl Comparison {
    /// An array with an object for each structure.
    pub fn json(&self) -> Value {
        let object = |row: &Row| {
            json!({
                "structure": row.structure,
                "family": row.family,
                "hit_ns": row.hit_ns,
                "miss_ns": row.miss_ns,
                "build_ns_per_key": row.build_ns_per_key,
                "bytes_per_key": row.bytes_per_key,
                "worst_probes": row.worst_probes,
                "measured_false_positive_rate": row.rates.map(|rates| rates.measured),
                "predicted_false_positive_rate": row.rates.map(|rates| rates.predicted),
            })
        };
        self.rows.iter().map(object).collect()
    }

    /// Writes the table for a person to read.
    pub fn write(&self, out: &mut dyn Write) -> io::Result<()> {
        let slowest = self.rows.iter().map(|row| row.hit_ns.max(row.miss_ns)).fold(0.0, f64::max);
        let timed = |ns: f64| format!("{ns:>8.1} {:BAR_WIDTH$}", bar(ns / slowest));
        let mut line = |[name, family, hit, miss, build, bytes, probes]: [&str; 7]| {
            writeln!(out, "{name:<15}{family:<14}{hit}{miss}{build:>10}{bytes:>8}{probes:>8}")
        };
        let heading = |text: &str| format!("{text:>8} {:BAR_WIDTH$}", "");

        line(["", "", &heading("hit"), &heading("miss"), "build", "bytes", "worst"])?;
        line(["structure", "family", &heading("ns"), &heading("ns"), "ns/key", "/key", "probes"])?;
        for row in &self.rows {
            line([
                row.structure,
                row.family.unwrap_or(""),
                &timed(row.hit_ns),
                &timed(row.miss_ns),
                &format!("{:.0}", row.build_ns_per_key),
                &format!("{:.1}", row.bytes_per_key),
                &row.worst_probes.map_or("-".into(), |probes| probes.to_string()),
            ])?;
        }

        writeln!(out, "\nkeys: {}; all maps gave the same answers", self.keys)?;
        for Rates { measured, predicted } in self.rows.iter().filter_map(|row| row.rates) {
            let [measured, predicted] = [measured, predicted].map(|rate| 100.0 * rate);
            writeln!(
                out,
                "bloom false positives: {measured:.2}% measured, {predicted:.2}% predicted"
            )?;
        }
        Ok(())
    }
}

/// A bar of this share of the full width, to an eighth of a character.
fn bar(share: f64) -> String {
    let eighths = (share * (8 * BAR_WIDTH) as f64).ceil() as usize;
    "█".repeat(eighths / 8) + ["", "▏", "▎", "▍", "▌", "▋", "▊", "▉"][eighths % 8]
}
