//! The typed rows of a data file: what the readers produce and the emitter consumes.

/// Strings end to end, so that ten million cost two allocations.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Texts {
    text: String,
    ends: Vec<usize>,
}

impl Texts {
    /// Appends a string.
    pub fn push(&mut self, text: &str) {
        self.text.push_str(text);
        self.ends.push(self.text.len());
    }

    /// The string of a row.
    pub fn get(&self, row: usize) -> &str {
        let start = if row == 0 { 0 } else { self.ends[row - 1] };
        &self.text[start..self.ends[row]]
    }

    /// Every string, in order.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = &str> + Clone {
        (0..self.ends.len()).map(|row| self.get(row))
    }
}

/// One of the ten integer types of fixed width.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct IntegerType {
    /// Whether it is an `i` type.
    pub signed: bool,
    /// 8, 16, 32, 64 or 128.
    pub bits: u32,
}

impl std::fmt::Display for IntegerType {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{}{}", if self.signed { 'i' } else { 'u' }, self.bits)
    }
}

/// The key column.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Keys {
    /// Strings.
    Str(Texts),
    /// Characters.
    Char(Vec<char>),
    /// Integers, sign-extended.
    Integer(IntegerType, Vec<u128>),
}

/// The value column.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Values {
    /// Text, exactly as the table will return it.
    Str(Texts),
    /// Checked Rust expressions, each safe to follow with a comma on the same line.
    Code {
        /// Their type, as Rust source.
        rust_type: String,
        /// The expressions.
        expressions: Texts,
    },
}

/// A set, or a map, in the file's order.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Dataset {
    /// A key for each row.
    pub keys: Keys,
    /// A value for each row, in a map.
    pub values: Option<Values>,
}
