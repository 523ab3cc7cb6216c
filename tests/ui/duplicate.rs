static MAP: fks::Map<&str, u8> = fks::map! {
    "a" => 1,
    "b" => 2,
    "c" | "\x61" => 3,
};

static CASE: fks::Set<&str> = fks::set! { #![ignore_ascii_case] "Host", "HOST" };

static SPELLING: fks::Set<u8> = fks::set! { #[cfg(all())] b'a', 0x61 };

fn main() {}
