static MAP: fks::Map<&str, u8> = fks::map! {
    "a" => 1,
    "b" => 2,
    "c" | "\x61" => 3,
};

static CASE: fks::Set<&str> = fks::set! { #![ignore_ascii_case] "Host", "HOST" };

static SPELLING: fks::Set<u8> = fks::set! { #[cfg(all())] b'a', 0x61 };

static WRAPPED: fks::Set<unicase::UniCase<&str>> =
    fks::set! { unicase::UniCase::ascii("a"), UniCase::<&str>::ascii("A") };

static SIGNED: fks::Set<(i8, &[u8])> = fks::set! { (-1, b"a"), (-0x1, &[97]) };

fn main() {}
