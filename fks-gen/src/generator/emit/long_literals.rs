//! Big literals. The compiler's cost follows tokens, not bytes, so arrays go in as byte strings.

use fks_runtime::internal::{ByteLiteral, StrLiteral};
use std::fmt::{self, Display, Formatter};

/// The bytes of data on a line of source, which editors and diff tools can then cope with.
const BYTES_PER_LINE: usize = 64;

/// Continues a literal on a new line, where the compiler skips any spaces that are not escaped.
fn continue_line(f: &mut Formatter<'_>, starts_with_space: bool) -> fmt::Result {
    f.write_str(if starts_with_space { "\\\n\\x20" } else { "\\\n" })
}

/// A byte string over as many lines as it needs.
pub struct Bytes<'a>(pub &'a [u8]);

impl Display for Bytes<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("b\"")?;
        for line in self.0.chunks(BYTES_PER_LINE) {
            let after_space = line.strip_prefix(b" ");
            continue_line(f, after_space.is_some())?;
            ByteLiteral(after_space.unwrap_or(line)).fmt(f)?;
        }
        f.write_str("\"")
    }
}

/// A string over as many lines as it needs.
#[cfg_attr(not(feature = "files"), allow(dead_code, reason = "only data files have such texts"))]
pub struct Text<'a>(pub &'a str);

impl Display for Text<'_> {
    #[inline]
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("\"")?;
        let mut rest = self.0;
        while !rest.is_empty() {
            let end = (BYTES_PER_LINE..rest.len()).find(|&end| rest.is_char_boundary(end));
            let (line, after) = rest.split_at(end.unwrap_or(rest.len()));
            let after_space = line.strip_prefix(' ');
            continue_line(f, after_space.is_some())?;
            StrLiteral(after_space.unwrap_or(line)).fmt(f)?;
            rest = after;
        }
        f.write_str("\"")
    }
}

/// A `u64` in groups of four hexadecimal digits.
pub struct Word(pub u64);

impl Display for Word {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let [a, b, c, d] = [48, 32, 16, 0].map(|shift| (self.0 >> shift) as u16);
        write!(f, "0x{a:04x}_{b:04x}_{c:04x}_{d:04x}")
    }
}
