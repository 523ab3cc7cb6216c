//! The findings of a run: printed beside their targets, and recorded in the manual.

mod finding;
pub mod manual;
mod table;
mod target;

pub use finding::{Costs, Finding, Unit, print};
pub use table::Table;
pub use target::{Figure, Target};
