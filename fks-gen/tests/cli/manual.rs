//! The `console` blocks of the README and the manual, run on the files in `examples/data`.

use crate::Sandbox;
use std::fs;
use std::path::Path;

/// Splits at spaces, as a shell does. Single quotes go around whole words.
fn words(command: &str) -> Vec<&str> {
    let mut words = Vec::new();
    for (at, part) in command.split('\'').enumerate() {
        if at % 2 == 1 { words.push(part) } else { words.extend(part.split_whitespace()) }
    }
    words
}

/// Runs `fks …`, or makes the file that `cat …` shows. A line of `…` stands for any lines.
fn check(sandbox: &Sandbox, command: &str, shown: &str) {
    if let Some(file) = command.strip_prefix("cat ") {
        return sandbox.write(file, shown);
    }
    let arguments = words(command.strip_prefix("fks ").unwrap());
    let output = sandbox.command("").args(arguments).output().unwrap();
    let is_diagnostic = shown.starts_with("error") || shown.starts_with("warning");
    assert_eq!(output.stderr.is_empty(), !is_diagnostic, "{command}\n{output:?}");
    let printed = String::from_utf8([output.stderr, output.stdout].concat()).unwrap();
    let matches = match shown.split_once("…\n") {
        Some((start, end)) => printed.starts_with(start) && printed.ends_with(end),
        None => printed == shown,
    };
    assert!(matches, "`{command}` printed:\n{printed}");
    assert_eq!(output.status.success(), !shown.starts_with("error"), "{command}");
}

#[test]
fn each_command_prints_what_the_manual_shows() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("..");
    let files = |folder| fs::read_dir(root.join(folder)).unwrap().map(|file| file.unwrap().path());
    let sandbox = Sandbox::new();
    for folder in ["examples/data", "src"] {
        fs::create_dir_all(sandbox.path(folder)).unwrap();
    }
    for file in files("examples/data") {
        fs::copy(&file, sandbox.path("examples/data").join(file.file_name().unwrap())).unwrap();
    }

    let pages = files("docs").chain(files("docs/formats")).chain([root.join("README.md")]);
    let mut commands = 0;
    for page in pages.filter(|page| page.is_file()) {
        let text = fs::read_to_string(page).unwrap().replace("\r\n", "\n").replace(" \\\n", " ");
        for block in text.split("```").filter_map(|block| block.strip_prefix("console\n")) {
            for step in block.split("$ ").skip(1) {
                let (command, shown) = step.split_once('\n').unwrap();
                check(&sandbox, command, shown);
                commands += 1;
            }
        }
    }
    assert!(commands > 5, "found only {commands} commands");
}
