//! Little-endian reads that cannot panic. Out of range they give zero, a branch that the optimiser
//! removes wherever the caller has checked the length. A debug build shares the longer ones.

/// The bytes before `end`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn before(bytes: &[u8], end: usize) -> &[u8] {
    if let Some((before, _)) = bytes.split_at_checked(end) { before } else { &[] }
}

/// The bytes from `start` on.
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn after(bytes: &[u8], start: usize) -> &[u8] {
    if let Some((_, after)) = bytes.split_at_checked(start) { after } else { &[] }
}

/// The bytes from `start` to `start + len`, if all are there.
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn range(bytes: &[u8], start: usize, len: usize) -> Option<&[u8]> {
    let Some(end) = start.checked_add(len) else { return None };
    let Some((through, _)) = bytes.split_at_checked(end) else { return None };
    let Some((_, range)) = through.split_at_checked(start) else { return None };
    Some(range)
}

/// Element `index` of an array whose elements are `N` bytes wide.
#[inline(always)]
pub const fn element<const N: usize>(bytes: &[u8], index: usize) -> Option<&[u8; N]> {
    overlapping::<N, N>(bytes, index)
}

/// The `N` bytes from the start of element `index`, in an array whose elements are `STEP` bytes wide.
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn overlapping<const STEP: usize, const N: usize>(
    bytes: &[u8],
    index: usize,
) -> Option<&[u8; N]> {
    // This one comparison lets the compiler drop those of the two calls.
    if index > (usize::MAX - N) / STEP || index * STEP + N > bytes.len() {
        return None;
    }
    after(bytes, index * STEP).first_chunk()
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
