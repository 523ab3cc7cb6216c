//! The fragments of a user's `macro_rules!` keep their meaning. tests/programs composes many more.

use fks::{Map, Set, map, set, switch};

#[test]
fn a_path_a_type_and_a_negative_literal_stay_what_they_are() {
    struct Signed<const N: i32>;
    macro_rules! tables {
        ($from:path, $n:literal, $small:ty) => {
            static CALLS: Map<&str, fn() -> u32> = map! { "a" => || <u32 as $from>::from(1) };
            static SIGNED: Map<&str, fn(Signed<$n>) -> i32> = map! { "a" => |_: Signed<$n>| $n };
            static SHIFTED: Map<u32, u32> = map! { 1 as $small << 1 => 3 as $small << 1 };
        };
    }
    tables!(From<u8>, -1, u32);
    assert_eq!((CALLS["a"](), SIGNED["a"](Signed), SHIFTED[&2]), (1, -1, 6));
}

#[test]
fn a_path_may_go_on_after_a_fragment_as_in_phf() {
    struct Pair<A, B> {
        first: A,
        second: B,
    }
    macro_rules! tables {
        ($integer:ty, $module:path, $pair:ty) => {
            static LIMITS: Map<u8, u8> = map! {
                $integer::MAX => $module::MIN + 1,
                1 => $pair { first: 1, second: 2 }.first << size_of::<u8>(),
                <Pair<u8, u8>>::KEY => $pair { first: 1, second: 3 }.second,
            };
        };
    }
    impl Pair<u8, u8> {
        const KEY: u8 = 2;
    }
    tables!(u8, core::primitive::u8, Pair::<u8, u8>);
    assert_eq!([255, 1, 2].map(|key| LIMITS[&key]), [1, 2, 3]);
}

#[test]
fn a_condition_may_arrive_inside_a_key() {
    macro_rules! table {
        ($($key:expr => $value:expr),*) => { map! { $($key => $value),* } };
    }
    static MAP: Map<&str, u8> = table!("a" => 1, #[cfg(any())] "b" => 2, #[cfg(all())] "c" => 3);
    assert_eq!((MAP.len(), MAP["c"]), (2, 3));
}

#[test]
fn a_pattern_may_be_a_key() {
    struct Names<T>(T);
    impl Names<u8> {
        const A: &str = "a";
    }
    macro_rules! both {
        ($key:pat) => {{
            static SET: Set<&str> = set! { $key };
            SET.contains("a") && switch!("a", { $key => true, _ => false })
        }};
    }
    assert!(both!(Names::<u8>::A) && both!("b" | <Names<u8>>::A));
}

#[test]
fn an_arm_may_be_made_of_fragments() {
    macro_rules! arms {
        ($word:expr, $test:expr, $block:block, $sum:expr) => {
            switch!($word, { "a" => if $test $block else $block | "b" => $sum, "c" => 2 * $sum, _ => 0 })
        };
    }
    let cost = |word: &str| {
        arms!(
            word,
            word.len() < 2,
            { 1 },
            match word.len() {
                1 => 1,
                _ => 0,
            } + 1
        )
    };
    assert_eq!(["a", "b", "c"].map(cost), [1, 2, 4]);
}

#[test]
fn a_statement_may_be_a_body_a_guard_or_a_value() {
    macro_rules! on {
        ($word:expr, $body:stmt) => {
            switch!($word, { "a" => $body, "b" if true => $body _ => () })
        };
    }
    macro_rules! everywhere {
        ($test:stmt) => {{
            static MAP: Map<u8, bool> = map! { 1 => $test };
            switch!("a", { "a" if $test => MAP[&1], _ => false })
        }};
    }
    let (mut log, mut total) = (Vec::new(), 0);
    for word in ["a", "b", "c"] {
        on!(word, log.push(word));
        on!(word, assert_ne!(word, "c"));
        on!(word, total += 1);
        on!(
            word,
            if total < 2 && log.len() > 5 {
                total = 100;
            }
        );
        on!(word, total += core::convert::identity::<Result<u8, u8>>(Ok(10)).unwrap());
    }
    assert_eq!((log, total), (vec!["a", "b"], 22));
    assert!(everywhere!(1 + 1 < 3));
}

#[test]
fn forty_calls_nest_within_the_recursion_limit() {
    macro_rules! body {
        ($value:expr) => { switch!("a", { "a" => $value, _ => 0 }) };
    }
    macro_rules! operand {
        ($value:expr) => { switch!("a", { "b" => 0, "a" => $value * 2, _ => 0 }) };
    }
    macro_rules! guard {
        ($value:expr) => { switch!("a", { "a" if $value > 0 => 7, _ => 0 }) };
    }
    macro_rules! subject {
        ($value:expr) => { switch!($value.to_string(), { "7" => 0, _ => 6 }) };
    }
    macro_rules! value {
        ($value:expr) => {{
            const MAP: Map<u8, u64> = map! { 1 => $value };
            *MAP.get_const(&1).unwrap()
        }};
    }
    macro_rules! nest {
        ($m:ident) => { nest!($m [x x x x] 0) };
        ($m:ident [] $($sum:tt)*) => { $($sum)* };
        ($m:ident [x $($x:tt)*] $($sum:tt)*) => {
            nest!($m [$($x)*] $m!($m!($m!($m!($m!($m!($m!($m!($m!($m!($($sum)* + 1) + 1) + 1) + 1) + 1) + 1) + 1) + 1) + 1) + 1))
        };
    }
    let sums: [u64; 5] = [nest!(body), nest!(operand), nest!(guard), nest!(subject), nest!(value)];
    assert_eq!(sums, [40, (1 << 41) - 2, 7, 0, 40]);
}
