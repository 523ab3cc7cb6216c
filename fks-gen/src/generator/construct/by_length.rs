//! Strings grouped by length, with a table for each group. Packed tables and `FrozenMap` use it.
//!
//! One function reduces all keys to integers, and each group's integers get the usual construction.

use super::duplicates::check_distinct;
use super::error::{BuildError, MAX_KEYS};
use super::keys::KeySet;
use super::options::{Options, Scheme};
use super::placement::{Placement, Statistics};
use super::random::{self, Generator};
use super::table::verify_positions;
use super::{fks, overlaid};
use fks_runtime::PhfHash;
use fks_runtime::internal::{Bucket, Fingerprint, Group, Groups, Layout, Lengths};
use rand::Rng;

/// A draw fails if two keys of one length share a fingerprint, or a group finds no table.
const DRAWS: u32 = 4;

/// The tables of all groups. The keys stand by rising length, and within a length by slot.
#[derive(Clone, Debug)]
pub struct ByLength {
    /// For each position, the key's place in the input.
    pub order: Box<[u32]>,
    /// Those of all groups together.
    #[cfg_attr(not(feature = "cli"), allow(dead_code, reason = "only `fks explain` reads them"))]
    pub statistics: Statistics,
    pub function: Fingerprint,
    /// Whether a branch on a key's being tiny would often be mispredicted.
    pub many_tiny: bool,
    pub groups: Groups,
    /// The headers, and then the directory. Its origins count from the first key's first byte.
    pub bytes: Vec<u8>,
}

/// The keys of one length.
#[derive(Clone, Default)]
struct Members {
    /// Where each stands in the input.
    places: Vec<u32>,
    integers: Vec<u64>,
}

impl ByLength {
    /// There is none unless the keys are strings, and so many that the directory takes at most a
    /// byte for each. The caller owes it a [`verify`](Self::verify) of all keys.
    pub fn search<K: PhfHash + Eq>(
        keys: &[K],
        options: &Options,
    ) -> Result<Option<Self>, BuildError> {
        let pays = |lengths: &Lengths| {
            lengths.longest < keys.len() / Group::BYTES && u32::try_from(lengths.total).is_ok()
        };
        let is_possible = options.scheme != Scheme::Textbook && keys.len() <= MAX_KEYS;
        let Some(lengths) = Lengths::of(keys).filter(|it| is_possible && pays(it)) else {
            return Ok(None);
        };
        let rng = &mut random::seeded(options.seed);
        for _ in 0..DRAWS {
            let drawn = random::fingerprint(rng, options.case);
            let function = Fingerprint { blocks: lengths.blocks().max(2), ..drawn };
            let mut by_length = vec![Members::default(); lengths.longest + 1];
            for (key, place) in keys.iter().filter_map(K::fks_bytes).zip(0..) {
                let Members { places, integers } = &mut by_length[key.len()];
                places.push(place);
                integers.push(Group::key(function.bytes(key)));
            }
            match Self::assemble(function, lengths, by_length, rng) {
                None => check_distinct(keys, options.case)?,
                found => return Ok(found),
            }
        }
        Ok(None)
    }

    #[inline]
    fn assemble(
        function: Fingerprint,
        lengths: Lengths,
        by_length: Vec<Members>,
        rng: &mut Generator,
    ) -> Option<Self> {
        let (keys, many_tiny) = (lengths.keys, lengths.many_tiny());
        let mut groups = Groups::new(0, by_length.len() as u32, keys as u32);
        let (mut order, mut statistics) = (Vec::with_capacity(keys), Statistics::default());
        let (mut bytes, mut directory, mut text) = (Vec::new(), Vec::new(), 0_u32);
        // The one bucket of each length that has no key. Its screen stops every query.
        groups.write_bucket(Bucket::default(), &mut |piece| bytes.extend_from_slice(piece));

        for (len, Members { places, integers }) in (0_u32..).zip(by_length) {
            let first = order.len() as u32;
            let origin = text.wrapping_sub(first.wrapping_mul(len));
            let mut group =
                Group { multiplier: 1, headers: 0, buckets: 1, origin, first, window_bits: 0 };
            if !places.is_empty() {
                let mut buckets = Vec::new();
                if let [_, _, ..] = integers[..] {
                    let placement = place(&integers, rng.next_u64())?;
                    buckets = adopt(&placement, &mut group)?;
                    order.extend(placement.slots.0.iter().map(|&member| places[member as usize]));
                    statistics.add(&placement.statistics);
                } else {
                    // A window has two cells at least, so a lone key needs a function of its own.
                    buckets.push(Bucket { start: first, ..Bucket::default() });
                    order.push(places[0]);
                    statistics.add(&Statistics::of_one_level(1, 1, 0));
                }
                for (bucket, x) in integers.into_iter().map(|key| group.split(key)) {
                    buckets[bucket].screen |= Bucket::screen_bits(x);
                }
                group.headers = u32::try_from(bytes.len()).ok()?;
                let out = &mut |piece: &[u8]| bytes.extend_from_slice(piece);
                buckets.into_iter().for_each(|bucket| groups.write_bucket(bucket, out));
            }
            group.write(&mut |piece| directory.extend_from_slice(piece));
            text += places.len() as u32 * len;
        }
        groups.directory = u32::try_from(bytes.len()).ok()?;
        bytes.extend_from_slice(&directory);
        Some(Self { order: order.into(), statistics, function, many_tiny, groups, bytes })
    }

    /// Checks that the runtime takes each key to its own entry. `first` is the place of the first.
    pub fn verify<K: PhfHash>(&self, first: usize, keys: &[K]) -> Result<(), BuildError> {
        verify_positions(&self.order, first, keys, |key| {
            let key = key.fks_bytes()?;
            let group = self.groups.group(&self.bytes, key.len() as u32)?;
            Some(self.groups.candidate(&self.bytes, group, self.function.bytes(key))? as usize)
        })
    }
}

/// Two levels with no empty slot, for which a group's text has no room.
#[inline]
fn place(integers: &[u64], seed: u64) -> Option<Placement> {
    let keys = &mut KeySet::new(integers, &Options { seed, ..Options::default() });
    for (family, draws) in overlaid::attempts_for_group(integers.len()) {
        if let Some(placement) = fks::construct(keys, family, draws).ok()? {
            return Some(placement);
        }
    }
    None
}

/// Gives `group` the top level of `placement`. Its buckets have no screens yet.
#[inline]
fn adopt(placement: &Placement, group: &mut Group) -> Option<Vec<Bucket>> {
    let Layout::TwoLevel(levels) = placement.layout else { return None };
    (group.multiplier, group.buckets, group.window_bits) =
        (placement.function.a, levels.buckets, levels.window_bits);
    let windows = (0..levels.buckets as usize).map(|at| levels.window(&placement.headers, at));
    windows
        .map(|it| it.map(|it| Bucket { screen: 0, a: it.a as u16, start: group.first + it.start }))
        .collect()
}
