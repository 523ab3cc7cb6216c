//! Lookups that the compiler itself makes. `scripts/other-targets` checks them for another target,
//! so this file uses only `core`.

include!("generated/builders.rs");
include!("generated/map_direct.rs");
include!("generated/set_compact.rs");
include!("generated/set_direct_with_gaps.rs");
include!("generated/set_two_level.rs");
include!("generated/str_map_compact.rs");
include!("generated/str_map_textbook.rs");
include!("generated/str_map_two_level.rs");
include!("generated/str_set_empty.rs");
include!("generated/str_set_framed.rs");
include!("generated/str_set_one_level.rs");
include!("generated/str_set_tiny.rs");

use super::Custom;

const _: () = {
    assert!(*MAP_DIRECT.get_const(&12).unwrap() == 19 && !MAP_DIRECT.contains_const(&-8));
    assert!(
        SET_DIRECT_WITH_GAPS.contains_const(&'δ') && !SET_DIRECT_WITH_GAPS.contains_const(&'ζ')
    );
    assert!(SET_TWO_LEVEL.contains_const(&-1_000_003) && !SET_TWO_LEVEL.contains_const(&(3 << 90)));
    assert!(SET_COMPACT.contains_const(&99_000) && !SET_COMPACT.contains_const(&100_000));
    assert!(INTEGERS_TEXTBOOK.contains_const(&19_000) && !NO_NUMBERS.contains_const(&0));
    assert!(*ORDERED_MAP.get_const(&(7 << 32)).unwrap() == 7 && !ORDERED_MAP.contains_const(&7));
    assert!(ORDERED_SET.contains_const(&-81) && BOOLS.contains_const(&true));

    let long = "31The quick brown fox; jumps over";
    assert!(STR_SET_TINY.contains_const("81") && !STR_SET_TINY.contains_const("18"));
    assert!(STR_SET_FRAMED.contains_const("LEFT19right") && !STR_SET_EMPTY.contains_const(""));
    assert!(STR_SET_ONE_LEVEL.contains_const(long) && !STR_SET_ONE_LEVEL.contains_const("1t"));
    assert!(matches!(STR_MAP_TWO_LEVEL.get_const("254-Quick@[`{Brow").unwrap().as_bytes(), b"254"));
    assert!(*STR_MAP_COMPACT.get_const(long).unwrap() == 31);
    assert!(*STR_MAP_TEXTBOOK.get_const("3THE").unwrap() == 3);
    assert!(*MAP_OF_WORDS.get_const("21-Quick").unwrap() == 21);
    assert!(*MAP_OF_TEXT.get_const(long).unwrap() == 31 && !MAP_OF_TEXT.contains_const("3THE"));
    assert!(*MAP_COMPACT.get_const("3THE").unwrap() == 3 && !MAP_COMPACT.contains_const("3TH"));
    assert!(MAP_OF_PATHS.contains_const("/a/Path/that/is/too/long/to/be/stored/1/a/second/time/x"));
    assert!(BYTE_STRINGS.contains_const(&[0; 16]) && BYTE_ARRAYS.contains_const(&[19, !19]));
    assert!(C_STRINGS.contains_const(c"2-Q") && !C_STRINGS.contains_const(c"2-"));
};
