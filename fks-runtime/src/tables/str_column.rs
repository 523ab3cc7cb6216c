//! Many strings in one, so that none costs a pointer, a relocation or a token.

use crate::lookup::probe::text::Text;

/// Strings end to end.
#[derive(Clone, Copy, Debug)]
pub struct StrColumn {
    pub(crate) text: &'static str,
    /// The little-endian `u32` offset of each, and then that of the end.
    pub(crate) offsets: &'static [u8],
    /// The static that has the text, if `text` does not.
    pub(crate) apart: Option<&'static &'static str>,
}

impl StrColumn {
    /// Reads the text through a static, so that a `const` holds no copy of it. Safe Rust has no
    /// quick way to point a `&str` into a static.
    pub const fn text_in(self, text: &'static &'static str) -> Self {
        Self { apart: Some(text), ..self }
    }

    #[inline(always)]
    const fn text(self) -> &'static str {
        if let Some(text) = self.apart { text } else { self.text }
    }

    #[inline(always)]
    const fn as_bytes(self) -> Text<'static> {
        Text { offsets: self.offsets, text: self.text().as_bytes() }
    }

    #[inline]
    pub(super) const fn len(self) -> usize {
        self.as_bytes().count()
    }

    #[inline(always)]
    pub(super) fn get(self, position: usize) -> Option<&'static str> {
        let (start, len) = self.as_bytes().place(position)?;
        self.text().get(start..start.wrapping_add(len))
    }

    /// Slower than `get`: Rust 1.85 slices a `str` in const evaluation only by checking it anew.
    #[inline]
    pub(super) const fn get_const(self, position: usize) -> Option<&'static str> {
        let Some(bytes) = self.as_bytes().get(position) else { return None };
        match core::str::from_utf8(bytes) {
            Ok(text) => Some(text),
            Err(_) => None,
        }
    }
}
