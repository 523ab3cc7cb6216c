//! Visits the members of a JSON array or object, each as its own text.
//!
//! Unlike `serde_json::Value`, this keeps repeated names and every digit of a number, holds one
//! member at a time, and never recurses.

use crate::read::diagnostic::Diagnostic;
use serde_core::de::{self, Deserializer, MapAccess, SeqAccess, Visitor};
use serde_json::value::RawValue;
use std::fmt;

pub enum Failure {
    Syntax(serde_json::Error),
    Member(Diagnostic),
}

/// Calls `visit` with each member of `container`, and with its name if that is an object.
pub fn members<'a>(
    container: &'a str,
    visit: &mut dyn FnMut(Option<&'a str>, &'a str) -> Result<(), Diagnostic>,
) -> Result<(), Failure> {
    let mut refusal = None;
    let mut parser = serde_json::Deserializer::from_str(container);
    let parsed = parser.deserialize_any(Members { visit, refusal: &mut refusal });
    match refusal {
        Some(diagnostic) => Err(Failure::Member(diagnostic)),
        None => parsed.and_then(|()| parser.end()).map_err(Failure::Syntax),
    }
}

struct Members<'v, 'a> {
    visit: &'v mut dyn FnMut(Option<&'a str>, &'a str) -> Result<(), Diagnostic>,
    /// serde's errors carry only text, so the visitor's own waits here.
    refusal: &'v mut Option<Diagnostic>,
}

impl<'a> Members<'_, 'a> {
    fn offer<E: de::Error>(&mut self, name: Option<&'a str>, value: &'a str) -> Result<(), E> {
        (self.visit)(name, value).map_err(|diagnostic| E::custom(self.refusal.insert(diagnostic)))
    }
}

impl<'a> Visitor<'a> for Members<'_, 'a> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an object or an array")
    }

    fn visit_seq<A: SeqAccess<'a>>(mut self, mut array: A) -> Result<(), A::Error> {
        while let Some(element) = array.next_element::<&RawValue>()? {
            self.offer(None, element.get())?;
        }
        Ok(())
    }

    fn visit_map<A: MapAccess<'a>>(mut self, mut object: A) -> Result<(), A::Error> {
        while let Some((name, value)) = object.next_entry::<&RawValue, &RawValue>()? {
            self.offer(Some(name.get()), value.get())?;
        }
        Ok(())
    }
}
