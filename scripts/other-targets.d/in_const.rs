//! Lookups that the compiler makes. It follows the target's byte order and pointer width.

pub const DENSE: fks::Set<u64> = fks::set! { 1, 2, 3, 4 };
pub const SIZES: fks::Map<isize, usize> = fks::map! { -1isize => 1, 14 => 2, 0x7fff => 3 };
pub const PORTS: fks::Set<usize> = fks::set! { #![scheme = "textbook"] 14usize, 0xffff };
pub const MIME: fks::StrMap<str> = fks::include_map!("mime.csv", key = "extension", value = "type");

// The compiler builds these, on the target's own byte order and pointer width.
pub const LONG: &str = "a key that is longer than a record";
pub const NAMES: fks::Map<&str, u8> = fks::map! { LONG => 1, concat!("sh", "ort") => 2, "ab" => 3 };
pub const LIMITS: fks::Map<isize, u8> =
    fks::map! { #![scheme = "compact"] isize::MIN => 1, isize::MAX => 2, -1 => 3 };
pub const SQUARES: fks::OrderedSet<u64> = include!("squares.rs");

#[derive(fks::Names)]
pub enum Method {
    Get,
    Put,
}

const _: () = {
    assert!(*NAMES.get_const(LONG).unwrap() == 1 && *NAMES.get_const("short").unwrap() == 2);
    assert!(!NAMES.contains_const("ba") && matches!(Method::from_name("Put"), Some(Method::Put)));
    assert!(*LIMITS.get_const(&isize::MIN).unwrap() == 1 && !LIMITS.contains_const(&0));
    let mut root = 1;
    while root <= 300 {
        assert!(
            SQUARES.contains_const(&(root * root)) && !SQUARES.contains_const(&(root * root + 1))
        );
        root += 1;
    }
    assert!(*SIZES.get_const(&-1).unwrap() == 1 && *SIZES.get_const(&0x7fff).unwrap() == 3);
    assert!(
        PORTS.contains_const(&14) && PORTS.contains_const(&0xffff) && !PORTS.contains_const(&0)
    );
    assert!(DENSE.contains_const(&2) && !DENSE.contains_const(&(2 + (1 << 16))));
    assert!(!DENSE.contains_const(&(2 + (1 << 32))));
    assert!(MIME.get_const("png").unwrap().len() == 9 && !MIME.contains_const("pn"));
};
