//! A finished table: the bytes that the runtime reads.

use super::error::BuildError;
use super::keys::KeySet;
use super::options::Options;
use super::placement::{Placement, Slots, Statistics};
use super::strings::{Strings, offset};
use fks_runtime::PhfHash;
use fks_runtime::internal::{Fingerprint, Layout, Positions, Stored, Table as View};

/// How many keys are looked up before their positions are checked.
const BATCH: usize = 256;

/// The kinds of keys that have a lookup of their own.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum KeyKind {
    /// Plain strings or byte strings, of which there is one at least.
    Strings,
    /// Plain integers, characters or truth values, or no key at all.
    Integers,
    /// Tuples, for instance.
    Others,
}

/// An index that owns its bytes, and the order in which it expects the entries.
#[derive(Clone, Debug)]
pub struct Table {
    /// For each entry of the table, its place in the input.
    pub order: Box<[u32]>,
    /// How the construction went.
    pub statistics: Statistics,
    /// What the keys are.
    pub kind: KeyKind,
    function: Fingerprint,
    layout: Layout,
    headers: Vec<u8>,
    position_width: u8,
    positions: Vec<u8>,
    /// The table's own copy of the keys.
    pub strings: Strings,
    longest: u32,
    many_tiny: bool,
}

impl Table {
    pub(super) fn new<K: PhfHash>(
        &KeySet { keys, lengths, .. }: &KeySet<'_, K>,
        Placement { function, layout, headers, slots, statistics }: Placement,
        options: &Options,
    ) -> Result<Self, BuildError> {
        let (order, position_width, positions) = arrange(slots, keys.len(), options.ordered);
        let (strings, longest, many_tiny) = match lengths {
            Some(lengths) => {
                let keys = order.iter().filter_map(|&key| keys[key as usize].fks_bytes());
                let strings = Strings::new(keys, lengths, &function, options)?;
                (strings, offset(lengths.longest)?, lengths.many_tiny())
            }
            None => (Strings::default(), u32::MAX, false),
        };
        let kind = match lengths {
            Some(_) => KeyKind::Strings,
            None if keys.iter().all(|key| key.fks_integer().is_some()) => KeyKind::Integers,
            None => KeyKind::Others,
        };
        Ok(Self {
            order,
            statistics,
            kind,
            function,
            layout,
            headers,
            position_width,
            positions,
            strings,
            longest,
            many_tiny,
        })
    }

    /// Checks that the runtime takes each key to its own entry. `first` is the place of the first.
    pub(crate) fn verify<K: PhfHash>(&self, first: usize, keys: &[K]) -> Result<(), BuildError> {
        let view = self.view();
        verify_positions(&self.order, first, keys, |key| match (key.fks_bytes(), &view.stored) {
            (Some(bytes), Stored::Nothing) => Some(view.string_candidate(bytes)),
            (Some(bytes), _) => view.find_stored(bytes).hit(),
            (None, _) => Some(view.candidate(view.function.query(key))),
        })
    }

    /// The table as the runtime sees it.
    #[inline(always)]
    pub fn view(&self) -> View<'_> {
        View {
            function: self.function,
            layout: self.layout,
            headers: &self.headers,
            positions: Positions { width: self.position_width, bytes: &self.positions },
            stored: self.strings.view(),
            longest: self.longest,
            many_tiny: self.many_tiny,
        }
    }

    /// The bytes of the headers, the positions and the table's own copy of the keys.
    pub fn index_bytes(&self) -> usize {
        self.headers.len() + self.positions.len() + self.strings.bytes()
    }
}

/// Checks that `order` has each key where `find` says. `first` is the place of the first.
pub(super) fn verify_positions<K>(
    order: &[u32],
    first: usize,
    keys: &[K],
    find: impl Fn(&K) -> Option<usize>,
) -> Result<(), BuildError> {
    let (mut positions, mut done) = ([None; BATCH], 0);
    while done < keys.len() {
        // In a loop of their own, the cache misses in `order` overlap.
        let (batch, mut at) = (BATCH.min(keys.len() - done), 0);
        while at < batch {
            positions[at] = find(&keys[done + at]);
            at += 1;
        }
        for &position in &positions[..batch] {
            match position {
                Some(at) if at < order.len() && order[at] as usize == first + done => done += 1,
                _ => return Err(BuildError::Lost(first + done)),
            }
        }
    }
    Ok(())
}

/// Decides the order of the entries. Gives it, and the width and bytes of the slots' positions.
fn arrange(Slots(slots): Slots, keys: usize, ordered: bool) -> (Box<[u32]>, u8, Vec<u8>) {
    if slots.len() == keys && !ordered {
        return (slots, 0, Vec::new());
    }
    let width = Positions::width_for(keys);
    let mut order = if ordered { (0..keys as u32).collect() } else { Vec::with_capacity(keys) };
    let mut positions = Vec::with_capacity(width * slots.len());
    for key in slots {
        let position = match key {
            Slots::EMPTY => 0,
            _ if ordered => key,
            _ => {
                order.push(key);
                order.len() as u32 - 1
            }
        };
        positions.extend_from_slice(&position.to_le_bytes()[..width]);
    }
    (order.into(), width as u8, positions)
}
