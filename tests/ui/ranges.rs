use fks::{RangeMap, RangeSet, range_map, range_set};

const LIMIT: u8 = 9;

static OVERLAP: RangeMap<char, u8> = range_map! { 'a'..='z' => 1, '0'..='9' | 'x' => 2 };
static EMPTY: RangeSet<u8> = range_set! { 9..=1, 5..5 };
static SYNTAX: RangeSet<u8> = range_set! { 1...2, 3..=, 4..5 6..7, _ };
static BOUNDS: RangeSet<u8> = range_set! { 1..LIMIT, 0.5..1.5, "a", 1px, 2..usize::MAX };
static OPEN: RangeSet<u32> = range_set! { 10.. };
static TARGET: RangeSet<usize> = range_set! { 10_usize.. };
static TWO_TYPES: RangeSet<u8> = range_set! { b'a', 1_u16 };
static CHAR_AND_NUMBER: RangeSet<char> = range_set! { 0..='a' };
static TOO_BIG: RangeSet<u8> = range_set! { b'a'..=256 };
static CASE: RangeSet<char> = range_set! { #![ignore_ascii_case] 'a' };
static SCHEME: RangeSet<char> = range_set! { #![scheme = "textbook"] 'a' };
static VALUES: RangeSet<u8> = range_set! { 1..2 => 3 };

fn main() {}
