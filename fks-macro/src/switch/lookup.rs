//! What a `switch!` matches on, however its table is built.

use crate::error::Errors;
use proc_macro::TokenStream;

pub struct Lookup {
    /// A function of the runtime, which takes the table and the value.
    pub function: &'static str,
    pub table: TokenStream,
    /// One for each arm. Those of arms without keys are not used.
    pub tests: Vec<Test>,
}

impl Lookup {
    /// Reports `errors` in place of a table, so that the arms are still checked, and known to an editor.
    pub fn failed(errors: Errors, arms: usize) -> Self {
        let mut tests = Vec::new();
        for at in 0..arms {
            tests
                .push(Test { pattern: format!("::core::option::Option::Some({at})"), guard: None });
        }
        Self { function: "v2::switch", table: errors.into_tokens(), tests }
    }
}

/// How an arm recognises its keys in what the function gives.
pub struct Test {
    pub pattern: String,
    pub guard: Option<String>,
}
