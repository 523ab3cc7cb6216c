//! Prints the ranges of the tables that `scripts/public-files` makes, as lookups find them.

include!("ages.rs");
include!("bidi.rs");
include!("blocks.rs");
include!("categories.rs");
include!("emoji.rs");
include!("extensions.rs");
include!("ipv4.rs");
include!("ipv6.rs");
include!("scripts.rs");
include!("xid.rs");

/// Asks for every character. A run ends at the surrogates.
fn each_character(name: &str, get: impl Fn(char) -> Option<String>) {
    let answers: Vec<_> = ('\0'..=char::MAX).map(|it| (u32::from(it), get(it))).collect();
    for run in answers.chunk_by(|left, right| left.0 + 1 == right.0 && left.1 == right.1) {
        if let (first, Some(value)) = &run[0] {
            println!("{name}\t{first}\t{}\t{value}", run[run.len() - 1].0);
        }
    }
}

/// Asks for the ends of each range, for its middle, and for its neighbours.
macro_rules! each_range {
    ($table:ident) => {
        for (range, place) in &$table {
            let (first, last) = range.into_inner();
            let has = |key| $table.get(&key) == Some(place);
            assert!(has(first) && has(first + (last - first) / 2) && has(last));
            assert!(!has(first.wrapping_sub(1)) && !has(last.wrapping_add(1)));
            println!("{}\t{first}\t{last}\t{place}", stringify!($table));
        }
    };
}

fn main() {
    each_character("AGES", |it| AGES.get(&it).map(ToString::to_string));
    each_character("BIDI", |it| BIDI.get(&it).map(ToString::to_string));
    each_character("BLOCKS", |it| BLOCKS.get(&it).map(ToString::to_string));
    each_character("CATEGORIES", |it| {
        CATEGORIES.get(&it).map(|row| format!("{:?} {}", row.category, row.class))
    });
    each_character("EMOJI", |it| EMOJI.get(&it).map(|all| all.join(" ")));
    each_character("EXTENSIONS", |it| EXTENSIONS.get(&it).map(|all| all.join(" ")));
    each_character("SCRIPTS", |it| SCRIPTS.get(&it).map(|script| format!("{script:?}")));
    each_character("XID", |it| XID.contains(&it).then(|| "XID_Continue".to_owned()));
    each_range!(IPV4);
    each_range!(IPV6);
}
