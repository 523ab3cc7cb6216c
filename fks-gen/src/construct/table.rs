//! A finished table: the bytes that the runtime reads.

use super::placement::{Placement, Slots, Statistics};
use super::{BuildError, Options};
use fks_runtime::PhfHash;
use fks_runtime::internal::{
    Block, Case, Index, Layout, Positions, Records, Seeds, Shape, assemble, candidate, find_bytes,
    is_long,
};

/// An index that owns its bytes, and the order in which it expects the entries.
#[derive(Clone, Debug)]
pub struct Table {
    /// Picks the fingerprint function.
    pub seeds: Seeds,
    /// Whether string keys match in either ASCII case.
    pub case: Case,
    /// For each entry of the table, its place in the input.
    pub order: Box<[u32]>,
    /// How the construction went.
    pub statistics: Statistics,
    shape: Shape,
    headers: Vec<u8>,
    position_width: u8,
    positions: Vec<u8>,
    longest: u32,
    records: Vec<Block>,
    long_keys: Vec<u8>,
}

impl Table {
    pub(super) fn new<K: PhfHash>(
        keys: &[K],
        placement: Placement,
        options: &Options,
    ) -> Result<Self, BuildError> {
        let Placement { seeds, shape, headers, slots, statistics } = placement;
        let (order, position_width, positions) = arrange(slots, keys.len(), options.ordered);
        let mut table = Self {
            seeds,
            case: options.case,
            order,
            statistics,
            shape,
            headers,
            position_width,
            positions,
            longest: 0,
            records: Vec::new(),
            long_keys: Vec::new(),
        };
        table.add_records(keys)?;
        Ok(table)
    }

    fn add_records<K: PhfHash>(&mut self, keys: &[K]) -> Result<(), BuildError> {
        let mut longest = 0;
        for key in keys {
            let Some(bytes) = key.fks_bytes() else { return Ok(()) };
            if bytes.len() > longest {
                longest = bytes.len();
            }
        }
        self.longest = u32::try_from(longest).map_err(|_| BuildError::TooLarge)?;
        self.records.reserve_exact(keys.len());
        for &key in &self.order {
            let Some(bytes) = keys[key as usize].fks_bytes() else { continue };
            let offset = self.long_keys.len() as u32;
            self.records.push(Records::encode(bytes, self.seeds, self.case, offset));
            if is_long(bytes) {
                self.long_keys.extend_from_slice(bytes);
                u32::try_from(self.long_keys.len()).map_err(|_| BuildError::TooLarge)?;
            }
        }
        Ok(())
    }

    /// Checks that the runtime takes each key to its own entry.
    pub(super) fn verify<K: PhfHash>(&self, keys: &[K]) -> Result<(), BuildError> {
        let index = self.index();
        let mut place = 0;
        for key in keys {
            let position = match key.fks_bytes() {
                Some(bytes) => find_bytes(&index, bytes),
                None => candidate(&index, key),
            };
            match position {
                Some(at) if at < self.order.len() && self.order[at] as usize == place => place += 1,
                _ => return Err(BuildError::Lost(place)),
            }
        }
        Ok(())
    }

    /// The perfect hash function.
    #[inline(always)]
    pub fn layout(&self) -> Layout<'_> {
        let positions = Positions { width: self.position_width, bytes: &self.positions };
        Layout { shape: self.shape, headers: &self.headers, positions }
    }

    /// The string keys, if the table has such.
    #[inline(always)]
    pub fn records(&self) -> Records<'_> {
        Records {
            longest: self.longest,
            records: self.records.as_flattened(),
            long_keys: &self.long_keys,
        }
    }

    /// The table as the runtime sees it.
    #[inline(always)]
    pub fn index(&self) -> Index<'_> {
        assemble(self.seeds, self.case, self.layout(), self.records())
    }

    /// The bytes of the headers, the positions and the records.
    pub fn index_bytes(&self) -> usize {
        self.headers.len()
            + self.positions.len()
            + self.records().records.len()
            + self.long_keys.len()
    }
}

/// Decides the order of the entries. Gives it, and the width and bytes of the slots' positions.
fn arrange(Slots(slots): Slots, keys: usize, ordered: bool) -> (Box<[u32]>, u8, Vec<u8>) {
    if slots.len() == keys && !ordered {
        return (slots, 0, Vec::new());
    }
    let width = match keys {
        ..=0x100 => 1,
        0x101..=0x1_0000 => 2,
        _ => 4,
    };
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
