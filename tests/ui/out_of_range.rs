#![allow(overflowing_literals)]

pub static WRAPS: fks::Set<u8> = fks::set! { 1, 256 };

fn main() {}
