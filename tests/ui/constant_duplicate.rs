const PING: u16 = 9;
const PONG: u16 = 9;
const NAME: &str = "Name";

#[derive(PartialEq, Eq, fks::Key)]
enum Method {
    Get,
}
const DEFAULT: Method = Method::Get;

static TWO_NAMES: fks::Map<u16, u8> = fks::map! { PING => 1, 0 => 2, PONG => 3 };
static LITERAL: fks::Set<(u16, &str)> = fks::set! { (10, "a"), (PING + 1, "a") };
static CASE: fks::Set<&str> = fks::set! { #![ignore_ascii_case] NAME, "name" };
static VARIANT: fks::Set<Method> = fks::set! { Method::Get, DEFAULT };

fn main() {
    fks::switch!("", { "b" => (), NAME => (), "Name" => (), _ => () });
}
