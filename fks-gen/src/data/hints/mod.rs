//! Words an error about a cell or a document, and finds the option that would mend it.

pub mod fitting;
pub mod misfit;
pub mod outline;
pub mod quoting;
pub mod subject;
