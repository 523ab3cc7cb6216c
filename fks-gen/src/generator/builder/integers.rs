//! The integers in a builder's keys, to which the program may give a smaller type than the builder had.

use crate::generator::emit::{Constant, Extremes, Fitting};
use fks_runtime::FmtConst;
use std::cell::RefCell;
use std::fmt::{self, Display, Formatter, Write};

/// The places of the keys that have the least and the greatest integers.
pub fn extremes(keys: &[impl FmtConst]) -> Result<Vec<usize>, fmt::Error> {
    let (mut extremes, integers, mut unused) =
        (Extremes::default(), RefCell::default(), String::new());
    for (place, key) in keys.iter().enumerate() {
        unused.clear();
        write!(unused, "{}", Listing(key, &integers))?;
        extremes.add(place, &integers.take());
    }
    Ok(extremes.keys())
}

/// Displaying it lists the key's integers.
struct Listing<'a>(&'a dyn FmtConst, &'a RefCell<Vec<i128>>);

impl Display for Listing<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let mut list = |_: &dyn FmtConst, value, _: &mut Formatter<'_>| {
            self.1.borrow_mut().push(value);
            Ok(())
        };
        self.0.fks_fmt_with(&mut list, f)
    }
}

/// Writes `key` so that it compiles only if its integers fit their types.
pub fn write_fitting(runtime: &str, key: &dyn FmtConst, f: &mut Formatter<'_>) -> fmt::Result {
    key.fks_fmt_with(
        &mut |integer, value, f| Fitting { runtime, literal: &Constant(integer), value }.fmt(f),
        f,
    )
}
