//! Generated source, compiled as a user's crate and then run.

mod builders;
mod compiler;
mod constants;
mod files;
mod migrated;
mod numbered;
mod own_enums;
mod packed;
mod range_files;
mod ranges;
mod runtime;
mod standalone;
mod tuple_keys;
mod typed_rows;
