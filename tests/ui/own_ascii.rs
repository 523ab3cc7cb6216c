#[derive(PartialEq, Eq, fks::Key)]
struct Ascii(&'static str);

impl Ascii {
    const fn new(text: &'static str) -> Self {
        Self(text)
    }
}

static METHODS: fks::Set<Ascii> = fks::set! { Ascii::new("GET"), Ascii::new("PUT") };

fn main() {}
