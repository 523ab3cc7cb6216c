//! Visits the members of a JSON array or object, each as its own text.
//!
//! Unlike `serde_json::Value`, this keeps repeated names and every digit of a number, holds one
//! member at a time, and never recurses.

use serde_core::de::{self, Deserializer, MapAccess, SeqAccess, Visitor};
use serde_json::value::RawValue;
use std::borrow::Cow;
use std::fmt;

/// A member of an object, or an element of an array. Both texts are valid JSON.
#[derive(Clone, Copy)]
pub struct Member<'a> {
    pub name: Option<&'a str>,
    pub value: &'a str,
}

impl<'a> Member<'a> {
    /// The step of a pointer that leads to it, if it has this place in its container.
    pub fn step(self, position: usize) -> Cow<'a, str> {
        match self.name {
            Some(name) => string(name).unwrap_or(Cow::Borrowed(name)),
            None => position.to_string().into(),
        }
    }
}

/// The text of a JSON string, unless that has half of a surrogate pair.
pub fn string(json: &str) -> Option<Cow<'_, str>> {
    if json.contains('\\') {
        serde_json::from_str(json).ok().map(Cow::Owned)
    } else {
        Some(Cow::Borrowed(&json[1..json.len() - 1]))
    }
}

pub fn is_container(json: &str) -> bool {
    json.starts_with(['{', '['])
}

/// Calls `visit` with each member of `container`, for as long as it returns true.
pub fn members<'a>(
    container: &'a str,
    visit: &mut dyn FnMut(Member<'a>) -> bool,
) -> serde_json::Result<()> {
    let mut stopped = false;
    let mut parser = serde_json::Deserializer::from_str(container);
    let parsed = parser.deserialize_any(Members { visit, stopped: &mut stopped });
    if stopped { Ok(()) } else { parsed.and_then(|()| parser.end()) }
}

/// The first members of `json`, up to any fault in it. What is no container has none.
pub fn first_members(json: &str, most: usize) -> Vec<Member<'_>> {
    let mut found = Vec::new();
    if is_container(json) {
        _ = members(json, &mut |member| {
            found.push(member);
            found.len() < most
        });
    }
    found
}

struct Members<'v, 'a> {
    visit: &'v mut dyn FnMut(Member<'a>) -> bool,
    /// serde can only be stopped by an error, which is then none.
    stopped: &'v mut bool,
}

impl<'a> Members<'_, 'a> {
    fn offer<E: de::Error>(&mut self, name: Option<&'a str>, value: &'a str) -> Result<(), E> {
        *self.stopped = !(self.visit)(Member { name, value });
        if *self.stopped { Err(E::custom("stopped")) } else { Ok(()) }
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
