//! What the generator's construction shares with the one in const evaluation.

/// The top level is drawn until ΣX² is at most this many times n.
pub const SQUARES_PER_KEY: u64 = 6;

/// What both constructions say if case is to be ignored in other keys.
pub const CASE_WITHOUT_STRINGS: &str =
    "only plain string and byte-string keys can ignore ASCII case; remove the option";
/// What both constructions say if every draw failed.
pub const OUT_OF_DRAWS: &str = "no draw gave a perfect hash; try another seed";
