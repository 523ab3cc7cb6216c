//! Watches for rows and cells that may not be read as their author meant. Nothing here changes a row.

pub mod absence;
pub mod idle;
pub mod lookalike;
pub mod missing;
mod quotes;
pub mod range_keys;
mod ranges;
pub mod shifts;
pub mod spaces;
pub mod table;
pub mod unseen;
pub mod unsplit;
mod unsplit_lines;
pub mod untypable;
pub mod zeros;
