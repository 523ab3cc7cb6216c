//! The names of a row's columns, and how one is found among them.

use crate::data::diagnostic::{Diagnostic, quote};
use std::borrow::Cow;
use std::cell::{Cell, OnceCell};
use std::collections::HashMap;
use std::ops::Deref;

/// An index pays only for more names and more searches than this. Without one, reading thousands of
/// columns would take quadratic time.
const FEW: usize = 64;

#[derive(Default)]
pub struct Names<'a> {
    names: Vec<Cow<'a, str>>,
    searches: Cell<usize>,
    by_folded: OnceCell<HashMap<String, Vec<usize>>>,
}

fn fold(name: &str) -> impl Iterator<Item = char> {
    name.trim().chars().flat_map(char::to_lowercase)
}

/// Whether two names differ only in letter case, or in the space around them.
pub fn same_name(left: &str, right: &str) -> bool {
    fold(left).eq(fold(right))
}

impl Names<'_> {
    /// Some of the names, in order and with their places. All that are much the same as `name` are there.
    pub fn near(&self, name: &str) -> impl Iterator<Item = (usize, &str)> + Clone + use<'_> {
        self.searches.set(self.searches.get() + 1);
        let (all, indexed) = if self.searches.get().min(self.len()) <= FEW {
            (0..self.len(), None)
        } else {
            (0..0, self.by_folded.get_or_init(|| self.index()).get(&String::from_iter(fold(name))))
        };
        all.chain(indexed.into_iter().flatten().copied()).map(|at| (at, &*self.names[at]))
    }

    fn index(&self) -> HashMap<String, Vec<usize>> {
        let mut index = HashMap::<_, Vec<_>>::new();
        for (at, name) in self.iter().enumerate() {
            index.entry(fold(name).collect()).or_default().push(at);
        }
        index
    }

    /// The place of the first that is much the same as `name`.
    pub fn first_like(&self, name: &str) -> Option<usize> {
        self.near(name).find(|(_, other)| same_name(other, name)).map(|(at, _)| at)
    }

    /// The place of exactly this name, or else of much the same.
    pub fn find(&self, name: &str) -> Result<Option<usize>, Diagnostic> {
        let near = self.near(name);
        let has_exact = near.clone().any(|(_, other)| other == name);
        let mut found = near
            .filter(|&(_, other)| if has_exact { other == name } else { same_name(other, name) });
        match (found.next(), found.next()) {
            (Some((first, _)), Some((second, _))) => {
                let (first, second, name) = (first + 1, second + 1, quote(name));
                Err(Diagnostic::error(format!(
                    "columns {first} and {second} are both named {name}"
                ))
                .hint("rename one; in a table, you can also choose a column by its number"))
            }
            (first, _) => Ok(first.map(|(at, _)| at)),
        }
    }
}

impl<'a> Deref for Names<'a> {
    type Target = [Cow<'a, str>];

    fn deref(&self) -> &Self::Target {
        &self.names
    }
}

impl<'a> FromIterator<Cow<'a, str>> for Names<'a> {
    fn from_iter<I: IntoIterator<Item = Cow<'a, str>>>(names: I) -> Self {
        Self { names: names.into_iter().collect(), ..Self::default() }
    }
}
