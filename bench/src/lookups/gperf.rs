//! GNU gperf as a contender. The timed loop is in C too, so that its lookup is inlined as ours is.

use crate::project::{run, scratch, slug, write};
use crate::sets::Set;
use std::path::PathBuf;
use std::process::Command;

const DECLARATIONS: &str = "%{
#include <stdint.h>
#include <string.h>
%}
struct entry { const char *name; uint32_t value; };
";

// In practice a `&str` is a pointer and then a length. The check of the answers would show otherwise.
const LOOP: &str = "struct query { const char *text; size_t len; };
__attribute__((flatten)) uint64_t run(const struct query *queries, size_t count) {
    uint64_t sum = 0;
    for (size_t at = 0; at < count; at++) {
        const struct entry *found = in_word_set(queries[at].text, queries[at].len);
        sum += found ? found->value + 1 : 0;
    }
    return sum;
}
";

/// The path of the library, if gperf is installed.
pub fn build(set: &Set) -> Option<PathBuf> {
    if Command::new("gperf").arg("--version").output().is_err() {
        eprintln!("gperf is not installed, so it is left out");
        return None;
    }
    let input = scratch().join(format!("gperf/{}.gperf", slug(&set.label())));
    let [source, library] = ["c", "so"].map(|extension| input.with_extension(extension));
    let entries = set.each(|key, value| format!("{key}, {value}\n"));
    write(&input, &format!("{DECLARATIONS}%%\n{entries}%%\n{LOOP}"));

    let flags =
        ["--struct-type", "--compare-lengths", "--readonly-tables", "--multiple-iterations=10"];
    write(&source, &run(Command::new("gperf").args(flags).arg(&input)));
    let flags = ["-O3", "-shared", "-fPIC", "-fno-semantic-interposition", "-o"];
    run(Command::new("cc").args(flags).arg(&library).arg(&source));
    Some(library)
}
