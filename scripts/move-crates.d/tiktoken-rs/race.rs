mod texts;
mod timing;

use std::collections::HashSet;
use std::process::Command;

/// The whole run of a program that encodes and decodes one line.
fn start(program: &str) -> Vec<u8> {
    let path = std::env::current_exe().unwrap().with_file_name("examples").join(program);
    let output = Command::new(path).arg("The ferry left at 6:40.").output().unwrap();
    assert!(output.status.success());
    output.stdout
}

fn main() {
    let (old, new) = (old::o200k_base().unwrap(), new::o200k_base().unwrap());
    for rank in 0..201_000 {
        assert_eq!(old.decode_bytes(&[rank]).ok(), new.decode_bytes(&[rank]).ok(), "{rank}");
    }
    let (unfinished, none) = ("an unfinished sente", &HashSet::new());
    assert!(
        old._encode_unstable_native(unfinished, none)
            == new._encode_unstable_native(unfinished, none)
    );

    timing::race("start-up", || start("tiktoken-rs-old"), || start("tiktoken-rs-new"));
    let texts = [
        ("English", texts::english()),
        ("word list", texts::word_list()),
        ("mixed scripts", texts::mixed()),
    ];
    for (name, text) in texts {
        timing::race(
            &format!("encode, {name}"),
            || old.encode_ordinary(&text),
            || new.encode_ordinary(&text),
        );
        let tokens = old.encode_ordinary(&text);
        timing::race(
            &format!("decode, {name}"),
            || old.decode(&tokens).ok(),
            || new.decode(&tokens).ok(),
        );
    }
}
