static NO_COMMA: fks::Map<&str, u8> = fks::map! { "a" => 1 "b" => 2 };
static NO_ARROW: fks::Map<&str, u8> = fks::map! { "a" => 1, "b", "c" => 3 };
static COLON: fks::Map<&str, u8> = fks::map! { "a": 1 };
static NO_VALUE: fks::Map<&str, u8> = fks::map! { "a" =>, "b" => 2 };
static NO_KEY: fks::Map<&str, u8> = fks::map! { => 1 };
static TWO_COMMAS: fks::Map<&str, u8> = fks::map! { "a" => 1,, "b" => 2 };
static LONE_BAR: fks::Set<&str> = fks::set! { "a" |, "b" };
static SET_COMMA: fks::Set<&str> = fks::set! { "a" "b" };
static SET_VALUE: fks::Set<&str> = fks::set! { "a" => 1 };
static PATH: fks::Map<u8, u8> = fks::map! { Kind:: => 1 };
static RANGE: fks::Set<u8> = fks::set! { 1..=5 };
static WILDCARD: fks::Map<u8, u8> = fks::map! { 1 => 1, _ => 0 };

fn main() {}
