//! The committed files at run time, which takes other lookups than const evaluation does.

use crate::in_const::*;

macro_rules! check_map {
    ($map:ident, $len:literal, |$n:ident| $first:expr, $key:ident, $values:literal) => {
        let entry =
            |$n: i128| (key!($key, $first)..=key!($key, $first + $n % 3), ($n % $values) as u16);
        assert!($map.iter().map(|(range, &value)| (range, value)).eq((0..$len).map(entry)));
        for $n in 0..$len {
            let (range, value) = entry($n);
            assert_eq!(
                ($map.get(range.start()), $map.get(range.end())),
                (Some(&value), Some(&value))
            );
            assert_eq!($map.get(&key!($key, $first - 1)), None);
        }
    };
}

macro_rules! check_set {
    ($set:ident, $len:literal, |$n:ident| $first:expr, $key:ident) => {
        let range = |$n: i128| key!($key, $first)..=key!($key, $first + $n % 3);
        assert!($set.iter().eq((0..$len).map(range)));
        for $n in 0..$len {
            assert!(
                range($n).all(|key| $set.contains(&key)) && !$set.contains(&key!($key, $first - 1))
            );
        }
    };
}

#[test]
#[allow(clippy::unnecessary_cast)]
fn each_has_its_ranges() {
    each_table!(check_map, check_set);
}
