//! The four tables that phf and fks have in common.

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum TableKind {
    Map,
    Set,
    OrderedMap,
    OrderedSet,
}

impl TableKind {
    pub fn named(name: &str) -> Option<Self> {
        let all = [Self::Map, Self::Set, Self::OrderedMap, Self::OrderedSet];
        all.into_iter().find(|kind| kind.name() == name)
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Map => "Map",
            Self::Set => "Set",
            Self::OrderedMap => "OrderedMap",
            Self::OrderedSet => "OrderedSet",
        }
    }

    pub fn is_set(self) -> bool {
        matches!(self, Self::Set | Self::OrderedSet)
    }

    pub fn is_ordered(self) -> bool {
        matches!(self, Self::OrderedMap | Self::OrderedSet)
    }
}
