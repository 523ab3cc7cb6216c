//! What a `switch!` matches on, however its table is built.

use proc_macro::TokenStream;

pub struct Lookup {
    /// A function of the runtime, which takes the table and the value.
    pub function: &'static str,
    pub table: TokenStream,
    /// One for each arm. Those of arms without keys are not used.
    pub tests: Vec<Test>,
}

/// How an arm recognises its keys in what the function gives.
pub struct Test {
    pub pattern: String,
    pub guard: Option<String>,
}
