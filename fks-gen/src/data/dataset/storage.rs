//! How a column holds its cells: end to end, so that ten million cost an allocation or two.

pub use crate::generator::pack::columns::Ends;

/// Strings.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Texts {
    pub(crate) text: String,
    pub(crate) ends: Ends,
}

impl Texts {
    /// Appends a string.
    pub fn push(&mut self, text: &str) {
        self.text.push_str(text);
        self.ends.push(text.len());
    }

    /// The string of a row.
    pub fn get(&self, row: usize) -> &str {
        &self.text[self.ends.of(row)]
    }

    /// Every string, in order.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = &str> + Clone {
        (0..self.len()).map(|row| self.get(row))
    }

    pub(crate) fn len(&self) -> usize {
        self.ends.0.len()
    }

    pub(crate) fn shrink_to_fit(&mut self) {
        self.text.shrink_to_fit();
        self.ends.0.shrink_to_fit();
    }

    /// These rows, in this order.
    pub(crate) fn gather(&self, rows: impl Iterator<Item = usize>) -> Self {
        let mut gathered = Self::default();
        rows.for_each(|row| gathered.push(self.get(row)));
        gathered
    }

    pub(crate) fn retain(&mut self, keep: &[bool]) {
        *self = self.gather((0..self.len()).filter(|&row| keep[row]));
    }
}

/// Strings of bytes.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct ByteStrings {
    pub(crate) bytes: Vec<u8>,
    pub(crate) ends: Ends,
}

impl ByteStrings {
    /// Appends a string.
    pub fn push(&mut self, bytes: &[u8]) {
        self.bytes.extend_from_slice(bytes);
        self.ends.push(bytes.len());
    }

    /// The string of a row.
    pub fn get(&self, row: usize) -> &[u8] {
        &self.bytes[self.ends.of(row)]
    }

    pub(crate) fn len(&self) -> usize {
        self.ends.0.len()
    }

    pub(crate) fn shrink_to_fit(&mut self) {
        self.bytes.shrink_to_fit();
        self.ends.0.shrink_to_fit();
    }

    /// These rows, in this order.
    pub(crate) fn gather(&self, rows: impl Iterator<Item = usize>) -> Self {
        let mut gathered = Self::default();
        rows.for_each(|row| gathered.push(self.get(row)));
        gathered
    }
}

/// Numbers of up to 128 bits, each in as few bytes as the widest of them needs.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Numbers {
    /// Little-endian, and without the bytes that only repeat the top bit.
    bytes: Vec<u8>,
    width: usize,
    len: usize,
}

impl Numbers {
    /// Appends a number.
    pub fn push(&mut self, number: u128) {
        let repeats = number.leading_zeros().max(number.leading_ones()) - 1;
        let width = (u128::BITS - repeats).div_ceil(8) as usize;
        if width > self.width {
            let mut wider = Self { width, ..Self::default() };
            self.iter().for_each(|earlier| wider.push(earlier));
            *self = wider;
        }
        self.bytes.extend_from_slice(&number.to_le_bytes()[..self.width]);
        self.len += 1;
    }

    /// The number of a row.
    pub fn get(&self, row: usize) -> u128 {
        let mut bytes = [0; 16];
        bytes[16 - self.width..].copy_from_slice(&self.bytes[row * self.width..][..self.width]);
        (i128::from_le_bytes(bytes) >> (128 - 8 * self.width)) as u128
    }

    /// Every number, in order.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = u128> + Clone {
        (0..self.len).map(|row| self.get(row))
    }

    pub(crate) fn shrink_to_fit(&mut self) {
        self.bytes.shrink_to_fit();
    }
}

/// Drops the elements for which `keep` is false.
pub(crate) fn retain_marked<T>(column: &mut Vec<T>, keep: &[bool]) {
    let mut keep = keep.iter();
    column.retain(|_| keep.next() == Some(&true));
}

#[test]
fn numbers_survive_each_widening() {
    let edges = (0..128).flat_map(|bit| [(1 << bit) - 1, 1 << bit, u128::MAX << bit]);
    let mut numbers = Numbers::default();
    edges.clone().for_each(|number| numbers.push(number));
    assert!(numbers.iter().eq(edges));
}
