//! The bounds that figures are held to.

use std::fmt;

#[derive(Clone, Copy)]
pub enum Target {
    None,
    AtLeast(f64),
    AtMost(f64),
}

/// One cell of a finding.
pub enum Figure {
    Text(String),
    Number(f64, Target),
}

impl Figure {
    pub fn misses(&self) -> bool {
        match *self {
            Self::Number(number, Target::AtLeast(bound)) => number < bound,
            Self::Number(number, Target::AtMost(bound)) => number > bound,
            _ => false,
        }
    }

    pub fn with_verdict(&self) -> String {
        let (sign, bound) = match self {
            Self::Number(_, Target::AtLeast(bound)) => ('≥', bound),
            Self::Number(_, Target::AtMost(bound)) => ('≤', bound),
            _ => return self.to_string(),
        };
        format!("{self} ({} {sign} {bound:.2})", if self.misses() { "MISSES" } else { "meets" })
    }
}

impl fmt::Display for Figure {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Text(text) => out.write_str(text),
            Self::Number(number, _) => write!(out, "{number:.2}"),
        }
    }
}
