//! Counts the words of a text into a table file, and looks words up in it.
//!
//! ```sh
//! cargo run -p example-table-file -- count README.md counts.fks
//! cargo run -p example-table-file -- ask counts.fks table hash
//! ```

use fks_runtime::PackedMap;
use memmap2::Mmap;
use std::collections::HashMap;
use std::error::Error;
use std::fs::{self, File};
use std::io::Write;
use std::path::Path;
use std::process;

type Counts = PackedMap<&'static str, u32, Mmap>;

fn write(text: &str, path: &Path) -> Result<(), Box<dyn Error>> {
    let mut counts = HashMap::<&str, u32>::new();
    for word in text.split_whitespace() {
        *counts.entry(word).or_default() += 1;
    }
    // A program that has the old file mapped keeps it, since a rename leaves its bytes alone.
    // The draft must be a new file, or it might be one of the user's.
    let (bytes, draft) =
        (fks_gen::pack(counts)?, path.with_extension(format!("{}.tmp", process::id())));
    File::create_new(&draft)?.write_all(&bytes)?;
    Ok(fs::rename(draft, path)?)
}

/// It reads only the file's first page, however big the file is.
fn open(path: &Path) -> Result<Counts, Box<dyn Error>> {
    let file = File::open(path)?;
    // SAFETY: the file is only ever replaced, and never changed in place.
    let bytes = unsafe { Mmap::map(&file)? };
    Ok(PackedMap::open(bytes)?)
}

fn main() -> Result<(), Box<dyn Error>> {
    match &Vec::from_iter(std::env::args().skip(1))[..] {
        [command, text, table] if command == "count" => {
            write(&fs::read_to_string(text)?, table.as_ref())
        }
        [command, table, words @ ..] if command == "ask" => {
            let counts = open(table.as_ref())?;
            words.iter().for_each(|word| println!("{word}: {}", counts.get_or(word, 0)));
            Ok(())
        }
        _ => Err("usage: count TEXT TABLE, or ask TABLE WORD...".into()),
    }
}

#[test]
fn a_mapped_file_has_the_counts() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("counts.fks");
    write("to be or not to be", &path).unwrap();

    let counts = open(&path).unwrap();
    assert_eq!(counts.verify(), Ok(()));
    assert_eq!(["to", "not", "is"].map(|word| counts.get(word)), [Some(2), Some(1), None]);
}

#[test]
fn no_other_file_is_lost() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("notes.fks");
    for (extension, is_written) in [("draft", true), (&format!("{}.tmp", process::id()), false)] {
        fs::write(path.with_extension(extension), "mine").unwrap();
        assert_eq!(write("to be", &path).is_ok(), is_written);
        assert_eq!(fs::read(path.with_extension(extension)).unwrap(), b"mine");
    }
}
