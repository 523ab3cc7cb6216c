#[derive(fks::Key)]
union Bits {
    whole: u32,
}

#[derive(PartialEq, fks::Key)]
struct Ratio(u8, f32);

#[derive(fks::Key)]
struct NotEqual(u8);

#[derive(PartialEq, Eq, fks::Key)]
struct Skipped(#[fks(skip)] u8);

#[derive(fks::Key)]
struct Object(dyn Send);

fn main() {}
