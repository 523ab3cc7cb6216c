//! The races of packed tables: rows that are compiled in, and files that are opened.

use super::comparison::compare;
use super::contender::{Contender, HIDDEN, LAZY, Lookup};
use super::peers;
use super::suite::{Suite, suite};
use crate::dependencies::{Checkout, PRECOMPUTED_MAP, phf};
use crate::files::formats;
use crate::sets::{self, Set};

const OURS: &str = "PackedMap";
const ONE_FIELD: &str = "a table of that field alone";

pub fn rows() -> Suite {
    let runtime = &Checkout::current().package("fks", &[]);
    let one_field = |set: &Set| set.first_field_only().packed_rows();
    let contenders = vec![
        reader(OURS, runtime, Set::packed_rows, Set::first_text),
        reader(ONE_FIELD, runtime, one_field, Set::first_text).only_on(Set::has_several_fields),
        reader("phf", &phf("phf", &["macros"]), Set::phf_rows, Set::first_text),
        reader(
            "precomputed-map",
            PRECOMPUTED_MAP,
            Set::precomputed_rows,
            Set::precomputed_first_text,
        ),
    ];
    let comparisons = vec![
        compare(OURS, "phf").mean_at_least(2.2),
        compare(OURS, "precomputed-map"),
        compare(OURS, ONE_FIELD).mean_at_least(0.9),
    ];
    Suite {
        condition: ", one text of a row",
        ..suite("packed", sets::with_rows(), contenders, comparisons)
    }
}

/// It finds a row in a hidden `table`, and reads the length and the last byte of a `text` of it.
fn reader(
    name: &str,
    dependencies: &str,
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
        Lookup { items: table(set), setup: HIDDEN, answer }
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
