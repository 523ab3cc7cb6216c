//! Range tables, held against a plain list of their rows.

#[macro_use]
mod in_const;
mod oracle;
mod random;
mod refusals;
mod stored;
