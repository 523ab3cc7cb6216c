//! What the four builders share.

use super::integers::{extremes, write_fitting};
use crate::Error;
use crate::generator::construct::{KeyKind, Options, Table, build};
use crate::generator::emit::element::write_element;
use crate::generator::emit::{Column, Constant, Home, Slice, TableCode};
use crate::generator::runtime_path;
use fks_runtime::{FmtConst, PhfHash};
use std::borrow::Cow;
use std::fmt::{self, Display, Formatter};

/// The table that a builder writes, by the name of its type.
#[derive(Clone, Copy, Debug)]
pub enum Kind {
    Map,
    OrderedMap,
    Set,
    OrderedSet,
}

/// What a builder collects.
#[derive(Clone, Debug)]
pub struct Entries<'a, K> {
    kind: Kind,
    pub keys: Vec<K>,
    /// A set has none.
    values: Vec<String>,
    pub options: Options,
    pub runtime: Option<Cow<'a, str>>,
}

/// What a builder produces.
#[derive(Debug)]
pub struct Built<'a, K> {
    entries: &'a Entries<'a, K>,
    runtime: String,
    table: Table,
}

impl<K: PhfHash + Eq + FmtConst> Entries<'_, K> {
    pub fn new(kind: Kind) -> Self {
        let ordered = matches!(kind, Kind::OrderedMap | Kind::OrderedSet);
        let options = Options { ordered, listed: true, ..Options::default() };
        Self { kind, keys: Vec::new(), values: Vec::new(), options, runtime: None }
    }

    pub fn push(&mut self, key: K, value: Cow<'_, str>) {
        self.keys.push(key);
        self.values.push(value.into_owned());
    }

    /// These entries, and then `more`.
    pub fn with<'v>(
        mut self,
        more: impl IntoIterator<Item = (K, impl Into<Cow<'v, str>>)>,
    ) -> Self {
        more.into_iter().for_each(|(key, value)| self.push(key, value.into()));
        self
    }

    #[track_caller]
    pub fn build(&self) -> Built<'_, K> {
        match self.try_build() {
            Ok(built) => built,
            Err(error) => panic!("{error}"),
        }
    }

    pub fn try_build(&self) -> Result<Built<'_, K>, Error> {
        let table = build(&self.keys, &self.options)
            .map_err(|cause| Error::new(cause, |place| Constant(&self.keys[place]).to_string()))?;
        let runtime = self.runtime.as_deref().map_or_else(runtime_path::find, str::to_owned);
        Ok(Built { entries: self, runtime, table })
    }
}

impl<K: FmtConst> Display for Built<'_, K> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let Self { entries, ref runtime, ref table } = *self;
        let extremes =
            if table.kind == KeyKind::Strings { vec![] } else { extremes(&entries.keys)? };
        let array = Column(table, |place: usize, f: &mut Formatter<'_>| {
            let key = &entries.keys[place];
            if extremes.contains(&place) {
                write_fitting(runtime, key, f)
            } else {
                key.fmt_const(f)
            }
        });
        let are_strings = table.kind == KeyKind::Strings
            && Constant(&entries.keys[0]).to_string().starts_with('"');
        let keys = Slice { array, strings: are_strings.then_some((runtime, entries.keys.len())) };
        let value = |place: usize, f: &mut Formatter<'_>| write_element(&entries.values[place], f);
        let values: &dyn Display = &Slice::of(Column(table, value));
        let values = matches!(entries.kind, Kind::Map | Kind::OrderedMap).then_some(values);
        let type_name = &format!("{:?}", entries.kind);
        TableCode { runtime, type_name, table, home: Home::Static, keys: &keys, values }.fmt(f)
    }
}

/// The tokens of a built table.
#[cfg(feature = "quote")]
pub fn tokens(table: &dyn Display) -> proc_macro2::TokenStream {
    table.to_string().parse().unwrap_or_else(|_| {
        quote::quote!(::core::compile_error!(
            "a key or value given to the fks builder is not Rust source; check its quotes and brackets"
        ))
    })
}
