//! How an enum that derives `Key` tells its variants apart.

use crate::tables::bloom::scramble;

/// The integer that a variant writes before its fields. Generated files rest on it, so it may never
/// change.
pub const fn variant_tag(name: &str) -> u64 {
    let (mut tag, mut rest) = (0, name.as_bytes());
    while let [byte, later @ ..] = rest {
        (tag, rest) = (scramble(tag ^ *byte as u64), later);
    }
    tag
}
