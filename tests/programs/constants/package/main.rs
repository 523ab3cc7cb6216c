use std::collections::BTreeMap;
use std::fmt::Debug;
use user::{BUILT, Method, SAFE, Token};

/// The first `keys` of `all` are in the table, and `place` looks one up.
#[track_caller]
fn check<K: Ord + Debug>(all: &[K], keys: usize, place: impl Fn(&K) -> Option<usize>) {
    let oracle: BTreeMap<&K, usize> = all.iter().zip(0..keys).collect();
    for key in all {
        assert_eq!(place(key), oracle.get(key).copied(), "{key:?}");
    }
}

fn main() {
    let local = String::from("a");
    assert_eq!(BUILT.get(&Token::Word(&local)), Some(&1));
    assert_eq!(BUILT.get(&Token::Both { other: Method::Put, line: 300 }), Some(&17));
    assert_eq!(BUILT.get(&Token::Other(Method::Put)), None);
    assert!(SAFE.contains(&Method::Get) && !SAFE.contains(&Method::Put));
    include!("checks.rs");
}
