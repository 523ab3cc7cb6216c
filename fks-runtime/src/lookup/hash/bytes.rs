//! Little-endian reads that cannot panic. Out of range they give zero, a branch that the optimiser
//! removes wherever the caller has checked the length.

/// The bytes from `start` to `start + len`, if all are there.
#[inline(always)]
pub const fn range(bytes: &[u8], start: usize, len: usize) -> Option<&[u8]> {
    match start.checked_add(len) {
        Some(end) if end <= bytes.len() => Some(bytes.split_at(end).0.split_at(start).1),
        _ => None,
    }
}

/// Element `index` of an array whose elements are `N` bytes wide.
#[inline(always)]
pub const fn element<const N: usize>(bytes: &[u8], index: usize) -> Option<&[u8; N]> {
    if index < bytes.len() / N { bytes.split_at(index * N).1.first_chunk() } else { None }
}

#[inline(always)]
pub const fn first_u32(bytes: &[u8]) -> u32 {
    match *bytes {
        [a, b, c, d, ..] => u32::from_le_bytes([a, b, c, d]),
        _ => 0,
    }
}

#[inline(always)]
pub const fn last_u32(bytes: &[u8]) -> u32 {
    match *bytes {
        [.., a, b, c, d] => u32::from_le_bytes([a, b, c, d]),
        _ => 0,
    }
}

#[inline(always)]
pub const fn u64_at(bytes: &[u8], start: usize) -> u64 {
    match bytes.split_at_checked(start) {
        Some((_, &[a, b, c, d, e, f, g, h, ..])) => u64::from_le_bytes([a, b, c, d, e, f, g, h]),
        _ => 0,
    }
}
