//! Follows a JSON pointer.

use super::walk;
use crate::data::diagnostic::{Diagnostic, quote};
use crate::data::options::column::Pointer;

pub enum Lost<'a> {
    /// The first `steps` lead to `within`, which has no member for the next one.
    Absent {
        steps: usize,
        within: &'a str,
    },
    /// An object has the name twice, so either value would drop the other.
    Ambiguous(Diagnostic),
    Syntax(serde_json::Error),
}

pub fn follow<'a>(mut json: &'a str, pointer: &Pointer) -> Result<&'a str, Lost<'a>> {
    for (steps, step) in pointer.0.iter().enumerate() {
        let (mut position, mut found) = (0, Vec::new());
        if walk::is_container(json) {
            let mut visit = |member: walk::Member<'a>| {
                found.extend((member.step(position) == **step).then_some(member.value));
                position += 1;
                found.len() < 2
            };
            walk::members(json, &mut visit).map_err(Lost::Syntax)?;
        }
        json = match found[..] {
            [] => return Err(Lost::Absent { steps, within: json }),
            [value] => value,
            _ => {
                let pointer = quote(&pointer.to_string());
                let message =
                    format!("two members on the way to {pointer} are named {}", quote(step));
                return Err(Lost::Ambiguous(Diagnostic::error(message).hint("rename one")));
            }
        };
    }
    Ok(json)
}
