use unicase::Ascii;

static SET: fks::Set<(Ascii<&str>, u8)> = fks::set! { (Ascii::new("A"), 1) };

fn query() -> bool {
    SET.contains(&("a", 1))
}

fn main() {}
