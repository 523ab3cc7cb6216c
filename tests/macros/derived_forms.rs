//! Types that the standard derives accept, and so ours must.

use fks::{FmtConst, Key, Names, PhfHash, Set, set};
use std::hash::Hash;

/// Checks that a macro's table has these keys, and not the one after the semicolon.
macro_rules! finds {
    ($type:ty: $($key:expr),+; $absent:expr) => {{
        static KEYS: Set<$type> = set! { $($key),+ };
        assert!($(KEYS.contains(&$key) &&)+ !KEYS.contains(&$absent));
    }};
}

#[track_caller]
fn is_written<K: PhfHash + FmtConst + Eq + Hash>(key: K, expected: &str) {
    let source = fks_gen::Set::from_iter([key]).build().to_string();
    assert!(source.contains(&format!(" {expected},")), "{source}");
}

#[test]
fn a_definition_may_say_self() {
    #[derive(PartialEq, Eq, Key)]
    struct Code([u8; Self::LEN], [u16; if Self::LEN > 1 { 1 } else { 0 }]);
    impl Code {
        const LEN: usize = 2;
    }
    #[derive(PartialEq, Eq, Hash, Key)]
    enum List<'a, T>
    where
        Self: Sized,
    {
        Nil,
        Cons(T, &'a Self),
    }
    finds!(Code: Code(*b"ab", [1]), Code(*b"ba", [1]); Code(*b"ab", [2]));
    is_written(List::Cons(1, &List::Nil), "List::Cons(1, &List::Nil)");
}

#[test]
fn a_fragment_keeps_its_precedence() {
    macro_rules! pairs {
        ($count:expr, $element:ty) => {
            #[derive(PartialEq, Eq, Key)]
            struct Pairs([$element; $count * 2]);
        };
    }
    pairs!(1 + 1, u16);
    finds!(Pairs: Pairs([1, 2, 3, 4]); Pairs([1, 2, 3, 5]));
}

#[test]
fn a_parameter_may_be_an_element() {
    #[derive(PartialEq, Eq, Hash, Key)]
    struct Run<'a, T, const N: usize = 1>(&'a [T], [T; N]);
    #[derive(PartialEq, Eq, Hash, Key)]
    struct Outer<T: 'static>(Run<'static, T>);
    #[derive(PartialEq, Eq, Hash, Key)]
    struct Owned<T>(Vec<T>);

    finds!(Outer<u16>: Outer(Run(&[1, 2], [3])), Outer(Run(&[1], [2])); Outer(Run(&[], [3])));
    finds!(Run<u8>: Run(b"ab", *b"c"), Run(b"a", *b"b"); Run(b"a", *b"c"));
    is_written(Outer(Run(&[1_u16, 2], [3])), "Outer(Run(&[1_u16, 2], [3_u16]))");
    is_written(Run(b"ab", *b"c"), r#"Run(b"ab", *b"c")"#);
    is_written(Owned(vec!["a", "b"]), r#"Owned(&["a", "b"])"#);
    is_written(Owned(vec![&1_u8]), "Owned(&[&1])");
}

#[test]
fn a_parameter_may_be_unsized_or_have_associated_types() {
    trait Lends<'a> {
        type Item;
    }
    impl<'a> Lends<'a> for u8 {
        type Item = &'a str;
    }
    #[derive(PartialEq, Eq, Hash, Key)]
    struct Lent<'a, T: Lends<'a>>(T::Item, (<T as Lends<'a>>::Item, T));
    #[derive(PartialEq, Eq, Hash, Key)]
    struct Borrowed<'a, T: ?Sized>(&'a T);
    #[derive(PartialEq, Eq, Key)]
    struct Tail<T: ?Sized>(u8, T);
    #[derive(PartialEq, Eq, Key)]
    struct Text(str);

    finds!(Lent<u8>: Lent::<u8>("a", ("b", 1)); Lent::<u8>("b", ("a", 1)));
    finds!(Borrowed<str>: Borrowed("a"), Borrowed("b"); Borrowed("c"));
    finds!(Tail<u8>: Tail(1, 2_u8); Tail(2, 1_u8));
    is_written(Borrowed("a"), r#"Borrowed("a")"#);
    is_written(Borrowed(&1), "Borrowed(&1)");
    assert!(None::<&Text>.is_none_or(|text| fks::PhfEq::phf_eq(text, text)));
}

#[test]
fn a_struct_may_be_packed() {
    #[derive(Clone, Copy, PartialEq, Eq, Hash, Key)]
    #[repr(C, packed)]
    struct Wire(&'static str, u8, (u32, [u8; 2]));
    #[derive(Clone, Copy, PartialEq, Eq, Key)]
    #[repr(C)]
    #[repr(packed(2))]
    struct Alone(&'static str);
    #[derive(Clone, Copy, PartialEq, Eq, Hash, Key)]
    #[repr(C, packed)]
    struct Generic<T>(u8, T);

    finds!(Wire: Wire("a", 1, (2, *b"bc")), Wire("b", 1, (2, *b"bc")); Wire("a", 1, (3, *b"bc")));
    finds!(Alone: Alone("a"), Alone("b"), Alone("c"); Alone(""));
    is_written(Generic(1, 2_u64), "Generic(1, 2)");
}

#[forbid(deprecated)]
mod old {
    #[derive(PartialEq, Eq, fks::Key, fks::Names)]
    pub enum Variant {
        New,
        #[deprecated]
        Old,
    }

    #[derive(PartialEq, Eq, fks::Key)]
    pub struct Fields(#[deprecated] pub u8);

    #[derive(PartialEq, Eq, fks::Key)]
    pub struct Named {
        #[deprecated]
        pub old: u8,
    }

    #[deprecated]
    #[derive(PartialEq, Eq, fks::Key, fks::Names)]
    pub enum Type {
        Only,
    }
}

#[derive(PartialEq, Eq, Key)]
#[allow(deprecated)]
struct HoldsOld(old::Type, old::Fields, old::Named);

#[test]
#[allow(deprecated)]
fn anything_may_be_deprecated() {
    use old::{Fields, Named, Type, Variant};
    finds!(Variant: Variant::Old; Variant::New);
    finds!(HoldsOld: HoldsOld(Type::Only, Fields(1), Named { old: 2 });
        HoldsOld(Type::Only, Fields(2), Named { old: 1 }));
}

#[no_implicit_prelude]
#[allow(dead_code, non_camel_case_types, non_upper_case_globals, clippy::upper_case_acronyms)]
mod shadowed {
    use ::core::cmp::{Eq, PartialEq};

    struct bool;
    struct u64;
    struct u128;
    struct usize;
    struct Option;
    struct Some;
    struct None;
    struct Ok;
    struct Result;
    mod core {}
    mod fks {}
    const f: () = ();
    const name: () = ();
    const other: () = ();
    const state: () = ();

    pub type u32 = (u8, u8);

    #[derive(PartialEq, Eq, ::core::hash::Hash, ::fks::Key)]
    pub struct str;

    #[derive(PartialEq, Eq, ::core::hash::Hash, ::fks::Key)]
    pub struct Reader<H, Rest>(pub H, pub Rest, pub u32, pub str);

    #[derive(PartialEq, Eq, ::core::hash::Hash, ::fks::Key)]
    pub struct Pointer(pub &'static str);

    #[derive(PartialEq, Eq, ::fks::Key, ::fks::Names)]
    pub enum Words {
        ALL,
        name,
        r#gen,
    }
}

#[test]
fn the_names_around_a_type_may_mean_anything() {
    use shadowed::{Pointer, Reader, Words};
    finds!(Reader<u8, Words>: Reader(1_u8, Words::ALL, (2, 3), shadowed::str);
        Reader(1_u8, Words::ALL, (3, 2), shadowed::str));
    is_written(Pointer(&shadowed::str), "Pointer(&str)");
    assert!(Words::from_name("gen") == Some(Words::r#gen) && Words::ALL.name() == "ALL");
}

#[test]
fn a_discriminant_may_be_any_expression() {
    #[derive(PartialEq, Eq, Key, Names)]
    enum Level {
        Low = if size_of::<Result<u8, u8>>() > 1 { 1 } else { 2 },
        High = Self::Low as isize + 1,
    }
    finds!(Level: Level::from_name("High").unwrap(); Level::Low);
}
