//! Each kind of key gets the very index that a builder gives it.

use super::{migrated, phf_map};
use fks_gen::{FmtConst, PhfHash};
use uncased::UncasedStr;
use unicase::{Ascii, UniCase};

/// `keys` are each as the program has it, and as phf wrote it. `key_type` is as declared.
#[track_caller]
fn assert_like_builder<K: PhfHash + Eq + FmtConst>(key_type: &str, keys: [(K, &str); 2]) {
    let (mut builder, mut entries) = (fks_gen::Map::new(), String::new());
    for (value, (key, written)) in keys.into_iter().enumerate() {
        builder.entry(key, value.to_string());
        entries += &format!("({written}, {value}),\n");
    }
    let built = builder.phf_path("::phf").build().to_string();
    let migrated = migrated(&format!("const M: phf::Map<{key_type}, u8> = {};", phf_map(&entries)));

    let (index, _) = built.split_once("keys:").unwrap();
    let (_, values) = built.split_once("values:").unwrap();
    assert!(migrated.contains(index) && migrated.contains(values), "{built}\n{migrated}");
}

#[test]
fn scalars_and_strings() {
    assert_like_builder("&str", [("\"\\\0", r#""\"\\\0""#), ("é\u{200b}", r#""é\u{200b}""#)]);
    assert_like_builder("&str", [("a\nb", "r\"a\r\nb\""), ("ab", "\"a\\\r\n   b\"")]);
    assert_like_builder("char", [('"', "'\"'"), ('é', "'é'")]);
    assert_like_builder("bool", [(true, "true"), (false, "false")]);
    assert_like_builder("u8", [(97_u8, "b'a'"), (255, "0xff_u8")]);
    assert_like_builder("u64", [(u64::MAX, "18446744073709551615"), (0, "0")]);
    let least = "-170141183460469231731687303715884105728";
    assert_like_builder("i128", [(i128::MIN, least), (-1, "- 1")]);
}

#[test]
fn arrays_and_tuples() {
    assert_like_builder("&[u8]", [(&[1_u8, 2][..], "&[1, 2]"), (&[], "&[]")]);
    assert_like_builder("&'static [u16]", [(&[1_u16, 2][..], "&[1, 2]"), (&[], "&[]")]);
    assert_like_builder("[u8; 1]", [([1_u8], "[1]"), ([2], "[2]")]);
    assert_like_builder("[usize; 1]", [([1_usize], "[1]"), ([2], "[2]")]);
    assert_like_builder(
        "(&[i8], (char, [u8; 1]))",
        [
            ((&[1_i8][..], ('a', [2_u8])), "(&[1], ('a', [2]))"),
            ((&[], ('b', [3])), "(&[], ('b', [3]))"),
        ],
    );

    // Here the keys themselves tell.
    assert_like_builder("Key", [(&[1_u8][..], "&[1]"), (b"a", "b\"a\"")]);
    assert_like_builder("Key", [([1_u8], "[1]"), ([2], "[2u8]")]);
    assert_like_builder("Key", [([1_i8], "[1]"), ([2], "[2i8]")]);
    assert_like_builder("Key", [([1_i8], "[1]"), ([-2], "[-2]")]);
    assert_like_builder("Key", [([1_u32], "[1]"), ([256], "[256]")]);
    assert_like_builder("Key", [([true], "[true]"), ([false], "[false]")]);
    assert_like_builder("Key", [(['a'], "['a']"), (['b'], "['b']")]);
}

#[test]
fn caseless_wrappers() {
    assert_like_builder(
        "UniCase<&str>",
        [
            (UniCase::new("Ab"), r#"UniCase::ascii("Ab")"#),
            (UniCase::new("Maße"), r#"UniCase::unicode("Maße")"#),
        ],
    );
    assert_like_builder(
        "Ascii<&str>",
        [
            (Ascii::new("É"), r#"Ascii::new("É")"#),
            (Ascii::new("é"), r#"::unicase::Ascii::new("é",)"#),
        ],
    );
    let transmuted = "unsafe {\n::std::mem::transmute::<&'static str, &'static UncasedStr>(\n\
        \"Over Sixteen Bytes, É\",\n)\n}";
    assert_like_builder(
        "&UncasedStr",
        [
            (UncasedStr::new("Ab"), r#"UncasedStr::new("Ab")"#),
            (UncasedStr::new("Over Sixteen Bytes, É"), transmuted),
        ],
    );
}
