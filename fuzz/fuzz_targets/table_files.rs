//! The readers of table files, on whole files with some of their bytes changed, and on any bytes.

#![no_main]

use fks_gen::{PackOptions, Scheme};
use fks_runtime::internal::{Parts, Preamble};
use fks_runtime::{List, PackedMap};
use std::hint::black_box;
use std::sync::LazyLock;
use tempfile::NamedTempFile;

type Value<'a> = (char, Option<&'a str>, List<'a, List<'a, &'a str>>, &'a [u8], i128);

fn text(n: u32) -> String {
    format!("K{n}{}", "ü".repeat(n as usize % 12))
}

fn short(n: u32) -> String {
    format!("K{n}{}", "ü".repeat(n as usize % 2))
}

fn value(n: u32) -> (char, Option<String>, Vec<Vec<&'static str>>, [u8; 4], i128) {
    let lists = vec![vec!["字"; n as usize % 4]; n as usize % 3];
    ('é', (n % 3 > 0).then(|| text(n % 5)), lists, n.to_le_bytes(), -i128::from(n))
}

/// One for each type of key and each layout.
static FILES: LazyLock<[Vec<u8>; 11]> = LazyLock::new(|| {
    let (options, ordered) = (PackOptions::new(), PackOptions::new().ordered(true));
    let texts = |options: PackOptions, keys| options.pack((0..keys).map(|n| (text(n), value(n))));
    let integers = |step: u32| options.pack((0..20).map(|n| (n * step, value(n))));
    let files = [
        texts(options, 3),
        texts(options, 40),
        texts(options.ignore_ascii_case(true), 20),
        texts(options.scheme(Scheme::Textbook), 10),
        // Only so many keys, of so few lengths, stand grouped.
        options.pack((0..200).map(|n| (short(n), value(n % 4)))),
        ordered.ignore_ascii_case(true).pack((0..200).map(|n| (short(n), value(n % 4)))),
        texts(ordered, 20),
        ordered.pack((0..20_u32).rev().map(|n| (n, value(n)))),
        integers(1),
        integers(1000),
        options.pack((0..20).map(|n| ((text(n), n), value(n)))),
    ];
    files.map(Result::unwrap)
});

static FILE: LazyLock<NamedTempFile> = LazyLock::new(|| NamedTempFile::new().unwrap());

fn read_value((letter, text, lists, bytes, number): Value<'_>, file: &[u8]) {
    assert!(char::from_u32(black_box(letter as u32)).is_some());
    assert!(lists.len() <= file.len() && bytes.len() <= file.len());
    for text in lists.iter().take(4).flat_map(|list| list.iter().take(4)).chain(text) {
        assert!(std::str::from_utf8(text.as_bytes()).is_ok());
    }
    black_box(number);
}

/// Reads the file as one with these keys, both as it is opened and as `verified` lends it.
macro_rules! read_as {
    ($file:ident, $key:ty, |$n:ident| $query:expr) => {
        if let Ok(map) = PackedMap::<$key, Value<'_>, _>::open($file) {
            assert!(map.len() <= $file.len());
            let found = (0..24).filter_map(|$n| map.get_entry($query));
            let numbered = (0..24).filter_map(|$n| map.index(map.get_index($query)?));
            found.chain(numbered).chain(map.entries().take(50)).for_each(|(key, value)| {
                black_box(format!("{key:?}"));
                read_value(value, $file);
            });
            let verified = map.verified();
            verified
                .iter()
                .flat_map(|map| map.values().take(50))
                .for_each(|it| read_value(it, $file));
        }
    };
}

fn read(file: &[u8]) {
    read_as!(file, &str, |n| &text(n));
    read_as!(file, &str, |n| &short(n));
    read_as!(file, u32, |n| &(n * n));
    read_as!(file, (&str, u32), |n| &(text(n), n));
}

/// Makes the checksum right, as a forger would.
fn seal(file: &mut [u8]) {
    let Ok(preamble) = Preamble::read(file, file.len()) else { return };
    let checksum = Parts::of(file, preamble.text_start).checksum();
    // In place, so that a file which now claims format 3 stays one.
    file[16..24].copy_from_slice(&checksum.to_le_bytes());
}

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let [choice, edits @ ..] = data else { return };
    read(edits);
    let whole = &FILES[usize::from(choice % 16) % FILES.len()];
    let mut file = whole.clone();
    for edit in edits.chunks_exact(3) {
        file[usize::from(u16::from_le_bytes([edit[0], edit[1]])) % whole.len()] = edit[2];
    }
    read(&file);
    seal(&mut file);
    read(&file);

    // The commands read by the file's own description. Run with `-close_fd_mask=3`, since they print.
    if *choice >= 0xf0 {
        std::fs::write(FILE.path(), &file).unwrap();
        let path = FILE.path().to_str().unwrap();
        for command in [
            &["dump", path][..],
            &["get", path, "--number", "K1ü"],
            &["explain", path],
            &["get", path, "K1ü", "7"],
        ] {
            let is_read = fks_gen::run(command).is_ok();
            assert!(is_read || file != *whole || command[0] == "get");
        }
    }
});
