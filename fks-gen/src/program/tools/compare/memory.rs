//! The heap bytes of std's maps, which do not report them.

use std::collections::{BTreeMap, HashMap};

/// A power of two of buckets, each an entry and a control byte. One in eight stays free.
pub fn of_hash_map<K, V>(map: &HashMap<K, V>) -> usize {
    (map.capacity() * 8 / 7).next_power_of_two() * (size_of::<(K, V)>() + 1)
}

/// A node keeps its keys side by side, so their addresses show how many nodes there are.
pub fn of_btree<K, V>(map: &BTreeMap<K, V>) -> usize {
    /// The entries that std gives a node room for.
    const CAPACITY: usize = 11;
    let mut addresses: Vec<usize> = map.keys().map(|key| std::ptr::from_ref(key).addr()).collect();
    addresses.sort_unstable();
    let nodes = addresses.chunk_by(|left, right| right - left == size_of::<K>()).count();
    // Beside its entries, a node costs a word for its counts, and two for the links to its parent.
    nodes * (CAPACITY * (size_of::<K>() + size_of::<V>()) + 3 * size_of::<usize>())
}
