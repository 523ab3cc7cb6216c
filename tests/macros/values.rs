use fks::{Map, map};
use std::borrow::Cow;
use std::fmt::Display;
use std::sync::atomic::{AtomicU8, Ordering};

#[test]
fn values_may_have_commas_arrows_and_bars_of_their_own() {
    const fn pick<const A: u8, const B: u8>() -> u8 {
        A * B
    }
    static OPERATORS: Map<&str, fn(u8, u8) -> u8> =
        map! { "+" => |a, b| a + b, "|" => |a, b| a | b, "max" => u8::max };
    static NUMBERS: Map<u8, u8> = map! {
        1 => pick::<2, 3>(),
        2 => match 1 { 0 => 0, _ => 7 },
        3 => if 1 >= pick::<1, 2>() { 1 } else { 2 },
    };
    assert_eq!((OPERATORS["+"](1, 3), OPERATORS["|"](1, 3), OPERATORS["max"](5, 3)), (4, 3, 5));
    assert_eq!((NUMBERS[&1], NUMBERS[&2], NUMBERS[&3]), (6, 7, 2));
}

#[test]
fn values_coerce_to_the_declared_type() {
    static SLICES: Map<u8, &[u8]> = map! { 1 => &[1], 2 => &[1, 2], 3 => b"abc" };
    static SHOWN: Map<u8, &(dyn Display + Sync)> = map! { 1 => &1.5, 2 => &"two" };
    assert_eq!(SLICES[&2], [1, 2]);
    assert_eq!(format!("{} {}", SHOWN[&1], SHOWN[&2]), "1.5 two");
}

#[test]
fn values_may_have_destructors_and_refer_to_statics() {
    static COUNT: AtomicU8 = AtomicU8::new(3);
    static OWNED: Map<u8, (Cow<'_, str>, Vec<u8>)> = map! {
        1 => (Cow::Borrowed("a"), Vec::new()),
        #[cfg(all())]
        2 => (Cow::Owned(String::new()), Vec::new()),
    };
    static COUNTERS: Map<&str, &AtomicU8> = map! { "count" => &COUNT };
    assert_eq!((&*OWNED[&1].0, &*OWNED[&2].0), ("a", ""));
    assert_eq!(COUNTERS["count"].load(Ordering::Relaxed), 3);
}

#[test]
fn a_table_may_refer_to_itself() {
    struct Node(&'static Map<&'static str, Node>);
    static ROOT: Map<&str, Node> = map! { "self" => Node(&ROOT) };
    assert!(ROOT["self"].0["self"].0.contains_key("self"));
}

#[test]
fn names_in_values_are_left_alone() {
    const KEYS: u8 = 1;
    const RUNTIME: u8 = 2;
    static MAP: Map<u8, u8> = map! { 1 => KEYS, #[cfg(all())] 2 => RUNTIME };
    assert_eq!((MAP[&1], MAP[&2]), (1, 2));
}

#[test]
fn keys_and_values_end_where_the_compiler_ends_them() {
    type Same<T> = T;
    const fn sum<const A: u8, const B: u8>() -> u8 {
        A + B
    }
    static MAP: Map<u32, u32> = map! {
        3_u8 as Same<u32> => 3_u8 as Same<u32> << 1,
        if sum::<1, 2>() > 2 { 1 } else { 0 } => const { sum::<2, 3>() } as u32,
        if let Some(key) = Some(2) { key } else { 0 } => if sum::<1, 1>() < 3 { 1 } else { 0 } + 6,
        'key: { if sum::<1, 1>() == 2 { break 'key 16; } 0 } >> 2 => 8,
    };
    assert_eq!([1, 2, 3, 4].map(|key| MAP[&key]), [5, 7, 6, 8]);
}
