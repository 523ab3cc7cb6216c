//! The races of packed tables: rows that are compiled in, and files that are opened.

use super::comparison::compare;
use super::contender::{Contender, HIDDEN, LAZY, Lookup, VISIBLE};
use super::peers;
use super::suite::{Suite, suite};
use crate::dependencies::{Checkout, PRECOMPUTED_MAP, phf};
use crate::files::formats;
use crate::sets::{self, Set};

const OURS: &str = "PackedMap";
const HIDDEN_ROWS: &str = "PackedMap hidden";
const PEER: &str = "precomputed-map";
const ONE_FIELD: &str = "a table of that field alone";

pub fn rows() -> Suite {
    let runtime = &Checkout::current().package("fks", &[]);
    let one_field = |set: &Set| set.first_field_only().packed_rows();
    let text = Set::first_text;
    let contenders = vec![
        reader(OURS, runtime, VISIBLE, Set::const_packed_rows, text),
        reader(HIDDEN_ROWS, runtime, HIDDEN, Set::packed_rows, text),
        reader(ONE_FIELD, runtime, HIDDEN, one_field, text).only_on(Set::has_several_fields),
        reader("phf hidden", &phf("phf", &["macros"]), HIDDEN, Set::phf_rows, text),
        // Its table is a type, so it cannot be hidden.
        reader(PEER, PRECOMPUTED_MAP, VISIBLE, Set::precomputed_rows, Set::precomputed_first_text),
    ];
    let comparisons = vec![
        compare(OURS, PEER),
        compare(HIDDEN_ROWS, "phf hidden").mean_at_least(2.2),
        compare(HIDDEN_ROWS, PEER),
        compare(HIDDEN_ROWS, ONE_FIELD).mean_at_least(0.9),
    ];
    Suite {
        condition: ", one text of a row",
        ..suite("packed", sets::with_rows(), contenders, comparisons)
    }
}

/// It finds a row in `table`, and reads the length and the last byte of a `text` of it.
fn reader(
    name: &str,
    dependencies: &str,
    setup: &'static str,
    table: fn(&Set) -> String,
    text: fn(&Set) -> String,
) -> Contender {
    Contender::new(name, dependencies, move |set| {
        let answer = format!(
            "match map.get({}) {{
                Some(row) => {{
                    let text: &[u8] = {}.as_ref();
                    (text.len() as u64) << 8 | text.last().map_or(0, |&byte| u64::from(byte))
                }}
                None => 0,
            }}",
            set.query(),
            text(set),
        );
        Lookup { items: table(set), setup, answer }
    })
}

pub fn files() -> Suite {
    let mut contenders = Vec::from(formats::all().map(|format| {
        Contender::new(format.name, &format.dependencies.clone(), move |set| {
            Lookup::new(format.lazy(set), LAZY, format.get)
        })
    }));
    contenders.insert(1, peers::hashbrown());
    let comparisons = vec![
        compare(OURS, "hashbrown").mean_at_least(1.1).worst_at_least(0.7),
        compare(OURS, "rkyv").mean_at_least(1.75),
        compare(OURS, "fst").mean_at_least(4.0),
    ];
    Suite {
        condition: ", an opened file",
        rounds: 5,
        ..suite("files", sets::for_files(), contenders, comparisons)
    }
}
