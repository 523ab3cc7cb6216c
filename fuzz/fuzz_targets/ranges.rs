//! Range tables of each width of key, against their rows.

#![no_main]

#[path = "../../tests/ranges/oracle.rs"]
mod oracle;

use oracle::{Counted, Row};

/// Each four bytes give a row, and so many copies of it, which lets a short input make a crowd.
fn check<K: Counted>(data: &[u8]) {
    let (mut rows, mut free) = (Vec::<Row>::new(), Some(0_u128));
    let stretch =
        |byte: u8| (1 << (u32::from(byte / 2) % (K::LAST.ilog2() + 1))) - u128::from(byte % 2);
    for piece in data.chunks_exact(4).take(40) {
        let (gap, more_keys, value) = (stretch(piece[0]), stretch(piece[1]), u32::from(piece[2]));
        for copy in 0..=u32::from(piece[3].saturating_sub(128)) {
            let first = free.and_then(|free| free.checked_add(gap));
            let Some(first) = first.filter(|&first| first <= K::LAST) else { break };
            let last = first.saturating_add(more_keys).min(K::LAST);
            rows.push((first, last, value + copy % 3));
            free = last.checked_add(1);
        }
    }
    oracle::check::<K>(&rows);
}

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let Some((choice, data)) = data.split_first() else { return };
    let checks = [
        check::<char>,
        check::<i8>,
        check::<u16>,
        check::<u32>,
        check::<i64>,
        check::<u128>,
        check::<i128>,
    ];
    checks[usize::from(*choice) % checks.len()](data);
});
