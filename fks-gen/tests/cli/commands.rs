use crate::{Sandbox, succeeds};
use std::fs::File;

fn header_command(source: &str) -> &str {
    source.lines().nth(1).unwrap().strip_prefix("// ").unwrap()
}

#[test]
fn the_flags_decide_the_declaration() {
    let sandbox = Sandbox::new();
    for (line, declaration) in [
        ("gen words.txt", "TABLE: ::fks::StrSet"),
        ("gen ports.csv --name PORTS", "PORTS: ::fks::StrMap<str>"),
        (
            "gen ports.csv --value-type u16 --runtime-path crate::rt",
            "TABLE: crate::rt::StrMap<u16>",
        ),
        ("gen ports.csv --key port --value 1 --key-type u16", "TABLE: ::fks::Map<u16, &str>"),
        ("gen words.txt --standalone", "TABLE: fks_table::StrSet"),
    ] {
        assert!(sandbox.succeeds(line).contains(&format!("pub static {declaration} =")), "{line}");
    }
}

#[test]
fn standard_input_is_read() {
    let sandbox = Sandbox::new();
    let input = File::open(sandbox.path("ports.csv")).unwrap();
    let piped = succeeds(sandbox.command("gen - --format csv").stdin(input));
    assert_eq!(header_command(&piped), "fks gen - --format csv");
    assert!(piped.lines().skip(2).eq(sandbox.succeeds("gen ports.csv").lines().skip(2)));
}

#[test]
fn the_header_is_canonical_and_has_no_absolute_path() {
    let sandbox = Sandbox::new();
    let source = sandbox.succeeds("gen ports.csv --name P --seed 7 --exact --key service");
    assert_eq!(
        header_command(&source),
        "fks gen ports.csv --key service --exact --seed 7 --name P"
    );

    let reordered = "gen --key=service --scheme fast --exact --seed 7 --name P";
    assert_eq!(succeeds(sandbox.command(reordered).arg("./ports.csv")), source);
    assert_eq!(succeeds(sandbox.command(reordered).arg(sandbox.path("ports.csv"))), source);
    assert_eq!(succeeds(Sandbox::new().command(reordered).arg(sandbox.path("ports.csv"))), source);
}

#[cfg(unix)]
#[test]
fn a_shell_regenerates_the_file_from_its_header() {
    let sandbox = Sandbox::new();
    sandbox.write("-it's $a.csv", "-- note\nk;the value\na;Some(1)\n€;None\n");
    let mut command =
        sandbox.command("gen --delimiter ; --comment=-- --encoding utf8 --where k!=€");
    command.args(["--value", "the value", "--value-type", "expr:Option<u8>", "./-it's $a.csv"]);
    let source = succeeds(&mut command);

    let script = format!("fks() {{ \"$FKS\" \"$@\"; }}; {}", header_command(&source));
    let mut shell = std::process::Command::new("sh");
    shell.args(["-c", &script]).env("FKS", command.get_program()).current_dir(sandbox.path(""));
    assert_eq!(succeeds(&mut shell), source);
}

#[cfg(unix)]
#[test]
fn a_file_name_stays_in_the_comment() {
    let sandbox = Sandbox::new();
    sandbox.write("a\nb\u{202e}", "x\n");
    let source = succeeds(sandbox.command("gen").arg("a\nb\u{202e}"));
    assert_eq!(header_command(&source), r"fks gen 'a\nb\u{202e}'");
}

#[test]
fn bad_usage_exits_with_2_and_bad_input_with_1() {
    let sandbox = Sandbox::new();
    sandbox.fails("", 2, "Usage");
    sandbox.fails("gen words.txt --check", 2, "--output");
    sandbox.fails("gen words.txt --check -o -", 2, "needs a file");
    sandbox.fails("gen words.txt --key-type f32", 2, "--key-type");
    sandbox.fails("gen words.txt --standalone --runtime-path a", 2, "cannot be used with");
    for name in ["1A", "fn", "gen", "_", "A-B", "A//", "A/**/", "A:u8=0;", "r#self", "A\u{202e}"] {
        sandbox.fails(&format!("gen words.txt --name {name}"), 2, "Rust identifier");
    }
    for path in ["a::", "a<b>", "a;b", "fks-runtime", "a//"] {
        sandbox.fails(&format!("gen words.txt --runtime-path {path}"), 2, "path of a crate");
    }
    sandbox.fails("gen missing.txt", 1, "--> missing.txt");
    sandbox.fails("gen . --format csv", 1, "cannot read");
    sandbox.fails("gen words.txt --key-type u8", 1, "--> words.txt:1");
}

#[test]
fn warnings_go_to_standard_error() {
    let sandbox = Sandbox::new();
    sandbox.write("twice.txt", "a\na\n");
    let output = sandbox.command("gen twice.txt --on-duplicate first").output().unwrap();
    assert!(output.status.success() && output.stdout.starts_with(b"// @generated"));
    assert!(output.stderr.starts_with(b"warning: dropped 1 row"));
}

#[test]
fn explain_traces_a_key_of_the_tables_type() {
    let sandbox = Sandbox::new();
    let ports = "explain ports.csv --key port --value service --key-type i16";
    assert!(sandbox.succeeds(&format!("{ports} --trace 0x16")).contains("\"ssh\""));
    assert!(sandbox.succeeds(&format!("{ports} --trace -1")).contains("not found"));
    sandbox.fails(&format!("{ports} --trace ssh"), 2, "--trace");

    let json =
        sandbox.succeeds("explain words.txt --json --scheme textbook --ignore-case --trace PEAR");
    let json: serde_json::Value = serde_json::from_str(&json).unwrap();
    assert_eq!((json["keys"].as_u64(), json["scheme"].as_str()), (Some(2), Some("textbook")));
    let result = json["trace"].as_array().unwrap().last().unwrap();
    assert!(result["detail"].as_str().unwrap().starts_with("found"), "{result}");
}

#[test]
fn help_has_examples_and_completions_have_the_flags() {
    let sandbox = Sandbox::new();
    for line in ["--help", "gen --help", "explain -h"] {
        assert!(sandbox.succeeds(line).contains("Examples:"), "{line}");
    }
    assert!(sandbox.succeeds("completions bash").contains("--on-duplicate"));
}
