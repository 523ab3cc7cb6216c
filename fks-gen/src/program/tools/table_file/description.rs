//! The types that a table file describes: parsing them, and finding their columns.

use crate::generator::pack::schema::Schema;
use fks_runtime::internal::Description;
use fks_runtime::v3::Type;

/// No program has a deeper type, and a forged one must not overflow the stack.
const MAX_DEPTH: usize = 200;

/// The type of a key, and that of a value.
pub fn parse(text: &[u8]) -> Option<[Schema; 2]> {
    match schema(&mut Description(text), 0)? {
        Schema::Tuple(entry) => entry.try_into().ok(),
        _ => None,
    }
}

fn schema(rest: &mut Description<'_>, depth: usize) -> Option<Schema> {
    let inner =
        |rest: &mut Description<'_>| if depth < MAX_DEPTH { schema(rest, depth + 1) } else { None };
    let item = |rest: &mut Description<'_>| inner(rest).filter(|_| rest.take(">")).map(Box::new);
    let first = word(rest)?;
    Some(match &*first {
        "(" => Schema::Tuple(until(rest, ")", inner)?),
        // A struct may have any name, that of a primitive too.
        _ if rest.take("{") => {
            let fields = until(rest, "}", |rest| word(rest).zip(inner(rest)))?;
            let (names, fields) = fields.into_iter().unzip();
            Schema::Struct(first, names, fields)
        }
        "Option" if rest.take("<") => Schema::Option(item(rest)?),
        "List" if rest.take("<") => Schema::List(item(rest)?),
        "enum" => Schema::Enum(word(rest).filter(|_| rest.take("{"))?, until(rest, "}", word)?),
        "&str" => Schema::Str,
        "&[u8]" => Schema::Bytes,
        "u128" | "i128" => Schema::Wide(first),
        "u8" | "u16" | "u32" | "u64" | "i8" | "i16" | "i32" | "i64" | "f32" | "f64" | "bool"
        | "char" => Schema::Number(first),
        _ => return None,
    })
}

fn word(rest: &mut Description<'_>) -> Option<String> {
    let word = String::from_utf8(rest.word().to_vec()).ok()?;
    (!word.is_empty() && !word.contains(char::is_control)).then_some(word)
}

fn until<T>(
    rest: &mut Description<'_>,
    close: &str,
    member: impl Fn(&mut Description<'_>) -> Option<T>,
) -> Option<Vec<T>> {
    let mut members = Vec::new();
    while !rest.take(close) {
        members.push(member(rest)?);
    }
    Some(members)
}

impl Schema {
    /// The type of its items, or those of its fields.
    pub fn within(&self) -> &[Self] {
        match self {
            Self::Option(item) | Self::List(item) => std::slice::from_ref(item),
            Self::Tuple(fields) | Self::Struct(_, _, fields) => fields,
            _ => &[],
        }
    }

    /// As [`Type::nodes`].
    pub fn nodes(&self) -> usize {
        match self {
            Self::Wide(_) => Type::Wide("").nodes(),
            _ => 1 + self.within().iter().map(Self::nodes).sum::<usize>(),
        }
    }
}
