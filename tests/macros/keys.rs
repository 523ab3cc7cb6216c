use fks::{Map, OrderedSet, Set, map, ordered_set, set};
use std::borrow::Cow;
use std::ffi::{CStr, CString};

#[test]
fn strings_take_every_form_of_query() {
    static MAP: Map<&str, u8> = map! { "" => 0, "a" | r"b\" => 1, "tab\t\u{e9}" => 2 };
    let owned = String::from("a");
    assert_eq!(MAP.get(""), Some(&0));
    assert_eq!(MAP.get("b\\"), Some(&1));
    assert_eq!(MAP.get("tab\té"), Some(&2));
    assert_eq!(MAP.get(&owned), Some(&1));
    assert_eq!(MAP.get(&owned.as_str()), Some(&1));
    assert_eq!(MAP.get(&Cow::from(&owned)), Some(&1));
    assert_eq!(MAP.get(&Box::<str>::from("a")), Some(&1));
    assert_eq!(MAP.get(owned.as_ref()), Some(&1));
    assert_eq!(MAP[&owned], 1);
    assert_eq!(MAP.get("A"), None);
}

#[test]
fn bytes_in_every_spelling() {
    static SLICES: Map<&[u8], u8> = map! { b"a" => 1, b"\xff\0" => 2, &[1, 2, 3] => 3 };
    static ARRAYS: Set<[u8; 2]> = set! { [0u8, 1], [b'a', 0x62], *b"cd" };
    static REFERENCES: Set<&[u8; 2]> = set! { b"ab", b"cd" };
    static BYTES: Set<u8> = set! { b'a', 7, b'\n' };
    assert_eq!(SLICES.get(b"\xff\0"), Some(&2));
    assert_eq!(SLICES.get(&vec![1, 2, 3]), Some(&3));
    assert_eq!(SLICES.get(&b"ab"[..1]), Some(&1));
    assert!(ARRAYS.contains(&[0, 1]) && ARRAYS.contains(b"ab") && ARRAYS.contains(b"cd"));
    assert!(!ARRAYS.contains(b"a"));
    assert!(REFERENCES.contains(b"cd") && !REFERENCES.contains(b"ac"));
    assert!(BYTES.contains(&b'a') && BYTES.contains(&10) && !BYTES.contains(&8));
}

#[test]
fn c_strings_alone_and_in_tuples() {
    static CALLS: Map<&CStr, u8> = map! { c"open" => 2, c"" | c"\xff" => 3 };
    static PAIRS: Set<(&CStr, u8)> = set! { (c"open", 1), (c"close", 1) };
    let local = CString::new("open").unwrap();
    assert_eq!((CALLS.get(&local), CALLS[c"\xff"], CALLS.get(c"ope")), (Some(&2), 3, None));
    assert!(PAIRS.contains(&(local.as_c_str(), 1)) && !PAIRS.contains(&(c"open", 2)));
}

#[test]
fn chars_and_bools() {
    static CHARS: Map<char, u8> = map! { 'a' => 1, '\u{10ffff}' => 2, '\'' => 3 };
    static BOOLS: Map<bool, &str> = map! { true => "yes", false => "no" };
    assert_eq!((CHARS[&char::MAX], CHARS[&'\''], CHARS.get(&'b')), (2, 3, None));
    assert_eq!((BOOLS[&true], BOOLS[&false]), ("yes", "no"));
}

#[test]
fn all_twelve_integer_types_with_or_without_a_suffix() {
    macro_rules! check {
        ($($integer:ty: $($key:expr),+;)*) => {$({
            static SET: Set<$integer> = set! { $($key),+ };
            $(const _: () = assert!(SET.contains_const(&$key));)+
            $(assert!(SET.contains(&$key), "{}", stringify!($integer, $key));)+
            assert!(!SET.contains(&42) && !SET.contains_const(&42));
        })*};
    }
    check! {
        u8: 3, 9, 200;
        u16: 1u16, 65535;
        u32: 0, 0xffff_ffff, 0b101, 0o17;
        u64: 1u64, 0xffff_ffff_ffff_ffff, 0x8000_0000_0000_0000;
        u128: 1, 0x1_0000_0000_0000_0001, 0xffff_ffff_ffff_ffff_ffff_ffff_ffff_ffff;
        usize: 14usize, 0, 4_000_000_000;
        i8: -128i8, -1, 127;
        i16: -32768, 32767;
        i32: -2, -1, 0, 1;
        i64: -0x8000_0000_0000_0000, -1, 0x7fff_ffff_ffff_ffff;
        i128: -1, 0xffff_ffff_ffff_ffff, -0x8000_0000_0000_0000_0000_0000_0000_0000;
        isize: -1isize, 14;
    }
}

#[test]
fn later_keys_take_the_type_of_the_first() {
    let set = set! { 1u8, 2, 200 };
    assert_eq!(set.iter().map(size_of_val).sum::<usize>(), 3);
    assert!(set.contains(&200));
}

#[test]
fn the_parts_of_a_tuple_are_delimited() {
    static PAIRS: Map<(&str, &str), u8> = map! { ("ab", "c") => 1, ("a", "bc") => 2 };
    assert_eq!((PAIRS[&("ab", "c")], PAIRS[&("a", "bc")]), (1, 2));
    assert_eq!(PAIRS.get(&("abc", "")), None);
}

#[test]
fn tuples_take_local_and_owned_queries() {
    static PAIRS: Map<(&str, u8), u8> = map! { ("a", 1) | ("b", 2) => 7 };
    static NESTED: Set<((&str, i8), [u8; 2], (char,))> = set! { (("a", -1), [1, 2], ('x',)) };
    static BYTES: Set<(&[u8], bool)> = set! { (b"a", true), (b"bc", false) };
    let local = String::from("a");
    assert_eq!(PAIRS.get(&(local.as_str(), 1)), Some(&7));
    assert_eq!(PAIRS.get(&(&local, 1)), Some(&7));
    assert_eq!(PAIRS.get(&(Cow::from("b"), 2)), Some(&7));
    assert_eq!(PAIRS.get(&(local.clone(), 1)), Some(&7));
    assert_eq!(PAIRS.get(&(local.clone(), 2)), None);
    assert!(NESTED.contains(&((local.as_str(), -1), [1, 2], ('x',))));
    assert!(NESTED.contains(&((local, -1), b"\x01\x02", ('x',))));
    assert!(BYTES.contains(&(b"bc".to_vec(), false)) && BYTES.contains(&(b"a", true)));
}

#[test]
fn keys_pass_through_macro_rules_as_any_fragment() {
    macro_rules! through {
        ($literal:literal, $expr:expr, $pattern:pat, $tree:tt, #[$meta:meta] $gated:expr) => {
            ordered_set! { $literal, $expr, $pattern, $tree, #[$meta] $gated }
        };
    }
    static SET: OrderedSet<i8> = through!(
        -1,
        -2,
        3 | 4,
        5,
        #[cfg(any())]
        6
    );
    assert_eq!(SET.iter().copied().collect::<Vec<_>>(), [-1, -2, 3, 4, 5]);
    assert_eq!(SET.get_index(&-2), Some(1));
}

#[test]
fn the_scheme_and_the_seed_change_nothing_but_the_layout() {
    static PLAIN: Set<u32> = set! { 1, 10, 100, 1000, 10_000 };
    static CLASSIC: Set<u32> =
        set! { #![scheme = "textbook"] #![seed = 7] 1, 10, 100, 1000, 10_000 };
    assert!(PLAIN.iter().ne(&CLASSIC));
    assert_eq!(PLAIN, CLASSIC);
    const { assert!(CLASSIC.contains_const(&100) && !CLASSIC.contains_const(&101)) };
}

#[test]
fn a_compact_table_has_every_method() {
    const LONG: &str = "a key that is longer than a record";
    static WORDS: Map<&str, u8> = map! {
        #![scheme = "compact"]
        #![ignore_ascii_case]
        "if" => 1, "else" => 2, "a key that is longer than a record" => 3,
    };
    static CODES: fks::OrderedMap<u16, char> =
        fks::ordered_map! { #![scheme = "compact"] 404 => 'n', 200 => 'o' };
    assert_eq!(["IF", "else", LONG, "iffy"].map(|word| WORDS.get_or(word, 0)), [1, 2, 3, 0]);
    assert_eq!([200, 404, 500].map(|code| CODES.get_or(&code, '?')), ['o', 'n', '?']);
    assert_eq!((WORDS.get_key("Else"), CODES.get_index(&200)), (Some(&"else"), Some(1)));
    const { assert!(*WORDS.get_const(LONG).unwrap() == 3 && !WORDS.contains_const("of")) };
    assert!(
        fks::switch!(LONG, { #![scheme = "compact"] "a key that is longer than a record" => true, _ => false })
    );
}
