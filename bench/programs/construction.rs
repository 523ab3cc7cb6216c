//! Prints the seconds that it takes to find a perfect hash for so many strings. The benchmark appends
//! a function `construct`, which prepares the keys for one generator and gives the call to be timed.

use std::hint::black_box;
use std::time::Instant;

fn main() {
    let count: u64 = std::env::args().nth(1).and_then(|count| count.parse().ok()).expect("a count");
    let key = |n: u64| format!("{:x}-{n}", n.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> (32 + n % 28));
    let owned: Vec<String> = (0..count).map(key).collect();
    let construct = construct(owned.iter().map(String::as_str).collect());

    let start = Instant::now();
    construct();
    print!("{}", start.elapsed().as_secs_f64());
}
