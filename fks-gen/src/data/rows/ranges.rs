//! Reads ranges as a tuple of two keys: the first and the last, each as its number.

use crate::data::dataset::Keys;
use crate::data::hints::misfit::Misfit;
use crate::data::options::types::Type;
use crate::data::syntax::integer::{IntegerType, Notation};
use crate::data::syntax::range;

/// What one column adds to the tuple: both ends, or with `key_end`, one.
pub fn empty_keys(end_type: &Type, has_both_ends: bool) -> Keys {
    let ends = match *end_type {
        Type::Integer(integer_type, _) => Keys::Integer(integer_type, Vec::new()),
        // A range may end at a surrogate, which is no `char`.
        _ => Keys::Integer(IntegerType::U32, Vec::new()),
    };
    if has_both_ends { Keys::Tuple(vec![ends; 2]) } else { ends }
}

/// Adds a cell to such a column, and shows each end to `see`.
pub fn push(
    keys: &mut Keys,
    text: &str,
    end_type: &Type,
    see: &mut dyn FnMut(&str, u128),
) -> Result<(), Misfit> {
    let mut end = |text: &str| {
        let number = match *end_type {
            Type::Integer(integer_type, notation) => notation.integer(text, integer_type),
            Type::Char(notation) => notation.code_point(text).map(u128::from),
            _ => unreachable!("the type of a range has been checked"),
        };
        number.inspect(|&number| see(text, number)).map_err(Misfit::invalid(text))
    };
    let Some([firsts, lasts]) = both_ends(keys) else {
        let Keys::Integer(_, ends) = keys else { unreachable!("`empty_keys` made the column") };
        return end(text).map(|number| ends.push(number));
    };
    let [first, last] = match (end_type, text.split_once('/'), range::split(text)) {
        (&Type::Integer(of_type, Notation::Ip), Some((address, prefix)), None) => {
            range::network(address, prefix, of_type).map_err(Misfit::invalid(text))?
        }
        (.., Some((_, ""))) => return Err(Misfit::invalid(text)("it has no last key".into())),
        (.., None) if text.len() > 2 && text.starts_with("..") => {
            return Err(Misfit::invalid(text)("it has no first key".into()));
        }
        (.., Some((first, last))) => [end(first)?, end(last)?],
        (.., None) => [end(text)?; 2],
    };
    firsts.push(first);
    lasts.push(last);
    Ok(())
}

/// Makes one range of the last two.
pub fn join_last(keys: &mut Keys) {
    if let Some([firsts, lasts]) = both_ends(keys) {
        firsts.pop();
        lasts.swap_remove(firsts.len() - 1);
    }
}

/// The first key of each range, and the last.
fn both_ends(keys: &mut Keys) -> Option<[&mut Vec<u128>; 2]> {
    let Keys::Tuple(parts) = keys else { return None };
    let [Keys::Integer(_, firsts), Keys::Integer(_, lasts)] = &mut parts[..] else { return None };
    Some([firsts, lasts])
}
