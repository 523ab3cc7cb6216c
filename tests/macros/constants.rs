use fks::{Map, OrderedMap, OrderedSet, Set, map, ordered_map, ordered_set, set, switch};
use std::ffi::CStr;

const PING: u16 = 9;
const NAME: &str = "name";
const LONG: &str = "a key that is longer than a record";

#[test]
fn paths_macros_casts_and_arithmetic_mix_with_literals() {
    static OPCODES: Map<u16, &str> = map! {
        PING => "ping", PING + 1 => "pong", 0 => "continue", u16::MAX => "last", b'a' as u16 => "a",
    };
    static NAMES: Set<&str> =
        set! { concat!("a", "b"), stringify!(c), env!("CARGO_PKG_NAME"), "d", self::LONG, "" };
    let found = [9, 10, 0, 0xffff, 97].map(|opcode| OPCODES[&opcode]);
    assert_eq!(found, ["ping", "pong", "continue", "last", "a"]);
    assert_eq!((OPCODES.get(&11), OPCODES.get_or(&8, "none"), OPCODES.len()), (None, "none", 5));
    assert!(["ab", "c", "fks", "d", LONG, ""].iter().all(|name| NAMES.contains(name)));
    assert!(!NAMES.contains("a") && !NAMES.contains(&LONG[1..]));
}

#[test]
fn the_declared_type_decides_what_an_expression_is() {
    static WIDE: Set<u64> = set! { 1 << 40, !0, 7 };
    static SIGNED: Map<i8, u8> = map! { -(1 + 1) => 1, i8::MIN => 2, !0 => 3 };
    static HUGE: Set<u128> = set! { u128::MAX, 1 << 64, 1 << 96, 0 };
    assert!(WIDE.contains(&(1 << 40)) && WIDE.contains(&u64::MAX) && !WIDE.contains(&0));
    assert_eq!((SIGNED[&-2], SIGNED[&-128], SIGNED[&-1]), (1, 2, 3));
    assert!(HUGE.iter().all(|key| HUGE.contains(key)) && !HUGE.contains(&1));
}

#[test]
fn integers_are_found_whether_or_not_their_range_fits_the_slots() {
    macro_rules! check_each {
        ($($span:literal)*) => {$({
            static ENDS: Set<u16> = set! { PING, PING + $span };
            assert!((0..40).filter(|key| ENDS.contains(key)).eq([PING, PING + $span]));
        })*};
    }
    // Two keys have eight slots.
    check_each!(1 7 8 9);
}

/// Each mix of lengths gets a lookup of its own.
#[test]
fn strings_are_found_whatever_their_lengths() {
    const TEXT: &[u8] = b"Each of these keys is a prefix of this sentence, and so are the misses.";
    macro_rules! check_each {
        ($([$($len:literal)*])*) => {$({
            const EXACT: Set<&[u8]> = set! { $(TEXT.split_at($len).0),* };
            const ANY_CASE: Set<&[u8]> = set! { #![ignore_ascii_case] $(TEXT.split_at($len).0),* };
            const COMPACT: Set<&[u8]> = set! { #![scheme = "compact"] $(TEXT.split_at($len).0),* };
            let upper = TEXT.to_ascii_uppercase();
            for (table, text) in [(EXACT, TEXT), (ANY_CASE, &upper[..]), (COMPACT, TEXT)] {
                let found = (0..text.len()).filter(|&len| table.contains(&text[..len]));
                assert!(found.eq([$($len),*]), "{table:?}");
            }
            assert!((2..upper.len()).all(|len| !EXACT.contains(&upper[..len])));
        })*};
    }
    // An empty slot names the first key, which a wrong hash would therefore still find.
    check_each!([5 8] [2 8] [5 9] [0 15] [4 16] [3 9 16 32] [4 17 33 48] [4 20 49 64] [1 7 70]);
}

#[test]
fn a_bar_separates_keys_unless_it_is_in_parentheses() {
    const READ: u8 = 1;
    const WRITE: u8 = 2;
    static MODES: Map<u8, &str> = map! { READ | WRITE => "one", (READ | WRITE) => "both" };
    assert_eq!([1, 2, 3].map(|mode| MODES[&mode]), ["one", "one", "both"]);
}

#[test]
fn every_type_of_literal_may_be_a_constant() {
    const BYTES: &[u8] = b"bytes";
    const MAGIC: [u8; 2] = *b"MZ";
    const OPEN: &CStr = c"open";
    const PAIR: (&str, (u16, char)) = ("pair", (1, 'c'));
    static SLICES: Set<&[u8]> = set! { BYTES, NAME.as_bytes(), b"x", &[1, 2], &MAGIC };
    static ARRAYS: Set<[u8; 2]> = set! { MAGIC, *b"PK", [1, 2] };
    static BORROWED: Set<&[u8; 2]> = set! { &MAGIC, b"PK" };
    static CALLS: Set<&CStr> = set! { OPEN, c"close" };
    static SCALARS: Set<(char, bool)> = set! { (char::MAX, !true), ('a', cfg!(test)) };
    static TUPLES: Set<(&str, (u16, char))> = set! { PAIR, (NAME, (PING, 'd')), ("", (0, 'e')) };
    assert!(SLICES.iter().all(|key| SLICES.contains(key)) && !SLICES.contains(b"y"));
    assert!(ARRAYS.contains(b"MZ") && ARRAYS.contains(&[1, 2]) && !ARRAYS.contains(b"M"));
    assert!(BORROWED.contains(b"MZ") && !BORROWED.contains(b"ZM"));
    assert!(CALLS.contains(c"open") && CALLS.contains(c"close") && !CALLS.contains(c"read"));
    assert!(SCALARS.contains(&('a', true)) && !SCALARS.contains(&('a', false)));
    let local = NAME.to_owned();
    assert!(TUPLES.contains(&PAIR) && TUPLES.contains(&(local.as_str(), (9, 'd'))));
}

#[test]
fn arrays_of_any_scalar_are_keys() {
    static ARRAYS: Map<[u16; 2], u8> = map! { [1u16, 300] => 1, [1, 2] => 2, [PING; 2] => 3 };
    static SLICES: Set<&[char]> = set! { &['a'], &['a', 'b'], &[] };
    assert_eq!([[1, 300], [1, 2], [9, 9]].map(|key| ARRAYS[&key]), [1, 2, 3]);
    assert_eq!(ARRAYS.get(&[300, 1]), None);
    assert!(SLICES.contains(&['a', 'b']) && SLICES.contains(&[]) && !SLICES.contains(&['b']));
}

#[test]
fn options_conditions_order_and_const_lookups_work() {
    static HEADERS: OrderedMap<&str, u8> = ordered_map! {
        #![ignore_ascii_case]
        #![seed = 7]
        NAME => 1,
        #[cfg(any())]
        DOES_NOT_EXIST => 2,
        #[cfg(all())]
        LONG => 3,
    };
    const PORTS: OrderedSet<u16> = ordered_set! { #![scheme = "textbook"] 443, PING, 80 };
    const SMALL: Map<&str, u8> = map! { #![scheme = "compact"] NAME => 1, LONG => 2 };
    const FOUND: (u8, bool, u8) = (
        *HEADERS.get_const("NAME").unwrap(),
        PORTS.contains_const(&9),
        *SMALL.get_const(LONG).unwrap(),
    );
    assert_eq!(FOUND, (1, true, 2));
    assert_eq!(HEADERS.get_index(&LONG.to_uppercase()), Some(1));
    assert!(PORTS.iter().eq(&[443, 9, 80]));
    assert_eq!((SMALL.get_or(NAME, 0), SMALL.get_or("other", 0)), (1, 0));
}

#[test]
fn keys_may_name_self_and_values_their_own_table() {
    struct Node(&'static Map<&'static str, Node>);
    static ROOT: Map<&str, Node> = map! { NAME => Node(&ROOT) };
    impl Node {
        const TAG: u8 = 3;
        const TAGS: Map<u8, Vec<u8>> =
            map! { Self::TAG => Vec::new(), <Self>::TAG + 1 => Vec::new() };
    }
    assert!(ROOT[NAME].0.contains_key(NAME));
    assert!(Node::TAGS.contains_key(&4) && !Node::TAGS.contains_key(&5));
}

#[test]
fn a_fragment_keeps_its_precedence() {
    macro_rules! doubled {
        ($($key:expr),*) => { set! { $($key * 2),* } };
    }
    macro_rules! whole {
        ($($key:expr),*) => { set! { $($key),* } };
    }
    static DOUBLED: Set<u16> = doubled!(1 + 2, PING);
    static WHOLE: Set<u16> = whole!(1 + 2, PING);
    assert!(DOUBLED.contains(&6) && DOUBLED.contains(&18) && !DOUBLED.contains(&5));
    assert!(WHOLE.contains(&3) && WHOLE.contains(&9));
}

#[cfg(all(feature = "unicase", feature = "uncased"))]
#[test]
fn wrappers_that_fold_case_take_constants() {
    use uncased::UncasedStr;
    use unicase::{Ascii, UniCase};
    static WORDS: Set<UniCase<&str>> =
        set! { UniCase::ascii(NAME), UniCase::unicode(LONG), UniCase::unicode("Maße") };
    static PAIRS: Set<(Ascii<&str>, &UncasedStr)> =
        set! { (Ascii::new(NAME), UncasedStr::new(concat!("É", "0123456789abcd"))) };
    for word in ["NAME", &LONG.to_uppercase(), "MASSE"] {
        assert!(WORDS.contains(&UniCase::new(word)), "{word}");
    }
    assert!(PAIRS.contains(&(Ascii::new("Name"), UncasedStr::new("É0123456789ABCD"))));
    assert!(!PAIRS.contains(&(Ascii::new("Name"), UncasedStr::new("é0123456789abcd"))));
}

#[test]
fn switch_tells_constants_from_a_name_for_the_value() {
    const BYTES: &[u8] = b"\xff";
    let describe = |word: &[u8], strict: bool| {
        switch!(word, {
            LONG | concat!("a", "b") => 1,
            #[cfg(any())]
            DOES_NOT_EXIST => 2,
            self::NAME if strict => 3,
            "name" | BYTES => 4,
            other => 100 + other.len(),
        })
    };
    let words = [LONG.as_bytes(), b"ab", b"name", b"\xff", b"", b"names"];
    assert_eq!(words.map(|word| describe(word, false)), [1, 1, 4, 4, 100, 105]);
    assert_eq!(describe(b"name", true), 3);
    assert!(switch!("NAME", { #![ignore_ascii_case] NAME => true, _ => false }));
}

#[test]
fn a_switch_may_lose_all_its_keys_to_conditions() {
    for word in ["", "name"] {
        assert!(switch!(word, { #[cfg(any())] NAME => false, _ => true }));
    }
}

#[test]
fn the_keys_of_a_switch_may_depend_on_a_generic_parameter() {
    trait Keyword {
        const TEXT: &str;
        fn is(word: &str) -> bool {
            switch!(word, { Self::TEXT => true, _ => false })
        }
    }
    impl Keyword for u8 {
        const TEXT: &str = "u8";
    }
    impl Keyword for i8 {
        const TEXT: &str = "i8";
    }
    assert_eq!((u8::is("u8"), i8::is("u8"), i8::is("i8")), (true, false, true));
}

#[test]
fn the_empty_string_does_not_find_a_long_key() {
    static ONLY_LONG: Set<&str> = set! { LONG };
    assert!(ONLY_LONG.contains(LONG) && !ONLY_LONG.contains("") && !ONLY_LONG.contains("a"));
}
