//! The contenders that need no generated code.

use bench_sets::{Contender, Keys, Queries, Set, Task, sum};
use fks_bench::end_to_end;

/// One multiplication, one load and one comparison, in a table with a slot for each key. Of a
/// string it reads one byte and the length. Its answers are wrong, so they are not checked.
pub const FLOOR: &str = "floor";

pub fn contenders(set: &Set) -> Vec<Contender> {
    macro_rules! field {
        ($variant:ident, $keys:expr, $as_word:expr) => {{
            let hashbrown: hashbrown::HashMap<_, u32> = $keys.iter().copied().zip(0..).collect();
            let standard: std::collections::HashMap<_, u32> = $keys.iter().copied().zip(0..).collect();
            let floor = vec![1_u64; set.size().next_power_of_two()];
            let shift = 64 - floor.len().ilog2();
            vec![
                field!(@one $variant, "hashbrown", |key| hashbrown.get(&key).copied()),
                field!(@one $variant, "std HashMap", |key| standard.get(&key).copied()),
                field!(@one $variant, FLOOR, |key| {
                    let word: u64 = $as_word(key);
                    let slot = word.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> shift;
                    (floor[slot as usize] == word).then_some(slot as u32)
                }),
            ]
        }};
        (@one $variant:ident, $name:expr, $get:expr) => {
            Contender {
                name: $name,
                set: set.name,
                task: Task::Get,
                run: Box::new(move |queries| match queries {
                    Queries::$variant(queries) => sum(queries, $get),
                    _ => unreachable!(),
                }),
            }
        };
    }
    match &set.keys {
        Keys::Text(keys) => {
            let keys = end_to_end(keys);
            field!(Text, keys, |key: &str| key.bytes().next().map_or(0, u64::from) << 8
                | key.len() as u64)
        }
        Keys::U32(keys) => field!(U32, keys, u64::from),
        Keys::U64(keys) => field!(U64, keys, u64::from),
    }
}
