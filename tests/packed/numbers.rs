//! Entries have numbers, in the order of iteration. In an ordered table that is the input's.

use fks::{PackedMap, PackedSet};
use fks_gen::{PackOptions, Scheme};

macro_rules! check {
    ($key:ty, $entries:expr, |$each:ident| $query:expr, $absent:expr) => {
        let entries: Vec<($key, &str)> = $entries;
        for (ordered, scheme) in
            [(false, Scheme::Fast), (true, Scheme::Fast), (true, Scheme::Textbook)]
        {
            let options = PackOptions::new().ordered(ordered).scheme(scheme);
            let map =
                PackedMap::<$key, &str, _>::open(options.pack(entries.iter().copied()).unwrap())
                    .unwrap();
            let set = PackedSet::<$key, _>::open(
                options.pack_set(entries.iter().map(|it| it.0)).unwrap(),
            )
            .unwrap();
            let listed = Vec::from_iter(&map);
            assert!(listed.len() == entries.len() && (!ordered || listed == entries));
            assert!(map.keys().zip(map.values()).eq(listed.iter().copied()));
            assert!(set.iter().rev().eq(map.keys().rev()));
            for (number, &entry @ ($each, value)) in listed.iter().enumerate() {
                assert_eq!([map.get_index($query), set.get_index($query)], [Some(number); 2]);
                assert_eq!((map.index(number), set.index(number)), (Some(entry), Some($each)));
                assert_eq!(map.get($query), Some(value));
            }
            assert_eq!([map.get_index($absent), set.get_index($absent)], [None; 2]);
            for past in [entries.len(), usize::MAX, u32::MAX as usize / 2 + 1] {
                assert_eq!((map.index(past), set.index(past)), (None, None));
            }
        }
    };
}

#[test]
fn in_every_layout_and_on_each_side_of_a_wider_number() {
    for len in [0, 1, 2, 30, 256, 257, 2000] {
        let texts = Vec::from_iter((0..len).map(|n| format!("{}{}", len - n, "é".repeat(n % 9))));
        let values = || texts.iter().map(|text| &text[..1]);
        check!(&str, texts.iter().map(|it| &**it).zip(values()).collect(), |key| key, "é");
        check!(
            &[u8],
            texts.iter().map(|it| it.as_bytes()).zip(values()).collect(),
            |key| key,
            b"\xff"
        );
        check!(u16, (0..len as u16).zip(values()).collect(), |key| &key, &5000);
        check!(i32, (0..len as i32).map(|n| 7 - n).zip(values()).collect(), |key| &key, &8);
        check!(u64, (0..len as u64).map(|n| n * n).zip(values()).collect(), |key| &key, &3);
        check!(
            (u8, &str),
            texts.iter().map(|it| (1, &**it)).zip(values()).collect(),
            |key| &key,
            &(2, "1")
        );
    }
}

#[test]
fn keys_that_are_their_own_numbers_need_no_column() {
    let size = |ordered| PackOptions::new().ordered(ordered).pack_set(0..1000_u16).unwrap().len();
    assert_eq!(size(true), size(false));
}
