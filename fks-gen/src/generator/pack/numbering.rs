//! Gives equal cells equal numbers.

use crate::generator::construct::random;
use fks_runtime::internal::{Case, Fingerprint};

/// For each cell of a column, which of the distinct cells it is.
#[derive(Clone)]
pub struct Numbering {
    pub ids: Vec<u32>,
    pub distinct: usize,
}

/// The first cell that had some hash. A `HashMap` would need the cell itself as its key.
#[derive(Clone, Copy)]
struct Seen {
    hash: u32,
    cell: u32,
}

const VACANT: Seen = Seen { hash: 0, cell: u32::MAX };

/// So many cells are hashed ahead, so that the cache misses of their probes overlap.
const BATCH: usize = 256;

impl Numbering {
    #[inline]
    pub fn has_repeats(&self) -> bool {
        self.distinct < self.ids.len()
    }

    /// Numbers `cells` cells, unless more than `most` are distinct.
    pub fn new(
        cells: usize,
        most: usize,
        hash: impl Fn(&Fingerprint, usize) -> u64,
        same: impl Fn(usize, usize) -> bool,
    ) -> Option<Self> {
        // The seeds do not show in the result, so the user's seed plays no part.
        let function = random::fingerprint(&mut random::seeded(u64::MAX), Case::Exact);
        let (mut ids, mut distinct, mut seen) = (Vec::new(), 0, vec![VACANT; 64]);
        let mut hashes = [0; BATCH];
        for cell in 0..cells {
            if cell % BATCH == 0 {
                for ahead in cell..cells.min(cell + BATCH) {
                    hashes[ahead - cell] = (function.stir(hash(&function, ahead)) >> 32) as u32;
                }
            }
            let hash = hashes[cell % BATCH];
            let slot = probe(&seen, hash, |other| same(other, cell));
            if seen[slot].cell != VACANT.cell {
                ids.push(ids[seen[slot].cell as usize]);
                continue;
            }
            seen[slot] = Seen { hash, cell: cell as u32 };
            ids.push(distinct as u32);
            distinct += 1;
            if distinct > most {
                return None;
            } else if distinct > seen.len() / 4 * 3 {
                seen = grow(&seen);
            }
        }
        Some(Self { ids, distinct })
    }
}

/// The slot of the cell that `is_it`, or else the vacant one that it belongs in.
#[inline]
fn probe(seen: &[Seen], hash: u32, is_it: impl Fn(usize) -> bool) -> usize {
    let mut slot = ((u64::from(hash) * seen.len() as u64) >> 32) as usize;
    while seen[slot].cell != VACANT.cell
        && !(seen[slot].hash == hash && is_it(seen[slot].cell as usize))
    {
        slot = (slot + 1) & (seen.len() - 1);
    }
    slot
}

#[inline]
fn grow(seen: &[Seen]) -> Vec<Seen> {
    let mut grown = vec![VACANT; 2 * seen.len()];
    for &entry in seen {
        if entry.cell != VACANT.cell {
            let slot = probe(&grown, entry.hash, |_| false);
            grown[slot] = entry;
        }
    }
    grown
}
