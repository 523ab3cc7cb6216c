//! Turns a file of keys into a table file, or prints the nanoseconds that opening one takes. The
//! benchmark appends the functions `write` and `open` of one format.

use std::hint::black_box;
use std::time::{Duration, Instant};
use std::{env, fs};

fn main() {
    match &env::args().skip(1).collect::<Vec<_>>()[..] {
        [keys, file] => {
            let keys = fs::read_to_string(keys).unwrap();
            fs::write(file, write(keys.lines().zip(0..).collect())).unwrap();
        }
        [file] => {
            let bytes: &[u8] = fs::read(file).unwrap().leak();
            let mut times = 1;
            // The clock is read only for a whole batch, since it is as slow as a quick `open`.
            let elapsed = loop {
                let start = Instant::now();
                (0..times).for_each(|_| _ = black_box(open(black_box(bytes))));
                match start.elapsed() {
                    elapsed if elapsed > Duration::from_millis(10) => break elapsed,
                    _ => times *= 2,
                }
            };
            print!("{}", elapsed.as_nanos() as f64 / f64::from(times));
        }
        _ => panic!("give a file of keys and a table file, or a table file alone"),
    }
}
