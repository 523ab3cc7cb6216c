//! The line that recommends `--packed`.

use crate::data::input::Input;
use crate::data::literals::DatasetTable;
use crate::data::packing::{PackedFile, literal_size};
use crate::generator::construct::Options;

/// A smaller table is not worth a change of type.
const BIG_BYTES: u64 = 200_000;
const SEVERALFOLD: f64 = 2.5;

/// There is none unless the table is big, and packing would shrink it severalfold.
pub fn to_pack(input: &Input, table: &DatasetTable<'_>) -> Option<String> {
    let literals =
        literal_size::of_keys(table) + literal_size::of_values(table).iter().sum::<u64>();
    if literals < BIG_BYTES {
        return None;
    }
    let file = PackedFile::with_indexes(input, &[], &Options::default()).ok()?;
    let packed = file.pieces().iter().map(|it| it.len()).sum::<usize>();
    let [literals, packed] = [literals as f64, packed as f64].map(|bytes| bytes / 1e6);
    (literals >= SEVERALFOLD * packed).then(|| {
        format!("note: this table adds about {literals:.2} MB to a program; with `--packed` it would add about {packed:.2} MB")
    })
}
