//! `fks migrate`, as it treats files. tests/emitted/migrated has what it makes of their text.

use crate::Sandbox;
use fks_gen::Scheme;
use std::fs;

const TABLE: &str = "// Keep me.\nstatic M: phf::Map<&str, u8> = ::phf::Map {
    key: 1,
    disps: &[(0, 0)],
    entries: &[(\"a\", 1)],
};\n";

#[test]
fn a_file_is_rewritten_once() {
    let sandbox = Sandbox::new();
    sandbox.write("a.rs", TABLE);
    sandbox.fails("migrate a.rs --check", 1, "has 1 table that phf_codegen wrote\n --> a.rs:2");
    assert_eq!(sandbox.read("a.rs"), TABLE);

    let nothing = "a.rs: no table that phf_codegen wrote\n";
    assert_eq!(sandbox.succeeds("migrate a.rs a.rs"), format!("a.rs: rewrote 1 table\n{nothing}"));
    assert_eq!(
        sandbox.read("a.rs"),
        fks_gen::internal::migrate(TABLE, Scheme::Fast).unwrap().source
    );
    assert_eq!(sandbox.succeeds("migrate --check a.rs"), nothing);
}

#[test]
fn a_file_with_an_error_stays_whole_and_the_others_go_ahead() {
    let sandbox = Sandbox::new();
    let bad = TABLE.replace("\"a\"", "Mine");
    let mixed = [&bad, TABLE, &bad].concat();
    sandbox.write("mixed.rs", &mixed);
    sandbox.write("good.rs", TABLE);

    let output = sandbox.command("migrate missing.rs mixed.rs good.rs").output().unwrap();
    let errors = String::from_utf8(output.stderr).unwrap();
    for phrase in ["--> missing.rs", "--> mixed.rs:2\n", "--> mixed.rs:14\n", "help: regenerate"] {
        assert!(errors.contains(phrase), "{errors}");
    }
    assert_eq!(
        (output.status.code(), &*output.stdout),
        (Some(1), &b"good.rs: rewrote 1 table\n"[..])
    );
    assert_eq!(sandbox.read("mixed.rs"), mixed);
}

#[test]
fn what_is_no_rust_file_is_refused() {
    let sandbox = Sandbox::new();
    fs::write(sandbox.path("latin1.rs"), b"\n// \xe9").unwrap();
    sandbox.fails("migrate latin1.rs", 1, "line 2 is not UTF-8");
    sandbox.fails("migrate .", 1, "not a regular file");
    sandbox.fails("migrate", 2, "FILE");
}

#[test]
fn the_scheme_compact_keeps_no_second_copy_of_the_keys() {
    let sandbox = Sandbox::new();
    for (flag, copies) in [("", 2), (" --scheme compact", 1)] {
        sandbox.write("a.rs", &TABLE.replace("\"a\"", "\"an apple a day, every day\""));
        sandbox.succeeds(&format!("migrate a.rs{flag}"));
        assert_eq!(sandbox.read("a.rs").matches("apple").count(), copies, "{flag}");
    }
    sandbox.fails("migrate a.rs --scheme small", 2, "unknown scheme");
}

#[test]
fn a_file_that_grows_severalfold_gets_a_hint() {
    let sandbox = Sandbox::new();
    let entries = Vec::from_iter((0..2000).map(|key| format!("(\"é{key}\", 1)")));
    for (flag, is_hinted) in [("", true), (" --scheme compact", false)] {
        sandbox.write("a.rs", &TABLE.replace("(\"a\", 1)", &entries.join(",")));
        let output = sandbox.command(&format!("migrate a.rs{flag}")).output().unwrap();
        let warning = String::from_utf8(output.stderr).unwrap();
        assert!(output.status.success() && warning.contains("`--scheme compact`") == is_hinted);
    }
}
