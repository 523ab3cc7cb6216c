use unicase::UniCase;

static FLOAT: fks::Set<f32> = fks::set! { 1.5 };
static HUGE: fks::Set<u128> = fks::set! { 0x1_0000_0000_0000_0000_0000_0000_0000_0000 };
static UNIT: fks::Set<()> = fks::set! { () };
static NOT_CONST: fks::Set<UniCase<&str>> = fks::set! { UniCase::new("a") };
static MIXED: fks::Set<&str> = fks::set! { 1, "a", "b" };

fn main() {}
