//! Range tables, held against a plain list of their rows.

mod oracle;
mod random;
mod refusals;
