//! Each macro hands `$crate` to its procedural half, so that it works under any name of this crate.

/// Builds a [`Map`](crate::Map) from `key => value` entries.
///
/// Keys are strings, byte strings, C strings, chars, bools, integers, arrays and tuples of those, and
/// types that derive `Key`. Each is a literal or any other constant expression. `a | b` gives several
/// keys one value, and `#[cfg]` may stand on any entry. Values are constant expressions.
///
/// Unless all keys are literals, the compiler builds the table, which may then have 10,000 keys, or
/// some hundreds where `usize` has 16 bits.
///
/// The entries may follow these options: `#![ignore_ascii_case]`, `#![scheme = "compact"]` (or
/// `"textbook"`, or the default `"fast"`) and `#![seed = 7]`.
///
/// ```
/// const ACCEPT: &str = "Accept";
///
/// static HEADERS: fks::Map<&str, u8> = fks::map! {
///     #![ignore_ascii_case]
///     ACCEPT => 1,
///     "Referer" | "Referrer" => 2,
///     #[cfg(unix)]
///     "X-Socket" => 3,
/// };
///
/// assert_eq!(HEADERS.get("ACCEPT"), Some(&1));
/// assert_eq!(HEADERS.get_or("Host", 0), 0);
/// ```
#[macro_export]
macro_rules! map {
    ($($entries:tt)*) => { $crate::__private::table! { $crate Map { $($entries)* } } };
}

/// Builds a [`Set`](crate::Set) from keys, which are written as in [`map!`].
///
/// ```
/// static PORTS: fks::Set<u16> = fks::set! { 22, 80, 443 };
///
/// assert!(PORTS.contains(&443));
/// ```
#[macro_export]
macro_rules! set {
    ($($keys:tt)*) => { $crate::__private::table! { $crate Set { $($keys)* } } };
}

/// Builds an [`OrderedMap`](crate::OrderedMap) from entries, which are written as in [`map!`].
#[macro_export]
macro_rules! ordered_map {
    ($($entries:tt)*) => { $crate::__private::table! { $crate OrderedMap { $($entries)* } } };
}

/// Builds an [`OrderedSet`](crate::OrderedSet) from keys, which are written as in [`map!`].
#[macro_export]
macro_rules! ordered_set {
    ($($keys:tt)*) => { $crate::__private::table! { $crate OrderedSet { $($keys)* } } };
}

/// Builds a [`RangeMap`](crate::RangeMap) from `range => value` entries.
///
/// A range is written as in a `match`: `a..=b`, `a..b` without `b`, `a..`, `..=b`, or one key. A
/// bound is an integer or a char literal, or `u8::MAX` and the like. Ranges may not overlap. `|`,
/// `#[cfg]`, values and `#![scheme = "compact"]` are as in [`map!`].
///
/// ```
/// static WIDTHS: fks::RangeMap<u32, u8> = fks::range_map! {
///     ..0x80 => 1,
///     0x80..0x800 => 2,
///     0x800..0xd800 | 0xe000..=0xffff => 3,
///     // An open end needs the type, so one bound must show it.
///     0x1_0000_u32..=0x10_ffff => 4,
/// };
///
/// assert_eq!((WIDTHS.get(&0x20ac), WIDTHS.get_or(&0xd800, 0)), (Some(&3), 0));
/// ```
#[macro_export]
macro_rules! range_map {
    ($($entries:tt)*) => { $crate::__private::table! { $crate RangeMap { $($entries)* } } };
}

/// Builds a [`RangeSet`](crate::RangeSet) from ranges, which are written as in [`range_map!`].
///
/// ```
/// static HEX: fks::RangeSet<u8> = fks::range_set! { b'0'..=b'9', b'a'..b'g' };
///
/// assert!(HEX.contains(&b'f') && !HEX.contains(&b'g'));
/// ```
#[macro_export]
macro_rules! range_set {
    ($($ranges:tt)*) => { $crate::__private::table! { $crate RangeSet { $($ranges)* } } };
}

/// A `match` on a string or byte string, in O(1).
///
/// The value is anything with `AsRef<[u8]>`. Arms are those of `match`: they may have guards, and
/// may `return`, `break` and use `?`. Keys are literals or constants, and `name @ "key"` names the
/// value. The last arm is `_`, or a name with no capital letter.
///
/// The options of [`map!`] may stand before the first arm.
///
/// ```
/// fn cost(word: &str) -> Option<u32> {
///     let cost = fks::switch!(word, {
///         "add" | "sub" => 1,
///         "div" => return None,
///         _ => 0,
///     });
///     Some(cost)
/// }
///
/// assert_eq!(cost("sub"), Some(1));
/// assert_eq!(cost("div"), None);
/// ```
#[macro_export]
macro_rules! switch {
    ($($input:tt)*) => { $crate::__private::switch! { $crate Switch { $($input)* } } };
}

/// Builds a map from a data file: a [`StrMap`](crate::StrMap) if the keys are strings, and
/// otherwise a [`Map`](crate::Map).
///
/// ```
/// static MIME: fks::StrMap<str> =
///     fks::include_map!("examples/data/mime.csv", key = "extension", value = "type", ignore_case);
///
/// assert_eq!(MIME.get("PNG"), Some("image/png"));
/// ```
///
/// The path is relative to your Cargo.toml, and the crate is rebuilt when the file changes. Options
/// follow the path. The page `files.md` of the manual explains each, with the columns and the types.
///
/// | to find the rows | effect |
/// |---|---|
/// | `format = "csv"` | Overrides the extension: `lines`, `csv`, `tsv`, `json` or `jsonl`. |
/// | `encoding = "shift_jis"` | Names the encoding. UTF-8 and UTF-16 are detected. |
/// | `skip = 1` | Drops so many lines at the start. |
/// | `at = "/countries"` | Says where the rows are in a JSON document. |
/// | `no_header` | Reads the first row as data. |
/// | `delimiter = "->"` | Says what separates the cells: any text, `tab`, or `blank` for runs of spaces. |
/// | `quoting = "off"` | Reads `"` as plain text. |
/// | `comment = "#"` | Skips the lines that start so. |
/// | `trailing_comment = "#"` | Drops that text and the rest of its line. |
///
/// | to choose rows | effect |
/// |---|---|
/// | `where = "kind=a,b"` | Keeps the rows whose cell is `a` or `b`; `!=` drops them. You can repeat it. |
/// | `on_duplicate = "first"` | Keeps the `first` or the `last` row of a repeated key. The default is `error`. |
/// | `on_duplicate = "collect"` | Gives each key a list of its values. |
///
/// | to read the cells | effect |
/// |---|---|
/// | `key = "name"`, `key = 1` | Names the key's column. Repeat it for a tuple. |
/// | `value = "name"`, `value = "2.."` | Names the value's column, or a column and all after it. |
/// | `key_type = "u16"`, `value_type = "[str]"` | Give the types. The default is `str`. You define the enum of `enum:Name`. |
/// | `row = "Row { name: str, size: u8 }"` | Makes each value a struct, which you define. |
/// | `list_separator = ";"` | Says what separates the items of a list inside a cell. |
/// | `decimal_comma` | Reads floats that are written `1,5`. |
/// | `ignore_case`, `ignore_ascii_case` | Matches string keys in either ASCII case. |
/// | `exact` | Keeps the spaces around cells, and warns of no cell that only looks odd. |
///
/// | to build the table | effect |
/// |---|---|
/// | `packed` | Makes a [`PackedMap`](crate::PackedMap): far smaller, but it returns values by value. |
/// | `scheme = "compact"` | Makes the table smaller and slower. The others are `fast`, the default, and `textbook`. |
/// | `seed = 7` | Seeds the random search for hash functions. |
#[cfg(feature = "files")]
#[macro_export]
macro_rules! include_map {
    ($($input:tt)*) => { $crate::__private::include_table! { $crate Map $($input)* } };
}

/// Builds a set from a data file: a [`StrSet`](crate::StrSet) if the keys are strings, and otherwise
/// a [`Set`](crate::Set). The path and the options are as in [`include_map!`].
///
/// ```
/// static RESERVED: fks::StrSet = fks::include_set!("examples/data/reserved.txt");
///
/// assert!(RESERVED.contains("localhost"));
/// ```
#[cfg(feature = "files")]
#[macro_export]
macro_rules! include_set {
    ($($input:tt)*) => { $crate::__private::include_table! { $crate Set $($input)* } };
}

/// phf's name for [`map!`].
#[macro_export]
macro_rules! phf_map {
    ($($entries:tt)*) => { $crate::__private::table! { $crate Map { $($entries)* } } };
}

/// phf's name for [`set!`].
#[macro_export]
macro_rules! phf_set {
    ($($keys:tt)*) => { $crate::__private::table! { $crate Set { $($keys)* } } };
}

/// phf's name for [`ordered_map!`].
#[macro_export]
macro_rules! phf_ordered_map {
    ($($entries:tt)*) => { $crate::__private::table! { $crate OrderedMap { $($entries)* } } };
}

/// phf's name for [`ordered_set!`].
#[macro_export]
macro_rules! phf_ordered_set {
    ($($keys:tt)*) => { $crate::__private::table! { $crate OrderedSet { $($keys)* } } };
}
