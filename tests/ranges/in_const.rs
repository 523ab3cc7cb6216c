//! Files in range format 1, as users have committed them, and the compiler's own lookups in them.
//! Never regenerate or edit those in `generated/`: if a check fails, the change has broken users' tables.
//!
//! `scripts/other-targets` checks this file for other targets, so it uses only `core`.

include!("generated/map_one_stage.rs");
include!("generated/map_search.rs");
include!("generated/map_three_stages.rs");
include!("generated/map_two_stages.rs");
include!("generated/set_one_stage.rs");
include!("generated/set_search.rs");
include!("generated/set_three_stages.rs");

/// Hands each table to the macro `map` or `set`, with the number of its ranges and the first key
/// of range `n`. That range has `1 + n % 3` keys, and in a map the value `n` modulo the last argument.
macro_rules! each_table {
    ($map:ident, $set:ident) => {
        $set!(SET_ONE_STAGE, 20, |n| 100 + 5 * n, u8);
        $set!(SET_THREE_STAGES, 30, |n| n * n * 1200 + 7, char);
        $set!(SET_SEARCH, 40, |n| n * n * 2_000_003, u32);
        $map!(MAP_ONE_STAGE, 300, |n| 4 * n - 700, i16, 300);
        $map!(MAP_TWO_STAGES, 40, |n| n * n * 9 + 4 * n + 1, char, 7);
        $map!(MAP_THREE_STAGES, 30, |n| (1 << 40) + n * n * 1200, u64, 7);
        $map!(MAP_SEARCH, 400, |n| (1 << (20 + n / 8)) + n % 8 * 4 - (1 << 100), i128, 7);
    };
}

macro_rules! key {
    (char, $number:expr) => {
        char::from_u32($number as u32).unwrap()
    };
    ($integer:ident, $number:expr) => {
        $number as $integer
    };
}

macro_rules! has_its_ranges {
    ($table:ident, $len:literal, |$n:ident| $first:expr, $key:ident $(, $values:literal)?) => {
        #[allow(clippy::unnecessary_cast)]
        const _: () = {
            let mut $n: i128 = 0;
            while $n < $len {
                let (first, last) = ($first, $first + $n % 3);
                assert!($table.contains_const(&key!($key, first)));
                assert!($table.contains_const(&key!($key, last)));
                assert!(!$table.contains_const(&key!($key, first - 1)));
                assert!(!$table.contains_const(&key!($key, last + 1)));
                $(assert!(*$table.get_const(&key!($key, last)).unwrap() as i128 == $n % $values);)?
                $n += 1;
            }
        };
    };
}

each_table!(has_its_ranges, has_its_ranges);
