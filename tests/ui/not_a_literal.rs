const NAME: &str = "a";

static CONSTANT: fks::Map<&str, u8> = fks::map! { "b" => 2, NAME => 1 };
static VARIANT: fks::Set<std::cmp::Ordering> = fks::set! { std::cmp::Ordering::Less };
static MACRO: fks::Set<&str> = fks::set! { concat!("a", "b") };
static IN_TUPLE: fks::Set<(u8, &str)> = fks::set! { (1, NAME) };
static RANGE: fks::Set<u8> = fks::set! { 1..=5 };

fn main() {}
