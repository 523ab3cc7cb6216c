//! One call of a macro, which may ask the compiler what only its parser knows.
//!
//! A question is an expansion into `__fks_tokens!`, which calls the same macro again with the answer
//! added to its input. Each run asks in the same order, so the answers need no names.

pub mod commas;
pub mod seals;

use crate::error::{Errors, Place};
use crate::tokens::{fill, inside, stream, trees};
use proc_macro::{Delimiter, TokenStream, TokenTree};

/// Why a macro cannot go on.
pub enum Stop {
    Errors(Errors),
    /// What to expand to instead.
    Question(TokenStream),
}

impl Stop {
    pub fn into_tokens(self) -> TokenStream {
        match self {
            Self::Errors(errors) => errors.into_tokens(),
            Self::Question(question) => question,
        }
    }
}

impl From<Errors> for Stop {
    fn from(errors: Errors) -> Self {
        Self::Errors(errors)
    }
}

pub struct Call {
    /// The name of the procedural macro.
    name: &'static str,
    /// `$crate`, a word for what is to be made, the user's tokens in braces, and the answers so far.
    pub input: Vec<TokenTree>,
    next_answer: usize,
    pub runtime: TokenStream,
}

impl Call {
    pub fn new(name: &'static str, input: TokenStream) -> Result<Self, Errors> {
        let input = trees(input);
        let [runtime, _, _, ..] = &input[..] else {
            return Err(Errors::new(Place::call_site(), "call this macro through the crate fks"));
        };
        Ok(Self { name, runtime: runtime.clone().into(), input, next_answer: 3 })
    }

    pub fn product(&self) -> &TokenTree {
        &self.input[1]
    }

    /// The user's tokens, in braces.
    pub fn body(&self) -> TokenTree {
        self.input[2].clone()
    }

    /// The answer to the next question, if it has been asked.
    pub fn answer(&mut self) -> Option<Vec<TokenTree>> {
        self.next_answer += 1;
        inside(self.input.get(self.next_answer - 1)?, Delimiter::Brace)
    }

    /// The answer of the rule `topic` of `__fks_tokens!`.
    pub fn ask(&mut self, topic: &str, subjects: Vec<TokenTree>) -> Result<Vec<TokenTree>, Stop> {
        if let Some(answer) = self.answer() {
            return Ok(answer);
        }
        let question =
            format!("RUNTIME::__fks_tokens! {{ {topic} {} {{ INPUT }} SUBJECTS }}", self.name);
        let (input, subjects) = (stream(&self.input), TokenStream::from_iter(subjects));
        let holes = [("RUNTIME", &self.runtime), ("INPUT", &input), ("SUBJECTS", &subjects)];
        Err(Stop::Question(fill(&question, &holes)))
    }
}
