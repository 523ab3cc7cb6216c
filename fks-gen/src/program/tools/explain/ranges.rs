//! `fks explain` on a file of ranges: the layout, its bytes, and one lookup.

use crate::data::dataset::Value;
use crate::data::ranges::RangeInput;
use crate::generator::ranges::{KeyNumber, RangeTable};
use serde_json::json;
use std::io::{self, Write};

pub struct RangeReport<'a> {
    pub input: &'a RangeInput,
    pub table: &'a RangeTable,
}

impl RangeReport<'_> {
    /// The steps of looking `key` up, each with its name. The last is the result.
    pub fn trace(&self, key: KeyNumber) -> Vec<(&'static str, String)> {
        let (steps, number) = self.table.trace(key);
        let result = match (number, &self.input.values) {
            (None, _) => "not found".to_owned(),
            (Some(_), None) => "found".to_owned(),
            (Some(number), Some(values)) => {
                format!("found, with the value {}", Value(values, number as usize))
            }
        };
        steps.into_iter().map(|step| ("step", step)).chain([("result", result)]).collect()
    }

    pub fn json(&self) -> serde_json::Value {
        let table = self.table;
        let parts =
            table.parts().into_iter().map(|(name, bytes)| json!({ "part": name, "bytes": bytes }));
        json!({
            "ranges": table.len,
            "values": table.options.values,
            "scheme": table.options.scheme.to_string(),
            "layout": table.summary(),
            "bytes": table.bytes().len(),
            "parts": Vec::from_iter(parts),
        })
    }

    pub fn write(&self, out: &mut dyn Write) -> io::Result<()> {
        let table = self.table;
        writeln!(out, "ranges           {}", table.len)?;
        if let Some(values) = table.options.values {
            writeln!(out, "distinct values  {values}")?;
        }
        writeln!(out, "scheme           {}", table.options.scheme)?;
        writeln!(out, "layout           {}", table.summary())?;
        writeln!(out, "bytes            {}, without the values", table.bytes().len())?;
        writeln!(out, "\n     bytes  part")?;
        table.parts().iter().try_for_each(|(name, bytes)| writeln!(out, "{bytes:>10}  {name}"))
    }
}
