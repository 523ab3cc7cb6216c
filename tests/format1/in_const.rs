//! Lookups that the compiler itself makes. `scripts/other-targets` checks them for another target,
//! so this file uses only `core`.

include!("generated/map_direct.rs");
include!("generated/set_direct_with_gaps.rs");
include!("generated/set_two_level.rs");
include!("generated/str_map_textbook.rs");
include!("generated/str_map_two_level.rs");
include!("generated/str_set_empty.rs");
include!("generated/str_set_one_level.rs");
include!("generated/builders.rs");

use super::Custom;

const _: () = {
    let long = "39The quick brown fox; jumps over @[`{ th";
    assert!(*MAP_DIRECT.get_const(&-7).unwrap() == 0 && !MAP_DIRECT.contains_const(&13));
    assert!(
        SET_DIRECT_WITH_GAPS.contains_const(&'β') && !SET_DIRECT_WITH_GAPS.contains_const(&'γ')
    );
    assert!(SET_TWO_LEVEL.contains_const(&(2 << 90)) && !SET_TWO_LEVEL.contains_const(&(1 << 90)));
    assert!(*STR_MAP_TEXTBOOK.get_const("9THE QUICK").unwrap() == 9);
    assert!(*STR_MAP_TEXTBOOK.get_const(long).unwrap() == 39);
    assert!(matches!(STR_MAP_TWO_LEVEL.get_const("5The q").unwrap().as_bytes(), b"5"));
    assert!(STR_SET_ONE_LEVEL.contains_const("1T") && !STR_SET_EMPTY.contains_const(""));
    assert!(*MAP_OF_TEXT.get_const(long).unwrap() == 39 && !MAP_OF_TEXT.contains_const("1t"));
    assert!(
        *ORDERED_MAP.get_const(&(259 << 32)).unwrap() == 259 && !ORDERED_MAP.contains_const(&1)
    );
    assert!(ORDERED_SET.contains_const(&-1) && ORDERED_SET.contains_const(&14));
    assert!(BYTE_STRINGS.contains_const(&[0; 19]) && !BYTE_STRINGS.contains_const(&[0; 20]));
    assert!(BYTE_ARRAYS.contains_const(&[1, 254]) && !BYTE_ARRAYS.contains_const(&[254, 1]));
    assert!(BOOLS.contains_const(&true) && !BOOLS.contains_const(&false));
};
