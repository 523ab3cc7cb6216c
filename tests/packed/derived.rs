//! `derive(Packed)`, and which types may read each other's files.

use fks::{List, Packed, PackedMap};
use fks_gen::pack;

#[derive(Clone, Copy, Debug, PartialEq, Packed)]
enum Part {
    Verb = 7,
    Noun,
}

#[derive(Debug, PartialEq, Packed)]
struct Word<'a> {
    r#type: Part,
    plural: Option<&'a str>,
}

fn file() -> Vec<u8> {
    let mouse = Word { r#type: Part::Noun, plural: Some("mice") };
    pack([("mouse", mouse), ("go", Word { r#type: Part::Verb, plural: None })]).unwrap()
}

#[test]
fn a_row_is_read_as_its_struct_or_as_a_tuple() {
    let words = PackedMap::<&str, Word<'static>, _>::open(file()).unwrap();
    assert_eq!(words.get("mouse"), Some(Word { r#type: Part::Noun, plural: Some("mice") }));
    let tuples = PackedMap::<&str, (Part, Option<&str>), _>::open(file()).unwrap();
    assert_eq!(tuples.get("go"), Some((Part::Verb, None)));
}

#[test]
fn variants_go_by_name_and_may_be_more() {
    #[derive(Debug, PartialEq, Packed)]
    enum More {
        Noun,
        Adverb,
        Verb,
    }
    #[derive(Debug, Packed)]
    enum Fewer {
        Noun,
    }
    let more = PackedMap::<&str, (More, Option<&str>), _>::open(file()).unwrap();
    assert_eq!([more.get("go").unwrap().0, more.get("mouse").unwrap().0], [More::Verb, More::Noun]);
    assert!(PackedMap::<&str, (Fewer, Option<&str>), _>::open(file()).is_err());
}

#[test]
fn fields_of_one_type_cannot_change_places() {
    #[derive(Packed)]
    struct Written {
        x: u8,
        y: u8,
    }
    #[derive(Debug, Packed)]
    struct Swapped {
        y: u8,
        x: u8,
    }
    assert!(
        PackedMap::<u8, Swapped, _>::open(pack([(0_u8, Written { x: 1, y: 2 })]).unwrap()).is_err()
    );
}

#[test]
fn other_forms_of_struct() {
    #[derive(Debug, PartialEq, Packed)]
    struct Unit;
    #[derive(Clone, Copy, Debug, PartialEq, Packed)]
    #[repr(C, packed)]
    struct Tight(u8, u32);
    #[derive(Packed)]
    struct Generic<'a, T: Copy, const N: usize>(Unit, T, List<'a, T>);
    #[derive(Debug, PartialEq, Packed)]
    struct Lasting {
        name: &'static str,
    }

    let bytes = pack([(1_u8, (Unit, Tight(1, 2), [Tight(3, 4)]))]).unwrap();
    let map = PackedMap::<u8, Generic<'_, Tight, 0>, _>::open(bytes).unwrap();
    let Generic(Unit, one, list) = map.get(&1).unwrap();
    assert!(one == Tight(1, 2) && list == [Tight(3, 4)]);

    let bytes = pack([(1_u8, Lasting { name: "one" })]).unwrap();
    let map: &'static _ = Box::leak(Box::new(PackedMap::<u8, Lasting, _>::open(bytes).unwrap()));
    assert_eq!(map.get(&1), Some(Lasting { name: "one" }));
}

#[test]
fn a_vec_of_bytes_is_read_as_a_slice_or_as_a_list() {
    #[derive(Debug, Packed)]
    struct Row<'a> {
        list: List<'a, u8>,
        slice: &'a [u8],
        maybe: Option<List<'a, u8>>,
        pairs: List<'a, (List<'a, u8>, u16)>,
        last: &'a str,
    }
    let row = |n: u8| {
        let pairs = vec![(vec![n, 255], 300_u16), (vec![], n.into())];
        (vec![n % 3; usize::from(n % 4)], vec![n], (n > 1).then(|| vec![0, n]), pairs, "end")
    };
    for len in [1, 3, 200] {
        let map = PackedMap::<u8, Row<'_>, _>::open(pack((0..len).map(|n| (n, row(n)))).unwrap())
            .unwrap();
        // Here the lists are stored as lists.
        let copy = PackedMap::<u8, Row<'_>, _>::open(pack(map.entries()).unwrap()).unwrap();
        for (n, found) in map.entries().chain((0..len).map(|n| (n, copy.get(&n).unwrap()))) {
            let Row { list, slice, maybe, pairs, last } = found;
            assert_eq!(format!("{:?}", (list, slice, maybe, pairs, last)), format!("{:?}", row(n)));
            assert_eq!(map.get(&n).unwrap().last, "end");
        }
    }
    let whole = PackedMap::<u8, List<'_, u8>, _>::open(pack([(0_u8, b"ab")]).unwrap()).unwrap();
    assert_eq!(whole.get(&0).unwrap(), *b"ab");
    assert!(PackedMap::<u8, List<'_, i8>, _>::open(pack([(0_u8, b"ab")]).unwrap()).is_err());
}
