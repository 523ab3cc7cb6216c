//! The ways to answer for a key in a file of ranges. Each gives a number of its own for each value.

use super::subjects::{Row, Subject, distinct_values};
use crate::dependencies::*;

pub const FAST: &str = "fast";
pub const COMPACT: &str = "compact";
pub const ICU: &str = "icu_properties";
pub const IDENT: &str = "unicode-ident";
pub const SEARCH: &str = "binary search";

pub struct Contender {
    pub name: &'static str,
    pub dependencies: String,
    /// Its tables, in a module of their own.
    pub items: String,
    /// The number for `key`.
    pub answer: &'static str,
    /// Whether it brings its own version of Unicode, which assigns more characters than the file.
    pub is_published: bool,
}

pub fn all(subject: Subject, rows: &[Row]) -> Vec<Contender> {
    let mut all = vec![ours(FAST, subject, rows), ours(COMPACT, subject, rows)];
    all.extend(match subject {
        Subject::Script => vec![
            icu("CodePointMapData::<props::Script>::new().get(key).to_icu4c_value()"),
            published("unicode-script", UNICODE_SCRIPT, "unicode_script::Script::from(key)"),
        ],
        Subject::Category => vec![
            icu("CodePointMapData::<props::GeneralCategory>::new().get(key)"),
            published(
                "unicode-general-category",
                UNICODE_GENERAL_CATEGORY,
                "unicode_general_category::get_general_category(key)",
            ),
        ],
        Subject::XidContinue => vec![
            published(IDENT, UNICODE_IDENT, "unicode_ident::is_xid_continue(key)"),
            icu("CodePointSetData::new::<props::XidContinue>().contains(key)"),
            trie(rows),
        ],
        Subject::Ipv4 | Subject::Ipv6 => vec![],
    });
    all.extend(subject.is_unicode().then(|| plain_match(rows)));
    all.push(binary_search(subject, rows));
    all
}

/// What `fks gen --const` writes.
pub fn ours(scheme: &'static str, subject: Subject, rows: &[Row]) -> Contender {
    let flags = [&subject.flags()[..], &["--const", "--scheme", scheme]].concat();
    let table = generate(&subject.file(), &flags);
    let (values, answer) = match subject {
        Subject::XidContinue => (String::new(), "table::MAP.contains(&key)"),
        Subject::Ipv4 | Subject::Ipv6 => (
            String::new(),
            "table::MAP.get(&key).and_then(|code| code.as_bytes().first_chunk()) \
                .map_or(0, |&code| u16::from_le_bytes(code))",
        ),
        Subject::Script | Subject::Category => {
            let variants = distinct_values(rows).join(", ");
            let values =
                format!("#[derive(Clone, Copy, Debug)] pub enum Value {{ Absent, {variants} }}");
            (values, "table::MAP.get_or(&key, Value::Absent)")
        }
    };
    let own = of_the_file(scheme, &table, answer);
    Contender {
        dependencies: Checkout::current().package("fks", &[]),
        items: values + &own.items,
        ..own
    }
}

fn of_the_file(name: &'static str, table: &str, answer: &'static str) -> Contender {
    let items = format!("mod table {{ {table} }}");
    Contender { name, dependencies: String::new(), items, answer, is_published: false }
}

fn published(name: &'static str, dependency: &str, answer: &'static str) -> Contender {
    Contender {
        dependencies: dependency.into(),
        is_published: true,
        ..of_the_file(name, "", answer)
    }
}

fn icu(answer: &'static str) -> Contender {
    Contender { items: "use icu_properties::*;".into(), ..published(ICU, ICU_PROPERTIES, answer) }
}

fn trie(rows: &[Row]) -> Contender {
    let keys = rows.iter().flat_map(|row| row.keys.clone()).map(|key| key as u32);
    let trie = ucd_trie::TrieSetOwned::from_codepoints(keys).expect("they are code points");
    let trie = trie.as_slice();
    let table = format!(
        "pub const SET: ucd_trie::TrieSetSlice = ucd_trie::TrieSetSlice {{ tree1_level1: &{:?},
            tree2_level1: &{:?}, tree2_level2: &{:?},
            tree3_level1: &{:?}, tree3_level2: &{:?}, tree3_level3: &{:?} }};",
        trie.tree1_level1,
        trie.tree2_level1,
        trie.tree2_level2,
        trie.tree3_level1,
        trie.tree3_level2,
        trie.tree3_level3,
    );
    let own = of_the_file("ucd-trie", &table, "table::SET.contains_char(key)");
    Contender { dependencies: UCD_TRIE.into(), ..own }
}

/// What `row` makes of each row's ends, and of its value's number from 1.
fn each(rows: &[Row], row: impl Fn(u128, u128, usize) -> String) -> String {
    let values = distinct_values(rows);
    let number = |value: &str| values.partition_point(|&other| other <= value);
    rows.iter().map(|it| row(*it.keys.start(), *it.keys.end(), number(&it.value))).collect()
}

fn plain_match(rows: &[Row]) -> Contender {
    let arms = each(rows, |first, last, value| format!("{first}..={last} => {value},\n"));
    let function =
        format!("#[inline] pub fn get(key: u32) -> u8 {{ match key {{ {arms} _ => 0 }} }}");
    of_the_file("match", &function, "table::get(key.into())")
}

fn binary_search(subject: Subject, rows: &[Row]) -> Contender {
    let key = if subject == Subject::Ipv6 { "u128" } else { "u32" };
    let (len, rows) = (rows.len(), each(rows, |first, last, it| format!("({first},{last},{it}),")));
    let table = format!(
        "static ROWS: [({key}, {key}, u16); {len}] = [{rows}];
        #[inline] pub fn get(key: {key}) -> u16 {{
            let row = ROWS.get(ROWS.partition_point(|row| row.1 < key));
            row.filter(|row| row.0 <= key).map_or(0, |row| row.2)
        }}"
    );
    of_the_file(SEARCH, &table, "table::get(key.into())")
}
