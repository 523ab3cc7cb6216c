//! The program that `builds` compiles with and without optimisation. It prints the seconds that
//! fks and phf take to find a perfect hash for so many strings. Ours includes looking each one up.

use std::hint::black_box;
use std::time::Instant;

fn main() {
    let count: u64 = std::env::args().nth(1).and_then(|count| count.parse().ok()).expect("a count");
    let key = |n: u64| format!("{:x}-{n}", n.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> (32 + n % 28));
    let owned: Vec<String> = (0..count).map(key).collect();
    let keys: Vec<&str> = owned.iter().map(String::as_str).collect();
    let builder: fks_gen::Set<&str> = keys.iter().copied().collect();

    let start = Instant::now();
    black_box(builder.build());
    let ours = start.elapsed();
    black_box(phf_generator::generate_hash(&keys));
    println!("{} {}", ours.as_secs_f64(), (start.elapsed() - ours).as_secs_f64());
}
