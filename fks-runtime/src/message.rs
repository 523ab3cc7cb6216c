//! Text that is put together with no allocator, and in const evaluation too, which cannot format
//! but can panic with any `&str`.

/// Text in a buffer. What does not fit is left out.
#[derive(Debug)]
pub struct Message<'a> {
    buffer: &'a mut [u8],
    len: usize,
}

impl<'a> Message<'a> {
    /// An empty one.
    #[inline]
    pub const fn new(buffer: &'a mut [u8]) -> Self {
        Self { buffer, len: 0 }
    }

    /// Appends each of the pieces.
    #[inline]
    pub const fn say(&mut self, mut pieces: &[&str]) {
        while let [piece, rest @ ..] = pieces {
            let mut bytes = piece.as_bytes();
            while let [byte, others @ ..] = bytes {
                if self.len < self.buffer.len() {
                    self.buffer[self.len] = *byte;
                }
                (self.len, bytes) = (self.len + 1, others);
            }
            pieces = rest;
        }
    }

    /// As much as fits.
    #[inline]
    pub const fn text(self) -> &'a str {
        valid_start(self.buffer, self.len)
    }
}

/// The longest text that `bytes` start with, and that has at most `most` of them.
#[inline]
pub const fn valid_start(bytes: &[u8], most: usize) -> &str {
    let bytes = if most < bytes.len() { bytes.split_at(most).0 } else { bytes };
    match core::str::from_utf8(bytes) {
        Ok(text) => text,
        Err(error) => valid_start(bytes, error.valid_up_to()),
    }
}
