use fks::{Key, Map, Set, map, set};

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

/// Generated files rest on these.
#[test]
fn the_tags_of_variants_never_change() {
    assert_eq!(
        ["Get", "Put"].map(fks::constant::variant_tag),
        [0x5282_ebd5_20a5_e754, 0x4408_8abf_f881_cbaa]
    );
}
