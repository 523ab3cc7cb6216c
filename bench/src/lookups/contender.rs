//! A way to look keys up, and the one loop in which every contender is timed.

use crate::sets::{Set, in_module};

pub struct Contender {
    pub name: String,
    /// Whether it only tells if a query may be a key, with 1 for yes.
    pub is_filter: bool,
    pub suits: fn(&Set) -> bool,
    pub language: Language,
}

pub enum Language {
    Rust { dependencies: String, lookup: Box<dyn Fn(&Set) -> Lookup> },
    Gperf,
}

/// The parts of the timed loop that differ between contenders.
pub struct Lookup {
    pub items: String,
    /// Runs before the loop.
    pub setup: &'static str,
    /// The `u64` for `key`: 0 for a miss, and [`Set::answer`] for a hit.
    pub answer: String,
}

/// Where a table stands, for the loop that asks it.
#[derive(Clone, Copy)]
pub enum Place {
    /// A `const` in a module of its own, as the manual advises.
    Const,
    /// A `static` in a module of its own.
    Static,
    /// A `static` in the loop's module.
    Beside,
    /// In a field, or behind a parameter.
    Hidden,
}

impl Place {
    /// `table` declares a `static MAP`.
    pub fn lookup(self, table: &str, answer: String) -> Lookup {
        let (items, setup) = match self {
            Self::Const => (in_module("const", table), VISIBLE),
            Self::Static => (in_module("static", table), VISIBLE),
            Self::Beside => (table.to_owned(), VISIBLE),
            Self::Hidden => (table.to_owned(), HIDDEN),
        };
        Lookup { items, setup, answer }
    }

    pub fn get(self, set: &Set, table: &str) -> Lookup {
        self.lookup(table, Lookup::get(set, String::new(), "").answer)
    }
}

pub const VISIBLE: &str = "let map = &MAP;";
pub const HIDDEN: &str = "let map = core::hint::black_box(&MAP);";
pub const LAZY: &str = "let map = core::hint::black_box(&*MAP);";

impl Lookup {
    /// `option` gives an `Option<u32>`.
    pub fn new(items: String, setup: &'static str, option: &str) -> Self {
        Self {
            items,
            setup,
            answer: format!("({option}).map_or(0, |value: u32| u64::from(value) + 1)"),
        }
    }

    pub fn get(set: &Set, table: String, setup: &'static str) -> Self {
        Self::new(table, setup, &format!("map.get({}).copied()", set.query()))
    }

    /// `FromStr` for an enum with these attributes, whose variants are the keys.
    pub fn parse(set: &Set, attributes: &str) -> Self {
        let variants = set.cells().join(",\n");
        let items = format!("{attributes}\n#[derive(Clone, Copy)]\nenum Name {{ {variants} }}");
        Self::new(items, "", "key.parse::<Name>().ok().map(|name| name as u32)")
    }

    pub fn source(&self, set: &Set) -> String {
        self.timed_loop(set.key_type(), if set.is_text() { set.key_type() } else { "u64" })
    }

    /// A library whose `run` takes queries of `query_type`, and casts each to `key_type`.
    pub fn timed_loop(&self, key_type: &str, query_type: &str) -> String {
        let Self { items, setup, answer } = self;
        format!(
            r#"#![cfg_attr(target_family = "wasm", no_std)]
{items}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn run(queries: *const {query_type}, count: usize) -> u64 {{
    {setup}
    let mut sum = 0;
    for &query in unsafe {{ core::slice::from_raw_parts(queries, count) }} {{
        let key = query as {key_type};
        sum += {answer};
    }}
    sum
}}

#[cfg(target_family = "wasm")]
#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {{
    core::arch::wasm32::unreachable()
}}
"#
        )
    }
}

impl Contender {
    pub fn new(name: &str, dependencies: &str, lookup: impl Fn(&Set) -> Lookup + 'static) -> Self {
        let language =
            Language::Rust { dependencies: dependencies.into(), lookup: Box::new(lookup) };
        Self { name: name.into(), is_filter: false, suits: |_| true, language }
    }

    /// A table that is filled at run time by `collect`. Its type may name `Key`.
    pub fn collected(name: &str, dependencies: &str, table: String) -> Self {
        Self::new(name, dependencies, move |set| {
            Lookup::get(set, set.lazy(&table, "entries.collect()"), LAZY)
        })
    }

    /// A filter that `build` makes at run time, from `entries`, their `count` and a `rate` of 1%.
    pub fn filter(
        name: &str,
        dependencies: &str,
        table: &'static str,
        build: &'static str,
    ) -> Self {
        let lookup = move |set: &Set| Lookup {
            items: set.lazy(table, &format!("let (count, rate) = ({}, 0.01); {build}", set.size())),
            setup: LAZY,
            answer: "u64::from(map.contains(&key))".into(),
        };
        Self { is_filter: true, ..Self::new(name, dependencies, lookup) }
    }

    pub fn gperf() -> Self {
        let language = Language::Gperf;
        Self { name: "gperf".into(), is_filter: false, suits: Set::is_few_words, language }
    }

    pub fn only_on(self, suits: fn(&Set) -> bool) -> Self {
        Self { suits, ..self }
    }
}
