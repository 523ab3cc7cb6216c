//! The construction and the lookup, held against `BTreeMap` and against the theory.

mod awkward_keys;
mod changing_values;
mod collisions;
mod oracle;
mod owned_keys;
mod procedure;
mod random_keys;
