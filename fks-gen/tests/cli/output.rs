use crate::{Sandbox, fails};
use std::fs::{self, File};
use std::process::Stdio;
use std::time::SystemTime;

const GENERATE: &str = "gen words.txt -o out.rs";
const CHECK: &str = "gen --check words.txt -o out.rs";

#[test]
fn a_file_is_rewritten_only_when_it_changes() {
    let sandbox = Sandbox::new();
    assert_eq!(sandbox.succeeds(GENERATE), "");
    assert_eq!(sandbox.read("out.rs"), sandbox.succeeds("gen words.txt"));

    let out = sandbox.path("out.rs");
    File::options().write(true).open(&out).unwrap().set_modified(SystemTime::UNIX_EPOCH).unwrap();
    sandbox.succeeds(GENERATE);
    assert_eq!(out.metadata().unwrap().modified().unwrap(), SystemTime::UNIX_EPOCH);

    sandbox.write("words.txt", "fig\n");
    sandbox.succeeds(GENERATE);
    assert_eq!(sandbox.read("out.rs"), sandbox.succeeds("gen words.txt"));
    assert_eq!(fs::read_dir(sandbox.path("")).unwrap().count(), 3);
}

#[test]
fn check_tells_fresh_from_stale_and_writes_nothing() {
    let sandbox = Sandbox::new();
    sandbox.fails(CHECK, 1, "missing");
    let fresh = sandbox.succeeds("gen words.txt");
    for text in [fresh.clone(), fresh.replace('\n', "\r\n")] {
        sandbox.write("out.rs", &text);
        sandbox.succeeds(CHECK);
    }
    for text in [&format!("{fresh}\n"), fresh.trim_end(), &fresh.replace("pear", "peas"), ""] {
        sandbox.write("out.rs", text);
        sandbox.fails(CHECK, 1, "stale");
        assert_eq!(sandbox.read("out.rs"), text);
    }
}

#[test]
fn a_failure_leaves_the_old_file() {
    let sandbox = Sandbox::new();
    sandbox.write("out.rs", "old");
    sandbox.fails("gen words.txt --key-type u8 -o out.rs", 1, "not a valid u8");
    sandbox.write("twice.csv", "k,v\na,x\nb,x\n");
    sandbox.fails("gen twice.csv --index BY_V=v -o out.rs", 1, "in the index `BY_V`");
    sandbox.fails("gen twice.csv --index TABLE=k -o out.rs", 2, "two statics");
    sandbox.fails("gen words.txt -o nowhere/out.rs", 1, "--> nowhere/out.rs");
    sandbox.fails("gen words.txt -o nowhere/out.rs", 1, "create the folder `nowhere`");
    sandbox.fails("gen words.txt -o .", 1, "cannot write");

    let mut permissions = sandbox.path("out.rs").metadata().unwrap().permissions();
    permissions.set_readonly(true);
    fs::set_permissions(sandbox.path("out.rs"), permissions).unwrap();
    sandbox.fails(GENERATE, 1, "read-only");
    assert_eq!(sandbox.read("out.rs"), "old");
}

#[test]
fn the_next_run_clears_what_an_interrupted_one_left() {
    let sandbox = Sandbox::new();
    let [idle, busy] = [0, 1].map(|attempt| format!(".fks-{}-{attempt}.tmp", std::process::id()));
    // No system has a process of this number.
    let (orphan, other) = (".fks-4000000000-0.tmp", ".fks-notes.tmp");
    for name in [&idle, &busy, orphan, other] {
        sandbox.write(name, "half a table");
    }
    for name in [&idle, other] {
        let file = File::options().write(true).open(sandbox.path(name)).unwrap();
        file.set_modified(SystemTime::UNIX_EPOCH).unwrap();
    }
    sandbox.succeeds(GENERATE);
    assert_eq!([&idle, &busy, other].map(|name| sandbox.path(name).exists()), [false, true, true]);
    assert_eq!(sandbox.path(orphan).exists(), !cfg!(target_os = "linux"));
}

#[test]
fn the_input_is_never_overwritten() {
    let sandbox = Sandbox::new();
    fs::hard_link(sandbox.path("words.txt"), sandbox.path("out.rs")).unwrap();
    sandbox.fails("gen words.txt -o ./words.txt", 1, "overwrite the input");
    sandbox.fails(GENERATE, 1, "overwrite the input");
    let input = File::open(sandbox.path("words.txt")).unwrap();
    fails(sandbox.command("gen - -o words.txt").stdin(input), 1, "overwrite the input");
    assert_eq!(sandbox.read("words.txt"), "apple\npear\n");
}

#[test]
fn a_closed_pipe_is_no_error() {
    let sandbox = Sandbox::new();
    // More than a pipe holds, so the program is still writing when the pipe closes.
    sandbox.write("many.txt", &(0..20_000).map(|n| format!("word{n}\n")).collect::<String>());
    let mut command = sandbox.command("gen many.txt");
    let mut child = command.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    drop(child.stdout.take());
    let output = child.wait_with_output().unwrap();
    assert!(output.status.success() && output.stderr.is_empty(), "{output:?}");
}

#[cfg(unix)]
mod unix {
    use super::*;
    use std::os::unix::fs::{MetadataExt, PermissionsExt, chown, symlink};
    use std::process::Command;

    #[test]
    fn links_and_permissions_survive() {
        let sandbox = Sandbox::new();
        symlink("real.rs", sandbox.path("out.rs")).unwrap();
        sandbox.succeeds("gen ports.csv -o out.rs");
        fs::set_permissions(sandbox.path("real.rs"), fs::Permissions::from_mode(0o640)).unwrap();
        sandbox.succeeds(GENERATE);
        assert!(sandbox.path("out.rs").is_symlink());
        assert_eq!(sandbox.read("real.rs"), sandbox.succeeds("gen words.txt"));
        assert_eq!(sandbox.path("real.rs").metadata().unwrap().permissions().mode() & 0o777, 0o640);

        symlink("words.txt", sandbox.path("input.rs")).unwrap();
        sandbox.fails("gen words.txt -o input.rs", 1, "overwrite the input");
        symlink("loop.rs", sandbox.path("loop.rs")).unwrap();
        sandbox.fails("gen words.txt -o loop.rs", 1, "form a loop");
    }

    #[test]
    fn the_owner_and_the_group_survive() {
        let sandbox = Sandbox::new();
        sandbox.write("out.rs", "old");
        // Only root may give a file away. For anyone else, the owner to keep is their own.
        _ = chown(sandbox.path("out.rs"), Some(4321), Some(4322));
        let owner = || sandbox.path("out.rs").metadata().map(|it| (it.uid(), it.gid())).unwrap();
        let before = owner();
        sandbox.succeeds(GENERATE);
        assert!(owner() == before && sandbox.read("out.rs") != "old");
    }

    #[test]
    fn a_descriptor_is_written_through() {
        let sandbox = Sandbox::new();
        let source = sandbox.succeeds("gen words.txt");
        assert_eq!(sandbox.succeeds("gen words.txt -o /dev/fd/1"), source);

        sandbox.write("log", "before\n");
        let log = File::options().append(true).open(sandbox.path("log")).unwrap();
        crate::succeeds(sandbox.command("gen words.txt -o /dev/fd/1").stdout(log));
        assert_eq!(sandbox.read("log"), format!("before\n{source}"));
    }

    #[test]
    fn a_write_that_fails_midway_leaves_no_trace() {
        let sandbox = Sandbox::new();
        sandbox.write("out.rs", "old");
        let script = format!("trap '' XFSZ; ulimit -f 1; exec \"$0\" {GENERATE} --standalone");
        let mut shell = Command::new("sh");
        shell.args(["-c", &script, env!("CARGO_BIN_EXE_fks")]).current_dir(sandbox.path(""));
        fails(&mut shell, 1, "cannot write the output");
        assert_eq!(sandbox.read("out.rs"), "old");
        assert_eq!(fs::read_dir(sandbox.path("")).unwrap().count(), 3);
    }
}
