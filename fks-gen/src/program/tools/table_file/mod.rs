//! Reads a table file of any types, by its own description: `fks get` and `fks dump`.

pub mod commands;
mod description;
mod json;
mod key;
pub mod sizes;

use crate::data::diagnostic::Diagnostic;
use crate::data::read::source::is_standard_input;
use crate::generator::pack::schema::Schema;
use fks_runtime::internal::{DAMAGED, Head, MAGIC, Parts, Place, Preamble};
use fks_runtime::packed::Error;
use fks_runtime::v3::Cell;
use std::fs::File;
use std::io::{self, BufRead, Read};
use std::path::Path;

/// A file whose checksum is right.
pub struct TableFile {
    name: String,
    bytes: Vec<u8>,
    preamble: Preamble,
}

/// The table of a file, or one of its indexes.
pub struct Stored<'a> {
    /// Empty for the table itself.
    pub name: String,
    pub head: Head,
    pub parts: Parts<'a>,
    pub key: Schema,
    pub value: Schema,
}

impl<'a> Stored<'a> {
    /// The cell of the key of the entry that has this number. Its value's follows it.
    fn key_of(&self, number: u32) -> Cell<'a> {
        self.key_at(self.head.place_of(self.parts.bytes, number))
    }

    fn key_at(&self, place: Place) -> Cell<'a> {
        place.within(self.head.first_entry(self.parts).skip_nodes(1))
    }
}

impl TableFile {
    /// Whether the file starts as a table file does, even if it is damaged further on.
    pub fn is_at(path: &Path) -> bool {
        let signature = &MAGIC[..4];
        if is_standard_input(path) {
            return io::stdin().lock().fill_buf().is_ok_and(|start| start.starts_with(signature));
        }
        // What is read from a pipe is gone.
        let mut start = [0; 4];
        let is_read =
            path.is_file() && File::open(path).and_then(|mut it| it.read_exact(&mut start)).is_ok();
        is_read && start == signature
    }

    pub fn read(path: &Path) -> Result<Self, Diagnostic> {
        let (name, bytes) = match is_standard_input(path) {
            true => ("standard input".to_owned(), read_table(io::stdin().lock())),
            false => (path.display().to_string(), File::open(path).and_then(read_table)),
        };
        let unreadable =
            |cause| Diagnostic::error(format!("cannot read the file: {cause}")).in_file(&name);
        let bytes = bytes.map_err(unreadable)?;
        Self::verified(name, bytes)
    }

    pub fn verified(name: String, bytes: Vec<u8>) -> Result<Self, Diagnostic> {
        let verify =
            |preamble: Preamble| Parts::of(&bytes, preamble.text_start).verify().map(|()| preamble);
        let preamble = Preamble::read(&bytes, bytes.len())
            .and_then(verify)
            .map_err(|error| refusal(&name, error))?;
        Ok(Self { name, bytes, preamble })
    }

    /// The table, and then each index.
    pub fn tables(&self) -> Result<Vec<Stored<'_>>, Diagnostic> {
        let heads = 0..self.preamble.heads as usize;
        heads.map(|number| self.stored(Head::read(self.parts().bytes, number))).collect()
    }

    /// The index of this name, or with none the table.
    pub fn table(&self, index: Option<&str>) -> Result<Stored<'_>, Diagnostic> {
        self.stored(Head::named(self.parts(), index.unwrap_or_default()))
    }

    fn parts(&self) -> Parts<'_> {
        Parts::of(&self.bytes, self.preamble.text_start)
    }

    fn stored(&self, head: Result<Head, Error>) -> Result<Stored<'_>, Diagnostic> {
        let (head, parts) = (head.map_err(|error| refusal(&self.name, error))?, self.parts());
        let [key, value] =
            description::parse(head.description.of(parts.bytes)).ok_or_else(|| self.forged())?;
        let name = String::from_utf8_lossy(head.name.of(parts.bytes)).into_owned();
        Ok(Stored { name, head, parts, key, value })
    }

    /// The error for contents that fks cannot have written.
    fn forged(&self) -> Diagnostic {
        refusal(&self.name, DAMAGED)
    }
}

fn refusal(name: &str, error: Error) -> Diagnostic {
    Diagnostic::error(error.to_string()).in_file(name)
}

/// Stops at once if this is no table, and at the format's limit, so an endless device does no harm.
fn read_table(mut source: impl Read) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    source.by_ref().take(MAGIC.len() as u64).read_to_end(&mut bytes)?;
    if bytes == MAGIC {
        source.take(u32::MAX.into()).read_to_end(&mut bytes)?;
    }
    Ok(bytes)
}

/// The type and the cell of each field of a tuple or a struct.
fn fields<'s, 'a>(
    schema: &'s Schema,
    cell: Cell<'a>,
) -> impl Iterator<Item = (&'s Schema, Cell<'a>)> {
    schema.within().iter().scan(cell.first_field(), |next, field| {
        Some((field, std::mem::replace(next, next.skip_nodes(field.nodes()))))
    })
}
