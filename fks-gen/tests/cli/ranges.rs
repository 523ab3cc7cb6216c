//! Each command on a file of ranges.

use crate::Sandbox;
use serde_json::Value;

const READ: &str = "ports.csv --key-type range:u16";

fn sandbox() -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.write("ports.csv", "ports,use\n6000-6063,x11\n22,ssh\n6064,x11\n");
    sandbox
}

#[test]
fn explain_shows_the_layout_its_bytes_and_a_lookup() {
    let sandbox = sandbox();
    let text = sandbox.succeeds(&format!("explain {READ} --trace 6001"));
    assert!(
        text.contains("stage 1") && text.ends_with("found, with the value \"x11\"\n"),
        "{text}"
    );
    assert!(sandbox.succeeds(&format!("explain {READ} --trace 23")).ends_with("not found\n"));
    sandbox.fails(&format!("explain {READ} --trace 1-2"), 2, "invalid key");

    let json = sandbox.succeeds(&format!("explain {READ} --json --trace 22"));
    let json: Value = serde_json::from_str(&json).unwrap();
    let parts =
        json["parts"].as_array().unwrap().iter().map(|part| part["bytes"].as_u64().unwrap());
    assert_eq!((&json["ranges"], &json["values"]), (&2.into(), &2.into()));
    assert_eq!(json["bytes"], parts.sum::<u64>());
    assert!(json["trace"].to_string().contains("ssh"));
}

#[test]
fn what_takes_single_keys_says_what_to_use() {
    let sandbox = sandbox();
    for command in
        ["gen --packed", "gen --bloom 0.1", "pack -o a.fks", "explain --packed", "compare"]
    {
        sandbox.fails(&format!("{command} {READ}"), 1, "use `fks gen`");
    }
    sandbox.fails(&format!("gen {READ} --scheme textbook"), 1, "use \"fast\" or \"compact\"");
    assert!(!sandbox.path("a.fks").exists());
}

#[test]
fn the_header_has_the_command_that_makes_the_file_again() {
    let sandbox = sandbox();
    sandbox.write("a.csv", "a,b\n1,5\n");
    let source = sandbox.succeeds("gen a.csv --const --key-end b --key a --key-type range:u8");
    let command = source.lines().nth(1).unwrap().strip_prefix("// fks ").unwrap();
    assert_eq!(sandbox.succeeds(command), source);
    assert!(source.contains("pub const TABLE: ::fks::RangeSet<u8> ="), "{source}");
}
