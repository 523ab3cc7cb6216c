//! The checksums of the two formats. Each covers two runs of bytes, since source has them apart.

use crate::lookup::hash::bytes::{after, first_u32, u64_at};
use crate::lookup::v2::fingerprint::Fingerprint;

/// The five primes of XXH64.
const P: [u64; 5] = [
    0x9e37_79b1_85eb_ca87,
    0xc2b2_ae3d_27d4_eb4f,
    0x1656_67b1_9e37_79f9,
    0x85eb_ca77_c2b2_ae63,
    0x27d4_eb2f_1656_67c5,
];

/// XXH64 takes so many bytes at a time, a word for each of four lanes.
const STRIPE: usize = 32;

/// That of format 4: XXH64, with the seed 0, of the two runs as one.
#[inline]
pub fn xxh64(first: &[u8], second: &[u8]) -> u64 {
    let len = first.len() as u64 + second.len() as u64;
    let mut lanes = [P[0].wrapping_add(P[1]), P[1], 0, P[0].wrapping_neg()];
    let left = absorb(&mut lanes, first);
    let mut seam = [0; STRIPE];
    let copied = seam.iter_mut().zip(left.iter().chain(second)).map(|(to, from)| *to = *from);
    let copied = copied.count();
    let rest = match absorb(&mut lanes, seam.get(..copied).unwrap_or(&[])) {
        [] => absorb(&mut lanes, after(second, STRIPE - left.len())),
        rest => rest,
    };
    let sum = if len < STRIPE as u64 { P[4] } else { merge(lanes) };
    finish(sum.wrapping_add(len), rest)
}

#[inline(always)]
fn round(lane: u64, word: u64) -> u64 {
    lane.wrapping_add(word.wrapping_mul(P[1])).rotate_left(31).wrapping_mul(P[0])
}

/// Takes in the whole stripes, and gives the bytes that are left.
#[inline]
fn absorb<'a>(lanes: &mut [u64; 4], mut bytes: &'a [u8]) -> &'a [u8] {
    while let Some((stripe, rest)) = bytes.split_first_chunk::<STRIPE>() {
        let next = |lane: usize| round(lanes[lane], u64_at(stripe, 8 * lane));
        (*lanes, bytes) = ([next(0), next(1), next(2), next(3)], rest);
    }
    bytes
}

#[inline]
fn merge(lanes: [u64; 4]) -> u64 {
    let rotated = lanes.iter().zip([1, 7, 12, 18]).map(|(lane, by)| lane.rotate_left(by));
    lanes.iter().fold(rotated.fold(0, u64::wrapping_add), |sum, &lane| {
        (sum ^ round(0, lane)).wrapping_mul(P[0]).wrapping_add(P[3])
    })
}

/// Takes in the bytes after the last stripe, and mixes the sum.
#[inline]
fn finish(mut sum: u64, mut rest: &[u8]) -> u64 {
    while rest.len() >= 8 {
        sum ^= round(0, u64_at(rest, 0));
        (sum, rest) = (sum.rotate_left(27).wrapping_mul(P[0]).wrapping_add(P[3]), after(rest, 8));
    }
    if rest.len() >= 4 {
        sum ^= u64::from(first_u32(rest)).wrapping_mul(P[0]);
        (sum, rest) = (sum.rotate_left(23).wrapping_mul(P[1]).wrapping_add(P[2]), after(rest, 4));
    }
    for &byte in rest {
        sum = (sum ^ u64::from(byte).wrapping_mul(P[4])).rotate_left(11).wrapping_mul(P[0]);
    }
    sum = (sum ^ sum >> 33).wrapping_mul(P[1]);
    sum = (sum ^ sum >> 29).wrapping_mul(P[2]);
    sum ^ sum >> 32
}

/// That of format 3. A change within one word always shows, but changes in two can cancel.
#[inline]
pub fn stirred(first: &[u8], second: &[u8]) -> u64 {
    const MIXER: Fingerprint = Fingerprint::new([1, 0x9e37_79b9_7f4a_7c15, 0, 0]);
    let mut sum = MIXER.b;
    for part in [first, second] {
        let (words, rest) = part.split_at(part.len() / 8 * 8);
        let mut at = 0;
        while at < words.len() {
            sum = MIXER.stir(sum.wrapping_add(u64_at(words, at)));
            at += 8;
        }
        let last = rest.iter().rev().fold(0, |word, &byte| word << 8 | u64::from(byte));
        sum = MIXER.stir(sum.wrapping_add(last));
    }
    sum
}
