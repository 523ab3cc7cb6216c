use fks::PackedMap;

const WORDS: &[u8] = include_bytes!("../format3/generated/words.fks");

static OTHER_TYPES: PackedMap<&str, u64> = PackedMap::embed(WORDS);
static NO_TABLE: PackedMap<&str, u32> = PackedMap::embed(b"tea,310");

#[derive(fks::Packed)]
enum Shape {
    Circle(u8),
}

fn main() {}
