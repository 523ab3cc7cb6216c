use fks::{Key, Map, PhfHash, Set, map, set};
use std::hash::Hasher;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Key)]
enum Method {
    Get,
    Put = 7,
    Delete,
    #[cfg(any())]
    Absent,
}

#[derive(Debug, PartialEq, Eq, Key)]
struct Route<'a>(Method, &'a str);

#[derive(Debug, PartialEq, Eq, Key)]
enum Shape<T> {
    Empty,
    Dot(T),
    Line { to: (i8, i8), from: T },
}

#[test]
fn every_way_to_write_a_variant_finds_its_entry() {
    use Method::Put as Upload;
    const DEFAULT: Method = Method::Get;
    static CODES: Map<Method, u8> = map! { DEFAULT => 1, Upload => 2 };
    let found = [Method::Get, Method::Put, Method::Delete].map(|method| CODES.get_or(&method, 0));
    assert_eq!(found, [1, 2, 0]);
}

#[test]
fn a_query_may_borrow_a_local_string() {
    static HANDLERS: Map<Route<'static>, u8> = map! { Route(Method::Get, "/") => 1, Route(Method::Put, "/") | Route(Method::Get, "") => 2 };
    let path = String::from("/");
    assert_eq!(HANDLERS.get(&Route(Method::Get, &path)), Some(&1));
    assert_eq!(HANDLERS[&Route(Method::Put, &path)], 2);
    assert_eq!(HANDLERS.get(&Route(Method::Delete, &path)), None);
}

#[test]
fn keys_nest_in_each_other_and_in_tuples() {
    #[derive(PartialEq, Eq, Key)]
    struct Unit;
    static SHAPES: Set<(Shape<Route<'static>>, Unit)> = set! {
        (Shape::Empty, Unit),
        (Shape::Dot(Route(Method::Get, "a")), Unit),
        (Shape::Line { from: Route(Method::Get, "a"), to: (1, -1) }, Unit),
        (Shape::Line { from: Route(Method::Get, "a"), to: (-1, 1) }, Unit),
    };
    static UNIT: Set<Unit> = set! { Unit };
    assert!(SHAPES.iter().all(|key| SHAPES.contains(key)) && UNIT.contains(&Unit));
    assert!(!SHAPES.contains(&(Shape::Dot(Route(Method::Put, "a")), Unit)));
}

#[test]
fn a_builder_writes_a_key_as_its_constructor() {
    #[derive(PartialEq, Eq, Key)]
    struct Owned(String, &'static [u8; 1], &'static Method);
    let written = |key| fks_gen::Set::from_iter([key]).build().to_string();
    let line = Shape::Line { from: Owned("a".into(), b"b", &Method::Put), to: (1, -1) };
    let expected = r#"Shape::Line { to: (1, -1), from: Owned("a", &*b"b", &Method::Put) }"#;
    assert!(written(line).contains(expected));
    assert!(written(Shape::Empty).contains("Shape::Empty,"));
}

#[test]
fn the_crate_may_have_another_path() {
    mod outer {
        pub use fks as tables;
    }
    #[derive(Debug, PartialEq, Eq, Key, fks::Names)]
    #[fks(crate = "outer::tables")]
    enum Both {
        One,
    }
    static ALL: Set<Both> = outer::tables::set! { Both::One };
    assert!(ALL.contains(&"One".parse::<Both>().unwrap()));
}

/// Generated files rest on these parts: the tag of the variant, then the fields by name, the generic
/// ones last.
#[test]
fn the_parts_of_a_key_never_change() {
    #[derive(Default)]
    struct Recorded(Vec<u64>);
    impl Hasher for Recorded {
        fn finish(&self) -> u64 {
            0
        }
        fn write(&mut self, _: &[u8]) {
            unreachable!("all parts here are `u64`s");
        }
        fn write_u64(&mut self, part: u64) {
            self.0.push(part);
        }
    }
    #[derive(PartialEq, Eq, Key)]
    enum Sample<T> {
        Fields { a: T, c: u64, b: Method },
    }
    let mut parts = Recorded::default();
    Sample::Fields { a: 1_u64, c: 2, b: Method::Put }.phf_hash(&mut parts);
    assert_eq!(parts.0, [0x36cb_242a_c903_53bc, 0x8dfc_9019_f452_da4e, 2, 1]);
}
