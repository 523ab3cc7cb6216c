static UNKNOWN: fks::Set<&str> = fks::set! { #![ignore_case] "a" };
static SCHEME: fks::Set<&str> = fks::set! { #![scheme = "quick"] "a" };
static SEED: fks::Set<&str> = fks::set! { #![seed = -1] "a" };
static LATE: fks::Set<&str> = fks::set! { "a", #![seed = 1] "b" };
static NOT_STRINGS: fks::Set<char> = fks::set! { #![ignore_ascii_case] 'a' };
static NO_BANG: fks::Set<&str> = fks::set! { #[ignore_ascii_case] "a" };

fn main() {}
