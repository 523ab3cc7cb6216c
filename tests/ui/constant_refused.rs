use unicase::UniCase;

const PING: u16 = 9;
const WRAPPED: UniCase<&str> = UniCase::ascii("a");
const ACCENT: &str = "é";
type Row = (u8, u8, u8, u8, u8, u8, u8, u8);
const ROW: Row = (0, 0, 0, 0, 0, 0, 0, 0);

#[derive(PartialEq, Eq, fks::Key)]
struct Owned(String);

static CASE: fks::Set<u16> = fks::set! { #![ignore_ascii_case] PING };
static HIDDEN: fks::Set<UniCase<&str>> = fks::set! { WRAPPED };
static BEYOND_ASCII: fks::Set<UniCase<&str>> = fks::set! { UniCase::unicode(ACCENT) };
static OWNED: fks::Set<Owned> = fks::set! { Owned(String::new()) };
static PARTS: fks::Set<(Row, Row, Row, Row)> = fks::set! { (ROW, ROW, ROW, ROW) };

fn main() {}
