//! The keys that the files in `generated/` were made from, beside those of format 1. These may not
//! change either.

use core::hash::Hasher;
use fks::{PhfBorrow, PhfHash};

#[path = "../format1/keys.rs"]
mod earlier;
pub use earlier::*;

/// Texts of 1 to 17 bytes, of which few are long.
pub fn word(n: usize) -> String {
    format!("{n}{}", &"-Quick@[`{Brown"[..n % 15])
}

/// Texts that only their middle tells apart.
pub fn framed(n: usize) -> String {
    format!("left{n}Right")
}

/// Texts of 50 bytes or more.
pub fn path(n: usize) -> String {
    format!("/a/Path/that/is/too/long/to/be/stored/{n}/a/second/time{}", "/x".repeat(n % 20))
}

/// Integers in a pattern that is regular enough to need stirring.
pub fn stepped(n: usize) -> u32 {
    n as u32 * 1000
}

/// A key that hashes as the string that it lends.
#[derive(Debug, PartialEq, Eq)]
pub struct Name<'a>(pub &'a str);

impl PhfHash for Name<'_> {
    fn phf_hash<H: Hasher>(&self, state: &mut H) {
        self.0.phf_hash(state);
    }
}

impl PhfBorrow<str> for Name<'_> {
    fn borrow(&self) -> &str {
        self.0
    }
}

/// A key that hashes as the integer that it lends.
#[derive(Debug, PartialEq, Eq)]
pub struct Id(pub i32);

impl PhfHash for Id {
    fn phf_hash<H: Hasher>(&self, state: &mut H) {
        self.0.phf_hash(state);
    }
}

impl PhfBorrow<i32> for Id {
    fn borrow(&self) -> &i32 {
        &self.0
    }
}

#[cfg(feature = "derive")]
#[derive(Debug, PartialEq, Eq, fks::Key)]
pub enum Shape {
    Point,
    Circle(u8),
    Label { text: &'static str, bold: bool },
}

#[cfg(feature = "derive")]
pub fn shape(n: usize) -> Shape {
    match n {
        0 => Shape::Point,
        1..=4 => Shape::Label { text: ["a", "b"][n % 2], bold: n > 2 },
        _ => Shape::Circle(n.min(255) as u8),
    }
}
