//! Any text gives errors on lines that it has, or a file in which a second run finds no table.

#![no_main]

use fks_gen::{Scheme, internal::migrate};

/// What the bytes from 128 on stand for, so that random input soon looks like a table.
const PHRASES: [&str; 16] = [
    "::phf::Map { key: 1, disps: &[], entries: &[",
    "phf::OrderedMap { key: 1, pilots: &[], idxs: &[], entries: &[",
    "::phf::Set { map: ::phf::Map { key: 1, disps: &[], entries: ::phf::Slice::Static(&[",
    "] }",
    "]) } }",
    "static M: phf::Map<&[u16], V> = ",
    "type K = ([u8; 2], &[i8]);",
    "(\"a\", 1),",
    "(&[1, 2], ()),",
    "(([], &[3]), 0),",
    "UniCase::unicode(",
    "Ascii::new(",
    "\"ß\"",
    "'é'",
    "\r\n",
    "\u{feff}",
];

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let mut source = String::new();
    for &byte in data {
        match byte {
            ..128 => source.push(byte.into()),
            _ => source += PHRASES[usize::from(byte) % PHRASES.len()],
        }
    }
    match migrate(&source, Scheme::Fast) {
        Ok(once) => {
            assert_eq!(once.lines.is_empty(), once.source == source);
            let twice = migrate(&once.source, Scheme::Fast).expect(&once.source);
            assert_eq!(twice.source, once.source);
        }
        Err(problems) => {
            for problem in problems {
                let lines = 1..=source.lines().count();
                assert!(lines.contains(&(problem.line as usize)), "{}", problem.message());
            }
        }
    }
});
