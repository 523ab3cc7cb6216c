//! Packs the entries that a program hands over.

use super::body::counted;
use super::columns::{Cells, Columns};
use super::file::{self, File, Keyed};
use super::hashing::Hashing;
use super::schema::Schema;
use crate::generator::construct::{BuildError, MAX_KEYS, Options};
use crate::{Error, Scheme};
use fks_runtime::PhfHash;
use fks_runtime::internal::{Case, Sink, entry};
use fks_runtime::packed::Packable;
use fks_runtime::v3::{Type, Writer};
use std::borrow::Cow;
use std::fmt::Debug;

/// Packs entries into the bytes of a table file, which `PackedMap::open` reads in place.
///
/// The same entries give the same bytes, in any order. [`Packable`] lists the types of keys and values.
///
/// ```
/// let bytes = fks_gen::pack([("tea", 310_u32), ("rice", 52)])?;
///
/// let words = fks_runtime::PackedMap::<&str, u32, _>::open(bytes)?;
/// assert_eq!(words.get("tea"), Some(310));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
///
/// If a key is there twice, if there are over 500 million, or if the file would reach 4 GiB.
pub fn pack<K, V>(entries: impl IntoIterator<Item = (K, V)>) -> Result<Vec<u8>, Error>
where
    K: Packable + PhfHash + Eq + Debug,
    V: Packable,
{
    PackOptions::new().pack(entries)
}

/// As [`pack`], for a `PackedSet`.
///
/// # Errors
///
/// As for [`pack`].
pub fn pack_set<K>(keys: impl IntoIterator<Item = K>) -> Result<Vec<u8>, Error>
where
    K: Packable + PhfHash + Eq + Debug,
{
    PackOptions::new().pack_set(keys)
}

/// How a table file is built, where the defaults of [`pack`] will not do.
///
/// ```
/// let bytes = fks_gen::PackOptions::new().ignore_ascii_case(true).pack([("Host", 1_u8)])?;
/// assert_eq!(fks_runtime::PackedMap::<&str, u8, _>::open(bytes)?.get("HOST"), Some(1));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, Default)]
pub struct PackOptions(Options);

impl PackOptions {
    /// The defaults: seed 0, and exact matching.
    #[inline]
    pub fn new() -> Self {
        Self::default()
    }

    /// Chooses the scheme. `Fast` and `Compact` give the same file.
    #[inline]
    pub fn scheme(self, scheme: Scheme) -> Self {
        Self(Options { scheme, ..self.0 })
    }

    /// Seeds the construction. Give a random seed if an adversary chooses the keys.
    #[inline]
    pub fn seed(self, seed: u64) -> Self {
        Self(Options { seed, ..self.0 })
    }

    /// Makes string keys match in either ASCII case.
    #[inline]
    pub fn ignore_ascii_case(self, ignore: bool) -> Self {
        Self(Options { case: Case::ignoring(ignore), ..self.0 })
    }

    /// Numbers the entries in the order given, for `get_index`, `index` and iteration.
    ///
    /// ```
    /// let bytes = fks_gen::PackOptions::new().ordered(true).pack_set(["to", "be", "or"])?;
    /// let tokens = fks_runtime::PackedSet::<&str, _>::open(bytes)?;
    /// assert_eq!((tokens.get_index("be"), tokens.index(2)), (Some(1), Some("or")));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn ordered(self, ordered: bool) -> Self {
        Self(Options { ordered, ..self.0 })
    }

    /// Packs a map.
    ///
    /// # Errors
    ///
    /// As for [`pack`].
    pub fn pack<K, V>(self, entries: impl IntoIterator<Item = (K, V)>) -> Result<Vec<u8>, Error>
    where
        K: Packable + PhfHash + Eq + Debug,
        V: Packable,
    {
        let mut keys = Vec::new();
        let packed = self.gather_and_write(entries.into_iter(), &mut keys);
        packed.map_err(|cause| Error::new(cause, |place| format!("{:?}", keys[place])))
    }

    /// Packs a set.
    ///
    /// # Errors
    ///
    /// As for [`pack`].
    pub fn pack_set<K>(self, keys: impl IntoIterator<Item = K>) -> Result<Vec<u8>, Error>
    where
        K: Packable + PhfHash + Eq + Debug,
    {
        self.pack(keys.into_iter().map(|key| (key, ())))
    }

    fn gather_and_write<K: Packable + PhfHash + Eq, V: Packable>(
        self,
        entries: impl Iterator<Item = (K, V)>,
        keys: &mut Vec<K>,
    ) -> Result<Vec<u8>, BuildError> {
        entry::<K, V>();
        if entries.size_hint().0 > MAX_KEYS {
            return Err(BuildError::FileTooLarge);
        }
        let (mut key_cells, mut values) =
            (Gathered::new(&K::FKS_TYPE), Gathered::new(&V::FKS_TYPE));
        for (key, value) in entries {
            key.fks_write(Writer::new(&mut key_cells));
            value.fks_write(Writer::new(&mut values));
            keys.push(key);
            if keys.len() > MAX_KEYS {
                return Err(BuildError::FileTooLarge);
            }
            counted(key_cells.content.saturating_add(values.content))?;
        }
        let hashing = &Hashing::search(keys, &self.0)?;
        hashing.verify(0, keys)?;
        let [keys, values] = &[key_cells, values]
            .map(|Gathered { schema, columns, .. }| Columns { schema, columns });
        file::write(&[Keyed { name: "", hashing, keys, values, rows: None }]).map(File::join)
    }
}

/// The columns of one type, as they fill.
struct Gathered {
    schema: Schema,
    columns: Vec<Cells<'static>>,
    /// The bytes of all strings, and the items of all lists. Past the limit, they are only counted.
    content: usize,
}

impl Gathered {
    #[inline]
    fn new(of: &Type) -> Self {
        let mut gathered = Self { schema: of.into(), columns: Vec::new(), content: 0 };
        gathered.add_columns(of);
        gathered
    }

    #[inline]
    fn add_columns(&mut self, of: &Type) {
        let strings =
            |is_text| Cells::Strings { is_text, bytes: Vec::new().into(), ends: Cow::default() };
        let (column, within) = match *of {
            Type::Number(_) | Type::Enum(..) => (Cells::Numbers(Vec::new()), &[][..]),
            Type::Wide(_) => return self.add_columns(&<(u64, u64)>::FKS_TYPE),
            Type::Str => (strings(true), &[][..]),
            Type::Bytes => (strings(false), &[][..]),
            Type::Option(item) | Type::List(item) => {
                (Cells::Lists(Cow::default()), std::slice::from_ref(item))
            }
            Type::Tuple(fields) | Type::Struct(_, _, fields) => {
                (Cells::Fields(fields.len()), fields)
            }
        };
        self.columns.push(column);
        within.iter().for_each(|inner| self.add_columns(inner));
    }
}

impl Sink for Gathered {
    #[inline]
    fn number(&mut self, node: usize, number: u64) {
        if let Cells::Numbers(numbers) = &mut self.columns[node] {
            numbers.push(number);
        }
    }

    #[inline]
    fn string(&mut self, node: usize, string: &[u8]) {
        self.content = self.content.saturating_add(string.len());
        if let (Cells::Strings { bytes, ends, .. }, Ok(_)) =
            (&mut self.columns[node], counted(self.content))
        {
            bytes.to_mut().extend_from_slice(string);
            ends.to_mut().push(string.len());
        }
    }

    #[inline]
    fn list(&mut self, node: usize, len: usize) {
        self.content = self.content.saturating_add(len);
        if let (Cells::Lists(ends), Ok(_)) = (&mut self.columns[node], counted(self.content)) {
            ends.to_mut().push(len);
        }
    }
}
