static OTHER_TYPE: fks::RangeSet<u64> = fks::range_set! { 10_u32.. };

fn main() {}
