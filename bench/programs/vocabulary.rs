//! Takes a tiktoken file, the table file that was made of it, and a number of rounds. For three races it
//! prints the median nanoseconds of a lookup: ours, and that of a hash map or of an array of offsets.

use base64::prelude::*;
use std::hint::black_box;
use std::time::Instant;
use std::{env, fs};

const QUERIES: usize = 1 << 17;

fn sum<Q: Copy>(queries: &[Q], answer: impl Fn(Q) -> Option<usize>) -> usize {
    queries.iter().map(|&query| answer(query).map_or(0, |answer| answer + 1)).sum()
}

/// It takes the length and a byte, as any use of a token must.
fn read(token: &[u8]) -> usize {
    token.len() << 8 | token.last().map_or(0, |&byte| usize::from(byte))
}

fn main() {
    let [_, tokens, table, rounds] = &Vec::from_iter(env::args())[..] else { panic!("three arguments") };
    let (mut text, mut offsets) = (Vec::new(), vec![0_u32]);
    for line in fs::read_to_string(tokens).unwrap().lines() {
        let (token, number) = line.split_once(' ').unwrap();
        assert_eq!(number.parse(), Ok(offsets.len() - 1));
        BASE64_STANDARD.decode_vec(token, &mut text).unwrap();
        offsets.push(text.len() as u32);
    }
    let array = &(&text[..], &offsets[..]);
    let token = |&(text, offsets): &(&'_ [u8], &[u32]), number: usize| {
        let &[start, end] = offsets.get(number..)?.first_chunk()?;
        text.get(start as usize..end as usize).map(read)
    };
    let tokens = Vec::from_iter(offsets.windows(2).map(|it| &text[it[0] as usize..it[1] as usize]));
    let map = &hashbrown::HashMap::<&[u8], u32>::from_iter(tokens.iter().copied().zip(0..));
    let file = fs::read(table).unwrap();
    let set = &fks::PackedSet::<&[u8], _>::open(&file[..]).unwrap();
    assert!(set.iter().eq(tokens.iter().copied()));

    // A tokenizer asks for whole tokens, and for pairs of them, most of which are none.
    let mut rng = fastrand::Rng::with_seed(1);
    let numbers = &Vec::from_iter((0..QUERIES).map(|_| rng.usize(..tokens.len())));
    let whole = Vec::from_iter(numbers.iter().map(|&number| tokens[number].to_vec()));
    let halves = whole.windows(2).map(|it| [&it[0][..it[0].len().div_ceil(2)], &it[1][it[1].len() / 2..]].concat());
    let [whole, pairs] = &[whole.clone(), halves.collect()].map(|queries| {
        // They lie in one buffer, as a tokenizer's input does.
        let mut rest: &[u8] = queries.concat().leak();
        Vec::from_iter(queries.iter().map(|query| rest.split_off(..query.len()).unwrap()))
    });

    let get_index = |queries: &[&[u8]]| {
        let set = black_box(set);
        sum(queries, |query| set.get_index(query))
    };
    let get = |queries: &[&[u8]]| {
        let map = black_box(map);
        sum(queries, |query| map.get(query).map(|&number| number as usize))
    };
    let index = || {
        let set = black_box(set);
        sum(numbers, |number| set.index(number).map(read))
    };
    let by_offset = || {
        let array = black_box(array);
        sum(numbers, |number| token(array, number))
    };
    let races: [[&dyn Fn() -> usize; 2]; 3] = [
        [&|| get_index(whole), &|| get(whole)],
        [&|| get_index(pairs), &|| get(pairs)],
        [&index, &by_offset],
    ];
    for race in races {
        let mut times = [Vec::new(), Vec::new()];
        for _ in 0..rounds.parse().unwrap() {
            let sums = [0, 1].map(|at| {
                // Once untimed, to warm the caches.
                black_box(race[at]());
                let start = Instant::now();
                let sum = race[at]();
                times[at].push(start.elapsed());
                sum
            });
            assert_eq!(sums[0], sums[1]);
        }
        for mut times in times {
            times.sort();
            print!("{} ", times[times.len() / 2].as_secs_f64() * 1e9 / QUERIES as f64);
        }
        println!();
    }
}
