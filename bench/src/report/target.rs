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
    /// A number that is shown without a fraction.
    Count(f64, Target),
}

impl Figure {
    fn number(&self) -> Option<(f64, Target)> {
        match *self {
            Self::Text(_) => None,
            Self::Number(number, target) | Self::Count(number, target) => Some((number, target)),
        }
    }

    pub fn misses(&self) -> bool {
        match self.number() {
            Some((number, Target::AtLeast(bound))) => number < bound,
            Some((number, Target::AtMost(bound))) => number > bound,
            _ => false,
        }
    }

    pub fn with_verdict(&self) -> String {
        let (sign, bound) = match self.number() {
            Some((_, Target::AtLeast(bound))) => ('≥', bound),
            Some((_, Target::AtMost(bound))) => ('≤', bound),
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
            Self::Count(count, _) => write!(out, "{count:.0}"),
        }
    }
}
