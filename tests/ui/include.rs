static COMPUTED: fks::StrSet = fks::include_set!(concat!("a", ".txt"));
static UNKNOWN: fks::StrSet = fks::include_set!("a.txt", column = "name");
static TWICE: fks::StrSet = fks::include_set!("a.txt", exact, exact);
static INVALID: fks::StrSet = fks::include_set!("a.txt", key_type = "f32");
static UNQUOTED: fks::StrSet = fks::include_set!("a.txt", key = NAME);
static MISSING: fks::StrSet = fks::include_set!("a.txt");
static INDEXED: fks::StrSet = fks::include_set!("a.txt", r#index = "BY_NAME=name");

fn main() {}
