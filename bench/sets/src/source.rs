//! Writes contenders as Rust source, for the build scripts.

use crate::{Keys, Set, Task};
use std::path::PathBuf;

#[derive(Default)]
pub struct Source {
    modules: String,
    list: String,
    count: usize,
}

impl Source {
    pub fn directory() -> PathBuf {
        std::env::var_os("OUT_DIR").expect("a build script has OUT_DIR").into()
    }

    /// Adds a contender that declares `items` and gets an `Option<u32>` for `key` by `lookup`. Gives
    /// the name of its module.
    pub fn add(&mut self, name: &str, set: &Set, task: Task, items: &str, lookup: &str) -> String {
        self.add_loop(name, set, task, items, &format!("bench_sets::sum(queries, |key| {lookup})"))
    }

    /// As [`add`](Self::add), for a contender that sums up `queries` by itself.
    pub fn add_loop(
        &mut self,
        name: &str,
        set: &Set,
        task: Task,
        items: &str,
        body: &str,
    ) -> String {
        let module = format!("contender{}", self.count);
        self.count += 1;
        let variant = match set.keys {
            Keys::Text(_) => "Text",
            Keys::U32(_) => "U32",
            Keys::U64(_) => "U64",
        };
        self.modules += &format!(
            "#[allow(clippy::all)]
            pub mod {module} {{
                {items}
                #[inline(never)]
                pub fn run(queries: bench_sets::Queries<'_>) -> u64 {{
                    let bench_sets::Queries::{variant}(queries) = queries else {{ unreachable!() }};
                    {body}
                }}
            }}\n"
        );
        self.list += &format!(
            "bench_sets::Contender {{ name: {name:?}, set: {:?}, task: bench_sets::Task::{task:?}, run: Box::new({module}::run) }},\n",
            set.name,
        );
        module
    }

    /// Writes the modules, and a function `contenders` that lists them.
    pub fn write(self, file: &str) {
        let Self { modules, list, .. } = self;
        let text = format!(
            "{modules}pub fn contenders() -> Vec<bench_sets::Contender> {{ vec![{list}] }}"
        );
        std::fs::write(Self::directory().join(file), text).expect("OUT_DIR is writable");
        println!("cargo::rerun-if-env-changed=FKS_BENCH_WORDS");
        println!("cargo::rerun-if-env-changed=FKS_BENCH_KEYS");
    }
}
