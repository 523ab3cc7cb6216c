use std::cmp::Ordering;

const HALF: f32 = 0.5;
const PING: u16 = 9;

static FLOAT: fks::Set<f32> = fks::set! { HALF };
static NOT_DERIVED: fks::Set<Ordering> = fks::set! { Ordering::Less, Ordering::Equal };
static IN_TUPLE: fks::Set<(u8, Ordering)> = fks::set! { (1, Ordering::Less) };
static MIXED: fks::Set<u16> = fks::set! { PING, "a" };
static MISSPELT: fks::Set<u16> = fks::set! { 1, PNIG };

fn main() {
    let local = 1;
    let _: fks::Set<u16> = fks::set! { PING, local };
    fks::switch!("", { PING => (), _ => () });
}
