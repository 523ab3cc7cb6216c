//! Where a table's arrays stand.
//!
//! rustc compiles modules apart. Each of them sees a `const`, and gets its own copy of the literals
//! in it. A `static` stands once, and only its own module sees it. So a `const` whose arrays are
//! statics is quick from every module, and no bigger.

use super::Constant;
use super::long_literals::Bytes;
use std::fmt::{self, Display, Formatter};

/// No value that a user writes will name this.
const NAME: &str = "__FKS_DATA";

/// Where an array stands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Home {
    /// In the table's expression.
    InPlace,
    /// In a static of its own. Its type must then be `Sync`, and it cannot name `Self`.
    Static,
}

impl Home {
    /// What `fks gen` declares a table with, if its arrays stand here.
    #[cfg(feature = "run")]
    pub(crate) fn table_keyword(self) -> &'static str {
        match self {
            Self::InPlace => "static",
            Self::Static => "const",
        }
    }

    /// The expression of a `&'static [u8]`. `runtime` is the path of the runtime crate.
    pub(crate) fn bytes(self, runtime: &str, bytes: &[u8]) -> impl Display {
        Written(move |f: &mut Formatter<'_>| match self {
            Self::Static if !bytes.is_empty() => {
                self.reference(byte_array(runtime, bytes), format_args!("*{}", Bytes(bytes))).fmt(f)
            }
            _ => Bytes(bytes).fmt(f),
        })
    }

    /// The expression of a `&'static` slice, from an `array` that has `len` of the type `element`.
    #[cfg_attr(not(feature = "files"), allow(dead_code, reason = "only data files give types"))]
    pub(crate) fn slice<A: Display>(
        self,
        element: &str,
        len: usize,
        array: A,
    ) -> impl Display + use<A> {
        self.reference(format!("[{element}; {}]", Constant(&len)), array)
    }

    /// The expression of a `&'static` reference to a `value` of this type.
    pub(crate) fn reference<V: Display>(self, rust_type: String, value: V) -> impl Display {
        Written(move |f: &mut Formatter<'_>| match self {
            Self::InPlace => write!(f, "&{value}"),
            Self::Static => write!(f, "const {{ static {NAME}: {rust_type} = {value}; &{NAME} }}"),
        })
    }
}

/// The type of an array that holds these bytes.
pub fn byte_array(runtime: &str, bytes: &[u8]) -> String {
    format!("[{runtime}::proof::Byte; {}]", Constant(&bytes.len()))
}

/// Displays what its closure writes, which may be too much to hold in a `String`.
pub struct Written<F>(pub F);

impl<F: Fn(&mut Formatter<'_>) -> fmt::Result> Display for Written<F> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.0(f)
    }
}
