//! `packed` in `include_map!` and `include_set!`.

use fks::{PackedMap, PackedSet, StrMap, StrSet};

#[test]
fn they_answer_as_the_literals_do() {
    static PACKED: PackedMap<&str, &str> =
        fks::include_map!("examples/data/mime.csv", key = "extension", value = "type", packed);
    static PLAIN: StrMap<str> = fks::include_map!(
        "examples/data/mime.csv",
        key = "extension",
        value = "type",
        packed = false
    );
    let forever: Option<&'static str> = PACKED.get("png");
    assert_eq!((forever, PACKED.len(), PACKED.verify()), (Some("image/png"), PLAIN.len(), Ok(())));
    assert!(PLAIN.entries().all(|(key, value)| PACKED.get(key) == Some(value)));

    let packed: PackedSet<&str> =
        fks::include_set!("examples/data/reserved.txt", packed, ignore_case);
    static WORDS: StrSet = fks::include_set!("examples/data/reserved.txt");
    assert!(WORDS.iter().all(|word| packed.get_key(&word.to_uppercase()) == Some(word)));
}
