//! The derives, documented here so that their examples can name this crate.

/// Makes an enum or a struct a key, in the macros and in the builders of `fks-gen`.
///
/// The type needs `PartialEq` and `Eq`, which must compare every field, and each field must be a key
/// itself. If the type has a lifetime parameter, a query may borrow a local value.
///
/// ```
/// #[derive(PartialEq, Eq, fks::Key)]
/// enum Method { Get, Put = 7 }
///
/// #[derive(PartialEq, Eq, fks::Key)]
/// struct Route<'a>(Method, &'a str);
///
/// static HANDLERS: fks::Map<Route<'static>, u8> = fks::map! {
///     Route(Method::Get, "/") => 1,
///     Route(Method::Put, "/file") => 2,
/// };
///
/// let path = String::from("/file");
/// assert_eq!(HANDLERS.get(&Route(Method::Put, &path)), Some(&2));
/// ```
///
/// If this crate comes through a re-export, add `#[fks(crate = "its::path")]`.
pub use fks_macro::Key;

/// Gives each variant of an enum a name, and finds the variant of a name in O(1).
///
/// | it adds | which is |
/// |---|---|
/// | `const fn from_name(&str) -> Option<Self>` | the variant with this name or alias |
/// | `const fn name(&self) -> &'static str` | the variant's name |
/// | `const ALL: &[Self]` | every variant, in the order written |
/// | `FromStr` | `from_name`, with the error [`UnknownName`](crate::UnknownName) |
///
/// | `#[fks(…)]` | stands on | effect |
/// |---|---|---|
/// | `rename_all = "kebab-case"` | the enum | spells the names by one of serde's eight rules |
/// | `ignore_ascii_case` | the enum | names match in either ASCII case |
/// | `crate = "its::path"` | the enum | the path of this crate, if it comes through a re-export |
/// | `name = "text"` | a variant | its name, whatever the rule |
/// | `alias = "text"` | a variant | a further string that finds it; may be repeated |
///
/// ```
/// #[derive(Debug, PartialEq, fks::Names)]
/// #[fks(rename_all = "kebab-case", ignore_ascii_case)]
/// enum Header {
///     ContentType,
///     #[fks(name = "referer", alias = "referrer")]
///     Referrer,
/// }
///
/// assert_eq!(Header::from_name("Content-Type"), Some(Header::ContentType));
/// assert_eq!("referrer".parse(), Ok(Header::Referrer));
/// assert_eq!(Header::Referrer.name(), "referer");
/// ```
pub use fks_macro::Names;

/// Lets a struct, or an enum without fields, be a value in a [`PackedMap`](crate::PackedMap).
///
/// A struct's fields must have the names, the types and the order that the table's have. An enum
/// must have each variant that the table has, in any order.
///
/// ```
/// #[derive(Debug, PartialEq, fks::Packed)]
/// enum Part { Noun, Verb }
///
/// #[derive(fks::Packed)]
/// struct Word<'a> { part: Part, plural: Option<&'a str> }
///
/// let bytes = fks_gen::pack([("mouse", Word { part: Part::Noun, plural: Some("mice") })])?;
/// let words = fks::PackedMap::<&str, Word, _>::open(bytes)?;
///
/// assert_eq!(words.get("mouse").unwrap().plural, Some("mice"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub use fks_macro::Packed;
