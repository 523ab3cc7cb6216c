//! Decides whether a `[target.PLATFORM.dependencies]` table applies to the build, as cargo does.

use super::environment::Environment;

/// `platform` is a target's name, or `cfg(…)`. Cargo has already checked its syntax.
#[inline]
pub fn applies(platform: &str, environment: &Environment) -> bool {
    match platform.strip_prefix("cfg(") {
        Some(mut predicate) => holds(&mut predicate, environment) == Some(true),
        None => environment.get("TARGET").is_some_and(|target| target == platform.trim()),
    }
}

/// Evaluates the predicate that starts `rest`, and moves past it.
#[inline]
fn holds(rest: &mut &str, environment: &Environment) -> Option<bool> {
    let (name, after) = rest.split_at(rest.find(['(', ')', ',', '='])?);
    let name = name.trim().trim_start_matches("r#");
    *rest = after;

    if skip(rest, '(') {
        let (mut all, mut any) = (true, false);
        while !skip(rest, ')') {
            let operand = holds(rest, environment)?;
            (all, any) = (all && operand, any || operand);
            skip(rest, ',');
        }
        return match name {
            "all" => Some(all),
            "any" => Some(any),
            "not" => Some(!any),
            _ => None,
        };
    }
    if skip(rest, '=') {
        let value;
        (value, *rest) = rest.trim_start().strip_prefix('"')?.split_once('"')?;
        // Cargo chooses dependencies before it knows the features or the profile.
        let values = environment.cfg(name).filter(|_| name != "feature");
        return Some(values.is_some_and(|values| values.split(',').any(|known| known == value)));
    }
    Some(matches!(name, "true" | "debug_assertions") || environment.cfg(name) == Some(""))
}

/// Moves past `mark`, if that comes next.
#[inline]
fn skip(rest: &mut &str, mark: char) -> bool {
    rest.trim_start().strip_prefix(mark).inspect(|after| *rest = after).is_some()
}
