//! What the tests of every frozen format ask of a table.

/// Asserts that of the first 300 keys, exactly the first `len` are found.
#[track_caller]
pub fn holds_first(len: usize, contains: impl Fn(usize) -> bool) {
    assert_eq!((0..300).filter(|&n| contains(n)).collect::<Vec<_>>(), Vec::from_iter(0..len));
}

/// Asserts that iteration gives the first `len` texts of a series.
#[track_caller]
pub fn lists_first<'a>(len: usize, text: fn(usize) -> String, keys: impl Iterator<Item = &'a str>) {
    let (mut keys, mut expected) = (Vec::from_iter(keys), Vec::from_iter((0..len).map(text)));
    keys.sort_unstable();
    expected.sort_unstable();
    assert_eq!(keys, expected);
}
