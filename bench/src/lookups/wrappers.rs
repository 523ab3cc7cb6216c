//! Hidden tables whose keys are the case-insensitive wrappers of unicase and uncased.

use super::contender::{Contender, HIDDEN, Lookup};
use crate::dependencies::{CASE_WRAPPERS, Checkout, phf};
use crate::sets::Set;

const FEATURES: [&str; 3] = ["macros", "unicase", "uncased"];

#[derive(Clone, Copy)]
pub struct Wrapper {
    pub name: &'static str,
    key_type: &'static str,
    constructor: &'static str,
    query: &'static str,
}

pub const WRAPPERS: [Wrapper; 4] = [
    Wrapper {
        name: "UniCase::ascii",
        key_type: "UniCase<&str>",
        constructor: "UniCase::ascii",
        query: "&UniCase::ascii(key)",
    },
    // `new` reads the query to see whether it is ASCII, which takes as long as our lookup.
    Wrapper {
        name: "UniCase::new",
        key_type: "UniCase<&str>",
        constructor: "UniCase::ascii",
        query: "&UniCase::new(key)",
    },
    Wrapper {
        name: "Ascii",
        key_type: "Ascii<&str>",
        constructor: "Ascii::new",
        query: "&Ascii::new(key)",
    },
    Wrapper {
        name: "UncasedStr",
        key_type: "&UncasedStr",
        constructor: "UncasedStr::new",
        query: "UncasedStr::new(key)",
    },
];

impl Wrapper {
    pub fn fks(self, name: &str, checkout: &Checkout) -> Contender {
        self.contender(name, &checkout.package("fks", &FEATURES), "fks")
    }

    pub fn phf(self, name: &str) -> Contender {
        self.contender(name, &phf("phf", &FEATURES), "phf")
    }

    /// The macro has one name in both crates.
    fn contender(self, name: &str, dependency: &str, path: &'static str) -> Contender {
        let Self { key_type, constructor, query, .. } = self;
        Contender::new(name, &format!("{dependency}\n{CASE_WRAPPERS}"), move |set: &Set| {
            let entries = set.each(|key, value| format!("{constructor}({key}) => {value},\n"));
            let items = format!(
                "use {{uncased::UncasedStr, unicase::{{Ascii, UniCase}}}};
                static MAP: {path}::Map<{key_type}, u32> = {path}::phf_map! {{ {entries} }};"
            );
            Lookup::new(items, HIDDEN, &format!("map.get({query}).copied()"))
        })
    }
}
