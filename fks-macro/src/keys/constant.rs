//! What expansions share whose table the compiler builds: see `fks_runtime::constant`.

use super::written::Written;
use crate::error::{Errors, Place, Result};
use crate::tokens::spelling::spell;
use crate::tokens::{Holes, code, fill};
use fks_gen::internal::{Case, Options};
use proc_macro::{Literal, TokenStream, TokenTree};

/// Well past this, the compiler warns of a long evaluation, and no attribute silences that.
const MAX_KEYS: usize = 10_000;
/// The steps of a walk: one for each tuple in a key, and one for each other part.
pub const STEPS: usize = 32;
/// Two keys of this many characters fit in the runtime's message.
const MAX_SPELLING: usize = 100;

/// The parts of an expansion that follow from the options and the spelling of the keys.
pub struct Construction {
    runtime: TokenStream,
    plan: TokenStream,
    sizes: TokenStream,
    panic: TokenStream,
}

impl Construction {
    pub fn new(runtime: &TokenStream, keys: &[&Written], options: &Options) -> Result<Self> {
        let n = keys.len();
        if n > MAX_KEYS {
            let constant = keys.iter().find(|key| key.literal.is_none());
            let place = constant.map_or_else(Place::call_site, |key| key.place());
            let message = format!(
                "a table with a constant among its keys holds at most {MAX_KEYS} keys, and this has \
                 {n}; write literals alone, or use `fks_gen` in a build script"
            );
            return Err(Errors::new(place, message));
        }
        let Options { scheme, seed, case, .. } = *options;
        let ignore_case = case == Case::IgnoreAscii;
        let plan = format!(
            "const __FKS_PLAN: RUNTIME::constant::Plan = RUNTIME::constant::Plan {{
                keys: {n},
                scheme: RUNTIME::constant::Scheme::{scheme:?},
                seed: {seed},
                ignore_case: {ignore_case},
            }};"
        );
        let sizes = format!(
            "RUNTIME::constant::Sizes::<
                {n}, {{ __FKS_PLAN.slots() }}, {{ __FKS_PLAN.bytes() }}, {{ __FKS_PLAN.records() }}
            >"
        );
        let mut spellings = String::new();
        for key in keys {
            spellings += &shortened(spell(&key.tokens));
            spellings.push('\n');
        }
        let spellings = TokenTree::from(Literal::string(&spellings)).into();
        let panic = r#"::core::panic!("{}", __failure.message(SPELLINGS, &mut [0; 1024]))"#;
        Ok(Self {
            runtime: runtime.clone(),
            plan: fill(&plan, &[("RUNTIME", runtime)]),
            sizes: fill(&sizes, &[("RUNTIME", runtime)]),
            panic: fill(panic, &[("SPELLINGS", &spellings)]),
        })
    }

    /// Fills `template`. Besides `holes` it may have `RUNTIME`; `PLAN`, an item that defines
    /// `__FKS_PLAN`; that plan's `SIZES`; and `PANIC`, which reports a `__failure`.
    pub fn fill(&self, template: &str, holes: &Holes<'_>) -> TokenStream {
        let Self { runtime, plan, sizes, panic } = self;
        let mut all =
            vec![("RUNTIME", runtime), ("PLAN", plan), ("SIZES", sizes), ("PANIC", panic)];
        all.extend_from_slice(holes);
        fill(template, &all)
    }
}

fn shortened(spelling: String) -> String {
    match spelling.char_indices().nth(MAX_SPELLING) {
        Some((end, _)) => format!("{}…", &spelling[..end]),
        None => spelling,
    }
}

/// A statement that takes the walk `__walk` to its end, and writes the key's parts to `__parts`.
pub fn walk(steps: usize) -> TokenStream {
    let mut source = String::from("'__walk: {");
    for step in 1..steps + 1 {
        source += "let __walk = __walk.reader().step(__walk, __parts);";
        if step.is_power_of_two() {
            source += "if __walk.is_over() { break '__walk; }";
        }
    }
    code(&(source + "__walk.stop(__parts); }"))
}
