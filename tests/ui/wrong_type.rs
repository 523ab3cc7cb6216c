static ARRAY: fks::Set<[u32; 2]> = fks::set! { [1, 2] };
static SUFFIX: fks::Set<u8> = fks::set! { 1u8, 2u16 };
static VALUE: fks::Map<u8, u8> = fks::map! { 1 => 1, 2 => "two" };

fn main() {}
