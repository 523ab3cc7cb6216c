//! A snapshot of each compile error. `TRYBUILD=overwrite` rewrites them.

#![cfg(all(feature = "derive", feature = "files", feature = "unicase"))]

#[test]
fn each_mistake_is_reported_on_its_own_tokens() {
    trybuild::TestCases::new().compile_fail("tests/ui/*.rs");
}
