//! Where else a JSON document has rows, for the hint of an error.

use crate::data::context::Context;
use crate::data::diagnostic::quote_all;
use crate::data::options::column::{Column, Pointer};
use crate::data::options::settings::Format;
use crate::data::read::json::pointer;
use crate::data::read::json::walk::{Member, first_members, is_container};
use crate::data::read::names::same_name;
use crate::data::read::selection::Heading;

/// How far the search goes: in members of one container, in levels, and in containers.
const MEMBERS: usize = 100;
const DEPTH: usize = 5;
const CONTAINERS: usize = 1000;

/// Each array and object within `json`, which is at `root`. The shallowest come first.
fn containers<'a>(json: &'a str, root: &Pointer) -> Vec<(Pointer, &'a str)> {
    let mut found = vec![(root.clone(), json)];
    let mut next = 0;
    while next < found.len()
        && found.len() < CONTAINERS
        && found[next].0.0.len() < root.0.len() + DEPTH
    {
        let (pointer, json) = found[next].clone();
        let members = first_members(json, MEMBERS).into_iter().enumerate();
        let nested = members.filter(|(_, member)| is_container(member.value));
        found.extend(nested.map(|(at, member)| (pointer.join(member.step(at)), member.value)));
        next += 1;
    }
    found.split_off(1)
}

/// Says what a pointer could lead to from `json`, which is at `root`.
pub fn describe(json: &str, root: &Pointer) -> String {
    let nested = containers(json, root);
    let is_near = |pointer: &Pointer| pointer.0.len() == root.0.len() + 1;
    let listed = nested.iter().filter(|(pointer, json)| is_near(pointer) || holds_records(json));
    match quote_all(listed.map(|(pointer, _)| pointer.to_string())) {
        none if none.is_empty() => "there is no array or object further in".to_owned(),
        pointers => format!("there are arrays or objects at {pointers}"),
    }
}

/// Advises `at`, if a container within `json` fits the options better than `json` does.
fn advise(json: &str, root: &Pointer, context: &Context<'_>) -> Option<String> {
    let nested = containers(json, root);
    let own_fit = fit(json, context);
    // Where several members are objects, they are the rows.
    let may_be_any = objects(json) < 2 && context.options.columns().all(Column::is_numbered);
    // Of equals, `max_by_key` gives the last.
    let best = nested.iter().rev().max_by_key(|(_, json)| fit(json, context));
    let (pointer, _) = match best.filter(|(_, json)| fit(json, context) > own_fit) {
        Some(best) => best,
        None if own_fit > 0 || !json.starts_with('{') => return None,
        None => nested
            .iter()
            .find(|(_, json)| holds_records(json))
            .or(nested.first().filter(|_| may_be_any))?,
    };
    Some(format!("if the rows are further in, use {}", context.caller.flag("at", pointer)))
}

/// How many of the first members of `json` are objects.
fn objects(json: &str) -> usize {
    first_members(json, MEMBERS).iter().filter(|member| member.value.starts_with('{')).count()
}

fn holds_records(json: &str) -> bool {
    json.starts_with('[') && json[1..].trim_start().starts_with(['{', '['])
}

/// How many of the named columns the first row of `container` has.
fn fit(container: &str, context: &Context<'_>) -> usize {
    let [first] = first_members(container, 1)[..] else { return 0 };
    let fields = first_members(first.value, MEMBERS);
    let has = |column: &&Column| match column.pointer() {
        Some(pointer) => pointer::follow(first.value, &pointer).is_ok(),
        None => fields.iter().any(|it| it.name.is_some() && same_name(&it.step(0), &column.0)),
    };
    context.options.columns().filter(has).count()
}

/// Another way to find the rows, now that `refused` is none.
pub fn another_way(
    rows: &str,
    at: &Pointer,
    refused: Member<'_>,
    context: &Context<'_>,
) -> Option<String> {
    let is_field =
        |Column(name): &Column| ![Column::MEMBER_NAME, Column::MEMBER_VALUE].contains(&&**name);
    let names_columns = context.options.columns().any(is_field);
    let is_nested = is_container(refused.value);
    let further_in = (names_columns || is_nested).then(|| advise(rows, at, context)).flatten();
    further_in.or_else(|| match refused.name {
        Some(_) if names_columns && !is_nested && objects(rows) > 0 => {
            let filter = Heading::member_name().filter_against(&refused.step(0))?;
            Some(format!("to drop that member, use {}", context.caller.flag("where", filter)))
        }
        Some(_) if names_columns && !is_nested => Some(format!(
            "an object maps its names to its values; for a record on each line, use {}",
            context.caller.flag("format", Format::Jsonl),
        )),
        None if !names_columns && refused.value.starts_with('[') => Some(format!(
            "if each array is a row, choose its items by number, as with {}",
            context.caller.flag("key", 1),
        )),
        _ => None,
    })
}
