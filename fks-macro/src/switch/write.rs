//! Writes the `match`. Of each arm only the keys are replaced: nothing of ours is joined to a guard,
//! whose operators could then change what it means.

use super::arms::Arm;
use super::lookup::{Lookup, Test};
use crate::tokens::fragment::{expression, needs_joining, pieces, seal, sealed};
use crate::tokens::{code, fill, find_arrow, split_last_comma, stream, trees};
use fks_gen::internal::Case;
use proc_macro::{TokenStream, TokenTree};
use std::slice;

/// If the lookup `has_failed`, this mends what would cause a second error.
pub fn switch(
    runtime: &TokenStream,
    subject: &[TokenTree],
    arms: &[Arm<'_>],
    Lookup { function, table, tests }: &Lookup,
    case: Case,
    has_failed: bool,
) -> TokenStream {
    let (mut written, mut flags, mut binds, mut is_exhaustive) = (vec![], vec![], false, false);
    for (arm, test) in arms.iter().zip(tests) {
        written.extend_from_slice(&arm.attributes);
        written.append(&mut trees(pattern(arm, test, case, &mut flags)));
        match split_last_comma(arm.rest) {
            // A whole body may be a `$body:stmt`, which `match` takes only as plain tokens.
            ([head @ .., body], _)
                if seal(body).is_some()
                    && find_arrow(head).map(|at| at + 2) == Some(head.len()) =>
            {
                written.extend_from_slice(head);
                let body = expression(runtime, slice::from_ref(body)).into();
                written.append(&mut trees(fill("(BODY),", &[("BODY", &body)])));
            }
            (rest, []) if has_failed => written.extend([rest, &trees(code(","))].concat()),
            _ => written.extend_from_slice(arm.rest),
        }
        binds |= !arm.pattern.binding.is_empty();
        is_exhaustive |= arm.pattern.keys.is_none() && !arm.is_conditional();
    }
    if has_failed && !is_exhaustive {
        written.append(&mut trees(code("_ => loop {}")));
    }

    let value = if binds { "__value" } else { "false" };
    let scrutinee = format!("(__lookup, ({}), {value})", flags.concat());
    let (inner, written) = match needs_joining(&written) {
        true => (format!("RUNTIME::__fks_tokens!(match {scrutinee} ARMS)"), pieces(&written)),
        false => (format!("match {scrutinee} {{ ARMS }}"), sealed(&written)),
    };
    // Only an arm that names the value takes it; otherwise it is just borrowed, as by `match`.
    let look_up =
        |value| format!("match RUNTIME::{function}(TABLE, &{value}) {{ __lookup => {inner} }}");
    let template = match binds {
        true => format!("match (SUBJECT) {{ __value => {} }}", look_up("__value")),
        false => look_up("(SUBJECT)"),
    };
    let subject = expression(runtime, subject).into();
    let holes = [("RUNTIME", runtime), ("TABLE", table), ("SUBJECT", &subject), ("ARMS", &written)];
    fill(&template, &holes)
}

/// The arm's pattern for the lookup, the flags and the value. Where both we and the user have a
/// guard, ours becomes one of the `flags`.
fn pattern(
    arm: &Arm<'_>,
    Test { pattern, guard }: &Test,
    case: Case,
    flags: &mut Vec<String>,
) -> TokenStream {
    let value = match (&arm.pattern.binding[..], case) {
        ([], _) => "_",
        (_, Case::Exact) => "NAME",
        // A constant in lower case would be compared as `match` does it, which heeds case.
        (_, Case::IgnoreAscii) => "NAME @ _",
    };
    let template = match guard {
        _ if arm.pattern.keys.is_none() => format!("(_, _, {value})"),
        None => format!("({pattern}, _, {value})"),
        Some(guard) if !arm.has_guard() => format!("({pattern}, _, {value}) if {guard}"),
        Some(guard) => {
            let earlier = "_, ".repeat(flags.len());
            flags.push(format!("match __lookup {{ {pattern} => {guard}, _ => false }},"));
            format!("(_, ({earlier}true, ..), {value})")
        }
    };
    fill(&template, &[("NAME", &stream(&arm.pattern.binding))])
}
