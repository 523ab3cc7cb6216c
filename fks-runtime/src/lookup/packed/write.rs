//! Taking a value of any type apart into the cells of its columns.

use super::cell::Cell;
use super::types::Type;

/// A type that `fks_gen::pack` can store: all that are [`Packed`](crate::Packed), and references to
/// them, owned strings, slices, arrays and vectors.
///
/// | packed | is read as |
/// |---|---|
/// | `String`, `Box<str>`, `Cow<str>` | `&str` |
/// | `Vec<u8>`, `[u8; N]` | `&[u8]`, or in a value `List<u8>` |
/// | any other `Vec<T>`, `&[T]` or `[T; N]` | [`List<T>`](crate::List) |
#[diagnostic::on_unimplemented(
    message = "a packed table cannot hold a `{Self}`",
    note = "a struct, or an enum without fields, needs `#[derive(fks::Packed)]`"
)]
pub trait Packable {
    #[doc(hidden)]
    const FKS_TYPE: Type;

    /// Tells `[u8]` from other slices.
    #[doc(hidden)]
    const FKS_SLICE_TYPE: Type = Type::List(&Self::FKS_TYPE);

    #[doc(hidden)]
    fn fks_write(&self, out: Writer<'_>);

    #[doc(hidden)]
    fn fks_write_slice(items: &[Self], out: Writer<'_>)
    where
        Self: Sized,
    {
        out.items(items.iter());
    }
}

/// The type of an entry. It is a compile error unless `K` can be a key.
pub const fn entry<K: Packable, V: Packable>() -> &'static Type {
    const {
        assert!(
            K::FKS_TYPE.is_key(),
            "a packed table's key is text, bytes, an integer, a `char`, or a tuple of those"
        );
        &<(K, V)>::FKS_TYPE
    }
}

/// Gathers cells. A column is named by the number of its node.
pub trait Sink {
    /// Adds a number.
    fn number(&mut self, node: usize, number: u64);
    /// Adds a text or a byte string.
    fn string(&mut self, node: usize, bytes: &[u8]);
    /// Adds a list, whose items go to the next node.
    fn list(&mut self, node: usize, len: usize);
}

/// Adds a cell to one column.
pub struct Writer<'a> {
    sink: &'a mut dyn Sink,
    node: usize,
}

impl<'a> Writer<'a> {
    /// The writer of node 0.
    #[inline]
    pub fn new(sink: &'a mut dyn Sink) -> Self {
        Self { sink, node: 0 }
    }

    /// A number, sign-extended. Floats are their bits.
    #[inline]
    pub fn number(self, number: u64) {
        self.sink.number(self.node, number);
    }

    /// A text or a byte string.
    #[inline]
    pub fn string(self, bytes: &[u8]) {
        self.sink.string(self.node, bytes);
    }

    /// A list or an `Option`.
    pub fn items<T: Packable>(self, items: impl Iterator<Item = T>) {
        let (sink, node, mut len) = (self.sink, self.node, 0);
        for item in items {
            item.fks_write(Writer { sink, node: node + 1 });
            len += 1;
        }
        sink.list(node, len);
    }

    /// A list that stands in another table.
    #[inline]
    pub(crate) fn copy_items(self, item: &Type, (first, len): (Cell<'_>, usize)) {
        for at in 0..len {
            Writer { sink: self.sink, node: self.node + 1 }.copy(item, first.skip_rows(at));
        }
        self.sink.list(self.node, len);
    }

    #[inline]
    fn copy(self, of: &Type, cell: Cell<'_>) {
        let fields = match *of {
            Type::Number(_) | Type::Enum(..) => return self.number(cell.number()),
            Type::Str => return self.string(cell.text().as_bytes()),
            Type::Bytes => return self.string(cell.bytes()),
            Type::List(item) if item.is_byte() => return self.copy_items(item, cell.byte_items()),
            Type::Option(item) | Type::List(item) => return self.copy_items(item, cell.items()),
            Type::Wide(_) => &[Type::Number("u64"); 2],
            Type::Tuple(fields) | Type::Struct(_, _, fields) => fields,
        };
        let (mut nodes, mut cell) = (0, cell.first_field());
        for field in fields {
            Writer { sink: self.sink, node: self.node + 1 + nodes }.copy(field, cell);
            (nodes, cell) = (nodes + field.nodes(), cell.skip_column(field));
        }
    }

    /// The writer of the first field of a tuple or a struct.
    #[inline]
    pub fn first_field(self) -> Self {
        Self { node: self.node + 1, ..self }
    }

    /// Writes a field, and gives the writer of the next.
    pub fn field<T: Packable + ?Sized>(self, field: &T) -> Self {
        field.fks_write(Writer { sink: self.sink, node: self.node });
        Self { node: self.node + const { T::FKS_TYPE.nodes() }, ..self }
    }
}
